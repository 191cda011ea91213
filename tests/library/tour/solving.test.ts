import { expect, test } from "vitest";
import { range } from "../../../web/library/base/collections.ts";
import { seededRandom } from "../../../web/library/base/random.ts";
import { readGraphs } from "../../../web/library/formats/index.ts";
import type { Progress } from "../../../web/library/model/result.ts";
import { solveToDraw } from "../../../web/library/solver/drawn.ts";
import { solve, verify, whatIf } from "../../../web/library/solver/index.ts";
import { tourRange } from "../../exhaustive/search.ts";
import { edges, problem } from "../solver/problems.ts";
import { petersen, randomPoints, tourOf } from "./instances.ts";

const copyOf = (value: unknown): any => JSON.parse(JSON.stringify(value));
const faultIn = async (document: any, result: any) => (await verify(document, result)).reasons[0]?.code;

test.each([
  ["small", (draw: () => number) => BigInt(draw())],
  ["16 digits", (draw: () => number) => range(8).reduce((so) => so * 100n + BigInt(draw()), 0n)],
  ["a large offset", (draw: () => number) => 10n ** 25n + BigInt(draw())],
  [
    "far apart",
    (draw: () => number) => BigInt(draw()) * 10n ** BigInt([0, 0, 20, 400][Math.abs(draw()) % 4]),
  ],
])("tours of multigraphs agree with exhaustive search, with weights: %s", async (name, weigh) => {
  const { between, next } = seededRandom(name);
  const statuses = new Set<string>();
  for (let round = 0; round < 40; round++) {
    const nodes = between(2, 8);
    const list = range(between(nodes, 4 * nodes)).map(() => ({
      source: between(0, nodes - 1),
      target: between(0, nodes - 1),
      weight: weigh(() => between(-5, 20)),
      capacity: next() < 0.1 ? between(0, 2) : 1,
    }));
    const document: any = {
      graph: { nodes: range(nodes), edges: list.map((edge) => ({ ...edge, weight: String(edge.weight) })) },
      problem: { kind: "tour", objective: ["min-weight", "max-weight"][round % 2] },
    };
    const result = await solve(document);
    const usable = list.filter(({ capacity }) => capacity > 0);
    expect(result.exactValue, JSON.stringify(document)).toBe(
      tourRange(usable, nodes)?.[round % 2].toString(),
    );
    expect(result.walk?.length ?? 0).toBe(result.edges.length);
    expect(await faultIn(document, copyOf(result))).toBeUndefined();
    statuses.add(result.status);
  }
  expect(statuses).toEqual(new Set(["optimal", "infeasible"]));
});

test("a graph with no tour is ruled out by a search, and one more edge gives it one", async () => {
  const none = await solve(tourOf(petersen(11)));
  expect([none.status, none.method, (none.certificate as any).tree.length > 1]).toEqual([
    "infeasible",
    "branch-and-cut",
    true,
  ]);
  expect((await solve(tourOf([...petersen(5), [0, 2, "1e40"]]))).exactValue).toBe(String(10n ** 40n + 9n));
});

test("the gap only closes, and the last report has the answer", async () => {
  const reports: Progress[] = [];
  const result = await solve(tourOf(randomPoints(120, 3)), { onProgress: (each) => reports.push(each) });
  const bests = reports.flatMap(({ best }) => (best ? Number(best.exactValue) : []));
  const bounds = reports.map(({ exactBound }) => Number(exactBound));
  expect(bests).toEqual([...new Set(bests)].sort((a, b) => b - a));
  expect(bounds).toEqual(bounds.toSorted((a, b) => a - b));
  expect([bests.length > 1, bests.at(-1), bounds.at(-1)! <= result.value!]).toEqual([
    true,
    result.value,
    true,
  ]);
});

test("a time limit leaves a tour and a bound that the verifier holds it to", async () => {
  const document = tourOf(randomPoints(40, 1));
  const { value } = await solve(document);
  const stopped = await solve({ ...document, timeLimit: 0 });
  expect([stopped.status, stopped.walk?.length]).toEqual(["stopped", 40]);
  expect(stopped.bound! <= value! && value! <= stopped.value!).toBe(true);
  expect(await faultIn(document, stopped)).toBeUndefined();
  const bolder = { ...stopped, bound: undefined, exactBound: String(stopped.bound! + 1) };
  expect(await faultIn(document, bolder)).toBe("tour-bound-too-weak");
});

