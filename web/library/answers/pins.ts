// Pairs that a person has settled by hand. A forbidden pair has capacity 0. A pinned pair has `pinned: true`, and is used
// at least once. The core knows nothing of pins: it solves and proves what remains when they are set aside.
import { cached } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { Rational, sum } from "../base/rational.ts";
import { counted, listed, signed } from "../base/words.ts";
import { figureOf } from "../kinds/drawing.ts";
import { solvingOf } from "../kinds/solving.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import { changeEdges, type EditorDocument, patched, withGraph } from "../model/editable.ts";
import type { Result, SolveOptions, UsedEdge } from "../model/result.ts";
import { type EdgeObject, forbiddenIn } from "../model/schema.ts";
import type { MethodSolving } from "../model/solving.ts";
import { solve } from "../solver/index.ts";
import { type Bounds, boundsOf, withBounds } from "./bounds.ts";
import { outlineOf } from "./grid.ts";
import { namesOf } from "./sides.ts";

export type Mark = "pinned" | "forbidden";
type Valued = Pick<Result, "edges" | "value" | "exactValue" | "size">;

export const markOf = (edge: EdgeObject): Mark | undefined =>
  edge.capacity === 0 ? "forbidden" : edge.pinned === true ? "pinned" : undefined;

const marksIn = cached((edges: EdgeObject[]) => {
  const marks: Record<Mark, number[]> = { pinned: [], forbidden: [] };
  for (let e = 0; e < edges.length; e++) {
    const mark = markOf(edges[e]);
    if (mark) marks[mark].push(e);
  }
  return marks;
});

export const marksOf = ({ graph, problem }: EditorDocument) =>
  marksIn(solvingOf(problem.kind).isSubgraph ? graph.edges : []);

/** Without a mark, takes back the one that the edges have. A forbidden edge keeps its capacity in `capacityIfAllowed`. */
export function withMark(document: EditorDocument, edges: readonly number[], mark?: Mark): EditorDocument {
  return changeEdges(document, edges, (edge) => {
    const capacity = (edge.capacity === 0 ? edge.capacityIfAllowed : edge.capacity) as EdgeObject["capacity"];
    return mark === "forbidden"
      ? { pinned: undefined, capacity: 0, capacityIfAllowed: capacity }
      : { pinned: mark && true, capacity, capacityIfAllowed: undefined };
  });
}

export function endsOf(document: EditorDocument, e: number): number[] {
  const { source, target } = document.graph.edges[e];
  return [source, target].map(figureOf(outlineOf(document)).indexOf);
}

/** Such as "Ana with Monday". */
export function pairName(document: EditorDocument, e: number): string {
  const ends = endsOf(document, e);
  if (document.graph.nodes[ends[0]].side === "column") ends.reverse();
  return ends.map((v) => namesOf(outlineOf(document))[v]).join(" with ");
}

const lessOne = ({ capacity = 1 }: EdgeObject) => (capacity === "unbounded" ? capacity : capacity - 1);

/** Setting an edge aside would free the forbidden cycles through it, and their solvers want every capacity to be 1. */
export const takesMarks = ({ problem }: EditorDocument) =>
  !Object.values(forbiddenIn(problem) ?? {}).some(Boolean);

/** What is left to choose, with the same nodes and edges. It is the document itself if nothing is pinned. */
export const remainderOf = cached((document: EditorDocument): EditorDocument => {
  const { pinned } = marksOf(document);
  if (pinned.length === 0) return document;
  const refusal = (message: string, edges: number[]) =>
    new BlossomLabError("invalid-input", message, {
      path: `graph.edges[${edges[0]}].pinned`,
      witness: { edges },
    });
  if (!takesMarks(document)) throw refusal("Pairs cannot be pinned while cycles are forbidden.", pinned);
  const methods: Partial<Record<string, MethodSolving>> = METHOD_SOLVING;
  const remaining = withBounds(outlineOf(document), new Map()).problem.kind;
  if (methods[document.method ?? "auto"]?.kinds?.includes(remaining) === false)
    throw new BlossomLabError("method-not-applicable", "This method cannot obey pins.", { path: "method" });
  const bounds = new Map<number, Bounds>();
  for (const v of pinned.flatMap((e) => endsOf(document, e))) {
    const [least, most] = bounds.get(v) ?? boundsOf(document, v);
    if (most === 0) {
      const here = pinned.filter((e) => endsOf(document, e).includes(v));
      const room = `has ${counted(boundsOf(document, v)[1], "place")}, but ${counted(here.length, "pin")}`;
      const pairs = listed(here.map((e) => pairName(document, e)));
      throw refusal(`${namesOf(outlineOf(document))[v]} ${room}: ${pairs}.`, here);
    }
    bounds.set(v, [Math.max(0, least - 1), most - 1]);
  }
  return changeEdges(withBounds(document, bounds), pinned, (edge) => ({
    pinned: undefined,
    capacity: lessOne(edge),
  }));
});

