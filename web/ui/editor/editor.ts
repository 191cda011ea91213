import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { BlossomLabError } from "../../library/base/error.ts";
import { problemFrame, witnessHighlight } from "../../library/kinds/drawing.ts";
import type { Frame, Highlight, Point } from "../../library/model/frame.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";

import type { GraphView, PickDetail, PressDetail } from "../view/graph-view.ts";
import "../view/graph-view.ts";
import { copyPart, pastePart, readPart } from "../../library/editing/clipboard.ts";
import { sameProblem, toEditable } from "../../library/editing/document.ts";
import { remove } from "../../library/editing/edits.ts";
import { type EditorDocument, EMPTY } from "../../library/model/editable.ts";
import { formStyles } from "../kit/forms.ts";
import { define, emit, PARTS } from "../kit/parts.ts";
import "./field-row.ts";
import { History, type Transaction } from "../../library/editing/history.ts";
import { arrange, LAYOUTS, type Layout } from "../../library/editing/layouts.ts";
import { actionsFor, fieldsFor, nameOf } from "../../library/editing/properties.ts";
import { type Item, NOTHING, only, type Selection, sizeOf } from "../../library/model/selection.ts";
import { icon } from "../kit/icons.ts";
import type { FieldRow } from "./field-row.ts";
import { pick, press, TOOLS, type Tool } from "./gestures.ts";
import { Hold } from "./hold.ts";
import { handleKey, isTyping } from "./keys.ts";
import { editorStyles } from "./styles.ts";
import { toolbar } from "./toolbar.ts";

/**
 * After an edit, the old graph stays with its old answer for at most this long. Most answers come sooner, and then the
 * drawing changes once, with no flash of a bare graph.
 */
const HOLD_MS = 80;
/** In pixels: a node nearer than this to the edge of the view is partly cut off. */
const NODE_MARGIN = 12;

export interface ChangeDetail {
  document: EditorDocument;
  /** False if the answer cannot have changed, as after moving a node. */
  solve: boolean;
}

/**
 * Edits a problem's graph. It does not solve: its host listens for `bl-change` and sets `frame`. It also fires
 * `bl-select`, and shows the slot `actions` among the buttons for a selection.
 */
export class Editor extends LitElement {
  static override styles = [formStyles, editorStyles];

  @property({ attribute: false }) frame?: Frame;
  @property({ attribute: false }) highlights: Highlight[] = [];
  @property({ attribute: false }) folded: Set<string> = new Set();
  @property({ type: Boolean, reflect: true }) embedded = false;
  @property({ type: Boolean, attribute: "hide-duals" }) hideDuals = false;
  /** Picks the documents that the host shows in another way. The editor then only keeps their history. */
  @property({ attribute: false }) undrawn?: (document: EditorDocument) => boolean;
  @property({ reflect: true }) tool: Tool = "move";
  @state() private inPlace?: Item;
  @state() private fault?: BlossomLabError;
  /** Says, until the next press or key, that what was typed in a field has not been applied. */
  @state() private refusal?: string;
  /** The host's highlights and the editor's own. */
  lights: Highlight[] = [];
  /** While the space bar is down, every drag pans. */
  panning = false;
  #history = History.of(EMPTY);
  #given?: ProblemDocument;
  #listening?: AbortController;
  #layouts = 0;
  readonly #hold = new Hold(HOLD_MS);
  #bare?: { of: EditorDocument; frame: Frame };

