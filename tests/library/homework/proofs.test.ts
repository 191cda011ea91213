import { describe, expect, test } from "vitest";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { keyLines, modelAnswer } from "../../../web/library/homework/key.ts";
import { ask, edges, everyCounts, randomGraph, uses } from "./support.ts";

const PROOF = { ask: "proof" };
const LARGEST = { kind: "matching", objective: "max-cardinality" };

const dual = (y: Record<string, string | number>, ...sets: [string, string | number][]) => ({
  type: "dual",
  nodeDuals: Object.entries(y).map(([node, value]) => ({ node, dual: value })),
  blossoms: sets.map(([nodes, value]) => ({ nodes: [...nodes], dual: value })),
});

describe("duals", () => {
  const question = ask(edges("ab4 bc4 ca4 de2"), { kind: "matching" }, PROOF);
  const grade = (certificate: unknown, chosen = [0, 3]) =>
    gradeAnswer(question, { edges: chosen, certificate });

  test("any valid one is accepted, with any optimum", async () => {
    for (const chosen of [
      [0, 3],
      [1, 3],
      [3, 2],
    ]) {
      expect((await grade(dual({ d: "1/3", e: "5/3" }, ["abc", 4]), chosen)).score).toBe(1);
      expect((await grade(dual({ d: "0,5", e: 1.5, a: "" }, ["abc", 1], ["cba", "3"]), chosen)).score).toBe(
        1,
      );
    }
  });

  test("a tampered one is rejected at the place of the fault, with credit for the solution", async () => {
    const uncovered = await grade(dual({ d: 1, e: 1 }, ["abc", 3]));
    expect(uncovered).toMatchObject({ verdict: "incorrect", score: 0.5 });
    expect([0, 1, 2]).toEqual(expect.arrayContaining(uncovered.witness!.edges!));
    expect((await grade(dual({ d: 2, e: 1 }, ["abc", 4]))).witness!.edges).toEqual([3]);
    expect((await grade(dual({ a: 2, b: 2, c: 2, d: 2 }))).witness!.nodes).toEqual(["c"]);
    expect((await grade(dual({ d: 2 }, ["abc", 5], ["abc", -1]))).verdict).toBe("incorrect");
    expect((await grade(undefined)).reason).toBe("no-proof");
  });

  test("no proof saves a solution that is wrong", async () => {
    const valid = dual({ d: 2 }, ["abc", 4]);
    expect(await grade(valid, [0])).toMatchObject({ verdict: "suboptimal", score: 0 });
    expect(await grade(valid, [0, 1, 3])).toMatchObject({ verdict: "infeasible", score: 0 });
    expect(
      (await gradeAnswer(question, { infeasible: true, certificate: { type: "barrier", S: [] } })).score,
    ).toBe(0);
  });
});

test("a set is accepted as a barrier exactly if it meets Tutte's or Berge's formula", async () => {
  let accepted = 0;
  for (let seed = 0; seed < 8; seed++) {
    const { nodes, edges: list } = randomGraph(`barrier ${seed}`, 6, 6, false);
    const largest = ask(list, LARGEST, PROOF, nodes);
    const perfect = ask(list, { kind: "matching", perfect: true }, PROOF, nodes);
    const { edges: chosen } = await modelAnswer(largest);
    for (const S of everyCounts(nodes.map(() => 1)).map(uses)) {
      const part = nodes.map(({ id }) => id);
      for (const _ of list)
        for (const { source: u, target: v } of list)
          if (!S.includes(u) && !S.includes(v)) part[u] = part[v] = Math.min(part[u], part[v]);
      const odd = nodes.filter(({ id }) => !S.includes(id) && part.filter((p) => p === id).length % 2).length;
      const certificate = { type: "barrier", S };
      const tight = odd - S.length === 6 - 2 * chosen!.length;
      expect((await gradeAnswer(largest, { edges: chosen, certificate })).score).toBe(tight ? 1 : 0.5);
      expect((await gradeAnswer(perfect, { infeasible: true, certificate })).score === 1).toBe(
        odd > S.length,
      );
      accepted += Number(tight);
    }
  }
  expect(accepted).toBeGreaterThan(8);
});

