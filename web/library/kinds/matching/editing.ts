// A matching in the editor.

import { patched } from "../../model/editable.ts";
import { capacityIfBarred, type KindEditing, weightAttribute } from "../../model/editing.ts";
import { objectiveAfter, objectiveOptions } from "../subgraph/editing.ts";

export const editing: KindEditing<"matching"> = {
  start: (old, earlier) => ({ kind: "matching", ...earlier, objective: objectiveAfter(old, earlier) }),
  portable: () => true,
  options: (problem) => [
    ...objectiveOptions(problem),
    {
      type: "check",
      label: "Perfect: cover every node",
      value: problem.perfect === true,
      set: (perfect) => patched(problem, { perfect }),
    },
  ],
  edgeAttributes: (_, edges) => [weightAttribute("Weight"), ...capacityIfBarred(edges)],
};
