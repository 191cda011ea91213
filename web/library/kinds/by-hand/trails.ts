// Walks in a graph: its components, and a set of edges, given in any order, read as one path or one cycle.
import { disjointSets, indicesBy } from "../../base/collections.ts";

import type { Asked } from "../../model/asking.ts";
import { type Grade, incorrect } from "../../model/grading.ts";
import type { Model } from "../../model/solving.ts";
import { readCounts } from "../../model/untrusted.ts";

/** `edges[i]` leads from `nodes[i]` to `nodes[i + 1]`. A cycle ends at its first node. */
export interface Walk {
  nodes: number[];
  edges: number[];
}

export const otherEnd = ({ source, target }: Model, e: number, v: number) => source[e] + target[e] - v;

export function edgesAt({ source, target, ids }: Model, edges: Iterable<number>): number[][] {
  const lists = ids.map((): number[] => []);
  for (const e of edges) {
    lists[source[e]].push(e);
    lists[target[e]].push(e);
  }
  return lists;
}

/** The walk, from `start` if that is an end of it, or else why the edges are not of that shape. */
export function readWalk(
  question: Asked,
  value: unknown,
  shape: "path" | "cycle",
  start?: number,
): Walk | Grade {
  const { model, names } = question;
  const counts = readCounts(value, "answer.edges", model.source.length);
  const chosen = [...counts.keys()].filter((e) => counts[e] > 0);
  const flaw = (why: string, nodes: number[], edges: number[]) =>
    incorrect(`not-a-${shape}`, `This is no ${shape}: ${why}.`, {
      nodes: nodes.map((v) => model.ids[v]),
      edges,
    });
  if (chosen.length === 0) return flaw("no edge is chosen", [], []);
  const twice = chosen.find((e) => counts[e] > 1);
  if (twice !== undefined) return flaw(`it uses ${question.edgeName(twice)} twice`, [], [twice]);

  const at = edgesAt(model, chosen);
  const fork = at.findIndex(({ length }) => length > 2);
  if (fork >= 0) return flaw(`it branches at ${names[fork]}`, [fork], at[fork]);
  const ends = [...at.keys()].filter((v) => at[v].length === 1);
  if (shape === "cycle" && ends.length > 0) return flaw(`it stops at ${names[ends[0]]}`, ends, []);
  if (shape === "path" && ends.length === 0) return flaw("it closes a cycle", [], chosen);

  let v = start !== undefined && ends.includes(start) ? start : (ends[0] ?? model.source[chosen[0]]);
  const walk: Walk = { nodes: [v], edges: [] };
  const left = new Set(chosen);
  for (let e: number | undefined = at[v][0]; e !== undefined; e = at[v].find((next) => left.has(next))) {
    left.delete(e);
    v = otherEnd(model, e, v);
    walk.edges.push(e);
    walk.nodes.push(v);
  }
  return left.size > 0 ? flaw("it falls into separate pieces", [], [...left]) : walk;
}

/** The connected components that are left without the `removed` nodes. */
export function components({ ids, source, target, capacity }: Model, removed: number[] = []): number[][] {
  const gone = new Set(removed);
  const { find, unite } = disjointSets(ids.length);
  for (const [e, u] of source.entries())
    if (capacity[e] > 0 && !gone.has(u) && !gone.has(target[e])) unite(u, target[e]);
  return [...indicesBy(ids, (_, v) => find(v)).values()].filter(([v]) => !gone.has(v));
}

export const oddComponents = (model: Model, removed: number[]) =>
  components(model, removed).filter(({ length }) => length % 2 === 1);
