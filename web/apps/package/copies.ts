// The library remembers things by a document's identity, and some of it reads a document late. So it gets copies.
import { invalid } from "../../library/base/wording.ts";
import { type ProblemInput, toDocument } from "../../library/model/input.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { readProblem } from "../../library/solver/internal.ts";

export const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value ?? null));

/** Throws if the solver would refuse the problem, or if `result` has edges that the problem lacks. */
export function checkedCopy(problem: ProblemInput, result?: Pick<Result, "edges"> | null): ProblemDocument {
  const { source } = readProblem(problem);
  if (result && !(Array.isArray(result.edges) && result.edges.every((edge) => edge?.index in source)))
    throw invalid("result", "This is not a result of this problem. Was it awaited?");
  return toDocument(problem);
}
