// How a T-join is drawn and named. Terminals have a double ring.
import { counted, signed } from "../../base/words.ts";
import type { KindDrawing, Summary } from "../../model/drawing.ts";
import { listOf, nodeNames } from "../../model/figure.ts";
import type { Subject } from "../../model/step.ts";
import { islandOf, joinDrawing } from "../join/drawing.ts";

function summary(subject: Subject): Summary {
  const { result, figure } = subject;
  const stranded = islandOf(subject)?.filter((v) => figure.nodes[v].terminal);
  if (stranded) {
    const names = nodeNames(figure, stranded);
    const sentence =
      stranded.length === 1
        ? `The terminal ${names} can reach no other terminal and no boundary node.`
        : `The ${counted(stranded.length, "terminal")} ${names} can reach no other terminal and no boundary node, and an odd number cannot be paired up.`;
    return { headline: "No T-join", sentence };
  }
  const value = signed(result.exactValue ?? 0);
  const proof = result.certificate.type === "moats" && result.certificate.moats.length > 0;
  const sentence = `A lightest T-join has ${counted(result.size ?? 0, "edge")} and weighs ${value}.`;
  return {
    name: "Weight",
    headline: value,
    sentence: proof ? `${sentence} The moats show that none is lighter.` : sentence,
  };
}

export const drawing: KindDrawing<"t-join"> = {
  ...joinDrawing,
  nodeFacts: ({ terminals, boundary }) => [
    [listOf(terminals), { terminal: true }],
    [listOf(boundary), { note: "boundary" }],
  ],
  title: ({ boundary }) => `Minimum-weight T-join${listOf(boundary).length > 0 ? " with a boundary" : ""}`,
  summary,
};
