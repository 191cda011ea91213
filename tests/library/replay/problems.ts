// Small seeded problems of every kind, with loops, parallel edges and many ties.

import { seeded } from "../../../web/library/base/random.ts";
import type { EdgeObject, ProblemDocument } from "../../../web/library/model/schema.ts";

/** `sparse` ones are small enough for every label to find room in a drawing. */
export function randomProblem(seed: number, sparse = false): ProblemDocument {
  const random = seeded(seed);
  const below = (limit: number) => Math.floor(random() * limit);
  const oneOf = <const T>(...items: T[]) => items[below(items.length)];
  const count = 4 + below(sparse ? 3 : 6);
  const ids = Array.from({ length: count }, (_, v) => "abcdefghij"[v]);
  const edges = (size: number, more: () => Partial<EdgeObject>) =>
    Array.from(
      { length: sparse ? Math.min(size, count + 4) : size },
      (): EdgeObject => ({ source: oneOf(...ids), target: oneOf(...ids), ...more() }),
    );
  const objective = oneOf("max-weight", "max-weight", "min-weight", "max-cardinality");
  const maxCardinalityFirst = below(5) === 0;
  const weight = () => ({ weight: (below(12) - 2) / oneOf(1, 1, 1, 2) });
  switch (seed % 6) {
    case 0:
    case 1:
      return {
        graph: { nodes: ids, edges: edges(2 * count, weight) },
        problem: { kind: "matching", objective, maxCardinalityFirst, perfect: below(4) === 0 },
      };
    case 2:
    case 3: {
      const exact = below(2) === 0;
      const degree = (low: number) => (exact ? low : ([low, low + below(2)] as [number, number]));
      const nodes = ids.map((id) => ({ id, degree: degree(oneOf(1, 1, 2, 2, 3)) }));
      const more = () => ({ ...weight(), capacity: oneOf(1, 1, 1, 2, "unbounded") });
      return {
        graph: { nodes, edges: edges(3 * count, more) },
        problem: { kind: "factor", objective, maxCardinalityFirst },
      };
    }
    case 4: {
      const all = edges(count + 4, () => ({ weight: below(9) - 2 })).filter(
        ({ source, target }) => source !== target,
      );
      return {
        graph: { nodes: ids, edges: all },
        problem: { kind: "shortest-paths", source: "a", targets: oneOf(["b"], "all") },
        method: "blossom",
      };
    }
    default: {
      const bidirected = below(2) === 0;
      const more = (): Partial<EdgeObject> => ({
        ...(below(6) === 0
          ? { costs: [below(3), 3 + below(3)] }
          : { weight: below(7) - 1, capacity: oneOf(1, 2, 3, 3, 5, "unbounded") }),
        lower: below(20) === 0 ? 1 : 0,
        ends: bidirected ? [oneOf("out", "out", "in"), oneOf("in", "in", "out")] : ["out", "in"],
      });
      const nodes = ids.map((id, v) => (v > 1 && below(4) === 0 ? { id, capacity: below(3) } : id));
      const problem = {
        kind: "flow",
        source: "a",
        sink: "b",
        objective: oneOf("max-flow", "min-cost-max-flow"),
      } as const;
      return { graph: { nodes, edges: edges(3 * count, more) }, problem, method: oneOf("blossom", "auto") };
    }
  }
}

/** A sparse problem with its nodes well apart, on a circle. */
export function legibleProblem(seed: number): ProblemDocument {
  const { graph, ...rest } = randomProblem(seed, true);
  const nodes = graph.nodes!.map((node, v, { length }) => ({
    ...(typeof node === "object" ? node : { id: node }),
    x: Math.round(200 * Math.cos((2 * Math.PI * v) / length)),
    y: Math.round(200 * Math.sin((2 * Math.PI * v) / length)),
  }));
  return { ...rest, graph: { ...graph, nodes }, method: "blossom" };
}

/** The same problem with one huge weight and one tiny one. */
export function widened({ graph, ...rest }: ProblemDocument): ProblemDocument {
  const edges = (graph.edges as EdgeObject[]).map((edge, e) =>
    edge.costs || e > 1 ? edge : { ...edge, weight: [1e99, 3e-40][e] },
  );
  return { ...rest, graph: { ...graph, edges } };
}
