// A figure as SVG, drawn ahead of time through the same camera as the live one, so that nothing moves when that takes
// over. A drawing does not scale, since its text keeps its size, so the page gives it one of two widths.
import { Stage } from "../../web/library/drawing/arrange.ts";
import { extentOf } from "../../web/library/drawing/export.ts";
import { heightOf } from "../../web/library/drawing/geometry.ts";
import { glowShapes } from "../../web/library/drawing/glow.ts";
import { positionsOf } from "../../web/library/drawing/layout.ts";
import { attributeText, INHERITED, shapeMarkup } from "../../web/library/drawing/svg.ts";
import type { Figure, Frame } from "../../web/library/model/frame.ts";
import { BUTTONS, Projector } from "../../web/ui/view/projector.ts";

/** The styles have the same widths. The narrow one sticks out of a phone's page, where a drawing has only its margins. */
export const WIDTHS = { wide: 680, narrow: 368 };
export type Width = keyof typeof WIDTHS;

/** How much of each is sure to be seen. */
const SEEN = { wide: 680, narrow: 336 };

const TALLEST = { alone: 330, wide: 400, narrow: 500 };

export interface Drawing {
  figure: Figure;
  frame: Frame;
  duals: boolean;
  /** Whether the live view has its buttons. */
  buttons?: boolean;
  /** Frames of the same figure that must fit in the same place, such as the other slides. */
  others?: Frame[];
}

function project({ figure, frame, duals, buttons, others = [] }: Drawing, width: number, height: number) {
  const projector = new Projector();
  projector.room = { left: 0, top: 0, right: width, bottom: height };
  if (buttons) projector.buttons = BUTTONS;
  // A projector keeps the widest margin that any frame has needed.
  const margin = (each: Frame) => new Stage(figure, each, positionsOf(figure)).margin.y;
  const widest = others.reduce((a, b) => (margin(b) > margin(a) ? b : a), frame);
  for (const each of new Set([widest, frame])) {
    projector.show({ figure, frame: each, duals });
    projector.fit();
  }
  return projector;
}

/** The most, of the usual width, at which no label is cut off. The element's own stage cannot be made narrower. */
export function widthFor(drawing: Drawing, frames: Frame[], name: Width, height: number): number {
  const fits = (width: number) =>
    frames.every((frame) => {
      const projector = project({ ...drawing, frame }, width, height);
      const fromMiddle = (x: number) => Math.abs(projector.camera.origin.x + x * projector.scale - width / 2);
      return projector
        .scene()
        .front.flatMap(extentOf)
        .every(({ x }) => fromMiddle(x) <= SEEN[name] / 2);
    });
  const widths = [0, 24, 48, 72].map((less) => WIDTHS[name] - less);
  return (!drawing.buttons && widths.find(fits)) || WIDTHS[name];
}

/** Just what the tallest of the frames needs, up to `most`. */
export function heightFor(drawing: Drawing, frames: Frame[], width: Width, most?: number): number {
  const heights = frames.map((frame) => {
    const accompanied = frame.derived || frame.matrix || frame.tree;
    const room = most ?? TALLEST[accompanied ? width : "alone"];
    // Where there is no room for both, a live view shows one picture at a time.
    if (drawing.buttons && project({ ...drawing, frame }, WIDTHS[width], room).part !== "box")
      return Math.min(room, TALLEST.alone);
    const projector = project({ ...drawing, frame, buttons: false }, WIDTHS[width], room);
    return Math.min(room, Math.ceil(heightOf(projector.scene().box) * projector.scale) + 10);
  });
  return Math.max(130, ...heights);
}

/** Its colours are classes, so it follows the page from light to dark. */
export function poster(drawing: Drawing, width: number, height: number, name?: Width): string {
  const projector = project(drawing, width, height);
  const scene = projector.scene();
  const { under, over } = glowShapes(scene, []);
  const { x, y } = projector.camera.origin;
  const root = { "data-for": name, width, height, viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" };
  const transform = `translate(${x.toFixed(2)} ${y.toFixed(2)}) scale(${projector.scale.toFixed(4)})`;
  const shapes = [...scene.back, ...under, ...scene.front, ...over]
    .map((shape) => shapeMarkup(shape))
    .join("");
  return `<svg class="poster"${attributeText(root)}><g${attributeText({ ...INHERITED, transform })}>${shapes}</g></svg>`;
}
