// Seeded problems with forbidden triangles, for the tests and the benchmarks of both searching methods.

import { type Random, seededRandom } from "../../../web/library/base/random.ts";
import type { ProblemDocument, ProblemStatement } from "../../../web/library/solver/index.ts";

export type Edge = [number, number, number];
export type Factor = Omit<Extract<ProblemStatement, { kind: "factor" }>, "kind">;

/** Reads `[01:1 12:1 02:1] 00`: each edge is its two ends and a weight, 0 if absent; brackets mark a forbidden triangle. */
export function written(text: string, problem: Factor): ProblemDocument {
  const triangles: { edges: [number, number, number] }[] = [];
  const edges = text.split(" ").map((word, e): Edge => {
    const [, open, u, v, weight = 0] = /^(\[?)(\d)(\d)(?::(\d+))?/.exec(word)!;
    if (open) triangles.push({ edges: [e, e + 1, e + 2] });
    return [Number(u), Number(v), Number(weight)];
  });
  return { graph: { edges }, problem: { kind: "factor", degree: 2, forbid: { triangles }, ...problem } };
}

/** A multigraph of at most 14 edges, of which the first come in triangles, with each degree exact or from 0. */
export function smallInstance(random: Random) {
  const n = random.between(3, 7);
  const all = Array.from({ length: n }, (_, v) => v);
  const spread = random.shuffled([0, 1, 20])[0];
  const edges: Edge[] = [];
  const triangles: { edges: [number, number, number] }[] = [];
  for (let t = random.between(1, 4); t > 0; t--) {
    const [a, b, c] = random.shuffled(all);
    triangles.push({ edges: [edges.length, edges.length + 1, edges.length + 2] });
    for (const [u, v] of [
      [a, b],
      [b, c],
      [c, a],
    ])
      edges.push([u, v, spread + random.between(0, spread)]);
  }
  for (const total = random.between(edges.length, 14); edges.length < total; )
    edges.push([random.between(0, n - 1), random.between(0, n - 1), random.between(-2, spread)]);
  const exact = random.shuffled([0, 0.5, 1])[0];
  const degrees = all.map((): [number, number] => {
    const b = random.shuffled([1, 2, 2, 2, 2, 3])[0];
    return [random.next() < exact ? b : 0, b];
  });
  const sense = random.next() < 0.3 ? -1 : 1;
  const document: ProblemDocument = {
    graph: {
      nodes: all.map((id) => ({ id, degree: degrees[id] })),
      edges: edges.map(([u, v, w]) => [u, v, (sense * w) / 10]),
    },
    problem: { kind: "factor", objective: sense < 0 ? "min-weight" : "max-weight", forbid: { triangles } },
  };
  function bestFrom(e: number, chosen: number, degree: number[]): number {
    if (degree.some((d, v) => d > degrees[v][1])) return -Infinity;
    if (triangles.some(({ edges: [first] }) => ((chosen >> first) & 7) === 7)) return -Infinity;
    if (e === edges.length) return degree.every((d, v) => d >= degrees[v][0]) ? 0 : -Infinity;
    const [a, b, weight] = edges[e];
    const raised = degree.map((d, v) => d + Number(v === a) + Number(v === b));
    return Math.max(bestFrom(e + 1, chosen, degree), weight + bestFrom(e + 1, chosen | (1 << e), raised));
  }
  /** By trying every set of edges. */
  function optimum(): number | undefined {
    const best = bestFrom(0, 0, Array(n).fill(0));
    return best === -Infinity ? undefined : (sense * best) / 10 + 0;
  }
  return { document, optimum };
}

/** Random points, each joined to its nearest ones, a further one each round, until there are `edgeCount` edges. */
export function nearestGraph(nodeCount: number, edgeCount: number, seed: number): Edge[] {
  const random = seededRandom(seed);
  const points = Array.from({ length: nodeCount }, () => [random.between(0, 9999), random.between(0, 9999)]);
  const distance = (u: number, v: number) =>
    Math.round(Math.hypot(points[u][0] - points[v][0], points[u][1] - points[v][1]));
  const nearest = points.map((_, u) =>
    [...points.keys()].filter((v) => v !== u).sort((a, b) => distance(u, a) - distance(u, b)),
  );
  const edges = new Map<number, Edge>();
  for (let i = 0; edges.size < edgeCount; i++) {
    const u = i % nodeCount;
    const v = nearest[u][Math.floor(i / nodeCount)];
    edges.set(Math.min(u, v) * nodeCount + Math.max(u, v), [u, v, distance(u, v)]);
  }
  return [...edges.values()];
}

/** As many edge-disjoint triangles of a simple graph as go in, the lightest first. */
export function lightTriangles(edges: Edge[]): { edges: [number, number, number] }[] {
  const near: Map<number, number>[] = [];
  edges.forEach(([u, v], e) => {
    near[u] = (near[u] ?? new Map()).set(v, e);
    near[v] = (near[v] ?? new Map()).set(u, e);
  });
  const weight = (triangle: number[]) => triangle.reduce((total, e) => total + edges[e][2], 0);
  const all = edges.flatMap(([u, v], e) =>
    [...near[u]].flatMap(([w, f]): [number, number, number][] =>
      near[v].has(w) ? [[e, f, near[v].get(w)!]] : [],
    ),
  );
  const taken = new Set<number>();
  return all
    .sort((a, b) => weight(a) - weight(b))
    .filter((triangle) => triangle.every((e) => !taken.has(e)) && triangle.every((e) => taken.add(e)))
    .map((triangle) => ({ edges: triangle }));
}

/** The shortest 2-factor, unless `problem` says otherwise. */
export function tour(edges: Edge[], problem: Factor): ProblemDocument {
  return { graph: { edges }, problem: { kind: "factor", degree: 2, objective: "min-weight", ...problem } };
}
