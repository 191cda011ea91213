// The element that shows a drawing, and turns pointers and keys into events about it.
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { describeGraph } from "../../library/drawing/describe.ts";
import { clamp, grown, middleOf } from "../../library/drawing/geometry.ts";
import type { Glow } from "../../library/drawing/glow.ts";
import { anchorIn, type Hit, highlightOf, hitIn, linkAt, sameHit } from "../../library/drawing/hit.ts";
import type { Scene } from "../../library/drawing/scene.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import type { Figure, Frame, Highlight, Point } from "../../library/model/frame.ts";
import { isFolded, toggle } from "../../library/model/regions.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { Cursor, describeHit, followed, KEY_HELP } from "./cursor.ts";
import "./edge-table.ts";
import { keepFocus } from "../kit/focus.ts";
import { iconButton } from "../kit/icons.ts";
import { define, emit } from "../kit/parts.ts";
import { controls, inks, theme } from "../kit/theme.ts";
import { type Drag, Gestures } from "./gestures.ts";
import { BUTTONS, type Overlay, Projector } from "./projector.ts";
import { viewStyles } from "./view-styles.ts";

export type { Drag, Hit, Overlay };

export interface PressDetail {
  hit?: Hit;
  point: Point;
  event: PointerEvent;
  /** Call this to own the drag. Otherwise it pans. */
  take(drag: Drag): void;
}

export interface PickDetail {
  /** Absent for the background. */
  hit?: Hit;
  /** For a place in the derived graph or a picture: what it stands for in the user's graph. */
  link?: Highlight;
  point: Point;
  event: PointerEvent | KeyboardEvent;
  double: boolean;
}

export interface HoverDetail {
  hit?: Hit;
  highlight?: Highlight;
}

const NO_FIGURE: Figure = { nodes: [], edges: [] };
const NO_FRAME: Frame = {};
const CONTENT = ["document", "frame", "moved", "folded", "hideDuals"];
const companionsOf = (frame?: Frame) => [frame?.derived, frame?.matrix, frame?.tree].filter(Boolean).length;

/**
 * Draws a document with a frame's marks.
 *
 * @fires bl-press - A pointer went down (`PressDetail`).
 * @fires bl-pick - A click, a tap or Enter (`PickDetail`). Prevent its default to stop a double click from folding.
 * @fires bl-hover - The pointer is over something else (`HoverDetail`).
 * @fires bl-cursor - The keyboard's cursor moved.
 * @fires bl-camera - The drawing was panned, zoomed or fitted.
 * @fires bl-fold - The reader folded or opened a blossom.
 */
export class GraphView extends LitElement {
  static override styles = [theme, controls, inks, viewStyles];

