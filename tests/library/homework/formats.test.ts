// The fixtures are files as they were once handed out. They must never be edited to make a test pass.
import { describe, expect, test } from "vitest";
import { toExercise } from "../../../web/library/homework/authoring.ts";
import { filtersFor, findSeeds } from "../../../web/library/homework/fairness.ts";
import { generate, seedFor } from "../../../web/library/homework/generator-1.ts";
import { gradeSubmission } from "../../../web/library/homework/grade.ts";
import { Assigner, Question } from "../../../web/library/homework/question.ts";
import { asksFor, taskOf } from "../../../web/library/homework/questions/index.ts";
import { readExercise, readSheet } from "../../../web/library/homework/read-sheet.ts";
import { forStudent } from "../../../web/library/homework/sight.ts";
import { ask, edges, fixture, fixtureText } from "./support.ts";

const sheet = readSheet(fixture("sheet/v1.json"));

describe("stored files", () => {
  test("an exercise and the plainest submission", async () => {
    const assigner = new Assigner(readSheet(fixture("exercise/v1.json")));
    expect((await gradeSubmission(assigner, "", fixtureText("submission/v1-answer.json"))).score).toBe(1);
  });

  test("a sheet and a submission to each kind of question", async () => {
    const marks = await gradeSubmission(
      new Assigner(sheet),
      "s1@example.edu",
      fixtureText("submission/v1-answers.json"),
    );
    expect(marks).toMatchObject({ points: 10, maxPoints: 10, notes: [] });
  });

  test("generator 1 gives the graphs that it always gave", () => {
    const { cases, seeds } = fixture("variants/generator-1.json");
    for (const { exercise, seed, variant } of cases)
      expect(generate(readExercise(exercise), seed)).toEqual(variant);
    for (const { student, seed } of seeds) expect(seedFor({ generator: 1 }, 7, "one", student)).toBe(seed);
  });

  test.each([
    [{ exercise: undefined }, ""],
    [{ exercise: { ask: "essay" } }, "exercise.ask"],
    [{ exercise: { ask: "value", answer: 3 } }, "exercise.answer"],
    [{ exercise: { ask: "value", matching: [0] } }, "exercise.matching"],
    [{ exercise: { ask: "blossom", matching: [0, 1] } }, "exercise.matching[1]"],
    [{ exercise: { ask: "blossom", matching: [70] } }, "exercise.matching[0]"],
    [{ exercise: { ask: "run", matching: [0] } }, "exercise.matching"],
    [{ exercise: { ask: "value", variants: { generator: 2 } } }, "exercise.variants.generator"],
    [
      { exercise: { ask: "value", variants: { generator: 1, weights: [5, 1] } } },
      "exercise.variants.weights",
    ],
    [
      {
        exercise: { ask: "value", variants: { generator: 1, capacities: [1, 2] } },
        problem: { kind: "factor", degree: 2, forbid: { squares: "all" } },
      },
      "exercise.variants.capacities",
    ],
    [{ exercise: { ask: "run" }, problem: { kind: "factor", degree: 2 } }, "exercise.ask"],
  ])("%j is refused at %j", (change, path) => {
    const broken = { ...fixture("exercise/v1.json"), ...change };
    expect(() => readSheet(broken)).toThrow(expect.objectContaining({ code: "invalid-input", path }));
    const inSheet = path ? `exercises[1].${path}` : "exercises[1]";
    expect(() => readSheet({ exercises: [sheet.exercises[0], broken] })).toThrow(
      expect.objectContaining({ path: inSheet }),
    );
  });
});

