// The class at a glance, for one assignment. It follows the hand-ins for as long as it is on show.
import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { counted } from "../../../library/base/words.ts";
import type { ClassMarks, Course, TeacherAssignment } from "../../../library/homework/service.ts";
import { download } from "../../../ui/exercise/dom.ts";
import { titled } from "../../../ui/exercise/prose.ts";
import { modal } from "../../../ui/kit/dialog.ts";
import { define } from "../../../ui/kit/parts.ts";
import { button, inputOf } from "../../../ui/kit/widgets.ts";
import { ApiError, send, signIns } from "../client.ts";
import "../lti/grade-return.ts";
import "./gradebook.ts";
import type { StandingRow } from "./marks-table.ts";
import "./marks-table.ts";
import { chartStyles, type Mistake, mistakesChart } from "./mistakes-chart.ts";
import { api, escaped, pointsText, Screen } from "./screen.ts";
import {
  countsAs,
  fullName,
  isFound,
  marksOf,
  mistakeIn,
  STANDINGS,
  STUCK_MEANS,
  type Standing,
  standingOf,
} from "./standing.ts";
import "./student-work.ts";
import { joinLinks } from "./tab-notes.ts";
import { termsText } from "./terms.ts";

const REFRESH_MS = 3000;
/** A large class's marks take a while to put together, and the hand-ins should not wait for an open table. */
const REST_PER_WORK = 10;

const LOCAL_HOSTS = /^(localhost|127\.[\d.]+|\[::1\])$/;

export class AssignmentScreen extends Screen {
  static override styles = [
    Screen.styles,
    chartStyles,
    css`
      .standings { display: grid; grid-template-columns: repeat(4, 1fr); gap: 0.8rem; }
      .standings button { display: grid; gap: 0; justify-content: start; padding: 0.6rem 1rem; border-radius: 0.75rem; text-align: start; }
      .standings strong { font-size: var(--_title); line-height: 1.2; }
      .search { max-width: 14rem; }
      dialog.work { width: min(64rem, 100vw - 1rem); height: 100%; }
      dialog.work .body { flex: 1; grid-template-columns: minmax(0, 1fr); align-content: start; background: var(--_panel); }
      @media (max-width: 36rem) {
        .standings { grid-template-columns: 1fr 1fr; gap: 0.5rem; }
        dialog.work .body { padding: 0.5rem; }
      }
    `,
  ];

  assignmentId!: string;
  @state() private assignment?: TeacherAssignment;
  @state() private marks?: ClassMarks;
  @state() private standing?: Standing;
  @state() private mistake?: Mistake;
  @state() private search = "";
  /** The id of the student whose work is open. */
  @state() private opened?: string;
  #joinLink?: string;
  #etag = "";
  #timer?: ReturnType<typeof setTimeout>;

