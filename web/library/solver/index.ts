// The public API. What is exported here keeps working in every later release.
export { BlossomLabError, type ErrorCode, type Witness } from "../base/error.ts";
export type { Certificate } from "../model/certificate.ts";
export type { Exact } from "../model/duals.ts";
export type { ProblemInput } from "../model/input.ts";
export type {
  Path,
  Progress,
  Reason,
  Result,
  SolveOptions,
  Status,
  UsedEdge,
  Verdict,
  Warning,
} from "../model/result.ts";
export type { GraphDocument, Method, NodeId, ProblemDocument, ProblemStatement } from "../model/schema.ts";
export type { Trace } from "../model/trace.ts";
export { allDistances, type Distances } from "./all-distances.ts";
export { loadSolver, type Solver } from "./load-solver.ts";
export { partners } from "./partners.ts";
export { pathTo } from "./path-to.ts";
export { type Solution, solutions } from "./solutions.ts";
export { solve } from "./solve.ts";
export { type PerturbedWeights, perturbedWeights } from "./structure.ts";
export { verify } from "./verify.ts";
export { type WhatIf, type WhatIfQuestion, whatIf } from "./what-if.ts";
