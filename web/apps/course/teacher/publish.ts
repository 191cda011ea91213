// Publishes a sheet, or changes an assignment. A change is applied only once the teacher has seen whose marks it moves.
import { css, html, nothing, type PropertyValues } from "lit";
import { state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { counted } from "../../../library/base/words.ts";
import { pack, unpack } from "../../../library/formats/link.ts";
import type { CourseConnection } from "../../../library/homework/lti-service.ts";
import { titleOf } from "../../../library/homework/questions/index.ts";
import { readSheet } from "../../../library/homework/read-sheet.ts";
import type {
  AssignmentEdit,
  AssignmentSummary,
  ClassMarks,
  ClassRow,
  Course,
  CourseList,
  CourseSummary,
  Created,
  EditOutcome,
  SecretLink,
  TeacherAssignment,
  Terms,
} from "../../../library/homework/service.ts";
import { type Exercise, pointsOf, type Sheet } from "../../../library/homework/sheet.ts";
import { plainTitle, titled } from "../../../ui/exercise/prose.ts";
import { define } from "../../../ui/kit/parts.ts";
import { lastPublished } from "../../../ui/kit/service.ts";
import { button, choiceField, inputOf, labelled, note } from "../../../ui/kit/widgets.ts";
import { isFramed, openInTab } from "../lti/frame.ts";
import { editPreview } from "./edit-preview.ts";
import { api, escaped, type Fields, pointsText, Screen } from "./screen.ts";
import { editing, joinLinks, lastCourse, unsent } from "./tab-notes.ts";
import {
  DEFAULT_TERMS,
  type FormValues,
  feedbackCaution,
  fillForm,
  readTerms,
  repeatedTerms,
  termsFields,
  termsStyles,
} from "./terms.ts";

/** The key of the choice that is neither a course nor an assignment yet. */
const NEW = "new";

export class PublishScreen extends Screen {
  static override styles = [
    Screen.styles,
    termsStyles,
    css`
      :host { max-width: 52rem; margin: auto; }
      ol { margin: 0; padding-inline-start: 1.4rem; overflow-wrap: anywhere; }
      .changes { max-height: 20rem; }
    `,
  ];

  /** A sheet from the editor, or else the assignment to change. */
  packed?: string;
  assignmentId?: string;
  /** For a sheet of the course pack, which is edited apart from the teacher's own draft. */
  lesson?: string | null;
  @state() private sheet?: Sheet;
  @state() private course?: Course;
  /** The assignment that is changed, unless a new one is made. */
  @state() private target?: AssignmentSummary;
  @state() private preview?: { edit: AssignmentEdit; outcome: EditOutcome; setByHand: ClassRow[] };
  /** What the form held when it was last touched. */
  @state() private typed?: FormData;
  #courses: CourseSummary[] = [];
  /** Counts the changes to the form, so that the preview of an earlier state is not offered. */
  #revision = 0;
  readonly #address = location.hash;

  protected override async load(): Promise<void> {
    if (this.sheet) return;
    if (this.assignmentId) {
      const { sheet, course } = await api<TeacherAssignment>(
        "GET",
        escaped`/assignments/${this.assignmentId}`,
      );
      await this.#choose(course.id, this.assignmentId);
      this.sheet = sheet;
      return;
    }
    const sheet = readSheet(unpack(this.packed ?? ""));
    this.#courses = (await api<CourseList>("GET", "/courses")).courses;
    const origin = editing.read(String(sheet.seed));
    const wanted = origin?.course ?? lastCourse.read();
    const course = this.#courses.find(({ id }) => id === wanted) ?? this.#courses[0];
    await this.#choose(course && wanted !== NEW ? course.id : NEW, origin?.assignment);
    this.sheet = sheet;
  }

  async #choose(courseId: string, assignmentId?: string): Promise<void> {
    this.course = courseId === NEW ? undefined : await api<Course>("GET", escaped`/courses/${courseId}`);
    this.target = this.course?.assignments.find(({ id }) => id === assignmentId);
  }

  async #newCourse(title: string): Promise<Course> {
    const { id } = await api<Created>("POST", "/courses", { body: { title } });
    this.#courses.push({ id, title });
    // If the rest fails, the next try finds the course chosen, and does not make another.
    this.course = { id, title, assignments: [] };
    return this.course;
  }

  async #publish(sheet: Sheet, terms: Terms, courseTitle: string): Promise<void> {
    if (terms.due && Date.parse(terms.due) < Date.now() && !terms.late)
      throw new Error("The due time has passed already, so nobody could hand in.");
    const course = this.course ?? (await this.#newCourse(courseTitle));
    const path = escaped`/courses/${course.id}`;
    // A course that nobody can enter would make the assignment's link useless.
    const isClosed = !course.students?.length && !course.joinable;
    if (isClosed && !(await api<CourseConnection>("GET", `${path}/lti`)).platform)
      joinLinks.write(course.id, (await api<SecretLink>("POST", `${path}/join-link`)).link);
    const { id } = await api<Created>("POST", `${path}/assignments`, { body: { ...terms, sheet } });
    lastCourse.write(course.id);
    this.#leaveFor(id);
  }

  async #submit(field: Fields, kept: Sheet): Promise<void> {
    const { target } = this;
    const revision = this.#revision;
    const terms = readTerms(field, target ?? DEFAULT_TERMS);
    const sheet = { ...kept, title: field("title").trim() };
    if (!target) return this.#publish(sheet, terms, field("course").trim());
    const settings = Object.entries(terms).map(([key, value]) => [key, value ?? null]);
    const isSame = this.assignmentId && sheet.title === target.title;
    const edit: AssignmentEdit = { ...Object.fromEntries(settings), sheet: isSame ? undefined : sheet };
    const outcome = await api<EditOutcome>("PATCH", escaped`/assignments/${target.id}?preview=1`, {
      body: edit,
    });
    const rescaled = outcome.maxPoints.before !== outcome.maxPoints.after;
    const { rows = [] } = rescaled
      ? await api<ClassMarks>("GET", escaped`/assignments/${target.id}/marks`)
      : {};
    if (revision !== this.#revision) return;
    this.preview = { edit, outcome, setByHand: rows.filter(({ override }) => override) };
    void this.focusOn("#preview");
  }

  override willUpdate(changed: PropertyValues): void {
    // Another assignment brings its own terms into the form.
    if (changed.has("target")) this.typed = undefined;
  }

  protected override updated(changed?: PropertyValues): void {
    super.updated();
    if (changed?.has("sheet") || changed?.has("target")) this.#fill(this.#unsentValues());
  }

  /** A reload or a visit to the editor keeps what was typed. Going on to another screen gives it up. */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (location.hash !== this.#address) unsent.write(this.#subject);
  }

  get #subject(): string {
    return `${this.sheet?.seed}.${this.target?.id ?? NEW}`;
  }

  #unsentValues(): FormValues {
    const { sheetTitle, values = {} } = unsent.read(this.#subject) ?? {};
    // A title that was given in the editor since is the newer one.
    if (sheetTitle !== this.sheet?.title) delete values.title;
    return values;
  }

  #fill(values: FormValues): void {
    const form = this.renderRoot.querySelector("form");
    if (!form) return;
    fillForm(form, values);
    this.#changed(form, values);
  }

  #changed(form: HTMLFormElement, values: FormValues): void {
    unsent.write(this.#subject, {
      sheetTitle: this.sheet?.title,
      values: { ...this.#unsentValues(), ...values },
    });
    this.typed = new FormData(form);
    this.#revision++;
    this.preview = undefined;
  }

  #leaveFor(assignmentId: string): void {
    editing.write(String(this.sheet?.seed));
    if (this.packed && !this.lesson) lastPublished.keep(this.packed);
    location.replace(escaped`#assignment=${assignmentId}`);
  }

  #caution(): string | undefined {
    const { typed } = this;
    const { feedback, due, late } = this.target ?? DEFAULT_TERMS;
    if (!typed) return feedbackCaution(feedback, Boolean(due), late && Boolean(late.until));
    const lateEnds = typed.has("late") ? Boolean(typed.get("until")) : undefined;
    return feedbackCaution(String(typed.get("feedback")), Boolean(typed.get("due")), lateEnds);
  }

  #touched(event: Event): void {
    const { name, type, checked, value } = inputOf(event);
    const values = name ? { [name]: type === "checkbox" && !checked ? "" : value } : {};
    this.#changed(event.currentTarget as HTMLFormElement, values);
  }

  #repeating() {
    const last = this.course?.assignments.at(-1);
    if (this.target || !last?.due) return nothing;
    const repeat = () => this.#fill(repeatedTerms(last, Date.now()));
    return html`<div><button type="button" @click=${repeat}>Repeat the terms of ${titled(last.title)}</button></div>`;
  }

  #destination() {
    const { course, target } = this;
    const courses = Object.fromEntries(this.#courses.map(({ id, title }) => [id, title]));
    const versions =
      course?.assignments.map(({ id, title }) => [id, `A new version of ${plainTitle(title)}`]) ?? [];
    const chooseCourse = (id: string) =>
      this.act("form", () => this.#choose(id)).then(() => this.requestUpdate());
    const chooseTarget = (chosen: string) => {
      this.target = course?.assignments.find(({ id }) => id === chosen);
    };
    const kinds = { [NEW]: "A new assignment", ...Object.fromEntries(versions) };
    return html`<div class="fields">
      ${this.#courses.length > 0 ? choiceField("Course", { ...courses, [NEW]: "A new course" }, course?.id ?? NEW, chooseCourse) : nothing}
      ${course ? nothing : labelled("Title of the new course", html`<input name="course" required value="My course" />`)}
      ${versions.length > 0 ? keyed(course, choiceField("Publish as", kinds, target?.id ?? NEW, chooseTarget)) : nothing}
    </div>`;
  }

  #questions(sheet: Sheet) {
    const { course, target } = this;
    const points = sheet.exercises.reduce((sum, exercise) => sum + pointsOf(exercise), 0);
    const rewrite = () => {
      if (isFramed && target) return openInTab({ edit: target.id });
      editing.write(String(sheet.seed), { course: course?.id ?? NEW, assignment: target?.id });
      if (this.lesson) return location.assign(escaped`../classroom/?pack=${this.lesson}#write`);
      location.assign(`../classroom/#author${this.assignmentId ? `=${pack(sheet)}` : ""}`);
    };
    const entry = ({ title, exercise }: Exercise) =>
      html`<li>${titled(titleOf(title, exercise))}${exercise.feedback === "never" ? " (students get no feedback on it, and so see no total)" : ""}</li>`;
    return html`<section class="card stack tight" aria-label="Questions">
      <div class="row apart">
        <h2>${counted(sheet.exercises.length, "question")}, ${pointsText(points)} ${points === 1 ? "point" : "points"}</h2>
        ${button("Change the questions", rewrite)}
      </div>
      <ol class="soft">${sheet.exercises.map(entry)}</ol>
    </section>`;
  }

  #previewed() {
    const { preview, target } = this;
    if (!preview || !target) return nothing;
    const apply = async () => {
      await api("PATCH", escaped`/assignments/${target.id}`, { body: preview.edit });
      this.#leaveFor(target.id);
    };
    return html`<section id="preview" class="card stack" tabindex="-1" aria-label="What would change">
      ${editPreview(preview.outcome, preview.setByHand)}
      <div class="row">
        ${button("Apply the change", () => this.act("apply", apply), { look: "primary" })}
        <a href=${escaped`#assignment=${target.id}`}>Leave it as it is</a>
      </div>
      ${this.outcomeAt("apply")}
    </section>`;
  }

  #removal() {
    const { course, target } = this;
    if (!course || !target || !this.assignmentId) return nothing;
    const lost =
      target.handedIn > 0 ? `the hand-ins and marks of ${counted(target.handedIn, "student")}` : "any drafts";
    const removal = {
      title: `Delete ${plainTitle(target.title)}?`,
      text: `Its link stops working, and ${lost} are deleted with it. This cannot be undone.`,
      yes: "Delete for good",
      action: async () => {
        await api("DELETE", escaped`/assignments/${target.id}`);
        lastPublished.forget();
        location.replace(escaped`#course=${course.id}`);
      },
    };
    return html`<button type="button" class="danger" @click=${() => this.askThenAct("form", removal)}>Delete the assignment</button>`;
  }

  override render() {
    const { sheet, course, target, assignmentId } = this;
    if (!sheet) return this.waiting();
    const title =
      (assignmentId ? target?.title : sheet.title) || `Homework ${(course?.assignments.length ?? 0) + 1}`;
    const back =
      assignmentId &&
      html`<a class="crumbs" href=${escaped`#assignment=${assignmentId}`}>${titled(title)}</a>`;
    return html`<div class="stack">
      <div>${back}<h1>${target ? "Change the assignment" : "Publish a sheet"}</h1></div>
      ${this.#questions(sheet)}
      <form class="card stack" @input=${this.#touched} @submit=${this.submits("form", (field) => this.#submit(field, sheet))}>
        ${assignmentId ? nothing : this.#destination()}
        ${labelled("Title", html`<input name="title" required value=${title} />`)}
        ${this.#repeating()}
        ${keyed(target?.id, termsFields(target ?? DEFAULT_TERMS))}
        ${note(this.#caution())}${this.outcomeAt("form")}
        <div class="row apart">
          <button class=${this.preview ? "" : "primary"}>${target ? "Show what would change" : "Publish"}</button>
          ${this.#removal()}
        </div>
      </form>
      ${this.#previewed()}
    </div>`;
  }
}

define("bl-publish", PublishScreen);
