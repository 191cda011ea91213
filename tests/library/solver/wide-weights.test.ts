// Weights whose span outgrows 128 bits are solved, verified and graded as they are given.
import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { type ProblemDocument, solve, verify } from "../../../web/library/solver/index.ts";
import { answerOf, casesOn } from "../../exhaustive/problems.ts";
import { ask } from "../homework/support.ts";
import { edges, problem } from "./problems.ts";

const FORBIDDEN = problem(edges("ab:9 cd:9 ac:1 bd:1 ad:1e99"), { perfect: true, objective: "min-weight" });
const paths = (text: string) => problem(edges(text), { kind: "shortest-paths", source: "s", targets: "all" });

describe.each(["auto", "blossom"] as const)("%s", (method) => {
  test("sees small weights beside one that stands for 'not allowed'", async () => {
    expect(await solve({ ...FORBIDDEN, method })).toMatchObject({ exactValue: "2", warnings: [] });
  });

  test("neither invents nor overlooks a negative cycle", async () => {
    const distances = await solve({ ...paths("sa:14 ab:14 bs:-26 sz:1e30"), method });
    expect(distances.paths).toContainEqual(expect.objectContaining({ target: "a", exactDistance: "-12" }));
    const cycle = await solve({ ...paths("sa:1 ab:-1 bc:-1 ca:-1 sz:1e30"), method });
    expect(cycle.status).toBe("negative-cycle");
  });
});

test("exactValue is complete where value overflows, and survives JSON", async () => {
  const document = problem([
    ["a", "b", Number.MAX_VALUE],
    ["c", "d", Number.MAX_VALUE],
    ["e", "f", Number.MIN_VALUE],
  ]);
  const result = await solve(document);
  expect(result.exactValue).toBe(`35953862697246314${"0".repeat(292)}.${"0".repeat(323)}5`);
  expect(await verify(document, JSON.parse(JSON.stringify(result)))).toEqual({ valid: true, reasons: [] });
});

test("the widest span that the limits allow", async () => {
  const [large, small] = [`${"1".repeat(990)}e1000`, `0.${"0".repeat(990)}7e-1000`];
  const document = problem([
    ["a", "b", large],
    ["b", "c", large],
    ["c", "a", large],
    ["c", "d", small],
  ]);
  const result = await solve(document);
  expect(result.edges.map(({ index }) => index)).toEqual([0, 3]);
  expect((await verify(document, JSON.parse(JSON.stringify(result)))).valid).toBe(true);
});

test("verify and grade refuse a worse matching beside a huge edge", async () => {
  const document = problem(edges("ab:2 bc:3 cd:2 xy:1e30"));
  const worse = { ...(await solve(document)), edges: [1, 3].map((index) => ({ index, count: 1 })) };
  const claims = { ...worse, value: undefined, exactValue: undefined, size: undefined };
  expect((await verify(document, claims)).valid).toBe(false);
  const question = ask(document.graph.edges, document.problem);
  expect(await gradeAnswer(question, { edges: [1, 3] })).toMatchObject({ reason: "not-optimal" });
  expect(await gradeAnswer(question, { edges: [0, 2, 3] })).toMatchObject({ verdict: "correct" });
  expect(
    await gradeAnswer(ask(document.graph.edges, document.problem, { ask: "value" }), { value: "1e30" }),
  ).toMatchObject({
    reason: "wrong-value",
  });
});

// Exhaustive search knows weights 1000a + b. With 10^k in place of 1000 the same solutions are best, while the b stay small.
const stretch = (x: number, k: number) => {
  const thousands = Math.round(x / 1000);
  return String(BigInt(thousands) * 10n ** BigInt(k) + BigInt(x - 1000 * thousands));
};

test.each([19, 29, 31, 37, 99, 308])(
  "every kind and method agrees with exhaustive search at 10^%i",
  async (k) => {
    const random = seededRandom(k);
    const between = (low: number, high: number) => random.between(low, high);
    const answered = new Set<string>();
    for (let round = 0; round < 12; round++) {
      const nodes = between(4, 7);
      const all = Array.from({ length: nodes }, (_, v) => Array.from({ length: v }, (_, u) => [u, v])).flat();
      const bipartite = round % 3 === 0;
      const pairs = all.filter(([u, v]) => (bipartite ? (u + v) % 2 === 1 : random.next() < 0.5));
      const extra = () => 1000 * [0, 0, 0, 1, 1, -1][between(0, 5)];
      for (const { document, answer, methods } of casesOn({ nodes, pairs } as any, between, extra)) {
        const wide = (document.graph.edges as any[]).map((edge) => ({
          ...edge,
          weight: stretch(edge.weight, k),
        }));
        const expected = answer.replace(/(?<=^|:)-?\d+(?![\d:])/g, (x) => stretch(Number(x), k));
        for (const method of methods) {
          const posed: ProblemDocument = { ...document, graph: { ...document.graph, edges: wide }, method };
          const result = await solve(posed).catch((error) => {
            // These two compute with the weights as exponents and as doubles.
            if (error.code !== "too-large" || !["algebraic", "cutting-planes"].includes(method)) throw error;
          });
          if (!result) continue;
          expect(answerOf(document, result), JSON.stringify(posed)).toBe(expected);
          expect((await verify(posed, JSON.parse(JSON.stringify(result)))).reasons).toEqual([]);
          answered.add(result.method);
        }
      }
    }
    const exact = ["blossom", "network-simplex", "branch-and-bound", "biclique-shrinking", "half-edges"];
    expect([...answered]).toEqual(expect.arrayContaining(exact));
  },
);

// An edge of weight 1 beside weights of 10^60 sends a problem to the wide build, and must change nothing else.
test("the wide build agrees with the narrow one on factors with loops, parallel edges and high degrees", async () => {
  const random = seededRandom("multigraphs");
  for (let round = 0; round < 300; round++) {
    const nodes = Array.from({ length: random.between(3, 9) }, (_, id) => {
      const low = random.between(0, 3);
      return { id, degree: [low, low + random.between(0, 2)] as [number, number] };
    });
    const edges = Array.from({ length: 3 * nodes.length }, () => ({
      source: random.between(0, nodes.length - 1),
      target: random.between(0, nodes.length - 1),
      weight: random.between(-3, 9),
      capacity: random.between(1, 3),
    }));
    const problem = { kind: "factor", maxCardinalityFirst: round % 2 === 0 } as const;
    const scaled = edges.map((edge) => ({ ...edge, weight: `${edge.weight}e60` }));
    const apart = { source: "x", target: "x", weight: 1 };
    const graph = { nodes: [...nodes, { id: "x", degree: 0 }], edges: [...scaled, apart] };
    const [narrow, wide] = [
      await solve({ graph: { nodes, edges }, problem }),
      await solve({ graph, problem }),
    ];
    const expected = narrow.exactValue && String(BigInt(narrow.exactValue) * 10n ** 60n);
    expect([wide.status, wide.exactValue]).toEqual([narrow.status, expected]);
  }
});
