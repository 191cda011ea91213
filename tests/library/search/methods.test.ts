import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { answerFrame } from "../../../web/library/replay/answer.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import {
  type Method,
  type ProblemDocument,
  type Progress,
  type Result,
  solve,
  verify,
} from "../../../web/library/solver/index.ts";
import { type Edge, lightTriangles, nearestGraph, smallInstance, tour, written } from "./instances.ts";

const METHODS = ["cutting-planes", "branch-and-bound"] as const;
const by = (method: Method, document: ProblemDocument, trace = false) =>
  solve({ ...document, method }, { trace });

const LOOPED = written("[01:1 12:1 02:1] 00 11 22", {});
const BOWTIE = written("[04:3 05:2 45:3] [12:3 15:2 25:3] 13:2 23:3", { degree: [0, 2] });
const HALVES = written("[01 12 02] [03 34 04] 11 22 33 44", {});

/** HALVES as a simple graph: its only two 2-factors hold triangles, and their mean meets every row without y. */
function simpleHalves(): ProblemDocument {
  const gadgets = ["1", "2", "3", "4"].flatMap((v) =>
    ["-a", "-d", "ad", "ab", "bc", "cd"].map((ends) => [...ends].map((end) => v + end.replace("-", ""))),
  );
  const edges = [...["01", "12", "02", "03", "34", "04"].map((ends) => [...ends]), ...gadgets] as [
    string,
    string,
  ][];
  return { graph: { edges }, problem: { kind: "factor", degree: 2, forbid: { triangles: "all" } } };
}

function* allLines(lines: ProofLine[]): Generator<ProofLine> {
  for (const line of lines) {
    yield line;
    yield* allLines(line.lines?.() ?? []);
  }
}

/** The proof panel does its own sums, so this checks the certificate a second time. */
function expectExplained(document: ProblemDocument, result: Result) {
  const lines = [...allLines(proofOf(document, result).lines)];
  expect(lines.filter(({ holds }) => holds === false)).toEqual([]);
  if (result.status !== "stopped") expect(proofOf(document, result).lines.at(-1)?.holds).toBe(true);
  const story = storyOf(document, result);
  const steps = Array.from({ length: story.length }, (_, i) => story.step(i));
  const texts = [
    ...steps.map(({ sentence }) => sentence),
    ...lines.map(({ text, value = "" }) => text + value),
  ];
  expect(texts.filter((text) => /undefined|NaN/.test(text))).toEqual([]);
  expect((answerFrame(document, result).edges ?? []).filter((mark) => mark?.count)).toHaveLength(
    result.edges.length,
  );
}

describe.each(METHODS)("%s", (method) => {
  const uneven = written("[01 12 02] 02 02 11", { degree: 1 });
  it.each([
    ["a triangle with loops", LOOPED, "0"],
    ["two triangles at a node", BOWTIE, "14"],
    ["a problem with only a fractional solution", HALVES, undefined],
    ["the same as a simple graph", simpleHalves(), undefined],
    ["a problem with a fractional optimal vertex", written("[01 12 02] 01 12 00 22", {}), "0"],
    ["uneven degrees", { ...uneven, graph: { ...uneven.graph, nodes: [{ id: 1, degree: 2 }] } }, "0"],
    ["an odd sum of degrees", written("[01 12 02]", { degree: 1 }), undefined],
    ["a degree out of reach", written("[01 12 02]", { degree: 1_000_000_000 }), undefined],
    ["a degree that is no limit", written("[01:1 12:2 02:3]", { degree: [0, 1_000_000_000] }), "5"],
    [
      "an empty graph",
      {
        ...LOOPED,
        graph: { edges: [] },
        problem: { kind: "factor", degree: 2, forbid: { triangles: "all" } },
      },
      "0",
    ],
  ] as [string, ProblemDocument, string?][])("solves %s", async (_, document, value) => {
    const result = await by(method, document, true);
    expect([result.method, result.status, result.exactValue]).toEqual([
      method,
      value ? "optimal" : "infeasible",
      value,
    ]);
    expectExplained(document, result);
  });

  it("agrees with exhaustive search, with proofs that survive JSON and can be shown", async () => {
    const random = seededRandom(1);
    for (let round = 0; round < 150; round++) {
      const { document, optimum } = smallInstance(random);
      const result = await by(method, document, true);
      expect(result.value, JSON.stringify(document)).toBe(optimum());
      expect(await verify(document, JSON.parse(JSON.stringify(result)))).toEqual({
        valid: true,
        reasons: [],
      });
      expectExplained(document, result);
    }
  });

  it("verifies and shows a stored result of version 1", async () => {
    const { document, result } = JSON.parse(
      readFileSync(new URL(`../../fixtures/${method}/v1.json`, import.meta.url), "utf8"),
    );
    expect((await verify(document, result)).valid).toBe(true);
    expectExplained(document, result);
  });
});

