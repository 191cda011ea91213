import { describe, expect, test } from "vitest";
import { readLessons } from "../../../scripts/lessons/lesson.ts";
import { range } from "../../../web/library/base/collections.ts";
import { seededRandom } from "../../../web/library/base/random.ts";
import { distance, segmentDistance } from "../../../web/library/drawing/geometry.ts";
import { blankAnswer } from "../../../web/library/homework/form/fields.ts";
import { hash } from "../../../web/library/homework/generator-1.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { taskOf, typeOf } from "../../../web/library/homework/questions/index.ts";
import { readExercise } from "../../../web/library/homework/read-sheet.ts";
import { showable } from "../../../web/library/homework/showable.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { Answer } from "../../../web/library/model/answer.ts";
import type { Point } from "../../../web/library/model/frame.ts";
import { augmentingPaths, blossomsOf } from "../../../web/library/practice/coaches/augmenting.ts";
import { nextMove } from "../../../web/library/practice/coaches/runs.ts";
import { hallSets, smallestCovers } from "../../../web/library/practice/coaches/sides.ts";
import { solutionsOf } from "../../../web/library/practice/exhaustive.ts";
import { type PracticeQuestion, questionAt } from "../../../web/library/practice/practice.ts";
import { SLUGS } from "../../../web/library/practice/topics/index.ts";
import { Story } from "../../../web/library/replay/story.ts";
import { fixture, subsets } from "../homework/support.ts";
import { everyReply } from "./support.ts";

const SEEDS = range(Number(process.env.PRACTICE_SEEDS ?? 3));
const PLACES = SLUGS.flatMap((topic) => [1, 2, 3].map((level) => ({ topic, level })));

const LESSONS = readLessons();

const isRight = async (question: PracticeQuestion, answer: Answer) =>
  (await gradeAnswer(question, answer)).verdict === "correct";

/** The blank answer, the key cut in half, and a guess. */
async function answersTo(question: PracticeQuestion): Promise<Answer[]> {
  const [blank, key] = [blankAnswer(question, false), await question.key()];
  const random = seededRandom(JSON.stringify(key));
  const half = Object.entries(key).map(([name, value]) => [
    name,
    Array.isArray(value) ? value.slice(0, value.length >> 1) : value,
  ]);
  const guess = {
    ...(blank.edges && { edges: random.shuffled([...question.model.source.keys()]).slice(0, 3) }),
    ...(blank.nodes && { nodes: random.shuffled([...question.model.ids]).slice(0, 2) }),
  };
  return [blank, { ...blank, ...Object.fromEntries(half) }, { ...blank, ...guess }];
}

/** All the right answers, where they are sets. Another test holds these against the grader. */
function rightSets(question: PracticeQuestion): { kind: "edges" | "nodes"; sets: number[][] } | undefined {
  const { ask } = question.settings;
  if (ask === "augmenting-path") return { kind: "edges", sets: augmentingPaths(question) };
  if (ask === "blossom") return { kind: "edges", sets: blossomsOf(question).map(({ edges }) => edges) };
  if (ask === "vertex-cover") return { kind: "nodes", sets: smallestCovers(question) };
  if (ask === "hall-set") return { kind: "nodes", sets: hallSets(question) };
  if (ask !== "solution") return undefined;
  const all = solutionsOf(question);
  return { kind: "edges", sets: all.filter(({ value }) => value === all[0].value).map(({ edges }) => edges) };
}

const asAnswer = ({ model }: PracticeQuestion, kind: "edges" | "nodes", set: number[]): Answer =>
  kind === "edges" ? { edges: set } : { nodes: set.map((v) => model.ids[v]) };

test("there is a topic for each lesson, in the same order", () => {
  expect(SLUGS).toEqual(LESSONS.map(({ slug }) => slug));
});

