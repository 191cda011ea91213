// The few kinds of shape that the page, SVG and TikZ all know how to draw.
import type { Point } from "../model/frame.ts";
import type { Box } from "./geometry.ts";

/** Each colour in the light and in the dark theme. Those used for text have a contrast of 4.5 or more on paper. */
export const PALETTE = {
  paper: ["#ffffff", "#16181d"],
  ink: ["#1d2330", "#e9ebf0"],
  soft: ["#586174", "#a6aebd"],
  line: ["#9aa3b2", "#697284"],
  chosen: ["#1c5fd4", "#6aa7ff"],
  blossom: ["#a32c86", "#f08fd6"],
  dual: ["#086e6a", "#5fd3c8"],
  outer: ["#cdeedb", "#1c4a35"],
  inner: ["#ffe2bd", "#5c3b12"],
  heat: ["#f08a24", "#b3560a"],
  focus: ["#f2b01e", "#d9a21b"],
  good: ["#157a3c", "#5bd48a"],
  bad: ["#c62f2f", "#ff8a80"],
} as const;

export type Ink = keyof typeof PALETTE;
export type Theme = "light" | "dark";
export const FONT = 'system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, sans-serif';

/** No text is smaller than this in a scene, and a small drawing is shown at its full size even on a phone. */
export const TEXT = 12;

export const colourOf = (ink: Ink, theme: Theme = "light") => PALETTE[ink][theme === "dark" ? 1 : 0];

export interface Paint {
  stroke?: Ink;
  width?: number;
  dash?: readonly [number, number];
  /** Line ends are round unless this says otherwise. */
  cap?: "butt" | "square";
  /** The stroke's opacity. */
  opacity?: number;
  fill?: Ink;
  /** The fill's opacity. */
  tint?: number;
}

export type Form =
  /** `d` uses only the commands M, L, C and Z, with absolute coordinates. It is filled by the even-odd rule. */
  | { kind: "path"; d: string }
  | { kind: "circle"; x: number; y: number; r: number }
  | { kind: "box"; box: Box; r: number }
  /** Centred on x, y. A halo keeps it readable over lines. */
  | {
      kind: "text";
      x: number;
      y: number;
      text: string;
      size: number;
      bold?: boolean;
      italic?: boolean;
      halo?: boolean;
    };

/** `key` is stable from frame to frame. `part` is the shape's CSS part. */
export type Shape = Form & Paint & { key: string; part?: string };

export const round = (value: number) => Math.round(value * 10) / 10;
export const pair = ({ x, y }: Point) => `${round(x)} ${round(y)}`;

export function linePath(points: readonly Point[]): string {
  return `M${points.map(pair).join("L")}`;
}

export function ringsPath(rings: readonly (readonly Point[])[]): string {
  return rings.map((ring) => `${linePath(ring)}Z`).join("");
}

/** The width of a text in a sans-serif font, a little on the wide side. There is no font to measure outside a browser. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const letter of text) {
    if (" .,:;'|!iljtfrI()/[]".includes(letter)) width += 0.36;
    else if (letter >= "\u1100" && !(letter >= "\u2000" && letter < "\u2e80")) width += 1.1;
    else if ("mwMW@%∞…".includes(letter)) width += 0.95;
    else width += /[a-z\d]/.test(letter) ? 0.62 : 0.74;
  }
  return width * size;
}

/** One line of at most `most` characters, with nothing that XML or TeX cannot hold. */
export function shortened(text: string, most = 24): string {
  const letters = Array.from(text.slice(0, 2 * most + 2).replace(/[\p{Cc}\p{Cs}\s\ufffe\uffff]+/gu, " "));
  return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : letters.join("");
}
