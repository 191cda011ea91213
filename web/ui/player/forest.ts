// The panel that lists the blossoms as a tree.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { describeRegion, memberNames } from "../../library/drawing/describe.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import type { Frame, Region } from "../../library/model/frame.ts";
import { forestOf, isFolded, toggle } from "../../library/model/regions.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { icon } from "../kit/icons.ts";
import { define, emit } from "../kit/parts.ts";
import { Panel } from "./panel.ts";

const MOST_INDENTS = 8;
const nameOf = ({ name, kind }: Region) => name ?? (kind === "moat" ? "Moat" : undefined);
const data = { attribute: false };

/**
 * The blossoms of a frame as a tree. Closing one folds it into a single node in the drawing.
 *
 * @fires bl-fold - The reader folded or opened a blossom.
 */
export class ForestPanel extends Panel {
  static override styles = [
    ...Panel.styles,
    css`
      [role="tree"] { margin: 0 -0.4rem; }
      .row { align-items: center; gap: 0.35rem; padding-block: 0; min-height: 2rem; cursor: pointer; }
      .row:hover, .row.lit { background: color-mix(in srgb, var(--_focus) 18%, transparent); }
      .guide { flex: none; align-self: stretch; width: 0.2rem; margin-left: 0.55rem; border-left: 1px solid var(--_border); }
      .twist { align-self: center; }
      .name { flex: none; color: var(--_blossom); font-weight: 600; }
      .text { flex: 1 1 0; overflow: hidden; color: var(--_soft); text-overflow: ellipsis; white-space: nowrap; }
    `,
  ];

  @property(data) document?: ProblemDocument;
  @property(data) frame?: Frame;
  /** The key of the region that is pointed at in the drawing. */
  @property(data) lit?: string;
  @property(data) folded?: ReadonlySet<string>;
  /** The key of the row that takes the focus. */
  @state() private current?: string;

  /** The graph that has the blossoms: the user's, or else the derived one. */
  #source() {
    const { frame = {}, document } = this;
    if (frame?.derived?.regions?.length && !frame.regions?.length)
      return { marks: frame.derived, figure: frame.derived.figure };
    return { marks: frame ?? {}, figure: document ? figureOf(document) : { nodes: [], edges: [] } };
  }

  /** The regions that are in no folded one, from top to bottom. */
  #visible(): number[] {
    const forest = forestOf(this.#source().marks.regions);
    const hidden = new Uint8Array(forest.regions.length);
    return forest.order.filter((r) => {
      const parent = forest.parent(r);
      hidden[r] = parent >= 0 && (hidden[parent] || isFolded(forest.regions[parent], this.folded)) ? 1 : 0;
      return !hidden[r] && nameOf(forest.regions[r]);
    });
  }

  #fold(key: string): void {
    this.folded = toggle(this.folded, key);
    emit(this, "bl-fold", { folded: this.folded });
  }

  async #key(event: KeyboardEvent, rows: number[], at: number): Promise<void> {
    const forest = forestOf(this.#source().marks.regions);
    const region = forest.regions[rows[at]];
    const folds = isFolded(region, this.folded) ? "ArrowRight" : "ArrowLeft";
    const next = {
      ...{ ArrowDown: rows[at + 1], ArrowUp: rows[at - 1], Home: rows[0], End: rows.at(-1) },
      ...{ ArrowRight: forest.children[rows[at]][0], ArrowLeft: forest.parent(rows[at]) },
    };
    if (event.key === folds || event.key === "Enter" || event.key === " ") this.#fold(region.key);
    else if (event.key in next)
      this.current = (forest.regions[next[event.key as keyof typeof next] ?? -1] ?? region).key;
    else return;
    event.preventDefault();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }

  override render() {
    if (!this.document) return nothing;
    const { marks, figure } = this.#source();
    const forest = forestOf(marks.regions);
    const { items: rows, more } = this.some("", this.#visible());
    if (rows.length === 0) return html`<p class="soft" part="empty">No blossoms.</p>`;
    const focused = rows.find((r) => forest.regions[r].key === this.current) ?? rows[0];
    const row = (r: number, at: number) => {
      const region = forest.regions[r];
      const own = region.kind === "moat" ? `width ${marks.nodes?.[region.nodes[0]]?.dual}` : undefined;
      const { key, dual, value = own } = region;
      const on = () => this.light({ regions: [key] });
      const focus = () => {
        this.current = key;
        on();
      };
      const guides = Array.from(
        { length: Math.min(forest.depth[r], MOST_INDENTS) },
        () => html`<span class="guide"></span>`,
      );
      return html`<div class="row ${key === this.lit ? "lit" : ""}" part="row" role="treeitem"
        tabindex=${r === focused ? 0 : -1} aria-level=${forest.depth[r] + 1} aria-selected=${key === this.lit}
        aria-expanded=${!isFolded(region, this.folded)} aria-description=${describeRegion(figure, marks, r)}
        title="Fold or open" @pointerenter=${on} @focus=${focus} @pointerleave=${() => this.light()}
        @blur=${() => this.light()} @click=${() => this.#fold(key)}
        @keydown=${(event: KeyboardEvent) => this.#key(event, rows, at)}>
        ${guides}<span class="twist">${icon("next")}</span><span class="name">${nameOf(region)}</span>
        <span class="text">${memberNames(figure, marks, r, 12)}</span>
        <span class="value">${dual === undefined ? (region.folded ? nothing : value) : `z = ${dual}`}</span>
      </div>`;
    };
    return html`<div role="tree" aria-label="Blossom forest">${rows.map(row)}</div>${more}`;
  }
}

define("bl-forest", ForestPanel);

declare global {
  interface HTMLElementTagNameMap {
    "bl-forest": ForestPanel;
  }
}
