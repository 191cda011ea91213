// Each example must show what its description says.

import { expect, test } from "vitest";
import { constructionFinding } from "../../../web/apps/playground/construction.ts";
import { decomposition, heatMap, whyNot } from "../../../web/apps/playground/findings.ts";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { cyclesOf, ladderOf } from "../../../web/library/answers/ladder.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import { makeVertexInduced } from "../../../web/library/editing/vertex-induced.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { EditorDocument } from "../../../web/library/model/editable.ts";
import { KINDS, METHODS } from "../../../web/library/model/schema.ts";
import { roundsOf } from "../../../web/library/program/rounds.ts";
import { reductionStep } from "../../../web/library/reductions/reductions.ts";
import { answerFrame } from "../../../web/library/replay/answer.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { pathTo, solve, whatIf } from "../../../web/library/solver/index.ts";

const options = { signal: undefined as any, onProgress() {} };
const names = (document: EditorDocument, edges: number[]) =>
  edges.map((e) => `${document.graph.edges[e].source}${document.graph.edges[e].target}`).join(" ");
const chosen = (result: any): string[] => result.edges.map((edge: any) => `${edge.source}${edge.target}`);
const types = (result: any): string[] =>
  result.trace.runs.flatMap((run: any) => run.events.map((event: any) => event.type));
const solved = (document: EditorDocument, result: any) => ({
  document,
  result,
  frame: answerFrame(document, result),
});
const free = (document: any) =>
  solve({ ...document, method: "auto", problem: { ...document.problem, forbid: undefined } });
const stepsOf = (document: EditorDocument, result: any) => {
  const story = storyOf(document, result);
  return Array.from({ length: story.length }, (_, i) => story.step(i));
};

function lastPathUndoes({ trace }: any, document: EditorDocument) {
  const undone = trace.runs[0].events.at(-2).arcs.flatMap(({ arc, backward }: any) => (backward ? arc : []));
  expect(names(document, undone)).toBe("ab");
}