  constructor() {
    super();
    for (const type of ["keydown", "pointerdown"]) this.addEventListener(type, () => this.#catchUp(), true);
    this.addEventListener("keydown", (event) => this.#key(event), true);
    for (const type of ["keyup", "focusout"]) {
      this.addEventListener(type, () => {
        this.panning = false;
      });
    }
  }

  get document(): EditorDocument {
    return this.#history.document;
  }

  /** The first document starts the history; any later one is a step that can be undone. */
  set document(document: ProblemDocument) {
    if (!document || document === this.document || document === this.#given) return;
    const first = this.#given === undefined && this.document === EMPTY;
    const editable = toEditable(document);
    this.#given = document;
    if (first) this.reset(editable);
    else this.open("Replace the graph", editable);
  }

  get history(): History {
    return this.#history;
  }

  get selection(): Selection {
    return this.#history.selection;
  }

  get view(): GraphView {
    return this.renderRoot.querySelector("bl-graph-view") as GraphView;
  }

  /** The size of a screen pixel in the document. */
  get pixel(): number {
    return 1 / this.view.zoom;
  }

  /** The point of the document in the middle of the view. */
  get centre(): Point {
    const { left, top, width, height } = this.view.getBoundingClientRect();
    return this.view.toDocument(left + width / 2, top + height / 2);
  }

  /** Starts afresh on a document, with nothing to undo and no `bl-change`. */
  reset(document: EditorDocument): void {
    this.#history = History.of(document);
    this.requestUpdate();
    this.welcome();
  }

  /** Replaces the whole document, as a step that can be undone, and brings it into view. */
  open(label: string, document: EditorDocument): void {
    this.apply({ label, document, selection: NOTHING });
    this.welcome();
  }

  /** Goes on from a history that was changed elsewhere, and keeps the drawing in sight. */
  adopt(history: History, said: string): void {
    if (history === this.#history) return;
    const before = this.document;
    this.#go(history, said);
    void this.#follow(before);
  }

  /** Sets the tool and the view for a document that has just been opened. */
  welcome(): void {
    this.#hold.end();
    this.tool = this.document.graph.nodes.length === 0 ? "draw" : "move";
    if (this.hasUpdated) void this.fit();
  }

  apply(transaction: Transaction): void {
    this.#go(this.#history.apply(transaction), transaction.label);
  }

  select(selection: Selection): void {
    this.#go(this.#history.select(selection), `Selected ${nameOf(this.document, selection)}`);
  }

  undo(): void {
    this.adopt(this.#history.undo(), `Undone: ${this.#history.undoLabel}`);
  }

  redo(): void {
    this.adopt(this.#history.redo(), `Redone: ${this.#history.redoLabel}`);
  }

  choose(tool: Tool): void {
    this.tool = tool;
    this.view.announce(`${TOOLS[tool].name} tool`);
  }

  erase(selection = this.selection): void {
    if (sizeOf(selection) === 0) return;
    const label = `Delete ${nameOf(this.document, selection)}`;
    this.view.cursor = undefined;
    this.apply({ label, document: remove(this.document, selection), selection: NOTHING });
  }

  duplicate(): void {
    this.#add("Duplicate", copyPart(this.document, this.selection));
  }

  /** Adds text that was copied from an editor, and says whether it was such text. */
  paste(text: string): boolean {
    const part = readPart(text);
    if (part) this.#add("Paste", part);
    return part !== undefined;
  }

  async arrange(layout: Layout): Promise<void> {
    const before = this.document;
    try {
      const document = await arrange(before, layout, ++this.#layouts);
      if (this.document !== before) return;
      this.apply({ label: `${LAYOUTS[layout]} layout`, document });
      await this.fit();
    } catch (error) {
      if (!(error instanceof BlossomLabError)) throw error;
      if (this.document === before) this.fault = error;
    }
  }

  async fit(): Promise<void> {
    await this.updateComplete;
    this.view.fit();
  }

  async moveCursor(item: Item): Promise<void> {
    await this.#drawn();
    this.view.cursor = item;
    this.view.reveal(item);
  }

  /** Opens an item's fields on top of it. It is drawn at once, so that no key typed next is lost. */
  editInPlace(item: Item, typed?: string): void {
    this.select(only(item));
    this.inPlace = item;
    this.performUpdate();
    const row = this.renderRoot.querySelector(".in-place") as FieldRow;
    row.start(typed);
    const { x, y } = this.view.toLocal(this.view.anchorOf(item));
    const within = (middle: number, size: number, room: number) =>
      Math.max(4, Math.min(middle - size / 2, room - size - 4));
    row.style.left = `${within(x, row.offsetWidth, this.offsetWidth)}px`;
    row.style.top = `${within(y + this.view.offsetTop, row.offsetHeight, this.offsetHeight)}px`;
  }

  async #drawn(): Promise<void> {
    await this.updateComplete;
    await this.view.updateComplete;
  }

  #add(verb: string, part: EditorDocument): void {
    const [first] = part.graph.nodes;
    if (!first) return;
    const shift = this.#inSight(first)
      ? { x: 0, y: 0 }
      : { x: this.centre.x - first.x, y: this.centre.y - first.y };
    const step = 36 * this.pixel;
    const covers = (node: Point) =>
      Math.hypot(node.x - first.x - shift.x, node.y - first.y - shift.y) < step / 2;
    while (this.document.graph.nodes.some(covers))
      Object.assign(shift, { x: shift.x + step, y: shift.y + step });
    const { document, selection } = pastePart(this.document, part, shift);
    this.apply({ label: `${verb} ${nameOf(document, selection)}`, document, selection });
  }

  /** Fits the drawing if a node has come to a place out of sight, or if most of them have moved. */
  async #follow(before: EditorDocument): Promise<void> {
    const { nodes } = this.document.graph;
    if (nodes === before.graph.nodes || this.undrawn?.(this.document)) return;
    const places = new Set(before.graph.nodes.map(({ x, y }) => `${x} ${y}`));
    const arrived = nodes.filter(({ x, y }) => !places.has(`${x} ${y}`));
    await this.#drawn();
    const mostMoved = arrived.length > Math.max(3, 0.75 * nodes.length);
    if (mostMoved || !arrived.every((node) => this.#inSight(node))) this.view.fit();
  }

  #inSight(point: Point): boolean {
    const { x, y } = this.view.toLocal(point);
    return Math.min(x, y, this.view.offsetWidth - x, this.view.offsetHeight - y) > NODE_MARGIN;
  }

  #go(history: History, said: string): void {
    const before = this.#history;
    if (history === before) return;
    this.#history = history;
    this.fault = undefined;
    if (history.selection !== before.selection) this.inPlace = undefined;
    this.requestUpdate();
    if (this.hasUpdated) this.view.announce(said);
    if (history.document !== before.document) {
      const solve = !sameProblem(history.document, before.document);
      // The frame numbers the nodes and edges of the graph that was.
      if (solve && this.frame) this.#hold.start();
      if (solve) this.frame = undefined;
      emit(this, "bl-change", { document: history.document, solve } satisfies ChangeDetail);
    }
    if (history.selection !== before.selection) emit(this, "bl-select", history.selection);
  }

  #key(event: KeyboardEvent): void {
    const path = event.composedPath();
    if (event.key === " ") this.panning = true;
    this.refusal = undefined;
    const own = path.some(
      (target) => target instanceof Element && target.matches("bl-menu[open], bl-edge-table"),
    );
    handleKey(this, event, !own);
  }

  /** Browsers send these to the document's body, not to an element that merely has the focus. */
  #clipboard(event: ClipboardEvent): void {
    if (!this.matches(":focus-within") || isTyping(event) || !event.clipboardData) return;
    if (event.type === "paste") {
      if (this.paste(event.clipboardData.getData("text/plain"))) event.preventDefault();
    } else if (sizeOf(this.selection) > 0) {
      event.clipboardData.setData("text/plain", JSON.stringify(copyPart(this.document, this.selection)));
      event.preventDefault();
      if (event.type === "cut") this.erase();
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const options = { capture: true, signal: this.#listening.signal };
    for (const type of ["copy", "cut", "paste"] as const) {
      this.ownerDocument.addEventListener(type, (event) => this.#clipboard(event), options);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  /** Input must meet the graph as it now is. */
  #catchUp(): void {
    this.#hold.end();
    this.performUpdate();
  }

  override requestUpdate(...change: Parameters<LitElement["requestUpdate"]>): void {
    if (change[0] === "frame" && this.frame) this.#hold.end();
    super.requestUpdate(...change);
  }

  protected override async scheduleUpdate(): Promise<void> {
    await this.#hold.over;
    super.scheduleUpdate();
  }

  #shownFrame(): Frame {
    const { document, frame } = this;
    if (frame) return frame;
    if (this.#bare?.of !== document) this.#bare = { of: document, frame: problemFrame(document) };
    return this.#bare.frame;
  }

  override willUpdate(changed: PropertyValues): void {
    if (!changed.has("highlights") && !changed.has("fault")) return;
    const witness = this.fault?.witness;
    this.lights = [
      ...(this.highlights ?? []),
      ...(witness ? [witnessHighlight(this.document, witness)] : []),
    ];
  }

  #press({ detail }: CustomEvent<PressDetail>): void {
    const refused = [...this.renderRoot.querySelectorAll<FieldRow>("bl-field-row")].find(
      (row) => !row.commit(),
    );
    this.inPlace = this.fault = undefined;
    this.refusal = refused?.refusal;
    press(this, detail);
  }

  #fields(name: string): TemplateResult {
    const done = () => {
      this.inPlace = undefined;
      this.view.focus();
    };
    return html`<bl-field-row
      class=${name}
      .document=${this.document}
      .selection=${this.selection}
      @bl-edit=${({ detail }: CustomEvent<Transaction>) => this.apply(detail)}
      @bl-done=${done}
      @focusout=${({ relatedTarget }: FocusEvent) => {
        if (relatedTarget && relatedTarget !== this.view && name !== "docked") this.inPlace = undefined;
      }}
    ></bl-field-row>`;
  }

  #inspector(): TemplateResult {
    const { document, selection } = this;
    const name = nameOf(document, selection);
    // The button may be gone afterwards, and the focus with it.
    const act = (action: () => void) => () => {
      action();
      this.view.focus();
    };
    return html`<div class="inspector card" part="inspector" role="group" aria-label="Selected: ${name}">
      <strong>${name}</strong>
      ${fieldsFor(document, selection).length > 0 ? this.#fields("docked") : nothing}
      ${actionsFor(document, selection).map(
        ({ label, run }) => html`<button @click=${act(() => this.apply(run()))}>${label}</button>`,
      )}
      ${selection.nodes.length > 1 ? html`<button @click=${act(() => this.duplicate())}>Duplicate</button>` : nothing}
      <slot name="actions"></slot>
      <button class="bare" aria-label="Delete" title="Delete" @click=${act(() => this.erase())}>${icon("trash")}</button>
    </div>`;
  }

  override render(): TemplateResult {
    if (this.undrawn?.(this.document)) return html`<bl-graph-view></bl-graph-view>`;
    const { document, selection, inPlace } = this;
    const fault = this.fault?.message ?? this.refusal;
    return html`${toolbar(this)}
      <bl-graph-view
        still
        exportparts=${PARTS}
        label="Graph editor. N adds a node, C joins two, Enter selects, F2 edits, Delete removes."
        ?embedded=${this.embedded}
        ?hide-duals=${this.hideDuals}
        .document=${document}
        .frame=${this.#shownFrame()}
        .highlights=${this.lights}
        .selection=${selection}
        .folded=${this.folded}
        @bl-press=${this.#press}
        @bl-pick=${(event: CustomEvent<PickDetail>) => pick(this, event)}
      ></bl-graph-view>
      <p class="hint" part="hint">${TOOLS[this.tool].hint}</p>
      <div class="over">
        ${fault && html`<p class="fault card" role="alert">${fault}</p>`}
        ${!inPlace && sizeOf(selection) > 0 ? this.#inspector() : nothing}
      </div>
      ${inPlace && keyed(inPlace, this.#fields("in-place card"))}`;
  }
}

define("bl-editor", Editor);
