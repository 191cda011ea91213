import { invalid } from "../base/wording.ts";
import { openProblem } from "../kinds/solving.ts";
import type { ProblemInput } from "../model/input.ts";
import type { UsedEdge } from "../model/result.ts";
import type { NodeId } from "../model/schema.ts";

/** Every node of the problem, with the nodes that a solution's edges join it to. A node that is left out has none. */
export function partners(
  problem: ProblemInput,
  solution: { edges: readonly UsedEdge[] },
): Map<NodeId, NodeId[]> {
  const { nodes, source, target } = openProblem(problem).columns;
  const { ids } = nodes;
  if (!Array.isArray(solution?.edges))
    throw invalid("edges", "partners takes a problem and its result. Was the result awaited?");
  const found = ids.map(() => new Set<NodeId>());
  for (const [i, edge] of solution.edges.entries()) {
    const [a, b] = [nodes.indexOf(edge?.source), nodes.indexOf(edge?.target)];
    if (source[edge?.index] !== a || target[edge.index] !== b)
      throw invalid(`edges[${i}]`, `The result's edges[${i}] is not an edge of this problem.`);
    found[a].add(ids[b]);
    found[b].add(ids[a]);
  }
  return new Map(ids.map((id, v) => [id, [...found[v]]]));
}
