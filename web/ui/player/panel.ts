// What the panels beside the drawing share: rows that light their part of it.
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import type { Highlight } from "../../library/model/frame.ts";
import { keepFocus } from "../kit/focus.ts";
import { emit } from "../kit/parts.ts";
import { controls, theme } from "../kit/theme.ts";

const FIRST_ROWS = 40;

const rows = css`
  :host { display: block; font-size: 0.875rem; line-height: 1.4; overflow-wrap: anywhere; }
  p { margin: 0 0 0.6rem; }
  ul { margin: 0; padding: 0; list-style: none; }
  .soft { color: var(--_soft); }
  .row, button.row {
    display: flex; align-items: baseline; justify-content: start; gap: 0.45rem;
    width: 100%; min-height: 1.75rem; padding: 0.3rem 0.4rem;
    border: 0; border-radius: 0.4rem; background: none; color: inherit; text-align: start;
  }
  button.row:hover, button.row.lit { background: color-mix(in srgb, var(--_focus) 18%, transparent); }
  .row:focus-visible { outline-offset: -2px; }
  .text { flex: 1 1 auto; min-width: 3em; }
  .value { flex: none; max-width: 65%; font-variant-numeric: tabular-nums; text-align: end; }
  .twist, .check { flex: none; display: flex; align-items: center; align-self: start; width: 1.15em; height: 1.4em; }
  .twist { color: var(--_soft); scale: 0.75; }
  [aria-expanded="true"] > .twist { rotate: 90deg; }
  .more { margin: 0.3rem 0.4rem; }
`;

/** Fires `bl-light` with the highlight of the row that is pointed at or has the focus. */
export class Panel extends LitElement {
  static override styles = [theme, controls, rows];

  readonly #open = new Set<string>();
  readonly #limits = new Map<string, number>();
  #lit = false;

  constructor() {
    super();
    keepFocus(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#lit = false;
  }

  protected light(highlight?: Highlight): void {
    if (highlight || this.#lit) emit(this, "bl-light", { highlight });
    this.#lit = highlight !== undefined;
  }

  protected isOpen(key: string): boolean {
    return this.#open.has(key);
  }

  /** A row that can be pointed at. With a `key`, a click opens and closes it. */
  protected row(content: unknown, highlight?: Highlight, key?: string): TemplateResult {
    if (!highlight && key === undefined) return html`<div class="row" part="row">${content}</div>`;
    const [on, off] = [() => this.light(highlight), () => this.light()];
    const click = () => {
      on();
      if (key !== undefined && !this.#open.delete(key)) this.#open.add(key);
      this.requestUpdate();
    };
    return html`<button type="button" class="row" part="row" aria-expanded=${key === undefined ? nothing : this.isOpen(key)}
      @pointerenter=${on} @focus=${on} @pointerleave=${off} @blur=${off} @click=${click}>${content}</button>`;
  }

  /** The first items of a long list, and a button for more. */
  protected some<Item>(key: string, items: readonly Item[]): { items: Item[]; more: unknown } {
    const limit = this.#limits.get(key) ?? FIRST_ROWS;
    const extend = () => {
      this.#limits.set(key, limit + 200);
      this.requestUpdate();
    };
    const more = html`<button type="button" class="more" @click=${extend}>Show more (${items.length - limit} left)</button>`;
    return { items: items.slice(0, limit), more: items.length > limit ? more : nothing };
  }

  protected list<Item>(
    key: string,
    all: readonly Item[],
    draw: (item: Item, index: number) => unknown,
  ): TemplateResult {
    const { items, more } = this.some(key, all);
    return html`<ul>${items.map((item, i) => html`<li>${draw(item, i)}</li>`)}</ul>${more}`;
  }
}
