// Where everything in one graph goes: its nodes, folded sets, edges and outlines.
import type { Figure, Marks, Point } from "../model/frame.ts";
import { forestOf, isFolded, type RegionForest } from "../model/regions.ts";
import { type Curve, type Disc, routeEdges } from "./curves.ts";
import { type Box, boxAround, centroid, convexHull, distance, hullDistance, inBox } from "./geometry.ts";
import { cellFor, type Outline, outlineOf, paddedHull, padding } from "./outline.ts";
import { TEXT, textWidth } from "./shapes.ts";

/** With more than this in sight, a graph is drawn in bulk: plain lines and dots, and no text. */
export const DETAILED = { nodes: 400, edges: 1500 };
/** Up to this many nodes, a drawing is worth the time for deep nesting and for fussing over labels. */
export const FEW_NODES = 80;
/** How deep outlines nest among this many nodes. Those further in show when they are pointed at. */
export const mostLevels = (nodes: number) => (nodes <= FEW_NODES ? 10 : 4);
const MOST_OUTLINES = 200;
/** The members of all the outlines that may be traced around other nodes. */
const TRACING_BUDGET = 1200;

export interface PaneOptions {
  /** The keys of the regions that the reader has folded, or opened if the frame folds them. */
  folded?: ReadonlySet<string>;
  /** The part of the scene that is in sight. A large graph is drawn in detail if little of it is. */
  window?: Box;
  /** Whether nodes come out so small that a crowd of them is better drawn in bulk. */
  tiny?: boolean;
}

export interface Pane {
  /** Starts the keys of its shapes. */
  name: string;
  figure: Figure;
  marks: Marks;
  forest: RegionForest;
  detailed: boolean;
  /** Whether names go inside the nodes. */
  roomy: boolean;
  /** By node. The members of a folded region share one disc. */
  discs: Disc[];
  /** The nodes to draw: of a folded region only one, which `folds` maps to it. */
  shown: number[];
  folds: Map<number, number>;
  /** By edge; none for an edge that is folded away or out of sight. */
  curves: (Curve | undefined)[];
  /** By region, outermost first. */
  outlines: Map<number, Point[][]>;
  /** Regions too large or too many to outline. Their members are tinted. */
  tinted: number[];
}

export const fitsInNode = (name: string) => name.length <= 4 && textWidth(name, TEXT) <= 27;

export function isRoomy({ nodes }: Figure): boolean {
  const named = nodes.slice(0, DETAILED.nodes).filter((node) => !node.small);
  return named.filter((node) => fitsInNode(node.name)).length >= 0.7 * named.length;
}

/** Moves the members of each folded region onto one disc. Returns the node that stands for each, and the open regions. */
function fold(pane: Pane, folded?: ReadonlySet<string>): { stand: Int32Array; open: number[] } {
  const { forest, discs, folds } = pane;
  const stand = Int32Array.from(discs.keys());
  const closed = new Uint8Array(forest.regions.length);
  const taken = new Uint8Array(discs.length);
  const open: number[] = [];
  for (const r of forest.order) {
    const within = closed[forest.parent(r)] === 1;
    closed[r] = within || isFolded(forest.regions[r], folded) ? 1 : 0;
    if (!closed[r]) open.push(r);
    if (!closed[r] || within) continue;
    const members = forest.members(r).filter((v) => taken[v] === 0);
    if (members.length === 0) continue;
    for (const v of members) [stand[v], taken[v]] = [members[0], 1];
    const middle = centroid(members.map((v) => discs[v]));
    const crowded =
      discs.length <= DETAILED.nodes &&
      discs.some((p, v) => stand[v] !== members[0] && distance(p, middle) < 44);
    const { x, y } = crowded ? discs[members[0]] : middle;
    const disc = { x, y, r: 18 };
    for (const v of members) discs[v] = disc;
    folds.set(members[0], r);
  }
  return { stand, open };
}

