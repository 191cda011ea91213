// What each kind of problem supplies so that it and its answers can be drawn and named. Every figure loads this.

import type { Certificate } from "./certificate.ts";
import type { DocumentFigure } from "./figure.ts";
import type { FigureEdge, FigureNode, Frame, Marks, Region } from "./frame.ts";
import type { EdgeObject, Kind, NodeId, NodeObject, ProblemDocument, Statement } from "./schema.ts";
import type { Subject } from "./step.ts";

export interface Summary {
  /** What the headline is: "Weight". Absent if the headline speaks for itself. */
  name?: string;
  headline: string;
  sentence: string;
}

export interface Use {
  index: number;
  count: number;
}

/** What a certificate adds to the drawing of the answer. `choose` draws other edges as the chosen ones. */
export type CertificateMarks<C> = (
  certificate: C,
  subject: Subject,
  choose: (uses: readonly (number | Use)[]) => Frame,
) => Marks;

/** `terminals` to `title` are also given documents that the solver would refuse, so that the fault can be shown. */
export interface KindDrawing<K extends Kind = Kind> {
  /** The fields of the statement that name a node, which is then ringed and noted as such. */
  terminals?: string[];
  /** What the statement says of whole lists of nodes. */
  nodeFacts?(problem: Statement<K>): [NodeId[], Pick<FigureNode, "terminal" | "note">][];
  nodeNote?(node: NodeObject): string | undefined;
  /** `weight` is the edge's as text, or empty if weights are not shown. */
  edge(edge: EdgeObject, weight: string, problem: Statement<K>): Pick<FigureEdge, "label" | "ends">;
  /** The outlines that belong to the problem itself. */
  regions?(problem: Statement<K>, figure: DocumentFigure): Region[];
  /** Such as "Minimum-weight triangle-free 2-factor". */
  title(problem: Statement<K>, document: ProblemDocument, figure: DocumentFigure): string;
  /** For a kind whose edges carry amounts: the label of an edge that carries this much, and the name of their list. */
  carrying?: {
    label(edge: EdgeObject, count: number, problem: Statement<K>): string;
    list: string;
    legend: string;
  };
  summary(subject: Subject, problem: Statement<K>): Summary;
  certificates: { [C in Certificate as C["type"]]?: CertificateMarks<C> };
}
