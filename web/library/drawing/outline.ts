// Outlines that hold exactly their members and nest as their sets do.
//
// An outline is the set of points within `pad` of a core, less a clearing around each node that is not a member. The
// core is the members' convex hull, or a tube along their edges if the hull would swallow another node. From a set to
// its parent the core and the pad grow while the clearings shrink, so the parent's outline holds the child's.
import type { Point } from "../model/frame.ts";
import { Grid } from "./contour.ts";
import {
  boxAround,
  convexHull,
  distance,
  heading,
  heightOf,
  hullDistance,
  inBox,
  inRings,
  offset,
  polar,
  segmentDistance,
  side,
  widthOf,
} from "./geometry.ts";

type Segment = [Point, Point];

interface Samples {
  grid: Grid;
  toCore: Float32Array;
  toSkeleton: Float32Array;
}

export interface Outline {
  /** Tells it from every other. */
  serial: number;
  /** By the even-odd rule. */
  rings: Point[][];
  hull: Point[];
  /** Absent if the outline is just its padded hull. */
  samples?: Samples;
  /** Lines that join the members. Clearings keep off them. */
  skeleton: Segment[];
}

export interface OutlineRequest {
  members: readonly Point[];
  /** Every node that is not a member. */
  others: readonly Point[];
  /** The graph's edges among the members that lie in no child, as positions in `members`. */
  links: readonly (readonly [number, number])[];
  /** Each with the positions in `members` of its own members. */
  children: readonly { outline: Outline; members: readonly number[] }[];
  /** The radius of a node. */
  radius: number;
  /** How many outlines nest down from this one, itself included, and how many from the outermost around it. */
  height: number;
  levels: number;
  /** The `cellFor` of the outermost one. Outlines that are traced on one grid cannot cross. */
  cell: number;
}

const MOST_SAMPLES = 10_000;
/** Up to this many members, the skeleton has all their edges and not just a spanning tree. */
const FEW_MEMBERS = 24;

export function cellFor(members: readonly Point[]): number {
  const box = boxAround(members, 40);
  const [width, height] = [widthOf(box), heightOf(box)];
  return Math.max(3.5, Math.sqrt((width * height) / MOST_SAMPLES), Math.max(width, height) / 1000);
}

export function padding(radius: number, height: number, levels: number): number {
  return radius + 8 + (height - 1) * Math.min(9, 48 / levels);
}

/** The hull, grown by `pad` with round corners. */
export function paddedHull(hull: readonly Point[], pad: number): Point[] {
  return hull.flatMap((corner, i) => {
    const direction = (a: Point, b: Point) => Math.atan2(b.y - a.y, b.x - a.x) - Math.PI / 2;
    const from = direction(hull[(i + hull.length - 1) % hull.length], corner);
    const to = direction(corner, hull[(i + 1) % hull.length]);
    const sweep = hull.length === 1 ? 2 * Math.PI : (to - from + 4 * Math.PI + 1e-9) % (2 * Math.PI);
    const steps = Math.max(1, Math.ceil(sweep / 0.17));
    return Array.from({ length: steps + 1 }, (_, k) =>
      offset(corner, polar(from + (sweep * k) / steps), pad),
    );
  });
}

/** The pairs of members that join them all (Prim's algorithm), preferring the graph's own edges. */
function spanningLinks({ members, links, children }: OutlineRequest): [number, number][] {
  const count = members.length;
  const child = new Int32Array(count).fill(-1);
  children.forEach((each, c) => {
    for (const i of each.members) child[i] = c;
  });
  const linked = new Set(links.flatMap(([a, b]) => [a * count + b, b * count + a]));
  const together = (a: number, b: number) => child[a] >= 0 && child[a] === child[b];
  const cost = new Float64Array(count).fill(Number.POSITIVE_INFINITY);
  const from = new Int32Array(count);
  const waiting = members.map((_, i) => i).slice(1);
  const tree: [number, number][] = [];
  for (let last = 0; waiting.length > 0; ) {
    let best = 0;
    waiting.forEach((i, k) => {
      let price = together(last, i) ? 0 : distance(members[last], members[i]);
      if (price / 2 < cost[i] && linked.has(last * count + i)) price /= 2;
      if (price < cost[i]) [cost[i], from[i]] = [price, last];
      if (cost[i] < cost[waiting[best]]) best = k;
    });
    [last] = waiting.splice(best, 1);
    if (!together(last, from[last])) tree.push([from[last], last]);
  }
  return tree;
}

/** The way from a to b, bent around the nodes that stand on it. */
function detour(a: Point, b: Point, others: readonly Point[], clear: number, bends = 2): Segment[] {
  const blocks = (p: Point) =>
    segmentDistance(p.x, p.y, a, b) < clear && distance(p, a) > 2 * clear && distance(p, b) > 2 * clear;
  const blocker = bends > 0 ? others.find(blocks) : undefined;
  if (!blocker) return [[a, b]];
  const via = offset(blocker, heading(a, b), 0, (side(a, b, blocker) > 0 ? -1.8 : 1.8) * clear);
  return [...detour(a, via, others, clear, bends - 1), ...detour(via, b, others, clear, bends - 1)];
}

/** The greater of two values, with the corner between them rounded. */
function smoothMax(a: number, b: number, reach: number): number {
  const overlap = Math.max(0, reach - Math.abs(a - b));
  return Math.max(a, b) + (overlap * overlap) / (4 * reach);
}

