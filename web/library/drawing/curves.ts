// The course of each edge: straight, fanned out beside its parallels, bent around a node in its way, or a loop.
import type { Point } from "../model/frame.ts";
import { between, distance, heading, offset, polar, segmentDistance, side, widestGap } from "./geometry.ts";
import { linePath, pair } from "./shapes.ts";

/** Two points for a straight line, four for a cubic Bézier curve. It runs from rim to rim of its nodes. */
export type Curve = Point[];

export interface Disc extends Point {
  r: number;
}

export function pointOn(curve: Curve, t: number): Point {
  if (curve.length === 2) return between(curve[0], curve[1], t);
  const [a, b, c, d] = curve;
  const middle = between(b, c, t);
  return between(between(between(a, b, t), middle, t), between(middle, between(c, d, t), t), t);
}

export const headingOn = (curve: Curve, t: number) =>
  heading(pointOn(curve, t - 0.01), pointOn(curve, t + 0.01));

export function flattened(curve: Curve): Point[] {
  return curve.length === 2 ? curve : Array.from({ length: 13 }, (_, i) => pointOn(curve, i / 12));
}

export function curvePath(curve: Curve): string {
  return curve.length === 2 ? linePath(curve) : `M${pair(curve[0])}C${curve.slice(1).map(pair).join(" ")}`;
}

const rim = (disc: Disc, towards: Point) => offset(disc, heading(disc, towards), disc.r);

/** From a to b, with its middle `bulge` to the side. */
export function arc(a: Disc, b: Disc, bulge: number): Curve {
  if (bulge === 0) return distance(a, b) > a.r + b.r ? [rim(a, b), rim(b, a)] : [a, b];
  const unit = heading(a, b);
  const [first, second] = [0.3, 0.7].map((t) => offset(between(a, b, t), unit, 0, 1.2 * bulge));
  return [rim(a, first), first, second, rim(b, second)];
}

export function loop(disc: Disc, angle: number, rank: number): Curve {
  const reach = disc.r + 44 + 24 * rank;
  const at = (turn: number, far: number) => offset(disc, polar(angle + turn), far);
  return [at(-0.5, disc.r), at(-0.62, reach), at(0.62, reach), at(0.5, disc.r)];
}

/** How far a lone edge must bulge so that it does not seem to end at a node that it only passes. */
function bulgeAround(a: Disc, b: Disc, discs: readonly Disc[]): number {
  const passed = discs.filter(
    (p) => segmentDistance(p.x, p.y, a, b) < p.r + 2 && distance(p, a) > 2 * p.r && distance(p, b) > 2 * p.r,
  );
  if (passed.length === 0) return 0;
  const span = distance(a, b);
  const away = side(a, b, passed[0]) > 0 ? -1 : 1;
  const needed = passed.map((p) => {
    const t = distance(a, p) / span;
    return (p.r + 10 + (away * side(a, b, p)) / span) / Math.max(0.45, 4 * t * (1 - t));
  });
  return away * Math.max(...needed, Math.min(span / 8, 60));
}

/** `ends[e]` are the discs that edge e joins, or undefined if it is not drawn. */
export function routeEdges(
  ends: readonly (readonly [number, number] | undefined)[],
  discs: readonly Disc[],
  obstacles: readonly Disc[],
): (Curve | undefined)[] {
  const bundles = new Map<number, number[]>();
  ends.forEach((both, e) => {
    if (!both) return;
    const key = Math.min(both[0], both[1]) * discs.length + Math.max(both[0], both[1]);
    const bundle = bundles.get(key);
    if (bundle) bundle.push(e);
    else bundles.set(key, [e]);
  });
  const curves = new Array<Curve | undefined>(ends.length);
  for (const [key, bundle] of bundles) {
    const [u, v] = [Math.floor(key / discs.length), key % discs.length];
    const [a, b] = [discs[u], discs[v]];
    if (u === v) {
      const neighbours = ends.flatMap((both) => (both?.includes(u) ? both.filter((w) => w !== u) : []));
      const angle = widestGap(neighbours.map((w) => Math.atan2(discs[w].y - a.y, discs[w].x - a.x)));
      bundle.forEach((e, rank) => {
        curves[e] = loop(a, angle, rank * Math.min(1, 4 / bundle.length));
      });
      continue;
    }
    const gap = Math.min(28, 140 / bundle.length);
    bundle.forEach((e, rank) => {
      const bulge = bundle.length > 1 ? (rank - (bundle.length - 1) / 2) * gap : bulgeAround(a, b, obstacles);
      const curve = arc(a, b, bulge);
      curves[e] = ends[e]?.[0] === u ? curve : curve.reverse();
    });
  }
  return curves;
}
