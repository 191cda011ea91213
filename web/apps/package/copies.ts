// The library remembers things by a document's identity, and some of it reads a document late. So it gets copies.
import { listedAnswer } from "../../library/answers/listed.ts";
import type { Chosen } from "../../library/answers/table.ts";
import { invalid } from "../../library/base/wording.ts";
import { type ProblemInput, toDocument } from "../../library/model/input.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { readProblem } from "../../library/solver/internal.ts";

export const copyOf = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value ?? null));

/** Copies that fit each other. Throws if the solver would refuse the problem, or if the result is not one of its. */
export function checkedCopies<Given extends Chosen>(
  problem: ProblemInput,
  result?: Given | null,
): [ProblemDocument, (Given | Chosen)?] {
  const { source } = readProblem(problem);
  if (!result) return [toDocument(problem)];
  if (!(Array.isArray(result.edges) && result.edges.every((edge) => edge?.index in source)))
    throw invalid("result", "This is not a result of this problem. Was it awaited?");
  return listedAnswer(toDocument(problem), { ...result });
}
