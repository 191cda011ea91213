// A course's assignments, as a student sees them.
import { css, html, nothing } from "lit";
import { counted } from "../../../library/base/words.ts";
import type { AssignmentSummary, Course } from "../../../library/homework/service.ts";
import { Panel } from "../../../ui/exercise/panel.ts";
import { plainTitle, titled } from "../../../ui/exercise/prose.ts";
import { define } from "../../../ui/kit/parts.ts";
import { note } from "../../../ui/kit/widgets.ts";
import { timeText } from "../times.ts";
import { apiFor, type Enrolment, enrolments } from "./enrolments.ts";
import { addressOf, pageStyles, showAgain } from "./page.ts";

const WAIT_MS = 15_000;

function row({ id, title, opens, due, maxPoints, handedIn }: AssignmentSummary) {
  const isAhead = (time: string) => Date.parse(time) > Date.now();
  const facts = [
    opens && isAhead(opens) && `Opens ${timeText(opens)}`,
    due && `${isAhead(due) ? "Due" : "Was due"} ${timeText(due)}`,
    counted(maxPoints, "point"),
  ];
  return html`<li>
    <div>
      <a href=${addressOf("assignment", id)}>${titled(title || "Homework")}</a>
      <p class="soft">${facts.filter(Boolean).join(" · ")}</p>
    </div>
    <span class="soft ${handedIn > 0 ? "good" : ""}">${handedIn > 0 ? "✓ Handed in" : "Not handed in"}</span>
  </li>`;
}

export class CourseHome extends Panel {
  static override styles = [
    pageStyles,
    css`
      :host { max-width: 44rem; margin: auto; width: 100%; }
      .list.card { padding: 0.2rem 1rem 0.8rem; }
      .list li { display: flex; gap: 1rem; align-items: baseline; justify-content: space-between; }
      .list li:first-child { border-top: 0; }
      .list li > span { flex: none; }
      .list a { font-weight: 600; overflow-wrap: anywhere; }
    `,
  ];

  enrolment!: Enrolment;
  course!: Course;
  joined = false;
  /** The assignment that the address names, which has not opened. */
  awaited?: AssignmentSummary;
  #timer?: number;

  override connectedCallback(): void {
    super.connectedCallback();
    document.title = `${this.course.title} · Blossom Lab`;
    const path = this.awaited && `/assignments/${encodeURIComponent(this.awaited.id)}`;
    const ask = (path: string) =>
      apiFor(this.enrolment)("GET", path).then(
        () => this.isConnected && showAgain(),
        () => "It has not opened yet.",
      );
    if (path) this.#timer = window.setInterval(() => document.hidden || ask(path), WAIT_MS);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  override render() {
    const { course, awaited } = this;
    const others = enrolments().filter((other) => other.course.id !== course.id);
    const link = ({ course: { id, title } }: Enrolment) =>
      html`<a href=${addressOf("course", id)}>${title}</a>`;
    return html`<div class="stack">
      <bl-student-account home .enrolment=${this.enrolment} ?joined=${this.joined}></bl-student-account>
      <h1>${course.title}</h1>
      ${note(awaited?.opens && `“${plainTitle(awaited.title || "Homework")}” opens ${timeText(awaited.opens)}. If you stay on this page, it will show then.`)}
      ${
        course.assignments.length > 0
          ? html`<ul class="list card" aria-label="Assignments">${course.assignments.map(row)}</ul>`
          : html`<p class="card">There is no homework yet. It will be here when your teacher publishes it.</p>`
      }
      ${others.length > 0 ? html`<p class="row soft">Your other courses: ${others.map(link)}</p>` : nothing}
    </div>`;
  }
}

define("bl-student-home", CourseHome);
