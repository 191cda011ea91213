// What the sentences of the methods other than the blossom engine claim of their pictures.
import { Rational } from "../../../web/library/base/rational.ts";
import { BLOSSOM_CLAIMS, falseFacts } from "./blossom-claims.ts";
import { evaluate, numbersIn, same } from "./numbers.ts";
import type { SeenEdge, SeenNode } from "./picture.ts";
import { type Claim, itemsOf, type Sight, sizeOf, total, weightOf } from "./truth.ts";

const edgesIn = (s: Sight, list: string) => itemsOf(list).map((name) => s.edges(name, s.picture.graphs));
const allChosen = (s: Sight, list: string) =>
  edgesIn(s, list).every((parallel) => parallel.some(({ count }) => count > 0));
const lit = ({ graph }: Sight) => graph.edges.filter((edge) => edge.lit);

function isConnected(nodes: SeenNode[], edges: SeenEdge[]): boolean {
  const reached = new Set(nodes.slice(0, 1));
  for (const v of reached)
    for (const { ends } of edges) if (ends.includes(v)) for (const end of ends) reached.add(end);
  return reached.size === nodes.length;
}

/** Among the edges that have appeared. One that may be used twice is no bridge. */
function isTwoEdgeConnected(s: Sight, name: string): boolean {
  const { nodes } = s.region(name)!;
  const edges = s.graph.edges.filter(
    ({ ends, looks }) => !looks.includes("muted") && ends.every((v) => nodes.includes(v)),
  );
  const single = s.document.problem.kind === "matching" ? edges : [];
  return [undefined, ...single].every((cut) =>
    isConnected(
      nodes,
      edges.filter((edge) => edge !== cut),
    ),
  );
}

const ALGEBRAIC: Claim[] = [
  {
    says: String.raw`(B\d+) \([^)]*\) shrinks, now being 2-edge-connected`,
    holds: (s, name) => isTwoEdgeConnected(s, name),
  },
  { says: "whole graph is now 2-edge-connected", holds: () => false },
  {
    says: String.raw`(B\d+) \(LIST\)`,
    holds: (s, name, list) => itemsOf(list).every((v) => s.region(name)?.nodes.includes(s.node(v)!)),
  },
  {
    says: "At ζ = NUM, (.*) appears?\\.",
    holds: (s, level, list) =>
      list.startsWith("only")
        ? lit(s).length === 0
        : lit(s).every(({ number }) => same(number, evaluate(level))),
  },
  {
    says: String.raw`random (\d+) × (\d+) block of rank 1`,
    holds({ step: { frame } }, rows, columns) {
      const { cells, title } = frame.matrix!;
      const marked = cells.filter(({ tone }) => tone === "focus").length;
      const size = Number(rows) * Number(columns);
      // A loop's block lies on the diagonal, which stays 0.
      return title.includes("folded") || [size, 2 * size, size - Number(rows)].includes(marked);
    },
  },
  {
    says: String.raw`rank (\d+), so a largest matching has (\d+) edge`,
    holds: (s, rank, size) => s.step.frame.matrix?.title.includes(`rank ${rank}`) && +rank === 2 * +size,
  },
  {
    says: "The lit edges are not tight",
    holds: (s) => lit(s).every(({ looks }) => !looks.includes("tight")),
  },
  {
    says: String.raw`decides (\d+) tight edge`,
    holds: (s, count) => lit(s).filter(({ looks }) => !looks.includes("loose")).length === Number(count),
  },
  { says: String.raw`(?:It|This) takes (?!none)([^.]*)\.`, holds: allChosen },
  { says: "Every node has degree 2", holds: (s) => s.document.problem.kind === "shortest-paths" },
];

const BICLIQUES: Claim[] = [
  { says: String.raw`Flipping the path adds (.*?)(?: and drops|\.)`, holds: allChosen },
];

const HALF_EDGES: Claim[] = [
  { says: String.raw`call for (\d+) gadget`, holds: (s, count) => s.graph.regions.length === Number(count) },
  {
    says: String.raw`gadget graph has (\d+) nodes? and (\d+) edge`,
    holds: ({ graph }, nodes, edges) => graph.nodes.length === +nodes && graph.edges.length === +edges,
  },
  { says: "gets (.*), worth", holds: allChosen },
  { says: "optimum weighs NUM", holds: (s, weight) => same(weightOf(s.graph), evaluate(weight)) },
  {
    says: "better than .* = NUM, the weight of this one",
    holds: (s, weight) => same(weightOf(s.picture.graphs[0]), evaluate(weight)),
  },
];

