// The cuts of a Gomory–Hu tree, by Gusfield's method, for capacities of any size.
import { range } from "./collections.ts";

export interface Link {
  ends: [number, number];
  capacity: bigint;
}

/** The nodes on the source's side of a minimum cut, by shortest augmenting paths. */
function minimumCut(
  links: readonly Link[],
  arcsAt: readonly number[][],
  source: number,
  sink: number,
): Set<number> {
  // Link k is the arcs 2k and 2k + 1.
  const room = links.flatMap(({ capacity }) => [capacity, capacity]);
  const headOf = (arc: number) => links[arc >> 1].ends[1 - (arc & 1)];
  for (;;) {
    const reachedBy = new Map([[source, -1]]);
    for (const v of reachedBy.keys())
      for (const arc of arcsAt[v])
        if (room[arc] > 0n && !reachedBy.has(headOf(arc))) reachedBy.set(headOf(arc), arc);
    if (!reachedBy.has(sink)) return new Set(reachedBy.keys());
    const path: number[] = [];
    for (let arc = reachedBy.get(sink) ?? -1; arc >= 0; arc = reachedBy.get(headOf(arc ^ 1)) ?? -1)
      path.push(arc);
    const amount = room[path.reduce((narrowest, arc) => (room[arc] < room[narrowest] ? arc : narrowest))];
    for (const arc of path) [room[arc], room[arc ^ 1]] = [room[arc] - amount, room[arc ^ 1] + amount];
  }
}

/** For each edge of the tree, the nodes on the side of it that lacks node 0. */
export function treeCuts(count: number, links: readonly Link[]): number[][] {
  const arcsAt = range(count).map((): number[] => []);
  for (const [k, { ends }] of links.entries())
    for (const side of [0, 1]) arcsAt[ends[side]].push(2 * k + side);
  const parent = range(count).map(() => 0);
  for (let s = 1; s < count; s++) {
    const t = parent[s];
    const side = minimumCut(links, arcsAt, s, t);
    for (const v of side) if (v !== s && parent[v] === t) parent[v] = s;
    if (side.has(parent[t])) [parent[s], parent[t]] = [parent[t], s];
  }
  const below = range(count).map((): number[] => []);
  for (let v = 1; v < count; v++)
    for (let above = v; above !== 0; above = parent[above]) below[above].push(v);
  return below.slice(1);
}
