// Christofides' construction of a short tour: a spanning tree, a T-join on its odd nodes, an Euler walk and shortcuts.
// The join and the walk are ordinary problems for the solver.
import { disjointSets, range } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { show } from "../base/wording.ts";
import { readProblem } from "../kinds/solving.ts";
import type { SolveOptions } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { stopsOf } from "../model/walk.ts";
import { solve } from "../solver/solve.ts";

/** Nodes and edges are numbered as in `model`, whose weights are the user's own. */
export interface Construction {
  model: Model;
  tree: number[];
  odd: number[];
  join: number[];
  /** Each in its order, and both from the same node. */
  walk: number[];
  tour: number[];
}

/** Kruskal's method. */
function spanningTree({ ids, source, target, weight, capacity }: Model): number[] {
  const { find, unite } = disjointSets(ids.length);
  const usable = range(source.length).filter((e) => capacity[e] > 0);
  const tree: number[] = [];
  for (const e of usable.sort((a, b) => (weight[a] < weight[b] ? -1 : weight[a] > weight[b] ? 1 : 0))) {
    if (find(source[e]) === find(target[e])) continue;
    unite(source[e], target[e]);
    tree.push(e);
  }
  return tree;
}

/** The lightest edge from each of the nodes to the next, and from the last to the first. */
function edgesThrough(nodes: number[], { ids, source, target, weight, capacity }: Model): number[] {
  const place = new Int32Array(ids.length);
  for (const [i, v] of nodes.entries()) place[v] = i;
  const edges = nodes.map(() => -1);
  for (let e = 0; e < source.length; e++) {
    const [i, j] = [place[source[e]], place[target[e]]];
    const leg = (i + 1) % nodes.length === j ? i : (j + 1) % nodes.length === i ? j : -1;
    if (leg >= 0 && capacity[e] > 0 && (edges[leg] < 0 || weight[e] < weight[edges[leg]])) edges[leg] = e;
  }
  const gap = edges.indexOf(-1);
  if (gap < 0) return edges;
  const [from, to] = [nodes[gap], nodes[(gap + 1) % nodes.length]].map((v) => show(ids[v]));
  const message = `The construction needs a shortcut from ${from} to ${to}, but no edge joins them. It is meant for graphs with an edge between every two nodes.`;
  throw new BlossomLabError("method-not-applicable", message, { path: "graph" });
}

/** For a graph that has a tour. */
export async function christofides(
  { graph }: ProblemDocument,
  { signal }: SolveOptions = {},
): Promise<Construction> {
  const model = readProblem({ graph, problem: { kind: "t-join" } });
  const { ids, source, target } = model;
  const tree = spanningTree(model);

  const ends = new Set<number>();
  for (const v of tree.flatMap((e) => [source[e], target[e]])) if (!ends.delete(v)) ends.add(v);
  const odd = [...ends].sort((a, b) => a - b);
  const joined = await solve(
    { graph, problem: { kind: "t-join", terminals: odd.map((v) => ids[v]) } },
    { signal },
  );
  const join = joined.edges.map(({ index }) => index);

  // Every degree is now even, so the postman repeats nothing.
  const both = [...tree, ...join];
  const edges = both.map((e) => ({ source: source[e], target: target[e] }));
  const { walk = [] } = await solve({ graph: { edges }, problem: { kind: "postman" } }, { signal });

  const firstVisits = [...new Set(stopsOf(walk, edges))];
  return { model, tree, odd, join, walk: walk.map((i) => both[i]), tour: edgesThrough(firstVisits, model) };
}