/** Nodes closer together than the grid can tell get a small ring of their own, which puts them on the right side. */
function corrected(rings: Point[][], members: readonly Point[], others: readonly Point[]): Point[][] {
  const wrong = [...members.filter((p) => !inRings(rings, p)), ...others.filter((p) => inRings(rings, p))];
  const all = [...members, ...others];
  const distinct = wrong.filter((p, i) => wrong.findIndex((q) => distance(p, q) === 0) === i);
  const room = (p: Point) => all.reduce((least, q) => Math.min(least, distance(p, q) || least), 20);
  return [...rings, ...distinct.map((p) => paddedHull([p], 0.4 * room(p)))];
}

const clearingOf = (radius: number, height: number, levels: number) =>
  radius + 12 + (levels - height) * Math.min(5, 20 / levels);

/** Samples the distances to a core and a skeleton, building on those of the children. */
function sample(request: OutlineRequest, hull: Point[], tube: boolean, own: Segment[]): Samples {
  const { members, children, radius, levels, cell } = request;
  const grid = new Grid(boxAround(hull, padding(radius, levels, levels) + 2 * cell), cell);
  // Far enough for every outline of this tree, since the parents take these samples over.
  const coreReach = padding(radius, levels, levels) + 8 + 2 * cell;
  const skeletonReach = clearingOf(radius, 1, levels);
  const [toCore, toSkeleton] = [grid.filled(coreReach), grid.filled(skeletonReach)];
  const sampled = new Set<number>();
  const [segments, hulls] = [[...own], tube ? [] : [hull]];
  for (const { outline, members: inside } of children) {
    if (outline.samples) {
      grid.lowerTo(toCore, outline.samples.grid, outline.samples.toCore);
      grid.lowerTo(toSkeleton, outline.samples.grid, outline.samples.toSkeleton);
      for (const i of inside) sampled.add(i);
    } else {
      segments.push(...outline.skeleton);
      if (tube) hulls.push(outline.hull);
    }
  }
  const points = members.filter((_, i) => !sampled.has(i));
  for (const part of hulls)
    grid.lower(toCore, boxAround(part, coreReach), (x, y) => hullDistance(x, y, part));
  for (const [a, b] of tube ? own : []) grid.lowerNear(toCore, a, b, coreReach, 0);
  for (const p of tube ? points : []) grid.lowerNear(toCore, p, p, coreReach, 0);
  // A clearing gives way near the skeleton, and the more so near a member.
  for (const [a, b] of segments) grid.lowerNear(toSkeleton, a, b, skeletonReach - 12, 12);
  for (const p of points) grid.lowerNear(toSkeleton, p, p, skeletonReach, 0);
  return { grid, toCore, toSkeleton };
}

/** The latest outlines, by all that they depend on. From one step or edit to the next, most stay the same. */
const recent = new Map<string, Outline>();
const MOST_RECENT = 64;
let traced = 0;

export function outlineOf(request: OutlineRequest): Outline {
  const { members, links, children, radius, height, levels, cell } = request;
  const reach = padding(radius, height, levels) + clearingOf(radius, height, levels) + 4 * (radius + 6);
  const around = boxAround(members, reach);
  const others = request.others.filter((p) => inBox(around, p));
  const places = [members, others].map((points) => points.map(({ x, y }) => `${x} ${y}`));
  const inner = children.map((child) => [child.outline.serial, child.members]);
  const key = JSON.stringify([places, links, inner, radius, height, levels, cell]);
  const outline = recent.get(key) ?? { ...trace({ ...request, others }), serial: traced++ };
  recent.delete(key);
  recent.set(key, outline);
  if (recent.size > MOST_RECENT) recent.delete(recent.keys().next().value ?? key);
  return outline;
}

function trace(request: OutlineRequest): Omit<Outline, "serial"> {
  const { members, others, children, radius, height, levels, cell } = request;
  const pad = padding(radius, height, levels);
  const clearing = clearingOf(radius, height, levels);

  const pairs = [...(members.length <= FEW_MEMBERS ? request.links : []), ...spanningLinks(request)];
  const own = pairs.flatMap(([a, b]) => detour(members[a], members[b], others, radius + 6));
  const skeleton = children.flatMap((child) => child.outline.skeleton).concat(own);
  const hull = convexHull([
    ...members,
    ...children.flatMap((child) => child.outline.hull),
    ...own.map(([a]) => a),
  ]);
  const gaps = others.map((p) => hullDistance(p.x, p.y, hull));
  const near = others.filter((_, i) => gaps[i] < pad + clearing);
  if (near.length === 0) return { rings: [paddedHull(hull, pad)], hull, skeleton };

  const samples = sample(request, hull, gaps.includes(0), own);
  const { grid, toCore, toSkeleton } = samples;
  const reach = clearing + 8 + 2 * cell;
  const field = grid.filled(2 * reach);
  for (const p of near) grid.lowerNear(field, p, p, reach, 0);
  const share = 1 + (0.3 * (levels - height)) / levels;
  for (let i = 0; i < field.length; i++)
    field[i] = smoothMax(toCore[i] - pad, Math.min(clearing, share * toSkeleton[i]) - field[i], 8);
  // A hole or an island with no node in it says nothing.
  const all = [...members, ...near];
  const rings = grid.contour(field).filter((ring) => all.some((p) => inRings([ring], p)));
  return { rings: corrected(rings, members, near), hull, skeleton, samples };
}
