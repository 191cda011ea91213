// The marks file for the course site that a roster came from, with the choice of the column that it fills.
import { html, nothing } from "lit";
import { gradebookFile } from "../../library/homework/gradebook.ts";
import type { Report } from "../../library/homework/report.ts";
import { button, choiceField } from "../kit/widgets.ts";
import { download } from "./dom.ts";
import type { OpenRoster } from "./roster-choice.ts";

/** Nothing if the roster is no site's export. Throws if it cannot be read. */
export function gradebookView(
  report: Report,
  roster: OpenRoster | undefined,
  use: (next: OpenRoster) => unknown,
) {
  const file = roster && gradebookFile(report, roster.text, roster);
  if (!file) return nothing;
  const { platform, fileName, text, column, columns, advice } = file;
  const options = Object.fromEntries(columns.map((name) => [name, name]));
  const choose = (markColumn: string) => use({ ...roster, markColumn });
  return html`<section class="card stack" aria-label="Marks for ${platform}">
    <div class="row apart">
      <h2>Marks for ${platform}</h2>
      ${button(`Save for ${platform}`, () => download(fileName, text, "text/csv"), { look: "primary" })}
    </div>
    ${columns.length > 1 ? html`<div class="row">${choiceField("Column for the marks", options, column, choose)}</div>` : nothing}
    <p role="status">${advice}</p>
  </section>`;
}