describe("variants", () => {
  const graphOf = (student: string) => JSON.stringify(new Assigner(sheet).questionsFor(student)[0].document);

  test("follow the id, however it is typed, and use every accepted seed", () => {
    expect(graphOf(" Zoe\u0308@Example.edu")).toBe(graphOf("zoë@example.edu"));
    expect(new Set(Array.from({ length: 60 }, (_, i) => graphOf(`s${i}`))).size).toBe(6);
  });

  test("keep the problem the same when only names change", async () => {
    for (const { exercise } of fixture("variants/generator-1.json").cases) {
      const base = readExercise({
        ...exercise,
        exercise: { ask: "value", variants: { generator: 1, names: true } },
      });
      const { exactValue, status } = await new Question(base).optimum();
      for (let seed = 0; seed < 4; seed++) {
        const variant = await new Question(readExercise(generate(base, seed))).optimum();
        expect([variant.status, variant.exactValue]).toEqual([status, exactValue]);
      }
    }
  });

  test.each([
    ["needs-blossom", "ab2 bc2 ca2", "ab9 bc2 ca2"],
    ["greedy-fails", "ab2 bc3 cd2", "ab2 bc5 cd2"],
    ["connected", "ab bc", "ab cd"],
  ] as const)("the filter %s", async (name, yes, no) => {
    const passes = (text: string) => {
      const question = ask(edges(text), { kind: "matching" });
      return filtersFor({ ...question.document, exercise: question.settings })[name].passes(question);
    };
    expect([await passes(yes), await passes(no)]).toEqual([true, false]);
  });

  test("a search keeps just the seeds that pass, and gives up on the impossible", async () => {
    const varied = (text: string) =>
      readExercise({
        graph: { edges: edges(text) },
        problem: { kind: "matching" },
        exercise: { ask: "value", variants: { generator: 1, weights: [1, 9] } },
      });
    const { seeds, tried } = await findSeeds(varied("ab bc ca"), ["needs-blossom"], { count: 10 });
    for (let seed = 0; seed < tried; seed++) {
      const weights = generate(varied("ab bc ca"), seed).graph.edges!.map((edge: any) => edge.weight);
      expect(seeds.includes(seed)).toBe(weights[0] + weights[1] + weights[2] > 2 * Math.max(...weights));
    }
    expect(await findSeeds(varied("ab bc cd da"), ["needs-blossom"], { count: 5, mostTries: 20 })).toEqual({
      seeds: [],
      tried: 20,
      rejected: { "needs-blossom": 20 },
    });
  });
});

describe("nothing gives the answer away", () => {
  test("an exercise keeps only the problem and the positions", () => {
    const graph = {
      note: "the optimum is 4",
      nodes: [
        { id: 1, label: "s", x: 1, y: 2, color: "red" },
        { id: 2, label: "t" },
      ],
      edges: [{ source: 1, target: 2, weight: 4, solution: 1, label: "take me" }],
    };
    const problem = { kind: "flow", source: 1, sink: 2 } as const;
    expect(
      toExercise({ title: "4", description: "4", method: "blossom", graph, problem }, { ask: "value" }),
    ).toEqual({
      version: 1,
      graph: {
        nodes: [{ id: "s", x: 1, y: 2 }, { id: "t" }],
        edges: [{ source: "s", target: "t", weight: 4 }],
      },
      problem: { kind: "flow", source: "s", sink: "t" },
      exercise: { ask: "value" },
    });
    expect(asksFor({ graph, problem })).toEqual([
      "solution",
      "value",
      "proof",
      "minimum-cut",
      "run-ford-fulkerson",
    ]);
  });

  test("the task reads the same whether or not a solution exists", () => {
    const task = (text: string) => taskOf(ask(edges(text), { kind: "matching", perfect: true }));
    expect(task("ab cd")).toBe(task("ab bc"));
  });

  test("hints are cut to the teacher's level", () => {
    const grade = {
      verdict: "infeasible",
      score: 0,
      feedback: "b is over.",
      witness: { nodes: ["b"] },
      reason: "degree",
    } as any;
    expect(forStudent(grade, { ask: "solution" })).toEqual(grade);
    expect(forStudent(grade, { ask: "solution", hints: "reason" })).toEqual({
      verdict: "infeasible",
      score: 0,
      feedback: "b is over.",
    });
    expect(JSON.stringify(forStudent(grade, { ask: "solution", hints: "none" }))).not.toMatch(/over|degree/);
  });
});

describe("typed answers", () => {
  test("take the usual spellings", () => {
    const notation = ask(edges("ab bc ba cd"), { kind: "matching" }).notation;
    for (const text of ["a-b, c-d", "b–a c--d", "ab; dc", "A - B\nc-d,", "#0 #3"])
      expect(notation.readEdges(text)).toEqual([0, 3]);
    expect(notation.readEdges("a-b#2, b-c*3")).toEqual([2, { index: 1, count: 3 }]);
    expect(notation.readNodes("{a, d}")).toEqual(["a", "d"]);
    expect(() => notation.readEdges("a-b a-d")).toThrow("no edge “a-d”");
  });

  test("round-trip, whatever the nodes are called", () => {
    const ids = ["New York", "New", "York", "a,b", "x-y", "x", "y-z", "z", "#1", "2*3", "{q}", " ", "A", "a"];
    const list = ids.flatMap((u, i) => ids.slice(i).map((v) => [u, v]));
    const notation = ask(list, { kind: "matching" }).notation;
    const all = [...list.keys()];
    expect(notation.readEdges(notation.writeEdges(all))).toEqual(all);
    for (const id of ids) expect(notation.readNodes(notation.writeNodes([id]))).toEqual([id]);
  });
});