test("odd-set covers", async () => {
  const question = ask(edges("ab bc ca cd de df"), LARGEST, PROOF);
  const grade = (nodes: string, ...sets: string[]) =>
    gradeAnswer(question, {
      edges: [0, 4],
      certificate: { type: "odd-set-cover", nodes: [...nodes], oddSets: sets.map((set) => [...set]) },
    });
  expect((await grade("d", "abc")).verdict).toBe("correct");
  expect(await grade("", "abc", "def")).toMatchObject({ verdict: "incorrect", witness: { edges: [3] } });
  expect((await grade("dc", "abc")).verdict).toBe("incorrect");
  expect((await grade("", "abcd", "def")).verdict).toBe("incorrect");
});

test("cuts, potentials and negative cycles", async () => {
  const network = [
    ["s", "a", 2],
    ["a", "t", 1],
    ["s", "t", 1],
  ].map(([source, target, capacity]) => ({ source, target, capacity }));
  const flow = ask(network, { kind: "flow", source: "s", sink: "t" }, PROOF);
  const cut = (side: string) =>
    gradeAnswer(flow, { edges: [0, 1, 2], certificate: { type: "flow", cut: { sourceSide: [...side] } } });
  expect([(await cut("sa")).score, (await cut("s")).score, (await cut("sat")).score]).toEqual([1, 0.5, 0.5]);

  const paths = ask(edges("sa1 at2 st5"), { kind: "shortest-paths", source: "s", targets: ["t"] }, PROOF);
  const potentials = (y: any) => gradeAnswer(paths, { edges: [1, 0], certificate: dual(y) });
  expect((await potentials({ s: 10, a: 11, t: 13 })).verdict).toBe("correct");
  expect(await potentials({ t: 3 })).toMatchObject({ reason: "edge-violated", witness: { edges: [1] } });
  expect((await potentials({ a: 1, t: 2 })).reason).toBe("bound-not-tight");

  const negative = ask(
    edges("sa1 ab-3 bs1 at1 tb9"),
    { kind: "shortest-paths", source: "s", targets: ["t"] },
    PROOF,
  );
  const cycle = (list: number[]) =>
    gradeAnswer(negative, { infeasible: true, certificate: { type: "negative-cycle", edges: list } });
  expect([
    (await cycle([0, 1, 2])).score,
    (await cycle([2, 0, 1])).score,
    (await cycle([1, 3, 4])).score,
  ]).toEqual([1, 1, 0.5]);
});

test("the key's answer to every kind of question is graded correct", async () => {
  const problems: any[] = [
    { kind: "matching" },
    { kind: "matching", perfect: true, objective: "min-weight" },
    LARGEST,
    { kind: "factor", degree: [1, 2] },
    { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } },
    { kind: "flow", source: 0, sink: 5, objective: "min-cost-max-flow" },
    { kind: "shortest-paths", source: 0 },
  ];
  for (let seed = 0; seed < 4; seed++) {
    const { nodes, edges: list } = randomGraph(`key ${seed}`, 6, 9);
    for (const problem of problems) {
      for (const kind of [
        "solution",
        "value",
        "proof",
        ...(problem.kind === "matching" ? ["augmenting-path", "blossom", "run"] : []),
      ]) {
        const question = ask(list, problem, { ask: kind }, nodes);
        const answer = await modelAnswer(question);
        expect(await gradeAnswer(question, answer), JSON.stringify([seed, problem, kind])).toMatchObject({
          verdict: "correct",
        });
        expect((await keyLines(question, answer)).join()).toMatch(/^(?!.*undefined).+/);
      }
    }
  }
});
