// The text around a graph, the most important first: names, the tags of outlines, weights, then duals.
import type { Point } from "../model/frame.ts";
import { flattened, headingOn, pointOn } from "./curves.ts";
import {
  type Box,
  between,
  boxAt,
  centroid,
  clamp,
  distance,
  heading,
  offset,
  polar,
  side,
  widestGap,
} from "./geometry.ts";
import { LabelPlacer, type Place } from "./labels.ts";
import { FEW_NODES, fitsInNode, type Pane } from "./pane.ts";
import { type Ink, linePath, type Shape, shortened, TEXT, textWidth } from "./shapes.ts";
import { edgePaint, fadeOf, isPlain, isUsed, regionInk } from "./styles.ts";

interface Words {
  text: string;
  fill: Ink;
  part: string;
  size: number;
  bold?: boolean;
  italic?: boolean;
}

const ALONG = [0.5, 0.42, 0.58, 0.33, 0.67, 0.24, 0.76, 0.15, 0.85];
const TURNS = [0, 1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6, 7, -7, 8].map((k) => (k * Math.PI) / 8);

function words(given: string | undefined, fill: Ink, part: string, bold?: boolean): Words[] {
  // A number that is cut short loses its exponent, and so its size.
  const [most, size] = part === "name" ? [24, 13] : [64, TEXT];
  return given ? [{ text: shortened(given, most), fill, part, size, bold, italic: part === "dual" }] : [];
}

const wide = ({ text, size, bold }: Words) => textWidth(text, size) * (bold ? 1.08 : 1);

