import { expect, test } from "vitest";
import * as figures from "../../../web/apps/package/figures.ts";
import * as formats from "../../../web/apps/package/formats.ts";
import * as homework from "../../../web/apps/package/homework.ts";
import { type ProblemDocument, solve } from "../../../web/library/solver/index.ts";

const path = (): ProblemDocument => ({
  graph: {
    edges: [
      ["a", "b", 2],
      ["b", "c", 3],
      ["c", "d", 2],
    ],
  },
  problem: { kind: "matching" },
});

test("the exports, which may grow and never shrink", () => {
  expect([formats, figures, homework].map((entry) => Object.keys(entry).sort().join(" "))).toEqual([
    "readProblems writeAnswer writeProblem",
    "toSvg toTikz",
    "grade variantFor",
  ]);
});

test("files are read and written as they were at the call", async () => {
  const bytes = new TextEncoder().encode("a b 2\nb c 3\nc d 2\n");
  const reading = formats.readProblems(bytes, { problem: { kind: "matching", perfect: true }, name: null });
  bytes.fill(0);
  const [{ problem }] = await reading;
  expect(problem).toMatchObject({ graph: path().graph, problem: { perfect: true } });
  const result = await solve(problem);
  const expected = await formats.writeProblem(problem, "csv", result);
  const writing = formats.writeProblem(problem, "csv", result);
  problem.graph.edges?.pop();
  result.edges.pop();
  expect(await writing).toBe(expected);
});

test("slips get a message that says what is wanted", async () => {
  await expect(formats.readProblems("a b", { format: "gmll" })).rejects.toThrow(/Did you mean "gml"/);
  await expect(formats.readProblems({} as never)).rejects.toThrow(/text or the bytes/);
  await expect(formats.writeAnswer(path(), "csv", solve(path()) as never)).rejects.toThrow(/awaited/);
  const result = await solve(path());
  expect(() => figures.toSvg(path(), result, { step: 1 })).toThrow(/trace/);
  expect(() => figures.toSvg(path(), result, { them: "dark" } as object)).toThrow(/Did you mean "theme"/);
});

test("a table's options are checked, and its reading is given", async () => {
  const read = (options: object) => formats.readProblems("Name,A,B,C\nIda,1,2,3\nMax,2,3,4", options);
  await expect(read({ values: "score" })).rejects.toThrow(/Did you mean "scores"/);
  await expect(read({ columPlaces: [0, 6] })).rejects.toThrow(/Did you mean "columnPlaces"/);
  await expect(read({ columnPlaces: 6 })).rejects.toThrow(/such as \[0, 6\]/);
  await expect(read({ columnRoles: { A: "skip" } })).rejects.toThrow(/a list such as/);
  const [{ reading }] = await read({ columnPlaces: [0, 6], columnRoles: [["A", "skip"]] });
  expect(reading).toMatch(/The costs come from “B” and “C”.*takes at most 6/);
});

test("a figure shows the problem as it is now, its answer or a step", async () => {
  const problem = path();
  const result = await solve(problem, { trace: true });
  const drawn = [
    figures.toSvg(problem),
    figures.toSvg(problem, result),
    figures.toSvg(problem, result, { step: 1 }),
  ];
  problem.graph.edges?.push(["d", "zebra"]);
  expect(new Set(drawn).size).toBe(3);
  expect(figures.toSvg(problem)).toContain("zebra");
  expect(() => figures.toSvg(path(), result, { step: 999 })).toThrow(/no step 999/);
});

test("an answer about points may use pairs that are not listed", async () => {
  const nodes = [0, 3, 10, 14].map((x, i) => ({ id: `p${i}`, at: [x, 0] }));
  const bare: ProblemDocument = {
    graph: { nodes, distances: { metric: "euclidean", decimals: 0 } },
    problem: { kind: "matching", perfect: true, objective: "min-weight" },
  };
  const result = await solve(bare);
  expect(await formats.writeAnswer(bare, "tsv", result)).toBe("From\tTo\tWeight\np0\tp1\t3\np2\tp3\t4\n");
  expect(figures.toSvg(bare, result)).toContain("2 edges");
});

test("a student's variant is the one that is graded, and gives no seed away", async () => {
  const exercise = {
    ask: "value" as const,
    variants: { generator: 1 as const, weights: [1, 999] as [number, number] },
  };
  const sheet = { seed: 7, exercises: [{ ...path(), exercise }] } as homework.Sheet;
  const own = homework.variantFor(sheet, "s1");
  expect(JSON.stringify(own)).not.toMatch(/seed|variants/);
  const answer = { value: (await solve(own.exercises[0])).exactValue };
  expect((await homework.grade(sheet, { answer }, "s1")).score).toBe(1);
  expect((await homework.grade(sheet, JSON.stringify({ answer }), "s2")).score).toBe(0);
  await expect(homework.grade(sheet, { answer })).rejects.toThrow(/student's id/);
});
