import { range } from "../base/collections.ts";
import {
  clique,
  columns,
  cycle,
  type Pair,
  type PlainGraph,
  type Point,
  ring,
  type Shape,
  toGraph,
} from "./generators.ts";

const spokes = (size: number, from: number, to: number): Pair[] => range(size).map((i) => [from + i, to + i]);

/** The generalised Petersen graph G(n, k). */
function petersen(n: number, k: number, turn = 0): Shape {
  const radius = Math.max(220, 34 * n);
  return {
    size: 2 * n,
    pairs: [...cycle(n), ...spokes(n, 0, n), ...cycle(n, n, k)],
    points: [...ring(n, radius, turn), ...ring(n, Math.max(radius * 0.45, radius - 110), turn)],
  };
}

/** A cubic Hamiltonian graph from its LCF notation. */
function lcf(size: number, jumps: number[]): Shape {
  const chords = range(size).map((v): Pair => [v, (v + jumps[v % jumps.length] + size) % size]);
  return {
    size,
    pairs: [...cycle(size), ...chords.filter(([u, v]) => u < v)],
    points: ring(size, 17 * size),
  };
}

function biclique(left: number, right: number): Shape {
  const pairs = range(left).flatMap((u) => range(right).map((v): Pair => [u, left + v]));
  return { size: left + right, pairs, points: columns(left, right) };
}

function wheel(rim: number): Shape {
  const pairs = [...cycle(rim), ...range(rim).map((v): Pair => [v, rim])];
  return { size: rim + 1, pairs, points: [...ring(rim, 180), [0, 0]] };
}

/** Copies of one arm, turned about node 0. In `pairs`, 0 is that node and the arm's own count from 1. */
function windmill(arms: number, points: Point[], pairs: Pair[]): Shape {
  const size = points.length;
  const turned = (arm: number) => {
    const [sin, cos] = [Math.sin, Math.cos].map((f) => f((2 * Math.PI * arm) / arms));
    return points.map(([x, y]): Point => [x * cos - y * sin, x * sin + y * cos]);
  };
  const at = (arm: number, v: number) => (v === 0 ? 0 : arm * size + v);
  return {
    size: 1 + arms * size,
    pairs: range(arms).flatMap((arm) => pairs.map(([u, v]): Pair => [at(arm, u), at(arm, v)])),
    points: [[0, 0], ...range(arms).flatMap(turned)],
  };
}

const pairsOf = (text: string) => text.split(" ").map(([u, v]): Pair => [Number(u), Number(v)]);
const pointsOf = (...xy: number[]) => range(xy.length / 2).map((i): Point => [xy[2 * i], xy[2 * i + 1]]);

function dodecahedron(): Shape {
  const pairs = range(5).flatMap((i): Pair[] => [
    [5 + i, 10 + i],
    [10 + i, 5 + ((i + 1) % 5)],
  ]);
  return {
    size: 20,
    pairs: [...cycle(5), ...spokes(5, 0, 5), ...pairs, ...spokes(5, 10, 15), ...cycle(5, 15)],
    points: [...ring(5, 300), ...ring(5, 200), ...ring(5, 165, 0.5), ...ring(5, 80, 0.5)],
  };
}

function groetzsch(): Shape {
  const pairs = range(5).flatMap((i): Pair[] => [
    [5 + i, (i + 1) % 5],
    [5 + i, (i + 4) % 5],
    [5 + i, 10],
  ]);
  return { size: 11, pairs: [...cycle(5), ...pairs], points: [...ring(5, 240), ...ring(5, 130), [0, 0]] };
}

const SHAPES = {
  "Petersen graph": () => petersen(5, 2),
  "Cubic graph with no perfect matching": () =>
    windmill(
      3,
      pointsOf(0, -90, -55, -160, 55, -160, -55, -255, 55, -255),
      pairsOf("01 12 13 24 25 34 35 45"),
    ),
  "Friendship graph": () => windmill(3, pointsOf(-70, -150, 70, -150), pairsOf("01 02 12")),
  K4: () => wheel(3),
  K5: () => ({ size: 5, pairs: clique(5), points: ring(5, 180) }),
  "K3,3": () => biclique(3, 3),
  "K4,4": () => biclique(4, 4),
  Wheel: () => wheel(6),
  Prism: () => ({ ...petersen(3, 1), points: [...ring(3, 240), ...ring(3, 85)] }),
  Cube: () => petersen(4, 1, 0.5),
  Dodecahedron: dodecahedron,
  "Heawood graph": () => lcf(14, [5, -5]),
  "Frucht graph": () => lcf(12, [-5, -2, -4, 2, 5, -2, 2, 5, -2, -5, 4, 2]),
  "Möbius–Kantor graph": () => petersen(8, 3),
  "Desargues graph": () => petersen(10, 3),
  "Grötzsch graph": groetzsch,
} satisfies Record<string, () => Shape>;

export type GraphName = keyof typeof SHAPES;
export const GRAPH_NAMES = Object.keys(SHAPES) as GraphName[];

/** Unweighted, in its usual drawing. */
export function namedGraph(name: GraphName): PlainGraph {
  return toGraph(SHAPES[name]());
}