/** How far the centre of a box must be from a line for the box to clear it, along the line's unit normal. */
const reach = (normal: Point, width: number, height: number) =>
  (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2;

/** Evenly spaced points of an outline, each with the direction that leads out of it. */
function placesAlong(ring: readonly Point[], gap: number): Required<Place>[] {
  const area = ring.reduce((total, a, i) => total + side(ring[0], a, ring[(i + 1) % ring.length]), 0);
  let ahead = 0;
  return ring.flatMap((a, i) => {
    const b = ring[(i + 1) % ring.length];
    const span = distance(a, b);
    const unit = heading(a, b);
    const away = offset({ x: 0, y: 0 }, unit, 0, area > 0 ? -1 : 1);
    const places: Required<Place>[] = [];
    for (; ahead < span; ahead += Math.max(gap, span / 40))
      places.push({ x: a.x + unit.x * ahead, y: a.y + unit.y * ahead, away });
    ahead -= span;
    return places;
  });
}

const isFaded = ({ marks, discs, curves }: Pane, edge: number) =>
  fadeOf(discs.length, curves.length) !== undefined && isPlain(marks.edges?.[edge]);

class Lettering {
  readonly shapes: Shape[] = [];
  readonly #placer: LabelPlacer;
  readonly #middle: Point;
  readonly #lit: Set<number>;
  readonly #directions = new Map<Point, number[]>();
  readonly #pane: Pane;

  constructor(pane: Pane, bounds: Box, signs: readonly Point[]) {
    const { discs, figure, marks } = pane;
    this.#pane = pane;
    this.#placer = new LabelPlacer(bounds);
    this.#middle = centroid(pane.shown.map((v) => discs[v]));
    this.#lit = new Set(marks.highlights?.flatMap(({ edges = [] }) => edges));
    for (const sign of signs) this.#placer.take(boxAt(sign, 11, 11));
    for (const rings of pane.outlines.values())
      for (const ring of rings) this.#placer.cross([...ring, ring[0]], 1);
    for (const v of pane.shown) this.#directions.set(discs[v], []);
    pane.curves.forEach((curve, e) => {
      if (!curve || isFaded(pane, e)) return;
      this.#placer.cross(flattened(curve), isUsed(pane.marks.edges?.[e]) ? 12 : 6);
      const { source, target } = figure.edges[e];
      for (const [disc, end] of [
        [discs[source], curve[0]],
        [discs[target], curve[curve.length - 1]],
      ])
        this.#directions.get(disc)?.push(Math.atan2(end.y - disc.y, end.x - disc.x));
    });
    for (const v of pane.shown) {
      const across = 2 * discs[v].r;
      this.#placer.take(boxAt(discs[v], across, 0.7 * across));
      this.#placer.take(boxAt(discs[v], 0.7 * across, across));
    }
  }

  #write(key: string, { x, y }: Point, each: Words, halo = true): void {
    this.shapes.push({ key: `${this.#pane.name}${key}`, kind: "text", x, y, halo, ...each });
  }

  /** Lines of text, one above the other, where the node's edges leave most room. */
  besideNode(v: number, key: string, lines: Words[]): void {
    if (lines.length === 0) return;
    const disc = this.#pane.discs[v];
    const width = Math.max(...lines.map(wide)) + 2;
    const height = lines.reduce((sum, line) => sum + line.size + 1, 0);
    const angle = widestGap(this.#directions.get(disc) ?? []);
    const clear = disc.r + 5;
    const centre = this.#placer.place(
      width,
      height,
      (this.#pane.shown.length <= FEW_NODES ? 4 : 1) * TURNS.length,
      (i) => {
        const unit = polar(angle + TURNS[i % TURNS.length]);
        const far = clear + 7 * Math.floor(i / TURNS.length);
        const [x, y] = [(far + width / 2) / Math.abs(unit.x), (far + height / 2) / Math.abs(unit.y)];
        return offset(disc, unit, Math.min(x, y, far + reach(unit, width, height)));
      },
    );
    if (!centre) return;
    let top = centre.y - height / 2;
    // Among the dots of a gadget, only a line tells which one a name belongs to.
    if (this.#pane.marks.nodes?.[v]?.named) {
      const end = {
        x: clamp(disc.x, centre.x - width / 2, centre.x + width / 2),
        y: clamp(disc.y, top, top + height),
      };
      const d = linePath([offset(disc, heading(disc, end), disc.r), end]);
      this.shapes.push({ key: `${this.#pane.name}${key}${v}/`, kind: "path", d, stroke: "ink", width: 0.7 });
    }
    for (const line of lines) {
      this.#write(`${key}${v}${line.part}`, { x: centre.x, y: top + (line.size + 1) / 2 }, line);
      top += line.size + 1;
    }
  }

  besideEdge(e: number, row: Words[]): void {
    const curve = this.#pane.curves[e];
    if (!curve || row.length === 0) return;
    const width = row.reduce((sum, each) => sum + wide(each) + 3, -1);
    const height = 12;
    const clear = this.#lit.has(e) ? 8.5 : edgePaint(this.#pane.marks.edges?.[e]).width / 2 + 4;
    // A curved edge has its label on the outside of the bend, and a straight one away from the middle of the graph.
    const [middle, along] = [pointOn(curve, 0.5), headingOn(curve, 0.5)];
    const from =
      curve.length > 2 ? between(curve[0], curve[3], 0.5) : { x: this.#middle.x, y: this.#middle.y + 3 };
    const outwards = along.x * (middle.y - from.y) - along.y * (middle.x - from.x) >= 0 ? 1 : -1;
    const fussy = this.#pane.shown.length <= FEW_NODES;
    const near = this.#placer.place(
      width,
      height,
      fussy ? 2 * ALONG.length + 6 : 10,
      (i) => {
        // The last few places are further off, for a long label between large marks.
        const further = i >= 2 * ALONG.length ? 8 : 0;
        const t = ALONG[(i >> 1) % ALONG.length];
        const away = offset({ x: 0, y: 0 }, headingOn(curve, t), 0, i % 2 === 0 ? outwards : -outwards);
        const place = offset(pointOn(curve, t), away, clear + further + reach(away, width, height));
        return fussy ? { ...place, away } : place;
      },
      2,
    );
    // A small graph can be an exercise, where a weight that is missing is worse than one on its edge or a little off.
    const anywhere = (i: number) => {
      const t = ALONG[(i >> 1) % ALONG.length];
      const away = offset({ x: 0, y: 0 }, headingOn(curve, t), 0, i % 2 === 0 ? outwards : -outwards);
      return offset(pointOn(curve, t), away, 6 * Math.floor(i / (2 * ALONG.length)));
    };
    const centre =
      near ?? (fussy ? this.#placer.place(width, height, 14 * ALONG.length, anywhere, 4) : undefined);
    if (!centre) return;
    // Two labels side by side must not read as one.
    this.#placer.take(boxAt(centre, width + 5 * row.length, height / 2));
    let left = centre.x - width / 2 + 1;
    for (const each of row) {
      this.#write(`l${e}${each.part}`, { x: left + wide(each) / 2, y: centre.y }, each);
      left += wide(each) + 3;
    }
  }

  /** A tag that sits on the outline, so that there is no doubt which of several it names. */
  onOutline(r: number, rings: Point[][], text: string): boolean {
    const region = this.#pane.forest.regions[r];
    const ink = regionInk(region);
    const tag: Words = { text: shortened(text, 64), fill: ink, part: "region-label", size: TEXT };
    const [width, height] = [wide(tag) + 6, 16];
    const gap = this.#pane.shown.length <= FEW_NODES ? 11 : 40;
    const along = rings.flatMap((ring) => placesAlong(ring, gap)).sort((a, b) => a.y - b.y);
    // An outermost one has room outside, where its tag just touches it.
    const outermost = this.#pane.forest.depth[r] === 0 && rings.length === 1;
    const outside = outermost
      ? along.map((at) => offset(at, at.away, reach(at.away, width - height, 0) + 6))
      : [];
    const places = [...outside, ...along.map(({ x, y }) => ({ x, y }))];
    // An outline that hugs one node leaves no room on it, so the tag goes beside it, or past the labels there.
    for (const extra of this.#pane.forest.size(r) === 1 ? [0, 12] : [])
      places.push(...along.map((at) => offset(at, at.away, reach(at.away, width, height) + extra)));
    const centre = this.#placer.place(width, height, places.length, (i) => places[i], 12 / along.length);
    if (!centre) return false;
    const key = `g${region.key}`;
    const paint = { fill: "paper", stroke: ink, width: 1, opacity: 0.75 } as const;
    const box = boxAt(centre, width, height);
    this.shapes.push({
      key: `${this.#pane.name}${key}/box`,
      part: "region-tag",
      kind: "box",
      box,
      r: 8,
      ...paint,
    });
    this.#write(key, centre, tag, false);
    return true;
  }
}

/** Labels stay within `bounds` if they can, and off the `signs` on edges. */
export function labelShapes(pane: Pane, duals: boolean, bounds: Box, signs: readonly Point[]): Shape[] {
  const { figure, marks, forest } = pane;
  const lettering = new Lettering(pane, bounds, signs);
  const dualOf = (r: number) => {
    const { dual } = forest.regions[r];
    return dual === undefined || !duals ? undefined : `z=${dual}`;
  };
  const open = pane.shown.filter((v) => !pane.folds.has(v));
  const numbers = (v: number) => [
    ...words(marks.nodes?.[v]?.value, "ink", "value", true),
    ...words(duals ? marks.nodes?.[v]?.dual : undefined, "dual", "dual"),
    ...words(figure.nodes[v].note, "soft", "note"),
  ];
  const namedOutside = (v: number) =>
    figure.nodes[v].small ? marks.nodes?.[v]?.named : !(pane.roomy && fitsInNode(figure.nodes[v].name));
  for (const v of open.filter(namedOutside))
    lettering.besideNode(v, "a", [...words(figure.nodes[v].name, "ink", "name"), ...numbers(v)]);

  for (const [r, rings] of [...pane.outlines].reverse()) {
    const { name, value } = forest.regions[r];
    const full = [name, [dualOf(r), value].filter(Boolean).join(", ")].filter(Boolean).join(": ");
    if (full && !lettering.onOutline(r, rings, full) && name) lettering.onOutline(r, rings, name);
  }
  for (const used of [true, false]) {
    pane.curves.forEach((curve, e) => {
      const mark = marks.edges?.[e];
      if (!curve || isUsed(mark) !== used || isFaded(pane, e)) return;
      const count =
        (mark?.count ?? 0) > 1 && !(mark?.label && figure.edges[e].ends) ? `×${mark?.count}` : undefined;
      const label = mark?.label ?? figure.edges[e].label;
      // Beside a weight, a bare fraction would read as a mixed number, and a bare x as a product.
      const value = mark?.fraction && mark.value && label ? `(x=${mark.value})` : mark?.value;
      lettering.besideEdge(e, [
        ...words(label, used ? "chosen" : "soft", "weight", used),
        ...words(count, "chosen", "count", true),
        ...words(value, mark?.fraction ? "chosen" : "dual", "value", Boolean(mark?.fraction)),
      ]);
    });
  }
  for (const v of open) if (!namedOutside(v)) lettering.besideNode(v, "a", numbers(v));
  for (const [v, r] of pane.folds) {
    const lines = [...words(forest.regions[r].value, "ink", "value"), ...words(dualOf(r), "blossom", "dual")];
    lettering.besideNode(v, "f", lines);
  }

  return lettering.shapes;
}
