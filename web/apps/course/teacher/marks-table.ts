// The class's marks, one student to a row, sorted by any column.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { repeat } from "lit/directives/repeat.js";
import type { Mark } from "../../../library/homework/grade.ts";
import type { ClassRow } from "../../../library/homework/service.ts";
import { plainTitle } from "../../../ui/exercise/prose.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { timeText } from "../times.ts";
import { pointsText, Screen, showMore } from "./screen.ts";
import { fullName, marksOf, mistakeIn, STANDINGS, type Standing } from "./standing.ts";

export type StandingRow = ClassRow & { standing: Standing };

interface Column {
  title: string;
  hint?: string;
  numeric?: boolean;
  /** What it sorts by. Rows without a value come last either way. */
  key(row: StandingRow): string | number | undefined;
  cell(row: StandingRow): unknown;
}

const PAGE = 100;
const { compare: byText } = new Intl.Collator(undefined, { numeric: true });

const countedPoints = (row: ClassRow) => (row.attempts > 0 || row.override ? row.points : undefined);

function markCell(mark?: Mark) {
  if (!mark) return "–";
  const mistake = mistakeIn(mark);
  return html`<span class=${mistake ? "fault" : "right"} title=${mistake ?? nothing}>
    ${pointsText(mark.points)} ${mistake ? "✗" : "✓"}</span>`;
}

function standingCell({ standing, late, extension, override, grading, status }: StandingRow) {
  const tags = [
    late && "late",
    extension && "extension",
    override && "mark changed",
    grading && "being graded",
    status === "failed" && "grading failed",
  ];
  return html`<span class="standing ${standing}">${STANDINGS[standing]}</span>
    <span class="soft">${tags.filter(Boolean).join(", ")}</span>`;
}

/** Fires `bl-student` with the id of the student whose name is pressed. */
class MarksTable extends Screen {
  static override styles = [
    Screen.styles,
    css`
      table { border-collapse: separate; border-spacing: 0; }
      th, td { white-space: nowrap; }
      tr > :first-child { position: sticky; left: 0; padding-inline-start: 0; background: var(--_paper); }
      tbody th button.link { display: inline-block; max-width: min(16rem, 34vw); overflow: hidden; text-overflow: ellipsis; vertical-align: middle; }
      .scroll { max-height: 65svh; scroll-padding-top: 3rem; }
      thead tr > th { position: sticky; top: 0; z-index: 1; background: var(--_paper); }
      thead tr > :first-child { z-index: 2; }
      thead button.link { color: inherit; }
      [aria-sort] { color: var(--_ink); font-weight: 600; }
      .right { color: var(--_good); }
      .standing { padding: 0.1rem 0.5rem; border-radius: 1rem; background: color-mix(in srgb, var(--tone, var(--_soft)) 16%, var(--_paper)); }
      .stuck { --tone: var(--_bad); }
      .working { --tone: var(--_chosen); }
      .handed-in { --tone: var(--_good); }
    `,
  ];

  @property({ attribute: false }) rows: StandingRow[] = [];
  /** The questions' titles. */
  @property({ attribute: false }) questions: string[] = [];
  @property() timeZone?: string;
  @state() private order = { column: 0, sign: 1 };
  @state() private shown = PAGE;

  get #columns(): Column[] {
    const nameOf = ({ name, student }: ClassRow) => name || student;
    const bearers = new Map<string, number>();
    for (const name of this.rows.map(nameOf)) bearers.set(name, (bearers.get(name) ?? 0) + 1);
    const label = (row: ClassRow) =>
      bearers.get(nameOf(row)) === 1 ? nameOf(row) : fullName(row.student, row.name);
    const open = (row: ClassRow) =>
      html`<button class="link" @click=${() => emit(this, "bl-student", row.student)}>${label(row)}</button>`;
    const question = (title: string, i: number): Column => ({
      title: `No. ${i + 1}`,
      hint: plainTitle(title),
      numeric: true,
      key: (row) => marksOf(row)[i]?.points,
      cell: (row) => markCell(marksOf(row)[i]),
    });
    return [
      { title: "Student", key: nameOf, cell: open },
      {
        title: "Points",
        numeric: true,
        key: countedPoints,
        cell: (row) => html`<strong>${pointsText(countedPoints(row))}</strong>`,
      },
      {
        title: "Status",
        key: ({ standing }) => Object.keys(STANDINGS).indexOf(standing),
        cell: standingCell,
      },
      ...this.questions.map(question),
      { title: "Attempts", numeric: true, key: (row) => row.attempts, cell: (row) => row.attempts },
      {
        title: "Handed in",
        key: ({ receivedAt }) => receivedAt && Date.parse(receivedAt),
        cell: ({ receivedAt }) => (receivedAt ? timeText(receivedAt, this.timeZone) : "–"),
      },
      {
        title: "Id",
        key: (row) => row.student,
        cell: (row) => html`<span class="soft">${row.student}</span>`,
      },
    ];
  }

  #sorted({ key }: Column): StandingRow[] {
    return [...this.rows].sort((first, second) => {
      const [a, b] = [key(first), key(second)];
      if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
      return this.order.sign * (typeof a === "number" ? a - Number(b) : byText(a, String(b)));
    });
  }

  override render() {
    const { order, shown } = this;
    const columns = this.#columns;
    const rows = this.#sorted(columns[order.column] ?? columns[0]);
    const heading = ({ title, hint, numeric }: Column, column: number) => {
      const sign = column === order.column ? order.sign : 0;
      const sort = () => {
        this.order = { column, sign: -sign || 1 };
        this.renderRoot.querySelector(".scroll")?.scrollTo({ top: 0 });
      };
      return html`<th scope="col" class=${numeric ? "number" : nothing} title=${hint ?? nothing}
        aria-sort=${sign ? (sign > 0 ? "ascending" : "descending") : nothing}>
        <button class="link" @click=${sort}>${title}<span aria-hidden="true" ?hidden=${!sign}>${sign > 0 ? "↑" : "↓"}</span></button>
      </th>`;
    };
    const line = (row: StandingRow) =>
      html`<tr>${columns.map(({ cell, numeric }, i) =>
        i === 0
          ? html`<th scope="row">${cell(row)}</th>`
          : html`<td class=${numeric ? "number" : nothing}>${cell(row)}</td>`,
      )}</tr>`;
    const more = () => Object.assign(this, { shown: shown + PAGE });
    return html`<div class="stack">
      <div class="scroll"><table aria-label="Marks">
        <thead><tr>${columns.map(heading)}</tr></thead>
        <tbody>${repeat(rows.slice(0, shown), ({ student }) => student, line)}</tbody>
      </table></div>
      ${showMore(shown, rows.length, more)}
    </div>`;
  }
}

define("bl-marks-table", MarksTable);
