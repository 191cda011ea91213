import fc from "fast-check";
import { expect, test } from "vitest";
import { toEditable } from "../../../web/library/editing/document.ts";
import { readGraphs, toProblem, WRITE_FORMATS, writeGraph } from "../../../web/library/formats/index.ts";
import { plainGraph } from "../../../web/library/homework/generator-1.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { solve, verify, whatIf } from "../../../web/library/solver/index.ts";

const matching = (graph: object) => ({ graph, problem: { kind: "matching" } }) as ProblemDocument;
const week = matching({
  matrix: [
    [4, 1, null],
    [2, 0, 5],
  ],
  rows: ["Ana", "Bo"],
  columns: ["Mon", "Tue", "Wed"],
});

test("a matrix gives the very result of its list of edges", async () => {
  const cell = fc.option(fc.oneof(fc.integer({ min: -3, max: 9 }), fc.constant("0.25")), { freq: 3 });
  const matrices = fc
    .integer({ min: 1, max: 4 })
    .chain((n) => fc.array(fc.array(cell, { minLength: n, maxLength: n }), { minLength: 1, maxLength: 4 }));
  const agrees = fc.asyncProperty(matrices, async (matrix) => {
    const problem = { kind: "factor", degree: [0, 1] } as ProblemDocument["problem"];
    const wide = { id: "c0", degree: [1, 2] as [number, number] };
    const nodes = [
      ...matrix.map((_, i) => ({ id: `r${i}`, side: "row" })),
      ...matrix[0].map((_, j) => ({ ...(j ? { id: `c${j}` } : wide), side: "column" })),
    ];
    const edges = matrix.flatMap((row, i) =>
      row.flatMap((w, j) => (w === null ? [] : [[`r${i}`, `c${j}`, w]])),
    );
    const given = { graph: { matrix, nodes: [wide] }, problem };
    const listed = { graph: { nodes, edges }, problem } as ProblemDocument;
    const result = await solve(given);
    expect(result).toEqual(await solve(listed));
    expect((await verify(given, result)).valid).toBe(true);
    expect(figureOf(given).edges).toEqual(figureOf(listed).edges);
    expect(plainGraph(given)).toEqual(plainGraph(listed));
    expect(toEditable(given)).toEqual(toEditable(listed));
  });
  await fc.assert(agrees, { seed: 1, numRuns: 60 });
});

test("rows may be typed arrays, and an edge's index skips the cells that are null", async () => {
  const matrix = [Float64Array.of(0.1, 0), BigInt64Array.of(1n, 2n ** 60n + 1n)];
  expect((await solve(matching({ matrix }))).exactValue).toBe("1152921504606846977.1");
  expect(await whatIf(week, { edge: 4, force: "out" })).toMatchObject({ change: "-5", remove: [4] });
});

test.each([
  [{ matrix: 3 }, "graph.matrix", /list of rows/],
  [{ matrix: [1, 2] }, "graph.matrix[0]", /must be a list/],
  [{ matrix: [[1, 2], [3]] }, "graph.matrix[1]", /length 1/],
  [{ matrix: [[null, "two"]] }, "graph.matrix[0][1]", /"two"/],
  [{ matrix: [Float64Array.of(1, Infinity)] }, "graph.matrix[0][1]", /null for no edge.*plain array/],
  [{ matrix: [[1]], rows: ["a"], columns: ["a"] }, "graph.columns[0]", /used twice/],
  [{ matrix: [[1]], rows: "a" }, "graph.rows", /must be a list/],
  [{ matrix: [[1]], columns: ["a", "b"] }, "graph.columns", /1 in all/],
  [{ ...week.graph, nodes: ["Anna"] }, "graph.nodes[0]", /Did you mean "Ana"/],
  [{ ...week.graph, nodes: ["Bo", "Bo"] }, "graph.nodes[1]", /twice/],
])("a faulty matrix is refused, also by the editor: %#", async (graph, path, message) => {
  const refusal = { code: "invalid-input", path, message: expect.stringMatching(message) };
  await expect(solve(matching(graph))).rejects.toMatchObject(refusal);
  expect(() => toEditable(matching(graph))).toThrow(message);
});

test("a fault in a degree names its place in the list of nodes", async () => {
  const graph = { ...week.graph, nodes: [{ id: "Wed", degree: [2, 1] as [number, number] }] };
  await expect(solve({ graph, problem: { kind: "factor", degree: 1 } })).rejects.toMatchObject({
    path: "graph.nodes[0].degree",
  });
});

test("beside edges, a matrix and its names may be anything", async () => {
  const result = await solve(matching({ edges: [["a", "b", 2]], matrix: "dense", rows: 3 }));
  expect([result.exactValue, result.warnings.map(({ path }) => path)]).toEqual(["2", ["graph.matrix"]]);
});

test.each(WRITE_FORMATS)("a matrix survives being written as %s", async (format) => {
  for (const result of [undefined, await solve(week)]) {
    const [file] = await readGraphs(await writeGraph(week, format, result));
    expect((await solve(toProblem(file).document)).exactValue).toBe("9");
  }
});
