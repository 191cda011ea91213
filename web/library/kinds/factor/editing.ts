// A factor in the editor: degrees, capacities and what is forbidden.

import { invalid } from "../../base/wording.ts";
import { counted } from "../../base/words.ts";
import { patched } from "../../model/editable.ts";
import { attribute, CAPACITY, type FormRow, type KindEditing, weightAttribute } from "../../model/editing.ts";
import type { Statement } from "../../model/schema.ts";
import { degreeText, readCount, readDegree } from "../../model/typed-values.ts";
import { objectiveAfter, objectiveOptions } from "../subgraph/editing.ts";
import { changeForbid, followTriangles, listedTriangles, triangleOffers } from "./triangles.ts";

type Problem = Statement<"factor">;

function readBicliqueSize(text: string): number | undefined {
  const size = readCount(text, "a whole number, at least 2");
  if (size !== undefined && size < 2) throw invalid("", "t is at least 2.");
  return size;
}

function forbidOptions(problem: Problem): FormRow<Problem>[] {
  const { triangles, squares, bicliques = "" } = problem.forbid ?? {};
  const { length } = listedTriangles(problem);
  const check = (label: string, value: boolean, key: "triangles" | "squares"): FormRow<Problem> => ({
    type: "check",
    label,
    value,
    set: (on) => changeForbid(problem, { [key]: on && "all" }),
  });
  return [
    check("All triangles", triangles === "all", "triangles"),
    ...(length > 0 ? [check(counted(length, "marked triangle"), true, "triangles")] : []),
    check("All squares", squares === "all", "squares"),
    {
      type: "text",
      label: "Every Kt,t for t =",
      value: String(bicliques),
      placeholder: "none",
      set: (text) => changeForbid(problem, { bicliques: readBicliqueSize(text) }),
    },
    { type: "note", label: "To forbid one triangle, select its three nodes in the drawing." },
  ];
}

export const editing: KindEditing<"factor"> = {
  start: (old, earlier) => ({
    ...(earlier ?? { kind: "factor", degree: [0, 2] }),
    objective: objectiveAfter(old, earlier),
  }),
  follow: followTriangles,
  portable: (problem) => problem.degree !== undefined && listedTriangles(problem).length === 0,
  options: (problem) => [
    ...objectiveOptions(problem),
    {
      type: "text",
      label: "Degree",
      value: degreeText(problem.degree),
      placeholder: "2, or 0..2",
      set: (text) => patched(problem, { degree: readDegree(text) }),
    },
    { type: "note", label: "Exactly, as in 2, or a range, as in 0..2. A node’s own degree wins." },
    { type: "group", label: "Forbid", options: forbidOptions(problem) },
  ],
  edgeAttributes: () => [weightAttribute("Weight"), CAPACITY],
  nodeAttributes: ({ degree }) => [attribute("Degree", "degree", degreeText(degree), readDegree)],
  offers: triangleOffers,
};
