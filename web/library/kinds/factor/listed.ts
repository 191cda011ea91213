// Forbidden triangles and squares that are listed one by one, each by its nodes in order or by its edges.
import { indicesBy } from "../../base/collections.ts";
import { type EditorDocument, patched } from "../../model/editable.ts";
import { idIn, type Moves, type Offer } from "../../model/editing.ts";
import {
  type Forbid,
  forbidsEvery,
  LISTED_SIDES,
  type ListedCycle,
  type ListedShape,
  listedIn,
  type NodeId,
  type Statement,
} from "../../model/schema.ts";
import type { Selection } from "../../model/selection.ts";
import { isOneCycle } from "../subgraph/forbid.ts";

type Problem = Statement<"factor">;
type Graph = EditorDocument["graph"];
type Changes = Omit<Forbid, ListedShape> & Partial<Record<ListedShape, "all" | ListedCycle[]>>;

export const SHAPES = Object.keys(LISTED_SIDES) as ListedShape[];

export const allListed = ({ forbid }: Problem) => SHAPES.flatMap((shape) => listedIn(forbid, shape));

/** Changes what a factor forbids, and leaves no empty list or object behind. */
export function changeForbid(problem: Problem, changes: Changes): Problem {
  let forbid = patched(problem.forbid ?? {}, changes as Forbid);
  for (const shape of SHAPES)
    if (forbid[shape]?.length === 0) forbid = patched(forbid, { [shape]: undefined });
  return patched(problem, { forbid: Object.keys(forbid).length > 0 ? forbid : undefined });
}

/** The problem with other names for the nodes and edges of its listed cycles, and only those that are to be kept. */
export function moveListed(
  problem: Problem,
  { node, edge }: Moves,
  keep = (_: ListedCycle) => true,
): Problem {
  const move = (cycle: ListedCycle) =>
    Array.isArray(cycle) ? cycle.map((id) => node(id)) : { edges: cycle.edges.map((e) => edge(e)) };
  return SHAPES.reduce((moved, shape) => {
    const listed = listedIn(problem.forbid, shape);
    return listed.length > 0 ? changeForbid(moved, { [shape]: listed.map(move).filter(keep) }) : moved;
  }, problem);
}

const sideOf = (u: NodeId, v: NodeId) => JSON.stringify([String(u), String(v)].sort());

/** A function that gives a cycle's edges, all parallel ones too if it is given by its nodes, or none if it is no cycle. */
function edgeFinder({ edges }: Graph): (cycle: ListedCycle) => number[] {
  const between = indicesBy(edges, ({ source, target }) => sideOf(source, target));
  return (cycle) => {
    const sides = Array.isArray(cycle)
      ? cycle.map((id, i) => between.get(sideOf(id, cycle[(i + 1) % cycle.length])) ?? [])
      : cycle.edges.map((e) => [e]);
    const ends = sides.flatMap(([e]) =>
      edges[e] ? [[String(edges[e].source), String(edges[e].target)]] : [],
    );
    return ends.length === sides.length && isOneCycle(ends) ? sides.flat().sort() : [];
  };
}

export function followListed(problem: Problem, graph: Graph, moves: Moves): Problem {
  if (allListed(problem).length === 0) return problem;
  const edgesOf = edgeFinder(graph);
  return moveListed(problem, moves, (cycle) => edgesOf(cycle).length > 0);
}

/** The different ways round three or four nodes. */
const waysRound = ([a, b, c, ...d]: NodeId[]) =>
  d.length === 0
    ? [[a, b, c]]
    : [
        [a, b, c, ...d],
        [a, b, ...d, c],
        [a, c, b, ...d],
      ];

/** The cycle that the selected edges make, or else each cycle through all the selected nodes. */
function selectedCycles(graph: Graph, { nodes, edges }: Selection, sides: number): ListedCycle[] {
  if (edges.length !== sides && nodes.length !== sides) return [];
  const edgesOf = edgeFinder(graph);
  const picked = { edges: [...edges] };
  const own = edges.length === sides ? edgesOf(picked) : [];
  if (own.length === 0) {
    const ways = nodes.length === sides ? waysRound(nodes.map((v) => graph.nodes[v].id)) : [];
    return ways.filter((way) => edgesOf(way).length > 0);
  }
  const ends = own.flatMap((e) => [graph.edges[e].source, graph.edges[e].target]);
  // Node ids read better and outlast edits, so indices are only for telling parallel edges apart.
  const ways = waysRound([...new Set(ends.map((id) => idIn(graph, id) ?? id))]);
  return [ways.find((way) => String(edgesOf(way)) === String(own)) ?? picked];
}

/** Forbids a selected triangle or square, or allows it again. */
export function listingOffers(problem: Problem, document: EditorDocument, selection: Selection): Offer[] {
  const { graph } = document;
  const nameOf = (id: NodeId) => graph.nodes.find((node) => node.id === id)?.label ?? id;
  return SHAPES.filter((shape) => !forbidsEvery(problem.forbid, shape)).flatMap((shape) =>
    selectedCycles(graph, selection, LISTED_SIDES[shape]).map((cycle, _, all) => {
      const edgesOf = edgeFinder(graph);
      const listed = listedIn(problem.forbid, shape);
      const others = listed.filter((other) => String(edgesOf(other)) !== String(edgesOf(cycle)));
      const forbidden = others.length < listed.length;
      const which = all.length > 1 && Array.isArray(cycle) ? ` ${cycle.map(nameOf).join("–")}` : "";
      return {
        label: `${forbidden ? "Allow" : "Forbid"} ${shape.slice(0, -1)}${which}`,
        edit: () => ({
          ...document,
          problem: changeForbid(problem, { [shape]: forbidden ? others : [...listed, cycle] }),
        }),
      };
    }),
  );
}
