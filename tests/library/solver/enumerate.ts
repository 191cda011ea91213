// Small matchings and factors, and all their solutions by trying every count on every edge.
import fc from "fast-check";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";

export interface Small {
  ranges: [number, number][];
  edges: { source: number; target: number; weight: number; capacity: number }[];
}

export function everySolution({ ranges, edges }: Small): number[][] {
  let all: number[][] = [[]];
  for (const { capacity } of edges)
    all = all.flatMap((counts) => Array.from({ length: capacity + 1 }, (_, count) => [...counts, count]));
  return all.filter((counts) =>
    ranges.every(([low, high], v) => {
      const degree = edges.reduce(
        (sum, { source, target }, e) => sum + counts[e] * (Number(source === v) + Number(target === v)),
        0,
      );
      return low <= degree && degree <= high;
    }),
  );
}

export const degreeRanges = (count: number, mostLow: number) =>
  fc.array(
    fc.tuple(fc.nat(mostLow), fc.nat(2)).map(([low, more]): [number, number] => [low, low + more]),
    { minLength: count, maxLength: count },
  );

export const asFactor = ({ ranges, edges }: Small, statement: object = {}): ProblemDocument => ({
  graph: { nodes: ranges.map((degree, id) => ({ id, degree })), edges },
  problem: { kind: "factor", ...statement },
});