it("the two methods agree on graphs too large to search", async () => {
  for (const seed of [1, 2, 3]) {
    const edges = nearestGraph(60, 240, seed);
    const document = tour(edges, { forbid: { triangles: lightTriangles(edges) } });
    const [cut, searched] = [await by("cutting-planes", document), await by("branch-and-bound", document)];
    expect(cut.exactValue).toBe(searched.exactValue);
    expect(cut.value).toBeGreaterThan((await solve(tour(edges, {}))).value!);
  }
});

async function reasonAfter(
  method: Method,
  document: ProblemDocument,
  change: (certificate: any, result: any) => unknown,
) {
  const result = await by(method, document);
  change(result.certificate, result);
  return (await verify(document, result)).reasons[0]?.code;
}

describe("cutting-planes alone", () => {
  const K4 = "01:1 02:1 03:1 12:1 13:1 23:1";
  it.each([
    ["triangles-overlap", written(K4, { forbid: { triangles: "all" } }), 5],
    ["triangles-overlap", written("01 12 02 01", { forbid: { triangles: [[0, 1, 2]] } }), 4],
    ["triangles-overlap", written("01 12 02 01", { forbid: { triangles: "all" } }), 4],
    ["lp-triangles-only", written(K4, { forbid: { squares: "all" } }), 0],
    ["lp-degree-range", written("[01 12 02]", { degree: [1, 2] }), 0],
    ["lp-size-first", written("[01 12 02]", { degree: [0, 2], maxCardinalityFirst: true }), 0],
  ])("refuses with %s", async (reason, document, edges) => {
    const error = await by("cutting-planes", document).catch((thrown) => thrown);
    expect([error.code, error.reason, error.witness?.edges?.length ?? 0]).toEqual([
      "method-not-applicable",
      reason,
      edges,
    ]);
  });

  it("takes large weights as far as it can prove them", async () => {
    const heavy = (base: bigint) =>
      written(`[01:${base + 1n} 12:${base + 2n} 02:${base + 3n}]`, { degree: [0, 2] });
    expect((await by("cutting-planes", heavy(10n ** 12n))).exactValue).toBe("2000000000005");
    const edges = nearestGraph(50, 200, 1).map(([u, v, w], e): Edge => [u, v, w * 1e8 + (e % 10)]);
    const long = tour(edges, { forbid: { triangles: lightTriangles(edges) } });
    expect((await by("cutting-planes", long)).exactValue).toBe(
      (await by("branch-and-bound", long)).exactValue,
    );
    await expect(by("cutting-planes", heavy(2n * 10n ** 15n))).rejects.toMatchObject({ code: "too-large" });
  });

  it("rounds a fractional optimal vertex", async () => {
    const { document } = smallInstance(seededRandom(36));
    const result = await by("cutting-planes", document, true);
    expect(result.trace?.runs[0]).toMatchObject({
      rounds: expect.arrayContaining([expect.objectContaining({ fixed: expect.anything() })]),
    });
    expect(result.exactValue).toBe((await by("branch-and-bound", document)).exactValue);
    expectExplained(document, result);
  });

  it("breaks ties when the rounds gain nothing", async () => {
    const edges = nearestGraph(80, 320, 1);
    const document = tour(edges, {
      objective: "max-cardinality",
      forbid: { triangles: lightTriangles(edges) },
    });
    const result = await by("cutting-planes", document, true);
    expect([result.size, (result.trace!.runs[0] as any).rounds.at(-1).perturbed]).toEqual([80, true]);
  });

  it.each([
    ["cuts-allow-solution", HALVES, (c: any) => c.cuts.splice(0)],
    ["cuts-allow-solution", HALVES, (c: any) => c.triangles.splice(0)],
    [
      "cuts-allow-solution",
      BOWTIE,
      (_: any, r: any) =>
        Object.assign(r, {
          status: "infeasible",
          edges: [],
          value: undefined,
          exactValue: undefined,
          size: undefined,
        }),
    ],
    ["cuts-allow-better", BOWTIE, (c: any) => Object.assign(c.nodeDuals[0], { dual: "100/3" })],
    [
      "cuts-allow-better",
      BOWTIE,
      (_: any, r: any) => Object.assign(r, { edges: [], value: 0, exactValue: "0", size: 0 }),
    ],
    ["cut-not-odd", BOWTIE, (c: any) => c.cuts.push({ nodes: [0], edges: [], dual: "1" })],
    ["cut-edge-not-leaving", BOWTIE, (c: any) => c.cuts.push({ nodes: [0], edges: [7], dual: "1" })],
    ["cut-dual-negative", BOWTIE, (c: any) => c.cuts.push({ nodes: [0], edges: [0], dual: "-1" })],
    ["malformed-certificate", BOWTIE, (c: any) => c.cuts.push({ nodes: [0], edges: [0, 0, 1], dual: "1" })],
    ["malformed-certificate", BOWTIE, (c: any) => c.cuts.push({ nodes: [0, 0], edges: [0], dual: "1" })],
    ["not-forbidden", BOWTIE, (c: any) => c.triangles.splice(1, 1, [3, 6, 7])],
    ["blocks-overlap", BOWTIE, (c: any) => c.triangles.push([2, 1, 0])],
  ])("rejects tampering with %s", async (code, document, change) => {
    expect(await reasonAfter("cutting-planes", document, change)).toBe(code);
  });
});

