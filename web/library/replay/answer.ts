// The frame that shows an answer with its certificate.

import { edgesOf, figureOf, flowLabel, signed } from "../kinds/figure.ts";
import { overloadOf } from "../kinds/flow/overload.ts";
import { barrierParts } from "../kinds/subgraph/barrier.ts";
import { blossomNumbers } from "../methods/blossom/numbering.ts";
import { methodFrame } from "../methods/drawing.ts";
import type { FlowCertificate, OddSetCover, PathTree } from "../model/certificate.ts";
import type { Barrier, Dual } from "../model/duals.ts";
import type { EdgeMark, Frame, Marks, NodeMark, Region } from "../model/frame.ts";
import type { Result } from "../model/result.ts";
import type { NodeId, ProblemDocument } from "../model/schema.ts";
import type { Subject } from "../model/step.ts";

export function subjectOf(document: ProblemDocument, result: Result): Subject {
  const figure = figureOf(document);
  return { document, result, figure, indexOf: figure.indexOf };
}

/** The problem alone: the triangles that it forbids by name are outlined. */
export function problemFrame(document: ProblemDocument): Frame {
  const { problem } = document;
  const triangles = problem?.kind === "factor" ? problem.forbid?.triangles : undefined;
  if (!Array.isArray(triangles)) return {};
  const { edges, indexOf } = figureOf(document);
  const regions = triangles.map((triangle, i): Region => {
    const nodes = Array.isArray(triangle)
      ? triangle.map(indexOf)
      : Array.from(triangle?.edges ?? []).flatMap((e) =>
          edges[e] ? [edges[e].source, edges[e].target] : [],
        );
    return { key: `forbidden${i}`, kind: "forbidden", nodes: [...new Set(nodes)].filter((v) => v >= 0) };
  });
  return { regions };
}

/** The problem with some edges chosen: indices, one for each use, or with their counts. */
export function solutionFrame(
  document: ProblemDocument,
  chosen: readonly (number | { index: number; count: number })[],
): Frame {
  const edges: EdgeMark[] = [];
  for (const each of chosen) {
    const { index, count } = typeof each === "number" ? { index: each, count: 1 } : each;
    edges[index] = { count: (edges[index]?.count ?? 0) + count };
  }
  if (document.problem?.kind === "flow") {
    const priced = document.problem.objective === "min-cost-max-flow";
    edgesOf(document).forEach((edge, e) => {
      edges[e] = { ...edges[e], label: flowLabel(edge, priced, edges[e]?.count ?? 0) };
    });
  }
  return { ...problemFrame(document), edges };
}

/** The duals on the nodes, and the blossoms as regions with the keys `b0`, `b1`, … in their order or by `numbers`. */
export function dualMarks(
  dual: Dual,
  indexOf: (id: NodeId) => number,
  numbers: readonly number[] = [],
): Marks {
  const nodes: NodeMark[] = [];
  for (const { node, dual: y } of dual.nodeDuals) nodes[indexOf(node)] = { dual: signed(y) };
  const regions = dual.blossoms.map(
    ({ parent, nodes: members, dual: z, edges }, b): Region => ({
      key: `b${numbers[b] ?? b}`,
      name: `B${(numbers[b] ?? b) + 1}`,
      parent,
      nodes: members.map(indexOf),
      dual: signed(z),
      edges,
    }),
  );
  return { nodes, regions };
}

function coverMarks({ nodes: cover, oddSets }: OddSetCover, { indexOf }: Subject): Marks {
  const nodes: NodeMark[] = [];
  for (const id of cover) nodes[indexOf(id)] = { role: "barrier" };
  const regions = oddSets.map(
    (set, i): Region => ({
      key: `b${i}`,
      name: `U${i + 1}`,
      kind: "set",
      nodes: set.map(indexOf),
      value: `at most ${Math.floor(set.length / 2)}`,
    }),
  );
  return { nodes, regions };
}

export function barrierMarks(barrier: Barrier, subject: Subject): Marks {
  const { s, t, odd } = barrierParts(barrier, subject);
  const nodes: NodeMark[] = [];
  for (const v of s) nodes[v] = { role: "barrier", value: "S" };
  for (const v of t) nodes[v] = { role: "outer", value: "T" };
  const regions = odd.map(
    (set, i): Region => ({ key: `k${i}`, name: `K${i + 1}`, kind: "set", nodes: set, value: "odd" }),
  );
  return { nodes, regions };
}

