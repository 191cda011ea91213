// An example's answer as a small picture without words. The build draws these, and the gallery fetches them.
import { asError } from "../../library/base/error.ts";
import { sheetOf } from "../../library/drawing/export.ts";
import { heightOf, widthOf } from "../../library/drawing/geometry.ts";
import type { Shape } from "../../library/drawing/shapes.ts";
import { attributesOf, tagOf } from "../../library/drawing/svg.ts";
import { problemFrame, witnessHighlight } from "../../library/kinds/drawing.ts";
import type { Frame } from "../../library/model/frame.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { answerFrame } from "../../library/replay/answer.ts";
import { solve } from "../../library/solver/index.ts";

/** About the room that a card gives it, in pixels. */
const ROOM = { width: 160, height: 100 };
/** Lines keep this share of their width, however far the picture is scaled down. */
const LINE = 0.62;

/** A problem that is refused shows the place at fault, as in the playground. */
async function frameOf(document: ProblemDocument): Promise<Frame> {
  try {
    return answerFrame(document, await solve(document));
  } catch (thrown) {
    const { witness } = asError(thrown);
    if (!witness) throw thrown;
    return { ...problemFrame(document), highlights: [witnessHighlight(document, witness)] };
  }
}

/** Its colours are the classes of `inks`, so that one picture serves in light and in dark. */
export async function thumbnailOf(document: ProblemDocument): Promise<string> {
  const { shapes, box } = sheetOf(document, await frameOf(document), { duals: false });
  const thicker = Math.max(1, LINE * Math.max(widthOf(box) / ROOM.width, heightOf(box) / ROOM.height));
  const written = (shape: Shape) => {
    const inks = [shape.fill && `f-${shape.fill}`, shape.stroke && `s-${shape.stroke}`].filter(Boolean);
    const width = shape.part === "highlight" ? shape.width : (shape.width ?? 1) * thicker;
    const attributes = Object.entries({ ...attributesOf({ ...shape, width }), class: inks.join(" ") });
    return `<${tagOf(shape)}${attributes.map(([name, value]) => (value === undefined ? "" : ` ${name}="${value}"`)).join("")}/>`;
  };
  const drawn = [...shapes].filter(({ kind, part }) => kind !== "text" && part !== "region-tag");
  const viewBox = [box.left, box.top, widthOf(box), heightOf(box)].map(Math.round).join(" ");
  return `<svg viewBox="${viewBox}">${drawn.map(written).join("")}</svg>`;
}
