// Positions for the nodes that have none. The same graph and seed always give the same picture.

import { indicesBy } from "../base/collections.ts";
import { seeded } from "../base/random.ts";
import type { Figure, Point } from "../model/frame.ts";
import { boxAround, centroid, clamp, heightOf, offset, polar, widthOf } from "./geometry.ts";
import { EDGE_LENGTH, neighboursOf, separate, settle, spacingOf, uncrowded } from "./settle.ts";
import { stressLayout } from "./stress.ts";

const MOST_FACING = 40;

export interface LayoutOptions {
  seed?: number;
  /** Ignore the positions that nodes have. */
  fresh?: boolean;
}

function componentsOf(neighbours: readonly number[][]): number[][] {
  const seen = new Uint8Array(neighbours.length);
  const components: number[][] = [];
  neighbours.forEach((_, first) => {
    if (seen[first]) return;
    seen[first] = 1;
    const component = [first];
    for (const u of component) {
      for (const v of neighbours[u]) {
        if (!seen[v]) component.push(v);
        seen[v] = 1;
      }
    }
    components.push(component);
  });
  return components;
}

/** Turns a layout so that it lies flat, with its first node on the left. */
function levelled(points: Point[]): Point[] {
  const middle = centroid(points);
  let [stretch, skew] = [0, 0];
  for (const { x, y } of points) {
    stretch += (x - middle.x) ** 2 - (y - middle.y) ** 2;
    skew += 2 * (x - middle.x) * (y - middle.y);
  }
  const axis = polar(Math.atan2(skew, stretch) / 2);
  const flip = (points[0].x - middle.x) * axis.x + (points[0].y - middle.y) * axis.y > 0 ? -1 : 1;
  return points.map(({ x, y }) => ({ x: flip * (x * axis.x + y * axis.y), y: y * axis.x - x * axis.y }));
}

/** Winds a long thin layout, such as a chain's, into a spiral. Any other stays as it is. */
function coiled(points: Point[]): Point[] {
  const box = boxAround(points);
  if (widthOf(box) < 30 || widthOf(box) < 8 * heightOf(box)) return points;
  const stretchOf = ({ x }: Point) => Math.floor((x - box.left) / 4);
  const stretches: Point[][] = [];
  for (const point of points) {
    stretches[stretchOf(point)] ??= [];
    stretches[stretchOf(point)].push(point);
  }
  const middles = stretches.map((stretch) => centroid(stretch).y);
  const sideways = points.map((point) => point.y - middles[stretchOf(point)]);
  const pitch = 1.6 + 2 * sideways.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  const growth = pitch / (2 * Math.PI);
  return points.map(({ x }, v) => {
    const angle = Math.sqrt((2 * (x - box.left)) / growth + (2 * Math.PI) ** 2);
    return offset({ x: 0, y: 0 }, polar(angle), growth * angle + sideways[v]);
  });
}

export function layOutComponent(neighbours: number[][], random: () => number, share: number): Point[] {
  const count = neighbours.length;
  const degree = neighbours.reduce((sum, list) => sum + list.length, 0) / count;
  // Where nearly all pairs are joined, only a circle keeps edges off the nodes.
  if (count >= 4 && degree >= 0.7 * (count - 1)) {
    const radius = (0.6 * EDGE_LENGTH) / Math.sin(Math.PI / count) + 3 * Math.min(count, 12);
    const spots = neighbours.map((_, i) => polar((2 * Math.PI * i) / count - Math.PI / 2));
    return spots.map(({ x, y }) => ({ x: x * radius, y: y * radius }));
  }
  const points = coiled(levelled(stressLayout(neighbours, random, share)));
  if (count <= 2) return points.map(({ x }) => ({ x: x * EDGE_LENGTH, y: 0 }));
  // Dense graphs come out tight, and get more room.
  const middleHalf = (axis: "x" | "y") => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return sorted[Math.floor(0.75 * count)] - sorted[Math.floor(0.25 * count)];
  };
  const room = Math.sqrt(((2 * middleHalf("x") + 1) * (2 * middleHalf("y") + 1)) / count);
  const scale = EDGE_LENGTH * Math.max(1, clamp(0.75 + degree / 12, 0.9, 1.3) / room);
  const spread = points.map(({ x, y }) => ({ x: x * scale, y: y * scale }));
  const rounds = Math.min(20, Math.floor((share * 30_000) / count));
  for (let round = 0; round < rounds; round++) separate(spread, 0.72 * EDGE_LENGTH);
  return uncrowded(spread, 0.55 * EDGE_LENGTH);
}

