// The three ways to question an answer. Each gives marks for the drawing and words for the panel.
import { disjointSets, indicesBy } from "../../library/base/collections.ts";

import { Rational, sum, whole } from "../../library/base/rational.ts";
import { counted, listed, shown, signed, sumText } from "../../library/base/words.ts";
import { figureOf, solutionFrame } from "../../library/kinds/drawing.ts";
import { provingOf } from "../../library/kinds/proving.ts";
import { countsOf, indices, multiple } from "../../library/kinds/subgraph/lines.ts";
import { termsOf } from "../../library/kinds/terms.ts";
import { edgeName } from "../../library/model/figure.ts";
import type { Figure, FigureEdge, Frame, NodeMark, Region } from "../../library/model/frame.ts";
import type { NodeId } from "../../library/model/schema.ts";
import type { Subject } from "../../library/model/step.ts";
import { subjectOf } from "../../library/replay/answer.ts";
import { perturbedWeights, solve, whatIf } from "../../library/solver/index.ts";
import { gallaiEdmonds, readProblem } from "../../library/solver/internal.ts";
import type { JobOptions } from "./job.ts";
import type { Solved } from "./solving.ts";

export interface Finding {
  frame: Frame;
  sentence: string;
  table?: { head: string[]; rows: string[][]; total?: string };
  /** Anything else for the panel. */
  body?(): unknown;
}

/** The answer's chosen edges, without its duals and blossoms. */
const chosenOnly = ({ frame }: Solved): Frame => ({
  edges: frame.edges?.map((mark) => mark && { count: mark.count, label: mark.label }),
});

/** A row for each edge whose use changes, with what that does to the value, and a last row with their sum. */
function changeTable(subject: Subject, [before, after]: number[][], edges: number[]): Finding["table"] {
  const { weighted, weight } = subject.terms;
  const worth = provingOf(subject.document.problem.kind).worth?.(subject);
  const effects: Rational[] = [];
  const rows = edges.map((e) => {
    const [from, to] = [Math.min(before[e], after[e]), Math.max(before[e], after[e])];
    const sign = whole(after[e] > before[e] ? 1 : -1);
    const lots = worth?.lots(e, from, to) ?? [{ units: to - from, cost: weight(e) }];
    const each = lots.map(({ cost }) => cost.times(sign));
    const effect = sum(lots.map(({ units }, i) => each[i].times(whole(units))));
    effects.push(effect);
    const formula = lots.length > 1 ? sumText(each) : multiple(to - from, each);
    return [
      `${sign.sign > 0 ? "Add" : "Remove"}${to - from > 1 ? ` ×${to - from}` : ""}`,
      edgeName(subject.figure, e),
      to - from > 1 && effect.sign !== 0 ? `${formula} = ${shown(effect)}` : shown(effect),
    ];
  });
  const value = worth?.name ?? (weighted ? "Weight" : "Edges");
  return { head: ["Change", "Edge", value], rows, total: shown(sum(effects)) };
}

export async function whyNot(solved: Solved, edge: number, options: JobOptions): Promise<Finding> {
  const { document, result } = solved;
  const subject = subjectOf(document, result);
  const before = countsOf(subject);
  const force = before[edge] > 0 ? "out" : "in";
  const { result: forced, change, trail } = await whatIf(document, { edge, force }, options);
  const forcing = `Forcing ${edgeName(subject.figure, edge)} ${force}`;
  const frame = chosenOnly(solved);
  if (change === undefined) {
    const sentence =
      forced.status === "infeasible"
        ? `${forcing} leaves no solution: ${force === "in" ? "no" : "every"} solution uses it.`
        : `${forcing} gives no optimum to compare with: the result is “${forced.status}”.`;
    return { frame: { ...frame, highlights: [{ edges: [edge], tone: "bad" }] }, sentence };
  }
  const values = `from ${signed(result.exactValue ?? "")} to ${signed(forced.exactValue ?? "")}`;
  const sizeFirst = "maxCardinalityFirst" in document.problem && document.problem.maxCardinalityFirst;
  const cost =
    result.flow !== forced.flow && subject.terms.weighted
      ? `changes the flow from ${signed(result.flow ?? 0)} to ${signed(forced.flow ?? 0)}; the cost goes ${values}.`
      : sizeFirst && result.size !== forced.size
        ? `leaves ${counted(forced.size ?? 0, "edge")} in place of ${result.size}; the weight goes ${values}.`
        : Rational.of(change).sign === 0
          ? "costs nothing: there is another optimum."
          : `costs ${signed(change.replace("-", ""))}: the optimum goes ${values}.`;
  // The answer on the page may be another optimum than the one that `whatIf` compares with.
  const after = countsOf(subject, forced.edges);
  const changed = (sign: number) => indices(after).filter((e) => Math.sign(after[e] - before[e]) === sign);
  const [add, remove] = [changed(1), changed(-1)];
  const order = new Set([...(trail ?? []).filter((e) => after[e] !== before[e]), ...remove, ...add]);
  return {
    frame: {
      ...frame,
      highlights: [
        { edges: add, tone: "good" },
        { edges: remove, tone: "bad" },
      ],
    },
    sentence: `${forcing} ${cost}`,
    table: changeTable(subject, [before, after], [...order]),
  };
}

