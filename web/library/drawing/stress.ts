// Stress layout of one connected graph, with edges of length 1. After Zheng, Pawar and Goodman, "Graph Drawing by
// Stochastic Gradient Descent", started for large graphs from Brandes and Pich's pivot MDS.
import type { Point } from "../model/frame.ts";
import { distance, length, segmentDistance, side } from "./geometry.ts";

/** Up to this many nodes, every pair of them is a term of the stress. */
const ALL_PAIRS = 160;
/** Roughly how many updates one layout may take. */
const WORK = 4_000_000;

export type Random = () => number;

function hops(neighbours: readonly number[][], from: number): Int32Array {
  const far = new Int32Array(neighbours.length).fill(-1);
  const queue = [from];
  far[from] = 0;
  for (const u of queue) {
    for (const v of neighbours[u]) {
      if (far[v] >= 0) continue;
      far[v] = far[u] + 1;
      queue.push(v);
    }
  }
  return far;
}

/** Node a wants to be `apart` from node b. If `pull` is given, only a moves, and the term counts that many times. */
interface Term {
  a: number;
  b: number;
  apart: number;
  pull?: number;
}

function descend(points: Point[], terms: Term[], rounds: number, firstRate: number, random: Random): void {
  for (let round = 0; round < rounds; round++) {
    const rate = firstRate * (0.02 / firstRate) ** (round / Math.max(1, rounds - 1));
    for (let i = terms.length - 1; i >= 0; i--) {
      const j = Math.floor(random() * (i + 1));
      const term = terms[j];
      terms[j] = terms[i];
      terms[i] = term;
      const a = points[term.a];
      const b = points[term.b];
      const dx = a.x - b.x || 1e-6;
      const dy = a.y - b.y;
      const now = length(dx, dy);
      const share = Math.min(1, (rate * (term.pull ?? 1)) / (term.apart * term.apart));
      const step = (share * (now - term.apart)) / (2 * now);
      a.x -= step * dx;
      a.y -= step * dy;
      if (term.pull !== undefined) continue;
      b.x += step * dx;
      b.y += step * dy;
    }
  }
}

/** Stress, with a price on crossings and on nodes that touch an edge or each other. */
function ugliness(points: Point[], terms: Term[]): number {
  const edges = terms.filter(({ apart }) => apart === 1).map(({ a, b }) => [points[a], points[b]]);
  let total = 0;
  for (const { a, b, apart } of terms) {
    const now = distance(points[a], points[b]);
    total += (now / apart - 1) ** 2 + (now < 0.45 ? 2 : 0);
  }
  edges.forEach(([a, b], i) => {
    for (const [c, d] of edges.slice(0, i))
      if (side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0) total += 0.5;
    for (const p of points) if (p !== a && p !== b && segmentDistance(p.x, p.y, a, b) < 0.18) total += 1;
  });
  return total;
}

function smallLayout(neighbours: readonly number[][], random: Random, share: number): Point[] {
  const terms = neighbours.flatMap((_, a) =>
    Array.from(hops(neighbours, a).subarray(0, a), (apart, b) => ({ a, b, apart })),
  );
  const widest = terms.reduce((most, { apart }) => Math.max(most, apart), 1);
  const sparse = terms.filter(({ apart }) => apart === 1).length <= 150;
  const tries = sparse ? Math.max(1, Math.min(10, Math.floor((share * 12_000) / terms.length))) : 1;
  let best: Point[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < tries; i++) {
    const points = neighbours.map(() => ({ x: random(), y: random() }));
    descend(points, terms, terms.length < 1000 && share > 0.05 ? 60 : 25, widest * widest, random);
    const score = tries > 1 ? ugliness(points, terms) : 0;
    if (score < least) [best, least] = [points, score];
  }
  return best;
}

/** The two main axes of the doubly centred squared distances to the pivots. */
function pivotScaling(rows: Int32Array[], random: Random): Point[] {
  const count = rows[0].length;
  const centred = rows.map((row) => {
    const mean = row.reduce((sum, d) => sum + d * d, 0) / count;
    return new Float64Array(row).map((d) => d * d - mean);
  });
  for (let v = 0; v < count; v++) {
    let mean = 0;
    for (const row of centred) mean += row[v] / rows.length;
    for (const row of centred) row[v] -= mean;
  }
  const dot = (a: ArrayLike<number>, b: ArrayLike<number>) => {
    let sum = 0;
    for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
    return sum;
  };
  const gram = centred.map((a) => centred.map((b) => dot(a, b)));
  const axes: number[][] = [];
  const [xs, ys] = [0, 1].map(() => {
    let axis = rows.map(() => random() - 0.5);
    for (let round = 0; round < 60; round++) {
      const next = gram.map((row) => dot(row, axis));
      const overlap = axes[0] ? dot(next, axes[0]) : 0;
      axis = next.map((value, i) => value - overlap * (axes[0]?.[i] ?? 0));
      const norm = Math.sqrt(dot(axis, axis)) || 1;
      axis = axis.map((value) => value / norm);
    }
    axes.push(axis);
    const values = new Float64Array(count);
    centred.forEach((row, p) => {
      for (let v = 0; v < count; v++) values[v] += row[v] * axis[p];
    });
    const root = dot(values, values) ** 0.25 || 1;
    return values.map((value) => value / root);
  });
  const points = Array.from(xs, (x, v) => ({ x, y: ys[v] }));
  const widest = rows[1].reduce((most, d) => Math.max(most, d));
  const scale = widest / (distance(points[rows[1].indexOf(0)], points[rows[1].indexOf(widest)]) || 1);
  return points.map(({ x, y }) => ({ x: x * scale + random() - 0.5, y: y * scale + random() - 0.5 }));
}

function largeLayout(neighbours: readonly number[][], random: Random, share: number): Point[] {
  const count = neighbours.length;
  const rows: Int32Array[] = [];
  const pivots = [0];
  const nearest = new Int32Array(count).fill(count);
  while (rows.length < (count > 10_000 ? 8 : 30)) {
    const row = hops(neighbours, pivots[rows.length]);
    rows.push(row);
    let farthest = 0;
    for (let v = 0; v < count; v++) {
      nearest[v] = Math.min(nearest[v], row[v]);
      if (nearest[v] > nearest[farthest]) farthest = v;
    }
    pivots.push(farthest);
  }
  const points = pivotScaling(rows, random);
  const size = neighbours.reduce((sum, list) => sum + list.length / 2, count * rows.length);
  const rounds = Math.min(20, Math.floor((share * WORK) / size));
  if (rounds < 8) return points;
  const terms: Term[] = neighbours.flatMap((list, a) =>
    list.filter((b) => b < a).map((b) => ({ a, b, apart: 1 })),
  );
  const pull = count / rows.length / 2;
  rows.forEach((row, p) => {
    row.forEach((apart, a) => {
      if (apart > 1) terms.push({ a, b: pivots[p], apart, pull: Math.min(pull, apart * apart) });
    });
  });
  descend(points, terms, rounds, 2, random);
  return points;
}

/** `share` is this component's part of the whole graph, and so of the time. */
export function stressLayout(neighbours: readonly number[][], random: Random, share: number): Point[] {
  if (neighbours.length <= 2) return neighbours.map((_, x) => ({ x, y: 0 }));
  return (neighbours.length <= ALL_PAIRS ? smallLayout : largeLayout)(neighbours, random, share);
}
