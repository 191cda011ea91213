// Telling an answer makes several objects for each edge of the graph. Of a packed graph, it needs only those that are used.
import { hasSolution } from "../../library/answers/table.ts";
import { cached } from "../../library/base/collections.ts";
import { solvingOf } from "../../library/kinds/solving.ts";
import { edgesOf } from "../../library/model/figure.ts";
import { allNodes, listedEdges, packOf } from "../../library/model/packed.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";

export interface Excerpt {
  document: ProblemDocument;
  /** Its `edges` are numbered as in `document`, but its certificate is still that of the whole graph. */
  result: Result;
  /** The index that an edge has in the whole graph. */
  indexOf(edge: number): number;
}

export const edgeCount = (document: ProblemDocument): number =>
  packOf(document.graph)?.edges.source.length ?? edgesOf(document).length;

/** All the nodes with the edges of a matching or factor, or else the whole graph. */
export const excerptOf = cached(
  (document: ProblemDocument, result: Result): Excerpt => {
    const pack = packOf(document.graph);
    if (!pack || !solvingOf(document.problem.kind).isSubgraph || !hasSolution(result) || !result.size)
      return { document, result, indexOf: (e) => e };
    const edgeAt = listedEdges(document.graph);
    const graph = {
      ...pack.rest,
      nodes: allNodes(pack),
      edges: result.edges.map(({ index }) => edgeAt(index)),
    };
    return {
      document: { ...document, graph },
      result: { ...result, edges: result.edges.map((edge, index) => ({ ...edge, index })) },
      indexOf: (e) => result.edges[e].index,
    };
  },
  (_, result) => result,
);
