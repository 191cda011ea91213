// The objective, which matchings and factors share.

import { patched } from "../../model/editable.ts";
import type { FormRow } from "../../model/editing.ts";
import type { ProblemStatement, Statement, SubgraphKind } from "../../model/schema.ts";

type Problem = Statement<SubgraphKind>;

const OBJECTIVES = {
  "max-weight": "Most weight",
  "min-weight": "Least weight",
  "max-cardinality": "Most edges",
};

/** The objective that carries over from another problem: its own, if it is one of these. */
export function objectiveAfter(old: ProblemStatement, earlier?: Problem): Problem["objective"] {
  const own = "objective" in old ? old.objective : undefined;
  return own && own in OBJECTIVES ? (own as Problem["objective"]) : (earlier?.objective ?? "max-weight");
}

export function objectiveOptions<P extends Problem>(problem: P): FormRow<P>[] {
  const { objective = "max-weight", maxCardinalityFirst: first } = problem;
  const change = (changes: Partial<Problem>) => patched<Problem>(problem, changes) as P;
  const choice: FormRow<P> = {
    type: "choice",
    label: "Objective",
    value: objective,
    choices: OBJECTIVES,
    set: (key: typeof objective) =>
      change({ objective: key, maxCardinalityFirst: key === "max-cardinality" ? undefined : first }),
  };
  const set = (maxCardinalityFirst?: true) => change({ maxCardinalityFirst });
  if (objective === "max-cardinality") return [choice];
  return [choice, { type: "check", label: "Most edges first, then weight", value: first === true, set }];
}
