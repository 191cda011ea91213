// Small seeded problems for the textbook methods. Names are letters, so that a sentence's numbers can be told from them.

import { range } from "../../../web/library/base/collections.ts";
import { seededRandom } from "../../../web/library/base/random.ts";
import type { EdgeObject, ProblemDocument } from "../../../web/library/model/schema.ts";

export const edgesIn = ({ graph }: ProblemDocument) => graph.edges as EdgeObject[];

/** Sides of up to `most` nodes, with lone nodes and a few parallel edges. */
export function bipartiteGraph(seed: number, most: number, square: boolean): ProblemDocument["graph"] {
  const { between } = seededRandom(seed);
  const size = between(2, most);
  const [left, right] = [
    [..."bcdefghjk"].slice(0, size),
    [..."mpqruvwxz"].slice(0, square ? size : between(1, most)),
  ];
  const density = between(3, 9);
  const edges = left.flatMap((source) =>
    right.flatMap((target) =>
      range(between(0, 9) < density ? 1 + Number(between(0, 19) === 0) : 0).map(() => ({
        source,
        target,
        weight: between(-3, 12),
      })),
    ),
  );
  const column = (ids: string[], x: number) => ids.map((id, i) => ({ id, x, y: 100 * i }));
  return { nodes: [...column(left, 0), ...column(right, 250)], edges };
}

export function largestMatching(seed: number, most = 5): ProblemDocument {
  const { nodes, edges } = bipartiteGraph(seed, most, seed % 3 < 2);
  return {
    graph: { nodes, edges: edges?.filter((_, e) => (e + seed) % 3 > 0) },
    problem: { kind: "matching", objective: "max-cardinality", perfect: seed % 3 === 0 },
    method: "hopcroft-karp",
  };
}

export function assignment(seed: number, most = 6): ProblemDocument {
  const objective = seed % 2 ? "min-weight" : "max-weight";
  const [perfect, maxCardinalityFirst] = [seed % 3 === 0, seed % 3 === 1];
  return {
    graph: bipartiteGraph(seed, most, perfect && seed % 7 > 0),
    problem: { kind: "matching", objective, perfect, maxCardinalityFirst },
    method: "hungarian",
  };
}

/** Two in three have lower bounds, node capacities, convex or negative costs, and edges without a limit. */
export function network(seed: number, size = 5): ProblemDocument {
  const { between } = seededRandom(seed);
  const sometimes = (oneIn: number) => seed % 3 > 0 && between(1, oneIn) === 1;
  const ids = ["s", ..."bcdefghjk".slice(0, size - 2), "t"];
  const nodes = ids.map((id, v) => ({
    id,
    x: Math.round(-200 * Math.cos((2 * Math.PI * v) / size)),
    y: Math.round(200 * Math.sin((2 * Math.PI * v) / size)),
    ...(v > 0 && v < size - 1 && sometimes(6) && { capacity: between(0, 4) }),
  }));
  const edges = ids.flatMap((u, i) =>
    ids.slice(i + 1).flatMap((v): EdgeObject[] => {
      if (between(0, 9) < 3) return [];
      const [source, target] = between(0, 3) ? [u, v] : [v, u];
      const weight = sometimes(3) ? between(-9, -1) : between(0, 6);
      const lower = sometimes(7) ? 1 : 0;
      if (sometimes(6))
        return [{ source, target, lower, costs: [weight, weight + between(0, 1), weight + 3] }];
      return [{ source, target, lower, weight, capacity: sometimes(4) ? "unbounded" : between(1, 5) }];
    }),
  );
  const objective = seed % 2 ? "min-cost-max-flow" : "max-flow";
  return {
    graph: { nodes, edges },
    problem: { kind: "flow", objective, source: "s", sink: "t" },
    method: "augmenting-paths",
  };
}
