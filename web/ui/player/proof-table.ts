// The table of an assignment in the Proof panel, with the potentials in its margins and their sum in the corner.
import { css, html, nothing, type TemplateResult } from "lit";
import type { Highlight, MatrixMargin } from "../../library/model/frame.ts";
import type { Proof } from "../../library/model/step.ts";

export const proofTableStyles = css`
  .table { margin-bottom: 0.7rem; overflow-x: auto; position: relative; }
  table { margin: auto; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: normal; }
  caption { color: var(--_soft); font-size: 0.8125rem; }
  th, td { padding: 0.2rem 0.45rem; text-align: center; }
  th { font-size: 0.8125rem; font-weight: 500; }
  tbody th, tfoot th { text-align: end; }
  td.entry { border: 1px solid var(--_border); color: var(--_soft); }
  td.chosen {
    box-shadow: inset 0 0 0 2px var(--_chosen); background: color-mix(in srgb, var(--_chosen) 12%, transparent);
    color: var(--_chosen); font-weight: 650;
  }
  td.lights:hover { background: color-mix(in srgb, var(--_focus) 30%, transparent); }
  .potential { color: var(--_dual); font-style: italic; }
  .potential b { white-space: nowrap; }
`;

export function proofTable(
  { title, rows, columns, cells, margins, total }: NonNullable<Proof["table"]>,
  light: (highlight?: Highlight) => void,
): TemplateResult {
  const byPlace = new Map(cells.map((cell) => [cell.row * columns.length + cell.column, cell]));
  const lighting = (look: string, highlight: Highlight, content: unknown) =>
    html`<td class="lights ${look}" @pointerenter=${() => light(highlight)} @pointerleave=${() => light()}>${content}</td>`;
  const potential = ({ node, value }: MatrixMargin) => lighting("potential", { nodes: [node] }, value);
  const entry = (row: number, column: number) => {
    const { edge, text, tone = "" } = byPlace.get(row * columns.length + column) ?? {};
    if (edge === undefined) return html`<td class="entry">–</td>`;
    const chosen = tone ? html`<span class="unseen">, chosen</span>` : nothing;
    return lighting(`entry ${tone}`, { edges: [edge] }, html`${text}${chosen}`);
  };
  const heading = (scope: string) => html`<th scope=${scope} class="potential" abbr="Potential">p</th>`;
  return html`<div class="table" part="table" role="region" aria-label="${title} and potentials" tabindex="0"><table>
    <caption>${title}, with the potentials p</caption>
    <thead><tr><td></td>${columns.map((name) => html`<th scope="col">${name}</th>`)}${heading("col")}</tr></thead>
    <tbody>${margins?.rows.map((margin, i) => html`<tr><th scope="row">${rows[i]}</th>${columns.map((_, j) => entry(i, j))}${potential(margin)}</tr>`)}</tbody>
    <tfoot><tr>${heading("row")}${margins?.columns.map(potential)}<td class="potential"><b>Σ ${total}</b></td></tr></tfoot>
  </table></div>`;
}
