// What each kind of problem and each method supplies so that it can be solved and verified.
import type {
  CoreGraph,
  CoreProblem,
  CoreReason,
  CoreTotals,
  Decimals,
  Integer,
  Integers,
  Tagged,
} from "../../../wasm/runtime/protocol.ts";
import type { Certificate } from "./certificate.ts";
import type { GraphColumns } from "./columns.ts";
import type { Run } from "./methods/index.ts";
import type { Warning, Worth } from "./result.ts";
import type { Kind, NodeId, ProblemDocument, Statement } from "./schema.ts";
import type { ScaledWeights } from "./weights.ts";

/** What a kind makes of a graph and a statement. */
export interface Reading {
  core: CoreProblem;
  graph: CoreGraph<Integers | Decimals>;
  /** Absent if weights play no part. */
  weights?: ScaledWeights<unknown>;
  /** -1 if the core maximises the negated weights. */
  sense?: -1;
  degrees?: { low: Float64Array; high: Float64Array };
}

/** One edge, to be used at least once (`in`) or never (`out`). */
export interface Forcing {
  edge: number;
  force: "in" | "out";
}

/** A problem whose solutions, with `fixed` more units on the edge, are those that obey a Forcing. */
export interface Forced {
  problem: CoreProblem;
  fixed: number;
  /** Whether the weights have changed, so that a method's conditions on them may no longer hold. */
  reweighted?: boolean;
}

export interface KindSolving<K extends Kind = Kind> {
  /** The attributes of nodes and edges, besides weights, that count in this kind. */
  nodeFields: string[];
  edgeFields: string[];
  directed?: boolean;
  /** Whether a second edge between the same nodes can change the answer. */
  parallelEdgesMatter?: boolean;
  /** Set if less weight is better although the statement has no objective that says so. */
  minimises?: boolean;
  /** What an optimal result lists. */
  answer: "edges" | "paths";
  /** Whether a solution also has a `walk`. */
  walks?: boolean;
  /** Whether the core is given the graph as it is, to choose a subgraph with degrees between bounds. */
  isSubgraph?: boolean;
  /** Set if the two engines cannot solve it, so that only the methods that name it are offered. */
  needsOwnMethod?: boolean;
  /** Whether a search can start from a given solution. */
  takesInitial?: boolean;
  /** The types of certificate that are this kind's own. */
  certificates: Record<string, CertificateCodec<Certificate> | HandCodec>;
  /** What the verifier can find wrong with them, and with a solution. */
  sentences: Sentences;
  usesWeights(problem: Statement<K>): boolean;
  /** Throws a BlossomLabError that names the place and the cause. */
  read(problem: Statement<K>, columns: GraphColumns): Reading;
  /** For a kind whose value is not just the total weight. */
  worth?(totals: CoreTotals, model: Model): Partial<Worth>;
  /** Warnings about an answer that is right but is unlikely to be what was wanted. */
  advice?(problem: Statement<K>, model: Model, worth?: Worth): Warning[];
  /** For `whatIf`. Gives nothing if no solution can obey. */
  force?(model: Model, forcing: Forcing): Forced | undefined;
}

export interface MethodSolving {
  /** As a menu names it. */
  title: string;
  /** The kinds that it solves, if not all of them. */
  kinds?: Kind[];
  /** The document's settings that it heeds. */
  settings?: ("seed" | "timeLimit")[];
  /** Whether it can start from a given solution. */
  takesInitial?: boolean;
  /** Set for the methods of a first course, which know no blossoms. */
  textbook?: boolean;
  /** Whether it works on a table of rows and columns, on which its answer and its proof are then shown. */
  onTable?: boolean;
  certificates: Record<string, CertificateCodec<Certificate>>;
  sentences: Sentences;
  decodeRun(core: unknown, model: Model): Run;
}

/** A checked problem with its nodes numbered: those listed first, then the rest as edges name them. */
export interface Model {
  document: ProblemDocument;
  kind: KindSolving;
  ids: NodeId[];
  /** The number of a node, or -1. `1` and `"1"` are the same node. */
  indexOf(id: unknown): number;
  source: Int32Array;
  target: Int32Array;
  /**
   * The core counts in units of 10^exponent. `sense` is -1 where the core maximises the negated weights. For
   * objectives that ignore weights, every weight in the core is 1 and the exponent is 0.
   */
  exponent: number;
  sense: 1 | -1;
  /** The weights as the core sees them. Long doubles become big integers only when this is first read. */
  readonly weight: Integers;
  /** `Infinity` for "unbounded". */
  capacity: Float64Array;
  /** Degree bounds; empty for paths and flows. */
  low: Float64Array;
  high: Float64Array;
  warnings: Warning[];
  core: CoreProblem;
}

/** Translates one type of certificate between the core's numbers and the user's ids and decimals. */
export interface CertificateCodec<Public, Core extends Tagged = Tagged> {
  decode(core: Core, model: Model): Public;
  /** Trusts nothing: throws `Malformed` on anything that is not a certificate of this type. */
  encode(given: Record<string, unknown>, model: Model): Core;
  /** For a type that stays a proof when edges that it does not name are removed: the same with other edge indices. */
  renumbered?(certificate: Public, numberOf: (edge: number) => number): Public;
}

/** For a type of certificate that people write and no method gives. */
export type HandCodec = Pick<CertificateCodec<never>, "encode">;

/** The facts of a remark from the core, ready to put into a sentence. */
export interface Facts {
  model: Model;
  /** Node ids, quoted. */
  nodes: string[];
  /** Such as `3 ("a"–"b")`. */
  edges: string[];
  numbers: bigint[];
  /** The name of the blossom with this index. */
  blossom(index: bigint): string;
  /** A weight in the core's units and sense, divided by `scale`, as the user's decimal. */
  weight(value: Integer, scale?: Integer): string;
}

/** Sentences for some of the reasons that the core can give. `path` says where in the document a refusal points. */
export type Sentences = Partial<
  Record<CoreReason, (facts: Facts) => string | { message: string; path: string }>
>;

/** How a page that has names of its own wants the verifier's reasons put. */
export interface Wording {
  node?(v: number): string;
  edge?(e: number): string;
  blossom?(index: bigint): string;
  /** These take the place of the usual ones. */
  sentences?: Sentences;
}
