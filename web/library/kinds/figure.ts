// A document as a figure. It draws what it can of a document that the solver would refuse, so that the fault can be shown.
import type { Witness } from "../base/error.ts";
import { signed } from "../base/signed.ts";
import type { Figure, FigureEdge, FigureNode, Highlight, Tone } from "../model/frame.ts";
import type { EdgeObject, NodeId, NodeObject, ProblemDocument } from "../model/schema.ts";

export { signed };

export interface DocumentFigure extends Figure {
  /** The number of a node, or -1. `1` and `"1"` are the same node. */
  indexOf(id: NodeId): number;
}

const listOf = <T>(list: T[] | undefined): T[] => (Array.isArray(list) ? list : []);
const isCoordinate = (value: unknown): value is number => typeof value === "number" && Math.abs(value) < 1e15;

/** The document's edges, each as an object. */
export function edgesOf({ graph }: ProblemDocument): EdgeObject[] {
  return listOf(graph?.edges ?? graph?.links).map((edge) =>
    Array.isArray(edge) ? { source: edge[0], target: edge[1], weight: edge[2] } : (edge ?? {}),
  );
}

const capacityText = (capacity: number | "unbounded") => (capacity === "unbounded" ? "∞" : String(capacity));

/** `used/capacity`, with the lower bound and the price of a unit where they matter. */
export function flowLabel(edge: EdgeObject, priced: boolean, used?: number): string {
  const costs = Array.isArray(edge.costs) ? edge.costs : undefined;
  const most = capacityText(costs?.length ?? edge.capacity ?? 1);
  const range = edge.lower ? `${edge.lower}–${most}` : most;
  const price = priced ? ` @ ${(costs ?? [edge.weight ?? 1]).map(signed).join(", ")}` : "";
  return `${used === undefined ? "" : `${used}/`}${range}${price}`;
}

/** A weight, with how often the edge may be used unless that is once. */
export function weightLabel(weight: string, capacity: number | "unbounded" = 1): string | undefined {
  if (capacity === 0) return `${weight} barred`.trim();
  return `${weight} ${capacity === 1 ? "" : `[${capacityText(capacity)}]`}`.trim() || undefined;
}

function nodeOf(node: NodeObject, kind: string | undefined): FigureNode {
  const { id, label, x, y, degree, capacity } = node;
  const named = (typeof label === "string" && label !== "") || typeof label === "number";
  const made: FigureNode = { id, name: String(named ? label : id) };
  if (isCoordinate(x) && isCoordinate(y)) [made.x, made.y] = [x, y];
  if (kind === "factor" && degree !== undefined)
    made.note = `deg ${Array.isArray(degree) ? degree.join("–") : degree}`;
  if (kind === "flow" && capacity !== undefined) made.note = `≤ ${capacityText(capacity)}`;
  return made;
}

function makeFigure(document: ProblemDocument): DocumentFigure {
  const problem: Partial<Record<string, unknown>> = document.problem ?? {};
  const kind = document.problem?.kind;
  const nodes: FigureNode[] = [];
  const numbers = new Map<string, number>();
  const add = (node: NodeObject) => {
    const key = String(node.id);
    const known = numbers.get(key);
    if (known !== undefined) return known;
    numbers.set(key, nodes.length);
    return nodes.push(nodeOf(node, kind)) - 1;
  };
  for (const node of listOf(document.graph?.nodes))
    add(typeof node === "object" && node ? node : { id: node });

  const given = edgesOf(document);
  const weighted =
    problem.objective !== "max-cardinality" && given.some(({ weight }) => weight !== undefined);
  const edges = given.map((edge): FigureEdge => {
    const [source, target] = [add({ id: edge.source }), add({ id: edge.target })];
    if (kind === "flow") {
      const label = flowLabel(edge, problem.objective === "min-cost-max-flow");
      return { source, target, label, ends: Array.isArray(edge.ends) ? edge.ends : ["out", "in"] };
    }
    const weight = weighted ? signed(edge.weight ?? 1) : "";
    return {
      source,
      target,
      label: weightLabel(weight, kind === "factor" || edge.capacity === 0 ? edge.capacity : 1),
    };
  });

  const indexOf = (id: NodeId) => numbers.get(String(id)) ?? -1;
  for (const end of kind === "flow" ? ["source", "sink"] : kind === "shortest-paths" ? ["source"] : []) {
    const node = nodes[indexOf(problem[end] as NodeId)];
    if (node) Object.assign(node, { terminal: true, note: end });
  }
  return { nodes, edges, indexOf };
}

const figures = new WeakMap<ProblemDocument, DocumentFigure>();

/** Cached by the document's identity: replace a document, never change it. */
export function figureOf(document: ProblemDocument): DocumentFigure {
  const figure = figures.get(document) ?? makeFigure(document);
  figures.set(document, figure);
  return figure;
}

/** The nodes and edges that a refusal or a reason names. */
export function witnessHighlight(document: ProblemDocument, witness: Witness, tone: Tone = "bad"): Highlight {
  const { indexOf } = figureOf(document);
  return { nodes: witness.nodes?.map(indexOf).filter((v) => v >= 0), edges: witness.edges, tone };
}

/** Such as `a–b`, or `a→b` if it is directed. */
export function edgeName({ nodes, edges }: Figure, edge: number): string {
  const { source, target, ends } = edges[edge];
  const link = !ends || ends[0] === ends[1] ? "–" : ends[0] === "out" ? "→" : "←";
  return `${nodes[source].name}${link}${nodes[target].name}`;
}

/** `a, b and c`, cut short after `most` items. */
export function listed(items: readonly string[], most = 8): string {
  if (items.length > most)
    return `${items.slice(0, most - 1).join(", ")} and ${items.length - most + 1} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** `1 edge`, `2 edges`. */
export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  return `${signed(count)} ${Number(count) === 1 ? noun : plural}`;
}