const approximately = ({ numerator, denominator }: Rational) => Number(numerator) / Number(denominator);
const pointOf = ({ graph }: Sight) =>
  graph.edges.map(({ count, value }) => (value ? numbersIn(value)[0] : Rational.of(count)));
const leaving = (s: Sight) =>
  s.graph.edges.filter(({ ends }) => ends.filter((v) => s.region("S′")?.nodes.includes(v)).length === 1);
const samePoint = (s: Sight) => String(pointOf(s)) === String(pointOf(s.before!));

const CUTTING_PLANES: Claim[] = [
  {
    says: "(?:point weighs|its weight of|weight stays) NUM",
    holds(s, weight) {
      const terms = pointOf(s).map((x, e) => x.times(s.graph.edges[e].number!));
      // Fractions are written to two places.
      const room = s.graph.edges.reduce(
        (all, { number, value }) => all + (value ? Math.abs(approximately(number!)) / 200 : 0),
        1e-3,
      );
      return Math.abs(approximately(total(terms).minus(evaluate(weight)))) <= room;
    },
  },
  {
    says: String.raw`uses (\d+) edges? only in part`,
    holds: ({ graph }, count) => graph.edges.filter(({ value }) => value).length === Number(count),
  },
  { says: "The edges keep their fractions", holds: samePoint },
  {
    says: String.raw`In (T\d+), the edge EDGE is (.) and has x = (?:[^=]* = )?NUM`,
    holds: (s, _, name, letter, x) =>
      s.edges(name).some(({ index, label }) => label === letter && same(pointOf(s)[index], evaluate(x))),
  },
  {
    says: "EDGE has x′ = (?:[^=]* = )?NUM",
    holds: (s, name, x) => s.edges(name).some(({ index }) => same(pointOf(s)[index], evaluate(x))),
  },
  { says: "every x′ is whole", holds: ({ graph }) => graph.edges.length === 0 },
  { says: "is a whole tree, so", holds: (s) => leaving(s).length === 0 },
  {
    says: "capacity that leaves it is only NUM",
    holds: (s, capacity) => leaving(s).length === 1 && same(leaving(s)[0].number, evaluate(capacity)),
  },
  {
    says: String.raw`degrees in S′ add up to (\d+)`,
    holds: (s, degrees) => (Number(degrees) + s.region("S′")!.diamonds.length) % 2 === 1,
  },
  {
    says: "That gives (?:SUM = )?NUM, where every solution gives at least 1",
    holds(s, _, left) {
      const terms = leaving(s).map(({ index }) => {
        const x = approximately(pointOf(s)[index]);
        return s.region("S′")!.diamonds.includes(index) ? 1 - x : x;
      });
      return Math.abs(terms.reduce((a, b) => a + b, 0) - approximately(evaluate(left))) < 0.02;
    },
  },
  { says: "counts 1 − x′", holds: (s) => s.region("S′")!.diamonds.length > 0 },
  {
    says: String.raw`S = \{LIST\}`,
    holds: (s, list) => itemsOf(list).every((v) => s.region("S")?.nodes.includes(s.node(v)!)),
  },
];

const BRANCHING: Claim[] = [
  {
    says: "(?:optimum|It|that|from) weighs NUM",
    holds: (s, weight) => same(weightOf(s.graph), evaluate(weight)),
  },
  {
    says: "It holds the (?:triangle|square) on LIST",
    holds: (s, list) =>
      sizeOf({ ...s.graph, edges: lit(s) }) >= 3 &&
      lit(s).every(({ count, ends }) => count > 0 && ends.every(({ name }) => itemsOf(list).includes(name))),
  },
  {
    says: String.raw`one of (\d+) new cases`,
    holds: (s, count) => s.picture.texts.filter((text) => text === "?").length === Number(count),
  },
  { says: "No case is left", holds: (s) => !s.picture.texts.includes("?") },
];

export const CLAIMS = {
  algebraic: [...BLOSSOM_CLAIMS, ...ALGEBRAIC],
  "biclique-shrinking": BICLIQUES,
  "half-edges": [...BLOSSOM_CLAIMS, ...HALF_EDGES],
  "cutting-planes": CUTTING_PLANES,
  "branch-and-bound": [...BLOSSOM_CLAIMS, ...BRANCHING],
};

export const CHECKS: Partial<Record<keyof typeof CLAIMS, (sight: Sight) => string[]>> = {
  // The facts count a block's real edges, and not the one that stands for them in the shrunk graph.
  "biclique-shrinking": (s) => falseFacts(s, s.picture.graphs[0]),
  "cutting-planes": (s) =>
    s.before?.step.sentence.includes("cuts it off") && s.step.line === "solve" && samePoint(s)
      ? ["the point that was cut off is still there"]
      : [],
};
