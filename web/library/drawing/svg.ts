// Shapes as SVG. Only presentation attributes are used, so the result passes a strict content security policy.
import { escapeHtml } from "../base/words.ts";
import { type Box, heightOf, widthOf } from "./geometry.ts";
import { colourOf, FONT, type Ink, round, type Shape, shortened, type Theme } from "./shapes.ts";

export type Attributes = Record<string, string | number | undefined>;

/** What all shapes inherit. */
export const INHERITED = {
  fill: "none",
  "fill-rule": "evenodd",
  "stroke-linecap": "round",
  "stroke-linejoin": "round",
  "text-anchor": "middle",
};

export const tagOf = (shape: Shape) => (shape.kind === "box" ? "rect" : shape.kind);

function strokeOf(shape: Shape): Ink | undefined {
  return shape.kind === "text" && shape.halo ? "paper" : shape.stroke;
}

/** The classes that colour it in a page. */
export function inkClasses(shape: Shape): string {
  const stroke = strokeOf(shape);
  return `${shape.fill ? `f-${shape.fill} ` : ""}${stroke ? `s-${stroke}` : ""}`;
}

/** All but the colours. */
export function attributesOf(shape: Shape): Attributes {
  if (shape.kind === "text") {
    return {
      x: round(shape.x),
      y: round(shape.y + 0.35 * shape.size),
      "font-size": round(shape.size),
      "font-weight": shape.bold ? 600 : undefined,
      "font-style": shape.italic ? "italic" : undefined,
      "stroke-width": shape.halo ? 3 : undefined,
      "stroke-opacity": shape.halo ? 0.75 : undefined,
      "paint-order": shape.halo ? "stroke" : undefined,
    };
  }
  const attributes: Attributes = {
    "stroke-width": shape.width && Math.round(shape.width * 100) / 100,
    "stroke-dasharray": shape.dash?.join(" "),
    "stroke-linecap": shape.cap,
    "stroke-opacity": shape.opacity,
    "fill-opacity": shape.tint && Math.round(shape.tint * 100) / 100,
  };
  if (shape.kind === "path") attributes.d = shape.d;
  else if (shape.kind === "circle")
    Object.assign(attributes, { cx: round(shape.x), cy: round(shape.y), r: shape.r });
  else Object.assign(attributes, rectangle(shape.box), { rx: round(shape.r) });
  return attributes;
}

function rectangle(box: Box): Attributes {
  return { x: round(box.left), y: round(box.top), width: round(widthOf(box)), height: round(heightOf(box)) };
}

/** As they follow the name in a tag, each after a space. Those that are undefined are left out. */
export function attributeText(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeHtml(String(value))}"`))
    .join("");
}

/** `colours` are attributes. Without them it takes the colours of the page that it is in, light or dark. */
export function shapeMarkup(shape: Shape, colours: Attributes = { class: inkClasses(shape) }): string {
  const attributes = attributeText({ ...attributesOf(shape), ...colours });
  return shape.kind === "text"
    ? `<text${attributes}>${escapeHtml(shape.text)}</text>`
    : `<${tagOf(shape)}${attributes}/>`;
}

/** A finished picture: shapes from back to front. */
export interface Sheet {
  shapes: Iterable<Shape>;
  box: Box;
  /** The size of a pixel of the output in the scene. */
  pixel: number;
  title: string;
  description?: string;
  theme?: Theme;
}

export function* svgLines({ shapes, box, pixel, title, description, theme }: Sheet): Iterable<string> {
  const colour = (ink?: Ink) => ink && colourOf(ink, theme);
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: Object.values(rectangle(box)).join(" "),
    width: Math.ceil(widthOf(box) / pixel),
    height: Math.ceil(heightOf(box) / pixel),
    role: "img",
    "font-family": FONT.replaceAll('"', ""),
    ...INHERITED,
  };
  yield `<svg${attributeText(root)}>\n<title>${escapeHtml(shortened(title, 200))}</title>\n`;
  if (description) yield `<desc>${escapeHtml(shortened(description, 2000))}</desc>\n`;
  yield `<rect${attributeText({ ...rectangle(box), fill: colour("paper") })}/>\n`;
  for (const shape of shapes)
    yield `${shapeMarkup(shape, { fill: colour(shape.fill), stroke: colour(strokeOf(shape)) })}\n`;
  yield "</svg>\n";
}
