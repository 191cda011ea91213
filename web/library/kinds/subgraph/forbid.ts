import type { CoreForbidden } from "../../../../wasm/runtime/protocol.ts";
import { indicesBy } from "../../base/collections.ts";
import { BlossomLabError } from "../../base/error.ts";
import { LIMITS } from "../../base/limits.ts";
import { invalid, show, tooLarge } from "../../base/wording.ts";
import type { GraphColumns } from "../../model/columns.ts";
import type { NodeId, ProblemStatement } from "../../model/schema.ts";

type Forbid = NonNullable<Extract<ProblemStatement, { kind: "factor" }>["forbid"]>;
type Triangles = Exclude<Forbid["triangles"], "all" | undefined>;

function checkEdgeTriangle(edges: number[], path: string, { source, target }: GraphColumns): void {
  const missing = edges.find((e) => e >= source.length);
  if (missing !== undefined)
    throw invalid(path, `The triangle names edge ${missing}, but the graph has ${source.length} edges.`);
  const sides = new Set(edges.map((e) => [source[e], target[e]].sort().join()));
  const corners = new Set(edges.flatMap((e) => [source[e], target[e]]));
  if (sides.size === 3 && corners.size === 3 && edges.every((e) => source[e] !== target[e])) return;
  throw new BlossomLabError("invalid-input", `The edges ${show(edges)} do not form a triangle.`, {
    path,
    witness: { edges },
  });
}

/** Three edges for each triangle, and for each choice among parallel edges where it is given by nodes. */
function listTriangles(triangles: Triangles, graph: GraphColumns): Int32Array {
  const count = graph.nodes.ids.length;
  const pair = (a: number, b: number) => Math.min(a, b) * count + Math.max(a, b);
  const between = indicesBy(graph.source, (a, e) => pair(a, graph.target[e]));
  const listed = new Map<string, number[]>();
  const add = (edges: number[]) => listed.set([...edges].sort().join(), edges);
  let choices = 0;
  triangles.forEach((triangle, i) => {
    const path = `problem.forbid.triangles[${i}]`;
    if (!Array.isArray(triangle)) {
      checkEdgeTriangle(triangle.edges, path, graph);
      add(triangle.edges);
      return;
    }
    const [first, second, third] = triangle.map((id: NodeId, k) => {
      const next = triangle[(k + 1) % 3];
      const [a, b] = [graph.nodes.indexOf(id), graph.nodes.indexOf(next)];
      if (a < 0 || b < 0)
        throw invalid(path, `The triangle names ${show(a < 0 ? id : next)}, which is not a node.`);
      const edges = a === b ? undefined : between.get(pair(a, b));
      if (edges) return edges;
      const cause = a === b ? `it names ${show(id)} twice` : `no edge joins ${show(id)} and ${show(next)}`;
      const witness = { nodes: [...triangle] };
      throw new BlossomLabError("invalid-input", `${show(triangle)} is not a triangle: ${cause}.`, {
        path,
        witness,
      });
    });
    choices += first.length * second.length * third.length;
    if (choices > LIMITS.triangles) {
      throw tooLarge(
        path,
        `Counting parallel edges, more than ${LIMITS.triangles} triangles are listed. Use "all".`,
      );
    }
    for (const a of first) for (const b of second) for (const c of third) add([a, b, c]);
  });
  return Int32Array.from([...listed.values()].flat());
}

export function readForbidden({ triangles, squares, bicliques }: Forbid, graph: GraphColumns): CoreForbidden {
  const forbid = {
    allTriangles: triangles === "all",
    triangles: Array.isArray(triangles) ? listTriangles(triangles, graph) : new Int32Array(),
    allSquares: squares === "all",
    bicliques: bicliques ?? 0,
  };
  const e = forbidsAnything(forbid) ? graph.capacity.findIndex((capacity) => capacity !== 1) : -1;
  if (e < 0) return forbid;
  throw new BlossomLabError(
    "invalid-input",
    `With "forbid", every capacity must be 1, but that of edge ${e} is not.`,
    {
      path: graph.edgePath(e, "capacity"),
      witness: { edges: [e] },
    },
  );
}

export function forbidsAnything(forbid: CoreForbidden): boolean {
  return forbid.allTriangles || forbid.allSquares || forbid.bicliques > 0 || forbid.triangles.length > 0;
}
