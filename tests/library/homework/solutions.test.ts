// Every edge set of small problems, against definitions written out here.
import { describe, expect, test } from "vitest";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import type { Question } from "../../../web/library/homework/question.ts";
import { ask, edges, everyCounts, randomGraph, swapped, uses } from "./support.ts";

/** A number that is greater for better solutions, or undefined if the counts are no solution. */
type Worth = (counts: number[]) => number | undefined;

async function checkEveryAnswer(question: Question, most: number[], worth: Worth, onSwap = (_: any) => {}) {
  const all = everyCounts(most);
  const best = Math.max(...all.map((counts) => worth(counts) ?? -Infinity));
  const verdicts = new Set<string>();
  for (const counts of all) {
    const own = worth(counts);
    const { verdict, score, witness } = await gradeAnswer(question, { edges: uses(counts) });
    const expected = own === undefined ? "infeasible" : own === best ? "correct" : "suboptimal";
    const context = () => JSON.stringify([question.document, counts, verdict, witness]);
    if (verdict !== expected || score !== Number(own === best))
      expect.fail(`Expected ${expected}: ${context()}`);
    verdicts.add(verdict);
    if (verdict !== "suboptimal") continue;
    if (!(worth(swapped(counts, witness))! > own!)) expect.fail(`The swap does not improve: ${context()}`);
    onSwap(witness);
  }
  const none = await gradeAnswer(question, { infeasible: true });
  expect(none.verdict).toBe(best === -Infinity ? "correct" : "incorrect");
  expect(none.witness).toBeUndefined();
  return verdicts;
}

const total = (list: any[], counts: number[]) =>
  list.reduce((sum, { weight }, e) => sum + weight * counts[e], 0);

function degrees(list: any[], counts: number[], nodeCount: number): number[] {
  const degree = new Array(nodeCount).fill(0);
  list.forEach(({ source, target }, e) => {
    degree[source] += counts[e];
    degree[target] += counts[e];
  });
  return degree;
}

function subgraphWorth(
  list: any[],
  ranges: number[][],
  { objective, maxCardinalityFirst, forbid }: any,
): Worth {
  return (counts) => {
    if (counts.some((count, e) => count < 0 || count > (list[e].capacity ?? 1))) return undefined;
    if (degrees(list, counts, ranges.length).some((d, v) => d < ranges[v][0] || d > ranges[v][1]))
      return undefined;
    const joined = (u: number, v: number) =>
      list.some(
        ({ source, target }, e) =>
          counts[e] && ((source === u && target === v) || (source === v && target === u)),
      );
    const nodes = [...ranges.keys()];
    const triangle = (a: number) =>
      nodes.some((b) => b > a && joined(a, b) && nodes.some((c) => c > b && joined(b, c) && joined(a, c)));
    if (forbid && nodes.some(triangle)) return undefined;
    const size = uses(counts).length;
    if (objective === "max-cardinality") return size;
    return (
      (maxCardinalityFirst ? 1000 * size : 0) + (objective === "min-weight" ? -1 : 1) * total(list, counts)
    );
  };
}

const objectiveFor = (seed: number) => ({
  objective: ["max-weight", "min-weight", "max-cardinality"][seed % 3],
  maxCardinalityFirst: seed % 3 < 2 && seed % 4 === 0,
});

