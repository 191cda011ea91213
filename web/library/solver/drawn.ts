// Thousands of points have millions of pairs. They are solved and verified over all of them, and then shown on a few.
import { BlossomLabError } from "../base/error.ts";
import { counted } from "../base/words.ts";
import { readProblem } from "../kinds/solving.ts";
import type { Dual } from "../model/duals.ts";
import { pointsOf } from "../model/points.ts";
import type { Result, SolveOptions } from "../model/result.ts";
import { type EdgeObject, type ProblemDocument, STATEMENTS } from "../model/schema.ts";
import { renumberingOf } from "./codecs.ts";
import { solve, solveModel } from "./solve.ts";

/** A postman, for one, uses every pair. */
const MOST_DRAWN = 100_000;

export interface Drawn<Document = ProblemDocument> {
  document: Document;
  result: Result;
}

/** The verified answer over all pairs. Its document is the same problem, and lists every edge that the answer uses. */
export interface AllPairs<Document = ProblemDocument> extends Drawn<Document> {
  pairs: number;
}

/** Whether `renumbered` knows every place where the result names an edge. */
const isPortable = ({ certificate }: Result) =>
  ["dual", "odd-set-cover", "barrier", "moats", "island"].includes(certificate.type) ||
  renumberingOf(certificate) !== undefined;

function renumbered(result: Result, numberOf: (edge: number) => number): Result {
  const blossomsOf = ({ blossoms }: Dual) =>
    blossoms.map((blossom) => (blossom.edges ? { ...blossom, edges: blossom.edges.map(numberOf) } : blossom));
  const edges = result.edges
    .map((edge) => ({ ...edge, index: numberOf(edge.index) }))
    .sort((a, b) => a.index - b.index);
  const { certificate } = result;
  if (certificate.type !== "dual") {
    const walk = result.walk && { walk: result.walk.map(numberOf) };
    return {
      ...result,
      edges,
      ...walk,
      certificate: renumberingOf(certificate)?.(certificate, numberOf) ?? certificate,
    };
  }
  const size = certificate.size && { size: { ...certificate.size, blossoms: blossomsOf(certificate.size) } };
  return { ...result, edges, certificate: { ...certificate, blossoms: blossomsOf(certificate), ...size } };
}

/** The same problem, since a listed edge only takes the place of its pair. */
export function withListed<Document extends ProblemDocument>(
  document: Document,
  more: EdgeObject[],
): Document {
  const { links, edges = links ?? [], ...rest } = document.graph;
  return more.length === 0 ? document : { ...document, graph: { ...rest, edges: [...edges, ...more] } };
}

export async function solveAllPairs<Document extends ProblemDocument>(
  document: Document,
  { signal, onProgress }: SolveOptions = {},
): Promise<AllPairs<Document>> {
  const { graph, problem } = document;
  const everyPath = STATEMENTS.get(problem.kind)?.fields.includes("targets") && { targets: "all" };
  const model = readProblem({ ...document, problem: { ...problem, ...everyPath } });
  // A best solution so far would name edges that nobody else knows, so only its value is passed on.
  const solved = await solveModel(model, {
    signal,
    onProgress:
      onProgress && (({ best, ...rest }) => onProgress({ ...rest, best: best && { ...best, edges: [] } })),
  });
  if (solved.edges.length > MOST_DRAWN) {
    const message = `The answer uses ${counted(solved.edges.length, "pair")} of points, and at most ${counted(MOST_DRAWN, "pair")} can be drawn. The command “blossom-lab solve” lists them.`;
    throw new BlossomLabError("too-large", message, { path: "graph.distances" });
  }
  const listed = graph.edges ?? graph.links ?? [];
  const added = new Map<number, number>();
  const numberOf = (e: number) => {
    if (e >= listed.length && !added.has(e)) added.set(e, listed.length + added.size);
    return added.get(e) ?? e;
  };
  const result = renumbered(solved, numberOf);
  for (const { edges = [] } of [{ edges: solved.cycle }, ...(solved.paths ?? [])]) edges.forEach(numberOf);
  const points = pointsOf(graph);
  const places = new Map(points?.numbers.map((v, i) => [v, i]));
  const more = Array.from(added.keys(), (e): EdgeObject => {
    const [u, v] = [model.source[e], model.target[e]];
    const weight = points?.distance(places.get(u) ?? 0, places.get(v) ?? 0);
    return { source: model.ids[u], target: model.ids[v], weight };
  });
  return { document: withListed(document, more), result, pairs: model.source.length };
}

function worthOf({ status, exactValue, size, flow, paths }: Result, sized: boolean): string {
  const distances = paths?.map(({ target, exactDistance }) => [target, exactDistance]).sort();
  return JSON.stringify([status, exactValue, sized && size, flow, distances]);
}

/**
 * The answer on the listed edges alone, with the proof over all pairs if that can be carried over. Otherwise, and for
 * its steps, the listed edges are solved again. What that gives is best over all pairs because it is worth the same.
 */
export async function onListedEdges<Document extends ProblemDocument>(
  all: AllPairs<Document>,
  options: SolveOptions = {},
): Promise<Drawn<Document>> {
  const carried = isPortable(all.result) && !options.trace;
  if (all.result.status === "stopped" && !carried)
    throw new BlossomLabError(
      "too-large",
      "The time limit ended the search over all pairs of points. Allow it more time.",
    );
  const { distances: _, ...graph } = all.document.graph;
  const document = { ...all.document, graph };
  const result = carried ? all.result : await solve(document, options);
  const sized = "maxCardinalityFirst" in document.problem && document.problem.maxCardinalityFirst === true;
  if (worthOf(result, sized) !== worthOf(all.result, sized))
    throw new BlossomLabError(
      "internal",
      "The drawn edges do not give the answer that all pairs of points gave.",
    );
  const drawn = counted((graph.edges ?? graph.links ?? []).length, "edge");
  const partial = carried
    ? "Steps and other questions"
    : "The proof that is shown, steps and other questions";
  const message = `This answer was verified over all ${counted(all.pairs, "pair")} of points. ${partial} use only the ${drawn} drawn.`;
  const warnings = [...result.warnings, { code: "drawn-edges", message, path: "graph.distances" }];
  return { document, result: { ...result, warnings } };
}

/** For a caller that shows the answer once: the document with the edges to draw, and the result on them. */
export async function solveToDraw(document: ProblemDocument, options?: SolveOptions): Promise<Drawn> {
  if (!pointsOf(document.graph ?? {})) return { document, result: await solve(document, options) };
  return onListedEdges(await solveAllPairs(document, options), options);
}
