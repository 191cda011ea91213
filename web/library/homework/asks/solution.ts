// "Give an optimal solution" and "give the optimal value", for matchings, factors and flows.

import { gcd, Rational } from "../../base/rational.ts";
import type { Result } from "../../model/result.ts";
import type { Model } from "../../model/solving.ts";
import { readCounts } from "../../model/untrusted.ts";
import { checkSolution } from "../../solver/internal.ts";
import type { Question } from "../question.ts";
import { claimsNone, correct, type Given, type Grade, incorrect, readNumber } from "../verdict.ts";
import { type Swap, smallSwap } from "./swap.ts";

type Worth = Pick<Result, "exactValue" | "size" | "flow">;

/** Positive if `a` is the better solution. */
export function compareWorth({ core, sense }: Model, a: Worth, b: Worth): number {
  const byValue = Rational.of(a.exactValue ?? 0).compare(Rational.of(b.exactValue ?? 0));
  if (core.type === "flow") return core.minCost ? (a.flow ?? 0) - (b.flow ?? 0) || -byValue : byValue;
  const bySize = core.type === "subgraph" && core.sizeFirst ? (a.size ?? 0) - (b.size ?? 0) : 0;
  return bySize || sense * byValue;
}

function describeWorth({ core }: Model, { exactValue, size, flow }: Worth): string {
  if (core.type === "flow")
    return core.minCost ? `amount ${flow} and cost ${exactValue}` : `amount ${exactValue}`;
  if (core.type === "subgraph" && core.cardinality) return `size ${size}`;
  return `${core.type === "subgraph" && core.sizeFirst ? `size ${size} and ` : ""}weight ${exactValue}`;
}

export const nounOf = ({ document }: Model) =>
  document.problem.kind === "factor" ? "subgraph" : document.problem.kind;

const WHY_NONE: Partial<Record<Result["status"], string>> = {
  infeasible: "No solution meets all the constraints.",
  unbounded: "Every flow can be improved, so none is optimal.",
  "negative-cycle": "The source can reach a negative cycle.",
};

/** Grades the claim that there is no optimal solution. */
export async function gradeNone(question: Question): Promise<Grade> {
  const why = WHY_NONE[(await question.optimum()).status];
  return why ? correct(why) : incorrect("solution-exists", "There is a solution. Keep looking.");
}

export async function gradeSolution(question: Question, given: Given): Promise<Grade> {
  if (claimsNone(given, "edges")) return gradeNone(question);
  const { model } = question;
  const counts = readCounts(given.edges, "answer.edges", model.source.length);
  const own = await question.check(counts);
  if (own.reason) {
    const { code, message, witness } = own.reason;
    return { verdict: "infeasible", score: 0, feedback: message, witness, reason: code };
  }
  const best = await question.optimum();
  const yours = `Your ${nounOf(model)} has ${describeWorth(model, own)}`;
  let witness: Swap;
  if (best.certificate.type === "ray") {
    const { direction } = best.certificate;
    const common = Number(direction.reduce((divisor, { count }) => gcd(divisor, BigInt(count)), 0n));
    const add = direction.flatMap(({ index, count }) => new Array<number>(count / common).fill(index));
    witness = { add, remove: [] };
  } else if (compareWorth(model, own, best) >= 0) {
    return correct(`${yours}, which is optimal.`);
  } else {
    witness = await smallSwap(
      model,
      counts,
      readCounts(best.edges, "edges", counts.length),
      async (changed) => {
        const other = await checkSolution(model, changed);
        return !other.reason && compareWorth(model, other, own) > 0;
      },
    );
  }
  const feedback = `${yours}, and a better one exists.`;
  return {
    verdict: "suboptimal",
    score: question.credit.suboptimal,
    feedback,
    witness,
    reason: "not-optimal",
  };
}

/** It never says "too high" or "too low", or checking again and again would find the value. */
export async function gradeValue(question: Question, given: Given): Promise<Grade> {
  if (claimsNone(given, "value")) return gradeNone(question);
  const value = readNumber(given.value, "The value");
  const best = await question.optimum();
  return best.status === "optimal" && value.compare(Rational.of(best.exactValue ?? 0)) === 0
    ? correct(`The optimal value is ${best.exactValue}.`)
    : incorrect("wrong-value", `${value} is not the optimal value.`);
}
