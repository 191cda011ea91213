// Two of the methods need w(uv) = r(u) + r(v) on every forbidden square or biclique, for some numbers r.
import { disjointSets } from "../base/collections.ts";
import { formatDecimal, parseDecimal, Rational } from "../base/rational.ts";
import { figureOf } from "../kinds/drawing.ts";
import { changeEdges, type EditorDocument } from "../model/editable.ts";
import type { FigureEdge } from "../model/frame.ts";
import { exactNumber } from "../model/typed-values.ts";

/** The edges that lie on squares, grouped where squares share an edge; only groups with an unbalanced square. */
function unbalancedGroups(size: number, edges: FigureEdge[], weights: Rational[]): number[][] {
  const around = Array.from({ length: size }, (): [node: number, edge: number][] => []);
  edges.forEach(({ source, target }, e) => {
    if (source === target) return;
    around[source].push([target, e]);
    around[target].push([source, e]);
  });
  const { find, unite } = disjointSets(edges.length);
  const unbalanced: number[] = [];
  for (let u = 0; u < size; u++) {
    // Two paths u–v–w with different middles make a square, which balances if w(uv) − w(vw) is the same on both.
    const firstPath = new Map<number, { v: number; uv: number; vw: number }>();
    for (const [v, uv] of around[u]) {
      for (const [w, vw] of around[v]) {
        const first = firstPath.get(w);
        if (!first && w > u) firstPath.set(w, { v, uv, vw });
        if (!first || first.v === v) continue;
        for (const e of [first.vw, uv, vw]) unite(e, first.uv);
        if (weights[uv].plus(weights[first.vw]).compare(weights[vw].plus(weights[first.uv])))
          unbalanced.push(uv);
      }
    }
  }
  const groups = new Map(unbalanced.map((e): [number, number[]] => [find(e), []]));
  for (let e = 0; e < edges.length; e++) groups.get(find(e))?.push(e);
  return [...groups.values()];
}

/** Whole numbers r that fit the weights closely: least squares by coordinate descent, then the same in integers. */
function potentials(
  group: number[],
  edges: FigureEdge[],
  weight: (e: number) => number,
): Map<number, number> {
  const around = new Map<number, [other: number, weight: number][]>();
  for (const e of group) {
    const { source, target } = edges[e];
    for (const [u, v] of [
      [source, target],
      [target, source],
    ]) {
      if (!around.has(u)) around.set(u, []);
      around.get(u)?.push([v, weight(e)]);
    }
  }
  const r = new Map<number, number>();
  for (let round = 0; round < 60; round++) {
    for (const [u, list] of around) {
      const mean = list.reduce((sum, [v, w]) => sum + w - (r.get(v) ?? w / 2), 0) / list.length;
      r.set(u, round < 55 ? mean : Math.round(mean));
    }
  }
  return r;
}

/**
 * Changes weights a little so that every square balances, which makes them vertex-induced on every biclique too.
 * They keep their number of decimal places, and those of edges far from an unbalanced square stay as they are.
 */
export function makeVertexInduced(document: EditorDocument): EditorDocument {
  const { nodes, edges } = figureOf(document);
  const given = document.graph.edges.map(({ weight = 1 }) => weight);
  let next = document;
  for (const group of unbalancedGroups(nodes.length, edges, given.map(Rational.of))) {
    const decimals = group.map((e) => parseDecimal(given[e])).filter((d) => typeof d !== "string");
    const finest = decimals.reduce((least, d) => Math.min(least, d.exponent), 0);
    const largest = decimals.reduce(
      (most, d) => Math.max(most, String(d.digits).length + d.exponent),
      finest,
    );
    // The fit is in doubles, so it keeps 15 digits. The sums are exact whatever it gives.
    const exponent = Math.max(finest, largest - 15);
    const unit = Rational.fromDecimal({ digits: 1n, exponent });
    const r = potentials(group, edges, (e) => Number(Rational.of(given[e]).over(unit).toString()));
    next = changeEdges(next, group, (_, e) => {
      const sum = BigInt(r.get(edges[e].source) ?? 0) + BigInt(r.get(edges[e].target) ?? 0);
      return { weight: exactNumber(formatDecimal(sum, exponent)) };
    });
  }
  return next;
}
