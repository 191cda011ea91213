// How a shortest-paths problem and its answers are drawn and named.

import { sum } from "../../base/rational.ts";
import { counted, shown, signed } from "../../base/words.ts";
import type { PathTree } from "../../model/certificate.ts";
import type { KindDrawing, Summary } from "../../model/drawing.ts";
import { edgesOf, weightLabel } from "../../model/figure.ts";
import type { EdgeMark, Marks, NodeMark, Region } from "../../model/frame.ts";
import type { Subject } from "../../model/step.ts";

/** The parts of a tree that are cycles, each with its number as a blossom, in the order in which they were closed. */
export function cyclesOf(parts: PathTree["parts"]): Map<number, number> {
  const cycles = new Set(parts.flatMap(({ parent, next }) => (next === undefined ? [] : (parent ?? []))));
  return new Map([...cycles].sort((a, b) => a - b).map((part, number) => [part, number]));
}

/** With positive lengths alone, the nodes' exits form an ordinary tree, and the cycles and their z need not be shown. */
export const isPlain = ({ document }: Subject) =>
  edgesOf(document).every(({ weight = 1 }) => Number(weight) > 0);

/** Cycles of the tree are blossoms, and each part's exit points the way to the source. */
export function pathTreeMarks(tree: PathTree, subject: Subject): Marks {
  const { result, figure, indexOf } = subject;
  const parts: PathTree["parts"] = isPlain(subject)
    ? tree.parts.flatMap(({ node, dual, exit }) => (node === undefined ? [] : { node, dual, exit }))
    : tree.parts;
  const nodes = figure.nodes.map((): NodeMark => ({ role: "muted" }));
  for (const { target, exactDistance } of result.paths ?? [])
    nodes[indexOf(target)] = { value: signed(exactDistance) };
  const regionOf = cyclesOf(parts);
  const regions = Array.from(regionOf.keys(), (p, b): Region => {
    const { parent = -1, dual, exit } = parts[p];
    const edges = exit === undefined ? undefined : [exit];
    return {
      key: `b${b}`,
      name: `B${b + 1}`,
      parent: regionOf.get(parent),
      nodes: [],
      dual: signed(dual),
      edges,
    };
  });
  const edges: EdgeMark[] = [];
  // Once any z is drawn, all must be, or they would not add up to the distances.
  const root = parts.length - 1;
  if (regions.length > 0 && !regionOf.has(root)) {
    for (const region of regions) region.parent ??= regions.length;
    regionOf.set(root, regions.length);
    regions.push({ key: "all", name: "All", kind: "set", nodes: [], dual: signed(parts[root].dual) });
  }
  for (const { node, parent = -1, dual, exit, nextEdge } of parts) {
    if (node !== undefined && regions.length > 0) {
      regions[regionOf.get(parent) ?? -1]?.nodes.push(indexOf(node));
      if (dual !== "0") nodes[indexOf(node)].dual = `z=${signed(dual)}`;
    }
    for (const e of [exit, nextEdge]) if (e !== undefined) edges[e] = { role: "tree" };
  }
  // An edge of a cycle is walked both ways, by different paths, so only the others get an arrow.
  const onCycle = new Set(parts.map(({ nextEdge }) => nextEdge));
  for (const { node, exit } of parts) {
    if (node === undefined || exit === undefined || onCycle.has(exit)) continue;
    edges[exit].towards = figure.edges[exit].source === indexOf(node) ? "source" : "target";
  }
  const named = (result.paths ?? []).filter((path) => path.edges?.length);
  if (named.length <= 3) for (const path of named) for (const e of path.edges ?? []) edges[e] = { count: 1 };
  return { nodes, edges, regions };
}

function pathsSummary(subject: Subject): Summary {
  const { result, figure, indexOf } = subject;
  if (result.cycle) {
    const weight = shown(sum(result.cycle.map(subject.terms.weight)));
    const sentence = `A cycle of ${counted(result.cycle.length, "edge")} weighs ${weight}, so the distances are not defined.`;
    return { headline: "Negative cycle", sentence };
  }
  const paths = result.paths ?? [];
  const source = figure.nodes.find(({ terminal }) => terminal)?.name;
  const named = paths.filter(({ edges }) => edges);
  const missing = figure.nodes.length - paths.length;
  const others = missing > 0 ? ` ${counted(missing, "node")} cannot be reached.` : "";
  if (named.length === 1) {
    const [{ target, exactDistance, edges = [] }] = named;
    const sentence = `A shortest path from ${source} to ${figure.nodes[indexOf(target)].name} has ${counted(edges.length, "edge")} and weighs ${signed(exactDistance)}.`;
    return { name: "Distance", headline: signed(exactDistance), sentence: sentence + others };
  }
  const sentence = `The bold number beside each node is its distance from ${source}.${others}`;
  return { name: "Distances to", headline: counted(paths.length, "node"), sentence };
}

export const drawing: KindDrawing<"shortest-paths"> = {
  terminals: ["source"],
  edge: ({ capacity }, weight) => ({ label: weightLabel(weight, capacity === 0 ? 0 : 1) }),
  title(problem, _, { nodes, indexOf }) {
    const source = nodes[indexOf(problem.source)];
    return source ? `Shortest paths from ${source.name}` : "Shortest paths";
  },
  summary: pathsSummary,
  certificates: {
    "path-tree": pathTreeMarks,
    "negative-cycle": ({ edges }, _, choose) => ({
      ...choose(edges),
      highlights: [{ edges, tone: "focus" }],
    }),
  },
};