describe("exactly the optima are correct, and every swap improves", () => {
  test("matchings, where the swap is one alternating trail", async () => {
    const seen = new Set<string>();
    for (let seed = 0; seed < 12; seed++) {
      const { nodes, edges: list } = randomGraph(`matching ${seed}`, 6, 7);
      const problem = { kind: "matching", perfect: seed % 5 < 2, ...objectiveFor(seed) };
      const worth = subgraphWorth(
        list,
        nodes.map(() => [Number(problem.perfect), 1]),
        problem,
      );
      const verdicts = await checkEveryAnswer(
        ask(list, problem, undefined, nodes),
        list.map(() => 1),
        worth,
        ({ add, remove }) => {
          const changed = [...add, ...remove].map((e) => [list[e].source, list[e].target]);
          const reached = new Set(changed[0]);
          for (const _ of changed)
            for (const ends of changed)
              if (ends.some((v) => reached.has(v))) reached.add(ends[0]).add(ends[1]);
          expect(changed.flat().every((v) => reached.has(v))).toBe(true);
        },
      );
      for (const verdict of verdicts) seen.add(verdict);
    }
    expect(seen.size).toBe(3);
  });

  test("factors with ranges, loops and capacities", async () => {
    for (let seed = 0; seed < 12; seed++) {
      const { nodes, edges: list, random } = randomGraph(`factor ${seed}`, 4, 6);
      for (const edge of list) edge.capacity = random.between(1, 2);
      const around = degrees(
        list,
        list.map(({ capacity }) => random.between(0, capacity)),
        4,
      );
      for (const node of nodes)
        node.degree = [
          Math.max(0, around[node.id] - random.between(0, 2)),
          around[node.id] + random.between(0, 1),
        ];
      const problem = { kind: "factor", ...objectiveFor(seed) };
      const worth = subgraphWorth(
        list,
        nodes.map(({ degree }) => degree),
        problem,
      );
      await checkEveryAnswer(
        ask(list, problem, undefined, nodes),
        list.map(({ capacity }) => capacity),
        worth,
      );
    }
  });

  test("2-matchings without triangles", async () => {
    for (let seed = 0; seed < 6; seed++) {
      const { nodes, edges: list } = randomGraph(`forbid ${seed}`, 4 + (seed % 2), 8, false);
      const problem = { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } };
      const worth = subgraphWorth(
        list,
        nodes.map(() => [0, 2]),
        problem,
      );
      await checkEveryAnswer(
        ask(list, problem, undefined, nodes),
        list.map(() => 1),
        worth,
      );
    }
  });

  test("flows with costs, node capacities and bidirected edges", async () => {
    let swaps = 0;
    for (let seed = 0; seed < 18; seed++) {
      const { nodes, edges: list, random } = randomGraph(`flow ${seed}`, 4, 6, false);
      for (const edge of list) {
        edge.capacity = random.between(1, 2);
        if (random.next() < 0.7 && edge.source > edge.target)
          [edge.source, edge.target] = [edge.target, edge.source];
        if (seed % 3 === 0 && random.next() < 0.4)
          edge.ends = random.next() < 0.5 ? ["in", "in"] : ["out", "out"];
      }
      if (seed % 4 < 2) nodes[1].capacity = 1;
      const minCost = seed % 2 === 1;
      const problem = {
        kind: "flow",
        source: 0,
        sink: 3,
        objective: minCost ? "min-cost-max-flow" : "max-flow",
      };
      const worth: Worth = (counts) => {
        const through = { in: [0, 0, 0, 0], out: [0, 0, 0, 0] } as any;
        list.forEach(({ source, target, ends = ["out", "in"] }, e) => {
          through[ends[0]][source] += counts[e];
          through[ends[1]][target] += counts[e];
        });
        if (counts.some((count, e) => count < 0 || count > list[e].capacity)) return undefined;
        if ([1, 2].some((v) => through.in[v] !== through.out[v] || through.in[v] > (nodes[v].capacity ?? 99)))
          return undefined;
        return 1000 * (through.out[0] - through.in[0]) - (minCost ? total(list, counts) : 0);
      };
      await checkEveryAnswer(
        ask(list, problem, undefined, nodes),
        list.map(({ capacity }) => capacity),
        worth,
        () => swaps++,
      );
    }
    expect(swaps).toBeGreaterThan(30);
  });

  test("shortest paths with negative edges", async () => {
    let solved = 0;
    for (let seed = 0; seed < 16; seed++) {
      const { nodes, edges: list } = randomGraph(`paths ${seed}`, 5, 7, false);
      const question = ask(list, { kind: "shortest-paths", source: 0, targets: [4] }, undefined, nodes);
      const { status, paths } = await question.optimum();
      if (status !== "optimal" || !paths!.some(({ target }) => target === 4)) {
        expect((await gradeAnswer(question, { infeasible: true })).verdict).toBe("correct");
        continue;
      }
      const worth: Worth = (counts) => {
        const left = new Set(uses(counts));
        if (counts.some((count) => count < 0 || count > 1) || degrees(list, counts, 5).some((d) => d > 2))
          return undefined;
        let v = 0;
        while (v !== 4) {
          const e = [...left].find((f) => list[f].source === v || list[f].target === v);
          if (e === undefined) return undefined;
          left.delete(e);
          v = list[e].source + list[e].target - v;
        }
        return left.size === 0 ? -total(list, counts) : undefined;
      };
      await checkEveryAnswer(
        question,
        list.map(() => 1),
        worth,
      );
      solved++;
    }
    expect(solved).toBeGreaterThan(6);
  });
});

