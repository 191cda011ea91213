import { expect, test } from "vitest";
import { range } from "../../../web/library/base/collections.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { solve, whatIf } from "../../../web/library/solver/index.ts";
import { assignment, edgesIn, largestMatching, network } from "./problems.ts";

const table = (matrix: (number | null)[][], problem: object): ProblemDocument => ({
  graph: { matrix },
  problem: { kind: "matching", ...problem },
  method: "hungarian",
});
const pairs = (text: string) => text.split(" ").map((pair) => [...pair] as [string, string]);

test("the potentials of a full table of profits are whole and not negative", async () => {
  for (const seed of range(30)) {
    const matrix = range(5).map((i) => range(5).map((j) => ((seed + 3) * (i + 2) * (j + i + 5) ** 2) % 101));
    const { certificate } = await solve(table(matrix, { perfect: true }));
    expect((certificate as any).nodeDuals.map(({ dual }: any) => dual).join(" ")).toMatch(/^[\d ]+$/);
  }
});

test("a matrix's empty rows and columns keep their sides", async () => {
  const matrix = [
    [null, null, 4],
    [null, null, null],
  ];
  const { trace } = await solve(table(matrix, {}), { trace: true });
  expect(trace?.runs[0]).toMatchObject({ rows: [0, 1], columns: [2, 3, 4] });
});

test.each(["hopcroft-karp", "hungarian"] as const)("%s proves Hall's condition broken", async (method) => {
  const graph = { edges: pairs("ax bx cx cy cz") };
  const document: ProblemDocument = { graph, problem: { kind: "matching", perfect: true }, method };
  const result = await solve(document);
  expect(result.certificate).toEqual({ type: "barrier", S: ["x"], T: ["a", "b"] });
  expect(proofOf(document, result).idea).toMatch(/^Only x can be matched with a and b\./);
});

test("Hopcroft-Karp goes on from a given matching", async () => {
  const graph = { edges: pairs("ax ay bx") };
  const document: ProblemDocument = { graph, problem: { kind: "matching" }, method: "hopcroft-karp" };
  const { trace, warnings } = await solve(document, { trace: true, initial: [0] });
  expect(warnings).toEqual([]);
  expect(trace?.runs[0]).toMatchObject({
    start: [0],
    phases: [{ paths: [{ edges: [2, 0, 1] }] }, { paths: [] }],
  });
});

test.each([
  ["hopcroft-karp", [["a", "b", 2]], { kind: "matching" }, "needs-unit-weights", [0]],
  ["hopcroft-karp", pairs("ab bb"), { kind: "matching" }, "not-bipartite", [1]],
  ["hungarian", pairs("da ab bc ca"), { kind: "matching" }, "not-bipartite", [1, 2, 3]],
  ["hungarian", pairs("ab"), { kind: "factor", degree: 2 }, "needs-matching", undefined],
  ["hungarian", pairs("ab"), { kind: "flow", source: "a", sink: "b" }, "needs-matching", undefined],
  ["augmenting-paths", pairs("ab"), { kind: "matching" }, "needs-flow", undefined],
  [
    "augmenting-paths",
    [["a", "b"], { source: "a", target: "b", ends: ["in", "in"] }],
    { kind: "flow", source: "a", sink: "b" },
    "edge-bidirected",
    [1],
  ],
])("%s refuses %j as %j", async (method, edges, problem, reason, witness) => {
  const error = await solve({ graph: { edges }, problem, method } as ProblemDocument).catch(
    (thrown) => thrown,
  );
  expect([error.code, error.reason, error.witness?.edges?.toSorted()]).toEqual([
    "method-not-applicable",
    reason,
    witness,
  ]);
});

test.each([largestMatching, assignment, network])(
  "whatIf agrees with the blossom engine on a %o",
  async (make) => {
    for (const seed of range(30)) {
      const document = make(seed);
      if (edgesIn(document).length === 0) continue;
      const question = { edge: seed % edgesIn(document).length, force: seed % 4 < 2 ? "in" : "out" } as const;
      const [own, engine] = [
        await whatIf(document, question),
        await whatIf({ ...document, method: "blossom" }, question),
      ];
      expect([own.result.status, own.result.exactValue]).toEqual([
        engine.result.status,
        engine.result.exactValue,
      ]);
    }
  },
);

test.each([assignment, network])("weights from 1e-40 to 1e60 are exact in a %o", async (make) => {
  for (const seed of range(24)) {
    const document = make(seed);
    for (const [e, edge] of edgesIn(document).entries())
      if (!edge.costs) edge.weight = `${edge.weight}e${(e % 3) * 50 - 40}`;
    const [own, engine] = [await solve(document), await solve({ ...document, method: "blossom" })];
    expect([own.method, own.status, own.exactValue]).toEqual([
      document.method,
      engine.status,
      engine.exactValue,
    ]);
  }
});
