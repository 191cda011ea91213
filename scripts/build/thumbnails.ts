// Prints the site's thumbnails.json: the answer of each example of the gallery, as a small picture without words.
import { EXAMPLES } from "../../web/apps/playground/gallery.ts";
import { asError } from "../../web/library/base/error.ts";
import { sheetOf } from "../../web/library/drawing/export.ts";
import { heightOf, widthOf } from "../../web/library/drawing/geometry.ts";
import type { Shape } from "../../web/library/drawing/shapes.ts";
import { shapeMarkup } from "../../web/library/drawing/svg.ts";
import { problemFrame, witnessHighlight } from "../../web/library/kinds/drawing.ts";
import type { Frame } from "../../web/library/model/frame.ts";
import type { ProblemDocument } from "../../web/library/model/schema.ts";
import { answerFrame } from "../../web/library/replay/answer.ts";
import { solve } from "../../web/library/solver/index.ts";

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
async function thumbnailOf(document: ProblemDocument): Promise<string> {
  const { shapes, box } = sheetOf(document, await frameOf(document), { duals: false });
  const thicker = Math.max(1, LINE * Math.max(widthOf(box) / ROOM.width, heightOf(box) / ROOM.height));
  const markup = (shape: Shape) => {
    const width = shape.part === "highlight" ? shape.width : (shape.width ?? 1) * thicker;
    return shapeMarkup({ ...shape, width });
  };
  const drawn = [...shapes].filter(({ kind, part }) => kind !== "text" && part !== "region-tag");
  const viewBox = [box.left, box.top, widthOf(box), heightOf(box)].map(Math.round).join(" ");
  return `<svg viewBox="${viewBox}">${drawn.map(markup).join("")}</svg>`;
}

const entries = [];
for (const { id, document } of EXAMPLES) entries.push([id, await thumbnailOf(document)]);
console.log(JSON.stringify(Object.fromEntries(entries)));