/** Adds the pinned pairs to a solution of the remainder. */
export function withPins<Solution extends Valued>(document: EditorDocument, solution: Solution): Solution {
  const { pinned } = marksOf(document);
  if (pinned.length === 0 || solution.exactValue === undefined) return solution;
  const { graph, problem } = document;
  const uses = new Map<number, UsedEdge>(solution.edges.map((use) => [use.index, use]));
  for (const index of pinned) {
    const { source, target } = graph.edges[index];
    uses.set(index, { index, source, target, count: (uses.get(index)?.count ?? 0) + 1 });
  }
  const weighted = solvingOf(problem.kind).usesWeights(problem);
  const weights = pinned.map((e) => Rational.of(weighted ? (graph.edges[e].weight ?? 1) : 1));
  const exactValue = String(sum([Rational.of(solution.exactValue), ...weights]));
  const edges = [...uses.values()].sort((a, b) => a.index - b.index);
  return {
    ...solution,
    edges,
    exactValue,
    value: Number(exactValue),
    size: (solution.size ?? 0) + pinned.length,
  };
}

/** The result for a document, from that of its remainder. The certificate is still the remainder's, as a warning says. */
export function pinnedResult(document: EditorDocument, rest: Result): Result {
  const { length } = marksOf(document).pinned;
  if (length === 0) return rest;
  const message = `The proof is for what remains once ${length > 1 ? `the ${length} pinned pairs are` : "the pinned pair is"} set aside.`;
  const warnings = [
    ...rest.warnings.filter(({ code }) => code !== "empty-minimum"),
    { code: "pinned", message, path: "certificate" },
  ];
  return { ...withPins(document, rest), warnings, bound: undefined, exactBound: undefined };
}

export async function solveWithPins(document: EditorDocument, options?: SolveOptions): Promise<Result> {
  return pinnedResult(document, await solve(remainderOf(document), options));
}

/** The fewest pins to take back so that there is a solution. Undefined if there is none even without pins. */
export async function pinsInTheWay(
  document: EditorDocument,
  options?: SolveOptions,
): Promise<number[] | undefined> {
  const { pinned } = marksOf(document);
  const { graph, problem } = withBounds(document, new Map());
  // Each pin becomes an edge of its own, and only these weigh anything.
  const others = graph.edges.map((edge) =>
    patched(edge, {
      weight: 0,
      pinned: undefined,
      ...(markOf(edge) === "pinned" && { capacity: lessOne(edge) }),
    }),
  );
  const pins = pinned.map((e) => ({
    source: graph.edges[e].source,
    target: graph.edges[e].target,
    weight: 1,
  }));
  const keeping = { ...problem, objective: "max-weight", maxCardinalityFirst: false } as typeof problem;
  const { status, edges } = await solve(
    withGraph({ graph, problem: keeping }, { edges: [...pins, ...others] }),
    options,
  );
  const kept = new Set(edges.map(({ index }) => index));
  return status === "optimal" ? pinned.filter((_, i) => !kept.has(i)) : undefined;
}

/** What the optimum loses from `free` to `bound`, as the rest of a sentence such as "Pinning it …". */
export function priceInWords(document: EditorDocument, free: Valued, bound: Valued): string {
  if (free.exactValue === undefined) return "makes no difference: there is no solution either way.";
  if (bound.exactValue === undefined) return "leaves no solution.";
  const { problem } = document;
  const [before, after] = [signed(free.exactValue), signed(bound.exactValue)];
  const totals =
    before === after ? `the total stays at ${after}` : `the total goes from ${before} to ${after}`;
  const fewer = (free.size ?? 0) - (bound.size ?? 0);
  if (fewer > 0 && !solvingOf(problem.kind).usesWeights(problem)) return `costs ${counted(fewer, "pair")}.`;
  if (fewer > 0 && "maxCardinalityFirst" in problem && problem.maxCardinalityFirst)
    return `costs ${counted(fewer, "pair")}, and ${totals}.`;
  const change = String(Rational.of(bound.exactValue).minus(Rational.of(free.exactValue)));
  return change === "0" ? "costs nothing." : `costs ${signed(change.replace("-", ""))}: ${totals}.`;
}
