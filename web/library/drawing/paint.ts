// The shapes of a graph that is drawn in full detail, but for its labels.
import type { Point } from "../model/frame.ts";
import { type Curve, curvePath, headingOn, pointOn } from "./curves.ts";
import { clamp, distance, heading, inRings, offset } from "./geometry.ts";
import { fitsInNode, type Pane } from "./pane.ts";
import { type Ink, linePath, ringsPath, type Shape, shortened, TEXT, textWidth } from "./shapes.ts";
import {
  edgePaint,
  edgePart,
  fadeOf,
  isPlain,
  isUsed,
  nodeForm,
  nodePaint,
  regionInk,
  regionPaint,
} from "./styles.ts";

export function regionShapes({ name, outlines, forest }: Pane, pixel: number): Shape[] {
  return Array.from(outlines, ([r, rings]): Shape => {
    const region = forest.regions[r];
    const part = `region ${region.kind ?? "blossom"}`;
    const paint = regionPaint(region);
    const width = Math.max(paint.width ?? 0, 0.9 * pixel);
    return { key: `${name}r${region.key}`, part, kind: "path", d: ringsPath(rings), ...paint, width };
  });
}

function arrowhead(key: string, tip: Point, unit: Point, size: number, fill: Ink): Shape {
  const back = (aside: number) => offset(tip, unit, -size, aside * size);
  const d = ringsPath([[tip, back(0.45), offset(tip, unit, -0.8 * size), back(-0.45)]]);
  return { key, part: "arrow", kind: "path", d, fill };
}

function edgeShapes(pane: Pane, e: number, whole: Curve, signs: Point[]): Shape[] {
  const key = `${pane.name}e${e}`;
  const mark = pane.marks.edges?.[e];
  const paint = edgePaint(mark);
  if (isPlain(mark)) paint.opacity = fadeOf(pane.discs.length, pane.curves.length) ?? paint.opacity;
  const size = 7.5 + 1.9 * paint.width;
  const ink = paint.stroke === "line" ? "soft" : paint.stroke;
  const curve = [...whole];
  const extras: Shape[] = [];
  // An end that flow enters has a head at the node. If flow leaves at both ends, both have a head that points away.
  const { ends } = pane.figure.edges[e];
  const long = distance(curve[0], pointOn(curve, 0.5)) > size;
  for (const [i, end] of (ends ?? []).entries()) {
    const [tip, next] = i === 0 ? [0, 1] : [curve.length - 1, curve.length - 2];
    const inwards = heading(whole[next], whole[tip]);
    if (end === "in") {
      extras.push(arrowhead(`${key}h${i}`, whole[tip], inwards, size, ink));
      if (long) curve[tip] = offset(whole[tip], inwards, -0.7 * size);
    } else if (ends?.[1 - i] === "out") {
      const at = offset(whole[tip], inwards, -size - 5);
      extras.push(arrowhead(`${key}h${i}`, at, heading(whole[tip], whole[next]), size, ink));
    }
  }
  if (mark?.towards) {
    signs.push(pointOn(whole, 0.5));
    const ahead = headingOn(whole, 0.5);
    const unit = mark.towards === "target" ? ahead : { x: -ahead.x, y: -ahead.y };
    extras.push(arrowhead(`${key}t`, offset(pointOn(whole, 0.5), unit, size / 2), unit, size, ink));
  }
  if (mark?.role === "cut") {
    const [at, unit] = [pointOn(whole, 0.3), headingOn(whole, 0.3)];
    signs.push(offset(at, unit, 0, -5), offset(at, unit, 0, 5));
    const d = [-3, 3]
      .map((k) => linePath([offset(at, unit, k - 2, -9), offset(at, unit, k + 2, 9)]))
      .join("");
    extras.push({ key: `${key}c`, part: "cut", kind: "path", d, stroke: "bad", width: 2 });
  }
  return [{ key, part: edgePart(mark), kind: "path", d: curvePath(curve), ...paint }, ...extras];
}

