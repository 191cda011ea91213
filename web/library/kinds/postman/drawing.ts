// How a postman's walk is drawn and named.
import { sum } from "../../base/rational.ts";
import { counted, shown, signed } from "../../base/words.ts";
import type { KindDrawing, Summary } from "../../model/drawing.ts";
import { edgeNames, nodeNames } from "../../model/figure.ts";
import type { Subject } from "../../model/step.ts";
import { islandOf, joinDrawing } from "../join/drawing.ts";

function summary(subject: Subject): Summary {
  const { result, figure } = subject;
  const island = islandOf(subject);
  if (island) {
    const sentence = `No edge leads from ${nodeNames(figure, island)} to the other edges, so no walk takes them all.`;
    return { headline: "No closed walk", sentence };
  }
  const value = signed(result.exactValue ?? 0);
  const repeated = result.edges.flatMap(({ index, count }) => (count > 1 ? index : []));
  const extra = shown(sum(repeated.map(subject.terms.weight)));
  const how =
    repeated.length > 0
      ? `It takes ${edgeNames(figure, repeated, 5)} twice, which adds ${extra}.`
      : "Every degree is even, so it takes each edge once.";
  const sentence = result.size
    ? `A lightest closed walk over every edge has ${counted(result.size, "edge")} and weighs ${value}. ${how}`
    : "There is no edge to walk.";
  return { name: "Weight", headline: value, sentence };
}

export const drawing: KindDrawing<"postman"> = { ...joinDrawing, title: () => "Postman’s walk", summary };
