// The pictures that can stand beside a graph: a matrix and a search tree.
import type { Highlight, MatrixPicture, Point, TreePicture } from "../model/frame.ts";
import { type Box, boxAt, middleOf } from "./geometry.ts";
import { type Ink, linePath, ringsPath, type Shape, shortened, TEXT, textWidth } from "./shapes.ts";

/** A place in a picture that stands for something in the graph. */
export interface Spot {
  box: Box;
  highlight: Highlight;
  /** It is lit when this edge or this node is. */
  edge?: number;
  node?: number;
}

export interface Picture {
  title: string;
  width: number;
  height: number;
  draw(corner: Point): { shapes: Shape[]; spots: Spot[] };
}

function text(key: string, { x, y }: Point, given: string, size: number, fill: Ink, halo = false): Shape {
  return { key, kind: "text", x, y, text: given, size, fill, halo };
}

export function matrixPicture({ title, rows, columns, cells }: MatrixPicture): Picture {
  const size = TEXT;
  const widest = cells
    .slice(0, 400)
    .reduce((most, { text = "" }) => Math.max(most, textWidth(text, size)), 26);
  const cell = Math.min(widest + 2, 60, 440 / Math.max(1, rows.length, columns.length));
  const named = cell >= 14;
  const names = rows.map((name) => shortened(name, 8));
  const left = named ? Math.max(0, ...names.map((name) => textWidth(name, size))) + 8 : 0;
  const top = named ? 18 : 0;
  const draw = (corner: Point) => {
    const at = (row: number, column: number) => ({
      x: corner.x + left + column * cell,
      y: corner.y + top + row * cell,
    });
    const square = (row: number, column: number, inset: number) =>
      boxAt(at(row + 0.5, column + 0.5), cell - inset, cell - inset);
    const [height, width] = [rows.length, columns.length];
    const border = ringsPath([[at(0, 0), at(0, width), at(height, width), at(height, 0)]]);
    const shapes: Shape[] = [
      { key: "m", part: "matrix", kind: "path", d: border, stroke: "soft", width: 1.2 },
    ];
    if (named) {
      const d = [
        ...rows.map((_, i) => linePath([at(i, 0), at(i, width)])),
        ...columns.map((_, j) => linePath([at(0, j), at(height, j)])),
      ].join("");
      shapes.push({ key: "mg", kind: "path", d, stroke: "line", width: 0.5, opacity: 0.6 });
      names.forEach((name, i) => {
        const x = corner.x + left - 5 - textWidth(name, size) / 2;
        shapes.push(text(`mr${i}`, { x, y: at(i + 0.5, 0).y }, name, size, "soft"));
      });
      columns.forEach((name, j) => {
        const fitted = shortened(name, Math.max(2, Math.floor(cell / (0.6 * size))));
        shapes.push(text(`mc${j}`, { x: at(0, j + 0.5).x, y: corner.y + 8 }, fitted, size, "soft"));
      });
    }
    const squares = new Map<Ink, Point[][]>();
    for (const { row, column, tone = "soft" } of cells) {
      const { left, top, right, bottom } = square(row, column, named ? 2 : 0);
      const rings = squares.get(tone) ?? [];
      squares.set(tone, rings);
      rings.push([left, right, right, left].map((x, i) => ({ x, y: i < 2 ? top : bottom })));
    }
    for (const [ink, rings] of squares) {
      const rim = ink === "soft" ? {} : { stroke: ink, width: Math.min(1.8, cell / 6) };
      const tint = named ? 0.2 : 0.8;
      shapes.push({
        key: `m-${ink}`,
        part: "cell",
        kind: "path",
        d: ringsPath(rings),
        fill: ink,
        tint,
        ...rim,
      });
    }
    const spots: Spot[] = [];
    cells.forEach(({ row, column, edge, text: given }, i) => {
      const box = square(row, column, 0);
      if (edge !== undefined) spots.push({ box, edge, highlight: { edges: [edge] } });
      if (given && textWidth(given, size) <= cell)
        shapes.push(text(`mt${i}`, middleOf(box), given, size, "ink"));
    });
    return { shapes, spots };
  };
  return { title, width: left + columns.length * cell, height: top + rows.length * cell, draw };
}

