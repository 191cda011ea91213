// The examples. Each is an ordinary problem document, whose description says what to notice.

import { toEditable } from "../../library/editing/document.ts";
import type { Shared } from "../../library/formats/link.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { Question } from "./exploring.ts";
import blossoms from "./gallery/blossoms.json" with { type: "json" };
import factors from "./gallery/factors.json" with { type: "json" };
import joins from "./gallery/joins.json" with { type: "json" };
import methods from "./gallery/methods.json" with { type: "json" };
import models from "./gallery/models.json" with { type: "json" };
import obstacles from "./gallery/obstacles.json" with { type: "json" };
import textbook from "./gallery/textbook.json" with { type: "json" };
import tours from "./gallery/tours.json" with { type: "json" };
import uses from "./gallery/uses.json" with { type: "json" };
import type { Model } from "./panels.ts";

export interface Example {
  id: string;
  /** Its line in the gallery. The document's description is the longer note, which shows once it is open. */
  line: string;
  document: ProblemDocument;
  /** Opens in the player, at this place. */
  steps?: Omit<Shared, "document">;
  /** Opens on this question, with this edge selected. */
  explore?: Question;
  edge?: number;
  /** Opens on this side of the Model tab. */
  model?: Model;
}

/** By topic. */
export const GALLERY = {
  Blossoms: blossoms,
  "Textbook methods": textbook,
  "Real uses": uses,
  "Factors, paths, flows": factors,
  "T-joins": joins,
  Tours: tours,
  "No answer": obstacles,
  "Programs, reductions": models,
  "Other methods": methods,
} as unknown as Record<string, Example[]>;

/** A first visit opens on the first. */
export const EXAMPLES: Example[] = Object.values(GALLERY).flat();

/** The example that a document started as. */
export function exampleOf({ description }: ProblemDocument): Example | undefined {
  return EXAMPLES.find(({ document }) => document.description === description);
}

/** The edges from which an example's steps start, while it is still that example. */
export function startOf(document: EditorDocument): number[] | undefined {
  return isAlteredExample(document) ? undefined : exampleOf(document)?.steps?.initial;
}

/** Whether a document carries an example's description but no longer its problem, so that the words may be untrue. */
export function isAlteredExample(document: EditorDocument): boolean {
  const example = exampleOf(document);
  if (!example) return false;
  const gist = ({ graph, problem, method }: EditorDocument) =>
    JSON.stringify([graph.nodes.map((node) => ({ ...node, x: 0, y: 0 })), graph.edges, problem, method]);
  return gist(document) !== gist(toEditable(example.document));
}
