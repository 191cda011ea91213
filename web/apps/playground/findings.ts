// The three ways to question an answer. Each gives marks for the drawing and words for the panel.

import { Rational } from "../../library/base/rational.ts";
import { counted, edgeName, figureOf, listed, signed } from "../../library/kinds/figure.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Figure, Frame, NodeMark, Region } from "../../library/model/frame.ts";
import type { NodeId } from "../../library/model/schema.ts";
import { perturbedWeights, whatIf } from "../../library/solver/index.ts";
import { gallaiEdmonds, readProblem } from "../../library/solver/internal.ts";
import type { JobOptions } from "./job.ts";
import type { Solved } from "./solving.ts";

export interface Finding {
  frame: Frame;
  sentence: string;
  table?: { head: string[]; rows: string[][] };
}

export function hasExactDegrees({ graph, problem }: EditorDocument): boolean {
  if (problem.kind === "matching") return problem.perfect === true;
  if (problem.kind !== "factor" || problem.forbid) return false;
  return graph.nodes.every(
    ({ degree = problem.degree ?? 1 }) => typeof degree === "number" || degree[0] === degree[1],
  );
}

/** The answer's chosen edges, without its duals and blossoms. */
const chosenOnly = ({ frame }: Solved): Frame => ({
  edges: frame.edges?.map((mark) => mark && { count: mark.count, label: mark.label }),
});

export async function whyNot(solved: Solved, edge: number, options: JobOptions): Promise<Finding> {
  const { document, result } = solved;
  const figure = figureOf(document);
  const force = result.edges.some(({ index }) => index === edge) ? "out" : "in";
  const { result: forced, change, add, remove, trail } = await whatIf(document, { edge, force }, options);
  const forcing = `Forcing ${edgeName(figure, edge)} ${force}`;
  const frame = chosenOnly(solved);
  if (change === undefined) {
    const sentence =
      forced.status === "infeasible"
        ? `${forcing} leaves no solution: ${force === "in" ? "no" : "every"} solution uses it.`
        : `${forcing} gives no optimum to compare with: the result is “${forced.status}”.`;
    return { frame: { ...frame, highlights: [{ edges: [edge], tone: "bad" }] }, sentence };
  }
  const values = `from ${signed(result.exactValue ?? "")} to ${signed(forced.exactValue ?? "")}`;
  const resized = result.size !== forced.size && "maxCardinalityFirst" in document.problem;
  const cost =
    result.flow !== forced.flow
      ? `changes the flow from ${result.flow} to ${forced.flow}; the value goes ${values}.`
      : resized
        ? `leaves ${counted(forced.size ?? 0, "edge")} in place of ${result.size}; the weight goes ${values}.`
        : Rational.of(change).sign === 0
          ? "costs nothing: there is another optimum."
          : `costs ${change.replace("-", "")}: the optimum goes ${values}.`;
  const added = new Set(add);
  const weightOf = (e: number) => signed(document.graph.edges[e].weight ?? 1);
  const rows = (trail ?? [...remove, ...add]).map((e) => [
    added.has(e) ? "Add" : "Remove",
    edgeName(figure, e),
    weightOf(e),
  ]);
  return {
    frame: {
      ...frame,
      highlights: [
        { edges: add, tone: "good" },
        { edges: remove, tone: "bad" },
      ],
    },
    sentence: `${forcing} ${cost}`,
    table: { head: [trail ? "Along the trail" : "Change", "Edge", "Weight"], rows },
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

function componentsOf({ nodes, edges }: Figure, members: number[]): number[][] {
  const around = nodes.map((): number[] => []);
  for (const { source, target } of edges) {
    around[source].push(target);
    around[target].push(source);
  }
  const left = new Set(members);
  return members.flatMap((first) => {
    if (!left.delete(first)) return [];
    const component = [first];
    for (const u of component) for (const v of around[u]) if (left.delete(v)) component.push(v);
    return [component];
  });
}

export async function decomposition(solved: Solved): Promise<Finding> {
  const figure = figureOf(solved.document);
  const { D, A, C } = await gallaiEdmonds(readProblem(solved.document));
  const nodes: NodeMark[] = [];
  for (const id of D) nodes[figure.indexOf(id)] = { role: "outer", value: "D" };
  for (const id of A) nodes[figure.indexOf(id)] = { role: "barrier", value: "A" };
  for (const id of C) nodes[figure.indexOf(id)] = { value: "C" };
  const regions = componentsOf(figure, D.map(figure.indexOf)).map(
    (component, i): Region => ({ key: `odd${i}`, kind: "set", nodes: component }),
  );
  const missed = regions.length - A.length;
  const names = (ids: NodeId[]) =>
    listed(
      ids.map((id) => figure.nodes[figure.indexOf(id)].name),
      12,
    ) || "none";
  const size = counted((figure.nodes.length - missed) / 2, "edge");
  return {
    frame: { ...chosenOnly(solved), nodes, regions },
    sentence:
      missed === 0
        ? "There is a perfect matching, so every node is in C."
        : `D has ${counted(regions.length, "odd component")} and A has ${counted(A.length, "node")}, so a largest matching misses ${counted(missed, "node")} and has ${size}, whatever the weights.`,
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