describe("branch-and-bound alone", () => {
  const edges = nearestGraph(120, 540, 1);
  const shortest = tour(edges, { forbid: { triangles: "all", squares: "all" } });

  it("reports ever better solutions within ever tighter bounds, and explains its prices", async () => {
    const reports: Progress[] = [];
    const result = await solve(
      { ...shortest, method: "branch-and-bound" },
      { trace: true, onProgress: (report) => reports.push(report) },
    );
    const values = reports.flatMap(({ best }) => (best ? [Number(best.exactValue)] : []));
    expect(values).toEqual([...new Set(values)].sort((a, b) => b - a));
    expect(values.at(-1)).toBe(result.value);
    for (const { exactBound = 0 } of reports) expect(Number(exactBound)).toBeLessThanOrEqual(result.value!);
    expect(JSON.stringify(result.certificate)).toContain("price");
    expect((await verify(shortest, result)).valid).toBe(true);
    expectExplained(shortest, result);
  });

  it("stops at a time limit with a proved bound, and with the solution that it was given", async () => {
    const best = await by("branch-and-bound", shortest);
    const hurried: ProblemDocument = { ...shortest, method: "branch-and-bound", timeLimit: 0 };
    const bare = await solve(hurried);
    expect([bare.status, bare.value, bare.bound]).toEqual([
      "stopped",
      undefined,
      (await solve(tour(edges, {}))).value,
    ]);
    expect((await verify(hurried, bare)).valid).toBe(true);
    expect((await verify(hurried, { ...bare, bound: best.value, exactBound: best.exactValue })).valid).toBe(
      false,
    );
    const helped = await solve(hurried, { initial: best, trace: true });
    expect([helped.status, helped.value]).toEqual(["stopped", best.value]);
    expectExplained(hurried, helped);
  });

  it("turns down a short certificate that would unpack to gigabytes", async () => {
    const tree = Array(1_000_000).fill({ dual: {} });
    expect(await reasonAfter("branch-and-bound", shortest, (c) => Object.assign(c.parts[0], { tree }))).toBe(
      "malformed-result",
    );
  });

  it("puts size first, in each of several components", async () => {
    const document = written("[01:1 12:2 02:3] 23:9 [45:4 56:4 46:4] 67:1", {
      degree: [0, 2],
      objective: "min-weight",
      maxCardinalityFirst: true,
    });
    const result = await by("branch-and-bound", document, true);
    expect([result.size, result.value]).toEqual([6, 21]);
    expect((await verify(document, result)).valid).toBe(true);
    expectExplained(document, result);
    expect(await reasonAfter("branch-and-bound", document, (c) => delete c.bonus)).toBe(
      "search-bonus-too-small",
    );
  });

  it.each([
    ["case-missing", (tree: any) => tree.pop()],
    ["case-missing", (tree: any) => tree[0].branch.reverse()],
    ["not-forbidden", (tree: any) => tree[0].branch.splice(0, 3, 3, 4, 5)],
    [
      "penalty-negative",
      (tree: any) => Object.assign(tree[1], { penalties: [{ edges: [0, 1, 2], price: "-1/3" }] }),
    ],
    [
      "search-allows-better",
      (tree: any) => Object.assign(tree[1], { penalties: [{ edges: [0, 1, 2], price: "1000/3" }] }),
    ],
    ["search-allows-better", (tree: any) => Object.assign(tree[1].dual, { nodeDuals: [], blossoms: [] })],
    ["malformed-result", (tree: any) => Object.assign(tree[0], { barrier: { S: [], T: [] } })],
    ["malformed-certificate", (tree: any) => tree.push(tree[1])],
  ])("rejects tampering with %s", async (code, change) => {
    expect(await reasonAfter("branch-and-bound", LOOPED, (c) => change(c.parts[0].tree))).toBe(code);
  });
});
