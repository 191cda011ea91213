// The questions on covers, Hall sets, potentials and cuts, against brute force on small graphs.
import { expect, test } from "vitest";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { keyLines, modelAnswer } from "../../../web/library/homework/key.ts";
import type { Question } from "../../../web/library/homework/question.ts";
import { QUESTIONS } from "../../../web/library/homework/questions/index.ts";
import { ASKS } from "../../../web/library/homework/sheet.ts";
import { showable } from "../../../web/library/homework/showable.ts";
import { sightOf } from "../../../web/library/homework/sight.ts";
import { damaged } from "./fuzz.ts";
import { ask, edges, everyCounts, matchingsIn, randomNetwork, randomTable, subsets } from "./support.ts";

const LARGEST = { kind: "matching", objective: "max-cardinality" };
const SEEDS = Array.from({ length: 10 }, (_, i) => i);

async function expectFullMarks(question: Question) {
  const answer = showable(question, await modelAnswer(question))!;
  expect(await gradeAnswer(question, answer)).toMatchObject({ verdict: "correct", score: 1 });
  expect(await keyLines(question, answer)).not.toEqual([]);
  return answer;
}

test("exactly the smallest vertex covers are right, and the exchange shown gives a smaller one", async () => {
  for (const seed of SEEDS) {
    const table = randomTable(`cover ${seed}`, 3, 3 + (seed % 2), 6);
    const question = ask(table.edges, LARGEST, { ask: "vertex-cover" }, table.nodes);
    await expectFullMarks(question);
    const touches = (set: any[], { source, target }: any) => set.includes(source) || set.includes(target);
    const covers = (set: any[]) => table.edges.every((edge) => touches(set, edge));
    const sets = subsets(question.model.ids);
    const least = Math.min(...sets.filter(covers).map(({ length }) => length));
    for (const nodes of sets) {
      const { verdict, witness } = await gradeAnswer(question, { nodes });
      expect(verdict).toBe(!covers(nodes) ? "infeasible" : nodes.length > least ? "suboptimal" : "correct");
      if (verdict === "infeasible") expect(touches(nodes, table.edges[witness!.edges![0]])).toBe(false);
      if (verdict !== "suboptimal") continue;
      const better = [...nodes.filter((id) => !witness!.nodes!.includes(id)), ...witness!.instead!.nodes!];
      expect([covers(better), better.length < nodes.length]).toEqual([true, true]);
    }
  }
});

test("exactly the Hall sets are right, on the smaller side or on either of two equal ones", async () => {
  const seen = new Set<boolean>();
  for (const seed of SEEDS) {
    const table = randomTable(`hall ${seed}`, 3, 3 + (seed % 2), 6);
    const question = ask(table.edges, LARGEST, { ask: "hall-set" }, table.nodes);
    await expectFullMarks(question);
    const isHall = (set: any[]) => {
      const onSide = (seed % 2 ? [table.rows] : [table.rows, table.columns]).some((side) =>
        set.every((id) => side.includes(id)),
      );
      const far = table.edges.flatMap(({ source, target }) =>
        set.includes(source) ? target : set.includes(target) ? source : [],
      );
      return onSide && new Set(far).size < set.length;
    };
    const sets = subsets(question.model.ids);
    for (const nodes of sets)
      expect((await gradeAnswer(question, { nodes })).score).toBe(Number(isHall(nodes)));
    expect((await gradeAnswer(question, { infeasible: true })).score).toBe(Number(!sets.some(isHall)));
    seen.add(sets.some(isHall));
  }
  expect(seen.size).toBe(2);
});

test.each([
  { objective: "max-weight" },
  { objective: "min-weight" },
  { objective: "min-weight", perfect: true },
  { objective: "max-weight", perfect: true },
  { objective: "min-weight", maxCardinalityFirst: true },
  { objective: "max-weight", maxCardinalityFirst: true },
])("exactly the optimal potentials are right: %o", async (problem) => {
  const sense = problem.objective === "min-weight" ? -1 : 1;
  for (const seed of SEEDS.slice(0, 6)) {
    const table = randomTable(`potentials ${seed}`, 2, seed % 4 ? 2 : 3, 3 + (seed % 3));
    const question = ask(table.edges, { kind: "matching", ...problem }, { ask: "potentials" }, table.nodes);
    const { ids } = question.model;
    const model = await expectFullMarks(question);
    for (const { dual } of model.potentials ?? []) expect(dual).toMatch(/^-?\d+$/);
    const sizeFirst = seed % 4 ? ids : table.rows;
    const required: any[] = problem.perfect ? ids : problem.maxCardinalityFirst ? sizeFirst : [];
    const best = Math.max(
      ...matchingsIn(table.edges)
        .map((matching) => matching.map((e) => table.edges[e]))
        .filter((own) =>
          required.every((id) => own.some(({ source, target }) => id === source || id === target)),
        )
        .map((own) => own.reduce((all, { weight }) => all + sense * weight, 0)),
    );
    expect((await gradeAnswer(question, { infeasible: true })).score).toBe(Number(best === -Infinity));
    const centre = ids.map((_, v) => Number(model.potentials?.[v].dual ?? 0));
    for (const steps of everyCounts(ids.map(() => 2))) {
      const p = Object.fromEntries(ids.map((id, v) => [id, centre[v] + (steps[v] - 1) / (seed % 2 ? 2 : 1)]));
      const isAllowed = (q: Record<string, number>) =>
        table.edges.every(({ source, target, weight }) => sense * (q[source] + q[target] - weight) >= 0) &&
        ids.every((id) => required.includes(id) || sense * q[id] >= 0);
      const total = (q: Record<string, number>) => sense * Object.values(q).reduce((a, b) => a + b);
      const { verdict, witness } = await gradeAnswer(question, {
        potentials: ids.map((node) => ({ node, dual: p[node] })),
      });
      expect(verdict).toBe(!isAllowed(p) ? "infeasible" : total(p) === best ? "correct" : "suboptimal");
      if (verdict !== "suboptimal") continue;
      const moved = { ...p };
      for (const id of witness!.nodes!) moved[id] -= sense / 4;
      for (const id of witness!.instead!.nodes!) moved[id] += sense / 4;
      expect([isAllowed(moved), total(moved) < total(p)]).toEqual([true, true]);
    }
  }
});