const CLAIMS: Record<string, (result: any, document: EditorDocument) => unknown> = {
  moats(result) {
    const nested = result.certificate.moats.filter(({ parent }: any) => parent !== undefined);
    expect([result.value, nested.length, new Set(nested.map(({ parent }: any) => parent)).size]).toEqual([
      16, 6, 2,
    ]);
  },
  decoder: (result) => expect(chosen(result).sort()).toEqual(["bc", "jR", "kl"]),
  postman(result, document) {
    const odd = answerFrame(document, result).nodes?.filter((mark) => mark?.value === "odd");
    expect([odd?.length, result.walk.length > document.graph.edges.length]).toEqual([6, true]);
  },
  async ladder(_, document) {
    const { rungs } = await ladderOf(document);
    const { indexOf, nodes } = figureOf(document);
    const lengths = (result: any) => cyclesOf(result, indexOf, nodes.length).map(({ length }) => length);
    expect(rungs.map(({ result }) => `${result.value}: ${lengths(result)}`)).toEqual([
      "28: 3,3,4,4",
      "30: 4,4,6",
      "34: 6,8",
      "38: 14",
    ]);
  },
  async christofides(result, document) {
    const { table } = await constructionFinding(solved(document, result), document, () => {}, options);
    const [tree, join, walk, tour, best, ratio] = table!.rows.map(([, text]) =>
      Number(text.replace("about ", "")),
    );
    expect([walk, best, tour > best, tour <= walk]).toEqual([tree + join, result.value, true, true]);
    expect(ratio).toBeCloseTo(tour / best, 3);
  },
  koenigsberg: ({ size }) => expect(size).toBe(9),
  volunteers(result, { graph }) {
    const ranks = result.edges.map(({ index }: any) => graph.edges[index].weight);
    expect(ranks.toSorted()).toEqual([1, 1, 1, 1, 2, 2, 2]);
    expect(new Set(result.edges.map(({ target }: any) => target)).size).toBe(4);
  },
  async "half-edges-lp"(result, document) {
    const { rounds, cuts } = await roundsOf(document, result);
    expect(rounds[0].point.map(String).join(" ")).toBe("0.5 0.5 0.5 0 0.5 0.5 0.5 0.5 0.5");
    expect(cuts.map(({ nodes }) => nodes.length)).toEqual([3, 5]);
  },
  "matching-as-flow"(result, document) {
    expect(reductionStep(document, result, "flow").sentence).toContain("3 edges is a flow of 3 units");
  },
  "tutte-gadget"(result, document) {
    const { figure, edges = [] } = reductionStep(document, result, "gadget").frame.derived!;
    expect(2 * edges.filter((mark) => mark?.count).length).toBe(figure.nodes.length);
  },
  nested({ certificate: { blossoms } }) {
    const depth = (b?: number): number => (b === undefined ? 0 : 1 + depth(blossoms[b].parent));
    expect(Math.max(...blossoms.map((_: any, b: number) => depth(b)))).toBe(3);
    for (const { dual } of blossoms) expect(Number(dual)).toBeGreaterThan(0);
  },
  async "two-triangles"(result, { graph }) {
    expect([result.value, result.certificate.blossoms.length > 0]).toEqual([5, true]);
    const edges = graph.edges.map((edge) => ({ ...edge, capacity: 2 }));
    expect((await solve({ graph: { edges }, problem: { kind: "factor", degree: [0, 2] } })).value).toBe(
      2 * 6,
    );
  },
  flower(result) {
    expect(result.trace.runs[0].start.counts.filter(Boolean)).toHaveLength(4);
    expect(types(result).filter((type) => type === "shrink" || type === "augment")).toEqual([
      "shrink",
      "augment",
    ]);
  },
  expansion(result) {
    const { events } = result.trace.runs[0];
    const at = events.findIndex(({ type }: any) => type === "expand");
    const { candidates, winner } = events[at - 1];
    expect(candidates[winner]).toMatchObject({ kind: "expand", blossom: events[at].blossom });
  },
  async "why-not"(result, document) {
    expect(Math.max(...document.graph.edges.map(({ weight }) => Number(weight)))).toBe(
      document.graph.edges[3].weight,
    );
    expect((await whyNot(solved(document, result), 3, options)).sentence).toMatch(/^Forcing b–e in costs 2:/);
    expect((await whatIf(document, { edge: 3, force: "in" })).trail?.length).toBeGreaterThan(2);
  },
  async "gallai-edmonds"(result, document) {
    const { sentence } = await decomposition(solved(document, result));
    expect(sentence).toMatch(/4 odd components and A has 2 nodes, so a largest matching misses 2 nodes/);
    expect(result.size).toBe(5);
  },
  async perturbed(result, document) {
    const { frame } = await heatMap(solved(document, result), "lowered", options);
    expect(new Set(frame.nodes!.map((mark) => mark!.heat)).size).toBeGreaterThan(2);
    for (const [v, { id }] of document.graph.nodes.entries()) {
      const edges = document.graph.edges.filter(({ source, target }) => source !== id && target !== id);
      const without = await solve({
        graph: { edges },
        problem: { kind: "matching", maxCardinalityFirst: true },
      });
      expect(frame.nodes![v]!.value).toBe(without.exactValue);
    }
  },
  tournament(result, { graph }) {
    const points = (id: unknown) => [3, 2, 2, 2, 1, 1, 1, 0][Number(String(id)[1]) - 1];
    for (const { source, target, weight } of graph.edges)
      expect(weight).toBe((points(source) - points(target)) ** 2);
    const gaps = result.edges.map(({ index }: any) => graph.edges[index].weight);
    expect(gaps).toEqual(chosen(result).map((game) => (/P1|P8/.test(game) ? 4 : 0)));
  },
  reviewers(result, { graph }) {
    expect(graph.edges.filter(({ source, weight }) => source === "R2" && weight === 5)).toHaveLength(3);
    expect([result.size, chosen(result).filter((name) => name.startsWith("R2")).length]).toEqual([6, 2]);
  },
  tour(result) {
    const left = chosen(result).filter((name) => /^[a-e]{2}$/.test(name));
    const right = chosen(result).filter((name) => /^[f-j]{2}$/.test(name));
    // Five nodes of a simple graph cannot hold two cycles.
    expect([left.length, right.length]).toEqual([5, 5]);
  },
  "two-factor"({ certificate }) {
    expect(certificate.blossoms.some(({ edges, dual }: any) => edges?.length && Number(dual) > 0)).toBe(true);
  },
  "b-matching"({ edges, certificate }) {
    expect(
      edges.filter(({ index }: any) => index < 3).reduce((sum: number, { count }: any) => sum + count, 0),
    ).toBe(4);
    expect(certificate.blossoms[0].nodes.toSorted()).toEqual(["a", "b", "c"]);
  },
  "edge-cover"(result) {
    expect(chosen(result).filter((name) => name.includes("c"))).toHaveLength(3);
  },
  paths(result, document) {
    expect(["b", "c"].map((id) => names(document, pathTo(document, result, id)!))).toEqual([
      "sc bc",
      "sb bc",
    ]);
  },
  async "max-flow"(result, { graph, problem }) {
    expect([result.flow, (await solve({ graph: { edges: graph.edges }, problem })).flow]).toEqual([7, 9]);
  },
  "convex-costs"(result) {
    expect(result.edges.map(({ count }: any) => count)).toEqual([4, 2, 2, 2]);
  },
  bidirected(result) {
    const arriving = result.edges.filter(({ target }: any) => target === "t");
    expect([result.flow, arriving.reduce((sum: number, { count }: any) => sum + count, 0)]).toEqual([4, 2]);
  },
  tutte(result, document) {
    expect(result.certificate).toEqual({ type: "barrier", S: ["z"], T: [] });
    expect(answerFrame(document, result).regions).toHaveLength(3);
  },
  hall(result) {
    expect(result.certificate).toEqual({ type: "barrier", S: ["d", "x", "y"], T: [] });
  },
  "no-two-factor"(result) {
    expect(result.certificate).toEqual({ type: "barrier", S: ["u", "v"], T: ["a", "b", "c"] });
  },
  async "no-triangle-free"(result, document) {
    expect([result.status, chosen(await free(document)).join(" ")]).toEqual([
      "infeasible",
      "ab ac bc de df ef",
    ]);
  },
  "negative-cycle"(result, document) {
    expect(names(document, result.cycle.toSorted())).toBe("ab bd dc ca");
    expect(
      result.cycle.reduce((sum: number, e: number) => sum + Number(document.graph.edges[e].weight), 0),
    ).toBe(-1);
  },
  async "lower-bounds"(result, { graph, problem }) {
    const edges = graph.edges.map((edge) => ({ ...edge, lower: 0 }));
    expect([result.status, (await solve({ graph: { edges }, problem })).flow]).toEqual(["infeasible", 3]);
  },
  unbounded({ status, certificate }, document) {
    const ray = certificate.direction.map(({ index }: any) => index);
    expect([status, names(document, ray)]).toEqual(["unbounded", "ab bc ca"]);
  },
  "hopcroft-karp"({
    trace: {
      runs: [run],
    },
  }) {
    expect(run.phases.map(({ paths }: any) => paths.map(({ edges }: any) => edges.length))).toEqual([
      [1, 1, 1],
      [3, 3],
      [],
    ]);
    expect([run.cover.length, run.hallSets.length]).toEqual([5, 2]);
  },
  hungarian({ trace }) {
    expect(trace.runs[0].events.map(({ kind }: any) => kind)).toContain("shift");
  },
  async "hungarian-gaps"(_, document) {
    const { trace }: any = await solve(document, { trace: true });
    const shifts = trace.runs[0].events.filter(({ kind }: any) => kind === "shift");
    expect(shifts).toHaveLength(2);
    expect(shifts[1].potentials.join(" ")).toMatch(/^[\d ]+ 0$/);
  },
  "augmenting-paths": lastPathUndoes,
  "successive-shortest-paths": lastPathUndoes,
  algebraic(result, document) {
    expect([result.method, result.size]).toEqual(["algebraic", 3]);
    expect(stepsOf(document, result).some(({ frame }) => frame.matrix)).toBe(true);
  },
  async "biclique-shrinking"(result, document) {
    const squares = await free(document);
    expect(chosen(squares).join(" ")).toBe("ab bc cd da ef fg gh he");
    expect(result.value).toBeLessThan(squares.value!);
    expect(stepsOf(document, result).some(({ title }) => /shrink/i.test(title))).toBe(true);
  },
  async "half-edges"(result, document) {
    expect([result.value, (await free(document)).value]).toEqual([14, 18]);
    expect(stepsOf(document, result).some(({ frame }) => frame.derived)).toBe(true);
  },
  async "cutting-planes"(result, document) {
    expect(result.value).toBeLessThan((await free(document)).value!);
    const fractional = stepsOf(document, result).map(({ frame }) =>
      frame.edges?.some((mark) => (mark?.fraction ?? 0) % 1),
    );
    expect([fractional.includes(true), fractional.at(-1) ?? false]).toEqual([true, false]);
  },
  "branch-and-cut"(result, document) {
    const titles = stepsOf(document, result).map(({ title }) => title);
    expect([result.value, result.certificate.tree.length]).toEqual([31, 1]);
    expect(titles.join()).toMatch(/Subtour cut.*Solve,Blossom/);
  },
  "no-tour": ({ status, certificate }) =>
    expect([status, certificate.tree.length > 1]).toEqual(["infeasible", true]),
  "branch-and-bound"(result, document) {
    expect(result.method).toBe("branch-and-bound");
    expect(stepsOf(document, result).some(({ frame }) => (frame.tree?.nodes.length ?? 0) > 2)).toBe(true);
  },
  async "vertex-induced"(error, document) {
    expect([error.reason, error.witness.edges.toSorted()]).toEqual(["not-vertex-induced", [0, 1, 2, 3]]);
    expect((await solve(makeVertexInduced(document))).status).toBe("optimal");
  },
};

test.each(EXAMPLES)("$id shows what it claims", async ({ id, document, steps }) => {
  const editable = toEditable(document);
  const traced =
    steps !== undefined || METHODS.some((method) => method === id) || document.method === "augmenting-paths";
  const outcome = await solve(editable, { trace: traced, initial: steps?.initial }).catch((error) => {
    if (id !== "vertex-induced") throw error;
    return error;
  });
  expect(outcome.warnings ?? []).toEqual([]);
  await CLAIMS[id](outcome, editable);
});

test("the gallery has every kind of problem and every method", () => {
  expect(EXAMPLES.length).toBeGreaterThanOrEqual(20);
  expect(new Set(EXAMPLES.map(({ document }) => document.problem.kind))).toEqual(new Set(KINDS));
  const methods = EXAMPLES.map(
    ({ id, document }) => document.method ?? (id === "branch-and-bound" ? id : "auto"),
  );
  expect(new Set(methods)).toEqual(new Set(METHODS));
});
