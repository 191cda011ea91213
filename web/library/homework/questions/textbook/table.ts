// A question's graph as the table of an assignment, drawn as the player draws it, and the check of its potentials.

import { cached } from "../../../base/collections.ts";
import type { Rational } from "../../../base/rational.ts";
import { figureOf } from "../../../kinds/drawing.ts";
import { Board } from "../../../methods/hungarian/states.ts";
import type { ProblemStatement } from "../../../model/schema.ts";
import type { Question } from "../../question.ts";
import type { Ask } from "../../sheet.ts";
import { type Misfit, matchingsOf } from "../type.ts";
import { bipartiteOf } from "./bipartite.ts";

export const boardOf = cached((question: Question) => {
  const { rows, columns } = bipartiteOf(question);
  const { shown: document, terms } = question;
  return new Board(
    { method: "hungarian", goal: "perfect", rows, columns, transposed: false, events: [] },
    { document, figure: figureOf(document), terms },
  );
});

/** The reduced cost of each edge. */
export function reducedCosts(question: Question, potentials: Rational[]): Rational[] {
  const state = { potentials, resting: new Set<number>() };
  return Array.from(question.model.source, (_, e) => boardOf(question).reducedCost(state, e));
}

export const dualOf = ({ model }: Question, potentials: Rational[]) => ({
  type: "dual",
  nodeDuals: potentials.map((dual, v) => ({ node: model.ids[v], dual: String(dual) })),
  blossoms: [],
});

export const needsWeights = (problem: ProblemStatement, ask: Ask): Misfit | undefined =>
  matchingsOf(problem)?.weighted
    ? undefined
    : { path: "exercise.ask", message: `The question "${ask}" needs a matching problem with weights.` };
