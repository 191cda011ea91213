// How a factor problem is drawn and named.

import type { KindDrawing } from "../../model/drawing.ts";
import { edgesOf, weightLabel } from "../../model/figure.ts";
import type { Figure } from "../../model/frame.ts";
import { listedGraph } from "../../model/matrix.ts";
import { type Degree, degreeRange, listedIn, type ProblemDocument } from "../../model/schema.ts";
import { aimOf, certificates, subgraphSummary } from "../subgraph/drawing.ts";

/** The highest degree that the edges' capacities allow at any node. */
function degreeAtMost(document: ProblemDocument, { nodes, edges }: Figure): number {
  const degrees = new Float64Array(nodes.length);
  edgesOf(document).forEach(({ capacity = 1 }, e) => {
    for (const v of [edges[e].source, edges[e].target])
      degrees[v] += capacity === "unbounded" ? Infinity : capacity;
  });
  return degrees.reduce((most, degree) => Math.max(most, degree), 0);
}

function factorNoun(document: ProblemDocument, figure: Figure, common?: Degree): string {
  const own = (listedGraph(document.graph).nodes ?? []).map(
    (node) => (typeof node === "object" ? node.degree : undefined) ?? common ?? 1,
  );
  const bounds = (own.length > 0 ? own : [common ?? 1]).map(degreeRange);
  const [low, high] = bounds[0];
  const most = high === Infinity ? "∞" : high;
  const uniform = bounds.every((pair) => pair[0] === low && pair[1] === high);
  if (bounds.every(([least, most]) => least === most)) return uniform ? `${low}-factor` : "f-factor";
  if (bounds.every(([least]) => least === 0)) return uniform ? `${most}-matching` : "b-matching";
  const covers = uniform && low === 1 && degreeAtMost(document, figure) <= high;
  if (covers) return "edge cover";
  return uniform ? `[${low}, ${most}]-factor` : "(g, f)-factor";
}

export const drawing: KindDrawing<"factor"> = {
  nodeNote: ({ degree }) =>
    degree === undefined ? undefined : `deg ${[degree].flat().join("–").replace("unbounded", "∞")}`,
  edge: ({ capacity }, weight) => ({ label: weightLabel(weight, capacity) }),
  regions: ({ forbid }, { edges, indexOf }) =>
    [...listedIn(forbid, "triangles"), ...listedIn(forbid, "squares")].map((cycle, i) => {
      const nodes = Array.isArray(cycle)
        ? cycle.map(indexOf)
        : Array.from(cycle?.edges ?? []).flatMap((e) => (edges[e] ? [edges[e].source, edges[e].target] : []));
      return { key: `forbidden${i}`, kind: "forbidden", nodes: [...new Set(nodes)].filter((v) => v >= 0) };
    }),
  title(problem, document, figure) {
    const { triangles, squares, bicliques: t, cycles } = problem.forbid ?? {};
    const marked = (["triangles", "squares"] as const).filter(
      (shape) => listedIn(problem.forbid, shape).length > 0,
    );
    const shapes = [
      triangles === "all" && "triangle",
      squares === "all" && "square",
      t && `K${t},${t}`,
    ].filter(Boolean);
    const words = [
      aimOf(problem),
      shapes.length > 0 && `${shapes.join("- and ")}-free`,
      factorNoun(document, figure, problem.degree),
      cycles && (cycles > 1 ? `without cycles of up to ${cycles} edges` : "without loops"),
      marked.length > 0 && `avoiding marked ${marked.join(" and ")}`,
    ];
    // All the factors of exact degrees have one size.
    return words
      .filter(Boolean)
      .join(" ")
      .replace(/^Largest (?=(\S+-free )?\w+-factor)/, "Any ");
  },
  summary(subject, { forbid, maxCardinalityFirst }) {
    const none = `No set of edges gives every node its degree${forbid ? " and avoids what is forbidden" : ""}.`;
    return subgraphSummary(subject, "solution", none, maxCardinalityFirst);
  },
  certificates,
};
