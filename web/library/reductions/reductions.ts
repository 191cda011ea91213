// The reductions that can be drawn beside a problem, each with the problem's solution carried over.
import { BlossomLabError } from "../base/error.ts";
import { tooLarge } from "../base/wording.ts";
import { DETAILED } from "../drawing/pane.ts";
import { solutionFrame } from "../kinds/drawing.ts";
import { forbidsAnything } from "../kinds/subgraph/forbid.ts";
import type { Result } from "../model/result.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Step } from "../model/step.ts";
import { subjectOf } from "../replay/answer.ts";
import { asFlow } from "./as-flow.ts";
import type { Reduction } from "./reduction.ts";
import { tutteGadget } from "./tutte-gadget.ts";

export const REDUCTIONS = { flow: asFlow, gadget: tutteGadget } satisfies Record<string, Reduction>;
export type ReductionName = keyof typeof REDUCTIONS;
export const REDUCTION_NAMES = Object.keys(REDUCTIONS) as ReductionName[];

const refusal = (message: string) =>
  new BlossomLabError("method-not-applicable", message, { path: "problem" });

/** The flow for a bipartite matching, and otherwise the gadget. */
export function usualReduction(document: ProblemDocument, result: Result): ReductionName {
  const subject = subjectOf(document, result);
  return subject.terms.high.every((high) => high <= 1) && !asFlow.obstacle(subject) ? "flow" : "gadget";
}

/** Throws a BlossomLabError that says why, if the reduction does not apply or is too large to draw. */
export function reductionStep(document: ProblemDocument, result: Result, name: ReductionName): Step {
  const subject = subjectOf(document, result);
  const reduction = REDUCTIONS[name];
  const { core } = subject.terms.model;
  if (core.type !== "subgraph") throw refusal("These reductions are for matchings and factors.");
  if (forbidsAnything(core.forbid))
    throw refusal("These reductions do not keep forbidden subgraphs out. Forbid nothing to see them.");
  const obstacle = reduction.obstacle(subject);
  if (obstacle) throw refusal(obstacle);
  const size = reduction.size(subject);
  for (const what of ["nodes", "edges"] as const) {
    const [count, most] = [size[what], DETAILED[what]].map((number) => number.toLocaleString("en-US"));
    if (size[what] > DETAILED[what])
      throw tooLarge(
        "graph",
        `The reduced graph would have ${count} ${what}, and at most ${most} are drawn. Try a smaller graph.`,
      );
  }
  const counts = subject.figure.edges.map(() => 0);
  const solved = result.status !== "infeasible";
  if (solved) for (const { index, count } of result.edges) counts[index] = count;
  const { sentence, ...derived } = reduction.build(subject, counts);
  const frame = { ...solutionFrame(document, solved ? result.edges : []), derived };
  return { frame, title: reduction.title, sentence };
}
