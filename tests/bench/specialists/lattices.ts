// Square arrays of nodes, and the 2-matchings on them that hold no short cycle.
import type { ProblemDocument } from "../../../web/library/solver/index.ts";
import { type Draws, listOf } from "./draws.ts";

type Step = [right: number, down: number];

export const SQUARE: Step[] = [
  [1, 0],
  [0, 1],
];
const TRIANGULAR: Step[] = [...SQUARE, [1, 1]];

export const sideOf = (nodes: number) => Math.round(Math.sqrt(nodes));

/** The pairs that are one of `steps` apart. Nodes are numbered row by row. */
export function latticePairs(side: number, steps: Step[]): [number, number][] {
  return listOf(side * side, (u) =>
    steps
      .filter(([right, down]) => (u % side) + right < side && u + down * side < side * side)
      .map(([right, down]): [number, number] => [u, u + right + down * side]),
  ).flat();
}

const twoMatching =
  (steps: Step[], forbid: { triangles: "all" } | { squares: "all" }) =>
  (nodes: number, { upTo }: Draws): ProblemDocument => ({
    graph: { edges: latticePairs(sideOf(nodes), steps).map(([u, v]) => [u, v, upTo(1000)]) },
    problem: { kind: "factor", degree: [0, 2], objective: "max-weight", forbid },
  });

export const withoutTriangles = twoMatching(TRIANGULAR, { triangles: "all" });
export const withoutSquares = twoMatching(SQUARE, { squares: "all" });
