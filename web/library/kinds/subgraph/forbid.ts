import type { CoreForbidden } from "../../../../wasm/runtime/protocol.ts";
import { indicesBy } from "../../base/collections.ts";
import { BlossomLabError } from "../../base/error.ts";
import { LIMITS } from "../../base/limits.ts";
import { invalid, show, tooLarge } from "../../base/wording.ts";
import type { GraphColumns } from "../../model/columns.ts";
import {
  type Forbid,
  forbidsEvery,
  LISTED_SIDES,
  type ListedShape,
  listedIn,
  type NodeId,
} from "../../model/schema.ts";

/** Whether three or four edges, each given by its ends, make one cycle. */
export function isOneCycle<End>(ends: End[][]): boolean {
  const corners = ends.flat();
  const sides = new Set(
    ends.map((pair) =>
      pair
        .map((end) => corners.indexOf(end))
        .sort()
        .join(),
    ),
  );
  const twice = (end: End) => corners.filter((other) => other === end).length === 2;
  return sides.size === ends.length && ends.every(([a, b]) => a !== b) && corners.every(twice);
}

/** The edges of each listed cycle, and of each choice among parallel edges where it is given by nodes. */
function listedEdges(forbid: Forbid, shape: ListedShape, graph: GraphColumns): Int32Array {
  const cycles = listedIn(forbid, shape);
  if (cycles.length === 0) return new Int32Array();
  const { source, target, nodes } = graph;
  const name = shape.slice(0, -1);
  const pair = (a: number, b: number) => Math.min(a, b) * nodes.ids.length + Math.max(a, b);
  const between = indicesBy(source, (a, e) => pair(a, target[e]));
  const listed = new Map<string, number[]>();
  let choices = 0;

  function sidesOfEdges(edges: number[], path: string): number[][] {
    const missing = edges.find((e) => e >= source.length);
    if (missing !== undefined)
      throw invalid(path, `The ${name} names edge ${missing}, but the graph has ${source.length} edges.`);
    if (isOneCycle(edges.map((e) => [source[e], target[e]]))) return edges.map((e) => [e]);
    throw new BlossomLabError("invalid-input", `The edges ${show(edges)} do not form a ${name}.`, {
      path,
      witness: { edges },
    });
  }

  function sidesOfNodes(ids: NodeId[], path: string): number[][] {
    const corners = ids.map((id) => nodes.indexOf(id));
    if (corners.includes(-1))
      throw invalid(path, `The ${name} names ${show(ids[corners.indexOf(-1)])}, which is not a node.`);
    return corners.map((a, k) => {
      const next = (k + 1) % LISTED_SIDES[shape];
      const twice = corners.lastIndexOf(a) > k;
      const edges = !twice && between.get(pair(a, corners[next]));
      if (edges) return edges;
      const id = show(ids[k]);
      const cause = twice ? `it names ${id} twice` : `no edge joins ${id} and ${show(ids[next])}`;
      throw new BlossomLabError("invalid-input", `${show(ids)} is not a ${name}: ${cause}.`, {
        path,
        witness: { nodes: [...ids] },
      });
    });
  }

  cycles.forEach((cycle, i) => {
    const path = `problem.forbid.${shape}[${i}]`;
    const sides = Array.isArray(cycle) ? sidesOfNodes(cycle, path) : sidesOfEdges(cycle.edges, path);
    choices += sides.reduce((product, side) => product * side.length, 1);
    if (choices > LIMITS.listedCycles) {
      throw tooLarge(
        path,
        `Counting parallel edges, more than ${LIMITS.listedCycles} ${shape} are listed. Use "all".`,
      );
    }
    const each = sides.reduce<number[][]>(
      (begun, side) => begun.flatMap((edges) => side.map((e) => [...edges, e])),
      [[]],
    );
    for (const edges of each) listed.set([...edges].sort().join(), edges);
  });
  return Int32Array.from([...listed.values()].flat());
}

export function readForbidden(given: Forbid, graph: GraphColumns): CoreForbidden {
  const forbid = {
    // The papers' methods read these two, and so apply to cycles of up to four edges.
    allTriangles: forbidsEvery(given, "triangles"),
    allSquares: forbidsEvery(given, "squares"),
    triangles: listedEdges(given, "triangles", graph),
    squares: listedEdges(given, "squares", graph),
    bicliques: given.bicliques ?? 0,
    cycles: given.cycles ?? 0,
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

export const forbidsAnything = (forbid: CoreForbidden): boolean =>
  Object.values(forbid).some((field) => (field.length ?? field) > 0);
