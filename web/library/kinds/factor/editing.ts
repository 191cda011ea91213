// A factor in the editor: degrees, capacities and what is forbidden.

import { invalid } from "../../base/wording.ts";
import { counted } from "../../base/words.ts";
import { patched } from "../../model/editable.ts";
import { attribute, CAPACITY, type FormRow, type KindEditing, weightAttribute } from "../../model/editing.ts";
import { type ListedShape, listedIn, type Statement } from "../../model/schema.ts";
import { degreeText, readCount, readDegree } from "../../model/typed-values.ts";
import { objectiveAfter, objectiveOptions } from "../subgraph/editing.ts";
import { allListed, changeForbid, followListed, listingOffers, SHAPES } from "./listed.ts";

type Problem = Statement<"factor">;

function readAtLeast(least: number, letter: string, text: string): number | undefined {
  const size = readCount(text, `a whole number, at least ${least}`);
  if (size !== undefined && size < least) throw invalid("", `${letter} is at least ${least}.`);
  return size;
}

function forbidOptions(problem: Problem): FormRow<Problem>[] {
  const { bicliques = "", cycles = "" } = problem.forbid ?? {};
  const check = (label: string, value: boolean, shape: ListedShape): FormRow<Problem> => ({
    type: "check",
    label,
    value,
    set: (on) => changeForbid(problem, { [shape]: on && "all" }),
  });
  return [
    ...SHAPES.flatMap((shape) => {
      const { length } = listedIn(problem.forbid, shape);
      return [
        check(`All ${shape}`, problem.forbid?.[shape] === "all", shape),
        ...(length > 0 ? [check(counted(length, `marked ${shape.slice(0, -1)}`), true, shape)] : []),
      ];
    }),
    {
      type: "text",
      label: "Cycles up to length",
      value: String(cycles),
      placeholder: "none",
      set: (text) => changeForbid(problem, { cycles: readAtLeast(1, "The length", text) }),
    },
    {
      type: "text",
      label: "Every Kt,t for t =",
      value: String(bicliques),
      placeholder: "none",
      set: (text) => changeForbid(problem, { bicliques: readAtLeast(2, "t", text) }),
    },
    { type: "note", label: "To forbid one triangle or square, select its nodes in the drawing." },
  ];
}

export const editing: KindEditing<"factor"> = {
  start: (old, earlier) => ({
    ...(earlier ?? { kind: "factor", degree: [0, 2] }),
    objective: objectiveAfter(old, earlier),
  }),
  follow: followListed,
  portable: (problem) => problem.degree !== undefined && allListed(problem).length === 0,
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
  offers: listingOffers,
};
