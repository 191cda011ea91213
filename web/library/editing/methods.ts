// Which methods a person is offered for a problem.
import { methodsFor } from "../methods/solving.ts";
import type { Method, ProblemDocument } from "../model/schema.ts";

/** The suggested method, then those for the problem's kind, and any other that the document names. */
export function offeredMethods({ method, problem }: ProblemDocument, suggested?: Method) {
  const all = new Set([suggested, ...methodsFor(problem.kind), method]);
  return [...all].filter((each) => each !== undefined && each !== "auto");
}
