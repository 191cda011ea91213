// The short cycles whose constraints a point breaks.
import { type Rational, whole } from "../../base/rational.ts";
import type { Figure } from "../../model/frame.ts";

const ONE = whole(1);

/**
 * The edges of each cycle of at most `most` edges whose values lack less than 1 in all of being full, shortest first.
 * `spend` is told of each step, with the number found so far, and throws if there are too many.
 */
export function nearlyFullCycles(
  { nodes, edges }: Figure,
  most: number,
  point: readonly Rational[],
  spend: (found: number) => void,
): number[][] {
  const around = nodes.map((): number[] => []);
  edges.forEach(({ source, target }, e) => {
    if (point[e].sign > 0) for (const v of new Set([source, target])) around[v].push(e);
  });
  const cycles: number[][] = [];
  // Each cycle is walked once: from the source of its first edge, along that edge.
  function extend(path: number[], taken: number[], lack: Rational): void {
    spend(cycles.length);
    const last = path[path.length - 1];
    if (last === path[0]) cycles.push(taken);
    if (last === path[0] || taken.length === most) return;
    for (const e of around[last]) {
      const next = edges[e].source === last ? edges[e].target : edges[e].source;
      if (e <= taken[0] || path.includes(next, 1)) continue;
      const more = lack.plus(ONE.minus(point[e]));
      if (more.compare(ONE) < 0) extend([...path, next], [...taken, e], more);
    }
  }
  edges.forEach(({ source, target }, e) => {
    if (point[e].sign > 0) extend([source, target], [e], ONE.minus(point[e]));
  });
  return cycles.sort((a, b) => a.length - b.length);
}
