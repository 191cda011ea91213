// What must hold of a blossom search after every event, whoever runs it.
import { Rational } from "../../../web/library/base/rational.ts";
import type { Search } from "../../../web/library/methods/blossom/search.ts";
import { Survey } from "../../../web/library/methods/blossom/survey.ts";
import type { Move } from "../../../web/library/model/methods/blossom.ts";

/** The first invariant that is broken, in words. */
export function brokenInvariant(search: Search & { grounded?: boolean }): string | undefined {
  const { graph, counts, nodeCount } = search;
  const survey = new Survey(search);
  const capacityOf = (e: number) =>
    graph.edges[e].capacity === "unbounded" ? Infinity : (graph.edges[e].capacity as number);
  const uses = [
    ...graph.edges.map((_, e) => ({
      name: `edge ${e}`,
      count: counts[e],
      most: capacityOf(e),
      ...survey.cover(e),
    })),
    ...(search.grounded === false ? [] : graph.nodes).map(({ low, high }, v) => ({
      name: `slack edge ${v}`,
      count: search.slack[v],
      most: high - low,
      ...survey.groundCover(v),
    })),
  ];
  for (const { name, count, most, slack } of uses) {
    if (count < 0 || count > most) return `${name} is used ${count} times`;
    if (count < most && slack.sign < 0) return `${name} has room and slack ${slack}`;
    if (count > 0 && slack.sign > 0) return `${name} is used and has slack ${slack}`;
  }
  const isTight = ({ edge, from, to }: Move) =>
    (edge === undefined ? survey.groundCover(from ?? to!) : survey.cover(edge)).slack.sign === 0;
  const endsMatch = ({ edge, from, to }: Move) =>
    edge === undefined ||
    String([from, to].sort()) === String([graph.edges[edge].source, graph.edges[edge].target].sort());

  for (const [b, blossom] of search.blossoms.entries()) {
    if (!blossom) continue;
    const part = nodeCount + b;
    if (search.z(b).compare(Rational.ZERO) < 0) return `blossom ${b} has a negative dual`;
    if (!blossom.children.includes(search.top(blossom.base, part)))
      return `blossom ${b} does not hold its base`;
    if (blossom.baseMove && blossom.baseMove.from !== blossom.base)
      return `the base move of blossom ${b} starts elsewhere`;
    for (const [i, move] of blossom.cycle.entries()) {
      const [from, to] = [blossom.children[i], blossom.children[(i + 1) % blossom.children.length]];
      if (!endsMatch(move) || search.top(move.from!, part) !== from || search.top(move.to!, part) !== to)
        return `the cycle of blossom ${b} is broken`;
      if (!isTight(move)) return `the cycle of blossom ${b} is not tight`;
    }
  }
  for (const [part, label] of search.label.entries()) {
    if (!label) continue;
    if (search.parent[part] >= 0) return `part ${part} is labelled inside a blossom`;
    const move = search.toParent[part];
    if (!move) {
      if (survey.top[search.root[part]] !== part) return `part ${part} has no parent and is no root`;
      continue;
    }
    if (!endsMatch(move) || survey.top[move.from!] !== part)
      return `the tree move of part ${part} starts elsewhere`;
    if (search.root[survey.top[move.to!]] !== search.root[part])
      return `the parent of part ${part} is in another tree`;
    if (!isTight(move)) return `the tree move of part ${part} is not tight`;
    if (part < nodeCount && move.change !== -label) return `the tree does not alternate at node ${part}`;
  }
  return undefined;
}
