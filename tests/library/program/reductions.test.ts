import { expect, it } from "vitest";
import { Rational, sum, whole } from "../../../web/library/base/rational.ts";
import { termsOf } from "../../../web/library/kinds/terms.ts";
import type { EdgeObject, ProblemDocument } from "../../../web/library/model/schema.ts";
import { reductionStep } from "../../../web/library/reductions/reductions.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { randomProblem } from "../replay/problems.ts";

const SEEDS = Array.from({ length: 150 }, (_, seed) => seed).filter((seed) => seed % 6 < 4);

it("Tutte's gadget has the problem's optimum, and the matching drawn on it reaches that", async () => {
  let compared = 0;
  for (const seed of SEEDS) {
    const document = randomProblem(seed, true);
    const result = await solve(document);
    const terms = termsOf(document);
    let derived: ReturnType<typeof reductionStep>["frame"]["derived"];
    try {
      derived = reductionStep(document, result, "gadget").frame.derived;
    } catch (error) {
      expect([result.status, String(error)]).toEqual([
        "infeasible",
        expect.stringContaining("too few edges"),
      ]);
      continue;
    }
    const { figure, nodes = [], edges = [] } = derived!;
    const weights = figure.edges.map(({ origin }) =>
      origin === undefined ? Rational.ZERO : terms.weight(origin),
    );
    const gadget = await solve({
      graph: {
        nodes: figure.nodes.map((_, id) => ({ id, degree: nodes[id]?.role ? [0, 1] : 1 })),
        edges: figure.edges.map(({ source, target }, e) => [source, target, String(weights[e])]),
      },
      problem: { kind: "factor", objective: terms.sense > 0 ? "max-weight" : "min-weight" },
    });
    expect(gadget.status, `seed ${seed}`).toBe(result.status);
    if (result.status !== "optimal") continue;
    const ends = figure.edges.flatMap(({ source, target }, e) => (edges[e]?.count ? [source, target] : []));
    expect(new Set(ends).size).toBe(ends.length);
    expect(figure.nodes.every((_, v) => nodes[v]?.role || ends.includes(v))).toBe(true);
    expect(String(sum(weights.map((weight, e) => weight.times(whole(edges[e]?.count ?? 0)))))).toBe(
      result.exactValue,
    );
    if (!("maxCardinalityFirst" in document.problem && document.problem.maxCardinalityFirst))
      expect(gadget.exactValue).toBe(result.exactValue);
    compared++;
  }
  expect(compared).toBeGreaterThan(40);
});

it("the flow drawn for a bipartite problem is conserved, and is the greatest in the network as labelled", async () => {
  let compared = 0;
  for (const seed of SEEDS) {
    const { graph, problem } = randomProblem(seed);
    const across = (graph.edges as EdgeObject[]).filter(
      ({ source, target }) => "acegi".includes(`${source}`) !== "acegi".includes(`${target}`),
    );
    const document = {
      graph: { ...graph, edges: across },
      problem: { ...problem, objective: "max-cardinality" },
    } as ProblemDocument;
    const result = await solve(document);
    const { figure, edges = [] } = reductionStep(document, result, "flow").frame.derived!;
    const arcs = figure.edges.map(({ source, target }, e) => {
      const [, flow, lower = 0, capacity] = /^(\d+)\/(?:(\d+)–)?(\d+)$/.exec(edges[e]?.label ?? "")!;
      return { source, target, flow: +flow, lower: +lower, capacity: +capacity };
    });
    const [source, sink] = [figure.nodes.length - 2, figure.nodes.length - 1];
    const flow = await solve({
      graph: { nodes: [...figure.nodes.keys()], edges: arcs },
      problem: { kind: "flow", source, sink },
    });
    expect([flow.status, flow.value], `seed ${seed}`).toEqual([result.status, result.value]);
    if (result.status !== "optimal") continue;
    const gain = (v: number) =>
      arcs.reduce((all, arc) => all + arc.flow * (Number(arc.target === v) - Number(arc.source === v)), 0);
    expect(figure.nodes.map((_, v) => gain(v))).toEqual([
      ...Array(source).fill(0),
      0 - result.value!,
      result.value,
    ]);
    expect(arcs.every((arc) => arc.lower <= arc.flow && arc.flow <= arc.capacity)).toBe(true);
    compared++;
  }
  expect(compared).toBeGreaterThan(30);
});

it.each([
  ["flow", { kind: "matching" }, /odd cycle/],
  ["gadget", { kind: "factor", degree: 2, forbid: { triangles: "all" } }, /forbidden/],
  ["gadget", { kind: "flow", source: "a", sink: "b" }, /matchings and factors/],
  ["gadget", { kind: "factor", degree: 1_000_000 }, /9,000,000 nodes/],
] as const)("the %s is refused with its reason for %j", async (name, problem, reason) => {
  const capacity = "degree" in problem && problem.degree > 2 ? "unbounded" : 1;
  const document: ProblemDocument = {
    graph: { edges: ["ab", "bc", "ca"].map(([source, target]) => ({ source, target, capacity })) },
    problem,
  };
  const result = await solve(document);
  expect(() => reductionStep(document, result, name)).toThrow(reason);
});
