// Keeps an SVG element showing a frame through a camera, and does no more work than a change needs.
import { Stage } from "../../library/drawing/arrange.ts";
import { type Box, boxAround, distance, grown, heightOf, widthOf } from "../../library/drawing/geometry.ts";
import { type Glow, glowShapes } from "../../library/drawing/glow.ts";
import { positionsOf } from "../../library/drawing/layout.ts";
import { buildScene, type Scene } from "../../library/drawing/scene.ts";
import { spacingOf } from "../../library/drawing/settle.ts";
import { linePath, type Shape } from "../../library/drawing/shapes.ts";
import type { Figure, Frame, Point } from "../../library/model/frame.ts";
import { Camera, type Part, SNUG } from "./camera.ts";
import { drawShapes } from "./surface.ts";

/** A rubber band or a marquee, in the document's coordinates. */
export type Overlay = { line: readonly [Point, Point] } | { box: readonly [Point, Point] };

export interface Content {
  figure: Figure;
  frame: Frame;
  moved?: ReadonlyMap<number, Point>;
  folded?: ReadonlySet<string>;
  duals: boolean;
}

/** Up to this many nodes and edges, the scene is rebuilt on every step of a zoom. */
const LIGHT = 300;
/** Up to this many nodes, a fit does all it can to keep text at its full size. */
const FEW = 40;

/** The room that a view's buttons take. */
export const BUTTONS = { x: 145, y: 36 };

export class Projector {
  /** Leads from one scene to the next. `draw` gives false once a newer scene has taken over. A player supplies it. */
  static motion?: (from: Scene, to: Scene, draw: (scene: Scene) => boolean) => void;
  readonly camera = new Camera();
  /** The element's own box, in pixels. */
  room: Box = { left: 0, top: 0, right: 0, bottom: 0 };
  content: Content = { figure: { nodes: [], edges: [] }, frame: {}, duals: true };
  /** The width and height of the buttons in the bottom right corner, which a fit keeps clear of. */
  buttons: Point = { x: 0, y: 0 };
  /** What is in sight. Where the whole stage would be too small to read, it is one side or the other. */
  part: Part = "box";
  #stage?: Stage;
  #scene?: Scene;
  /** An earlier scene that differs from the next only in where the dragged nodes are. */
  #dragScene?: Scene;
  #painted?: Scene;
  /** The camera for which the lower layer was last drawn. */
  #pinned = { x: 0, y: 0, scale: 1 };
  #glows = "";
  #spread = 1;
  /** The widest margin that a frame of this figure has needed, so that the camera does not go to and fro. */
  #margin: Point = { x: 0, y: 0 };
  #fittedTo = "";
  #upright = false;

  get light(): boolean {
    return this.content.figure.nodes.length + this.content.figure.edges.length <= LIGHT;
  }

  get hasRoom(): boolean {
    return widthOf(this.room) > 0 && heightOf(this.room) > 0;
  }

  show(content: Content): void {
    if (content.figure !== this.content.figure) this.#margin = { x: 0, y: 0 };
    const [was, { moved }] = [this.content, content];
    const sameDrag =
      (["figure", "frame", "folded", "duals"] as const).every((key) => was[key] === content[key]) &&
      was.moved?.size === moved?.size &&
      [...(moved?.keys() ?? [])].every((v) => was.moved?.has(v));
    this.#dragScene = sameDrag ? (this.#scene ?? this.#dragScene) : undefined;
    this.content = content;
    this.#stage = undefined;
    this.#scene = undefined;
  }

  positions(): readonly Point[] {
    const { figure, moved } = this.content;
    const resting = positionsOf(figure, this.#upright);
    return moved?.size ? resting.map((point, v) => moved.get(v) ?? point) : resting;
  }

  #staged(): Stage {
    if (!this.#stage) {
      const { figure, frame } = this.content;
      this.#stage = new Stage(figure, frame, this.positions(), positionsOf(figure, this.#upright));
      const { x, y } = this.#stage.margin;
      this.#margin = { x: Math.max(x, this.#margin.x), y: Math.max(y, this.#margin.y) };
      this.#stage.margin = this.#margin;
      this.#stage.apart = this.part !== "box";
    }
    return this.#stage;
  }