describe.each(PLACES)("$topic, level $level", ({ topic, level }) => {
  let drawn: Promise<PracticeQuestion[]> | undefined;
  const questions = () => (drawn ??= Promise.all(SEEDS.map((seed) => questionAt({ topic, level, seed }))));

  test("gives different questions, and the released one for an address", async () => {
    const graphs = (await questions()).map(({ exercise }) =>
      JSON.stringify([exercise.graph, exercise.exercise.matching]),
    );
    expect(new Set(graphs).size).toBe(SEEDS.length);
    expect(graphs.slice(0, 3).map(hash)).toEqual(fixture("practice-v1.json")[`${topic} ${level}`]);
  });

  test("is well posed, legible and not trivial, and its key passes the grader", async () => {
    for (const question of await questions()) {
      expect(() => readExercise(JSON.parse(JSON.stringify(question.exercise)))).not.toThrow();
      const key = await question.key();
      expect((await gradeAnswer(question, showable(question, key))).verdict).toBe("correct");
      expect(await isRight(question, blankAnswer(question, false))).toBe(false);
      if (!question.level.none) expect(key.infeasible).toBeUndefined();

      const { nodes, edges } = figureOf(question.shown);
      const points = nodes as Point[];
      expect(Math.max(...points.map(({ x }) => x)) - Math.min(...points.map(({ x }) => x))).toBeLessThan(370);
      const gaps = points.flatMap((point, v) => points.slice(0, v).map((other) => distance(point, other)));
      expect(Math.min(...gaps)).toBeGreaterThan(50);
      const clearances = edges.flatMap(({ source, target }) =>
        points.flatMap(({ x, y }, v) =>
          v === source || v === target ? [] : segmentDistance(x, y, points[source], points[target]),
        ),
      );
      expect(Math.min(...clearances)).toBeGreaterThan(25);
    }
  });

  test("has true hints", async () => {
    for (const question of await questions()) {
      const key = await question.key();
      expect((await question.hint(2, key)).text).toMatch(/^Your answer is right/);
      const rights = key.infeasible ? undefined : rightSets(question);
      for (const answer of await answersTo(question)) {
        const [pointer, nearly] = [await question.hint(2, answer), await question.hint(3, answer)];
        for (const { text } of [pointer, nearly])
          expect(text).toMatch(/^[A-Z](?!.*(undefined|NaN|\s\s|\s[.,])).*[.?]$/);
        if (!rights || (await isRight(question, answer))) continue;
        const { kind, sets } = rights;
        const lit = ({ lights = [] }: typeof nearly, tone: string) =>
          lights.flatMap((light) => (light.tone === tone && light[kind]) || []);
        const [good, bad] = [lit(nearly, "good"), lit(nearly, "bad")];
        const meant = sets.find(
          (set) =>
            good.every((item) => set.includes(item)) &&
            !bad.some((item) => set.includes(item)) &&
            set.length <= good.length + 2,
        );
        expect(await isRight(question, asAnswer(question, kind, meant ?? []))).toBe(true);
        if (/No [\w ]+ (uses|has) \S+, so give it up/.test(pointer.text))
          expect(sets.flat()).not.toContain(lit(pointer, "bad")[0]);
      }
      if (!typeOf(question).rules) continue;
      // Doing what the last hint says, move after move, solves the question.
      const moves: NonNullable<Answer["moves"]> = [];
      while (moves.length < 60 && !(await isRight(question, { moves }))) {
        const { move, said } = nextMove(question, { moves });
        expect((await question.hint(3, { moves })).text).toContain(said);
        moves.push(move);
      }
      expect(moves.length).toBeLessThan(60);
    }
  });

  test("has a worked solution that can be predicted, and uses no term of a later lesson", async () => {
    const later = LESSONS.slice(SLUGS.indexOf(topic) + 1).flatMap(({ terms }) => terms);
    const unknown = new RegExp(`\\b(${[...later, "\\$^"].join("|")})s?\\b`, "i");
    for (const question of await questions()) {
      const { chapters, predictions } = await question.level.coach.worked(question);
      const story = new Story(chapters);
      const steps = story.positions("edge", "shrunk").map((position) => story.step(position, "shrunk"));
      const texts = [
        question.level.title,
        taskOf(question),
        ...steps.flatMap(({ title, sentence }) => [title, sentence]),
      ];
      for (const answer of await answersTo(question)) {
        texts.push((await gradeAnswer(question, answer)).feedback);
        for (const depth of [1, 2, 3]) texts.push((await question.hint(depth, answer)).text);
      }
      const asked = [...predictions.values()].flatMap((make) => make() ?? []);
      if (!(await question.key()).infeasible) expect(asked.length).toBeGreaterThan(0);
      for (const prediction of asked) {
        const replies = everyReply(figureOf(question.shown), prediction).map(([, reply]) => reply);
        expect(replies.some(({ right, differs }) => right && !differs)).toBe(true);
        expect(replies.some(({ right }) => !right)).toBe(true);
        texts.push(prediction.ask, ...replies.map(({ why }) => why));
      }
      expect(
        [...new Set(texts)].filter((text) => unknown.test(text) || /undefined|NaN|^$/.test(text)),
      ).toEqual([]);
    }
  });
});

test.each([
  ["matchings", 1],
  ["augmenting-paths", 1],
  ["covers", 1],
  ["hall", 1],
  ["negative-edges", 1],
  ["short-cycles", 1],
] as const)(
  "in %s, the answers that the hints know are exactly those that the grader accepts",
  async (topic, level) => {
    const question = await questionAt({ topic, level, seed: 0 });
    const { kind, sets } = rightSets(question) ?? { kind: "edges", sets: [] };
    const items = kind === "edges" ? question.model.source.keys() : question.model.ids.keys();
    const sizes = new Set(sets.map(({ length }) => length));
    const accepted = [];
    for (const set of subsets([...items]))
      if (sizes.has(set.length) && (await isRight(question, asAnswer(question, kind, set))))
        accepted.push(set);
    const canonical = (all: number[][]) => new Set(all.map((set) => String([...set].sort())));
    expect(canonical(accepted)).toEqual(canonical(sets));
  },
);
