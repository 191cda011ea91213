import { seededRandom } from "../../../web/library/base/random.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";

export const tourOf = (edges: any[], more: object = {}): ProblemDocument => ({
  graph: { edges },
  problem: { kind: "tour", ...more },
});

/** All pairs of random points in a square, at their distances rounded to whole numbers. */
export function randomPoints(count: number, seed: number, side = 10_000): [number, number, number][] {
  const { next } = seededRandom(seed);
  const points = Array.from({ length: count }, () => [next() * side, next() * side]);
  return points.flatMap(([x, y], u) =>
    points
      .slice(0, u)
      .map(([a, b], v): [number, number, number] => [v, u, Math.round(Math.hypot(x - a, y - b))]),
  );
}

/** The generalised Petersen graph with steps of 2. It has no tour if the size of its rings is 5 modulo 6. */
export const petersen = (ring: number): [number, number][] =>
  Array.from({ length: ring }, (_, v): [number, number][] => [
    [v, (v + 1) % ring],
    [v, ring + v],
    [ring + v, ring + ((v + 2) % ring)],
  ]).flat();
