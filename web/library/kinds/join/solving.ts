// What T-joins and the postman share as the solver sees them. The core has one problem for both.
import type { KindSolving } from "../../model/solving.ts";
import { certificates } from "./certificates.ts";
import { sentences } from "./flaws.ts";

export const joinSolving = {
  nodeFields: [],
  edgeFields: [],
  parallelEdgesMatter: true,
  minimises: true,
  answer: "edges",
  certificates,
  sentences,
  usesWeights: () => true,
} satisfies Omit<KindSolving, "read">;

/** Of a capacity it matters only whether it is 0, which bars the edge. Any other edge may be used `most` times. */
export const usableUpTo = (most: number, capacity: Float64Array) =>
  capacity.map((given) => (given > 0 ? most : 0));
