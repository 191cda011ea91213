// The table's cells, with the role of each row and column in a menu at its head.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { counted } from "../../library/base/words.ts";
import { headerOf } from "../../library/formats/table/grid.ts";
import type { ColumnRole, RowRole } from "../../library/formats/table/reading.ts";
import { widest } from "../../library/formats/table/rows.ts";
import { inputOf } from "../kit/widgets.ts";
import type { Attempt } from "./attempt.ts";
import { LAYOUT_TITLES } from "./titles.ts";

/** How many rows and columns are shown from the start. The last few always are, since margins stand there. */
export interface Extent {
  rows: number;
  columns: number;
}

interface CellActions {
  setRow(line: number, role: RowRole): void;
  setColumn(column: number, role: ColumnRole): void;
  showMore(what: keyof Extent): void;
  /** The lines that a message or a choice is about. */
  noted: number[];
}

const LAST = 2;
const LONGEST_CELL = 120;

/** The first `most` indices, the last few and the `noted` ones. A negative number stands for that many that are left out. */
function shown(count: number, most: number, noted: number[] = []): number[] {
  const first = Array.from({ length: Math.min(count, most + 1) }, (_, i) => i);
  const last = Array.from({ length: LAST }, (_, i) => count - 1 - i);
  const all = [...new Set([...first, ...noted, ...last])].filter((i) => i >= 0).sort((a, b) => a - b);
  return all.flatMap((i, at) => (at > 0 && i > all[at - 1] + 1 ? [all[at - 1] + 1 - i, i] : [i]));
}

function roleMenu<Role extends string>(
  name: string,
  titles: Partial<Record<Role, string>>,
  role: Role | undefined,
  set: (role: Role) => void,
): TemplateResult {
  return html`<select aria-label=${name} class=${role ?? "skip"} @change=${(event: Event) => set(inputOf(event).value as Role)}>
    ${role ? nothing : html`<option value="" disabled .selected=${live(true)}>Other</option>`}
    ${Object.entries(titles).map(([key, title]) => html`<option value=${key} .selected=${live(key === role)}>${title}</option>`)}
  </select>`;
}

export function cellsView(
  { sheet: { table }, reading, fault }: Attempt,
  extent: Extent,
  actions: CellActions,
): TemplateResult {
  const titles = LAYOUT_TITLES[reading.layout];
  const rowTitles = { header: "Header", data: "Data", ...titles.rows, skip: "Skip" };
  const header = headerOf(table, reading);
  const noted = actions.noted.map((line) => table.rows.findIndex((row) => row.line === line));
  const rows = shown(table.rows.length, extent.rows, noted);
  const width = Math.max(reading.columns.length, widest(rows.flatMap((r) => table.rows[r] ?? [])));
  const columns = shown(width, extent.columns);
  const more = (what: keyof Extent, count: number) =>
    html`<button type="button" class="bare" @click=${() => actions.showMore(what)}>${counted(count, `more ${what.slice(0, -1)}`)}</button>`;
  const head = (c: number) =>
    c < 0
      ? more("columns", -c)
      : roleMenu(
          `Column ${c + 1}${header?.[c] ? `, ${header[c].slice(0, LONGEST_CELL)}` : ""}`,
          titles.columns,
          reading.columns[c],
          (role) => actions.setColumn(c + 1, role),
        );
  const row = (r: number) => {
    if (r < 0) return html`<tr><td class="gap" colspan=${columns.length + 1}>${more("rows", -r)}</td></tr>`;
    const { line, cells } = table.rows[r];
    const role = reading.rows[r];
    const texts = role === "header" ? (header ?? cells) : cells;
    const cell = (c: number) => {
      const text = c < 0 ? "…" : (texts[c] ?? "").slice(0, LONGEST_CELL);
      return html`<td class=${reading.columns[c] ?? "other"} title=${text.length > 16 ? text : nothing}>${text}</td>`;
    };
    return html`<tr class="${role} ${fault?.path === `line ${line}` ? "faulty" : ""}">
      <th scope="row"><span>${line}</span>${roleMenu(`Row ${line}`, rowTitles, role, (chosen) => actions.setRow(line, chosen))}</th>
      ${columns.map(cell)}
    </tr>`;
  };
  // The keys keep the focus on a row's menu, and on the first button for more, when other rows appear.
  const key = (index: number, at: number, all: number[]) =>
    index < 0 ? `gap ${all.slice(0, at).filter((i) => i < 0).length}` : index;
  return html`<div class="cells"><table aria-label="The table, with what each row and column is taken for">
    <thead><tr><td></td>${repeat(
      columns,
      (c, at) => key(c, at, columns),
      (c) => html`<th scope="col">${head(c)}</th>`,
    )}</tr></thead>
    <tbody>${repeat(rows, (r, at) => key(r, at, rows), row)}</tbody>
  </table></div>`;
}
