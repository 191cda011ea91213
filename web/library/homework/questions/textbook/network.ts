// A question's graph as a directed network.

import { cached } from "../../../base/collections.ts";
import { figureOf } from "../../../kinds/drawing.ts";
import { FlowNetwork } from "../../../kinds/flow/network.ts";
import type { ProblemStatement } from "../../../model/schema.ts";
import type { Question } from "../../question.ts";
import type { Ask } from "../../sheet.ts";
import type { Misfit } from "../type.ts";

export const networkOf = cached(
  ({ shown: document, terms }: Question) => new FlowNetwork({ document, figure: figureOf(document), terms }),
);

/** By edge: the node that it leaves, and the one that it enters. */
export const arcsOf = cached((question: Question) =>
  networkOf(question).ends.map(([a, b]) =>
    a.enters ? { tail: b.node, head: a.node } : { tail: a.node, head: b.node },
  ),
);

export const needsMaximumFlow = (problem: ProblemStatement, ask: Ask): Misfit | undefined =>
  problem.kind === "flow" && problem.objective !== "min-cost-max-flow"
    ? undefined
    : { path: "exercise.ask", message: `The question "${ask}" needs a maximum flow problem, without costs.` };

export function needsDirections(question: Question): string | undefined {
  const e = networkOf(question).ends.findIndex(([a, b]) => a.enters === b.enters);
  return e < 0
    ? undefined
    : `This question needs a direction on every edge, but ${question.edgeName(e)} is bidirected.`;
}
