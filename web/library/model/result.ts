import type { STATUSES } from "../../../wasm/runtime/names.ts";
import type { Witness } from "../base/error.ts";
import type { Certificate } from "./certificate.ts";
import type { Exact } from "./duals.ts";
import type { AutomaticMethod, Method, NodeId } from "./schema.ts";
import type { Trace } from "./trace.ts";

export type Status = (typeof STATUSES)[number];

export interface Warning {
  code: string;
  message: string;
  path: string;
  /** The fields of the problem that the message suggests. */
  fields?: string[];
}

export interface UsedEdge {
  index: number;
  source: NodeId;
  target: NodeId;
  count: number;
}

export interface Path {
  target: NodeId;
  distance: number;
  exactDistance: Exact;
  /** Edge indices in order from the source, for the problem's `targets`. */
  edges?: number[];
}

export interface Result {
  version: 1;
  status: Status;
  method: Exclude<Method, "auto"> | AutomaticMethod;
  /** Why that method ran, as a sentence. */
  methodReason: string;
  /** Set if the blossom search began from the relaxation that network simplex solved, and not from scratch. */
  startedFrom?: "network-simplex" | "cost-scaling";
  /** The nearest double to `exactValue`. Both are absent when there is no solution, and for shortest paths. */
  value?: number;
  exactValue?: Exact;
  size?: number;
  /** Empty when there is no solution. */
  edges: UsedEdge[];
  flow?: number;
  paths?: Path[];
  cycle?: number[];
  /** For a postman or a tour: edge indices in the order of one closed walk. */
  walk?: number[];
  /** For `stopped`: no solution is better than this. */
  bound?: number;
  exactBound?: Exact;
  /** @deprecated Never set: no weight is rounded. */
  errorBound?: Exact;
  certificate: Certificate;
  verified: boolean;
  warnings: Warning[];
  trace?: Trace;
}

export interface Progress {
  stage: string;
  done: number;
  /** Absent when it is not known. */
  total?: number;
  /** The best solution so far, and a bound, from a search. */
  best?: { exactValue: Exact; edges: UsedEdge[] };
  exactBound?: Exact;
}

export interface SolveOptions {
  /** Record the run as `result.trace`. */
  trace?: boolean;
  /** A solution to start from: edge indices, one for each use, or an earlier result. */
  initial?: readonly number[] | { edges: readonly (number | { index: number; count: number })[] };
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

/** Why a result was rejected. */
export interface Reason {
  code: string;
  message: string;
  witness?: Witness;
}

export interface Verdict {
  valid: boolean;
  reasons: Reason[];
}

/** What a solution is worth. */
export interface Worth {
  value: number;
  exactValue: Exact;
  size: number;
  flow?: number;
}
