// What can be typed and done for a selection. The inspector and the in-place editor both show these.

import { counted, edgeName, figureOf } from "../kinds/figure.ts";
import type { EdgeObject } from "../model/schema.ts";
import { type EditorDocument, type EditorNode, sameId } from "./document.ts";
import { addEdge, changeEdges, changeNodes, rename, setTerminal, toggleTarget } from "./edits.ts";
import { degreeText, readCapacity, readCosts, readCount, readDegree, readWeight } from "./fields.ts";
import type { Transaction } from "./history.ts";
import { only, type Selection, single } from "./selection.ts";
import { isForbidden, selectedTriangle, toggleTriangle } from "./triangles.ts";

export interface Field {
  label: string;
  /** Empty if it is not set, or differs across the selection. */
  value: string;
  placeholder: string;
  /** Throws a BlossomLabError if the text makes no sense. */
  set(document: EditorDocument, text: string): EditorDocument;
}

export interface Action {
  label: string;
  run(): Transaction;
}

function shown(texts: string[], fallback: string): Pick<Field, "value" | "placeholder"> {
  const agreed = texts.every((text) => text === texts[0]);
  return agreed ? { value: texts[0], placeholder: fallback } : { value: "", placeholder: "mixed" };
}

/** A list of costs stands in for both the capacity and the one cost, and gives them back when it is cleared. */
function withCosts({ costs: old }: EdgeObject, costs: EdgeObject["costs"]): Partial<EdgeObject> {
  if (costs) return { costs, capacity: undefined, weight: undefined };
  return old ? { costs, capacity: old.length, weight: old[0] } : {};
}

function edgeFields({ graph, problem }: EditorDocument, which: readonly number[]): Field[] {
  const field = (label: string, key: string, fallback: string, read: (text: string) => unknown): Field => ({
    label,
    ...shown(
      which.map((e) => [graph.edges[e][key] ?? []].flat().join(" ")),
      fallback,
    ),
    set: (document, text) => changeEdges(document, which, { [key]: read(text) }),
  });
  const weight = (label: string) => field(label, "weight", "1", readWeight);
  const capacity = field("Capacity", "capacity", "1", readCapacity);
  if (problem.kind === "factor") return [weight("Weight"), capacity];
  // In a matching or a path, a capacity matters only when it is 0 and bars the edge.
  const barring = which.some((e) => graph.edges[e].capacity === 0) ? [capacity] : [];
  if (problem.kind !== "flow") return [weight(problem.kind === "matching" ? "Weight" : "Length"), ...barring];
  const bounds = [capacity, field("At least", "lower", "0", readCount)];
  const costs: Field = {
    ...field("Unit costs", "costs", "none", readCosts),
    set: (document, text) => changeEdges(document, which, (edge) => withCosts(edge, readCosts(text))),
  };
  if (which.some((e) => graph.edges[e].costs)) return [costs, bounds[1]];
  return problem.objective === "min-cost-max-flow" ? [...bounds, weight("Cost"), costs] : bounds;
}

function nodeFields(document: EditorDocument, which: readonly number[]): Field[] {
  const { graph, problem } = document;
  const texts = (text: (node: EditorNode) => string) => which.map((v) => text(graph.nodes[v]));
  const fields: Field[] = [];
  if (which.length === 1) {
    const [v] = which;
    const value = figureOf(document).nodes[v].name;
    fields.push({ label: "Name", value, placeholder: "", set: (now, text) => rename(now, v, text.trim()) });
  }
  if (problem.kind === "factor") {
    fields.push({
      label: "Degree",
      ...shown(
        texts(({ degree }) => degreeText(degree)),
        degreeText(problem.degree),
      ),
      set: (now, text) => changeNodes(now, which, { degree: readDegree(text) }),
    });
  }
  if (problem.kind === "flow") {
    fields.push({
      label: "Node capacity",
      ...shown(
        texts(({ capacity }) => String(capacity ?? "")),
        "∞",
      ),
      set: (now, text) => changeNodes(now, which, { capacity: readCapacity(text) }),
    });
  }
  return fields;
}

export function fieldsFor(document: EditorDocument, { nodes, edges }: Selection): Field[] {
  return [
    ...(nodes.length > 0 ? nodeFields(document, nodes) : []),
    ...(edges.length > 0 ? edgeFields(document, edges) : []),
  ];
}

/** An edge drawn between two nodes, which is selected afterwards so that its weight can be typed at once. */
export function joining(document: EditorDocument, from: number, to: number): Transaction {
  const next = addEdge(document, from, to);
  const index = document.graph.edges.length;
  const label = `Add edge ${edgeName(figureOf(next), index)}`;
  return { label, document: next, selection: only({ kind: "edge", index }) };
}

export function actionsFor(document: EditorDocument, selection: Selection): Action[] {
  const { graph, problem } = document;
  const { nodes, edges } = selection;
  const actions: Action[] = [];
  const offer = (label: string, edit: () => EditorDocument) =>
    actions.push({ label, run: () => ({ label, document: edit() }) });
  if (single(selection)?.kind === "node") {
    const { id } = graph.nodes[nodes[0]];
    if ("source" in problem && !sameId(problem.source, id)) {
      offer("Make source", () => setTerminal(document, "source", id));
    }
    if (problem.kind === "flow" && !sameId(problem.sink, id)) {
      offer("Make sink", () => setTerminal(document, "sink", id));
    }
    if (problem.kind === "shortest-paths" && !sameId(problem.source, id)) {
      const listed = problem.targets === "all" || problem.targets?.some((target) => sameId(target, id));
      offer(listed ? "Hide its path" : "Show its path", () => toggleTarget(document, id));
    }
    actions.push({ label: "Add loop", run: () => joining(document, nodes[0], nodes[0]) });
  }
  if (nodes.length === 2) actions.push({ label: "Join", run: () => joining(document, nodes[0], nodes[1]) });
  if (problem.kind === "flow" && edges.length > 0) {
    const turn = (label: string, change: (edge: EdgeObject) => Partial<EdgeObject>) =>
      offer(label, () => changeEdges(document, edges, change));
    turn("Reverse", ({ source, target }) => ({ source: target, target: source }));
    const now = String(graph.edges[edges[0]].ends);
    if (now === "in,in") turn("Make directed", () => ({ ends: undefined }));
    else if (now === "out,out") turn("Enter both ends", () => ({ ends: ["in", "in"] }));
    else turn("Leave both ends", () => ({ ends: ["out", "out"] }));
  }
  const triangle =
    problem.kind === "factor" && problem.forbid?.triangles !== "all" && selectedTriangle(document, selection);
  if (triangle) {
    offer(isForbidden(document, triangle) ? "Allow triangle" : "Forbid triangle", () =>
      toggleTriangle(document, triangle),
    );
  }
  return actions;
}

/** Such as "node a", "edge a–b" or "3 nodes and 1 edge". */
export function nameOf(document: EditorDocument, selection: Selection): string {
  const figure = figureOf(document);
  const item = single(selection);
  if (item)
    return item.kind === "node"
      ? `node ${figure.nodes[item.index].name}`
      : `edge ${edgeName(figure, item.index)}`;
  const parts = [
    ...(selection.nodes.length > 0 ? [counted(selection.nodes.length, "node")] : []),
    ...(selection.edges.length > 0 ? [counted(selection.edges.length, "edge")] : []),
  ];
  return parts.join(" and ") || "nothing";
}
