// One test for each way in which an answer or a certificate can be wrong.
import { describe, expect, test } from "vitest";
import { KIND_SOLVING } from "../../../web/library/kinds/solving.ts";
import { solve, verify } from "../../../web/library/solver/index.ts";
import { edges, problem, TWO_TRIANGLES } from "./problems.ts";

const duals = (values: Record<string, unknown>) =>
  Object.entries(values).map(([node, dual]) => ({ node, dual }));
const dual = (values: Record<string, unknown>, ...blossoms: any[]) => ({
  type: "dual",
  nodeDuals: duals(values),
  blossoms,
});
const optimal = (used: any[], certificate: any) => ({ status: "optimal", edges: used, certificate });
const blossom = (nodes: string, z: unknown, rest = {}) => ({ nodes: [...nodes], dual: z, ...rest });
const barrier = (S: string, T = "") => ({
  status: "infeasible",
  certificate: { type: "barrier", S: [...S], T: [...T] },
});
const cover = (nodes: string, ...sets: string[]) => ({
  type: "odd-set-cover",
  nodes: [...nodes],
  oddSets: sets.map((set) => [...set]),
});
const cycle = (...list: number[]) => ({
  status: "negative-cycle",
  certificate: { type: "negative-cycle", edges: list },
});
const cut = (side: string, through = "") => ({
  type: "flow",
  cut: { sourceSide: [...side], cutNodes: [...through] },
});
const ray = (direction: number[]) => ({
  status: "unbounded",
  certificate: { type: "ray", start: [], direction },
});
const violatedCut = (nodes: string) => ({
  status: "infeasible",
  certificate: { type: "violated-cut", nodes: [...nodes] },
});
const potentials = (values: Record<string, unknown>) => ({
  status: "optimal",
  paths: [{ target: "c", distance: 3, edges: [0, 1] }],
  certificate: { type: "potentials", nodeDuals: duals(values) },
});
const unbounded = (text: string) =>
  edges(text).map(([source, target]) => ({ source, target, capacity: "unbounded" }));

const moats = (...sets: [string, number][]) => ({
  type: "moats",
  moats: sets.map(([nodes, width]) => ({ nodes: [...nodes], width })),
});
const island = (nodes: string) => ({
  status: "infeasible",
  certificate: { type: "island", nodes: [...nodes] },
});

const join = problem(edges("ab:1 bc:2 ac:4"), { kind: "t-join", terminals: ["a", "c"] });
const shore = problem(edges("ab:1 bc:2 ac:4"), { kind: "t-join", terminals: ["a"], boundary: ["c"] });
const barred = problem([{ source: "a", target: "b", capacity: 0 }], { kind: "t-join" });
const round = problem(edges("ab bc cd da"), { kind: "postman" });
const salesman = (text: string) => problem(edges(text), { kind: "tour" });
const touring = (used: number[]) => optimal(used, { type: "branch-and-cut" });
const twoCycles = problem(edges("ab:-1 bc:-1 cd:-1 da:-1 ae:-1 ef:-1 fa:-1"), {
  kind: "shortest-paths",
  source: "a",
});
const path = problem(edges("ab:2 bc:3 cd:2"));
const triangles = problem(TWO_TRIANGLES);
const triangle = problem(edges("ab bc ca cd:0"));
const largest = problem(edges("ab bc ca cd de df"), { objective: "max-cardinality" });
const sizeFirst = problem(edges("ab:1 bc:9 cd:1"), { maxCardinalityFirst: true });
const claw = problem(edges("ab ac ad"), { perfect: true });
const wide = problem(unbounded("ab"), { kind: "factor", degree: 3 });
const paths = problem(edges("ta:1 ab:2 ac:3 bc:-4 cd:1 xy:-1 xy:-1"), {
  kind: "shortest-paths",
  source: "t",
  targets: ["b"],
});
const positive = problem(edges("ab:1 bc:2 ac:4"), { kind: "shortest-paths", source: "a", targets: ["c"] });
const network = problem([...edges("sa:1 sa:2 at:1"), ...unbounded("ab")], {
  kind: "flow",
  source: "s",
  sink: "t",
});
const cheapest = problem(edges("sa:1 sa:2 at:1"), {
  kind: "flow",
  source: "s",
  sink: "t",
  objective: "min-cost-max-flow",
});
const narrow = problem(edges("sa sa at at"), { kind: "flow", source: "s", sink: "t" }, [
  { id: "a", capacity: 1 },
]);
const required = (lower: number) =>
  problem([{ source: "s", target: "a", lower, capacity: 2 }, ["a", "t"]], {
    kind: "flow",
    source: "s",
    sink: "t",
  });