  #need(): string {
    return JSON.stringify([this.#staged().arrange(1, false).box, this.room, this.camera.large]);
  }

  /** Whether the stage or the room has changed since the last fit. */
  get outgrown(): boolean {
    return this.#need() !== this.#fittedTo;
  }

  fit(): void {
    const { frame, moved } = this.content;
    const alone = !frame.derived && !frame.matrix && !frame.tree;
    if (!moved?.size) this.#upright = alone && heightOf(this.room) > 1.05 * widthOf(this.room);
    const { camera } = this;
    camera.spacing = spacingOf(this.positions());
    camera.few = this.positions().length <= FEW;
    const side = this.part === "own" ? "own" : "rest";
    [this.#stage, this.part] = [undefined, "box"];
    const room = grown(this.room, -4);
    camera.fit(this.#staged(), room, "box");
    const cramped = camera.zoom * camera.spacing < (frame.derived ? SNUG : 0) || camera.scale() < 1;
    if (!alone && cramped && camera.few && this.buttons.y > 0) [this.#stage, this.part] = [undefined, side];
    if (this.part !== "box") camera.fit(this.#staged(), room, side);
    const underButtons = (point: Point) => {
      const { x, y } = this.camera.toLocal(point);
      return x > room.right - this.buttons.x - 30 && y > room.bottom - this.buttons.y - 30;
    };
    if (this.buttons.y > 0 && (!alone || this.positions().some(underButtons))) {
      const legible = camera.scale() >= 1;
      const bottom = room.bottom - Math.min(this.buttons.y, heightOf(room) / 8);
      camera.fit(this.#staged(), { ...room, bottom }, this.part);
      // Text that can be read matters more than a clear corner.
      if (legible && camera.scale() < 1) camera.fit(this.#staged(), room, this.part);
    }
    this.#fittedTo = this.#need();
    [this.#scene, this.#dragScene] = [undefined, undefined];
  }

  /** Makes the next scene suit the camera. Until then the old one is stretched. */
  refocus(): void {
    const scene = this.#scene;
    const same =
      Math.abs(this.#spread / this.camera.spread() - 1) < 1e-9 && scene?.pixel === 1 / this.camera.scale();
    if (!same || !this.light) [this.#scene, this.#dragScene] = [undefined, undefined];
  }

  scene(): Scene {
    if (this.#scene) return this.#scene;
    const { camera, content } = this;
    this.#spread = camera.spread();
    const { left, top, right, bottom } = grown(this.room, 80);
    const sight = [camera.toDocument({ x: left, y: top }), camera.toDocument({ x: right, y: bottom })];
    this.#scene = buildScene(content.figure, content.frame, {
      positions: this.positions(),
      stage: this.#staged(),
      spread: this.#spread,
      pixel: 1 / camera.scale(),
      below: camera.below,
      folded: content.folded,
      duals: content.duals,
      drag: content.moved && { nodes: new Set(content.moved.keys()), before: this.#dragScene },
      window: boxAround(sight.map((point) => this.toScene(point))),
    });
    return this.#scene;
  }

  toScene({ x, y }: Point): Point {
    return { x: x * this.#spread, y: y * this.#spread };
  }

  fromScene({ x, y }: Point): Point {
    return { x: x / this.#spread, y: y / this.#spread };
  }

  /** Pixels for each unit of the scene as it was last built. */
  get scale(): number {
    return this.camera.zoom / this.#spread;
  }

  /**
   * `lower` has groups for outlines, highlights and the graph, and `upper` for all that changes often. A large graph
   * is slow to paint, so its lower layer is left alone while it is dragged or pointed at, and slid as a picture while
   * the camera moves.
   */
  paint(lower: SVGElement, upper: SVGElement, glows: readonly Glow[], overlay: readonly Overlay[]): void {
    const scene = this.scene();
    const [back, under, front] = lower.children[0].children;
    const [moving, over, top] = upper.children[0].children;
    const now = { ...this.camera.origin, scale: this.scale };
    const redrawn = scene.front !== this.#painted?.front;
    if (redrawn || this.light) this.#pinned = now;
    for (const [layer, { x, y, scale }] of [
      [lower, this.#pinned],
      [upper, now],
    ] as const) {
      const transform = `translate(${x} ${y}) scale(${scale})`;
      if (layer.children[0].getAttribute("transform") !== transform)
        layer.children[0].setAttribute("transform", transform);
    }
    const stretch = now.scale / this.#pinned.scale;
    const slide = `translate(${now.x - this.#pinned.x * stretch}px, ${now.y - this.#pinned.y * stretch}px) scale(${stretch})`;
    lower.style.transform = this.light ? "" : slide;
    if (redrawn) {
      lower.setAttribute("class", this.light ? "light" : "heavy");
      drawShapes(back, scene.back);
      drawShapes(front, scene.front);
    }
    const lit = JSON.stringify(glows);
    if (scene !== this.#painted || lit !== this.#glows) {
      const shapes = glowShapes(scene, glows);
      const { detailed } = scene.panes[0];
      drawShapes(moving, scene.moving);
      drawShapes(under, detailed ? shapes.under : []);
      drawShapes(over, detailed ? shapes.over : shapes.under);
    }
    const before = this.#painted;
    [this.#painted, this.#glows] = [scene, lit];
    if (redrawn && before && this.light) {
      Projector.motion?.(before, scene, (passing) => {
        if (this.#painted !== scene) return false;
        const shapes = glowShapes(passing, JSON.parse(this.#glows));
        drawShapes(back, passing.back);
        drawShapes(under, shapes.under);
        drawShapes(front, passing.front);
        drawShapes(over, shapes.over);
        return true;
      });
    }
    drawShapes(
      top,
      overlay.flatMap((each, i) => this.#overlayShape(each, String(i))),
    );
  }

  #overlayShape(overlay: Overlay, key: string): Shape[] {
    const pixel = 1 / this.scale;
    const ends = ("line" in overlay ? overlay.line : overlay.box).map((point) => this.toScene(point));
    if (distance(ends[0], ends[1]) === 0) return [];
    const common = { key, part: "overlay", stroke: "chosen" } as const;
    if ("line" in overlay)
      return [{ ...common, kind: "path", d: linePath(ends), width: 2 * pixel, dash: [5 * pixel, 6 * pixel] }];
    return [{ ...common, kind: "box", box: boxAround(ends), r: 0, width: pixel, fill: "chosen", tint: 0.08 }];
  }
}
