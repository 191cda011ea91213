// What the coaches share: names for a sentence, and steps for the player.

import { cached } from "../../base/collections.ts";
import { listed } from "../../base/words.ts";
import { answerMarks } from "../../homework/form/answer-marks.ts";
import type { Question } from "../../homework/question.ts";
import { endsOf } from "../../homework/questions/textbook/bipartite.ts";
import { readWalk, type Walk } from "../../kinds/by-hand/trails.ts";
import { solutionFrame } from "../../kinds/drawing.ts";
import { predictionsOf } from "../../methods/predicting.ts";
import { type Answer, countsOf } from "../../model/answer.ts";
import type { Frame } from "../../model/frame.ts";
import type { Prediction } from "../../model/prediction.ts";
import type { Result } from "../../model/result.ts";
import type { Method } from "../../model/schema.ts";
import { chapterOf, type Step } from "../../model/step.ts";
import { subjectOf } from "../../replay/answer.ts";
import { storyOf } from "../../replay/story.ts";
import { solve } from "../../solver/solve.ts";
import type { Worked } from "../topic.ts";

export const sayNodes = ({ names }: Question, nodes: readonly number[]) =>
  listed(nodes.map((v) => names[v]).sort(), Infinity);

export const sayEdges = (question: Question, edges: readonly number[]) =>
  listed(edges.map((e) => question.edgeName(e)).sort(), Infinity);

export const walkOf = (question: Question, edges: number[], shape: "path" | "cycle", start?: number) =>
  readWalk(question, edges, shape, start) as Walk;

export const sayWalk = ({ names }: Question, nodes: readonly number[]) =>
  nodes.map((v) => names[v]).join("–");

/** The sentences that there are, as one text. */
export const sentences = (...all: (string | false | undefined)[]) => all.filter(Boolean).join(" ");

export const chosenEdges = ({ edges }: Answer) => [...countsOf(edges).keys()];

export const chosenNodes = ({ model }: Question, { nodes = [] }: Answer) => nodes.map(model.indexOf);

export function freeNodes({ model }: Question, matching: readonly number[]): number[] {
  const matched = matching.flatMap((e) => endsOf(model, e));
  return [...model.ids.keys()].filter((v) => !matched.includes(v));
}

export function matchingFrame(
  question: Question,
  matching: number[],
): Required<Pick<Frame, "nodes" | "edges">> {
  const free = freeNodes(question, matching);
  return {
    edges: [...(solutionFrame(question.shown, matching).edges ?? [])],
    nodes: question.model.ids.map((_, v) => ({ free: free.includes(v) })),
  };
}

/** A step of a solution by hand, with what the reader is asked before it. */
export interface Move extends Step {
  before?: Prediction;
}

export const byHand = (moves: Move[]): Worked => ({
  chapters: [
    chapterOf(
      "Worked solution",
      [],
      moves.map((move, i) => [i === 0 || i === moves.length - 1 ? "phase" : "event", () => move]),
    ),
  ],
  predictions: new Map(moves.flatMap(({ before }, i) => (before ? [[i, () => before]] : []))),
});

/** The recorded run of a method on the question, from its given matching. A question only ever has one method. */
export const runOf = cached(
  ({ shown, settings }: Question, method: Method): Promise<Result> =>
    solve({ ...shown, method }, { trace: true, initial: settings.matching }),
);

interface Ending {
  /** The title of the step that the run is cut off after. */
  until?: string;
  /** A last step that shows the answer as it is to be given. */
  answer?: Answer;
  sentence?: string;
}

/** The steps of a method, as the playground tells them. */
export async function byMethod(question: Question, method: Method, ending: Ending = {}): Promise<Worked> {
  const { until, answer, sentence = "" } = ending;
  const result = await runOf(question, method);
  const [run] = storyOf(question.shown, result).chapters;
  const length = until
    ? run.details.findIndex((_, i) => run.step(i).title === until) + 1
    : run.details.length;
  const closing = answer && byHand([{ title: "Answer", sentence, frame: answerMarks(question, answer) }]);
  const predictions = [...predictionsOf(subjectOf(question.shown, result))];
  return {
    chapters: [
      { ...run, details: [...run.details.slice(0, length - 1), "phase"] },
      ...(closing?.chapters ?? []),
    ],
    predictions: new Map(predictions.filter(([position]) => position < length)),
  };
}