describe("feedback", () => {
  test("shows one small swap, not the optimum", async () => {
    const question = ask(edges("ab2 bc3 cd2 ef2 fg3 gh2 ij2 jk3 kl2"), { kind: "matching" });
    const { witness } = await gradeAnswer(question, { edges: [1, 4, 7] });
    expect([witness!.add!.length, witness!.remove!.length]).toEqual([2, 1]);
  });

  test("trims a trail to the stretch that gains", async () => {
    const question = ask(edges("ab5 bc1 cd1 de1 ef2"), { kind: "matching" });
    expect((await gradeAnswer(question, { edges: [1, 3] })).witness).toEqual({ add: [0], remove: [1] });
  });

  test("names the node over its degree, and the forbidden cycle", async () => {
    const over = await gradeAnswer(ask(edges("ab bc"), { kind: "matching" }), { edges: [0, 1] });
    expect(over).toMatchObject({ verdict: "infeasible", witness: { nodes: ["b"] } });
    const free = ask(edges("ab bc ca cd"), { kind: "factor", degree: [0, 2], forbid: { triangles: "all" } });
    expect((await gradeAnswer(free, { edges: [0, 1, 2] })).witness!.edges!.sort()).toEqual([0, 1, 2]);
  });

  test("costs nothing more for counts of a billion", async () => {
    const list = [
      ["a", "b", 1],
      ["b", "c", 2],
    ].map(([source, target, weight]) => ({ source, target, weight, capacity: 1e9 }));
    const question = ask(list, { kind: "factor", degree: [0, 1e9] });
    const { witness } = await gradeAnswer(question, { edges: [{ index: 0, count: 1e9 }] });
    expect(witness).toEqual({ add: [1], remove: [0] });
  });

  test("improves a flow that has no optimum", async () => {
    const question = ask([{ source: "s", target: "t", capacity: "unbounded" }], {
      kind: "flow",
      source: "s",
      sink: "t",
    });
    expect(await gradeAnswer(question, { edges: [0] })).toMatchObject({
      verdict: "suboptimal",
      witness: { add: [0] },
    });
    expect((await gradeAnswer(question, { infeasible: true })).verdict).toBe("correct");
  });
});

describe("values", () => {
  const question = ask(edges("ab-0.1 cd-0.2"), { kind: "matching", perfect: true }, { ask: "value" });

  test.each([-0.3, "-0.30", " −0,3 ", "-3/10", "-3e-1"])("%j is exactly the optimum", async (value) => {
    expect((await gradeAnswer(question, { value })).verdict).toBe("correct");
  });

  test("a wrong one gets no clue to the right one", async () => {
    expect(await gradeAnswer(question, { value: -0.1 - 0.2 })).toMatchObject({
      verdict: "incorrect",
      score: 0,
    });
    expect((await gradeAnswer(question, { value: 7 })).feedback).toBe("7 is not the optimal value.");
    expect((await gradeAnswer(question, { value: "1,000" })).verdict).toBe("unreadable");
  });

  test("distances earn credit by target, and a blank one says unreachable", async () => {
    const paths = ask(edges("sa1 ab2 sb5 xy1"), { kind: "shortest-paths", source: "s" }, { ask: "value" });
    const answer = (b: number) => ({
      distances: [
        { target: "a", distance: 1 },
        { target: "b", distance: b },
      ],
    });
    expect((await gradeAnswer(paths, answer(3))).verdict).toBe("correct");
    expect(await gradeAnswer(paths, answer(5))).toMatchObject({
      verdict: "incorrect",
      score: 0.375,
      witness: { nodes: ["b"] },
    });
  });
});
