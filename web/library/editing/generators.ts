import { range } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { type Random, seededRandom } from "../base/random.ts";
import type { EdgeObject, NodeObject } from "../model/schema.ts";

export interface PlainGraph {
  nodes: NodeObject[];
  edges: EdgeObject[];
  [other: string]: unknown;
}

export type Point = [x: number, y: number];
export type Pair = [number, number];

/** Nodes 0 to size − 1. Without `points`, whoever draws it lays it out. */
export interface Shape {
  size: number;
  pairs: Pair[];
  points?: Point[];
}

export const FAMILIES = {
  random: "Random, connected",
  geometric: "Points and their nearest neighbours",
  bipartite: "Random bipartite",
  cubic: "Random cubic",
  triangles: "Linked triangles",
  grid: "Grid",
  complete: "Complete",
  cycle: "Cycle",
} as const;

export interface Recipe {
  family: keyof typeof FAMILIES;
  /** Rounded up to an even number for `cubic`, and to a multiple of 3 for `triangles`. */
  nodes: number;
  /** For `random`, `geometric` and `bipartite`. By default one and a half times the nodes. */
  edges?: number;
  seed: number | string;
  /** Whole numbers in a range (by default 1 to 9), none, or the edges' lengths where the family places its nodes. */
  weights?: readonly [least: number, most: number] | "unit" | "length";
}

const MOST_NODES = 5_000;
const MOST_EDGES = 50_000;
const SPACING = 110;

/** Points on a circle, clockwise from the top. */
export function ring(size: number, radius: number, turn = 0): Point[] {
  return range(size).map((i) => {
    const angle = (2 * Math.PI * (i + turn)) / size;
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  });
}

export const cycle = (size: number, first = 0, step = 1): Pair[] =>
  range(size).map((i) => [first + i, first + ((i + step) % size)]);

export const clique = (size: number): Pair[] => range(size).flatMap((v) => range(v).map((u): Pair => [u, v]));

/** Collects pairs without loops or repeats. */
class Pairs {
  readonly list: Pair[] = [];
  readonly #seen = new Set<string>();

