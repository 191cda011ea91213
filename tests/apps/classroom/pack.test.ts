// The sheets of the course pack, as the students of a class get them.
import { describe, expect, test } from "vitest";
import { copyOf, isEdited, originalOf, SLUGS } from "../../../web/apps/classroom/pack.ts";
import { filtersFor, findSeeds } from "../../../web/library/homework/fairness.ts";
import { generate, plainGraph } from "../../../web/library/homework/generator-1.ts";
import { gradeAnswer, gradeSubmission } from "../../../web/library/homework/grade.ts";
import { barrierIn, modelAnswer } from "../../../web/library/homework/key.ts";
import { Assigner, Question } from "../../../web/library/homework/question.ts";
import { typeOf } from "../../../web/library/homework/questions/index.ts";
import { type Exercise, pointsOf } from "../../../web/library/homework/sheet.ts";
import { workloadOf } from "../../../web/library/homework/workload.ts";

/** Every variant is solved only in a long run, as after a change to a sheet. */
const STRIDE = process.env.FUZZ_RUNS ? 1 : 5;
const CLASS = Array.from({ length: 10 }, (_, i) => `s${1000 + i}`);

/** What a variant looks like without its names, since other names alone would not stop anyone from copying. */
function lookOf(variant: Exercise): string {
  const { nodes, edges } = plainGraph(variant);
  const place = (id: unknown) => nodes.findIndex((node) => node.id === id);
  const drawn = edges.map(({ source, target, weight, capacity }, e) =>
    [place(source), place(target), weight, capacity, variant.exercise.matching?.includes(e)].join(),
  );
  return drawn.sort().join(" ");
}

describe.each(SLUGS)("the sheet %s", (slug) => {
  const { sheet, filters } = originalOf(slug);

  test("has three or four exercises, each worth more than the last and ten points in all", () => {
    expect([
      [2, 3, 5],
      [1, 2, 3, 4],
    ]).toContainEqual(sheet.exercises.map(pointsOf));
  });

  test.each(sheet.exercises)("has variants of $title that differ, and are fair", async (item) => {
    const { id = "", variants } = item.exercise;
    const drawn = variants!.seeds!.map((seed) => generate(item, seed));
    expect(new Set(drawn.map(lookOf)).size).toBe(60);

    const offered = filtersFor(item);
    const [workloads, failed] = [new Set<string>(), new Set<string>()];
    for (const variant of drawn.filter((_, i) => i % STRIDE === 0)) {
      const question = new Question(variant);
      for (const name of filters[id]!) if (!(await offered[name].passes(question))) failed.add(name);
      workloads.add(await workloadOf(question));
    }
    expect([...failed]).toEqual([]);
    expect(workloads.size).toBe(1);
  });

  test("gives full marks for each student's key, none for a blank, and few for a neighbour's", async () => {
    const assigner = new Assigner(sheet);
    const pointsFor = async (student: string, answers: unknown[]) => {
      const byId = Object.fromEntries(answers.map((answer, i) => [i + 1, answer]));
      return (await gradeSubmission(assigner, student, JSON.stringify({ answers: byId }))).points;
    };
    let copied = 0;
    for (const [i, student] of CLASS.entries()) {
      const questions = assigner.questionsFor(student);
      const key = await Promise.all(questions.map(modelAnswer));
      const blank = questions.map((question) => typeOf(question).blank(question));
      const none = questions.map(() => ({ infeasible: true }));
      expect(await pointsFor(student, key)).toBe(10);
      for (const answers of [[], blank, none]) expect(await pointsFor(student, answers)).toBe(0);
      copied += await pointsFor(CLASS.at(i - 1)!, key);
    }
    expect(copied / CLASS.length).toBeLessThan(3);
  });
});

test("a teacher's copy deals the variants in its own way, and counts as edited only once it is", () => {
  const original = originalOf("hall");
  const copy = copyOf(original, 5);
  const graphs = ({ sheet }: typeof copy) =>
    CLASS.map((student) => new Assigner(sheet).questionsFor(student)[0].document);
  expect(graphs(copy)).not.toEqual(graphs(original));
  expect(isEdited(JSON.parse(JSON.stringify(copy)), original)).toBe(false);
  expect(isEdited({ ...copy, sheet: { ...copy.sheet, title: "Week 4" } }, original)).toBe(true);
});

test("the filter for the same work keeps the variants with the commonest length of path", async () => {
  const item = originalOf("augmenting-paths").sheet.exercises[2];
  const lengths = async (filters: string[]) => {
    const { seeds } = await findSeeds(item, filters, { count: 60, mostTries: 60 });
    const keys = seeds.map((seed) => modelAnswer(new Question(generate(item, seed))));
    return (await Promise.all(keys)).map(({ edges }) => edges!.length);
  };
  const all = await lengths(["has-answer"]);
  const groups = [...new Set(all)].map((length) => all.filter((other) => other === length));
  const most = Math.max(...groups.map(({ length }) => length));
  expect(groups.length).toBeGreaterThan(1);
  expect(groups.filter(({ length }) => length === most)).toContainEqual(
    await lengths(["has-answer", "same-work"]),
  );
});

test("the barrier in the key of a largest matching proves it", async () => {
  const item = originalOf("tutte-berge").sheet.exercises[2];
  for (let seed = 0; seed < 40; seed++) {
    const question = new Question(generate(item, seed));
    const { edges, certificate } = await modelAnswer(question);
    const S = barrierIn(question, certificate as any);
    const grade = await gradeAnswer(question, { edges, certificate: { type: "barrier", S, T: [] } });
    expect(grade.verdict).toBe("correct");
  }
});
