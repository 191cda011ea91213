// Points, boxes and polygons.
import type { Point } from "../model/frame.ts";

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export const length = (x: number, y: number) => Math.sqrt(x * x + y * y);
export const distance = (a: Point, b: Point) => length(a.x - b.x, a.y - b.y);
export const clamp = (value: number, low: number, high: number) => Math.min(high, Math.max(low, value));
export const widthOf = (box: Box) => box.right - box.left;
export const heightOf = (box: Box) => box.bottom - box.top;

export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

/** The unit vector from a to b; to the right if they coincide. */
export function heading(a: Point, b: Point): Point {
  const d = distance(a, b);
  return d > 0 ? { x: (b.x - a.x) / d, y: (b.y - a.y) / d } : { x: 1, y: 0 };
}

/** From `point`, `ahead` along a unit vector and `aside` at a right angle to it. */
export function offset(point: Point, unit: Point, ahead: number, aside = 0): Point {
  return { x: point.x + unit.x * ahead - unit.y * aside, y: point.y + unit.y * ahead + unit.x * aside };
}

export const polar = (angle: number): Point => ({ x: Math.cos(angle), y: Math.sin(angle) });

export function centroid(points: readonly Point[]): Point {
  const sum = { x: 0, y: 0 };
  for (const { x, y } of points) {
    sum.x += x / points.length;
    sum.y += y / points.length;
  }
  return sum;
}

export function boxAround(points: readonly Point[], margin = 0): Box {
  const { x, y } = points[0] ?? { x: 0, y: 0 };
  const box = { left: x, top: y, right: x, bottom: y };
  for (const point of points) {
    if (point.x < box.left) box.left = point.x;
    if (point.x > box.right) box.right = point.x;
    if (point.y < box.top) box.top = point.y;
    if (point.y > box.bottom) box.bottom = point.y;
  }
  return grown(box, margin);
}

export function boxAt({ x, y }: Point, width: number, height: number): Box {
  return { left: x - width / 2, top: y - height / 2, right: x + width / 2, bottom: y + height / 2 };
}

export function grown(box: Box, x: number, y = x): Box {
  return { left: box.left - x, top: box.top - y, right: box.right + x, bottom: box.bottom + y };
}

export function corners(box: Box): Point[] {
  return [
    { x: box.left, y: box.top },
    { x: box.right, y: box.bottom },
  ];
}

export const middleOf = (box: Box): Point => ({
  x: (box.left + box.right) / 2,
  y: (box.top + box.bottom) / 2,
});

export function inBox(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function segmentDistance(x: number, y: number, a: Point, b: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1);
  const t = clamp(along, 0, 1);
  return length(x - a.x - t * dx, y - a.y - t * dy);
}

/** Positive if c lies on the side of the line from a to b that `offset` calls aside. */
export function side(a: Point, b: Point, c: Point): number {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** The convex hull, with its inside on the positive side of each edge. It may have just one or two corners. */
export function convexHull(points: readonly Point[]): Point[] {
  const sorted = [...points]
    .sort((a, b) => a.x - b.x || a.y - b.y)
    .filter((point, i, all) => i === 0 || distance(point, all[i - 1]) > 0);
  const half = (list: Point[]) => {
    const chain: Point[] = [];
    for (const point of list) {
      while (chain.length > 1 && side(chain[chain.length - 2], chain[chain.length - 1], point) <= 0)
        chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return sorted.length < 3 ? sorted : [...half(sorted), ...half([...sorted].reverse())];
}

/** 0 inside. */
export function hullDistance(x: number, y: number, hull: readonly Point[]): number {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0, a = hull[hull.length - 1]; i < hull.length; a = hull[i++]) {
    const b = hull[i];
    if (hull.length < 3 || (b.x - a.x) * (y - a.y) < (b.y - a.y) * (x - a.x))
      least = Math.min(least, segmentDistance(x, y, a, b));
  }
  return Number.isFinite(least) ? least : 0;
}

/** By the even-odd rule, so a ring within another is a hole. */
export function inRings(rings: readonly (readonly Point[])[], { x, y }: Point): boolean {
  let inside = false;
  for (const ring of rings) {
    for (let i = 0, a = ring[ring.length - 1]; i < ring.length; a = ring[i++]) {
      const b = ring[i];
      if (a.y > y !== b.y > y && x < a.x + ((b.x - a.x) * (y - a.y)) / (b.y - a.y)) inside = !inside;
    }
  }
  return inside;
}

/** The distance to a chain of segments. */
export function lineDistance(line: readonly Point[], { x, y }: Point): number {
  let least = Number.POSITIVE_INFINITY;
  for (let i = 1; i < line.length; i++) least = Math.min(least, segmentDistance(x, y, line[i - 1], line[i]));
  return least;
}

/** The middle of the widest gap between the given directions, as an angle. Up if there are none. */
export function widestGap(angles: readonly number[]): number {
  const sorted = [...angles].sort((a, b) => a - b);
  let [best, width] = [-Math.PI / 2, 0];
  sorted.forEach((angle, i) => {
    const gap = (sorted[i + 1] ?? sorted[0] + 2 * Math.PI) - angle;
    if (gap > width + 1e-6) [best, width] = [angle + gap / 2, gap];
  });
  return best;
}
