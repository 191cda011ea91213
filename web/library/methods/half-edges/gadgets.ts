// The gadgets of Paluch and Wasylkiewicz. The order of their nodes and edges is the numbering that certificates use.
import type { Gadget } from "../../model/methods/half-edges.ts";

/** A digit is one of the gadget's `nodes`. `v01` ends the half of edge 0–1 at 0, and each `u` may block such halves. */
interface Shape {
  name: string;
  corners: number;
  /** The user's edges that it replaces. */
  replaces: string[];
  /** Each added node, with the corners whose middle is its place in a drawing. */
  nodes: Record<string, string>;
  edges: string[];
}

const words = (text: string) => text.split(" ");

/** Each side is cut in three: a half-edge, an edge of weight 0, and the other half. */
function cycle(name: string, sides: string[], blockers: Shape["nodes"], links: string): Shape {
  const halves = sides.flatMap(([p, q]) => [
    [`v${p}${q}`, p + p + q],
    [`v${q}${p}`, q + q + p],
  ]);
  const paths = sides.flatMap(([p, q]) => [`${p}-v${p}${q}`, `v${p}${q}-v${q}${p}`, `v${q}${p}-${q}`]);
  const nodes = { ...Object.fromEntries(halves), ...blockers };
  return { name, corners: sides.length, replaces: sides, nodes, edges: [...paths, ...words(links)] };
}

/** In the order of the core's kinds. */
export const GADGETS: Record<Gadget["kind"], Shape> = {
  triangle: cycle(
    "triangle",
    words("01 12 20"),
    { u0: "01200", u1: "01211", u2: "01222", u012: "012" },
    "u0-v01 u0-v02 u0-u012 u1-v12 u1-v10 u1-u012 u2-v20 u2-v21 u2-u012",
  ),
  square: cycle(
    "square",
    words("01 12 23 30"),
    { u02: "012301", u13: "012323" },
    "u02-v01 u02-v03 u13-v12 u13-v10 u02-v23 u02-v21 u13-v30 u13-v32",
  ),
  "double-triangle": {
    name: "double triangle",
    corners: 4,
    replaces: words("01 12 23 30 13"),
    nodes: { u02: "0123" },
    edges: words("u02-0 u02-2"),
  },
  k4: { name: "K₄", corners: 4, replaces: words("01 12 23 30 13 02"), nodes: {}, edges: [] },
};
