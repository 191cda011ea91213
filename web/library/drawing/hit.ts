// What lies under a point of the scene.
import type { Highlight, Point } from "../model/frame.ts";
import { flattened, pointOn } from "./curves.ts";
import { centroid, distance, grown, inBox, inRings, lineDistance, middleOf } from "./geometry.ts";
import type { Pane } from "./pane.ts";
import type { Scene } from "./scene.ts";
import { textWidth } from "./shapes.ts";

export type Hit = { kind: "node" | "edge"; index: number } | { kind: "region"; key: string };

export function sameHit(a?: Hit, b?: Hit): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

export function highlightOf(hit: Hit): Highlight {
  if (hit.kind === "region") return { regions: [hit.key] };
  return hit.kind === "node" ? { nodes: [hit.index] } : { edges: [hit.index] };
}

/** The edge whose label, or the region whose tag, is at this point. */
function labelAt(scene: Scene, pane: Pane, point: Point): Hit | undefined {
  for (const shape of scene.front) {
    if (shape.kind !== "text" || Math.abs(shape.y - point.y) > 8 || !shape.key.startsWith(pane.name))
      continue;
    if (Math.abs(shape.x - point.x) > textWidth(shape.text, shape.size) / 2 + 2) continue;
    const key = shape.key.slice(pane.name.length);
    if (key[0] === "l") return { kind: "edge", index: Number.parseInt(key.slice(1), 10) };
    if (key[0] === "g") return { kind: "region", key: key.slice(1) };
  }
  return undefined;
}

/** A node or a label right under the point, else the nearest node or edge within `tolerance`, else the smallest outline. */
export function hitIn(scene: Scene, pane: Pane, point: Point, tolerance: number): Hit | undefined {
  let best: Hit | undefined;
  let least = tolerance;
  for (const v of pane.shown) {
    const gap = distance(pane.discs[v], point) - pane.discs[v].r;
    if (gap > least) continue;
    const folded = pane.forest.regions[pane.folds.get(v) ?? -1];
    [best, least] = [folded ? { kind: "region", key: folded.key } : { kind: "node", index: v }, gap];
  }
  if (best && least <= tolerance / 2) return best;
  const label = labelAt(scene, pane, point);
  if (label) return label;
  pane.curves.forEach((curve, index) => {
    const gap = curve ? lineDistance(flattened(curve), point) : Number.POSITIVE_INFINITY;
    if (gap < least) [best, least] = [{ kind: "edge", index }, gap];
  });
  if (best) return best;
  const around = [...pane.outlines].findLast(([, rings]) => inRings(rings, point));
  return around && { kind: "region", key: pane.forest.regions[around[0]].key };
}

/** What the derived graph or a picture has at this point, in terms of the user's graph. */
export function linkAt(scene: Scene, point: Point, tolerance: number): Highlight | undefined {
  const within = (margin: number) => scene.spots.find(({ box }) => inBox(grown(box, margin), point));
  const spot = within(0) ?? within(tolerance);
  const derived = scene.panes[1];
  const hit = !spot && derived ? hitIn(scene, derived, point, tolerance) : undefined;
  if (!hit) return spot?.highlight;
  const { figure, forest } = derived;
  // What lies wholly at one of the user's nodes, as its gadget does, stands for that node.
  const owner = (some: number[]) => {
    const nodes = [...new Set(some.flatMap((v) => figure.nodes[v].near ?? []))];
    return nodes.length === 1 ? { nodes } : undefined;
  };
  if (hit.kind === "region") return { ...highlightOf(hit), ...owner(forest.members(forest.find(hit.key))) };
  if (hit.kind === "node") return { nodes: figure.nodes[hit.index].near };
  const { origin, source, target } = figure.edges[hit.index];
  return origin === undefined ? owner([source, target]) : { edges: [origin] };
}

/** The middle of a node, an edge or a region. */
export function anchorIn(scene: Scene, hit: Hit): Point {
  const { discs, curves, figure, forest } = scene.panes[0];
  if (hit.kind === "node") return discs[hit.index] ?? middleOf(scene.box);
  if (hit.kind === "region") {
    const r = forest.find(hit.key);
    return r < 0 ? middleOf(scene.box) : centroid(forest.members(r).map((v) => discs[v]));
  }
  const [curve, edge] = [curves[hit.index], figure.edges[hit.index]];
  if (curve) return pointOn(curve, 0.5);
  return edge ? centroid([discs[edge.source], discs[edge.target]]) : middleOf(scene.box);
}
