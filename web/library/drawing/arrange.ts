// How a graph and what stands beside it share the scene. It is cheap, so that a view can try many scales.
import type { Figure, Frame, Marks, Point } from "../model/frame.ts";
import { forestOf } from "../model/regions.ts";
import { type Box, boxAround, corners, grown, heightOf, middleOf, widthOf } from "./geometry.ts";
import { padding } from "./outline.ts";
import { DETAILED, isRoomy, mostLevels } from "./pane.ts";
import { matrixPicture, type Picture, treePicture } from "./pictures.ts";
import { placeDerived } from "./settle.ts";
import { shortened, textWidth } from "./shapes.ts";
import { tableauPicture } from "./tableau.ts";

const TITLE = 26;
const GAP = 20;
const FAR = 600;

/** The room that outlines, loops and labels need around the nodes of a graph. */
function marginOf(figure: Figure, marks: Marks): Point {
  const forest = forestOf(marks.regions);
  const levels = Math.min(
    mostLevels(figure.nodes.length),
    forest.roots.reduce((most, r) => Math.max(most, forest.height[r]), 1),
  );
  const loops = figure.edges.some(({ source, target }) => source === target) ? 70 : 0;
  // A table's two columns are tall, and have their labels beside them.
  const y = Math.max(padding(14, levels, levels) + 18, figure.nodes[0]?.side ? 0 : 48, loops);
  const names = isRoomy(figure) ? [] : figure.nodes.slice(0, DETAILED.nodes);
  const widest = Math.max(0, ...names.map(({ name }) => textWidth(shortened(name), 13)));
  return { x: Math.max(y + 8, widest + 20), y };
}

export interface Arrangement {
  box: Box;
  /** The part that the user's graph takes. */
  own: Box;
  /** The part that the rest takes. */
  rest: Box;
  /** For the derived graph, if any, and then each picture: its box below the title. */
  slots: Box[];
  titles: { text: string; at: Point }[];
}

export class Stage {
  readonly pictures: Picture[] = [];
  /** The derived graph's nodes, in the document's units. */
  readonly derived?: Point[];
  margin: Point;
  /** Whether the rest stands far from the user's graph, for a view that shows one at a time. */
  apart = false;
  readonly #extent: Box;
  readonly #derived?: { title: string; extent: Box; margin: Point };

  /** `resting` is where the nodes are when none is being dragged. A derived graph takes its shape from that. */
  constructor(figure: Figure, frame: Frame, positions: readonly Point[], resting = positions) {
    this.#extent = boxAround(positions);
    this.margin = marginOf(figure, frame);
    if (frame.derived) {
      const { title, figure: derived } = frame.derived;
      this.derived = placeDerived(derived, resting);
      this.#derived = { title, extent: boxAround(this.derived), margin: marginOf(derived, {}) };
    }
    const { matrix } = frame;
    if (matrix)
      this.pictures.push(matrix.margins ? tableauPicture(matrix, matrix.margins) : matrixPicture(matrix));
    if (frame.tree) this.pictures.push(treePicture(frame.tree));
  }

  /** The user's graph stays where its coordinates, times `spread`, put it. The rest goes to its right or below it. */
  arrange(spread: number, below: boolean): Arrangement {
    const spreadOut = (extent: Box, { x, y }: Point) =>
      grown(boxAround(corners(extent).map((p) => ({ x: p.x * spread, y: p.y * spread }))), x, y);
    const items: { title: string; width: number; height: number }[] = [...this.pictures];
    if (this.#derived) {
      const box = spreadOut(this.#derived.extent, this.#derived.margin);
      items.unshift({ title: this.#derived.title, width: widthOf(box), height: heightOf(box) });
    }
    const own = spreadOut(this.#extent, this.margin);
    let box = own;
    const rest: Point[] = [];
    const middle = middleOf(box);
    const titles: Arrangement["titles"] = [];
    const slots = items.map(({ title, width, height }) => {
      const text = shortened(title, 60);
      const room = Math.max(width, textWidth(text, 12)) + (this.apart ? 0 : GAP);
      const far = this.apart && rest.length === 0 ? FAR : 0;
      const x = below ? middle.x : box.right + far + GAP + room / 2;
      const top = below ? box.bottom + far + TITLE : middle.y - height / 2;
      titles.push({ text, at: { x, y: top - TITLE / 2 } });
      const reach = [
        { x: x - room / 2, y: top - TITLE },
        { x: x + room / 2, y: top + height + GAP / 2 },
      ];
      rest.push(...reach);
      box = boxAround([...corners(box), ...reach]);
      return { left: x - width / 2, top, right: x + width / 2, bottom: top + height };
    });
    return { box, own, rest: boxAround(rest), slots, titles };
  }
}