/** A diamond where an edge of I(B) leaves B's outline. */
function diamonds({ name, outlines, forest, curves }: Pane, signs: Point[]): Shape[] {
  return [...outlines].flatMap(([r, rings]) =>
    (forest.regions[r].edges ?? []).flatMap((e): Shape[] => {
      const curve = curves[e];
      if (!curve) return [];
      const startsInside = inRings(rings, curve[0]);
      let [inside, outside] = startsInside ? [0, 1] : [1, 0];
      for (let i = 0; i < 9; i++) {
        const t = (inside + outside) / 2;
        if (inRings(rings, pointOn(curve, t))) inside = t;
        else outside = t;
      }
      const [at, unit] = [pointOn(curve, inside), headingOn(curve, inside)];
      signs.push(at);
      const tips = [
        offset(at, unit, 7),
        offset(at, unit, 0, 7),
        offset(at, unit, -7),
        offset(at, unit, 0, -7),
      ];
      const paint = { fill: regionInk(forest.regions[r]), stroke: "paper", width: 1.2 } as const;
      const key = `${name}i${forest.regions[r].key}/${e}`;
      return [{ key, part: "blossom-edge", kind: "path", d: ringsPath([tips]), ...paint }];
    }),
  );
}

function nodeShapes(pane: Pane, v: number, text: boolean): Shape[] {
  const key = `${pane.name}n${v}`;
  const disc = pane.discs[v];
  const { x, y, r } = disc;
  const name = (given: string, fill: Ink): Shape[] => {
    const size = clamp((2 * Math.min(r, 15) - 5) / textWidth(given, 1), TEXT, 14);
    return text
      ? [{ key: `${key}t`, part: "name", kind: "text", x, y, text: shortened(given, 5), size, fill }]
      : [];
  };
  const region = pane.forest.regions[pane.folds.get(v) ?? -1];
  if (region) {
    const ink = regionInk(region);
    const free = pane.forest.members(pane.folds.get(v) ?? 0).some((u) => pane.marks.nodes?.[u]?.free);
    const paint = { ...nodePaint({ role: region.role, free }), stroke: ink };
    return [
      { key, part: `node folded${free ? " free" : ""}`, ...nodeForm(disc, region.role), ...paint, width: 2 },
      { key: `${key}o`, ...nodeForm({ x, y, r: r - 3.5 }, region.role), stroke: ink, width: 0.8 },
      ...name(region.name ?? "", region.role ? "ink" : ink),
    ];
  }
  const node = pane.figure.nodes[v];
  const mark = pane.marks.nodes?.[v];
  const part = `node${mark?.role ? ` ${mark.role}` : ""}${mark?.free ? " free" : ""}`;
  const shapes: Shape[] = [{ key, part, ...nodeForm(disc, mark?.role), ...nodePaint(mark) }];
  if (node.terminal)
    shapes.push({ key: `${key}o`, ...nodeForm({ x, y, r: r - 3.5 }, mark?.role), stroke: "ink", width: 1.2 });
  if (mark?.heat !== undefined) {
    const tint = 0.06 + 0.94 * clamp(mark.heat, 0, 1);
    shapes.push({
      key: `${key}h`,
      part: "heat",
      ...nodeForm({ x, y, r: r - 1 }, mark.role),
      fill: "heat",
      tint,
    });
  }
  if (pane.roomy && !node.small && fitsInNode(node.name))
    shapes.push(
      ...name(node.name, mark?.role === "barrier" ? "paper" : mark?.role === "muted" ? "soft" : "ink"),
    );
  return shapes;
}

/** Adds to `signs` where it has put arrowheads, diamonds and strokes on edges. */
export function graphShapes(pane: Pane, text: boolean, signs: Point[]): Shape[] {
  const edges = (used: boolean) =>
    pane.curves.flatMap((curve, e) =>
      curve && isUsed(pane.marks.edges?.[e]) === used ? edgeShapes(pane, e, curve, signs) : [],
    );
  return [
    ...edges(false),
    ...edges(true),
    ...pane.shown.flatMap((v) => nodeShapes(pane, v, text)),
    ...diamonds(pane, signs),
  ];
}
