// A drawing of many points lists only the edges that its answers have used. The rest are implied.
import { sameProblem } from "../../library/editing/document.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { SolveOptions } from "../../library/model/result.ts";
import { type AllPairs, type Drawn, onListedEdges, solveAllPairs } from "../../library/solver/drawn.ts";

/** So that neither listing the edges of an answer, nor watching its steps, solves all pairs again. */
let latest: AllPairs<EditorDocument> | undefined;

/** `amend` is given the document with the edges that the answer needs, if it lacks some. */
export async function solvePoints(
  document: EditorDocument,
  options: SolveOptions,
  amend: (listed: EditorDocument) => void,
): Promise<Drawn<EditorDocument>> {
  const all =
    latest && sameProblem(latest.document, document)
      ? { ...latest, document }
      : await solveAllPairs(document, options);
  latest = all;
  if (all.document !== document) amend(all.document);
  return onListedEdges(all, options);
}
