// A large graph with less detail: everything that looks alike becomes one path, and there is no text.
import type { Point } from "../model/frame.ts";
import { clamp } from "./geometry.ts";
import type { Pane } from "./pane.ts";
import type { Paint, Shape } from "./shapes.ts";
import { edgePaint, edgePart, fadeOf, isUsed, regionInk } from "./styles.ts";

/** Paths are cut into pieces of this many items: browsers fill a long path that crosses itself very slowly. */
export const PIECE = 100;
/** Beyond this, unmarked edges only blacken the picture, and an even sample of them is drawn. */
export const MOST_PLAIN_EDGES = 20_000;

/** Whole numbers are much quicker to write and to read, and fine enough here. */
const coarse = ({ x, y }: Point) => `${Math.round(x)} ${Math.round(y)}`;

/** A line of no length, which a round cap makes a dot. */
export function dot(point: Point): string {
  const at = coarse(point);
  return `M${at}L${at}`;
}

class Batches {
  readonly #batches = new Map<string, { paint: Paint; items: string[] }>();

  add(part: string, paint: () => Paint, item: string): void {
    const batch = this.#batches.get(part);
    if (batch) batch.items.push(item);
    else this.#batches.set(part, { paint: paint(), items: [item] });
  }

  shapes(name: string): Shape[] {
    return [...this.#batches].flatMap(([part, { paint, items }]) =>
      Array.from({ length: Math.ceil(items.length / PIECE) }, (_, i): Shape => {
        const d = items.slice(i * PIECE, (i + 1) * PIECE).join("");
        return { key: `${name}${part}${i}`, part, kind: "path", d, ...paint };
      }),
    );
  }
}

/** The pane with some nodes elsewhere. Its outlines stay as they were. */
export function dragPane(pane: Pane, dragged: ReadonlySet<number>, placeOf: (node: number) => Point): Pane {
  const [discs, curves] = [pane.discs.slice(), pane.curves.slice()];
  for (const v of dragged) if (discs[v]) discs[v] = { ...discs[v], ...placeOf(v) };
  pane.figure.edges.forEach(({ source, target }, e) => {
    if (curves[e] && (dragged.has(source) || dragged.has(target))) curves[e] = [discs[source], discs[target]];
  });
  return { ...pane, discs, curves };
}

/** A tint behind the members of the regions that have no outline. */
export function tintShapes({ name, tinted, forest, discs }: Pane, pixel: number): Shape[] {
  const batches = new Batches();
  for (const r of tinted) {
    const region = forest.regions[r];
    const paint = () => ({ stroke: regionInk(region), width: Math.max(44, 7 * pixel), opacity: 0.2 });
    for (const v of forest.members(r))
      if (discs[v]) batches.add(`region ${region.kind ?? "blossom"}`, paint, dot(discs[v]));
  }
  return batches.shapes(name);
}

/**
 * `pixel` is the size of a screen pixel in the scene: no line gets too thin to see. It draws all but the `dragged`
 * nodes and their edges, or with `only` just those.
 */
export function bulkShapes(pane: Pane, pixel: number, dragged?: ReadonlySet<number>, only = false): Shape[] {
  const { name, figure, curves, marks, shown, discs, folds } = pane;
  const moves = (v: number) => dragged?.has(v) === true;
  const [plain, used, nodes] = [new Batches(), new Batches(), new Batches()];
  const stride = Math.ceil(curves.length / clamp(6 * discs.length, 3000, MOST_PLAIN_EDGES));
  const opacity = fadeOf(discs.length, curves.length);
  curves.forEach((curve, e) => {
    if ((moves(figure.edges[e].source) || moves(figure.edges[e].target)) !== only) return;
    const mark = marks.edges?.[e];
    const strong = isUsed(mark) || Boolean(mark?.fraction) || mark?.role === "tree" || mark?.role === "cut";
    if (!curve || (!strong && e % stride !== 0)) return;
    const paint = (): Paint => {
      const { stroke, width } = edgePaint(mark);
      if (mark?.fraction && !isUsed(mark))
        return { stroke, width: 1.8 * pixel, dash: [4 * pixel, 3 * pixel] };
      if (strong)
        return { stroke: mark?.role === "cut" ? "bad" : stroke, width: Math.max(width, 1.8 * pixel) };
      // Browsers draw lines of at most one pixel far faster than wider ones.
      return { stroke, width: (mark?.role === "tight" ? 0.9 : 0.55) * pixel, opacity };
    };
    const part = edgePart(mark) + (mark?.fraction ? " fraction" : "");
    (strong ? used : plain).add(
      part,
      () => ({ ...paint(), cap: "butt" }),
      `M${coarse(curve[0])}L${coarse(curve[1])}`,
    );
  });
  for (const v of shown) {
    if (moves(v) !== only) continue;
    const { role, heat } = marks.nodes?.[v] ?? {};
    const kind = folds.has(v)
      ? "folded"
      : heat === undefined
        ? (role ?? "plain")
        : `heat-${Math.round(4 * heat)}`;
    const paint = (): Paint => {
      const width = Math.max(kind === "plain" ? 13 : 22, (kind === "plain" ? 2.5 : 4.5) * pixel);
      if (kind === "folded") return { stroke: "blossom", width };
      if (heat !== undefined) return { stroke: "heat", width, opacity: 0.2 + 0.2 * Math.round(4 * heat) };
      return {
        stroke: role === "outer" ? "good" : role === "inner" ? "heat" : role === "muted" ? "line" : "ink",
        width,
      };
    };
    // Inner nodes are square here too. So are dots too small for it to show, since round ones are slow to paint.
    const cap =
      role === "inner" || role === "barrier" || (kind === "plain" && pixel > 4) ? "square" : undefined;
    nodes.add(`node ${kind}`, () => ({ ...paint(), cap }), dot(discs[v]));
  }
  return [plain, used, nodes].flatMap((batches) => batches.shapes(name));
}
