// The problems that are posed on each graph, with their answers by exhaustive search.

import type { Result } from "../../web/library/model/result.ts";
import type { Method, ProblemDocument, ProblemStatement } from "../../web/library/model/schema.ts";
import {
  bestFlow,
  bestSubgraph,
  distances,
  type Edge,
  hangTogether,
  lightestWithParities,
  tourRange,
} from "./search.ts";
import { bicliques, cycles, isBipartite, isSubcubic, type Shape, triangles } from "./shapes.ts";

export interface Case {
  document: ProblemDocument;
  /** As `answerOf` would put it. */
  answer: string;
  /** These methods must solve it. */
  methods: Method[];
  /** These may refuse it as not applicable, but must be right if they do not. */
  optional: Method[];
}

type Subgraph = Extract<ProblemStatement, { kind: "matching" | "factor" }>;
type Degree = [number, number];

const ENGINES: Method[] = ["auto", "blossom", "algebraic"];
const PAPERS: Method[] = ["biclique-shrinking", "half-edges", "cutting-planes"];

const listed = (entries: Iterable<[unknown, unknown]>) =>
  Array.from(entries, (entry) => entry.join(":"))
    .sort()
    .join(" ");

/** All that is unique about a result; which optimum it holds is not. */
export function answerOf({ problem }: ProblemDocument, result: Result): string {
  if (result.status !== "optimal") return result.status;
  if (problem.kind === "shortest-paths")
    return listed(result.paths!.map((path) => [path.target, path.exactDistance]));
  if (problem.kind === "flow") return `${result.exactValue} at ${result.flow}`;
  return "maxCardinalityFirst" in problem && problem.maxCardinalityFirst
    ? `${result.exactValue} at ${result.size}`
    : `${result.exactValue}`;
}

/**
 * `between(low, high)` draws a whole number. Weights are small, so that there are many ties, but for what `extra` adds
 * to each.
 */