test("a search can be cancelled, and the next one runs", async () => {
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(solve(tourOf(randomPoints(400, 1)), options)).rejects.toMatchObject({ code: "cancelled" });
  expect((await solve(tourOf(edges("ab bc ca")), { signal: new AbortController().signal })).value).toBe(3);
});

test("a tour of points is drawn on few edges, with its proof, also when it is stopped", async () => {
  const { between } = seededRandom(5);
  const rows = range(150).map((i) => `p${i},${between(0, 999)},${between(0, 999)}`);
  const [{ graph }] = await readGraphs(["name,x,y", ...rows].join("\n"), { format: "points" });
  for (const timeLimit of [undefined, 0]) {
    const whole: any = { graph: { ...graph, edges: [], distances: { metric: "euclidean", decimals: 2 } } };
    const { document, result } = await solveToDraw({ ...whole, problem: { kind: "tour" }, timeLimit });
    expect([result.status, result.walk?.length]).toEqual([timeLimit === 0 ? "stopped" : "optimal", 150]);
    expect(document.graph.edges!.length).toBeLessThan(400);
    expect(await faultIn(document, result)).toBeUndefined();
  }
});

test("whatIf forces an edge into or out of a tour", async () => {
  const document = tourOf(edges("ab:1 bc:1 cd:1 da:1 ac:2 bd:3"));
  expect((await whatIf(document, { edge: 4, force: "in" })).change).toBe("3");
  expect((await whatIf(document, { edge: 0, force: "out" })).change).toBe("3");
});

test("a method that cannot do it refuses", async () => {
  const triangle = edges("ab bc ca");
  for (const method of ["blossom", "algebraic", "branch-and-bound", "hungarian", "augmenting-paths"] as const)
    await expect(solve({ ...tourOf(triangle), method })).rejects.toMatchObject({
      code: "method-not-applicable",
    });
  await expect(solve({ ...problem(triangle), method: "branch-and-cut" })).rejects.toMatchObject({
    reason: "needs-tour",
  });
  const ring = range(10_001).map((v) => [v, (v + 1) % 10_001]);
  await expect(solve(tourOf(ring))).rejects.toMatchObject({ code: "too-large", reason: "tour-too-large" });
});

/** Two triangles of free edges, and three rungs between them that pay 1 each. No tour takes all three. */
const PRISM = tourOf(edges("ab:0 bc:0 ca:0 de:0 ef:0 fd:0 ad:-1 be:-1 cf:-1"));
const RUNGS = { type: "blossom", nodes: ["a", "b", "c"], edges: [6, 7, 8] };
const COMB = { type: "comb", nodes: ["a", "b", "c"], teeth: ["ad", "be", "cf"].map((tooth) => [...tooth]) };
const withCut = (cut: object, dual = "0.5", y = "0") => ({
  status: "optimal",
  edges: [0, 2, 3, 5, 7, 8],
  certificate: {
    type: "branch-and-cut",
    cuts: [cut],
    tree: [{ nodeDuals: [..."abcdef"].map((node) => ({ node, dual: y })), cutDuals: [{ cut: 0, dual }] }],
  },
});
const teeth = (text: string) => ({ ...COMB, teeth: text.split(" ").map((tooth) => [...tooth]) });

test("a blossom and a comb that are written by hand prove a tour", async () => {
  expect(await faultIn(PRISM, withCut(RUNGS))).toBeUndefined();
  expect(await faultIn(PRISM, withCut(COMB, "1/2", "-1/2"))).toBeUndefined();
  expect(await faultIn(PRISM, withCut(RUNGS, "0"))).toBe("tour-bound-too-weak");
});

