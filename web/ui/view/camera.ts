// Which part of the document is in sight. Zooming first moves nodes apart and only then enlarges them, so that a
// drawing keeps readable text on a phone and at any scale of coordinates.
import type { Stage } from "../../library/drawing/arrange.ts";
import { type Box, clamp, heightOf, middleOf, widthOf } from "../../library/drawing/geometry.ts";
import { EDGE_LENGTH } from "../../library/drawing/settle.ts";
import type { Point } from "../../library/model/frame.ts";

/** Nodes this many pixels apart have just enough room at their normal size. */
export const SNUG = 62;
/** A few nodes come this close before they and their text shrink. */
const TIGHT = 42;

/** The whole of a stage, the user's graph, or what stands beside it. */
export type Part = "box" | "own" | "rest";

export class Camera {
  /** Pixels for each unit of the document. */
  zoom = 1;
  /** Where the document's origin is in the element. */
  origin: Point = { x: 0, y: 0 };
  /** The usual distance between nodes, in the document's units. */
  spacing = EDGE_LENGTH;
  /** Whether the graph has so few nodes that they may crowd. */
  few = false;
  /** Whether to draw as large as there is room for, as for a projector. */
  large = false;
  /** Whether what stands beside the graph goes below it. */
  below = false;
  /** Whether the reader has moved it since it was fitted. */
  touched = false;
  #fitted = 1;

  /** Pixels for each unit of the scene. */
  scale(zoom = this.zoom): number {
    const apart = this.spacing * zoom;
    const least = this.few ? TIGHT : SNUG;
    return apart < least ? apart / least : clamp(apart / (this.large ? 85 : 120), 1, this.large ? 2.6 : 1.7);
  }

  spread(zoom = this.zoom): number {
    return zoom / this.scale(zoom);
  }

  toLocal({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.zoom, y: this.origin.y + y * this.zoom };
  }

  toDocument({ x, y }: Point): Point {
    return { x: (x - this.origin.x) / this.zoom, y: (y - this.origin.y) / this.zoom };
  }

  panBy(x: number, y: number): void {
    this.origin = { x: this.origin.x + x, y: this.origin.y + y };
    this.touched = true;
  }

  zoomBy(factor: number, around: Point): void {
    const fixed = this.toDocument(around);
    const least = Math.min(this.#fitted / 4, 10 / this.spacing);
    this.zoom = clamp(this.zoom * factor, least, 1000 / this.spacing);
    this.origin = { x: around.x - fixed.x * this.zoom, y: around.y - fixed.y * this.zoom };
    this.touched = true;
  }

  /** Shows a part of the stage within `room`, in whichever arrangement comes out larger. */
  fit(stage: Stage, room: Box, part: Part): void {
    const most = (this.large ? 260 : clamp(1.5 * this.spacing, 110, 160)) / this.spacing;
    const [beside, below] = [false, true].map((stacked) => {
      let [low, high] = [most / 1e9, most];
      for (let i = 0; i < 18; i++) {
        const zoom = Math.sqrt(low * high);
        const box = stage.arrange(this.spread(zoom), stacked)[part];
        const scale = this.scale(zoom);
        if (widthOf(box) * scale <= widthOf(room) && heightOf(box) * scale <= heightOf(room)) low = zoom;
        else high = zoom;
      }
      return low;
    });
    this.below = below > beside;
    this.zoom = Math.max(beside, below);
    this.#fitted = this.zoom;
    const [from, to] = [middleOf(stage.arrange(this.spread(), this.below)[part]), middleOf(room)];
    this.origin = { x: to.x - from.x * this.scale(), y: to.y - from.y * this.scale() };
    this.touched = false;
  }
}
