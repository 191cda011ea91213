// Small random problems to which several of the methods for forbidden subgraphs apply.

import type { Random } from "../../../web/library/base/random.ts";
import type { ProblemDocument, ProblemStatement } from "../../../web/library/solver/index.ts";

export type Edge = [string, string, number];
type Factor = Omit<Extract<ProblemStatement, { kind: "factor" }>, "kind">;

export function factor(edges: Edge[], problem: Factor, method?: ProblemDocument["method"]): ProblemDocument {
  return {
    graph: { edges },
    problem: { kind: "factor", degree: [0, 2], ...problem },
    ...(method && { method }),
  };
}

/** `ab:2 bc:-1.5` */
export function edgesOf(text: string): Edge[] {
  return text.split(" ").map((edge) => [edge[0], edge[1], Number(edge.slice(3))]);
}

interface Family {
  /** Each as pairs of digits. In a bipartite family, even digits are on one side. */
  shapes: string[];
  bipartite?: boolean;
  mostDegree: number;
  /** Negative to make the shapes the lightest parts. */
  sign?: number;
}

/** Shapes joined by a few more edges. Weights have a decimal place, and are vertex-induced on each shape. */
export function joinedShapes(random: Random, { shapes, bipartite, mostDegree, sign = 1 }: Family): Edge[] {
  const edges: Edge[] = [];
  const near: Set<number>[] = [];
  const potential: number[] = [];
  const join = (u: number, v: number, extra: number) => {
    if (u === v || near[u].has(v) || Math.max(near[u].size, near[v].size) >= mostDegree) return;
    near[u].add(v);
    near[v].add(u);
    edges.push([`n${u}`, `n${v}`, (sign * (potential[u] + potential[v] + extra)) / 10]);
  };
  const range = random.next() < 0.5 ? 2 : 30;
  for (let k = random.between(1, 3); k > 0; k--) {
    const pairs = shapes[random.between(0, shapes.length - 1)].split(" ");
    const first = near.length;
    while (near.length <= first + Math.max(...Array.from(pairs.join(""), Number))) {
      near.push(new Set());
      potential.push(random.between(0, range));
    }
    for (const [u, v] of pairs) join(first + Number(u), first + Number(v), range);
  }
  for (let k = random.between(0, 2 * near.length); k > 0; k--) {
    const [u, v] = [random.between(0, near.length - 1), random.between(0, near.length - 1)];
    if (!bipartite || (u + v) % 2 === 1) join(u, v, -random.between(0, range));
  }
  return random.shuffled(edges);
}

const SQUARE = "01 12 23 30";
const DOMINO = "01 12 23 30 25 54 43";
const TRIANGLE = "01 12 20";
const K33 = "01 03 05 21 23 25 41 43 45";

const pick = <T>(random: Random, items: readonly T[]) => items[random.between(0, items.length - 1)];
const OBJECTIVES = ["max-weight", "max-weight", "min-weight", "max-cardinality"] as const;

export function bipartiteProblem(random: Random): ProblemDocument {
  const t = random.between(2, 3);
  const objective = pick(random, OBJECTIVES);
  const shapes = t === 2 ? [SQUARE, SQUARE, DOMINO] : [K33];
  const edges = joinedShapes(random, {
    shapes,
    bipartite: true,
    mostDegree: t + 1,
    sign: objective === "min-weight" ? -1 : 1,
  });
  const maxCardinalityFirst = objective !== "max-cardinality" && random.next() < 0.25;
  return factor(edges, {
    objective,
    maxCardinalityFirst,
    degree: random.next() < 0.35 ? t : [0, t],
    forbid: { bicliques: t },
  });
}

export function subcubicProblem(random: Random): ProblemDocument {
  const objective = pick(random, OBJECTIVES);
  const shapes = [TRIANGLE, TRIANGLE, SQUARE, DOMINO, `${SQUARE} 02`, `${SQUARE} 02 13`, `${SQUARE} 04 14`];
  const edges = joinedShapes(random, { shapes, mostDegree: 3, sign: objective === "min-weight" ? -1 : 1 });
  const forbid = pick(random, [
    { triangles: "all" },
    { squares: "all" },
    { triangles: "all", squares: "all" },
  ] as const);
  return factor(edges, { objective, forbid });
}
