// Optima by trying everything. It shares nothing with the solver, and needs simple graphs of at most 31 edges.

export interface Edge {
  source: number;
  target: number;
  weight: number;
}

export interface SubgraphSearch {
  edges: Edge[];
  /** [low, high] for each node. */
  degrees: [number, number][];
  /** Sets of edges, as bit masks, that may not all be chosen. */
  forbidden: number[];
  /** Greater is better. */
  score(weight: number, size: number): number;
}

/** The weight and size of a best subgraph, or undefined if there is none. */
export function bestSubgraph({
  edges,
  degrees,
  forbidden,
  score,
}: SubgraphSearch): { weight: number; size: number } | undefined {
  const closedBy = edges.map((_, e) => forbidden.filter((mask) => 31 - Math.clz32(mask) === e));
  const degree = degrees.map(() => 0);
  let best: { weight: number; size: number } | undefined;
  function extend(first: number, chosen: number, weight: number, size: number): void {
    const better = !best || score(weight, size) > score(best.weight, best.size);
    if (better && degrees.every(([low], v) => degree[v] >= low)) best = { weight, size };
    for (let e = first; e < edges.length; e++) {
      const { source, target } = edges[e];
      const next = chosen | (1 << e);
      if (degree[source] === degrees[source][1] || degree[target] === degrees[target][1]) continue;
      if (closedBy[e].some((mask) => (mask & next) === mask)) continue;
      degree[source]++;
      degree[target]++;
      extend(e + 1, next, weight + edges[e].weight, size + 1);
      degree[source]--;
      degree[target]--;
    }
  }
  extend(0, 0, 0, 0);
  return best;
}

/** Walks every simple path from `start`, and tells of each way to go on, also back to a node on the path. */
function eachPath(
  edges: Edge[],
  start: number,
  visit: (node: number, length: number, closes: boolean) => void,
): void {
  function walk(node: number, visited: number, length: number, last: number): void {
    edges.forEach(({ source, target, weight }, e) => {
      const next = source === node ? target : target === node ? source : -1;
      if (next < 0 || e === last) return;
      if (next === start) visit(next, length + weight, true);
      if (visited & (1 << next)) return;
      visit(next, length + weight, false);
      walk(next, visited | (1 << next), length + weight, e);
    });
  }
  walk(start, 1 << start, 0, -1);
}

/** The distance to each node that can be reached, or undefined if a negative cycle can be. */
export function distances(edges: Edge[], source: number): Map<number, number> | undefined {
  const distance = new Map([[source, 0]]);
  eachPath(edges, source, (node, length, closes) => {
    if (!closes) distance.set(node, Math.min(length, distance.get(node) ?? Infinity));
  });
  // A negative cycle passes through an end of a negative edge.
  const starts = new Set(
    edges.filter((edge) => edge.weight < 0 && distance.has(edge.source)).map((edge) => edge.source),
  );
  let negative = false;
  for (const start of starts) {
    eachPath(edges, start, (_, length, closes) => {
      negative ||= closes && length < 0;
    });
    if (negative) return undefined;
  }
  return distance;
}

/** The least and the greatest weight of a cycle through all nodes, if there is one. Parallel edges and loops may be there. */
export function tourRange(
  edges: { source: number; target: number; weight: number | bigint }[],
  nodes: number,
): [bigint, bigint] | undefined {
  const weights: bigint[] = [];
  function walk(node: number, visited: number, weight: bigint): void {
    for (const edge of edges) {
      const next = edge.source === node ? edge.target : edge.target === node ? edge.source : -1;
      if (next === 0 && visited === 2 ** nodes - 1) weights.push(weight + BigInt(edge.weight));
      if (next > 0 && !(visited & (1 << next)))
        walk(next, visited | (1 << next), weight + BigInt(edge.weight));
    }
  }
  if (nodes >= 3) walk(0, 1, 0n);
  if (weights.length === 0) return undefined;
  weights.sort((a, b) => Number(a - b));
  return [weights[0], weights[weights.length - 1]];
}

/** Over all flows of 0 or 1 on each edge. Of those that leave the same balances, only the cheapest goes on. */
export function bestFlow(
  edges: Edge[],
  nodes: number,
  source: number,
  sink: number,
): { flow: number; cost: number } {
  const base = 2 * nodes + 1;
  const unit = Array.from({ length: nodes }, (_, v) => base ** v);
  const balance = (state: number, v: number) => (Math.floor(state / unit[v]) % base) - nodes;
  const left = unit.map((_, v) => edges.filter((edge) => edge.source === v || edge.target === v).length);
  let cheapest = new Map([[nodes * unit.reduce((a, b) => a + b), 0]]);
  for (const edge of edges) {
    const inner = [edge.source, edge.target].filter((v) => v !== source && v !== sink);
    for (const v of inner) left[v]--;
    const next = new Map<number, number>();
    for (const [before, cost] of cheapest) {
      for (const used of [0, 1]) {
        const state = before + used * (unit[edge.source] - unit[edge.target]);
        if (inner.every((v) => Math.abs(balance(state, v)) <= left[v]))
          next.set(state, Math.min(cost + used * edge.weight, next.get(state) ?? Infinity));
      }
    }
    cheapest = next;
  }
  const flows = Array.from(cheapest, ([state, cost]) => ({ flow: balance(state, source), cost }));
  return flows.sort((a, b) => b.flow - a.flow || a.cost - b.cost)[0];
}

/**
 * The least weight with which each edge is used `least` times or once more, and the nodes of odd degree outside `free`
 * are `odd`. Both are bit masks. Of the choices that leave the same parities, only the lightest goes on.
 */
export function lightestWithParities(
  edges: Edge[],
  least: 0 | 1,
  odd: number,
  free: number,
): number | undefined {
  let lightest = new Map([[0, 0]]);
  for (const { source, target, weight } of edges) {
    const next = new Map<number, number>();
    for (const [before, total] of lightest) {
      for (const uses of [least, least + 1]) {
        const state = (uses === 1 ? before ^ (1 << source) ^ (1 << target) : before) & ~free;
        next.set(state, Math.min(total + uses * weight, next.get(state) ?? Infinity));
      }
    }
    lightest = next;
  }
  return lightest.get(odd);
}

/** Whether a path leads from every edge to every other. */
export function hangTogether(edges: Edge[]): boolean {
  const reached = new Set([edges[0]?.source]);
  for (const _ of edges)
    for (const { source, target } of edges)
      if (reached.has(source) || reached.has(target)) reached.add(source).add(target);
  return edges.every(({ source }) => reached.has(source));
}
