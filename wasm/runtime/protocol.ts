// What crosses into the core and back. These mirror the `fields` of the structs in core/model:
//   int32, Count, double, enum → number      vector<int32> → Int32Array      optional → may be undefined
//   Integer, Weight → Integer                vector<Count>, vector<double> → Float64Array (kUnbounded is Infinity)
//   vector<Integer>, vector<Weight> → Integers        other vectors → arrays        variant → an object with `type`
import type {
  CERTIFICATE_TYPES,
  CHOICES,
  FLAWS,
  PROBLEM_TYPES,
  PURPOSES,
  REFUSALS,
  RUN_TYPES,
} from "./names.ts";

export type CoreReason = (typeof FLAWS | typeof REFUSALS | typeof CHOICES)[number];
export type CertificateType = (typeof CERTIFICATE_TYPES)[number];
export type RunType = (typeof RUN_TYPES)[number];
export type Purpose = (typeof PURPOSES)[number];

/** A number while it is a safe integer. */
export type Integer = number | bigint;
export type Integers = Float64Array | bigint[];

/** Weights that the core turns into integers itself: each double's shortest decimal, times `sense`. */
export interface Decimals {
  doubles: Float64Array;
  /** The core counts in units of 10^exponent. Absent if the doubles are safe integers already. */
  exponent?: number;
  sense: 1 | -1;
}

export interface CoreGraph<Weights = Integers> {
  nodeCount: number;
  source: Int32Array;
  target: Int32Array;
  weight: Weights;
  capacity: Float64Array;
}

export interface CoreFactorProblem<Weights = Integers> {
  graph: CoreGraph<Weights>;
  low: Float64Array;
  high: Float64Array;
}

export interface CoreForbidden {
  allTriangles: boolean;
  triangles: Int32Array;
  allSquares: boolean;
  bicliques: number;
  squares: Int32Array;
  cycles: number;
}

type ProblemShape =
  | {
      type: "subgraph";
      factor: CoreFactorProblem<Integers | Decimals>;
      cardinality: boolean;
      sizeFirst: boolean;
      forbid: CoreForbidden;
    }
  | { type: "tour"; graph: CoreGraph }
  | { type: "paths"; graph: CoreGraph; source: number; targets: Int32Array }
  | { type: "join"; graph: CoreGraph; terminals: Int32Array; boundary: Int32Array; postman: boolean }
  | {
      type: "flow";
      graph: CoreGraph;
      lower: Float64Array;
      entering: Int32Array;
      firstCost: Int32Array;
      costs: Integers;
      nodeCapacity: Float64Array;
      source: number;
      sink: number;
      minCost: boolean;
    };

/** The shapes, if there is exactly one for each kind of problem that the core has. */
type OnePerKind<Shapes extends { type: ProblemType }, _Covered extends Shapes["type"]> = Shapes;
type ProblemType = (typeof PROBLEM_TYPES)[number];
export type CoreProblem = OnePerKind<ProblemShape, ProblemType>;

export interface CoreRemark {
  reason: CoreReason;
  nodes: Int32Array;
  edges: Int32Array;
  numbers: Integers;
}

export interface CoreListing {
  blossom: Int32Array;
  item: Int32Array;
}

export interface CoreDual {
  scale: Integer;
  y: Integers;
  z: Integers;
  parent: Int32Array;
  nodes: CoreListing;
  edges: CoreListing;
  lowNodes: CoreListing;
}

export interface CoreOrigin {
  purpose: Purpose;
  nodes: Int32Array;
  edges: Int32Array;
}

/** A certificate or a run; the codec that its `type` names knows the rest. */
export interface Tagged<Type = CertificateType> {
  type: Type;
}

export interface CoreDistances {
  node: Int32Array;
  distance: Integers;
  target: Int32Array;
  firstEdge: Int32Array;
  edges: Int32Array;
}

export interface CoreAnswer {
  status: number;
  counts?: Float64Array;
  certificate: Tagged;
  bound?: Integer;
  distances?: CoreDistances;
  cycle?: Int32Array;
  walk?: Int32Array;
}

export interface CoreTotals {
  weight: Integer;
  size: Integer;
  amount: Integer;
}

export interface CoreVerdict {
  flaw?: CoreRemark;
  totals?: CoreTotals;
}

export interface CoreProgress {
  stage: string;
  done: number;
  total: number;
  best?: Float64Array;
  bound?: Integer;
}

export interface Settings {
  method: number;
  trace: boolean;
  seed: number;
  initial?: Float64Array;
  timeLimit?: number;
  /** For a graph that was given as a matrix. */
  rowCount?: number;
}

/** Each operation of the core, with what it takes and what it gives. */
export interface Operations {
  solve: {
    request: Settings & { problem: CoreProblem };
    reply: {
      outcome: { answer: CoreAnswer; method: number; why: CoreRemark; startedFrom?: number };
      totals?: CoreTotals;
      trace?: Tagged<RunType>[];
    };
  };
  /** Runs a method alone, for the benchmark, and gives the milliseconds that it took. */
  time: { request: Settings & { problem: CoreProblem; clock?: () => number }; reply: number };
  perturb: {
    request: Settings & { problem: CoreFactorProblem<Integers | Decimals> };
    reply: { optimum?: Integer; lowered: (Integer | undefined)[]; raised: (Integer | undefined)[] };
  };
  verify: { request: { problem: CoreProblem; answer: CoreAnswer }; reply: CoreVerdict };
  checkSolution: { request: { problem: CoreProblem; counts: Float64Array }; reply: CoreVerdict };
  planarLayout: { request: CoreGraph; reply: { x: Int32Array; y: Int32Array } | undefined };
}

export type Operation = keyof Operations;

export interface CoreRefusal {
  /** Indexes REFUSAL_CODES. */
  code: number;
  remark: CoreRemark;
  /** For the reason "bug". */
  detail: string;
}

export type Reply<O extends Operation> =
  | { value: Operations[O]["reply"] }
  | { refusal: CoreRefusal }
  | { failure: "out-of-memory" | "internal" | "solver-unavailable" | "cancelled"; detail: string };

export interface CallOptions {
  signal?: AbortSignal;
  onProgress?: (progress: CoreProgress) => void;
}

/**
 * What `#runtime` exports: runs an operation wherever the platform keeps the core. It never rejects, and
 * leaves the request's arrays usable.
 */
export type Call = <O extends Operation>(
  operation: O,
  request: Operations[O]["request"],
  options?: CallOptions,
) => Promise<Reply<O>>;

/** What `loadCallNow` of `#runtime` gives: the same in the calling thread, without waiting. It never throws. */
export type CallNow = <O extends Operation>(
  operation: O,
  request: Operations[O]["request"],
  onProgress?: CallOptions["onProgress"],
) => Reply<O>;
