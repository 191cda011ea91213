import type { AlgebraicRun } from "../methods/algebraic/solving.ts";
import type { BicliqueRun } from "../methods/biclique-shrinking/solving.ts";
import type { BranchingRun } from "../methods/branch-and-bound/solving.ts";
import type { CuttingPlanesRun } from "../methods/cutting-planes/solving.ts";
import type { HalfEdgesRun } from "../methods/half-edges/solving.ts";
import type { BlossomRun } from "./methods/blossom.ts";
import type { NodeId } from "./schema.ts";

export type Run = BlossomRun | AlgebraicRun | BicliqueRun | HalfEdgesRun | CuttingPlanesRun | BranchingRun;

/** What ran, as data. A solve may take several runs, such as one for a flow's amount and one for its cost. */
export interface Trace {
  version: 1;
  /** Runs name the user's nodes by their position here. */
  nodes: NodeId[];
  runs: Run[];
}
