// How the public functions take their input, and the solver that answers at once.
import { getEventListeners } from "node:events";
import { expect, test } from "vitest";
import { loadImmediate } from "../../../wasm/runtime/immediate.ts";
import { programs } from "../../../wasm/runtime/node/instance.ts";
import { readGraphs, toProblem, writeGraph } from "../../../web/library/formats/index.ts";
import { problemInWords } from "../../../web/library/kinds/drawing.ts";
import { readDegree } from "../../../web/library/model/typed-values.ts";
import {
  loadSolver,
  type ProblemDocument,
  type ProblemInput,
  partners,
  perturbedWeights,
  solutions,
  solve,
  verify,
  whatIf,
} from "../../../web/library/solver/index.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";

const square = (): any => ({
  graph: {
    edges: [
      ["a", "b", 2],
      ["b", "c", 3],
      ["c", "d", 2],
      ["d", "a", 0],
    ],
  },
  problem: { kind: "matching", perfect: true, objective: "min-weight" },
});
const wide: ProblemInput = {
  graph: {
    matrix: [
      [1e99, 1],
      [1, 1],
    ],
  },
  problem: { kind: "matching" },
};
const linear: ProblemInput = {
  graph: {
    edges: [
      [1, 2],
      [2, 3],
      [1, 3],
    ],
  },
  problem: { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
  method: "cutting-planes",
};

function wreck(value: any): void {
  for (const key of Object.keys(value)) {
    if (typeof value[key] === "object") wreck(value[key]);
    value[key] = 0;
  }
}

test("a loaded solver gives at once what solve and verify give, whatever part a problem needs", async () => {
  const { solve: solveNow, verify: verifyNow } = await loadSolver();
  for (const problem of [square(), wide, linear]) {
    const result = solveNow(problem, { trace: true });
    expect(result).toEqual(await solve(problem, { trace: true }));
    expect(verifyNow(problem, result).valid).toBe(true);
    expect(verifyNow(problem, { ...result, edges: [] }).valid).toBe(false);
  }
  expect(verifyNow(square(), 3).reasons[0].code).toBe("malformed-result");
  expect(() => solveNow({ ...square(), method: "half-edges" })).toThrow(
    expect.objectContaining({ code: "method-not-applicable" }),
  );
  expect(() => solveNow(square(), { signal: AbortSignal.abort() } as object)).toThrow(/no option "signal"/);
});

test("if a rare part does not load, only the problems that need it fail", async () => {
  const missing = () => Promise.reject(new Error("offline"));
  const call = await loadImmediate({ ...programs, wide: missing, highs: missing });
  const run = (problem: unknown) =>
    call("solve", { method: 0, trace: false, seed: 1, problem: readProblem(problem).core });
  expect(run(wide)).toMatchObject({
    failure: "solver-unavailable",
    detail: expect.stringContaining("offline"),
  });
  expect(run(square())).toHaveProperty("value");
  expect(run(linear)).toHaveProperty("value");
});

test("changing the input after a call does not change its answer", async () => {
  const first = async (problem: any) => (await solutions(problem).next()).value;
  const result = await solve(square());
  const empty = { ...square(), problem: { kind: "matching", objective: "min-weight" } };
  const calls: [(...given: any[]) => Promise<unknown>, ...unknown[]][] = [
    [solve, empty, { trace: true, initial: [0] }],
    [verify, square(), result],
    [whatIf, square(), { edge: 0, force: "in" }],
    [perturbedWeights, square()],
    [first, square()],
  ];
  for (const [call, ...given] of calls) {
    const copy = structuredClone(given);
    const pending = call(...copy);
    wreck(copy);
    expect(await pending).toEqual(await call(...given));
  }
});

test("null options are no options, and a controller is not taken for its signal", async () => {
  const nulls = { trace: null, initial: null, signal: null, onProgress: null };
  expect(await solve(square(), nulls)).toEqual(await solve(square(), null));
  expect((await whatIf(square(), { edge: 0, force: "in" }, null)).change).toBe("1");
  expect((await perturbedWeights(square(), null)).exactValue).toBe("3");
  await expect(whatIf(square(), null as never)).rejects.toMatchObject({ path: "edge" });
  await expect(solve(square(), { signal: new AbortController() as never })).rejects.toThrow(/AbortSignal/);
});

test("BigInt weights are exact, wherever a weight can stand", async () => {
  const large = 2n ** 70n + 1n;
  const edges = [
    ["s", "a", large],
    { source: "a", target: "t", weight: 1n, lower: 1 },
    { source: "s", target: "t", costs: [large] },
  ] as const;
  const problem = { kind: "flow", objective: "min-cost-max-flow", source: "s", sink: "t" } as const;
  expect((await solve({ graph: { edges }, problem })).exactValue).toBe(String(2n * large + 1n));
});

test('a degree may go up to "unbounded", also in a file and in a form', async () => {
  const cover: ProblemDocument = {
    graph: {
      nodes: [{ id: 0, degree: [1, "unbounded"] }],
      edges: [
        [0, 1],
        [0, 2],
        [0, 3],
        [1, 2, 5],
      ],
    },
    problem: { kind: "factor", degree: [1, "unbounded"], objective: "min-weight" },
  };
  expect((await solve(cover)).exactValue).toBe("3");
  expect(problemInWords(cover)).toMatch(/edge cover/);
  const [file] = await readGraphs(await writeGraph(cover, "dot"));
  expect(toProblem(file).document.graph.nodes?.[0]).toMatchObject({ degree: [1, "unbounded"] });
  expect(readDegree("1..unbounded")).toEqual([1, "unbounded"]);
  const endless = { ...cover, graph: { edges: [{ source: 0, target: 1, capacity: "unbounded" as const }] } };
  await expect(solve(endless)).rejects.toThrow(/Give one of them a number/);
});

test("many calls on one signal share one listener, and all of them hear it", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const many = () => Promise.allSettled(Array.from({ length: 30 }, () => solve(square(), { signal })));
  expect((await many()).every(({ status }) => status === "fulfilled")).toBe(true);
  expect(getEventListeners(signal, "abort")).toHaveLength(0);
  const pending = many();
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  controller.abort();
  for (const each of await pending) expect(each).toMatchObject({ reason: { code: "cancelled" } });
});

test("partners has every node", async () => {
  const problem: ProblemInput = {
    graph: {
      matrix: [[2], [3], [1]],
      rows: ["Ana", "Bo", 7],
      columns: ["Mon"],
      nodes: [{ id: "Mon", degree: 2 }],
    },
    problem: { kind: "factor", degree: [0, 1] },
  };
  const result = await solve(problem);
  expect([...partners(problem, result)]).toEqual([
    ["Ana", ["Mon"]],
    ["Bo", ["Mon"]],
    [7, []],
    ["Mon", ["Ana", "Bo"]],
  ]);
  expect(() => partners(square(), result)).toThrow(/not an edge of this problem/);
});

test("an edge may be a typed array, and other typed arrays get a message that says what to write", async () => {
  const problem = { kind: "matching" } as const;
  const edges = [Int32Array.of(0, 1, 5), Float64Array.of(2, 3, 1.5)];
  expect((await solve({ graph: { edges }, problem })).value).toBe(6.5);
  const nodes = Int32Array.of(0, 1) as never;
  await expect(solve({ graph: { nodes }, problem })).rejects.toThrow(/Array\.from/);
});

test("a graph whose only list has an unknown name is not empty in silence", async () => {
  const { warnings } = await solve({ graph: { costs: [[1, 2]] }, problem: { kind: "matching" } });
  expect(warnings).toMatchObject([{ path: "graph.costs" }]);
});