  @property({ attribute: false }) document?: ProblemDocument;
  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) highlights?: readonly (Highlight | undefined)[];
  @property({ attribute: false }) selection?: { nodes?: readonly number[]; edges?: readonly number[] };
  /** Positions that override the document's, as during a drag. */
  @property({ attribute: false }) moved?: ReadonlyMap<number, Point>;
  @property({ attribute: false }) overlay?: readonly Overlay[];
  /** The keys of the regions that are folded, or opened if the frame folds them. */
  @property({ attribute: false }) folded?: ReadonlySet<string>;
  /** Where the keyboard is. */
  @property({ attribute: false }) cursor?: Hit;
  @property() label?: string;
  /** Whether the table of edges is open. */
  @property({ type: Boolean, reflect: true }) table = false;
  /** Leaves the wheel and one-finger swipes to the page. */
  @property({ type: Boolean, reflect: true }) embedded = false;
  /** Lets readers drag nodes, without changing the document. */
  @property({ type: Boolean, reflect: true }) movable = false;
  /** Keeps the camera where it is when the document changes. */
  @property({ type: Boolean, reflect: true }) still = false;
  /** Draws as large as there is room for. */
  @property({ type: Boolean, reflect: true }) large = false;
  /** Hides the buttons. */
  @property({ type: Boolean, reflect: true }) bare = false;
  @property({ type: Boolean, reflect: true, attribute: "hide-duals" }) hideDuals = false;

  readonly #projector = new Projector();
  readonly #keys = new Cursor();
  #gestures?: Gestures;
  #observer?: ResizeObserver;
  #hover: HoverDetail = {};
  #byKeyboard = false;
  #fitWanted = true;
  #spoken = "";
  #settling?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    keepFocus(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer = new ResizeObserver(() => {
      this.#measure();
      this.#cameraMoved();
    });
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer?.disconnect();
    clearTimeout(this.#settling);
  }

  /** Pixels for each unit of the document. */
  get zoom(): number {
    return this.#projector.camera.zoom;
  }

  /** Whether the camera shows the whole drawing, as it does until the reader pans or zooms. */
  get fitted(): boolean {
    return !this.#projector.camera.touched;
  }

  scene(): Scene {
    return this.#current().scene();
  }

  /** Of every node, in the document's coordinates, whether given or laid out. */
  positions(): Point[] {
    return [...this.#current().positions()];
  }

  toDocument(clientX: number, clientY: number): Point {
    return this.#projector.camera.toDocument(this.#local(clientX, clientY));
  }

  /** In pixels from this element's corner. */
  toLocal(point: Point): Point {
    return this.#projector.camera.toLocal(point);
  }

  /** `tolerance` is in pixels. */
  hitTest(clientX: number, clientY: number, tolerance = 7): Hit | undefined {
    const scene = this.scene();
    const point = this.#projector.toScene(this.toDocument(clientX, clientY));
    return hitIn(scene, scene.panes[0], point, tolerance / this.#projector.scale);
  }

  /** The middle of a node, an edge or a region, in the document's coordinates. */
  anchorOf(hit: Hit): Point {
    return this.#projector.fromScene(anchorIn(this.scene(), hit));
  }

  fit(): void {
    this.#fitWanted = true;
    this.requestUpdate();
  }

  panBy(x: number, y: number): void {
    this.#projector.camera.panBy(x, y);
    this.#cameraMoved();
  }

  /** Around the given point of the window, or the middle. */
  zoomBy(factor: number, clientX?: number, clientY?: number): void {
    const given = clientX !== undefined && clientY !== undefined;
    this.#projector.camera.zoomBy(
      factor,
      given ? this.#local(clientX, clientY) : middleOf(this.#projector.room),
    );
    this.#cameraMoved();
  }

  /** Pans just far enough to bring something into sight. */
  reveal(hit: Hit): void {
    const { x, y } = this.toLocal(this.anchorOf(hit));
    const { left, top, right, bottom } = grown(this.#projector.room, -20);
    const [dx, dy] = [clamp(x, left, right) - x, clamp(y, top, bottom) - y];
    if (dx || dy) this.panBy(dx + 40 * Math.sign(dx), dy + 40 * Math.sign(dy));
  }

  /** Says something to a screen reader. */
  announce(text: string): void {
    // A live region is silent if its text stays the same.
    this.#spoken = text === this.#spoken ? `${text}\u00a0` : text;
    this.requestUpdate();
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot?.querySelector<HTMLElement>(".surface")?.focus(options);
  }

  /** The projector, with any change of the properties applied. */
  #current(): Projector {
    const before = this.#projector.content;
    const figure = this.document ? figureOf(this.document) : NO_FIGURE;
    const { frame = NO_FRAME, moved, folded } = this;
    const content = { figure, frame: frame ?? NO_FRAME, moved, folded, duals: !this.hideDuals };
    if (Object.entries(content).some(([key, value]) => before[key as keyof typeof before] !== value))
      this.#projector.show(content);
    return this.#projector;
  }

  #local(clientX: number, clientY: number): Point {
    const { left, top, width } = this.getBoundingClientRect();
    // Slide decks scale the whole page.
    const scale = Math.abs(width - this.offsetWidth) > 1 ? width / this.offsetWidth : 1;
    return { x: (clientX - left) / scale - this.clientLeft, y: (clientY - top) / scale - this.clientTop };
  }

  #measure(): void {
    const { room, camera, hasRoom } = this.#projector;
    const resized = room.right !== this.clientWidth || room.bottom !== this.clientHeight;
    if (hasRoom && resized && !camera.touched && !this.#gestures?.active) this.#fitWanted = true;
    this.#projector.room = { left: 0, top: 0, right: this.clientWidth, bottom: this.clientHeight };
  }

  #cameraMoved(): void {
    const refocus = () => {
      this.#projector.refocus();
      this.requestUpdate();
    };
    clearTimeout(this.#settling);
    if (this.#projector.light) refocus();
    else this.#settling = setTimeout(refocus, 120);
    this.requestUpdate();
    emit(this, "bl-camera", {});
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("document") && this.movable && !changed.has("moved")) this.moved = undefined;
    if (changed.has("document") || changed.has("frame")) this.#hover = {};
    if (changed.has("document") && !this.still) this.#fitWanted = true;
    const projector = this.#current();
    const { camera, content } = projector;
    const before: ProblemDocument | undefined = changed.get("document");
    if (before && this.cursor && !changed.has("cursor"))
      this.cursor = followed(this.cursor, figureOf(before), content.figure);
    if (!projector.hasRoom) this.#measure();
    if (changed.has("large")) [camera.large, this.#fitWanted] = [Boolean(this.large), true];
    if (!projector.hasRoom || !this.document) return;
    if (this.still && changed.get("document") && !this.#fitWanted) camera.touched = true;
    // What comes to stand beside the graph, or leaves, must not do so out of sight.
    if (changed.has("frame") && companionsOf(this.frame) !== companionsOf(changed.get("frame")))
      this.#fitWanted = true;
    const follows = !camera.touched && !content.moved?.size && CONTENT.some((name) => changed.has(name));
    if (this.#fitWanted || (follows && projector.outgrown)) {
      this.#fitWanted = false;
      projector.buttons = this.bare ? { x: 0, y: 0 } : BUTTONS;
      projector.fit();
      this.updateComplete.then(() => emit(this, "bl-camera", {}));
    }
  }

  override render() {
    const { figure, frame } = this.#projector.content;
    const pointed = this.#byKeyboard ? this.cursor : this.#hover.hit;
    // An editor shows the fields of a selected edge, and a phone has no room for a caption too.
    const selected =
      !this.#byKeyboard && pointed?.kind === "edge" && this.selection?.edges?.includes(pointed.index);
    const caption =
      pointed && !selected && !this.#gestures?.active ? describeHit(this.scene().panes[0], pointed) : "";
    const { part } = this.#projector;
    const turn = () => {
      this.#projector.part = part === "own" ? "rest" : "own";
      this.fit();
    };
    const other =
      part === "rest" ? "graph" : frame.derived ? "derived graph" : frame.matrix ? "matrix" : "tree";
    const tools = html`<div class="tools" part="tools">
      <span class="zoom">
        ${iconButton("minus", "Zoom out", () => this.zoomBy(0.8))}
        ${iconButton("plus", "Zoom in", () => this.zoomBy(1.25))}
      </span>
      ${iconButton("fit", "Fit the drawing", () => this.fit())}
      ${iconButton("table", "Table of edges", () => this.#showTable(!this.table))}
    </div>`;
    const table = html`<bl-edge-table part="table" .figure=${figure} .marks=${frame} @bl-row=${this.#row}
      @bl-close=${() => this.#showTable(false)} @pointerleave=${() => this.#point({})}
      @keydown=${this.#tableKey}></bl-edge-table>`;
    return html`<div class="surface ${this.#hover.hit ? "pointing" : ""}" part="surface" tabindex="0" role="application"
        aria-roledescription="graph drawing" aria-label=${this.label ?? describeGraph(figure, frame)}
        aria-describedby="help" @keydown=${this.#key} @blur=${() => this.#useKeyboard(false)}>
        <svg aria-hidden="true"><g><g></g><g></g><g></g></g></svg>
        <svg aria-hidden="true"><g><g></g><g></g><g></g></g></svg>
      </div>
      ${frame.walk && !this.bare ? this.#walker(frame.walk) : nothing}
      <slot></slot>
      <p class="caption" part="caption" aria-hidden="true" ?hidden=${!caption}>${caption}</p>
      ${part === "box" ? nothing : html`<button type="button" class="turn" part="button" @click=${turn}>Show the ${other}</button>`}
      ${this.bare ? nothing : tools} ${this.table ? table : nothing}
      <p id="help" hidden>${KEY_HELP}</p>
      <p class="unseen" aria-live="polite">${this.#spoken}</p>`;
  }

  /** If its script does not load, there is just no button. */
  #walker(walk: readonly number[]) {
    import("./walker.ts").catch(() => {});
    const sight = {
      pane: () => this.scene().panes[0],
      place: (point: Point) => this.toLocal(this.#projector.fromScene(point)),
    };
    return html`<bl-walker exportparts="button" .walk=${walk} .sight=${sight}></bl-walker>`;
  }

  protected override firstUpdated(): void {
    this.#gestures = new Gestures(this.renderRoot.querySelector(".surface") as HTMLElement, this, {
      press: (event) => this.#press(event),
      tap: (event, double) =>
        this.#pick(this.#under(event), this.toDocument(event.clientX, event.clientY), event, double),
      hover: (event) => this.#pointAt(event),
    });
  }

  protected override updated(): void {
    if (!this.#projector.hasRoom) return;
    const glows: (Glow | undefined)[] = [
      ...(this.highlights ?? []),
      this.selection && { ...this.selection, tone: "chosen" },
      this.#byKeyboard && this.cursor ? highlightOf(this.cursor) : this.#hover.highlight,
    ];
    const [lower, upper] = this.renderRoot.querySelectorAll<SVGElement>(".surface svg");
    this.#projector.paint(
      lower,
      upper,
      glows.filter((glow) => glow !== undefined && glow !== null),
      this.overlay ?? [],
    );
  }

  #under(event: PointerEvent): Hit | undefined {
    return this.hitTest(event.clientX, event.clientY, event.pointerType === "touch" ? 16 : 7);
  }

  #pointAt(event?: PointerEvent): void {
    const hit = event && this.#under(event);
    const point = event && this.#projector.toScene(this.toDocument(event.clientX, event.clientY));
    this.#point({ hit, highlight: hit ? highlightOf(hit) : point && linkAt(this.scene(), point, 6) });
  }

  #point(hover: HoverDetail): void {
    if (JSON.stringify(hover) === JSON.stringify(this.#hover)) return;
    this.#hover = hover;
    if (hover.hit) this.#byKeyboard = false;
    this.requestUpdate();
    emit(this, "bl-hover", hover);
  }

  #useKeyboard(on: boolean): void {
    this.#byKeyboard = on;
    this.requestUpdate();
  }

  #press(event: PointerEvent): Drag | undefined {
    const [hit, point] = [this.#under(event), this.toDocument(event.clientX, event.clientY)];
    this.#useKeyboard(false);
    let drag: Drag | undefined;
    const take = (taken: Drag) => {
      drag = taken;
    };
    emit<PressDetail>(this, "bl-press", { hit, point, event, take });
    if (drag || !this.movable || hit?.kind !== "node") return drag;
    const [before, start] = [this.moved, this.anchorOf(hit)];
    return {
      move: ({ x, y }) => {
        this.moved = new Map(before).set(hit.index, { x: start.x + x - point.x, y: start.y + y - point.y });
      },
      end: () => this.#cameraMoved(),
      cancel: () => {
        this.moved = before;
      },
    };
  }

  #pick(hit: Hit | undefined, point: Point, event: PickDetail["event"], double: boolean): void {
    if (hit) this.cursor = hit;
    if ("pointerType" in event && event.pointerType === "touch") setTimeout(() => this.#pointAt(event));
    const reach = "pointerType" in event && event.pointerType === "touch" ? 16 : 7;
    const link = hit
      ? undefined
      : linkAt(this.scene(), this.#projector.toScene(point), reach / this.#projector.scale);
    const folds = emit<PickDetail>(this, "bl-pick", { hit, link, point, event, double }) && double;
    if (folds && hit?.kind === "region") this.#fold(hit.key);
  }

  #fold(key: string): void {
    const { forest } = this.scene().panes[0];
    const region = forest.regions[forest.find(key)];
    if (!region) return;
    this.folded = toggle(this.folded, key);
    this.announce(`${region.name ?? "The set"} is ${isFolded(region, this.folded) ? "folded" : "open"}.`);
    emit(this, "bl-fold", { folded: this.folded });
  }

  async #showTable(open: boolean): Promise<void> {
    this.table = open;
    await this.updateComplete;
    const table = this.renderRoot.querySelector<LitElement>("bl-edge-table");
    await table?.updateComplete;
    (table ?? this).focus();
  }

  #tableKey(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === "Escape") this.#showTable(false);
  }

  #row({ detail }: CustomEvent<{ index: number; picked: boolean; event: PointerEvent }>): void {
    const hit: Hit = { kind: "edge", index: detail.index };
    this.#point({ hit, highlight: highlightOf(hit) });
    if (!detail.picked) return;
    this.reveal(hit);
    emit<PickDetail>(this, "bl-pick", { hit, point: this.anchorOf(hit), event: detail.event, double: false });
  }

  #key(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || (event.altKey && event.key.length > 1))
      return;
    const { key } = event;
    const { cursor } = this;
    const [pane] = this.scene().panes;
    const next = this.#keys.move(pane, cursor, key);
    if (next) {
      this.cursor = next;
      this.#useKeyboard(true);
      this.reveal(next);
      this.announce(describeHit(pane, next));
      if (!sameHit(next, cursor)) emit(this, "bl-cursor", { hit: next });
      emit<HoverDetail>(this, "bl-hover", { hit: next, highlight: highlightOf(next) });
    } else if ((key === "Enter" || key === " ") && cursor && describeHit(pane, cursor)) {
      this.#pick(cursor, this.anchorOf(cursor), event, false);
    } else if (key === "f" && cursor && cursor.kind !== "edge") {
      const around =
        cursor.kind === "region" ? cursor : pane.forest.regions[pane.forest.around(cursor.index)];
      if (!around) return;
      this.cursor = { kind: "region", key: around.key };
      this.#fold(around.key);
    } else if (key === "+" || key === "=" || key === "-") this.zoomBy(key === "-" ? 0.8 : 1.25);
    else if (key === "0") this.fit();
    else if (key === "t") this.#showTable(!this.table);
    else if (key !== "Escape" || !this.#gestures?.cancel()) {
      if (key === "Escape") this.#useKeyboard(false);
      return;
    }
    event.preventDefault();
  }
}

define("bl-graph-view", GraphView);

declare global {
  interface HTMLElementTagNameMap {
    "bl-graph-view": GraphView;
  }
}
