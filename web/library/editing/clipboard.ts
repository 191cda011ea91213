// Parts of a graph travel as ordinary problem documents, so they can be pasted into another tab or saved as a file.

import { figureOf } from "../kinds/drawing.ts";
import type { EditorDocument } from "../model/editable.ts";
import type { Point } from "../model/frame.ts";
import type { NodeId } from "../model/schema.ts";
import type { Selection } from "../model/selection.ts";
import { toEditable } from "./document.ts";
import { freshIds, regraphed } from "./edits.ts";

/** Marks a graph as a part, to be added to a drawing and not to replace it. */
const MARK = "blossomLabPart";

/** The selected nodes and edges, the ends of those edges, and the edges between selected nodes. */
export function copyPart(document: EditorDocument, selection: Selection): EditorDocument {
  const { graph } = document;
  const ends = figureOf(document).edges;
  const [chosenNodes, chosenEdges] = [new Set(selection.nodes), new Set(selection.edges)];
  const edges = graph.edges.filter(
    (_, e) => chosenEdges.has(e) || (chosenNodes.has(ends[e].source) && chosenNodes.has(ends[e].target)),
  );
  for (const e of selection.edges) chosenNodes.add(ends[e].source).add(ends[e].target);
  const nodes = graph.nodes.filter((_, v) => chosenNodes.has(v));
  return { version: 1, graph: { [MARK]: true, nodes, edges }, problem: { kind: "matching" } };
}

/** The part in some clipboard text, if it came from `copyPart`. */
export function readPart(text: string): EditorDocument | undefined {
  if (!text.slice(0, 100).includes(`"${MARK}"`)) return undefined;
  try {
    return toEditable(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Adds a part, moved by `shift`. Its nodes keep their ids where those are free. */
export function pastePart(
  document: EditorDocument,
  { graph: part }: EditorDocument,
  shift: Point,
): { document: EditorDocument; selection: Selection } {
  const { graph } = document;
  const { indexOf } = figureOf(document);
  const clashing = part.nodes.filter(({ id }) => indexOf(id) >= 0);
  const both = { ...document, graph: { ...graph, nodes: [...graph.nodes, ...part.nodes] } };
  const fresh = freshIds(both, clashing.length);
  const renamed = new Map(clashing.map(({ id }, i) => [String(id), fresh[i]]));
  const to = (id: NodeId) => renamed.get(String(id)) ?? id;
  const nodes = part.nodes.map((node) => ({
    ...node,
    id: to(node.id),
    x: node.x + shift.x,
    y: node.y + shift.y,
  }));
  const edges = part.edges.map((edge) => ({ ...edge, source: to(edge.source), target: to(edge.target) }));
  return {
    document: regraphed(document, { nodes: [...graph.nodes, ...nodes], edges: [...graph.edges, ...edges] }),
    selection: {
      nodes: nodes.map((_, v) => graph.nodes.length + v),
      edges: edges.map((_, e) => graph.edges.length + e),
    },
  };
}
