// A point of the linear program, drawn.

import type { EdgeMark } from "../../model/frame.ts";

const FRACTIONS = new Map(
  Object.entries({ "½": 1 / 2, "⅓": 1 / 3, "⅔": 2 / 3, "¼": 1 / 4, "¾": 3 / 4 }).map(([text, x]) => [
    x.toFixed(4),
    text,
  ]),
);
export const shareText = (x: number) => FRACTIONS.get(x.toFixed(4)) ?? String(Number(x.toPrecision(2)));

/** Less than this is the LP solver's rounding. */
export const NOISE = 5e-6;
export const isWhole = (x: number) => x > 1 - NOISE;

export const shareMark = (x: number): EdgeMark =>
  isWhole(x) ? { count: 1 } : { fraction: x, value: shareText(x) };

type Point = { edges: number[]; x: number[] };

export function pointMarks({ point }: { point?: Point }): (EdgeMark | undefined)[] {
  const marks: EdgeMark[] = [];
  point?.edges.forEach((e, i) => {
    marks[e] = shareMark(point.x[i]);
  });
  return marks;
}
