// A tour in the editor.

import { capacityIfBarred, type KindEditing, weightAttribute } from "../../model/editing.ts";

export const editing: KindEditing<"tour"> = {
  start: (_, earlier) => earlier ?? { kind: "tour" },
  portable: () => true,
  options: (problem) => [
    {
      type: "choice",
      label: "Objective",
      value: problem.objective ?? "min-weight",
      choices: { "min-weight": "Shortest tour", "max-weight": "Longest tour" },
      set: (objective: "min-weight" | "max-weight") => ({ ...problem, objective }),
    },
  ],
  edgeAttributes: (_, edges) => [weightAttribute("Length"), ...capacityIfBarred(edges)],
};
