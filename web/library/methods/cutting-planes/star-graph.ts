// The star graph of a round, Kobayashi's G′ with x′, worked out from the columns that the run recorded.

import { range, total } from "../../base/collections.ts";
import { nodesOf } from "../../model/figure.ts";
import type { Figure, FigureEdge, FigureNode } from "../../model/frame.ts";
import type { CutSearch } from "../../model/methods/cutting-planes.ts";
import { NOISE } from "./point.ts";

/** The proper subsets of a triangle's edges, as masks of three bits, from small to large. */
export const CHOICES = [0, 1, 2, 4, 3, 5, 6];

export const triangleName = (t: number) => `T${t + 1}`;
export const sharesOf = ({ columns }: CutSearch, t: number) => columns.slice(7 * t, 7 * t + 7);

/** Whether a choice has just one of the two edges at the corner opposite edge i. */
export const usesOneAt = (choice: number, i: number) => [1, 2, 4].includes(choice & ~(1 << i));

export interface Star {
  /** The user's edges keep their numbers. The root and its edges are left out where they carry nothing. */
  figure: Figure;
  /** x′, by edge. */
  values: number[];
  /** The least that each edge adds to a cut that it crosses. */
  capacities: number[];
  /** b, by node. */
  degrees: number[];
}

export function starOf(graph: Figure, triangles: number[][], search: CutSearch): Star {
  const count = graph.nodes.length;
  const unused = search.columns.slice(7 * triangles.length, 7 * triangles.length + count);
  const nodes = graph.nodes.map(({ name }, v): FigureNode => ({ name, near: [v] }));
  const edges = graph.edges.map(({ source, target }, origin): FigureEdge => ({ source, target, origin }));
  const x: number[] = [];
  const values: number[] = [];
  triangles.forEach((triangle, t) => {
    const corners = nodesOf(graph, triangle);
    const shareOf = (test: (choice: number) => boolean) =>
      total(sharesOf(search, t).filter((_, choice) => test(choice)));
    nodes.push({ name: triangleName(t), near: corners, shift: { x: 0, y: 0 } });
    triangle.forEach((e, i) => {
      const { source, target } = graph.edges[e];
      edges[e] = { source: corners[0] ^ corners[1] ^ corners[2] ^ source ^ target, target: count + t };
      x[e] = shareOf((choice) => (choice & (1 << i)) > 0);
      values[e] = shareOf((choice) => usesOneAt(choice, i));
    });
  });
  let column = 7 * triangles.length + count;
  const degrees = [...unused];
  graph.edges.forEach(({ source, target }, e) => {
    values[e] ??= search.columns[column++];
    for (const v of [source, target]) degrees[v] += x[e] ?? values[e];
  });
  const capacities = values.map((value) => Math.min(value, 1 - value));
  const short = range(count).filter((v) => unused[v] > NOISE);
  for (const v of short) {
    edges.push({ source: v, target: nodes.length });
    for (const list of [values, capacities]) list.push(Math.min(unused[v], 1));
  }
  if (short.length > 0 || search.parents.includes(nodes.length)) nodes.push({ name: "*" });
  return {
    figure: { nodes, edges, scale: triangles.length > 0 ? 1.5 : 1 },
    values,
    capacities,
    degrees: nodes.map((_, v) => Math.round(degrees[v] ?? 0)),
  };
}

export function edgesLeaving({ edges }: Figure, side: readonly number[]): number[] {
  const inside = new Set(side);
  return range(edges.length).filter((e) => inside.has(edges[e].source) !== inside.has(edges[e].target));
}

/** The Gomory–Hu trees on the star graph's nodes. Each edge has the capacity of the cut that it stands for. */
export function cutForest(
  { figure, capacities }: Star,
  { parents }: CutSearch,
): { figure: Figure; capacities: number[] } {
  const below = parents.map((): number[] => []);
  for (const v of parents.keys())
    for (let above = v; above >= 0; above = parents[above]) below[above].push(v);
  const children = range(figure.nodes.length).filter((v) => parents[v] >= 0);
  return {
    figure: { ...figure, edges: children.map((v) => ({ source: v, target: parents[v] })) },
    capacities: children.map((v) => total(edgesLeaving(figure, below[v]).map((e) => capacities[e]))),
  };
}