test.each<[string, object, string]>([
  ["an empty set", { type: "subtour", nodes: [] }, "tour-set-improper"],
  ["all nodes", { type: "subtour", nodes: [..."abcdef"] }, "tour-set-improper"],
  ["a node twice", { type: "subtour", nodes: [..."abcdea"] }, "malformed-certificate"],
  ["a subtour cut with edges", { ...RUNGS, type: "subtour" }, "malformed-certificate"],
  ["an even blossom", { ...RUNGS, edges: [6, 7] }, "tour-teeth-count"],
  ["a blossom's edge twice", { ...RUNGS, edges: [6, 7, 7] }, "tour-teeth-overlap"],
  ["a blossom's edge inside", { ...RUNGS, edges: [6, 7, 0] }, "tour-tooth-one-sided"],
  ["a blossom's edge outside", { ...RUNGS, edges: [6, 7, 3] }, "tour-tooth-one-sided"],
  ["an even comb", teeth("ad be"), "tour-teeth-count"],
  ["a comb with one tooth", teeth("ad"), "tour-teeth-count"],
  ["teeth that overlap", teeth("ad be ce"), "tour-teeth-overlap"],
  ["a tooth inside the handle", teeth("ad be c"), "tour-tooth-one-sided"],
  ["a tooth outside the handle", teeth("ad be f"), "tour-tooth-one-sided"],
])("an invalid cut is rejected: %s", async (_, cut, reason) => {
  expect(await faultIn(PRISM, withCut(cut))).toBe(reason);
});

test("a proof with a branch missing or misplaced is rejected", async () => {
  const document = tourOf(petersen(5));
  const result = await solve(document);
  const tampered = (change: (tree: any[]) => unknown) => {
    const copy = copyOf(result);
    change(copy.certificate.tree);
    return faultIn(document, copy);
  };
  expect(await tampered(() => {})).toBeUndefined();
  expect(await tampered((tree) => tree.pop())).toBe("tour-case-missing");
  expect(await tampered((tree) => tree.splice(0))).toBe("tour-case-missing");
  expect(await tampered((tree) => delete tree[0].with)).toBe("tour-case-missing");
  expect(await tampered((tree) => delete tree[0].without)).toBe("tour-case-missing");
  expect(await tampered((tree) => Object.assign(tree[0], { with: tree[0].without }))).toBe(
    "malformed-certificate",
  );
  expect(await tampered((tree) => Object.assign(tree[0], { with: 0 }))).toBe("malformed-certificate");
  expect(await tampered((tree) => tree.splice(0, 1, tree.at(-1)))).toBe("tour-not-ruled-out");
});

test("a short proof that stands for a huge one is refused before it is spelt out", async () => {
  const ring = tourOf(Array.from({ length: 1000 }, (_, v) => [v, (v + 1) % 1000, 1]));
  const messageFor = async (tree: object[]) => {
    const certificate = { type: "branch-and-cut", cuts: [{ type: "subtour", nodes: [0] }], tree };
    return (await verify(ring, { status: "infeasible", certificate })).reasons[0].message;
  };
  expect(await messageFor(Array(100_000).fill({}))).toMatch(/leave out at most 1,000,000 node duals/);
  expect(await messageFor([{ cutDuals: Array(2).fill({ cut: 0, dual: 1 }) }])).toMatch(/names a cut twice/);
});

test("a proof that was priced without one edge is rejected, whichever edge improves the tour", async () => {
  const all = randomPoints(12, 7);
  const best = await solve(tourOf(all));
  for (const { index } of best.edges) {
    const rest = all.filter((_, e) => e !== index);
    const worse = await solve(tourOf(rest));
    expect(worse.value).toBeGreaterThan(best.value!);
    expect(await faultIn(tourOf(rest), worse)).toBeUndefined();
    expect(await faultIn(tourOf([...rest, all[index]]), worse)).toBe("tour-bound-too-weak");
  }
  const [u, v, length] = all[best.edges[0].index];
  expect(await faultIn(tourOf([...all, [u, v, length - 1]]), best)).toBe("tour-bound-too-weak");
});

test("edges that are not one tour, a negative dual and a walk out of order are rejected", async () => {
  const right = withCut(RUNGS);
  expect(await faultIn(PRISM, { ...right, edges: [0, 1, 2, 3, 4, 5] })).toBe("tour-subtour");
  expect(await faultIn(PRISM, { ...right, edges: [0, 2, 3, 5, 7] })).toBe("tour-degree");
  expect(await faultIn(PRISM, { ...right, edges: [6, 6, 7, 7, 8, 8] })).toBe("tour-edge-repeated");
  expect(await faultIn(PRISM, withCut(RUNGS, "-1"))).toBe("tour-dual-negative");
  expect(await faultIn(PRISM, { ...right, walk: [0, 7, 3, 5, 8, 2] })).toBeUndefined();
  expect(await faultIn(PRISM, { ...right, walk: [0, 3, 7, 5, 8, 2] })).toBe("walk-broken");
  expect(await faultIn(PRISM, { ...right, status: "infeasible", edges: [] })).toBe("tour-not-ruled-out");
});