test("exactly the minimum cuts are right, and the cut shown instead is smaller", async () => {
  for (const seed of SEEDS) {
    const network = randomNetwork(`cut ${seed}`, 5, 10);
    if (seed % 2) network.edges[0].lower = 1;
    const question = ask(network.edges, network.problem, { ask: "minimum-cut" }, network.nodes);
    if ((await expectFullMarks(question)).infeasible) continue;
    const capacityOf = (side: any[]) =>
      side.includes(0) && !side.includes(4)
        ? network.edges.reduce((all, { source, target, capacity, lower = 0 }) => {
            const [from, to] = [side.includes(source), side.includes(target)];
            return all + (from === to ? 0 : from ? capacity : -lower);
          }, 0)
        : Infinity;
    const sets = subsets(question.model.ids);
    const least = Math.min(...sets.map(capacityOf));
    for (const nodes of sets) {
      const { verdict, witness } = await gradeAnswer(question, { nodes });
      const own = capacityOf(nodes);
      expect(verdict).toBe(own === Infinity ? "infeasible" : own > least ? "suboptimal" : "correct");
      if (verdict !== "suboptimal") continue;
      const other = [...nodes.filter((id) => !witness!.nodes!.includes(id)), ...witness!.instead!.nodes!];
      expect(capacityOf(other)).toBeLessThan(own);
    }
  }
});

test("a cut may run through a node, and an endless flow has none", async () => {
  const problem = { kind: "flow", source: "s", sink: "t" };
  const line = (capacity: unknown) => [..."sa"].map((source, i) => ({ source, target: "at"[i], capacity }));
  const capped = ask(line(5), problem, { ask: "minimum-cut" }, ["s", { id: "a", capacity: 2 }, "t"]);
  expect(await expectFullMarks(capped)).toMatchObject({ cutNodes: ["a"] });
  for (const nodes of [["s"], ["s", "a"]]) {
    expect((await gradeAnswer(capped, { nodes, cutNodes: ["a"] })).verdict).toBe("correct");
    expect((await gradeAnswer(capped, { nodes })).witness?.instead?.nodes).toContain("a");
  }
  const endless = ask(line("unbounded"), problem, { ask: "minimum-cut" });
  expect(await expectFullMarks(endless)).toEqual({ infeasible: true });
  expect((await gradeAnswer(endless, { nodes: ["s"] })).score).toBe(0);
});

test("a question refuses a graph or a problem that does not suit it", () => {
  const flow = { kind: "flow", source: "a", sink: "b" };
  const refusals: [string, any[], object, RegExp][] = [
    ["vertex-cover", edges("ab bc ca"), LARGEST, /bipartite/],
    ["hall-set", [{ source: "a", target: "b", capacity: 0 }], LARGEST, /usable/],
    ["potentials", edges("ab"), LARGEST, /with weights/],
    ["run-hungarian", Array.from({ length: 13 }, (_, i) => ["a", i]), { kind: "matching" }, /at most 12/],
    ["minimum-cut", edges("ab"), { ...flow, objective: "min-cost-max-flow" }, /without costs/],
    ["minimum-cut", [{ source: "a", target: "b", ends: ["in", "in"] }], flow, /bidirected/],
    ["run-ford-fulkerson", [{ source: "a", target: "b", lower: 1 }], flow, /lower bounds/],
    ["run-ford-fulkerson", [{ source: "a", target: "b", capacity: "unbounded" }], flow, /no run can end/],
  ];
  for (const [kind, list, problem, message] of refusals)
    expect(() => ask(list, problem, { ask: kind })).toThrow(message);
});

test("a damaged answer gets a verdict, and can be drawn if the page takes it", async () => {
  const [table, network] = [randomTable("damage", 3, 4, 7), randomNetwork("damage", 5, 12)];
  for (const kind of ASKS.filter((name) => QUESTIONS[name].unfitGraph)) {
    const question = QUESTIONS[kind].misfit?.({ kind: "matching" }, kind)
      ? ask(network.edges, network.problem, { ask: kind }, network.nodes)
      : ask(table.edges, { kind: "matching" }, { ask: kind }, table.nodes);
    const right = await modelAnswer(question);
    for (let i = 0; i < 150; i++) {
      const answer = damaged(structuredClone(right), table.random);
      expect((await gradeAnswer(question, answer)).feedback).not.toMatch(/undefined|NaN|^$/);
      const shown = showable(question, answer);
      if (shown) sightOf(question, shown, false);
    }
  }
});