const bidirected = problem(
  [
    { source: "s", target: "a" },
    { source: "a", target: "t", ends: ["out", "out"] },
  ],
  { kind: "flow", source: "s", sink: "t" },
);

/** The solver's own result, with one thing changed. */
const tampered = (document: any, change: (result: any) => unknown) => async () => {
  const result = await solve(document);
  change(result);
  return result;
};
const leaf = (result: any, node: string) => result.certificate.parts.find((part: any) => part.node === node);
const pathOf = (result: any, node: string) => result.paths.find(({ target }: any) => target === node);
const withWeight = (document: any, index: number, weight: number) => {
  const changed = structuredClone(document);
  changed.graph.edges[index][2] = weight;
  return changed;
};

const WRONG: [code: string, document: any, result: any][] = [
  ["malformed-result", path, "optimal"],
  ["malformed-result", path, optimal([3], dual({}))],
  ["malformed-result", path, optimal([{ index: 0, count: 0.5 }], dual({}))],
  ["malformed-result", path, optimal([{ index: 0, source: "c", target: "d" }], dual({}))],
  ["malformed-result", path, optimal([0, 2], dual({ z: 1 }))],
  ["malformed-result", path, optimal([0, 2], dual({ a: "1/0" }))],
  ["malformed-result", path, { status: "optimal", edges: [0, 2], verified: true }],
  ["malformed-certificate", triangle, optimal([0], dual({}, blossom("abc", 1, { edges: [99] })))],
  ["wrong-value", path, tampered(path, (result) => Object.assign(result, { exactValue: "5" }))],
  ["wrong-value", path, tampered(path, (result) => Object.assign(result, { size: 1 }))],
  ["wrong-certificate", path, { status: "infeasible", certificate: dual({}) }],
  ["wrong-certificate", path, optimal([0, 2], cover("bc"))],
  ["wrong-certificate", bidirected, optimal([0, 1], cut("s"))],

  ["over-capacity", path, optimal([0, 0], dual({}))],
  ["degree-too-high", path, optimal([0, 1], dual({ b: 3, c: 2 }))],
  ["degree-too-low", claw, optimal([0], dual({ a: 1 }))],
  ["edge-uncovered", path, optimal([1], dual({ b: 1.5, c: 1.5 }))],
  ["edge-uncovered", wide, optimal([0, 0, 0], dual({}))],
  ["edge-not-tight", path, optimal([0, 2], dual({ b: 3, c: 2 }))],
  ["node-not-full", path, optimal([1], dual({ a: 1, b: 1, c: 2 }))],
  ["node-dual-sign", problem(edges("ab:1")), optimal([0], dual({ a: 2, b: -1 }))],
  ["blossom-not-full", triangle, optimal([], dual({}, blossom("d", 1), blossom("abc", 1)))],
  ["blossom-dual-negative", triangles, optimal([0, 4, 6], dual({}, blossom("abc", -1)))],
  [
    "blossom-cycle",
    triangle,
    optimal([0], dual({}, blossom("a", 1, { parent: 1 }), blossom("b", 1, { parent: 0 }))),
  ],
  ["blossom-node-twice", triangle, optimal([0], dual({}, blossom("abc", 1), blossom("a", 0, { parent: 0 })))],
  ["blossom-edge-not-leaving", triangle, optimal([0], dual({}, blossom("abc", 1, { edges: [0] })))],
  ["blossom-edge-twice", triangle, optimal([0], dual({}, blossom("abc", 1, { edges: [3, 3] })))],
  ["blossom-low-node-outside", triangle, optimal([0], dual({}, blossom("abc", 1, { lowNodes: ["d"] })))],
  ["blossom-unbounded", wide, optimal([0, 0, 0], dual({}, blossom("a", 1, { edges: [0] })))],
  ["size-unproved", sizeFirst, optimal([1], dual({ b: 4.5, c: 4.5 }))],
  ["size-unproved", sizeFirst, optimal([1], { ...dual({ b: 4.5, c: 4.5 }), size: dual({ b: 1, c: 1 }) })],
  ["cover-misses-edge", largest, optimal([0], cover("", "abc"))],
  ["cover-too-large", largest, optimal([0], cover("d", "abc"))],
  ["barrier-too-weak", claw, barrier("b")],
  ["barrier-too-weak", problem(edges("ab bc ca")), barrier("")],
  ["barrier-node-twice", claw, barrier("a", "a")],
  ["barrier-unbounded", wide, barrier("", "a")],

  ["distance-missing", paths, tampered(paths, (result) => result.paths.pop())],
  [
    "distance-unreachable",
    paths,
    tampered(paths, (result) => result.paths.push({ target: "x", distance: 1 })),
  ],
  [
    "distance-unproved",
    paths,
    tampered(paths, (result) => Object.assign(pathOf(result, "d"), { distance: -1, exactDistance: "-1" })),
  ],
  ["path-dual-positive", paths, tampered(paths, (result) => Object.assign(leaf(result, "d"), { dual: "1" }))],
  ["path-tree-broken", paths, tampered(paths, (result) => Object.assign(leaf(result, "d"), { exit: 0 }))],
  ["path-edge-too-short", withWeight(paths, 4, 0), tampered(paths, () => {})],
  ["path-edge-not-tight", withWeight(paths, 4, 2), tampered(paths, () => {})],
  ["path-broken", paths, tampered(paths, (result) => pathOf(result, "b").edges.shift())],
  ["path-repeats-node", paths, tampered(paths, (result) => pathOf(result, "b").edges.push(3, 3))],
  ["path-length", paths, tampered(paths, (result) => Object.assign(pathOf(result, "b"), { edges: [0, 1] }))],
  [
    "path-missing",
    paths,
    tampered(paths, (result) => Object.assign(pathOf(result, "b"), { edges: undefined })),
  ],
  ["edge-violated", positive, potentials({ c: 3 })],
  ["bound-not-tight", positive, potentials({ b: 0.5, c: 2.5 })],
  ["cycle-repeats-edge", paths, cycle(3, 3)],
  ["cycle-unreachable", paths, cycle(5, 6)],
  ["cycle-open", paths, cycle(1, 3)],
  ["cycle-out-of-order", twoCycles, { ...cycle(0, 1, 2, 3), cycle: [0, 2, 1, 3] }],
  ["cycle-repeats-node", twoCycles, { ...cycle(0, 1, 2, 3, 4, 5, 6), cycle: [0, 1, 2, 3, 4, 5, 6] }],
  ["cycle-not-negative", paths, cycle(1, 2, 3)],

  ["under-lower-bound", required(1), optimal([], cut("s"))],
  ["flow-not-conserved", network, optimal([0, 1, 2], cut("s"))],
  ["node-over-capacity", narrow, optimal([0, 1, 2, 3], cut("s"))],
  ["cut-node-twice", narrow, optimal([0, 2], cut("sa", "a"))],
  ["cut-not-separating", network, optimal([], cut("sabt"))],
  ["cut-unbounded", network, optimal([0, 2], cut("sa"))],
  ["cut-too-large", network, optimal([], cut("sab"))],
  ["amount-unproved", bidirected, tampered(bidirected, (result) => Object.assign(result, { edges: [] }))],
  ["cost-unproved", cheapest, tampered(cheapest, (result) => Object.assign(result, { edges: [1, 2] }))],
  ["no-flow-unproved", required(1), tampered(required(2), () => {})],
  ["ray-bounded", network, ray([0, 2])],
  ["ray-no-gain", network, ray([])],
  ["cut-separating", required(2), violatedCut("sa")],
  ["cut-not-violated", required(1), violatedCut("a")],
  ["join-uses-barred-edge", barred, optimal([0], moats())],
  ["join-repeats-edge", join, optimal([0, 0, 2], moats())],
  ["join-terminal-even", join, optimal([], moats())],
  ["join-node-odd", join, optimal([0], moats())],
  ["postman-misses-edge", round, optimal([0, 0], moats())],
  ["postman-stuck", round, optimal([0, 0, 1, 2, 3], moats())],
  ["postman-cut-off", problem(edges("aa bb"), { kind: "postman" }), optimal([0, 1], moats())],
  ["moat-negative", join, optimal([0, 1], moats(["a", 4], ["c", -1]))],
  ["moat-node-twice", join, optimal([0, 1], moats(["a", 1], ["ab", 2]))],
  ["moat-holds-boundary", shore, optimal([2], moats(["abc", 4]))],
  ["moat-not-odd", join, optimal([2], moats(["abc", 4]))],
  ["moats-overfill-edge", join, optimal([2], moats(["a", 1], ["c", 3]))],
  ["moats-too-narrow", join, optimal([2], moats(["a", 1], ["c", 2]))],
  ["island-has-exit", join, island("a")],
  ["island-needs-no-exit", round, island("abcd")],
  ["walk-broken", round, { ...optimal([0, 1, 2, 3], moats()), walk: [0, 2, 1, 3] }],
  ["walk-miscounted", round, { ...optimal([0, 1, 2, 3], moats()), walk: [0, 0] }],
  ["tour-too-few-nodes", salesman("ab ba"), touring([0, 1])],
  ["tour-edge-repeated", salesman("ab bc ca"), touring([0, 0])],
  ["tour-degree", salesman("ab bc ca"), touring([0, 1])],
  ["tour-subtour", salesman("ab ba cc"), touring([0, 1, 2])],
];

