// A flow in the editor: its source and sink, and the bounds, costs and directions of its edges.

import { changeEdges, type EditorDocument, sameId } from "../../model/editable.ts";
import type { Attribute, KindEditing, Offer } from "../../model/editing.ts";
import { attribute, CAPACITY, idIn, idNamed, weightAttribute } from "../../model/editing.ts";
import type { EdgeObject, NodeId, Statement } from "../../model/schema.ts";
import { single } from "../../model/selection.ts";
import { readCapacity, readCosts, readCount } from "../../model/typed-values.ts";

type Problem = Statement<"flow">;
type End = "source" | "sink";

const OBJECTIVES = { "max-flow": "Most flow", "min-cost-max-flow": "Most flow, at least cost" };
const LOWER = attribute<EdgeObject>("At least", "lower", "0", readCount);

/** A list of costs stands in for both the capacity and the one cost, and gives them back when it is cleared. */
const COSTS: Attribute<EdgeObject> = {
  ...attribute("Unit costs", "costs", "none", readCosts),
  read(text, { costs: old }) {
    const costs = readCosts(text);
    if (costs) return { costs, capacity: undefined, weight: undefined };
    return old ? { costs, capacity: old.length, weight: old[0] } : {};
  },
};

/** Makes a node the source or the sink. If it was the other one, the two change places. */
function withEnd(problem: Problem, end: End, id: NodeId): Problem {
  const other = end === "source" ? "sink" : "source";
  return { ...problem, ...(sameId(problem[other], id) && { [other]: problem[end] }), [end]: id };
}

/** For a missing source: a node named so, or else one that no edge enters, or else the first. Likewise for a sink. */
function likelyEnd(graph: EditorDocument["graph"], end: End, taken?: NodeId): NodeId {
  const free = graph.nodes.filter(({ id }) => id !== taken);
  const nodes = end === "source" ? free : free.toReversed();
  const against = new Set(graph.edges.map((edge) => String(end === "source" ? edge.target : edge.source)));
  const named = idNamed(nodes, end === "source" ? /^(s|source)$/i : /^(t|sink)$/i);
  return named ?? (nodes.find(({ id }) => !against.has(String(id))) ?? nodes[0])?.id ?? "";
}

function edgeOffers(document: EditorDocument, edges: readonly number[]): Offer[] {
  const offer = (label: string, change: (edge: EdgeObject) => Partial<EdgeObject>) => ({
    label,
    edit: () => changeEdges(document, edges, change),
  });
  const ends = String(document.graph.edges[edges[0]].ends);
  const next =
    ends === "in,in"
      ? offer("Make directed", () => ({ ends: undefined }))
      : ends === "out,out"
        ? offer("Enter both ends", () => ({ ends: ["in", "in"] }))
        : offer("Leave both ends", () => ({ ends: ["out", "out"] }));
  return [offer("Reverse", ({ source, target }) => ({ source: target, target: source })), next];
}

export const editing: KindEditing<"flow"> = {
  start: (old, earlier) =>
    earlier ?? { kind: "flow", objective: "max-flow", source: "source" in old ? old.source : "", sink: "" },
  follow(problem, graph, { node }) {
    const sink = idIn(graph, node(problem.sink));
    const source = idIn(graph, node(problem.source)) ?? likelyEnd(graph, "source", sink);
    return {
      ...problem,
      source,
      sink: sink === undefined || sink === source ? likelyEnd(graph, "sink", source) : sink,
    };
  },
  lacking: ({ graph }) =>
    graph.nodes.length === 1 ? "A flow needs a source and a sink. Add another node." : undefined,
  options: (problem) => [
    {
      type: "choice",
      label: "Objective",
      value: problem.objective ?? "max-flow",
      choices: OBJECTIVES,
      set: (objective: keyof typeof OBJECTIVES) => ({ ...problem, objective }),
    },
    { type: "node", label: "Source", value: problem.source, set: (id) => withEnd(problem, "source", id) },
    { type: "node", label: "Sink", value: problem.sink, set: (id) => withEnd(problem, "sink", id) },
  ],
  columns: ({ objective }) => (objective === "min-cost-max-flow" ? ["capacity", "weight"] : ["capacity"]),
  edgeAttributes({ objective }, edges) {
    if (edges.some(({ costs }) => costs)) return [COSTS, LOWER];
    return objective === "min-cost-max-flow"
      ? [CAPACITY, LOWER, weightAttribute("Cost"), COSTS]
      : [CAPACITY, LOWER];
  },
  nodeAttributes: () => [attribute("Node capacity", "capacity", "∞", readCapacity)],
  offers(problem, document, selection) {
    if (selection.edges.length > 0) return edgeOffers(document, selection.edges);
    if (!single(selection)) return [];
    const { id } = document.graph.nodes[selection.nodes[0]];
    return (["source", "sink"] as const)
      .filter((end) => !sameId(problem[end], id))
      .map((end) => ({
        label: `Make ${end}`,
        edit: () => ({ ...document, problem: withEnd(problem, end, id) }),
      }));
  },
};
