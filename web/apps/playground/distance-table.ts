// The distances between all pairs, as a table in which pointing at a cell shows its path.
import { css, html, LitElement, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { distancesCsv } from "../../library/answers/distances.ts";
import { signed } from "../../library/base/words.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import { edgeNames } from "../../library/model/figure.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { type Distances, pathTo } from "../../library/solver/index.ts";
import { distancesOf } from "../../library/solver/internal.ts";
import { define, emit, saveBlob } from "../../ui/kit/parts.ts";
import { fileTitle } from "./exports.ts";
import type { Finding } from "./findings.ts";
import type { JobOptions } from "./job.ts";
import type { Solved } from "./solving.ts";

interface Found {
  document: Solved["document"];
  table: Distances;
  /** The result from each node. */
  trees: Result[];
}

type Cell = readonly [row: number, column: number];

const MOVES: Partial<Record<string, Cell>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  Home: [0, -Infinity],
  End: [0, Infinity],
};

/** The nodes along a path that starts at `from`. */
function nodesAlong(document: ProblemDocument, from: number, path: number[]): number[] {
  const { edges } = figureOf(document);
  const nodes = [from];
  for (const e of path) nodes.push(edges[e].source + edges[e].target - nodes[nodes.length - 1]);
  return nodes;
}

function cellOf({ target }: Event): Cell | undefined {
  if (!(target instanceof HTMLTableCellElement) || !target.matches("tbody td")) return undefined;
  return [(target.parentElement as HTMLTableRowElement).sectionRowIndex, target.cellIndex - 1];
}

/** Fires `bl-light` with the path of the cell that is pointed at or has the focus. */
class DistanceTable extends LitElement {
  static override styles = css`
    :host { display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; }
    .scroll { max-height: 55dvh; overflow: auto; border: 1px solid var(--_border); border-radius: 0.5rem; }
    table { width: 100%; border-spacing: 0; font-variant-numeric: tabular-nums; }
    th, td { padding: 0.35rem 0.5rem; text-align: right; white-space: nowrap; }
    th { position: sticky; max-width: 6rem; overflow: hidden; text-overflow: ellipsis; background: var(--_panel); font-weight: 600; }
    thead th { top: 0; z-index: 1; }
    tr > :first-child { left: 0; text-align: left; }
    thead td { position: sticky; top: 0; z-index: 2; background: var(--_panel); }
    tbody td { cursor: pointer; scroll-margin: 2.2rem 0 0 7rem; }
    .faint { color: var(--_soft); }
    tbody td:hover, td:focus { background: color-mix(in srgb, var(--_chosen) 16%, transparent); }
    td:focus { outline: 2px solid var(--_chosen); outline-offset: -2px; }
    /* Its height is fixed, so that a long path does not move the table from under the pointer. */
    p { display: -webkit-box; height: 2.9em; margin: 0; overflow: hidden; overflow-wrap: anywhere; -webkit-box-orient: vertical; -webkit-line-clamp: 2; }
  `;

  @property({ attribute: false }) found!: Found;
  @state() private told?: string;

  override willUpdate(changed: Map<string, unknown>): void {
    if (changed.has("found")) this.told = undefined;
  }

  #show(cell?: Cell): void {
    if (!cell) {
      this.told = undefined;
      emit(this, "bl-light", {});
      return;
    }
    const { document, table, trees } = this.found;
    const [from, to] = cell;
    const name = (v: number) => figureOf(document).nodes[v].name;
    const distance = table.exactDistances[from][to];
    const edges = pathTo(document, trees[from], table.nodes[to]) ?? [];
    const way = nodesAlong(document, from, edges).map(name).join("–");
    this.told =
      distance === null
        ? `No path joins ${name(from)} and ${name(to)}.`
        : from === to
          ? `The path from ${name(from)} to itself has no edges.`
          : `The distance from ${name(from)} to ${name(to)} is ${signed(distance)}, along ${way}.`;
    emit(this, "bl-light", { highlight: { nodes: cell, edges } });
  }

  /** One cell at a time is a stop for the Tab key. */
  #focused(event: FocusEvent): void {
    for (const stop of this.renderRoot.querySelectorAll<HTMLElement>("[tabindex='0']")) stop.tabIndex = -1;
    (event.target as HTMLElement).tabIndex = 0;
    this.#show(cellOf(event));
  }

  #key(event: KeyboardEvent): void {
    const [cell, move] = [cellOf(event), MOVES[event.key]];
    if (!cell || !move) return;
    event.preventDefault();
    event.stopPropagation();
    const last = this.found.table.nodes.length - 1;
    const [row, column] = cell.map((place, i) => Math.max(0, Math.min(last, place + move[i])));
    this.renderRoot.querySelector("tbody")?.rows[row].cells[column + 1].focus();
  }

  /** When the pointer leaves, the cell with the focus is shown again. */
  #left(): void {
    const focused = this.shadowRoot?.activeElement;
    if (focused) focused.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
    else this.#show();
  }

  #rows(): TemplateResult {
    const { nodes } = figureOf(this.found.document);
    const cell = (exact: string | null, u: number, v: number) =>
      html`<td tabindex=${u + v === 0 ? 0 : -1} class=${exact === null || u === v ? "faint" : ""}>${exact === null ? "∞" : signed(exact)}</td>`;
    return html`<thead><tr><td></td>${nodes.map(({ name }) => html`<th scope="col" title=${name}>${name}</th>`)}</tr></thead>
      <tbody>${this.found.table.exactDistances.map(
        (row, u) =>
          html`<tr><th scope="row" title=${nodes[u].name}>${nodes[u].name}</th>${row.map((exact, v) => cell(exact, u, v))}</tr>`,
      )}</tbody>`;
  }

  override render(): TemplateResult {
    return html`<p role="status" class=${this.told ? "" : "faint"}>${this.told ?? "Point at a cell to see its path."}</p>
      <div class="scroll">
        <table
          role="grid"
          aria-label="Distances between all pairs"
          @pointerover=${(event: Event) => cellOf(event) && this.#show(cellOf(event))}
          @pointerleave=${this.#left}
          @focusin=${this.#focused}
          @focusout=${() => this.#show()}
          @keydown=${this.#key}
        >${guard([this.found], () => this.#rows())}</table>
      </div>`;
  }
}

define("bl-distance-table", DistanceTable);

export async function distanceFinding({ document, result }: Solved, options: JobOptions): Promise<Finding> {
  const trees: Result[] = [];
  const table = await distancesOf(document, options, (tree) => trees.push(tree));
  const figure = figureOf(document);
  if (table.cycle) {
    return {
      frame: { highlights: [{ edges: table.cycle, tone: "bad" }] },
      sentence: `There is no table of distances, because ${edgeNames(figure, table.cycle, 12)} ${table.cycle.length > 1 ? "form" : "is"} a negative cycle.`,
    };
  }
  const found: Found = { document, table, trees };
  const partial = result.warnings.some(({ code }) => code === "drawn-edges");
  const save = () => {
    const csv = distancesCsv(
      table,
      figure.nodes.map(({ name }) => name),
    );
    saveBlob(`${fileTitle(document)}-distances.csv`, new Blob([`\ufeff${csv}`], { type: "text/csv" }));
  };
  return {
    frame: {},
    sentence: `These are the distances between all pairs of nodes${partial ? ", along the pairs of points that are drawn" : ""}. The proof of each row was checked.`,
    body: () => html`<bl-distance-table .found=${found}></bl-distance-table>
      <div class="buttons"><button @click=${save}>Download as CSV</button></div>`,
  };
}