const MOST_BOXES = 40;
const STATE_INK = { open: "line", current: "ink", done: "soft", pruned: "bad", best: "good" } as const;

/** Of a large tree, the nodes nearest to the current one, which form a tree again. */
function nearCurrent(nodes: TreePicture["nodes"], children: number[][]): number[] {
  const current = nodes.findLastIndex(({ state }) => state === "current" || state === "best");
  const first = nodes.findIndex(({ state }) => state === "current");
  const kept = new Set(nodes.length > 0 ? [first >= 0 ? first : Math.max(0, current)] : []);
  for (const i of kept) {
    for (const next of [nodes[i].parent, ...children[i]])
      if (next !== undefined && next >= 0 && kept.size < MOST_BOXES) kept.add(next);
  }
  return [...kept].sort((a, b) => a - b);
}

export function treePicture({ title, nodes }: TreePicture): Picture {
  const children = nodes.map((): number[] => []);
  for (const [i, { parent }] of nodes.entries()) children[parent ?? -1]?.push(i);
  const order = nearCurrent(nodes, children);
  const kept = new Set(order);
  const below = (i: number) => children[i].filter((child) => kept.has(child));
  const caption = (i: number) =>
    shortened(nodes[i].text, 64) + (below(i).length < children[i].length ? " …" : "");
  const branch = (i: number) => shortened(nodes[i].branch ?? "", 16);
  const boxWidth = (i: number) => Math.max(30, textWidth(caption(i), 12) + 14);

  const span = new Map<number, number>();
  const spanBelow = (i: number) => below(i).reduce((sum, child) => sum + (span.get(child) ?? 0), 0);
  for (const i of [...order].reverse())
    span.set(i, Math.max(spanBelow(i), Math.max(boxWidth(i), textWidth(branch(i), TEXT)) + 10));
  const places = new Map<number, Point>();
  for (const i of order) {
    const place = places.get(i) ?? { x: (span.get(i) ?? 0) / 2, y: 14 };
    places.set(i, place);
    let left = place.x - spanBelow(i) / 2;
    for (const child of below(i)) {
      places.set(child, { x: left + (span.get(child) ?? 0) / 2, y: place.y + 66 });
      left += span.get(child) ?? 0;
    }
  }

  const draw = (corner: Point) => {
    const at = (i: number, down = 0) => ({
      x: corner.x + (places.get(i)?.x ?? 0),
      y: corner.y + (places.get(i)?.y ?? 0) + down,
    });
    const shapes: Shape[] = [];
    const spots: Spot[] = [];
    for (const i of order) {
      const { parent = -1, state = "done", highlight } = nodes[i];
      const box = boxAt(at(i), boxWidth(i), 24);
      if (kept.has(parent)) {
        const d =
          linePath([at(parent, 12), at(parent, 22), at(i, -44), at(i, -36)]) +
          linePath([at(i, branch(i) ? -20 : -36), at(i, -12)]);
        shapes.push({ key: `tl${i}`, kind: "path", d, stroke: "line", width: 1.3 });
        if (branch(i)) shapes.push(text(`tb${i}`, at(i, -28), branch(i), TEXT, "soft", true));
      }
      const paint = {
        stroke: STATE_INK[state],
        width: state === "current" || state === "best" ? 2.4 : 1.2,
        dash: state === "open" ? ([3, 4] as const) : undefined,
        fill: state === "current" ? "focus" : state === "best" ? "outer" : "paper",
        tint: state === "current" ? 0.3 : undefined,
      } as const;
      shapes.push({
        key: `t${i}`,
        part: `branch ${state}`,
        kind: "box",
        box,
        r: state === "best" ? 12 : 4,
        ...paint,
      });
      shapes.push(text(`tt${i}`, at(i), caption(i), 12, "ink"));
      if (state === "pruned") shapes.push(text(`tx${i}`, at(i, 20), "×", 14, "bad"));
      if (highlight) spots.push({ box, highlight });
    }
    return { shapes, spots };
  };
  const height = Math.max(0, ...Array.from(places.values(), ({ y }) => y)) + 28;
  const part = order.length < nodes.length ? ` (${order.length} of ${nodes.length} nodes)` : "";
  return { title: title + part, width: span.get(order[0]) ?? 0, height, draw };
}
