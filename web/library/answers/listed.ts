// A result about points may use pairs that its document does not list.
import { readProblem } from "../kinds/solving.ts";
import { edgesOf } from "../model/figure.ts";
import { toUserWeight } from "../model/numbers.ts";
import { pointsOf } from "../model/points.ts";
import type { ProblemDocument } from "../model/schema.ts";
import { withListed } from "../solver/drawn.ts";
import type { Chosen } from "./table.ts";

/** A document that lists every edge of the answer, and the answer in its indices. Mostly these are the ones given. */
export function listedAnswer<Given extends Chosen>(
  document: ProblemDocument,
  given: Given,
): [ProblemDocument, Given | Chosen] {
  if (!pointsOf(document.graph)) return [document, given];
  const model = readProblem(document);
  const listed = edgesOf(document).length;
  const added = new Map<number, number>();
  const moved = (e: number) =>
    e < listed ? e : (added.get(e) ?? (added.set(e, listed + added.size).get(e) as number));
  const chosen: Chosen = {
    status: given.status,
    size: given.size,
    edges: given.edges.map((edge) => ({ ...edge, index: moved(edge.index) })),
    paths: given.paths?.map((path) => ({ ...path, edges: path.edges?.map(moved) })),
    cycle: given.cycle?.map(moved),
    walk: given.walk?.map(moved),
  };
  const weighted = model.kind.usesWeights(document.problem);
  const more = Array.from(added.keys(), (e) => ({
    source: model.ids[model.source[e]],
    target: model.ids[model.target[e]],
    ...(weighted && { weight: toUserWeight(model.weight[e], model) }),
  }));
  return [withListed(document, more), chosen];
}