export async function heatMap(
  solved: Solved,
  way: "lowered" | "raised",
  options: JobOptions,
): Promise<Finding> {
  const { indexOf, nodes: named } = figureOf(solved.document);
  const { exactValue, nodes } = await perturbedWeights(solved.document, options);
  const known = nodes.flatMap((entry) => (entry[way] === undefined ? [] : Rational.of(entry[way])));
  const [least, most] = [-1, 1].map((sign) =>
    known.reduce((a, b) => (b.compare(a) === sign ? b : a), known[0]),
  );
  const marks: NodeMark[] = [];
  for (const { node, [way]: weight } of nodes) {
    if (weight === undefined) marks[indexOf(node)] = { value: "none" };
    else if (least.compare(most) === 0) marks[indexOf(node)] = { value: signed(weight), heat: 0.5 };
    else {
      const { numerator, denominator } = Rational.of(weight).minus(least).over(most.minus(least));
      marks[indexOf(node)] = {
        value: signed(weight),
        heat: Number((numerator * 1000n) / denominator) / 1000,
      };
    }
  }
  const what =
    way === "lowered" ? "one edge fewer, and so does" : "one edge more, and one edge fewer goes to";
  const text = (weight?: string) => (weight === undefined ? "none" : signed(weight));
  return {
    frame: { ...chosenOnly(solved), nodes: marks },
    sentence: `The optimum is ${signed(exactValue ?? "")}. Beside each node is the optimum when that node takes ${what} whichever node suits best. Stronger colour is more weight.`,
    table: {
      head: ["Node", "Lowered", "Raised"],
      rows: nodes.map(({ node, lowered, raised }) => [
        named[indexOf(node)].name,
        text(lowered),
        text(raised),
      ]),
    },
  };
}

function componentsOf({ nodes }: Figure, edges: FigureEdge[], members: number[]): number[][] {
  const inside = new Set(members);
  const { find, unite } = disjointSets(nodes.length);
  for (const { source, target } of edges) if (inside.has(source) && inside.has(target)) unite(source, target);
  return Array.from(indicesBy(members, find).values(), (places) => places.map((i) => members[i]));
}

export async function decomposition(solved: Solved, options?: JobOptions): Promise<Finding> {
  const figure = figureOf(solved.document);
  const { D, A, C } = await gallaiEdmonds(readProblem(solved.document));
  const nodes: NodeMark[] = [];
  for (const id of D) nodes[figure.indexOf(id)] = { role: "outer", value: "D" };
  for (const id of A) nodes[figure.indexOf(id)] = { role: "barrier", value: "A" };
  for (const id of C) nodes[figure.indexOf(id)] = { value: "C" };
  const { capacity } = termsOf(solved.document);
  const usable = figure.edges.filter((_, e) => capacity[e] > 0);
  const regions = componentsOf(figure, usable, D.map(figure.indexOf)).map(
    (component, i): Region => ({ key: `odd${i}`, kind: "set", nodes: component }),
  );
  const missed = regions.length - A.length;
  const names = (ids: NodeId[]) =>
    listed(
      ids.map((id) => figure.nodes[figure.indexOf(id)].name),
      12,
    ) || "none";
  const size = (figure.nodes.length - missed) / 2;
  const own = solved.result.size === size;
  const { graph } = solved.document;
  const largest = own
    ? solved.result
    : await solve({ graph, problem: { kind: "matching", objective: "max-cardinality" } }, options);
  const fact =
    missed === 0
      ? "There is a perfect matching, so every node is in C."
      : `D has ${counted(regions.length, "odd component")} and A has ${counted(A.length, "node")}, so a largest matching misses ${counted(missed, "node")} and has ${counted(size, "edge")}.`;
  return {
    frame: { ...solutionFrame(solved.document, largest.edges), nodes, regions },
    sentence: own ? fact : `${fact} One is drawn in place of the answer, since weights play no part here.`,
    table: {
      head: ["Set", "Nodes"],
      rows: [
        ["D: missed by some largest matching", names(D)],
        ["A: the other neighbours of D", names(A)],
        ["C: matched among themselves", names(C)],
      ],
    },
  };
}
