import { expect, test } from "vitest";
import { BlossomLabError, solve } from "../../../web/library/solver/index.ts";
import { edges, problem } from "./problems.ts";

const square = edges("ab bc cd da");
const factor = (statement: any, list = square) =>
  problem(list, { kind: "factor", degree: [0, 2], ...statement });
const flow = (list: any[], nodes?: any[]) => problem(list, { kind: "flow", source: "a", sink: "b" }, nodes);
const edge = (fields: any) => [{ source: "a", target: "b", ...fields }];

test.each([
  [null, "", /must be an object/],
  [{ edges: square }, "graph", /under "graph"/],
  [{ grpah: {}, problem: {} }, "grpah", /Did you mean "graph"/],
  [{ graph: { edges: square } }, "problem", /missing/],
  [{ ...problem(square), version: 2 }, "version", /Update/],
  [{ ...problem(square), method: "blosom" }, "method", /Did you mean "blossom"/],
  [{ ...problem(square), timeLimit: "1" }, "timeLimit", /seconds/],
  [problem(square, { kind: "matchng" }), "problem.kind", /Did you mean "matching"/],
  [problem(square, { perfet: true }), "problem.perfet", /Did you mean "perfect"/],
  [problem(square, { constructor: 1 }), "problem.constructor", /no field/],
  [problem(square, { perfect: "yes" }), "problem.perfect", /true or false, not "yes"/],
  [problem(square, { objective: "min_weight" }), "problem.objective", /Did you mean "min-weight"/],
  [{ graph: { edges: [], links: [] }, problem: { kind: "matching" } }, "graph.links", /both/],
  [problem("ab" as any), "graph.edges", /must be a list/],
  [problem([["a"]]), "graph.edges[0]", /\[source, target\]/],
  [problem([["a", 1.5]]), "graph.edges[0][1]", /string or an integer/],
  [problem([{ source: "a" }]), "graph.edges[0].target", /missing/],
  [problem([["a", "b", "2,5"]]), "graph.edges[0][2]", /decimal point/],
  [problem(edge({ weight: null })), "graph.edges[0].weight", /not null/],
  [problem(edge({ weight: Number.NaN })), "graph.edges[0].weight", /finite/],
  [problem(edge({ capacity: "unbouded" })), "graph.edges[0].capacity", /Did you mean "unbounded"/],
  [problem([], {}, [1, "1"]), "graph.nodes[1]", /twice/],
  [problem([], {}, [{ name: "a" }]), "graph.nodes[0].id", /missing/],
  [factor({ degree: undefined }), "problem.degree", /"a" has no degree/],
  [factor({ degree: 1.5 }), "problem.degree", /whole number/],
  [factor({ degree: [3, 1] }), "problem.degree", /empty/],
  [factor({ forbid: { triangle: "all" } }), "problem.forbid.triangle", /Did you mean "triangles"/],
  [factor({ forbid: { squares: true } }), "problem.forbid.squares", /"all"/],
  [
    factor({ forbid: { triangles: [["a", "b", "c"]] } }),
    "problem.forbid.triangles[0]",
    /no edge joins "c" and "a"/,
  ],
  [factor({ forbid: { triangles: [{ edges: [0, 1, 2] }] } }), "problem.forbid.triangles[0]", /do not form/],
  [factor({ forbid: { squares: "all" } }, edge({ capacity: 2 })), "graph.edges[0].capacity", /must be 1/],
  [
    problem([["start", "b"]], { kind: "shortest-paths", source: "strat" }),
    "problem.source",
    /Did you mean "start"/,
  ],
  [problem(square, { kind: "flow", source: "a" }), "problem.sink", /missing/],
  [flow(edge({ lower: 2 })), "graph.edges[0].lower", /above/],
  [flow(edge({ costs: [5, 1] })), "graph.edges[0].costs", /not decrease/],
  [flow([["a", "c"], ...edge({ costs: [1, "x"] })]), "graph.edges[1].costs[1]", /"x"/],
  [flow(edge({ ends: ["up", "in"] })), "graph.edges[0].ends", /"in" and "out"/],
  [flow(square, [{ id: "b", capacity: 1 }]), "graph.nodes[0].capacity", /sink/],
])("invalid input %#", async (document: any, path, message) => {
  const error = await solve(document).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(BlossomLabError);
  expect(error.toJSON()).toMatchObject({
    status: "error",
    error: { code: "invalid-input", path, message: expect.stringMatching(message) },
  });
});

test.each(
  [
    [problem([["a", "b", "1e999999999"]]), "graph.edges[0][2]"],
    [problem([["a", "b", "9".repeat(1e6)]]), "graph.edges[0][2]"],
    [problem(new Array(1e9)), "graph.edges"],
    [problem(edge({ capacity: 1e9 + 1 })), "graph.edges[0].capacity"],
    [factor({ degree: [0, 1e12] }), "problem.degree"],
  ].map(([document, path]) => ({ path, make: () => document })),
)("too large at $path", async ({ make, path }) => {
  await expect(solve(make())).rejects.toMatchObject({ code: "too-large", path });
});

test("a named method refuses what it cannot do", async () => {
  const forbidding = { ...factor({ forbid: { squares: "all" } }), method: "blossom" };
  await expect(solve(forbidding)).rejects.toMatchObject({
    code: "method-not-applicable",
    path: "problem.forbid",
  });
  await expect(solve({ ...flow(square), method: "half-edges" })).rejects.toMatchObject({
    code: "method-not-applicable",
    path: "method",
  });
});

test("fields that play no part are kept, and suspicious ones get a warning", async () => {
  const document = problem(edge({ wieght: 5, label: "x", color: "red", lower: 1 }), {}, [
    { id: "a", x: 1, degree: 2 },
  ]);
  document.graph.directed = true;
  expect((await solve(document)).warnings.map(({ code, path }) => `${code} ${path}`)).toEqual([
    "unknown-key graph.edges[0].wieght",
    "ignored-field graph.nodes[0].degree",
    "ignored-field graph.edges[0].lower",
    "direction-ignored graph.directed",
  ]);
});
