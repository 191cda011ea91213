// A sheet that asks each question of each kind of problem that it suits, and right answers to any variant of it.
import { modelAnswer } from "../../../web/library/homework/key.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import { asksFor, QUESTIONS } from "../../../web/library/homework/questions/index.ts";
import { idOf, type Settings, type Sheet } from "../../../web/library/homework/sheet.ts";
import type { ProblemStatement } from "../../../web/library/model/schema.ts";

const PLACES = { a: [0, 0], b: [0, 160], c: [120, 80], d: [260, 80], e: [380, 0], f: [380, 160] };
const edgesOf = (text: string) =>
  text.split(" ").map(([source, target, weight]) => ({ source, target, weight: Number(weight) }));
const graph = {
  nodes: Object.entries(PLACES).map(([id, [x, y]]) => ({ id, x, y })),
  edges: edgesOf("ab5 bc6 ac6 cd2 de6 ef5 df6 ae3 bf3"),
};

const PROBLEMS: ProblemStatement[] = [
  { kind: "matching" },
  { kind: "matching", objective: "max-cardinality" },
  { kind: "factor", degree: 2 },
  { kind: "shortest-paths", source: "a" },
  { kind: "flow", source: "a", sink: "f" },
];

/** For the questions that need two sides. */
const bipartite = { ...graph, edges: edgesOf("ac6 bc6 cd2 de6 df6 ae3 bf3") };

export function everyQuestion(settings: Partial<Settings> = {}): Sheet {
  const exercises = PROBLEMS.flatMap((problem) =>
    asksFor({ graph, problem }).map((ask) => {
      const { givesMatching, unfitGraph } = QUESTIONS[ask];
      const matching = givesMatching?.(problem) ? [1, 4] : undefined;
      return { graph: unfitGraph ? bipartite : graph, problem, exercise: { ask, matching, ...settings } };
    }),
  );
  return { title: "Every question", seed: 7, exercises };
}

export async function rightAnswers(sheet: Sheet) {
  const answers = await Promise.all(new Assigner(sheet).questionsFor("").map(modelAnswer));
  return Object.fromEntries(answers.map((answer, i) => [idOf(sheet.exercises[i], i), answer]));
}
