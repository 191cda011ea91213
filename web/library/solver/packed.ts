// Reads a problem whose graph may be packed, without spelling out its edges.
import { modelOf, openProblem, readProblem } from "../kinds/solving.ts";
import { ones } from "../model/columns.ts";
import { allNodes, packOf } from "../model/packed.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";

/** As `readProblem`. The model shares the graph's arrays. */
export function readPackedProblem(document: ProblemDocument): Model {
  const pack = packOf(document.graph);
  if (!pack) return readProblem(document);
  const { source, target, weight = ones(source.length) } = pack.edges;
  const graph = { ...pack.rest, nodes: allNodes(pack), edges: [] };
  const { columns, warnings } = openProblem({ ...document, graph });
  const edgePath = (e: number, field?: string) => {
    const place = ["source", "target", "weight"].indexOf(field ?? "");
    return `graph.edges[${e}]${place >= 0 ? `[${place}]` : field ? `.${field}` : ""}`;
  };
  const capacity = ones(source.length);
  return modelOf({ document, warnings, columns: { ...columns, source, target, weight, capacity, edgePath } });
}
