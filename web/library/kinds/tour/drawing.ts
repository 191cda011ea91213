// How a tour problem is drawn and named.

import { Rational } from "../../base/rational.ts";
import { counted, shown, signed } from "../../base/words.ts";
import type { KindDrawing, Summary } from "../../model/drawing.ts";
import { weightLabel } from "../../model/figure.ts";
import type { Statement } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";
import { obstacleInWords } from "./obstacle.ts";

const bestOf = ({ objective }: Statement<"tour">) => (objective === "max-weight" ? "Longest" : "Shortest");

function summary(subject: Subject, problem: Statement<"tour">): Summary {
  const { status, exactValue, exactBound = "0", size = 0 } = subject.result;
  if (status === "infeasible") {
    const sentence = obstacleInWords(subject) ?? "No cycle passes through every node exactly once.";
    return { headline: "No tour", sentence };
  }
  const longest = problem.objective === "max-weight";
  const bound = `No tour is ${longest ? "longer" : "shorter"} than ${signed(exactBound)}`;
  if (exactValue === undefined)
    return { headline: "Stopped", sentence: `The search stopped before it found a tour. ${bound}.` };
  const headline = signed(exactValue);
  if (status === "optimal") {
    const sentence = `A ${bestOf(problem).toLowerCase()} tour through all ${counted(size, "node")} has length ${headline}.`;
    return { name: "Length", headline, sentence };
  }
  const gap = shown(Rational.of(exactValue).minus(Rational.of(exactBound)), longest ? -1 : 1);
  const sentence = `The search stopped before it was done. ${bound}, so this one is within ${gap} of the best.`;
  return { name: "Length so far", headline, sentence };
}

export const drawing: KindDrawing<"tour"> = {
  edge: ({ capacity }, weight) => ({ label: weightLabel(weight, capacity === 0 ? 0 : 1) }),
  title: (problem) => `${bestOf(problem)} tour`,
  summary,
  certificates: {},
};
