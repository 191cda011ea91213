// A bipartite matching, or any factor of a bipartite graph, as a flow from one side to the other.
import { type Sides, sidesOf } from "../answers/sides.ts";
import { total } from "../base/collections.ts";
import { sum, whole } from "../base/rational.ts";
import { counted, shown } from "../base/words.ts";
import { positionsOf } from "../drawing/layout.ts";
import { spacingOf } from "../drawing/settle.ts";
import type { EdgeMark, FigureEdge, FigureNode } from "../model/frame.ts";
import type { Subject } from "../model/step.ts";
import { type Reduction, usableCounts } from "./reduction.ts";

/** The user's nodes in two columns, in the order in which they are drawn, and then the source and the sink. */
function nodesOf({ figure }: Subject, { rows, columns }: Sides): FigureNode[] {
  const places = positionsOf(figure);
  const gap = spacingOf(places);
  const width = gap * Math.max(2, 0.55 * Math.max(rows.length, columns.length));
  const nodes: FigureNode[] = [];
  for (const [side, members] of [rows, columns].entries()) {
    const inOrder = members.toSorted((u, v) => places[u].y - places[v].y || places[u].x - places[v].x);
    for (const [rank, v] of inOrder.entries())
      nodes[v] = {
        name: figure.nodes[v].name,
        near: [v],
        x: side * width,
        y: (rank - (members.length - 1) / 2) * 0.8 * gap,
      };
  }
  const terminal = (letter: string, x: number): FigureNode => {
    let name = letter;
    while (nodes.some((node) => node.name === name)) name += "′";
    return { name, terminal: true, x, y: 0 };
  };
  return [...nodes, terminal("s", -0.75 * width), terminal("t", 1.75 * width)];
}

function build(subject: Subject, counts: readonly number[]) {
  const { figure, terms, document, result } = subject;
  const sides = sidesOf(document) as Sides;
  const nodes = nodesOf(subject, sides);
  const [s, t] = [nodes.length - 2, nodes.length - 1];
  const [edges, marks]: [FigureEdge[], EdgeMark[]] = [[], []];
  const arc = (source: number, target: number, count: number, bounds: string, origin?: number) => {
    edges.push({ source, target, origin, ends: ["out", "in"] });
    marks.push({ count, label: `${count}/${bounds}` });
  };
  // A flow's cost is made least, so weights that are to be made greatest change their sign.
  const priced = terms.weighted && (terms.sense < 0 || counts.some((_, e) => shown(terms.weight(e)) !== "1"));
  const costOf = (e: number) => terms.weight(e).times(whole(-terms.sense));
  const degrees = figure.nodes.map(() => 0);
  for (const [e, most] of usableCounts(subject).entries()) {
    const { source, target } = figure.edges[e];
    const [from, to] = sides.isRow[source] ? [source, target] : [target, source];
    arc(from, to, counts[e], priced ? `${most} @ ${shown(costOf(e))}` : `${most}`, e);
    for (const v of [from, to]) degrees[v] += counts[e];
  }
  degrees.forEach((degree, v) => {
    const bounds = `${terms.low[v] > 0 ? `${terms.low[v]}–` : ""}${terms.high[v]}`;
    arc(sides.isRow[v] ? s : v, sides.isRow[v] ? v : t, degree, bounds);
  });

  const plain = terms.high.every((high) => high === 1) && terms.low.every((low) => low === 0);
  const how = `Each edge becomes an arc from the left side to the right. The source ${nodes[s].name} feeds each left node, and each right node feeds the sink ${nodes[t].name}, ${plain ? "by an arc of capacity 1" : "by an arc whose bounds are that node's degree"}. Whole flows are then exactly the solutions.`;
  const cost = priced
    ? ` An arc's cost is its weight${terms.sense > 0 ? " with the sign changed" : ""}, and this flow costs ${shown(sum(counts.map((count, e) => costOf(e).times(whole(count)))))}.`
    : "";
  const found =
    result.status === "infeasible"
      ? "There is no solution, so no flow meets the lower bounds."
      : `The solution with ${counted(total(counts), "edge")} is a flow of ${counted(total(counts), "unit")}.${cost}`;
  return { title: "Flow network", figure: { nodes, edges }, edges: marks, sentence: `${how} ${found}` };
}

export const asFlow: Reduction = {
  title: "As a flow",
  obstacle: ({ document }) =>
    sidesOf(document)
      ? undefined
      : "This graph has an odd cycle, so it has no two sides between which a flow could run.",
  size: ({ figure: { nodes, edges } }) => ({ nodes: nodes.length + 2, edges: edges.length + nodes.length }),
  build,
};
