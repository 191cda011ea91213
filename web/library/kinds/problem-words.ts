import type { ProblemDocument } from "../model/schema.ts";
import { edgesOf, figureOf } from "./figure.ts";

const AIMS = { "max-weight": "Maximum-weight", "min-weight": "Minimum-weight", "max-cardinality": "Largest" };

/** The highest degree that the edges' capacities allow at any node. */
function degreeAtMost(document: ProblemDocument): number {
  const { nodes, edges } = figureOf(document);
  const degrees = new Float64Array(nodes.length);
  edgesOf(document).forEach(({ capacity = 1 }, e) => {
    for (const v of [edges[e].source, edges[e].target])
      degrees[v] += capacity === "unbounded" ? Infinity : capacity;
  });
  return degrees.reduce((most, degree) => Math.max(most, degree), 0);
}

function factorNoun(document: ProblemDocument, common?: number | [number, number]): string {
  const own = (document.graph.nodes ?? []).map(
    (node) => (typeof node === "object" ? node.degree : undefined) ?? common ?? 1,
  );
  const bounds = (own.length > 0 ? own : [common ?? 1]).map((d) => (typeof d === "number" ? [d, d] : d));
  const [low, high] = bounds[0];
  const uniform = bounds.every((pair) => pair[0] === low && pair[1] === high);
  if (bounds.every(([least, most]) => least === most)) return uniform ? `${low}-factor` : "f-factor";
  if (bounds.every(([least]) => least === 0)) return uniform ? `${high}-matching` : "b-matching";
  const covers = uniform && low === 1 && degreeAtMost(document) <= high;
  if (covers) return "edge cover";
  return uniform ? `[${low}, ${high}]-factor` : "(g, f)-factor";
}

/** Such as "Minimum-weight triangle-free 2-factor". */
export function problemInWords(document: ProblemDocument): string {
  const { problem } = document;
  if (problem.kind === "flow") {
    return problem.objective === "min-cost-max-flow" ? "Minimum-cost maximum flow" : "Maximum flow";
  }
  if (problem.kind === "shortest-paths") {
    const figure = figureOf(document);
    const source = figure.nodes[figure.indexOf(problem.source)];
    return source ? `Shortest paths from ${source.name}` : "Shortest paths";
  }
  const { objective = "max-weight", maxCardinalityFirst } = problem;
  const words: (string | false | undefined)[] = [AIMS[objective]];
  words.push(maxCardinalityFirst && objective !== "max-cardinality" && "largest");
  if (problem.kind === "matching") {
    if (problem.perfect && objective === "max-cardinality") return "Perfect matching";
    words.push(problem.perfect && "perfect", "matching");
  } else {
    const { triangles, squares, bicliques: t } = problem.forbid ?? {};
    const shapes = [triangles === "all" && "triangle", squares && "square", t && `K${t},${t}`].filter(
      Boolean,
    );
    words.push(shapes.length > 0 && `${shapes.join("- and ")}-free`, factorNoun(document, problem.degree));
    words.push(Array.isArray(triangles) && triangles.length > 0 && "avoiding marked triangles");
  }
  const text = words.filter(Boolean).join(" ");
  // All the factors of exact degrees have one size.
  return text.replace(/^Largest (?:(\S+-free )?(\w+-factor))/, (_, free = "", noun) => `Any ${free}${noun}`);
}
