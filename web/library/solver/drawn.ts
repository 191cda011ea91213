// Thousands of points have millions of pairs. They are solved and verified over all of them, and then shown on a few.
import { BlossomLabError } from "../base/error.ts";
import { counted } from "../base/words.ts";
import { readProblem } from "../kinds/solving.ts";
import { pointsOf } from "../model/points.ts";
import type { Result, SolveOptions } from "../model/result.ts";
import { type EdgeObject, type ProblemDocument, STATEMENTS } from "../model/schema.ts";
import { solve, solveModel } from "./solve.ts";

/** The verified answer over all pairs, and the edges of it that the document does not list. */
export interface AllPairs {
  result: Result;
  pairs: number;
  missing: EdgeObject[];
}

export interface Drawn<Document = ProblemDocument> {
  document: Document;
  result: Result;
}

export async function solveAllPairs(
  document: ProblemDocument,
  { signal, onProgress }: SolveOptions = {},
): Promise<AllPairs> {
  const { graph, problem } = document;
  const everyPath = STATEMENTS.get(problem.kind)?.fields.includes("targets") && { targets: "all" };
  const model = readProblem({ ...document, problem: { ...problem, ...everyPath } });
  // A best solution so far would name edges that nobody else knows.
  const result = await solveModel(model, {
    signal,
    onProgress: onProgress && (({ best: _, ...rest }) => onProgress(rest)),
  });
  const used = [
    ...result.edges.map(({ index }) => index),
    ...(result.cycle ?? []),
    ...(result.paths ?? []).flatMap(({ edges = [] }) => edges),
  ];
  const listed = (graph.edges ?? graph.links ?? []).length;
  const distance = distancesIn(graph);
  const missing = [...new Set(used)]
    .filter((e) => e >= listed)
    .map((e) => [model.source[e], model.target[e]])
    .map(([u, v]) => ({ source: model.ids[u], target: model.ids[v], weight: distance(u, v) }));
  return { result, pairs: model.source.length, missing };
}

function distancesIn(graph: ProblemDocument["graph"]): (u: number, v: number) => number | undefined {
  const points = pointsOf(graph);
  const places = new Map(points?.numbers.map((v, i) => [v, i]));
  return (u, v) => points?.distance(places.get(u) ?? 0, places.get(v) ?? 0);
}

/** The same problem, since a listed edge only takes the place of its pair. */
export function withListed<Document extends ProblemDocument>(
  document: Document,
  more: EdgeObject[],
): Document {
  const { links, edges = links ?? [], ...rest } = document.graph;
  return more.length === 0 ? document : { ...document, graph: { ...rest, edges: [...edges, ...more] } };
}

const worthOf = ({ status, exactValue, size, flow, paths }: Result, sized: boolean) =>
  JSON.stringify([
    status,
    exactValue,
    sized && size,
    flow,
    paths?.map(({ target, exactDistance }) => [target, exactDistance]).sort(),
  ]);

/**
 * Solves on the listed edges alone, so that the result and its steps speak only of what can be drawn. It must be worth
 * what `all` is, which proves it best over all pairs.
 */
export async function solveListed<Document extends ProblemDocument>(
  complete: Document,
  all: AllPairs,
  options?: SolveOptions,
): Promise<Drawn<Document>> {
  if (all.result.status === "stopped")
    throw new BlossomLabError(
      "too-large",
      "The time limit ended the search over all pairs of points. Allow it more time.",
    );
  const { distances: _, ...graph } = complete.graph;
  const document = { ...complete, graph };
  const result = await solve(document, options);
  const sized = "maxCardinalityFirst" in document.problem && document.problem.maxCardinalityFirst === true;
  if (worthOf(result, sized) !== worthOf(all.result, sized))
    throw new BlossomLabError(
      "internal",
      "The drawn edges do not give the answer that all pairs of points gave.",
    );
  const drawn = counted((graph.edges ?? graph.links ?? []).length, "edge");
  const message = `This answer was verified over all ${counted(all.pairs, "pair")} of points. The drawing, the steps and what else is shown of it use only ${drawn}.`;
  result.warnings.push({ code: "drawn-edges", message, path: "graph.distances" });
  return { document, result };
}

/** For a caller that shows the answer once: the document with the edges to draw, and the result on them. */
export async function solveToDraw(document: ProblemDocument, options?: SolveOptions): Promise<Drawn> {
  if (!pointsOf(document.graph ?? {})) return { document, result: await solve(document, options) };
  const all = await solveAllPairs(document, options);
  return solveListed(withListed(document, all.missing), all, options);
}
