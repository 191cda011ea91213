// How a matching problem is drawn and named.
import type { KindDrawing } from "../../model/drawing.ts";
import { weightLabel } from "../../model/figure.ts";
import { aimOf, certificates, subgraphSummary } from "../subgraph/drawing.ts";

export const drawing: KindDrawing<"matching"> = {
  edge: ({ capacity }, weight) => ({ label: weightLabel(weight, capacity === 0 ? 0 : 1) }),
  title: (problem) =>
    problem.perfect && problem.objective === "max-cardinality"
      ? "Perfect matching"
      : `${aimOf(problem)}${problem.perfect ? " perfect" : ""} matching`,
  summary: (subject, { perfect, maxCardinalityFirst }) =>
    subgraphSummary(
      subject,
      `${perfect ? "perfect " : ""}matching`,
      "No matching covers every node.",
      maxCardinalityFirst,
    ),
  certificates,
};
