// One cell of the table. Its state is in its words too, for screen readers, and in a sign as well as a colour.
import { html, nothing, type TemplateResult } from "lit";
import { markOf } from "../../library/answers/pins.ts";
import type { Highlight, Tone } from "../../library/model/frame.ts";
import type { Axis } from "./axis.ts";
import type { Cell, Place, Sheet } from "./sheet.ts";
import { SIGNS } from "./signs.ts";

export type Tones = Record<"nodes" | "edges", Map<number, Tone>>;

export function tonesOf(highlights: readonly Highlight[]): Tones {
  const tones: Tones = { nodes: new Map(), edges: new Map() };
  for (const highlight of highlights) {
    for (const key of ["nodes", "edges"] as const)
      for (const index of highlight[key] ?? []) tones[key].set(index, highlight.tone ?? "focus");
  }
  return tones;
}

export const idOf = ({ row, column }: Place) => `cell-${row}-${column}`;

export interface Look {
  sheet: Sheet;
  tones: Tones;
  cursor: Place;
  across: Axis;
  /** The field, while the cell under the cursor is being typed in. */
  field?: TemplateResult;
}

function pairContent({ document, counts }: Sheet, { edge, parallel }: Extract<Cell, { type: "pair" }>) {
  const count = counts.get(edge ?? -1) ?? 0;
  const state: keyof typeof SIGNS | undefined =
    edge === undefined
      ? undefined
      : (markOf(document.graph.edges[edge]) ?? (count > 0 ? "chosen" : undefined));
  const after = [count > 1 && `×${count}`, parallel > 0 && `+${parallel}`].filter(Boolean).join(" ");
  const said = [
    edge === undefined && "no pair",
    state,
    count > 1 && `${count} times`,
    parallel > 0 && `and ${parallel} in parallel`,
  ];
  return { state, sign: state && SIGNS[state], after, said };
}

export function cellView({ sheet, tones, cursor, across, field }: Look, place: Place): TemplateResult {
  const { row, column } = place;
  const cell = sheet.at(place);
  const text = sheet.shown(cell);
  const { state, sign, after, said } = (cell.type === "pair" && pairContent(sheet, cell)) || {};
  const tone =
    cell.type === "pair"
      ? tones.edges.get(cell.edge ?? -1)
      : cell.type === "name" && tones.nodes.get(cell.node);
  const [inRow, inColumn] = [row === cursor.row, column === cursor.column];
  return html`<div
    id=${idOf(place)}
    role=${row === 0 ? "columnheader" : column === 0 ? "rowheader" : "gridcell"}
    class=${["cell", cell.type, state, tone, (inRow || inColumn) && "here"].filter(Boolean).join(" ")}
    .style="left:${across.start(column)}px;width:${across.size(column)}px"
    data-row=${row}
    data-column=${column}
    title=${text.length > 5 ? text : nothing}
    aria-colindex=${column + 1}
    aria-selected=${inRow && inColumn}
    aria-readonly=${cell.type === "corner" || nothing}
    aria-label=${said ? [text, ...said].filter(Boolean).join(", ") : nothing}
  >${sign}<span>${text}</span>${after ? html`<small>${after}</small>` : nothing}${inRow && inColumn ? field : nothing}</div>`;
}