/** The parts of a tree that are cycles, each with its number as a blossom. */
export function cyclesOf(parts: PathTree["parts"]): Map<number, number> {
  const cycles = new Map<number, number>();
  for (const { parent, next } of parts)
    if (parent !== undefined && next !== undefined && !cycles.has(parent)) cycles.set(parent, cycles.size);
  return cycles;
}

/** Cycles of the tree are blossoms, and each part's exit points the way to the source. */
function pathTreeMarks({ parts }: PathTree, { result, figure, indexOf }: Subject): Marks {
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

/** The set that the lower bounds overload, with the edges that force flow across its border and those that limit it. */
function noFlowMarks(lowerBounds: Dual, { document }: Subject): Marks {
  const overload = overloadOf(document, lowerBounds);
  if (!overload)
    return { highlights: [{ edges: edgesOf(document).flatMap(({ lower }, e) => (lower ? e : [])) }] };
  const { inward, required, room } = overload;
  const nodes: NodeMark[] = [];
  const edges: EdgeMark[] = [];
  for (const v of overload.cutNodes) nodes[v] = { role: "barrier" };
  for (const e of overload.limiting) edges[e] = { role: "cut" };
  const name = inward ? `in ≥ ${required}, out ≤ ${room}` : `out ≥ ${required}, in ≤ ${room}`;
  const members = [...overload.nodes, ...overload.cutNodes];
  return {
    nodes,
    edges,
    regions: [{ key: "cut", name, kind: "cut", nodes: members }],
    highlights: [{ edges: overload.forced }],
  };
}

function cutMarks({ cut, lowerBounds }: FlowCertificate, subject: Subject, solution: Frame): Marks {
  const { figure, indexOf } = subject;
  if (lowerBounds) return noFlowMarks(lowerBounds, subject);
  if (!cut) return {};
  const through = new Set(cut.cutNodes?.map(indexOf));
  const inside = new Set(cut.sourceSide.map(indexOf).filter((v) => !through.has(v)));
  const nodes: NodeMark[] = [];
  for (const v of through) nodes[v] = { role: "barrier" };
  const edges = figure.edges.map(({ source, target, ends }, e): EdgeMark | undefined => {
    const [tail, head] = ends?.[0] === "in" ? [target, source] : [source, target];
    const leaves = inside.has(tail) && !inside.has(head) && !through.has(head);
    return leaves ? { ...solution.edges?.[e], role: "cut" } : solution.edges?.[e];
  });
  return { nodes, edges, regions: [{ key: "cut", name: "minimum cut", kind: "cut", nodes: [...inside] }] };
}

function certificateFrame(subject: Subject): Frame {
  const { document, result, indexOf } = subject;
  const { certificate } = result;
  const solution =
    result.status === "infeasible" ? problemFrame(document) : solutionFrame(document, result.edges);
  const adding = (marks: Marks): Frame => ({
    ...solution,
    ...marks,
    regions: [...(marks.regions ?? []), ...(solution.regions ?? [])],
  });
  switch (certificate?.type) {
    case "dual":
      return adding(dualMarks(certificate, indexOf, blossomNumbers(certificate, subject)));
    case "odd-set-cover":
      return adding(coverMarks(certificate, subject));
    case "barrier":
      return adding(barrierMarks(certificate, subject));
    case "path-tree":
      return pathTreeMarks(certificate, subject);
    case "negative-cycle":
      return {
        ...solutionFrame(document, certificate.edges),
        highlights: [{ edges: certificate.edges, tone: "focus" }],
      };
    case "flow":
      return adding(cutMarks(certificate, subject, solution));
    case "ray": {
      const edges = certificate.direction.map(({ index }) => index);
      return { ...solutionFrame(document, certificate.start), highlights: [{ edges, tone: "good" }] };
    }
    case undefined:
      return solution;
    default:
      return methodFrame(certificate, subject, solution);
  }
}

const frames = new WeakMap<Result, Frame>();

/** Made once for each result, which moving nodes does not change. */
export function answerFrame(document: ProblemDocument, result: Result): Frame {
  const frame = frames.get(result) ?? certificateFrame(subjectOf(document, result));
  frames.set(result, frame);
  return frame;
}