export function casesOn(
  shape: Shape,
  between: (low: number, high: number) => number,
  extra = () => 0,
): Case[] {
  const nodes = Array.from({ length: shape.nodes }, (_, v) => v);
  const weighed = (weight: (u: number, v: number) => number): Edge[] =>
    shape.pairs.map(([source, target]) => ({ source, target, weight: weight(source, target) }));
  const mixed = () => weighed(() => between(-2, 9) + extra());
  const induced = () => {
    const potential = nodes.map(() => between(-1, 5) + extra());
    return weighed((u, v) => potential[u] + potential[v]);
  };

  function subgraph(
    problem: Subgraph,
    edges: Edge[],
    own?: Degree[],
    forbidden: number[] = [],
    papers: (Method | false)[] = [],
  ): Case {
    const given = problem.kind === "matching" ? [Number(problem.perfect ?? false), 1] : problem.degree;
    const degrees = own ?? nodes.map(() => (Array.isArray(given) ? given : [given, given]) as Degree);
    const counts = problem.objective === "max-cardinality";
    const sign = problem.objective === "min-weight" ? -1 : 1;
    const score = (weight: number, size: number) =>
      counts ? size : sign * weight + (problem.maxCardinalityFirst ? 1e9 * size : 0);
    const best = bestSubgraph({ edges, degrees, forbidden, score });
    const value =
      best &&
      (problem.maxCardinalityFirst
        ? `${best.weight} at ${best.size}`
        : `${counts ? best.size : best.weight}`);
    const textbook: Method[] = counts ? ["hopcroft-karp", "hungarian"] : ["hungarian"];
    const restricted = "forbid" in problem;
    const methods = restricted
      ? (["auto", "branch-and-bound", ...papers.filter(Boolean)] as Method[])
      : [...ENGINES, ...(problem.kind === "matching" && isBipartite(shape) ? textbook : [])];
    const graph = {
      nodes: nodes.map((id) => (own ? { id, degree: own[id] } : id)),
      edges: edges.map((edge) => ({ ...edge })),
    };
    const optional = restricted ? PAPERS.filter((method) => !methods.includes(method)) : [];
    return { document: { graph, problem }, answer: value ?? "infeasible", methods, optional };
  }

  function paths(edges: Edge[]): Case {
    const source = between(0, nodes.length - 1);
    const distance = distances(edges, source);
    const document: ProblemDocument = {
      graph: { nodes, edges: edges.map((edge) => ({ ...edge })) },
      problem: { kind: "shortest-paths", source, targets: "all" },
    };
    return {
      document,
      answer: distance ? listed(distance) : "negative-cycle",
      methods: ENGINES,
      optional: [],
    };
  }

  function flows(): Case[] {
    const edges = mixed().map((edge) =>
      between(0, 2) ? edge : { ...edge, source: edge.target, target: edge.source },
    );
    const sink = nodes.length - 1;
    const { flow, cost } = bestFlow(edges, nodes.length, 0, sink);
    return (["max-flow", "min-cost-max-flow"] as const).map((objective) => ({
      document: {
        graph: { nodes, edges: edges.map((edge) => ({ ...edge })) },
        problem: { kind: "flow", objective, source: 0, sink },
      },
      answer: `${objective === "max-flow" ? flow : cost} at ${flow}`,
      methods: [...ENGINES, "augmenting-paths"],
      optional: [],
    }));
  }

  function joinCase(problem: ProblemStatement, edges: Edge[], best?: number): Case {
    const document = { graph: { nodes, edges: edges.map((edge) => ({ ...edge })) }, problem };
    return { document, answer: String(best ?? "infeasible"), methods: ENGINES, optional: [] };
  }

  function tJoin(boundary: number[]): Case {
    const edges = mixed();
    const terminals = nodes.filter((v) => !boundary.includes(v) && between(0, 1));
    if (boundary.length === 0 && terminals.length % 2 === 1 && between(0, 7)) terminals.pop();
    const maskOf = (some: number[]) => some.reduce((mask, v) => mask | (1 << v), 0);
    const best = lightestWithParities(edges, 0, maskOf(terminals), maskOf(boundary));
    return joinCase({ kind: "t-join", terminals, boundary }, edges, best);
  }

  function postman(): Case {
    const edges = weighed(() => between(0, 9) + Math.abs(extra()));
    return joinCase(
      { kind: "postman" },
      edges,
      hangTogether(edges) ? lightestWithParities(edges, 1, 0, 0) : undefined,
    );
  }

  function tour(objective: "min-weight" | "max-weight"): Case {
    const edges = mixed();
    const best = tourRange(edges, nodes.length)?.[objective === "min-weight" ? 0 : 1];
    return {
      document: {
        graph: { nodes, edges: edges.map((edge) => ({ ...edge })) },
        problem: { kind: "tour", objective },
      },
      answer: String(best ?? "infeasible"),
      methods: [objective === "min-weight" ? "auto" : "branch-and-cut"],
      optional: [],
    };
  }

  const ranges = nodes.map((v): Degree => {
    const high = between(1, v < 2 ? 3 : 2);
    return [between(0, high), high];
  });
  const threes = triangles(shape);
  const allThrees = threes.map(({ mask }) => mask);
  const fours = bicliques(shape, 2);
  const disjoint: typeof threes = [];
  for (const triangle of threes)
    if (disjoint.every(({ mask }) => (mask & triangle.mask) === 0)) disjoint.push(triangle);
  const [listedThrees, listedMasks] = [
    disjoint.map((triangle) => triangle.nodes),
    disjoint.map(({ mask }) => mask),
  ];
  const shrinking = isBipartite(shape) && "biclique-shrinking";
  const halves = isSubcubic(shape) && "half-edges";
  const atMostTwo = { kind: "factor", degree: [0, 2] as Degree } as const;
  const withoutCycles = (problem: Subgraph & { kind: "factor" }, most: number, own?: Degree[]) =>
    subgraph(
      { ...problem, forbid: { cycles: most } },
      mixed(),
      own,
      cycles(shape, most).map(({ mask }) => mask),
    );
  function withoutSomeSquares(): Case {
    const some = cycles(shape, 4).filter((cycle) => cycle.nodes.length === 4 && between(0, 1) === 0);
    const squares = some.map((cycle) => cycle.nodes as [number, number, number, number]);
    return subgraph(
      { ...atMostTwo, forbid: { squares } },
      mixed(),
      undefined,
      some.map(({ mask }) => mask),
    );
  }
  const exactlyTwo = { kind: "factor", degree: 2, objective: "min-weight" } as const;

  return [
    subgraph({ kind: "matching" }, mixed()),
    subgraph({ kind: "matching", objective: "max-cardinality" }, mixed()),
    subgraph({ kind: "matching", objective: "min-weight", perfect: true }, mixed()),
    subgraph({ kind: "matching", objective: "min-weight", maxCardinalityFirst: true }, mixed()),
    subgraph(atMostTwo, mixed()),
    subgraph(exactlyTwo, mixed()),
    subgraph({ kind: "factor" }, mixed(), ranges),
    paths(weighed(() => (between(0, 5) === 0 ? between(-3, -1) : between(1, 9)) + extra())),
    ...(nodes.length > 1 ? flows() : []),
    subgraph({ ...atMostTwo, forbid: { triangles: "all" } }, mixed(), undefined, allThrees, [halves]),
    subgraph({ ...atMostTwo, forbid: { squares: "all" } }, induced(), undefined, fours, [halves, shrinking]),
    subgraph(
      { ...atMostTwo, objective: "max-cardinality", forbid: { squares: "all" } },
      mixed(),
      undefined,
      fours,
      [halves, shrinking],
    ),
    subgraph(
      { ...atMostTwo, forbid: { triangles: "all", squares: "all" } },
      induced(),
      undefined,
      [...allThrees, ...fours],
      [halves],
    ),
    subgraph(
      { ...exactlyTwo, forbid: { squares: "all" } },
      shrinking ? induced() : mixed(),
      undefined,
      fours,
      [shrinking],
    ),
    ...[atMostTwo, exactlyTwo].flatMap((problem) =>
      disjoint.length > 0
        ? [
            subgraph({ ...problem, forbid: { triangles: listedThrees } }, mixed(), undefined, listedMasks, [
              "cutting-planes",
            ]),
          ]
        : [],
    ),
    withoutCycles(exactlyTwo, between(3, 5)),
    withoutCycles({ kind: "factor" }, between(3, 7), ranges),
    ...(fours.length > 0 ? [withoutSomeSquares()] : []),
    ...(shrinking
      ? [
          subgraph(
            { kind: "factor", degree: [0, 3], forbid: { bicliques: 3 } },
            induced(),
            undefined,
            bicliques(shape, 3),
            [shrinking],
          ),
        ]
      : []),
    tJoin([]),
    tJoin(nodes.filter(() => between(0, 3) === 0)),
    postman(),
    tour("min-weight"),
    tour("max-weight"),
  ];
}