function freshLayout(figure: Figure, seed: number): Point[] {
  const neighbours = neighboursOf(figure);
  const random = seeded(seed);
  const local = new Int32Array(neighbours.length);
  const pieces = componentsOf(neighbours).map((nodes) => {
    nodes.sort((a, b) => a - b);
    for (const [i, v] of nodes.entries()) local[v] = i;
    const lists = nodes.map((v) => neighbours[v].map((u) => local[u]));
    const points = layOutComponent(lists, random, nodes.length / neighbours.length);
    return { nodes, points, box: boxAround(points, 0.55 * EDGE_LENGTH) };
  });
  // Components go on shelves, the tallest first.
  pieces.sort((a, b) => Math.round((heightOf(b.box) - heightOf(a.box)) / EDGE_LENGTH));
  const shelf = 1.5 * Math.sqrt(pieces.reduce((sum, { box }) => sum + widthOf(box) * heightOf(box), 0));
  const positions = new Array<Point>(neighbours.length);
  let [left, top, tallest] = [0, 0, 0];
  for (const { nodes, points, box } of pieces) {
    if (left > 0 && left + widthOf(box) / 2 > shelf) [left, top, tallest] = [0, top + tallest, 0];
    tallest = Math.max(tallest, heightOf(box));
    const down = top + (tallest - heightOf(box)) / 2 - box.top;
    points.forEach(({ x, y }, i) => {
      positions[nodes[i]] = { x: Math.round(x + left - box.left), y: Math.round(y + down) };
    });
    left += widthOf(box);
  }
  return positions;
}

/** The rows of a small table on the left, and its columns on the right. */
function facing({ nodes }: Figure): Point[] | undefined {
  if (nodes.length > MOST_FACING || !nodes.every(({ side }) => side)) return undefined;
  const sides = indicesBy(nodes, ({ side }) => side);
  return nodes.map(({ side }, v) => {
    const line = sides.get(side) ?? [];
    const y = (line.indexOf(v) - (line.length - 1) / 2) * 0.8 * EDGE_LENGTH;
    return { x: side === "row" ? 0 : Math.max(2, nodes.length / 5) * EDGE_LENGTH, y };
  });
}

/** A position for each node. Those that have one keep it, unless they all have the same. */
export function layOut(figure: Figure, { seed = 1, fresh = false }: LayoutOptions = {}): Point[] {
  const given = figure.nodes.map(({ x, y }) =>
    fresh || x === undefined || y === undefined ? undefined : { x, y },
  );
  const known = given.filter((point) => point !== undefined);
  const box = boxAround(known);
  if (known.length === 0 || (given.length > 1 && known.length > 1 && widthOf(box) + heightOf(box) === 0))
    return (!fresh && facing(figure)) || freshLayout(figure, seed);
  if (known.length === given.length) return known;
  return settle(figure, given, given.map(Boolean), 0.9 * spacingOf(known));
}

const layouts = new WeakMap<Figure, { flat: Point[]; upright?: Point[] }>();

/** `layOut`, once for each figure. With `upright`, a graph with no positions of its own stands on end, for a phone. */
export function positionsOf(figure: Figure, upright = false): readonly Point[] {
  const known = layouts.get(figure) ?? { flat: layOut(figure) };
  layouts.set(figure, known);
  if (!upright) return known.flat;
  known.upright ??= figure.nodes.some(({ x, side }) => x !== undefined || side)
    ? known.flat
    : known.flat.map(({ x, y }) => ({ x: y, y: x }));
  return known.upright;
}
