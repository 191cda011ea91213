// Places nodes among others that have their places already: new nodes of a drawing, or a graph derived from one.
import type { Figure, Point } from "../model/frame.ts";
import { between, boxAround, centroid, clamp, distance, heading, length, offset, polar } from "./geometry.ts";

/** The length of an edge in a layout. */
export const EDGE_LENGTH = 100;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** Without loops and repeats. */
export function neighboursOf({ nodes, edges }: Figure): number[][] {
  const lists = nodes.map((): number[] => []);
  for (const { source, target } of edges) {
    if (source === target) continue;
    lists[source].push(target);
    lists[target].push(source);
  }
  const seenBy = new Int32Array(nodes.length).fill(-1);
  return lists.map((list, u) =>
    list.filter((v) => {
      const fresh = seenBy[v] !== u;
      seenBy[v] = u;
      return fresh;
    }),
  );
}

/** The usual distance from a node to the nearest other one. */
export function spacingOf(points: readonly Point[]): number {
  const stride = Math.ceil(points.length / clamp(1_000_000 / points.length, 9, 100));
  const gaps: number[] = [];
  for (let i = 0; i < points.length; i += stride) {
    let least = Number.POSITIVE_INFINITY;
    for (const other of points) {
      const gap = distance(points[i], other);
      if (gap > 0 && gap < least) least = gap;
    }
    if (Number.isFinite(least)) gaps.push(least);
  }
  return gaps.sort((a, b) => a - b)[Math.floor(gaps.length * 0.4)] ?? EDGE_LENGTH;
}

/** One round of pushing apart the nodes that are closer than `gap`. */
export function separate(points: Point[], gap: number, pinned?: readonly boolean[]): void {
  const cells = new Map<number, number[]>();
  points.forEach((p, v) => {
    const [column, row] = [Math.floor(p.x / gap), Math.floor(p.y / gap)];
    for (let k = 0; k < 9; k++) {
      const near = cells.get((column + (k % 3) - 1) * 32768 + row + Math.floor(k / 3) - 1) ?? [];
      for (let i = Math.max(0, near.length - 12); i < near.length; i++) {
        const q = points[near[i]];
        const apart = length(p.x - q.x, p.y - q.y);
        if (apart >= gap) continue;
        const unit = apart > 0 ? heading(q, p) : polar(v * GOLDEN_ANGLE);
        if (!pinned?.[v]) Object.assign(p, offset(p, unit, (gap - apart) / 2));
        if (!pinned?.[near[i]]) Object.assign(q, offset(q, unit, (apart - gap) / 2));
      }
    }
    const own = cells.get(column * 32768 + row);
    if (own) own.push(v);
    else cells.set(column * 32768 + row, [v]);
  });
}

/** Moves each node that is within `gap` of an earlier one out along a spiral, to the first free place. */
export function uncrowded(points: readonly Point[], gap: number): Point[] {
  const cells = new Map<number, Point[]>();
  const keyOf = ({ x, y }: Point) => Math.floor(x / gap) * 32768 + Math.floor(y / gap);
  const isFree = (point: Point) => {
    const key = keyOf(point);
    for (let k = 0; k < 9; k++) {
      const near = cells.get(key + ((k % 3) - 1) * 32768 + Math.floor(k / 3) - 1);
      if (near?.some((other) => distance(point, other) < gap)) return false;
    }
    return true;
  };
  return points.map((start, v) => {
    let point = start;
    for (let k = 0; !isFree(point); k++)
      point = offset(start, polar((v + k) * GOLDEN_ANGLE), 0.3 * gap * 1.12 ** k);
    cells.set(keyOf(point), [...(cells.get(keyOf(point)) ?? []), point]);
    return point;
  });
}

/** Each node is drawn towards its anchor, if it has one, and towards its neighbours, and keeps `gap` from the others. */
export function settle(
  figure: Figure,
  anchors: readonly (Point | undefined)[],
  pinned: readonly boolean[],
  gap: number,
): Point[] {
  const neighbours = neighboursOf(figure);
  const start = [...anchors];
  const queue = start.flatMap((point, v) => (point ? v : []));
  const box = boxAround(start.filter((point) => point !== undefined));
  let [strays, unplaced] = [0, 0];
  for (let next = 0; next < start.length; next++) {
    if (next === queue.length) {
      while (start[unplaced]) unplaced++;
      const row = {
        x: box.left + (strays % 10) * gap * 1.5,
        y: box.bottom + (1 + Math.floor(strays / 10)) * gap * 1.5,
      };
      start[unplaced] = row;
      strays++;
      queue.push(unplaced);
    }
    for (const v of neighbours[queue[next]]) {
      if (start[v]) continue;
      start[v] = offset(start[queue[next]] as Point, polar(v * GOLDEN_ANGLE), gap);
      queue.push(v);
    }
  }
  const points = start.map((point) => ({ ...(point as Point) }));
  const rounds = Math.floor(clamp(20_000 / points.length, 1, 50));
  for (let round = 0; round < rounds; round++) {
    const pull = 0.5 * Math.max(0, 1 - (1.25 * round) / rounds);
    points.forEach((point, v) => {
      if (pinned[v]) return;
      const company = neighbours[v].length > 0 ? centroid(neighbours[v].map((u) => points[u])) : point;
      const anchor = anchors[v];
      Object.assign(point, between(point, anchor ? between(anchor, company, 0.25) : company, pull));
    });
    separate(points, gap, pinned);
  }
  return points;
}

const derivedPlaces = new WeakMap<Figure, { original: readonly Point[]; points: Point[] }>();

/** A derived graph in the shape of the one it comes from, enlarged if it has more nodes. */
export function placeDerived(figure: Figure, original: readonly Point[]): Point[] {
  const known = derivedPlaces.get(figure);
  if (known?.original === original) return known.points;
  const spacing = spacingOf(original);
  const crowding =
    figure.nodes.reduce((sum, { small }) => sum + (small ? 0.5 : 1), 0) / (original.length || 1);
  const gadgets = figure.nodes.some(({ small }) => small);
  const roomy = figure.nodes.some(({ shift }) => shift)
    ? 1.9
    : clamp(Math.sqrt(crowding) * (gadgets ? 1.4 : 1), 1, 2.5);
  const { scale = roomy } = figure;
  const extent = boxAround(original);
  const neighbours = neighboursOf(figure);
  const copies = new Int32Array(original.length);
  for (const { near, small } of figure.nodes) if (near?.length === 1 && !small) copies[near[0]]++;
  const anchors = figure.nodes.map(({ x, y, near = [], shift = { x: 0, y: 0 } }, node) => {
    // A hub that stands for nothing goes below the rest, where its many edges hide least.
    if (x === undefined && near.length === 0 && neighbours[node].length > 2)
      return {
        x: ((extent.left + extent.right) / 2 + 0.1 * spacing) * scale,
        y: extent.bottom * scale + 1.2 * spacing,
      };
    const around = near.map((v) => original[v]).filter(Boolean);
    const place =
      x !== undefined && y !== undefined ? { x, y } : around.length > 0 ? centroid(around) : undefined;
    return place && { x: place.x * scale + shift.x * spacing, y: place.y * scale + shift.y * spacing };
  });
  const pinned = figure.nodes.map(
    ({ x, near, small, shift }, node) =>
      x !== undefined ||
      shift !== undefined ||
      (!near && anchors[node] !== undefined) ||
      (near?.length === 1 && !small && copies[near[0]] === 1),
  );
  const points = settle(figure, anchors, pinned, spacing * (gadgets ? 0.38 : 0.8));
  derivedPlaces.set(figure, { original, points });
  return points;
}