test("accepts the proofs that only people write", async () => {
  expect((await verify(positive, potentials({ b: 1, c: 3 }))).reasons).toEqual([]);
  expect((await verify(required(2), violatedCut("a"))).reasons).toEqual([]);
});

describe("rejects", () => {
  test.each(WRONG)("%s (%#)", async (code, document, result) => {
    const { valid, reasons } = await verify(document, typeof result === "function" ? await result() : result);
    expect([valid, reasons[0]?.code]).toEqual([false, code]);
    expect(reasons[0].message).toMatch(/^(?!.*undefined).* .*\.$/);
  });

  test("in every way that the verifier knows", () => {
    const flaws = Object.values(KIND_SOLVING).flatMap(({ sentences }) => Object.keys(sentences));
    expect(flaws.filter((code) => !WRONG.some(([tested]) => tested === code))).toEqual([]);
  });

  test("with the place at fault", async () => {
    const { reasons } = await verify(triangle, optimal([], dual({}, blossom("d", 1), blossom("abc", 1))));
    expect(reasons[0].witness).toEqual({ nodes: ["a", "b", "c"] });
  });
});

test.each([
  ["thirds", problem(edges("ab:1")), optimal([0], dual({ a: "1/3", b: "2/3" }))],
  [
    "sets that cross",
    problem(edges("ab bc ca"), {}, [..."abc"]),
    optimal([0], dual({}, blossom("abc", "1/3"), blossom("cba", "2/3"))),
  ],
  [
    "a minimum in its own signs",
    problem(edges("ab:3"), { perfect: true, objective: "min-weight" }),
    optimal([0], dual({ a: 1, b: 2 })),
  ],
  ["an odd-set cover", largest, optimal([0, 4], cover("d", "abc"))],
  ["a barrier with T", claw, barrier("a", "bc")],
  ["a cut through a node", narrow, optimal([1, 2], cut("s", "a"))],
])("accepts %s", async (_, document, result) => {
  expect(await verify(document, result)).toEqual({ valid: true, reasons: [] });
});
