// A round of a linear program, as a picture and in words.
import { Rational } from "../base/rational.ts";
import { counted, shown } from "../base/words.ts";
import { solutionFrame } from "../kinds/drawing.ts";
import { nodeNames } from "../model/figure.ts";
import type { EdgeMark, Frame } from "../model/frame.ts";
import { PROGRAM_LIMITS } from "../model/program.ts";
import type { Step } from "../model/step.ts";
import { isWhole, type Rounds, sumAt } from "./rounds.ts";

/** A value of a variable, as a fraction and never as a decimal. */
export function fractionText(value: Rational): string {
  if (isWhole(value)) return shown(value);
  const text = `${value.numerator}/${value.denominator}`.replace("-", "−");
  return text === "1/2" ? "½" : text;
}

function frameOf({ subject: { document, figure }, program, rounds, cuts }: Rounds, index: number): Frame {
  const uses = figure.edges.map(() => Rational.ZERO);
  rounds[index].point.forEach((x, j) => {
    const { edge } = program.variables[j];
    if (edge !== undefined) uses[edge] = uses[edge].plus(x);
  });
  const counts = uses.map((x, e) => ({ index: e, count: isWhole(x) ? Number(x.numerator) : 0 }));
  const frame = solutionFrame(document, counts);
  const edges = uses.map((x, e): EdgeMark | undefined =>
    isWhole(x)
      ? frame.edges?.[e]
      : { fraction: Math.min(0.9, Number(x.numerator) / Number(x.denominator)), value: fractionText(x) },
  );
  const cut = cuts[index];
  const regions = cut
    ? [{ key: `cut${index}`, kind: cut.forbidden ? "forbidden" : "cut", nodes: cut.nodes } as const]
    : [];
  return { edges, regions };
}

function ending({ program, rounds, unsettled, subject }: Rounds): string {
  const { verdict, value, point } = rounds[rounds.length - 1];
  if (!unsettled) {
    if (verdict !== "optimal")
      return verdict === "infeasible" ? "So the problem has no solution." : "Nor has the problem.";
    return `Every variable is whole${program.forbidden ? " and nothing forbidden is chosen" : ""}, so this is a best solution.`;
  }
  const { optimum } = program;
  const truth = !optimum
    ? subject.result.status === "infeasible"
      ? " The problem itself has no solution."
      : ""
    : optimum.compare(value) === 0
      ? " A whole solution of the same value exists."
      : ` The value is only a bound: the best whole solution has ${shown(optimum)}.`;
  if (unsettled === "too-many")
    return `${point.every(isWhole) ? "It still holds a forbidden subgraph" : "It is still not whole"}, and no more than ${PROGRAM_LIMITS.cuts} constraints are added.${truth}`;
  return `It is not whole, yet it breaks no constraint of an odd set or of a forbidden subgraph. With forbidden subgraphs these constraints do not always suffice.${truth}`;
}

export function roundStep(all: Rounds, index: number): Step {
  const { program, rounds, cuts, subject } = all;
  const { verdict, value, point } = rounds[index];
  const given =
    index > 0
      ? `With ${counted(index, "constraint")} added`
      : `With the ${program.start} ${program.others.length > 0 ? "and the number of edges" : "alone"}`;
  const outcome = {
    optimal: `the optimum is ${shown(value)}`,
    infeasible: "no point is feasible",
    unbounded: "the objective has no bound",
  }[verdict];
  const cut = cuts[index];
  const limit =
    cut && (cut.high < Infinity ? `at most ${cut.high}` : `at least ${cut.low}`).replace("-", "−");
  const next = cut
    ? `The point drawn breaks the constraint of the ${cut.subject} ${cut.forbidden ? "on" : "of"} ${nodeNames(subject.figure, cut.nodes)}: a sum that must be ${limit} is ${fractionText(sumAt(cut, point))}.`
    : ending(all);
  return {
    frame: frameOf(all, index),
    title: `Round ${index + 1}`,
    sentence: `${given}, ${outcome}. ${next}`,
  };
}
