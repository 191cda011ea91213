// What each kind of problem supplies so that its answers can be explained. A plain figure loads none of this.

import type { Rational } from "../base/rational.ts";
import type { Certificate } from "./certificate.ts";
import type { BlossomRun } from "./methods/blossom.ts";
import type { Result } from "./result.ts";
import type { EdgeObject, Kind, NodeId, Statement } from "./schema.ts";
import type { Chapter, LeadIn, Proof, Subject } from "./step.ts";

/** How a report for the terminal writes counts and sets of nodes. */
export interface Wording {
  nodes(ids: NodeId[]): string;
}

export interface CertificateReading<C> {
  /** In a few words: "a minimum cut". */
  name(certificate: C, wording: Wording): string;
  proof(certificate: C, subject: Subject): Proof;
}

/** Some units of an edge that each add the same to the answer's value. */
export interface Lot {
  units: number;
  cost: Rational;
}

export type Column = [name: string, cell: (edge: EdgeObject, count: number) => unknown];

/** What a kind can ask about a run of the blossom engine. */
export interface RunView {
  /** The user's nodes in the order in which a search from a probe makes them outer. */
  settled(): number[];
  /** The state after so many events. A blossom lists the nodes that are in no child, and comes after its `parent`. */
  after(events: number): {
    counts: readonly number[];
    blossoms: { id: number; parent?: number; nodes: number[]; z: Rational }[];
  };
}

export interface KindProving<K extends Kind = Kind> {
  certificates: { [C in Certificate as C["type"]]?: CertificateReading<C> };
  /**
   * A run of the blossom engine on a reduced graph, told on the user's own. Without this, the search is shown on the
   * reduced graph.
   */
  chapters?(run: BlossomRun, subject: Subject, view: RunView): Chapter[];
  /** How the certificate is built once the runs are over. */
  finishing?(subject: Subject): LeadIn | undefined;
  /** What an edge's units after the first `from`, up to `to`, add to the value, if that is not their weight. */
  worth?(subject: Subject): { name: string; lots(edge: number, from: number, to: number): Lot[] };
  /** Whether the Gallai–Edmonds decomposition applies, and whether a node's degree can be perturbed. */
  decomposes?: boolean;
  perturbs?(subject: Subject, problem: Statement<K>): boolean;
  /** Whether Christofides' construction can be held against the answer. */
  approximable?(problem: Statement<K>): boolean;
  /** For the terminal: the answer's value, what an infeasible problem lacks, and the columns of the table of edges. */
  value(result: Result, problem: Statement<K>): string;
  lacking?: string;
  columns(problem: Statement<K>, repeats: boolean): (Column | false)[];
}
