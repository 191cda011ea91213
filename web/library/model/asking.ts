// What each kind of problem supplies so that it can be set as homework.

import type { GenericSchema } from "valibot";
import type { Answer, Shapes, StudentProof, Uses } from "./answer.ts";
import type { Group, Patch } from "./fields.ts";
import type { DocumentFigure } from "./figure.ts";
import type { NodeMark, Region } from "./frame.ts";
import type { Given, Grade } from "./grading.ts";
import type { Reason, Result, Worth } from "./result.ts";
import type { EdgeObject, Kind, NodeId, ProblemDocument, ProblemStatement, Statement } from "./schema.ts";
import type { Model, Sentences } from "./solving.ts";
import type { Terms } from "./terms.ts";

/** The kinds of partial credit that a teacher can set. */
export type Credit = "suboptimal" | "solution" | "progress";

/** The problem as one student meets it, with the solver and the verifier at hand. */
export interface Asked<K extends Kind = Kind> {
  document: ProblemDocument;
  problem: ProblemStatement & { kind: K };
  kind: KindAsking;
  model: Model;
  terms: Terms;
  credit: Record<Credit, number>;
  /** What the drawing calls each node. */
  names: string[];
  nameOf(id: NodeId): string;
  edgeName(e: number): string;
  /** Lists as students type them. */
  notation: { writeNodes(ids?: NodeId[]): string; writeEdges(uses?: Uses): string };
  optimum(): Promise<Result>;
  /** What the verifier makes of some edge counts. */
  check(counts: Float64Array): Promise<{ reason?: Reason } & Partial<Worth>>;
  /** The first fault that the verifier finds in a result. */
  faultIn(result: unknown, sentences?: Sentences): Promise<Reason | undefined>;
  /** Another problem, which helps to judge this one. */
  about(document: ProblemDocument): Asked;
}

/** One way to answer: its fields, its grader, and a right answer for the teacher's key. */
export interface Answering<Q = Asked> {
  /** The answer with nothing filled in. That can be right, as the empty matching can. */
  blank(question: Q): Answer;
  fields(question: Q, answer: Answer): Group;
  /** Throws `Malformed`. With `proving`, a proof is asked for too, which the feedback must not give away. */
  grade(question: Q, given: Given, proving?: boolean): Promise<Grade>;
  solve(question: Q): Promise<Answer>;
}

/** A right answer whose proof is in doubt. */
export interface Claim {
  best: Result;
  /** The student's solution, as it was given. */
  edges: unknown;
  /** Has the verifier check that solution with this certificate. */
  verify(certificate: unknown, sentences?: Sentences): Promise<Reason | undefined>;
}

export type ProofType = StudentProof["type"];

/** One type of proof that a student can fill in. */
export interface ProofForm<T extends ProofType = ProofType, P = Extract<StudentProof, { type: T }>> {
  title: string;
  /** What the fields can hold. */
  shape(shapes: Shapes): GenericSchema<unknown, P>;
  /** Keys that the fields cannot hold. A certificate that has one is shown as text. */
  beyond?: string[];
  empty(question: Asked): P;
  /** `none`: it is to prove "there is none". */
  groups(question: Asked, proof: P, set: Patch<P>, none: boolean): Group[];
  /** Marks nodes in the drawing, and gives the sets to outline and the edges to draw thick. */
  draw?(
    question: Asked,
    proof: P,
    mark: (ids: NodeId[] | undefined, how: NodeMark) => void,
  ): { sets?: Region[]; edges?: Uses };
  /** For the printed key. Without them, it prints the JSON. */
  lines?(question: Asked, proof: P): string[] | undefined;
  /** For a proof that needs translating for the verifier. Nothing in it is trusted. Throws `Malformed`. */
  judge?(question: Asked, proof: Given, claim: Claim): Promise<Reason | undefined>;
}

/** A test that a variant must pass to be handed out. */
export interface Filter<Q = Asked> {
  title: string;
  /** What the teacher can do if it lets no variant pass. */
  advice?: string;
  passes(question: Q): Promise<boolean>;
}

export interface KindAsking<K extends Kind = Kind> {
  /** The statement as students are asked it, if that differs. */
  posed?(problem: Statement<K>): Statement<K>;
  /** Such as "a perfect matching of least weight". */
  goal(question: Asked<K>): string;
  /** What a student must know besides. */
  note?(question: Asked<K>): string | undefined;
  /** What the optimal value is, such as "weight". */
  quantity(problem: Statement<K>): string;
  /** What an edge's label shows, if that is not a weight. */
  edgeHeading?: string;
  /** Whether every graph has an optimum, so that "there is none" is not offered. */
  alwaysSolvable?(problem: Statement<K>): boolean;
  /** For a kind whose solutions are matchings, and which therefore has the questions about a given one. */
  matchings?(problem: Statement<K>): { weighted: boolean; sizeFirst: boolean };

  solution: Answering<Asked<K>>;
  value: Answering<Asked<K>>;
  /** Whether an answer has several parts, each of which earns credit. */
  inParts?(problem: Statement<K>): boolean;
  /** What the key says of the optimum, besides its value. */
  keyLines?(question: Asked<K>, best: Result): string[];

  /** Any certificate without a form of its own is shown in the form `json`. */
  proofs: { json: ProofForm<"json"> } & { [T in ProofType]?: ProofForm<T> };
  /** Those on offer, for a solution or for "there is none". This must depend only on what the student sees. */
  offered(problem: Statement<K>, edges: EdgeObject[], none: boolean): ProofType[];
  /** What to tell the teacher where `json` is on offer, if not the usual. */
  caution?: string;
  /** The solver's proof, in the form that a student would give. */
  byHand?(question: Asked<K>, best: Result): StudentProof | undefined;

  /** The statement with each node and each edge index replaced. Stored sheets rely on it: see generator-1.ts. */
  renamed?(problem: Statement<K>, node: (id: NodeId) => NodeId, edge: (e: number) => number): Statement<K>;
  /** The edges that the statement mentions, which no variant may drop. Stored sheets rely on this too. */
  neededEdges?(problem: Statement<K>, edges: EdgeObject[]): number[];
  /** Whether variants can draw new capacities, and whether they do at first. `refusal` says why they must not. */
  capacities?(problem: Statement<K>): { usual?: boolean; refusal?: string };
  filters?(problem: Statement<K>): Record<string, Filter<Asked<K>>>;
  /** Buttons with which the teacher says what is asked about. Each gives the next statement. */
  choices?(
    problem: Statement<K>,
    figure: DocumentFigure,
  ): { name: string; help: string; options: { label: string; pressed: boolean; problem: Statement<K> }[] };
}
