// From a drawing to an exercise that is safe to hand out.

import { askingOf } from "../kinds/asking.ts";
import { figureOf } from "../kinds/drawing.ts";
import { edgeSchema, type NodeId, nodeSchema, type ProblemDocument } from "../model/schema.ts";
import { plainGraph } from "./generator-1.ts";
import type { Exercise, Settings } from "./sheet.ts";

const NODE_KEYS = ["x", "y", "side", ...Object.keys(nodeSchema.entries)];
const EDGE_KEYS = Object.keys(edgeSchema.entries);

const only = <T extends object>(item: T, keys: string[]) =>
  Object.fromEntries(
    Object.entries(item).filter(([key, value]) => keys.includes(key) && value !== undefined),
  );

/**
 * Keeps the problem and the positions and drops the rest, because a title, a description, a colour or a mark from an
 * exported solution can give the answer away. Nodes take their shown names as ids, so feedback calls them that too.
 */
export function toExercise(document: ProblemDocument, exercise: Settings): Exercise {
  const { nodes, edges } = plainGraph(document);
  const { problem } = document;
  const figure = figureOf(document);
  const distinct = new Set(figure.nodes.map(({ name }) => name)).size === nodes.length;
  const name = (id: NodeId) => (distinct ? (figure.nodes[figure.indexOf(id)]?.name ?? id) : id);
  return {
    version: 1,
    graph: {
      nodes: nodes.map((node) => ({ ...only(node, NODE_KEYS), id: name(node.id) })),
      edges: edges.map((edge) => ({
        ...only(edge, EDGE_KEYS),
        source: name(edge.source),
        target: name(edge.target),
      })),
    },
    problem: askingOf(problem.kind).renamed?.(problem, name, (e) => e) ?? problem,
    exercise,
  };
}
