// Small seeded problems for each method but the blossom engine, with room for every label.

import { seededRandom } from "../../../web/library/base/random.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { bipartiteProblem, subcubicProblem } from "../restricted/problems.ts";
import { smallInstance } from "../search/instances.ts";
import { legibleProblem } from "./problems.ts";

/** Names that are numbers could not be told from the numbers of a sentence. */
function lettered(seed: number): ProblemDocument {
  const { graph, problem } = smallInstance(seededRandom(seed)).document as any;
  const nodes = graph.nodes.map(({ id, degree }: any, _: number, { length }: unknown[]) => ({
    id: "bcdefgh"[id],
    degree,
    x: Math.round(200 * Math.cos((2 * Math.PI * id) / length)),
    y: Math.round(200 * Math.sin((2 * Math.PI * id) / length)),
  }));
  const edges = graph.edges.map(([u, v, weight]: number[]) => [nodes[u].id, nodes[v].id, weight]);
  return { graph: { nodes, edges }, problem };
}

/** A complete graph on six nodes, whose triangles overlap. */
function overlapping(seed: number): ProblemDocument {
  const random = seededRandom(seed);
  const ids = [..."bcdefg"];
  const edges = ids.flatMap((u, i) =>
    ids
      .slice(0, i)
      .map((v): [string, string, number] => [v, u, random.between(1, 4) + (i < 3 === v < "e" ? 5 : 0)]),
  );
  const forbid = { triangles: "all", ...(seed % 4 === 1 && { squares: "all" }) } as const;
  return {
    graph: { edges },
    problem: { kind: "factor", degree: [0, 2], forbid, maxCardinalityFirst: seed % 3 === 0 },
  };
}

export const PROBLEMS = {
  algebraic: legibleProblem,
  "biclique-shrinking": (seed: number) => bipartiteProblem(seededRandom(seed)),
  "half-edges": (seed: number) => subcubicProblem(seededRandom(seed)),
  "cutting-planes": lettered,
  "branch-and-bound": (seed: number) => (seed % 2 ? overlapping(seed) : lettered(seed)),
};