function traceOutlines(
  pane: Pane,
  stand: Int32Array,
  open: number[],
  ends: (readonly [number, number])[],
): void {
  const { forest, discs, detailed } = pane;
  const radius = pane.roomy || pane.folds.size > 0 ? 14 : 10;
  const isShown = new Set(pane.shown);
  const members = new Map<number, number[]>();
  let budget = detailed ? TRACING_BUDGET : 0;
  let hulls = Math.min(MOST_OUTLINES, 1e6 / discs.length);
  const shallow = open.filter((r) => forest.depth[r] < (detailed ? mostLevels(pane.shown.length) : 1));
  for (const r of shallow.sort((a, b) => forest.depth[a] - forest.depth[b])) {
    if (forest.depth[r] > 0 && !members.has(forest.parent(r))) continue;
    const inside = [...new Set(forest.members(r).map((v) => stand[v]))].filter((v) => discs[v]);
    if (detailed && !inside.some((v) => isShown.has(v))) continue;
    if (inside.length > 0 && inside.length <= Math.min(budget, DETAILED.nodes)) {
      budget -= inside.length;
      members.set(r, inside);
    } else if (forest.depth[r] === 0 && inside.length > 0) {
      const hull = inside.length <= 50 && hulls-- > 0 ? convexHull(inside.map((v) => discs[v])) : undefined;
      const pad = padding(radius, 1, 1);
      const box = boxAround(hull ?? [], pad + radius);
      const intrudes = (p: Point, v: number) =>
        inBox(box, p) && !inside.includes(stand[v]) && hullDistance(p.x, p.y, hull ?? []) < pad + radius;
      if (hull && !discs.some(intrudes)) pane.outlines.set(r, [paddedHull(hull, pad)]);
      else pane.tinted.push(r);
    }
  }

  const outermostFirst = [...members.keys()];
  const innermostFirst = [...outermostFirst].reverse();
  const height = new Map<number, number>();
  for (const r of innermostFirst) {
    height.set(r, height.get(r) ?? 1);
    height.set(forest.parent(r), Math.max(height.get(forest.parent(r)) ?? 1, (height.get(r) ?? 1) + 1));
  }
  const trees = new Map<number, { levels: number; cell: number }>();
  for (const [r, inside] of members)
    trees.set(
      r,
      trees.get(forest.parent(r)) ?? {
        levels: height.get(r) ?? 1,
        cell: cellFor(inside.map((v) => discs[v])),
      },
    );

  const traced = new Map<number, Outline>();
  for (const r of innermostFirst) {
    const inside = members.get(r) ?? [];
    const place = new Map(inside.map((v, i) => [v, i]));
    const childOf = new Map<number, number>();
    const children = forest.children[r].flatMap((c) => {
      const outline = traced.get(c);
      for (const v of members.get(c) ?? []) childOf.set(v, c);
      return outline ? [{ outline, members: (members.get(c) ?? []).map((v) => place.get(v) ?? 0) }] : [];
    });
    const links = ends
      .filter(
        ([u, v]) => u !== v && place.has(u) && place.has(v) && (childOf.get(u) ?? -1) !== childOf.get(v),
      )
      .map(([u, v]) => [place.get(u) ?? 0, place.get(v) ?? 0] as const);
    const others = discs.filter((_, v) => stand[v] === v && !place.has(v));
    const nesting = { radius, height: height.get(r) ?? 1, levels: 1, cell: 3, ...trees.get(r) };
    traced.set(r, outlineOf({ members: inside.map((v) => discs[v]), others, links, children, ...nesting }));
  }
  for (const r of outermostFirst) pane.outlines.set(r, traced.get(r)?.rings ?? []);
}

function crossesBox(box: Box, a: Point, b: Point): boolean {
  return (
    Math.max(a.x, b.x) >= box.left &&
    Math.min(a.x, b.x) <= box.right &&
    Math.max(a.y, b.y) >= box.top &&
    Math.min(a.y, b.y) <= box.bottom
  );
}

export function makePane(
  name: string,
  figure: Figure,
  marks: Marks,
  places: readonly Point[],
  { folded, window, tiny }: PaneOptions,
): Pane {
  const roomy = isRoomy(figure);
  const discs = places.map(({ x, y }, v) => ({
    x,
    y,
    r: figure.nodes[v].small ? 6 : (roomy ? 14 : 10) + (figure.nodes[v].terminal ? 3 : 0),
  }));
  const pane: Pane = {
    ...{ name, figure, marks, roomy, discs, forest: forestOf(marks.regions), detailed: true },
    ...{ shown: [], folds: new Map(), curves: [], outlines: new Map(), tinted: [] },
  };
  const { stand, open } = fold(pane, folded);
  pane.shown = Array.from(stand).filter((v, i) => v === i);
  let ends = figure.edges.map(({ source, target }) =>
    stand[source] === stand[target] && pane.folds.has(stand[source])
      ? undefined
      : ([stand[source], stand[target]] as const),
  );
  const few = (nodes: number[], edges: typeof ends) =>
    nodes.length <= DETAILED.nodes / (tiny ? 3 : 1) && edges.filter(Boolean).length <= DETAILED.edges;
  pane.detailed = few(pane.shown, ends);
  if (!pane.detailed && window) {
    const nodes = pane.shown.filter((v) => inBox(window, discs[v]));
    const inSight = (both: (typeof ends)[number]) =>
      both && crossesBox(window, discs[both[0]], discs[both[1]]) ? both : undefined;
    const edges = nodes.length <= DETAILED.nodes ? ends.map(inSight) : ends;
    if (few(nodes, edges)) [pane.detailed, pane.shown, ends] = [true, nodes, edges];
  }
  if (pane.detailed) {
    // In a crowd, edges that swerve around nodes confuse more than they help.
    pane.curves = routeEdges(ends, discs, ends.length <= 120 ? pane.shown.map((v) => discs[v]) : []);
  } else {
    pane.curves = ends.map((both) => both && [discs[both[0]], discs[both[1]]]);
  }
  traceOutlines(pane, stand, open, pane.detailed ? ends.filter((both) => both !== undefined) : []);
  return pane;
}
