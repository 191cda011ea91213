// One course: its assignments, its students and its teachers.
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { counted } from "../../../library/base/words.ts";
import type {
  AssignmentSummary,
  ClassMarks,
  Course,
  Me,
  SecretLink,
  Teacher,
} from "../../../library/homework/service.ts";
import { download } from "../../../ui/exercise/dom.ts";
import { titled } from "../../../ui/exercise/prose.ts";
import { define } from "../../../ui/kit/parts.ts";
import { lastPublished } from "../../../ui/kit/service.ts";
import { button, labelled } from "../../../ui/kit/widgets.ts";
import "../lti/roster.ts";
import { isFramed, openInTab } from "../lti/frame.ts";
import { courseMarksCsv } from "./course-marks.ts";
import { api, escaped, type Fields, Screen } from "./screen.ts";
import { fullName } from "./standing.ts";
import "./students.ts";
import { lastCourse } from "./tab-notes.ts";
import { termsText } from "./terms.ts";

export class CourseScreen extends Screen {
  courseId!: string;
  @state() private course?: Course;
  @state() private invitation?: string;
  #me?: Me;

  protected override async load(): Promise<void> {
    this.#me ??= await api<Me>("GET", "/me");
    this.course = await api<Course>("GET", escaped`/courses/${this.courseId}`);
    lastCourse.write(this.courseId);
  }

  #assignments({ assignments, students = [] }: Course) {
    const entry = (assignment: AssignmentSummary) => html`<li class="row apart">
      <div>
        <a href=${escaped`#assignment=${assignment.id}`}>${titled(assignment.title)}</a>
        <p class="soft">${termsText(assignment)}</p>
      </div>
      <span class="soft">${assignment.handedIn} of ${students.length} handed in</span>
    </li>`;
    const save = async () => {
      const columns = [];
      for (const assignment of assignments) {
        const { rows } = await api<ClassMarks>("GET", escaped`/assignments/${assignment.id}/marks`);
        columns.push({ assignment, rows });
      }
      download("course-marks.csv", `\uFEFF${courseMarksCsv(students, columns, Date.now())}`, "text/csv");
    };
    const toClassroom = (hash: string) => () =>
      isFramed ? openInTab({ course: this.courseId }) : location.assign(`../classroom/${hash}`);
    const hasMarks = assignments.length > 0 && students.length > 0;
    return html`<section class="card stack" aria-label="Assignments">
      <div class="row apart">
        <h2>Assignments</h2>
        <div class="row">
          ${hasMarks ? button("Save all marks", () => this.act("save", save)) : nothing}
          ${button("Write a sheet", toClassroom("#author=next"))}
          ${button("Use a ready sheet", toClassroom("#pack"), { look: "primary" })}
        </div>
      </div>
      ${this.outcomeAt("save")}
      ${
        assignments.length > 0
          ? html`<ul class="list">${assignments.map(entry)}</ul>`
          : html`<p class="soft">There are none yet. Choose a ready sheet from the course pack or write your own, and press Publish.</p>`
      }
    </section>`;
  }

  #removal({ id, name, email }: Teacher) {
    const isMe = this.#me?.role === "teacher" && this.#me.id === id;
    const action = async () => {
      await api("DELETE", escaped`/courses/${this.courseId}/teachers/${id}`);
      if (isMe) return location.replace("#courses");
      this.invitation = undefined;
      await this.reload();
      void this.focusOn('[aria-label="Teachers"] button');
      return `${name} no longer teaches this course.`;
    };
    const label = isMe ? "Leave the course" : "Remove";
    const title = isMe ? "Leave this course?" : `Remove ${fullName(email ?? name, name)}?`;
    const text = `${isMe ? "You" : "They"} will no longer see the course or its marks. Invitations that have not been used stop working.`;
    const ask = () => this.askThenAct("invite", { title, text, yes: label, action });
    return button(label, ask, { look: "quiet", name: isMe ? label : `${label}: ${name}` });
  }

  #teachers({ id, teachers = [] }: Course) {
    const invite = async () => {
      this.invitation = (await api<SecretLink>("POST", escaped`/courses/${id}/invitations`)).link;
    };
    const entry = (teacher: Teacher) => html`<li class="row apart">
      <span>${teacher.name} <span class="soft">${teacher.email}</span></span>
      ${teachers.length > 1 ? this.#removal(teacher) : nothing}
    </li>`;
    const help = html`<p class="soft">Send this link to one colleague. It works once, and makes them a teacher of this course.</p>`;
    return html`<section class="card stack" aria-label="Teachers">
      <div class="row apart"><h2>Teachers</h2>${button("Invite a colleague", () => this.act("invite", invite))}</div>
      ${this.outcomeAt("invite")}
      ${this.invitation ? [help, this.linkField("The invitation", this.invitation)] : nothing}
      <ul class="list">${teachers.map(entry)}</ul>
    </section>`;
  }

  #upkeep({ id, title, assignments, students = [] }: Course) {
    const path = escaped`/courses/${id}`;
    const rename = async (field: Fields) => {
      await api("PATCH", path, { body: { title: field("title").trim() } });
      await this.reload();
      return "The course is renamed.";
    };
    const removal = {
      title: `Delete ${title}?`,
      text: `This deletes ${counted(assignments.length, "assignment")} and ${counted(students.length, "student")}, with all hand-ins and marks. It cannot be undone.`,
      yes: "Delete for good",
      action: async () => {
        await api("DELETE", path);
        lastPublished.forget();
        location.replace("#courses");
      },
    };
    return html`<details>
      <summary>Rename or delete the course</summary>
      <form class="card stack" @submit=${this.submits("upkeep", rename)}>
        <div class="entry">
          ${labelled("Title of the course", html`<input name="title" required value=${title} />`)}
          <button>Rename</button>
          <button type="button" class="danger" @click=${() => this.askThenAct("upkeep", removal)}>Delete the course</button>
        </div>
        ${this.outcomeAt("upkeep")}
      </form>
    </details>`;
  }

  override render() {
    const { course } = this;
    if (!course) return this.waiting();
    return html`<div class="stack">
      <div><a class="crumbs" href="#courses">My courses</a><h1>${course.title}</h1></div>
      ${this.outcomeAt("load")}
      ${this.#assignments(course)}
      <lti-roster .course=${course.id} @roster-change=${this.reload}></lti-roster>
      <bl-students .course=${course} @bl-changed=${this.reload}></bl-students>
      ${this.#teachers(course)}
      ${this.#upkeep(course)}
    </div>`;
  }
}

define("bl-course-screen", CourseScreen);
