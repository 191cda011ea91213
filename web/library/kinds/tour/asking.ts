// A tour as homework.

import type { Asked, KindAsking } from "../../model/asking.ts";
import { edgesOf } from "../../model/figure.ts";
import { compareValues, countsAnswer, valueAnswer } from "../by-hand/counts.ts";
import { jsonForm } from "../by-hand/forms.ts";

const JSON_FORMAT = [
  '"cuts" lists inequalities: {"type": "subtour", "nodes": […]}, {"type": "blossom", "nodes": […], "edges": […]} or {"type": "comb", "nodes": […], "teeth": [[…], …]}.',
  '"tree" lists cases, and its first holds all tours. {"branch": edge, "without": 1, "with": 2} splits a case, and names the two new ones by their positions from 0.',
  'Any other case has "nodeDuals": [{"node": …, "dual": 1}] and "cutDuals": [{"cut": 0, "dual": 1}], which must allow no shorter tour than yours. For a longest tour, they are for the negated weights.',
];

/** Whether several cycles would beat every tour, so that the degrees alone prove nothing. */
async function needsCuts(question: Asked<"tour">): Promise<boolean> {
  const { ids, capacity, sense } = question.model;
  const edges = edgesOf(question.document).map((edge, e) => ({
    ...edge,
    capacity: Math.min(capacity[e], 1),
  }));
  const problem = {
    kind: "factor",
    degree: 2,
    objective: question.problem.objective ?? "min-weight",
  } as const;
  const cycles = await question.about({ graph: { nodes: ids, edges }, problem }).optimum();
  const tour = await question.optimum();
  if (tour.status !== "optimal") return cycles.status === "optimal";
  return sense * compareValues(cycles, tour) > 0;
}

export const asking: KindAsking<"tour"> = {
  goal: ({ problem }) =>
    `a ${problem.objective === "max-weight" ? "longest" : "shortest"} tour, which is one cycle through every node`,
  quantity: () => "length",
  solution: countsAnswer({
    noun: "tour",
    repeats: false,
    compare: (model, a, b) => model.sense * compareValues(a, b),
    describe: (_, { exactValue }) => `length ${exactValue}`,
    trails: () => ({}),
  }),
  value: valueAnswer,
  proofs: {
    json: jsonForm(
      JSON_FORMAT,
      () => `{"type": "branch-and-cut",\n "cuts": [],\n "tree": [\n  {"nodeDuals": [], "cutDuals": []}\n ]}`,
    ),
  },
  offered: () => ["json"],
  filters: () => ({ "needs-cuts": { title: "Several cycles would be better", passes: needsCuts } }),
};
