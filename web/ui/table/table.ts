import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import { countsByEdge } from "../../library/answers/difference.ts";
import { gridOf } from "../../library/answers/grid.ts";
import { type Mark, markOf, takesMarks } from "../../library/answers/pins.ts";
import { BlossomLabError } from "../../library/base/error.ts";
import { clamp } from "../../library/drawing/geometry.ts";
import { markPair } from "../../library/editing/cells.ts";
import type { History, Transaction } from "../../library/editing/history.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Highlight } from "../../library/model/frame.ts";
import type { UsedEdge } from "../../library/model/result.ts";
import { NOTHING } from "../../library/model/selection.ts";
import { formStyles } from "../kit/forms.ts";
import { define, emit } from "../kit/parts.ts";
import { Axis } from "./axis.ts";
import { barView } from "./bar.ts";
import { cellView, idOf, tonesOf } from "./cell.ts";
import { destination, stepAfterTyping } from "./keys.ts";
import { pastedBlock } from "./paste.ts";
import { MARGINS, type Place, Sheet } from "./sheet.ts";
import { tableStyles } from "./styles.ts";

const FIRST_PAIR = { row: MARGINS, column: MARGINS };
/** About the width of a letter, in pixels. */
const LETTER = 8;

/**
 * A bipartite problem as a spreadsheet. It does not solve: its host sets `chosen`, and fills the slot `price`.
 *
 * @fires bl-edit - A transaction for the host to apply.
 * @fires bl-travel - Undo or redo was pressed.
 * @fires bl-cursor - The cursor has come to another edge, or to none.
 */
export class PairTable extends LitElement {
  static override styles = [formStyles, tableStyles];

  @property({ attribute: false }) history?: History;
  @property({ attribute: false }) chosen: readonly UsedEdge[] = [];
  @property({ attribute: false }) highlights: readonly Highlight[] = [];
  @state() private cursor: Place = FIRST_PAIR;
  /** `over` says that it began by typing over the cell. */
  @state() private typing?: { over: boolean };
  @state() private fault?: string;
  #sheet?: Sheet;
  #axes = [0, 1].map(() => new Axis(0, { name: 1, bound: 1, pair: 1 }));
  #edge?: number;
  #press = { byFinger: false, whileTyping: false };
  #tapped?: Place;
  /** Kept here, since asking the browser for it in the middle of an update would lay the page out twice. */
  @state() private view = { top: 0, left: 0, width: 0, height: 0 };
  readonly #observer = new ResizeObserver(() => this.#measure());

