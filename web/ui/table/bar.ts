// The bar over the table: what the cell under the cursor is, and what can be done with it.
import { html, type TemplateResult } from "lit";
import { type Mark, markOf, takesMarks } from "../../library/answers/pins.ts";
import { addLine, removeLine } from "../../library/editing/cells.ts";
import type { History } from "../../library/editing/history.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import { icon, iconButton } from "../kit/icons.ts";
import "../kit/menu.ts";
import { type Cell, MARGINS, type Place, type Sheet } from "./sheet.ts";
import { SIGNS } from "./signs.ts";

export interface Bar {
  sheet: Sheet;
  cursor: Place;
  history?: Pick<History, "undoLabel" | "redoLabel">;
  fault?: string;
  mark(mark: Mark): void;
  edit(label: string, make: () => EditorDocument, then?: Place): void;
  travel(way: "undo" | "redo"): void;
}

function sentence(sheet: Sheet, cell: Cell): unknown {
  if (cell.type === "corner")
    return "Each row and column has a least and a most: how many partners it may have.";
  if (cell.type === "name") return html`<b>${cell.text}</b>: type to change the name.`;
  if (cell.type === "bound") {
    if (cell.which === "least" && cell.text === "0")
      return html`<b>${sheet.names[cell.node]}</b> may go without a partner.`;
    const partners =
      cell.text === "∞"
        ? "any number of partners"
        : `at ${cell.which} ${cell.text} partner${cell.text === "1" ? "" : "s"}`;
    return html`<b>${sheet.names[cell.node]}</b> ${cell.which === "least" ? "needs" : "may have"} ${partners}.`;
  }
  const title = html`<b>${sheet.title(cell)}</b>`;
  if (cell.edge === undefined) return html`${title} is not possible. Type a number to allow it.`;
  const state =
    markOf(sheet.document.graph.edges[cell.edge]) ?? (sheet.counts.has(cell.edge) ? "chosen" : "not chosen");
  return html`${title} is ${state}. <slot name="price"></slot>`;
}

function menu({ sheet, cursor, edit }: Bar, cell: Cell): TemplateResult {
  const { document, grid, names } = sheet;
  const item = (label: string, make: () => EditorDocument, then?: Place) =>
    html`<button class="item" @click=${() => edit(label, make, then)}>${label}</button>`;
  const lines = [grid.rows[cursor.row - MARGINS], grid.columns[cursor.column - MARGINS]].filter(
    (v) => v !== undefined,
  );
  return html`<bl-menu>
    <button slot="button" aria-label="Rows and columns" title="Rows and columns">${icon("table")}${icon("down")}</button>
    ${cell.type === "bound" ? item(`Give every ${cursor.row < MARGINS ? "column" : "row"} this ${cell.which}`, () => sheet.filled(cell)) : ""}
    ${item("Add a row", () => addLine(document, grid, "row"), { row: sheet.height, column: 0 })}
    ${item("Add a column", () => addLine(document, grid, "column"), { row: 0, column: sheet.width })}
    ${lines.map((v) => item(`Delete ${names[v]}`, () => removeLine(document, grid, v)))}
  </bl-menu>`;
}

export function barView(bar: Bar): TemplateResult {
  const { sheet, history, fault } = bar;
  const cell = sheet.at(bar.cursor);
  const edge = cell.type === "pair" ? sheet.document.graph.edges[cell.edge ?? -1] : undefined;
  const toggle = (mark: Mark, label: string) => html`<button
    aria-pressed=${edge !== undefined && markOf(edge) === mark}
    aria-disabled=${!edge || !(takesMarks(sheet.document) || markOf(edge) === mark)}
    aria-keyshortcuts=${label[0]}
    title="${label} this pair, or take that back (${label[0]})"
    @click=${() => bar.mark(mark)}
  >${SIGNS[mark]}${label}</button>`;
  return html`<div class="bar">
    <p role="status" class=${fault ? "fault" : ""}><span>${fault ?? sentence(sheet, cell)}</span></p>
    ${toggle("pinned", "Pin")} ${toggle("forbidden", "Forbid")} ${menu(bar, cell)}
    ${iconButton("undo", "Undo", () => bar.travel("undo"), history?.undoLabel === undefined)}
    ${iconButton("redo", "Redo", () => bar.travel("redo"), history?.redoLabel === undefined)}
  </div>`;
}
