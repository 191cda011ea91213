// Solutions and values as answers, for the kinds whose solution says how often each edge is used.

import { Rational } from "../../base/rational.ts";
import { type Answer, countsOf, usesOf } from "../../model/answer.ts";
import type { Answering, Asked } from "../../model/asking.ts";
import { edgesField, type Group } from "../../model/fields.ts";
import {
  claimsNone,
  correct,
  type Given,
  type Grade,
  incorrect,
  readNumber,
  suboptimal,
} from "../../model/grading.ts";
import type { Result, Worth } from "../../model/result.ts";
import type { Model } from "../../model/solving.ts";
import { readCounts } from "../../model/untrusted.ts";
import { type Swap, smallSwap, type TrailRules } from "./swap.ts";

export interface Counting {
  /** What a solution is called. */
  noun: string;
  /** Whether an edge with room for it can be used more than once. */
  repeats: boolean;
  /** Positive if `a` is the better solution. */
  compare(model: Model, a: Partial<Worth>, b: Partial<Worth>): number;
  /** Such as "weight 7". */
  describe(model: Model, worth: Partial<Worth>): string;
  trails(model: Model): TrailRules;
  /** Where no solution is optimal: what improves any of them. */
  endless?(best: Result): Swap | undefined;
}

export const compareValues = (a: Partial<Worth>, b: Partial<Worth>) =>
  Rational.of(a.exactValue ?? 0).compare(Rational.of(b.exactValue ?? 0));

const WHY_NONE: Partial<Record<Result["status"], string>> = {
  infeasible: "No solution obeys all the rules.",
  unbounded: "Every flow can be improved, so none is optimal.",
};

/** Grades the claim that there is no optimal solution. */
async function gradeNone(question: Asked): Promise<Grade> {
  const why = WHY_NONE[(await question.optimum()).status];
  return why ? correct(why) : incorrect("solution-exists", "There is a solution. Keep looking.");
}

async function gradeCounts(kind: Counting, question: Asked, given: Given): Promise<Grade> {
  if (claimsNone(given, "edges")) return gradeNone(question);
  const { model } = question;
  const counts = readCounts(given.edges, "answer.edges", model.source.length);
  const own = await question.check(counts);
  if (own.reason) {
    const { code, message, witness } = own.reason;
    return { verdict: "infeasible", score: 0, feedback: message, witness, reason: code };
  }
  const best = await question.optimum();
  const yours = `Your ${kind.noun} has ${kind.describe(model, own)}`;
  let witness = kind.endless?.(best);
  if (!witness && kind.compare(model, own, best) >= 0) return correct(`${yours}, which is optimal.`);
  const isBetter = async (changed: Float64Array) => {
    const other = await question.check(changed);
    return !other.reason && kind.compare(model, other, own) > 0;
  };
  const optimum = readCounts(best.edges, "edges", counts.length);
  witness ??= await smallSwap(model, kind.trails(model), counts, optimum, isBetter);
  return suboptimal(question.credit.suboptimal, `${yours}, and a better one exists.`, witness);
}

/** The one field of an answer that is a list of edges. */
export const edgesGroup = (label: string, answer: Answer, repeats = false): Group => ({
  help: repeats ? "Pick an edge again to use it once more, or type its count after a star." : undefined,
  fields: [edgesField("edges", label, answer.edges, (edges) => ({ ...answer, edges }), repeats)],
});

export const countsAnswer = (kind: Counting): Answering => ({
  blank: () => ({ edges: [] }),
  fields: ({ model }, answer) =>
    edgesGroup("Chosen edges", answer, kind.repeats && model.capacity.some((most) => most > 1)),
  grade: (question, given) => gradeCounts(kind, question, given),
  async solve(question) {
    const { status, edges } = await question.optimum();
    return status === "optimal" ? { edges: usesOf(countsOf(edges)) } : { infeasible: true };
  },
});

export const valueAnswer: Answering = {
  blank: () => ({ value: "" }),
  fields({ kind, problem }, { value = "" }) {
    const label = `Optimal ${kind.quantity(problem)}`;
    return { fields: [{ kind: "number", key: "value", label, value, with: (text) => ({ value: text }) }] };
  },
  /** It never says "too high" or "too low", or checking again and again would find the value. */
  async grade(question, given) {
    if (claimsNone(given, "value")) return gradeNone(question);
    const value = readNumber(given.value, "The value");
    const best = await question.optimum();
    return best.status === "optimal" && value.compare(Rational.of(best.exactValue ?? 0)) === 0
      ? correct(`The optimal value is ${best.exactValue}.`)
      : incorrect("wrong-value", `${value} is not the optimal value.`);
  },
  async solve(question) {
    const { status, exactValue } = await question.optimum();
    return status === "optimal" ? { value: exactValue } : { infeasible: true };
  },
};
