// The plain reasons why a graph has no tour. The search proves it either way; these are for people.

import { disjointSets, indicesBy, range } from "../../base/collections.ts";
import { nodeNames } from "../../model/figure.ts";
import type { Subject } from "../../model/step.ts";

/** A node whose removal splits the graph is looked for only while that takes fewer steps than this. */
const MOST_STEPS = 2_000_000;

export function obstacleInWords({ figure, terms }: Subject): string | undefined {
  const { nodes } = figure;
  if (nodes.length < 3) return "A tour needs at least 3 nodes.";
  const edges = figure.edges.filter(({ source, target }, e) => source !== target && terms.capacity[e] > 0);
  const neighbours = nodes.map(() => new Set<number>());
  for (const { source, target } of edges) {
    neighbours[source].add(target);
    neighbours[target].add(source);
  }
  const lonely = neighbours.findIndex(({ size }) => size < 2);
  if (lonely >= 0)
    return `A tour enters and leaves each node, but ${nodes[lonely].name} has ${neighbours[lonely].size ? "only one neighbour" : "no neighbours"}.`;

  /** The smallest part, if there are several. */
  const partWithout = (removed: number) => {
    const { find, unite } = disjointSets(nodes.length);
    for (const { source, target } of edges)
      if (source !== removed && target !== removed) unite(source, target);
    const parts = [...indicesBy(range(nodes.length), find).values()].filter(([first]) => first !== removed);
    return parts.length > 1 ? nodeNames(figure, parts.sort((a, b) => a.length - b.length)[0]) : undefined;
  };
  const island = partWithout(-1);
  if (island) return `No edge joins ${island} to the other nodes.`;
  for (let v = 0; v < nodes.length && v * edges.length < MOST_STEPS; v++) {
    const part = partWithout(v);
    if (part)
      return `The only way to and from ${part} is through ${nodes[v].name}, which a tour visits only once.`;
  }
  return undefined;
}