  add(u: number, v: number): boolean {
    const pair: Pair = u < v ? [u, v] : [v, u];
    if (u === v || this.#seen.has(String(pair))) return false;
    this.#seen.add(String(pair));
    this.list.push(pair);
    return true;
  }
}

function connected(size: number, edges: number, random: Random): Shape {
  const pairs = new Pairs();
  const order = random.shuffled(range(size));
  const wanted = Math.min(edges, (size * (size - 1)) / 2);
  for (let i = 1; i < size; i++) pairs.add(order[i], order[random.between(0, i - 1)]);
  while (pairs.list.length < wanted) pairs.add(random.between(0, size - 1), random.between(0, size - 1));
  return { size, pairs: pairs.list };
}

function geometric(size: number, edges: number, random: Random): Shape {
  // One point in each cell of a grid keeps the nodes from touching.
  const columns = Math.ceil(Math.sqrt(size * 1.5));
  const jitter = () => (random.next() - 0.5) * 0.6;
  const points = range(size).map((i): Point => {
    const row = Math.floor(i / columns);
    return [((i % columns) + (row % 2) / 2 + jitter()) * SPACING * 1.1, (row + jitter()) * SPACING];
  });
  const wanted = Math.min(edges, (size * (size - 1)) / 2);
  const reach = Math.ceil((2 * wanted) / size) + 1;
  const nearest = points.map(([x, y], u) => {
    const away = Float64Array.from(points, ([px, py]) => (px - x) ** 2 + (py - y) ** 2);
    const limit = away.toSorted()[Math.min(reach, size - 1)];
    return range(size)
      .filter((v) => v !== u && away[v] <= limit)
      .sort((a, b) => away[a] - away[b]);
  });
  const pairs = new Pairs();
  for (let rank = 0; rank < reach; rank++) {
    for (let u = 0; u < size && pairs.list.length < wanted; u++) pairs.add(u, nearest[u][rank] ?? u);
  }
  return { size, pairs: pairs.list, points };
}

export function columns(left: number, right: number): Point[] {
  const width = Math.max(260, 46 * Math.max(left, right));
  const column = (size: number, x: number) => range(size).map((i): Point => [x, (i - (size - 1) / 2) * 90]);
  return [...column(left, -width / 2), ...column(right, width / 2)];
}

function bipartite(size: number, edges: number, random: Random): Shape {
  const left = Math.ceil(size / 2);
  const right = size - left;
  const wanted = Math.min(edges, left * right);
  const pairs = new Pairs();
  const others = random.shuffled(range(right));
  for (let u = 0; u < left && pairs.list.length < wanted; u++) pairs.add(u, left + others[u % right]);
  while (pairs.list.length < wanted) pairs.add(random.between(0, left - 1), random.between(left, size - 1));
  return { size, pairs: pairs.list, points: columns(left, right) };
}

/** The pairing model, tried until the graph is simple: about seven times on average. */
function cubic(nodes: number, random: Random): Shape {
  const size = Math.max(4, nodes + (nodes % 2));
  for (;;) {
    const ends = random.shuffled(range(3 * size).map((i) => i % size));
    const pairs = new Pairs();
    if (range(ends.length / 2).every((i) => pairs.add(ends[2 * i], ends[2 * i + 1]))) {
      return { size, pairs: pairs.list };
    }
  }
}

/** Subcubic and full of odd cycles: a ring of triangles, with their third corners joined at random. */
function triangles(nodes: number, random: Random): Shape {
  const count = Math.ceil(nodes / 3);
  const pairs = new Pairs();
  for (const t of range(count)) for (const [u, v] of cycle(3, 3 * t)) pairs.add(u, v);
  for (const t of range(count)) pairs.add(3 * t + 1, 3 * ((t + 1) % count));
  const order = random.shuffled(range(count));
  for (let i = 1; i < count; i += 2) pairs.add(3 * order[i - 1] + 2, 3 * order[i] + 2);
  return { size: 3 * count, pairs: pairs.list };
}

function grid(size: number): Shape {
  const width = Math.ceil(Math.sqrt(size));
  const pairs: Pair[] = [];
  for (const v of range(size)) {
    if (v % width > 0) pairs.push([v - 1, v]);
    if (v >= width) pairs.push([v - width, v]);
  }
  return {
    size,
    pairs,
    points: range(size).map((v) => [(v % width) * SPACING, Math.floor(v / width) * SPACING]),
  };
}

function shapeOf({ family, nodes, edges = Math.round(nodes * 1.5) }: Recipe, random: Random): Shape {
  const round = () => ring(nodes, Math.max(150, (nodes * SPACING) / (2 * Math.PI)));
  switch (family) {
    case "random":
      return connected(nodes, edges, random);
    case "geometric":
      return geometric(nodes, edges, random);
    case "bipartite":
      return bipartite(nodes, edges, random);
    case "cubic":
      return cubic(nodes, random);
    case "triangles":
      return triangles(nodes, random);
    case "grid":
      return grid(nodes);
    case "complete":
      return { size: nodes, pairs: clique(nodes), points: round() };
    case "cycle":
      return { size: nodes, pairs: cycle(nodes), points: round() };
  }
}

/** Letters while they last, else numbers from 1. */
export function toGraph({ size, pairs, points }: Shape, weight?: (pair: Pair) => number): PlainGraph {
  const id = (v: number) => (size <= 26 ? String.fromCharCode(97 + v) : v + 1);
  const place = (v: number) =>
    points && { x: Math.round(points[v][0]) || 0, y: Math.round(points[v][1]) || 0 };
  return {
    nodes: range(size).map((v) => ({ id: id(v), ...place(v) })),
    edges: pairs.map((pair) => ({
      source: id(pair[0]),
      target: id(pair[1]),
      ...(weight && { weight: weight(pair) }),
    })),
  };
}

function check({ family, nodes, edges = 0, weights }: Recipe): void {
  const refuse = (path: string, message: string, code: "invalid-input" | "too-large" = "invalid-input") => {
    throw new BlossomLabError(code, message, { path });
  };
  if (!Object.hasOwn(FAMILIES, family))
    refuse("family", `The families are ${Object.keys(FAMILIES).join(", ")}.`);
  if (!Number.isInteger(nodes) || nodes < 2) refuse("nodes", "Nodes must be a whole number, at least 2.");
  if (!Number.isInteger(edges) || edges < 0) refuse("edges", "Edges must be a whole number, at least 0.");
  if (nodes > MOST_NODES || (family === "complete" ? (nodes * (nodes - 1)) / 2 : edges) > MOST_EDGES) {
    refuse("nodes", "A generated graph has at most 5,000 nodes and 50,000 edges.", "too-large");
  }
  if (typeof weights === "object" && !(weights.every(Number.isSafeInteger) && weights[0] <= weights[1])) {
    refuse("weights", "Weights need two whole numbers, the smaller first.");
  }
}

/** The same recipe always gives the same graph. */
export function generate(recipe: Recipe): PlainGraph {
  check(recipe);
  const random = seededRandom(recipe.seed);
  const shape = shapeOf(recipe, random);
  const { weights = [1, 9] } = recipe;
  if (weights === "unit") return toGraph(shape);
  if (weights !== "length") return toGraph(shape, () => random.between(weights[0], weights[1]));
  const { points } = shape;
  if (!points) {
    const message = `“${FAMILIES[recipe.family]}” does not place its nodes, so its edges have no lengths.`;
    throw new BlossomLabError("invalid-input", message, { path: "weights" });
  }
  return toGraph(shape, ([u, v]) =>
    Math.round(Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]) / 10),
  );
}
