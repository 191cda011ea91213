// The graph as a table, a page at a time.
import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { edgeState } from "../../library/drawing/describe.ts";
import { edgeName } from "../../library/model/figure.ts";
import type { Figure, Frame, Marks } from "../../library/model/frame.ts";
import { iconButton } from "../kit/icons.ts";
import { define, emit } from "../kit/parts.ts";
import { controls, theme } from "../kit/theme.ts";

const PAGE = 100;

/** Fires `bl-row` with the edge that was pointed at or picked, and `bl-close`. */
export class EdgeTable extends LitElement {
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };
  static override styles = [
    theme,
    controls,
    css`
      :host {
        display: flex; flex-direction: column; overflow: hidden; font-size: 0.875rem;
        background: var(--_paper); border: 1px solid var(--_border); border-radius: 0.6rem;
      }
      .bar { display: flex; align-items: center; gap: 0.3rem; padding: 0.4rem 0.4rem 0.4rem 0.75rem; }
      .bar span { flex: 1; font-weight: 600; }
      .rows { overflow: auto; }
      table { width: 100%; border-collapse: collapse; }
      th, td { padding: 0.1rem 0.75rem; border-top: 1px solid var(--_border); text-align: start; overflow-wrap: anywhere; }
      thead th { color: var(--_soft); font-weight: 500; }
      tbody button { justify-content: start; min-height: 1.75rem; padding: 0; border: 0; background: none; font-weight: 400; text-align: start; }
      tbody tr:hover { background: var(--_panel); }
      .chosen, .chosen button { color: var(--_chosen); font-weight: 600; }
    `,
  ];

  @property({ attribute: false }) figure!: Figure;
  @property({ attribute: false }) marks!: Frame;
  /** Whether it lists the graph that stands beside the user's, if there is one. */
  @state() derived = false;
  @state() page = 0;

  override render() {
    const beside = this.derived ? this.marks.derived : undefined;
    const { figure } = beside ?? this;
    const { edges } = figure;
    const other = () => {
      this.derived = !beside;
    };
    const choice = html`<button type="button" aria-pressed=${Boolean(beside)} @click=${other}>${this.marks.derived?.title}</button>`;
    const pages = Math.max(1, Math.ceil(edges.length / PAGE));
    const page = Math.min(this.page, pages - 1);
    const rows = edges.slice(page * PAGE, (page + 1) * PAGE);
    const turn = (by: number) => () => {
      this.page = page + by;
    };
    const paging = html`${iconButton("back", "Earlier edges", turn(-1), page === 0)}
      ${iconButton("next", "Later edges", turn(1), page === pages - 1)}`;
    return html`<div class="bar">
        <span id="name">Edges${pages > 1 ? ` ${page * PAGE + 1}–${page * PAGE + rows.length} of ${edges.length}` : ""}</span>
        ${this.marks.derived ? choice : nothing} ${pages > 1 ? paging : nothing} ${iconButton("close", "Close the table", () => emit(this, "bl-close", {}))}
      </div>
      <div class="rows">
        <table aria-labelledby="name">
          <thead><tr><th scope="col">Edge</th><th scope="col">Label</th><th scope="col">State</th></tr></thead>
          <tbody>${rows.map((_, i) => this.#row(figure, beside ?? this.marks, page * PAGE + i))}</tbody>
        </table>
      </div>`;
  }

  #row(figure: Figure, marks: Marks, edge: number) {
    const mark = marks.edges?.[edge];
    const index = figure === this.figure ? edge : figure.edges[edge].origin;
    const tell = (picked: boolean) => (event: Event) =>
      index !== undefined && emit(this, "bl-row", { index, picked, event });
    return html`<tr class=${mark?.count ? "chosen" : ""} @pointerenter=${tell(false)}>
      <th scope="row">
        <button type="button" @focus=${tell(false)} @click=${tell(true)}>${edgeName(figure, edge)}</button>
      </th>
      <td>${mark?.label ?? figure.edges[edge].label}</td>
      <td>${edgeState(mark)}</td>
    </tr>`;
  }
}

define("bl-edge-table", EdgeTable);