  get #path(): string {
    return escaped`/assignments/${this.assignmentId}`;
  }

  protected override async load(): Promise<void> {
    clearTimeout(this.#timer);
    const start = performance.now();
    try {
      if (this.marks && document.hidden) return;
      const marks = await this.#newMarks();
      if (!marks) return;
      const assignment = await api<TeacherAssignment>("GET", this.#path);
      if (!this.assignment) this.#joinLink = await this.#joinLinkOf(assignment.course.id);
      Object.assign(this, { assignment, marks: marks.marks });
      this.#etag = marks.etag;
    } finally {
      const rest = Math.max(REFRESH_MS, Math.min(60_000, REST_PER_WORK * (performance.now() - start)));
      if (this.isConnected && this.marks) this.#timer = setTimeout(() => this.reload(), rest);
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    // A dialog that leaves the page is no longer modal when it comes back.
    this.renderRoot.querySelector("dialog")?.removeAttribute("open");
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.renderRoot.querySelector("dialog")?.showModal();
  }

  /** Nothing, if they are as they were. */
  async #newMarks(): Promise<{ marks: ClassMarks; etag: string } | undefined> {
    try {
      const headers: Record<string, string> = this.#etag ? { "If-None-Match": this.#etag } : {};
      const reply = await send("GET", `${this.#path}/marks`, signIns.token("teacher"), { headers });
      return { marks: await reply.json(), etag: reply.headers.get("ETag") ?? "" };
    } catch (error) {
      if (error instanceof ApiError && error.status === 304) return undefined;
      throw error;
    }
  }

  async #joinLinkOf(courseId: string): Promise<string | undefined> {
    const link = joinLinks.read(courseId);
    return link && (await api<Course>("GET", escaped`/courses/${courseId}`)).joinable ? link : undefined;
  }

  #link({ id, link, course }: TeacherAssignment) {
    const joining = this.#joinLink && this.#joinLink + escaped`&assignment=${id}`;
    const help = joining
      ? "Whoever opens this link can join the course with a name and an id, and start work."
      : html`It is for students who have opened their own link on the same device before. You add students, and get
          their own links, on <a href=${escaped`#course=${course.id}`}>the course’s page</a>.`;
    return html`<section class="card stack tight" aria-label="Link">
      <h3>The students’ link</h3>
      ${this.linkField("The students’ link", joining || link)}
      <p class="soft">${help}</p>
      <p class="soft" ?hidden=${!LOCAL_HOSTS.test(new URL(link).hostname)}>
        Only this computer can open this address. <a href="../manual/hosting.html">Hosting</a> shows how to reach a class.
      </p>
    </section>`;
  }

  #standings(rows: StandingRow[]) {
    const tile = (key: Standing) => {
      const pressed = key === this.standing;
      const count = rows.filter((row) => countsAs(row, key)).length;
      const label = html`<strong>${count}</strong> <span class="soft">${STANDINGS[key]}</span>`;
      return button(label, () => Object.assign(this, { standing: pressed ? undefined : key }), { pressed });
    };
    return html`<div class="standings" role="group" aria-label="Show only">
      ${(Object.keys(STANDINGS) as Standing[]).map(tile)}
    </div>`;
  }

  #table(assignment: TeacherAssignment, marks: ClassMarks, all: StandingRow[]) {
    const { summary } = marks;
    const { standing, mistake, search } = this;
    const rows = all.filter(
      (row) =>
        (!standing || countsAs(row, standing)) &&
        (!mistake || mistakeIn(marksOf(row)[mistake.position]) === mistake.name) &&
        (isFound(search, row.student, row.name) || search.trim() === row.receipt),
    );
    const filters = [
      standing && STANDINGS[standing],
      mistake && `No. ${mistake.position + 1}: ${mistake.name}`,
    ];
    const showAll = () => Object.assign(this, { standing: undefined, mistake: undefined });
    const save = async () => {
      const reply = await send("GET", `${this.#path}/marks?format=csv`, signIns.token("teacher"));
      download("marks.csv", new Uint8Array(await reply.arrayBuffer()), "text/csv");
    };
    const { points, maxPoints } = summary;
    const averages =
      points && `, with a mean of ${pointsText(points.mean)} and a median of ${pointsText(points.median)}`;
    return html`<section id="marks" class="card stack" tabindex="-1" aria-label="Marks">
      <div class="row apart">
        <div><h2>Marks</h2><p class="soft">Out of ${pointsText(maxPoints)}${averages}</p></div>
        <div class="row" ?hidden=${all.length === 0}>
          <input class="search" type="search" aria-label="Find a student" placeholder="Find a student"
            @input=${(event: Event) => Object.assign(this, { search: inputOf(event).value })} />
          ${button("Save CSV", () => this.act("save", save))}
          <bl-gradebook .marks=${marks} .terms=${assignment}></bl-gradebook>
        </div>
      </div>
      ${this.outcomeAt("save")}
      <div class="note row apart" ?hidden=${!standing && !mistake}>
        <span>${[...filters, counted(rows.length, "student")].filter(Boolean).join(" · ")}</span>${button("Show everyone", showAll)}
      </div>
      <p class="soft" ?hidden=${standing !== "stuck"}>${STUCK_MEANS}</p>
      <bl-marks-table ?hidden=${rows.length === 0} .rows=${rows} .timeZone=${assignment.timeZone}
        .questions=${summary.exercises.map(({ title }) => title)}
        @bl-student=${({ detail }: CustomEvent<string>) => Object.assign(this, { opened: detail })}></bl-marks-table>
      <p class="soft" ?hidden=${rows.length > 0}>
        ${all.length > 0 ? "No student fits." : "Students appear here as they join, and their marks as they hand in."}
      </p>
    </section>`;
  }

  #work(assignment: TeacherAssignment, rows: StandingRow[]) {
    const row = rows.find(({ student }) => student === this.opened);
    if (!row) return nothing;
    const close = () => {
      // Closing it, rather than only removing it, gives the focus back to the student's name.
      this.renderRoot.querySelector("dialog")?.close();
      this.opened = undefined;
    };
    const work = html`<bl-student-work .assignment=${assignment} .row=${row} @bl-changed=${this.reload}></bl-student-work>`;
    return modal("work", fullName(row.student, row.name), keyed(row.student, work), close);
  }

  override render() {
    const { assignment, marks } = this;
    if (!assignment || !marks) return this.waiting();
    const { id, title, course, attempts, now } = assignment;
    const rows = marks.rows.map((row) => ({ ...row, standing: standingOf(row, attempts, Date.parse(now)) }));
    const choose = (mistake?: Mistake) => {
      this.mistake = mistake;
      if (mistake) void this.focusOn("#marks");
    };
    return html`<div class="stack">
      <div class="row apart">
        <div>
          <a class="crumbs" href=${escaped`#course=${course.id}`}>${course.title}</a>
          <h1>${titled(title)}</h1>
          <p class="soft">${termsText(assignment)}</p>
        </div>
        ${button("Change the assignment", () => location.assign(escaped`#edit=${id}`))}
      </div>
      ${this.outcomeAt("load")}
      <lti-grade-return .assignment=${id}>${this.#link(assignment)}</lti-grade-return>
      ${rows.length > 0 ? this.#standings(rows) : nothing}
      ${this.#table(assignment, marks, rows)}
      ${marks.summary.points ? mistakesChart(marks, this.mistake, choose) : nothing}
      ${this.#work(assignment, rows)}
    </div>`;
  }
}

define("bl-assignment-screen", AssignmentScreen);
