// A class's marks and their summary, as tables.

import { css, html, nothing, type TemplateResult } from "lit";
import type { Row } from "../../library/homework/class.ts";
import { describeCounts, type Report, reportCsv } from "../../library/homework/report.ts";
import { download } from "../../ui/exercise/dom.ts";
import { titled } from "../../ui/exercise/prose.ts";
import { button } from "../../ui/kit/widgets.ts";

export const reportStyles = css`
  .figures { display: flex; flex-wrap: wrap; gap: 0.5rem 2.2rem; margin: 0; }
  dd { margin: 0; font-size: var(--_title); font-weight: 600; }
  .correct { color: var(--_good); }
  .unreadable, .missing, .unmatched, .failed { color: var(--_bad); }
  .marks :is(td, th):not(:last-child) { white-space: nowrap; }
  .marks td:last-child { min-width: 14rem; }
`;

function studentRow(
  { student, name, file, status, points, exercises, notes }: Row,
  columns: number,
  named: boolean,
): TemplateResult {
  const marks =
    status === "graded" && exercises
      ? exercises.map(
          (mark) =>
            html`<td class=${mark.verdict} title=${mark.feedback}>
              ${+mark.points.toFixed(2)} ${mark.verdict === "correct" ? "✓" : `(${mark.verdict})`}
            </td>`,
        )
      : html`<td colspan=${columns} class=${status}>${status}</td>`;
  return html`<tr><th scope="row">${student || file}</th>${named ? html`<td>${name}</td>` : nothing}
    <td class="number">${points === undefined ? "" : +points.toFixed(2)}</td>
    ${marks}<td class="soft">${notes.join(" ")}</td></tr>`;
}

/** `gradebook` stands between the summary and the marks. */
export function reportView(report: Report, gradebook: unknown) {
  const named = report.rows.some(({ name }) => name);
  const { statuses, points, maxPoints, exercises } = report.summary;
  const figure = (term: string, value?: number) =>
    value === undefined
      ? nothing
      : html`<div><dt class="soft">${term}</dt><dd>${+value.toFixed(2)}</dd></div>`;
  return html`<section class="card stack" aria-label="Class summary">
      <div class="row apart">
        <h2>Class summary</h2>
        <div class="row">
          ${button("Save CSV", () => download("marks.csv", reportCsv(report), "text/csv"), gradebook === nothing ? { look: "primary" } : {})}
          ${button("Save JSON", () => download("marks.json", JSON.stringify(report, null, 1), "application/json"))}
        </div>
      </div>
      <dl class="figures">
        ${Object.entries(statuses).map(([status, count]) => figure(status, count))}
        ${figure(`mean, out of ${maxPoints}`, points?.mean)}${figure("median", points?.median)}
      </dl>
      <div class="scroll" tabindex="0" role="group" aria-label="By exercise"><table>
        <thead><tr><th>Exercise</th><th class="number">Mean</th><th>Verdicts</th><th>Mistakes</th></tr></thead>
        <tbody>${exercises.map(
          ({ title, meanScore = 0, verdicts, reasons }, i) => html`<tr>
          <th scope="row">${i + 1}. ${titled(title)}</th>
          <td class="number">${Math.round(meanScore * 100)}%</td>
          <td>${describeCounts(verdicts)}</td><td>${Object.entries(reasons)
            .map(([reason, count]) => `${reason.replaceAll("-", " ")} (${count})`)
            .join(", ")}</td></tr>`,
        )}</tbody>
      </table></div>
    </section>
    ${gradebook}
    <section class="card scroll" tabindex="0" aria-label="Marks"><table class="marks">
      <thead><tr>
        <th>Student</th>${named ? html`<th>Name</th>` : nothing}<th class="number">Points</th>
        ${exercises.map((_, i) => html`<th>No. ${i + 1}</th>`)}<th>Notes</th>
      </tr></thead>
      <tbody>${report.rows.map((row) => studentRow(row, exercises.length, named))}</tbody>
    </table></section>`;
}
