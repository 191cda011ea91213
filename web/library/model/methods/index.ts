// What the methods add to a result: a run for the trace and, for some, a certificate of their own.

import type { AlgebraicRun } from "./algebraic.ts";
import type { AugmentingPathsRun } from "./augmenting-paths.ts";
import type { BicliqueCertificate, BicliqueRun } from "./biclique-shrinking.ts";
import type { BlossomRun } from "./blossom.ts";
import type { BranchingCertificate, BranchingRun } from "./branch-and-bound.ts";
import type { TourCertificate, TourRun } from "./branch-and-cut.ts";
import type { CuttingPlanesCertificate, CuttingPlanesRun } from "./cutting-planes.ts";
import type { HalfEdgesCertificate, HalfEdgesRun } from "./half-edges.ts";
import type { HopcroftKarpRun } from "./hopcroft-karp.ts";
import type { HungarianRun } from "./hungarian.ts";

export type Run =
  | BlossomRun
  | AlgebraicRun
  | BicliqueRun
  | HalfEdgesRun
  | CuttingPlanesRun
  | BranchingRun
  | HopcroftKarpRun
  | HungarianRun
  | AugmentingPathsRun
  | TourRun;

export type MethodCertificate =
  | BicliqueCertificate
  | HalfEdgesCertificate
  | CuttingPlanesCertificate
  | BranchingCertificate
  | TourCertificate;

/** The same by name, for tables. */
export type Runs = { [R in Run as R["method"]]: R };
export type Certificates = { [C in MethodCertificate as C["type"]]: C };
