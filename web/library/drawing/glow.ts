// Highlights, which are drawn apart from the scene so that pointing at something rebuilds nothing.
import type { FigureEdge, Highlight, Point } from "../model/frame.ts";
import { dot } from "./bulk.ts";
import { curvePath, pointOn } from "./curves.ts";
import { grown } from "./geometry.ts";
import type { Pane } from "./pane.ts";
import type { Spot } from "./pictures.ts";
import { type Ink, linePath, ringsPath, type Shape } from "./shapes.ts";

/** The editor's selection is one more tone. */
export type Glow = Omit<Highlight, "tone"> & { tone?: Highlight["tone"] | "chosen" };

export interface Glows {
  /** Goes behind the edges. */
  under: Shape[];
  /** A plus on each good edge and a cross on each bad one, for readers who cannot tell green from red. */
  over: Shape[];
}

const MOST_SIGNS = 60;
const SIGN_AT = 0.27;

/** Where the frame's own highlights put a plus or a cross. */
export function signPlaces({ marks, curves }: Pane): Point[] {
  const signed = (marks.highlights ?? []).filter(
    ({ tone, edges = [] }) => tone && tone !== "focus" && edges.length <= MOST_SIGNS,
  );
  return signed.flatMap(({ edges = [] }) =>
    edges.flatMap((e) => (curves[e] ? pointOn(curves[e], SIGN_AT) : [])),
  );
}

function glowIn(pane: Pane, glow: Glow, key: string, pixel: number, { under, over }: Glows): void {
  const ink: Ink = glow.tone ?? "focus";
  const part = `highlight ${glow.tone === "chosen" ? "selected" : ink}`;
  const opacity = ink === "focus" ? 0.55 : 0.3;
  // In a large graph, a few things must be easy to find.
  const few = !pane.detailed && (glow.nodes?.length ?? 0) + (glow.edges?.length ?? 0) <= MOST_SIGNS;
  const nodes = new Set(glow.nodes?.map((v) => pane.discs[v]));
  for (const name of glow.regions ?? []) {
    const r = pane.forest.find(name);
    const rings = pane.outlines.get(r);
    const paint = { stroke: ink, width: Math.max(6, 4 * pixel), opacity, fill: ink, tint: 0.1 };
    if (rings) under.push({ key: `${key}r${name}`, part, kind: "path", d: ringsPath(rings), ...paint });
    else if (r >= 0) for (const v of pane.forest.members(r)) nodes.add(pane.discs[v]);
  }
  const curves = [...new Set(glow.edges)].map((e) => pane.curves[e]).filter((curve) => curve !== undefined);
  if (curves.length > 0) {
    const d = curves.map(curvePath).join("");
    under.push({
      key: `${key}e`,
      part,
      kind: "path",
      d,
      stroke: ink,
      width: Math.max(14, (few ? 18 : 5) * pixel),
      opacity,
    });
  }
  const discs = [...nodes].filter((disc) => disc !== undefined);
  for (const r of new Set(discs.map((disc) => disc.r))) {
    const d = discs.flatMap((disc) => (disc.r === r ? dot(disc) : [])).join("");
    const width = Math.max(2 * r + 14, (few ? 22 : 10) * pixel);
    under.push({ key: `${key}n${r}`, part, kind: "path", d, stroke: ink, width, opacity });
  }
  if ((ink !== "good" && ink !== "bad") || !pane.detailed || curves.length > MOST_SIGNS) return;
  curves.forEach((curve, i) => {
    const { x, y } = pointOn(curve, SIGN_AT);
    const [a, b] = ink === "good" ? [3.8, 0] : [2.7, 2.7];
    const bar = (dx: number, dy: number) => linePath([-1, 1].map((k) => ({ x: x + k * dx, y: y + k * dy })));
    over.push({ key: `${key}s${i}`, kind: "circle", x, y, r: 7, fill: ink, stroke: "paper", width: 1 });
    over.push({ key: `${key}t${i}`, kind: "path", d: bar(a, b) + bar(-b, a), stroke: "paper", width: 1.8 });
  });
}

/** The frame's own highlights and `extra` ones, which also light whatever stands for their nodes and edges. */
export function glowShapes(
  scene: { panes: Pane[]; spots: Spot[]; pixel: number },
  extra: readonly Glow[] = [],
): Glows {
  const glows: Glows = { under: [], over: [] };
  const [main, derived] = scene.panes;
  for (const pane of scene.panes) {
    for (const [i, glow] of (pane.marks.highlights ?? []).entries())
      glowIn(pane, glow, `${pane.name}h${i}`, scene.pixel, glows);
  }
  extra.forEach((glow, i) => {
    glowIn(main, glow, `x${i}`, scene.pixel, glows);
    const [litNodes, litEdges] = [new Set(glow.nodes), new Set(glow.edges)];
    if (derived) {
      const { nodes, edges } = derived.figure;
      const leadsOn = ({ source, target, ends }: FigureEdge) =>
        !glow.ordered || !ends || glow.nodes?.[glow.nodes.indexOf(source) + 1] === target;
      const linked = {
        ...glow,
        nodes: nodes.flatMap(({ near }, v) => (near?.length === 1 && litNodes.has(near[0]) ? v : [])),
        edges: edges.flatMap((edge, e) => (litEdges.has(edge.origin ?? -1) && leadsOn(edge) ? e : [])),
      };
      glowIn(derived, linked, `y${i}`, scene.pixel, glows);
    }
    scene.spots.forEach(({ box, edge = -1, node = -1 }, k) => {
      if (!litEdges.has(edge) && !litNodes.has(node)) return;
      // Red and green are darker than yellow, and the entry must stay legible.
      const fill = glow.tone ?? "focus";
      const paint = { fill, tint: fill === "focus" ? 0.7 : 0.3 };
      glows.under.push({
        key: `z${i}/${k}`,
        part: "highlight",
        kind: "box",
        box: grown(box, 1),
        r: 2,
        ...paint,
      });
    });
  });
  return glows;
}
