// A frame as a file, with no browser.

import { counted } from "../base/words.ts";
import { figureOf } from "../kinds/drawing.ts";
import type { Frame, Highlight } from "../model/frame.ts";
import type { ProblemDocument } from "../model/schema.ts";
import { boxAround, boxAt, corners, heightOf, widthOf } from "./geometry.ts";
import { glowShapes } from "./glow.ts";
import { positionsOf } from "./layout.ts";
import { DETAILED } from "./pane.ts";
import { buildScene } from "./scene.ts";
import { spacingOf } from "./settle.ts";
import { type Shape, type Theme, textWidth } from "./shapes.ts";
import { type Sheet, svgLines } from "./svg.ts";
import { FULL_SIZE, tikzLines } from "./tikz.ts";

export interface DrawOptions {
  theme?: Theme;
  /** The keys of the regions to fold. */
  folded?: ReadonlySet<string>;
  /** Whether to write the duals; true by default. */
  duals?: boolean;
  highlights?: readonly Highlight[];
  /** For readers who cannot see the picture, such as the step's sentence. */
  description?: string;
  /** SVG only: nodes move closer together, while there is room, to fit this many pixels. */
  width?: number;
  /** TikZ only: a whole LaTeX document and not just the picture. */
  standalone?: boolean;
}

/** The most pixels along either side of a picture. */
const LARGEST = 2400;

export function extentOf(shape: Shape) {
  if (shape.kind === "box") return corners(shape.box);
  if (shape.kind === "circle") return corners(boxAround([shape], shape.r));
  if (shape.kind === "text") return corners(boxAt(shape, textWidth(shape.text, shape.size), shape.size));
  return [];
}

/** Nodes move closer together, while there is room, to keep the picture within `width`. */
export function sheetOf(
  document: ProblemDocument,
  frame: Frame,
  options: DrawOptions = {},
  width = Infinity,
): Sheet {
  const figure = figureOf(document);
  const positions = positionsOf(figure);
  const spacing = spacingOf(positions);
  const extent = boxAround(positions);
  const natural = spacing >= 70 && spacing <= 160 ? 1 : 90 / spacing;
  const spread = Math.min(natural, Math.max(70 / spacing, (width - 120) / widthOf(extent)));
  const large = figure.nodes.length > DETAILED.nodes || figure.edges.length > DETAILED.edges;
  const pixel = Math.max(
    1,
    (spread * Math.max(widthOf(extent), heightOf(extent))) / (large ? LARGEST / 2 : LARGEST),
  );
  const below = widthOf(extent) > 1.8 * heightOf(extent);
  const scene = buildScene(figure, frame, {
    folded: options.folded,
    duals: options.duals,
    spread,
    pixel,
    below,
  });
  const { under, over } = glowShapes(scene, options.highlights);
  const shapes = [...scene.back, ...under, ...scene.front, ...over];
  // Every step of a run gets the same box where it can, so that slides do not jump.
  const box = boxAround([
    ...corners(scene.box),
    ...corners(boxAround(shapes.flatMap(extentOf).concat(scene.panes[0].discs.slice(0, 1)), 4)),
  ]);
  const size = `A graph with ${counted(figure.nodes.length, "node")} and ${counted(figure.edges.length, "edge")}`;
  return {
    shapes,
    box,
    pixel,
    title: document.title || size,
    description: options.description,
    theme: options.theme,
  };
}

export function drawSvg(document: ProblemDocument, frame: Frame, options?: DrawOptions): string {
  return [...svgLines(sheetOf(document, frame, options, options?.width))].join("");
}

export function drawTikz(document: ProblemDocument, frame: Frame, options?: DrawOptions): string {
  return [...tikzLines(sheetOf(document, frame, options, FULL_SIZE), options?.standalone)].join("");
}