  get #scroller(): HTMLElement | null {
    return this.renderRoot.querySelector("[role=grid]");
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
    for (const type of ["copy", "paste"] as const) this.ownerDocument.addEventListener(type, this.#clipboard);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    for (const type of ["copy", "paste"] as const)
      this.ownerDocument.removeEventListener(type, this.#clipboard);
  }

  override focus(): void {
    this.#scroller?.focus({ preventScroll: true });
  }

  /** Puts the cursor on an edge's cell. */
  reveal(edge: number): void {
    if (this.#sheet) this.#move(this.#sheet.placeOf(edge));
  }

  override willUpdate(changed: PropertyValues): void {
    const document = this.history?.document;
    if (document !== this.#sheet?.document) this.typing = this.fault = undefined;
    if (document !== this.#sheet?.document || changed.has("chosen")) {
      const grid = document && gridOf(document);
      this.#sheet = grid && new Sheet(document, grid, countsByEdge(this.chosen));
    }
    if (!this.#sheet) return;
    const { names, grid, width, height } = this.#sheet;
    this.cursor = this.#within(this.cursor);
    const longest = (nodes: number[]) =>
      LETTER * nodes.reduce((most, v) => Math.max(most, names[v].length), 0);
    const row = matchMedia("(pointer: coarse)").matches ? 40 : 32;
    const name = clamp(longest(grid.rows) + 24, 80, clamp(0.3 * this.view.width, 80, 220));
    const amounts = this.chosen.some(({ count }) => count > 1);
    this.#axes = [
      new Axis(height, { name: 42, bound: row - 6, pair: row }),
      new Axis(width, {
        name: Math.round(name),
        bound: 44,
        pair: clamp(longest(grid.columns) + 20, amounts ? 88 : 64, 104),
      }),
    ];
  }

  override updated(): void {
    const cell = this.#sheet?.at(this.cursor);
    const edge = cell?.type === "pair" ? cell.edge : undefined;
    if (edge !== this.#edge) emit(this, "bl-cursor", { edge });
    this.#edge = edge;
  }

  #measure(): void {
    const { scrollTop: top = 0, scrollLeft: left = 0 } = this.#scroller ?? {};
    this.view = { top, left, width: this.clientWidth, height: this.clientHeight };
  }

  #within(place: Place): Place {
    const { height = 1, width = 1 } = this.#sheet ?? {};
    const [row, column] = [clamp(place.row, 0, height - 1), clamp(place.column, 0, width - 1)];
    return row === place.row && column === place.column ? place : { row, column };
  }

  #move(to: Place): void {
    this.cursor = this.#within(to);
    this.fault = undefined;
    const scroller = this.#scroller;
    if (!scroller) return;
    const { scrollTop, scrollLeft, clientHeight, clientWidth } = scroller;
    const [down, across] = this.#axes;
    scroller.scrollTo(
      across.revealing(this.cursor.column, scrollLeft, clientWidth),
      down.revealing(this.cursor.row, scrollTop, clientHeight),
    );
  }

  /** False if the edit was refused. The bar then says why. */
  #edit(label: string, make: () => EditorDocument): boolean {
    try {
      const document = make();
      this.fault = undefined;
      if (document !== this.#sheet?.document)
        emit(this, "bl-edit", { label, document, selection: NOTHING } satisfies Transaction);
      return true;
    } catch (error) {
      if (!(error instanceof BlossomLabError)) throw error;
      this.fault = error.message;
      return false;
    }
  }

  #type(sheet: Sheet, text: string): boolean {
    return this.#edit(`Change ${sheet.title(sheet.at(this.cursor))}`, () =>
      sheet.typed(this.cursor, [[text]]),
    );
  }

  #mark(sheet: Sheet, mark: Mark): void {
    const cell = sheet.at(this.cursor);
    if (cell.type !== "pair" || cell.edge === undefined) return;
    const { edge } = cell;
    const had = markOf(sheet.document.graph.edges[edge]) === mark;
    const verb = mark === "pinned" ? (had ? "Unpin" : "Pin") : had ? "Allow" : "Forbid";
    if (!had && !takesMarks(sheet.document))
      this.fault = "Pairs cannot be pinned or forbidden while cycles are forbidden.";
    else
      this.#edit(`${verb} ${sheet.title(cell)}`, () =>
        markPair(sheet.document, edge, had ? undefined : mark),
      );
  }

  /** The field is drawn at once, so that no key typed next is lost and a phone opens its keyboard. */
  #startTyping(sheet: Sheet, first?: string): void {
    const cell = sheet.at(this.cursor);
    if (cell.type === "corner") return;
    this.#move(this.cursor);
    this.typing = { over: first !== undefined };
    this.performUpdate();
    const field = this.renderRoot.querySelector("input") as HTMLInputElement;
    field.value = first ?? cell.text;
    field.focus({ preventScroll: true });
    if (first === undefined) field.select();
  }

  #field(sheet: Sheet): TemplateResult {
    const close = () => {
      this.typing = undefined;
      this.focus();
    };
    const key = (event: KeyboardEvent) => {
      const step = event.isComposing ? undefined : stepAfterTyping(event, this.typing?.over === true);
      if (!step && event.key !== "Escape") return;
      event.preventDefault();
      if (step && !this.#type(sheet, (event.target as HTMLInputElement).value)) return;
      close();
      this.#move({ row: this.cursor.row + (step?.[0] ?? 0), column: this.cursor.column + (step?.[1] ?? 0) });
    };
    const leave = (event: Event) => {
      if (!this.typing) return;
      this.typing = undefined;
      if (!this.#type(sheet, (event.target as HTMLInputElement).value))
        this.fault += " The cell is as it was.";
    };
    return html`<input aria-label=${sheet.title(sheet.at(this.cursor))} aria-invalid=${this.fault !== undefined}
      autocomplete="off" enterkeyhint="done" @keydown=${key} @blur=${leave} />`;
  }

  #key(sheet: Sheet, event: KeyboardEvent): void {
    if (event.target !== this.#scroller || event.altKey) return;
    const { key } = event;
    const to = destination(event, this.cursor, this.#axes[0].page(this.#scroller?.clientHeight ?? 0));
    const { type } = sheet.at(this.cursor);
    const mark = type === "pair" && ({ p: "pinned", f: "forbidden" } as const)[key.toLowerCase()];
    if (to) this.#move(to);
    else if (event.ctrlKey || event.metaKey) return;
    else if (key === "Enter" || key === "F2") this.#startTyping(sheet);
    else if (key === "Delete" || key === "Backspace") this.#type(sheet, "");
    else if (mark) this.#mark(sheet, mark);
    else if (key.length === 1 && key !== "?") this.#startTyping(sheet, key.trim());
    else return;
    event.preventDefault();
  }

  #placeAt({ target }: Event): Place | undefined {
    const { row, column } = (target as Element).closest<HTMLElement>(".cell")?.dataset ?? {};
    return row && !(target instanceof HTMLInputElement)
      ? { row: Number(row), column: Number(column) }
      : undefined;
  }

  /** A double click starts typing, and so does a second tap, however late. */
  #click(sheet: Sheet, event: MouseEvent): void {
    const place = this.#placeAt(event);
    if (!place) return;
    const { fault } = this;
    const again = this.#tapped === this.cursor || event.detail > 1;
    if (again && idOf(place) === idOf(this.cursor)) this.#startTyping(sheet);
    else this.#move(place);
    this.#tapped = this.#press.byFinger ? this.cursor : undefined;
    // What was typed in the cell that this click has left may have been refused.
    if (this.#press.whileTyping) this.fault = fault;
  }

  #pressed({ pointerType }: PointerEvent): void {
    this.#press = { byFinger: pointerType !== "mouse", whileTyping: this.typing !== undefined };
  }

  /** Browsers send these to the body. Text that is not for the cells is left to the page. */
  readonly #clipboard = (event: ClipboardEvent): void => {
    const sheet = this.#sheet;
    if (!sheet || !this.#scroller?.matches(":focus") || !event.clipboardData) return;
    const { cursor } = this;
    if (event.type === "copy") event.clipboardData.setData("text/plain", sheet.at(cursor).text);
    else {
      const block = pastedBlock(event.clipboardData.getData("text/plain"), sheet, cursor);
      if (!block) return;
      this.#edit("Paste cells", () => sheet.typed(cursor, block));
    }
    event.preventDefault();
  };

  override render(): unknown {
    const sheet = this.#sheet;
    if (!sheet) return nothing;
    const { cursor, view } = this;
    const [down, across] = this.#axes;
    const columns = across.lines(view.left, view.width, cursor.column);
    const look = {
      sheet,
      tones: tonesOf(this.highlights),
      cursor,
      across,
      field: this.typing && this.#field(sheet),
    };
    const rowView = (row: number) =>
      html`<div role="row" aria-rowindex=${row + 1} .style="top:${down.start(row)}px;height:${down.size(row)}px">
        ${repeat(columns, Number, (column) => cellView(look, { row, column }))}
      </div>`;
    const edit = (label: string, make: () => EditorDocument, then?: Place) => {
      if (!this.#edit(label, make) || !then) return;
      requestAnimationFrame(() => this.#move(then));
      this.focus();
    };
    return html`${barView({
      sheet,
      cursor,
      history: this.history,
      fault: this.fault,
      mark: (mark) => this.#mark(sheet, mark),
      edit,
      travel: (way) => emit(this, "bl-travel", way),
    })}
      <div
        role="grid"
        tabindex="0"
        aria-label="Table of pairs. Type to change a cell. P pins a pair, and F forbids it."
        aria-rowcount=${sheet.height}
        aria-colcount=${sheet.width}
        aria-activedescendant=${idOf(cursor)}
        @scroll=${this.#measure}
        @keydown=${(event: KeyboardEvent) => this.#key(sheet, event)}
        @pointerdown=${this.#pressed}
        @click=${(event: MouseEvent) => this.#click(sheet, event)}
      >
        <div class="canvas" role="rowgroup" .style="width:${across.length}px;height:${down.length}px">
          ${repeat(down.lines(view.top, view.height, cursor.row), Number, rowView)}
        </div>
      </div>`;
  }
}

define("bl-pair-table", PairTable);

declare global {
  interface HTMLElementTagNameMap {
    "bl-pair-table": PairTable;
  }
}
