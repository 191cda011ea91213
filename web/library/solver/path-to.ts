import { invalid } from "../base/wording.ts";
import { pathReader } from "../kinds/paths/reader.ts";
import { readProblem } from "../kinds/solving.ts";
import type { ProblemInput } from "../model/input.ts";
import type { Result } from "../model/result.ts";
import type { NodeId } from "../model/schema.ts";

/** The edge indices of a shortest path from the source, read out of a result's tree, or undefined if there is none. */
export function pathTo(problem: ProblemInput, result: Result, target: NodeId): number[] | undefined {
  const { certificate } = result;
  if (certificate?.type !== "path-tree")
    throw invalid("certificate", "This result holds no shortest-path tree.");
  return pathReader(certificate, () => readProblem(problem))(target);
}
