// The student's view of an exercise or a sheet. It shows no title or description of the problem but the teacher's own,
// and its events hold the student's work and marks, never an answer.
import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { normalId } from "../../library/homework/generator-1.ts";
import { gradeAnswer, totalMarks } from "../../library/homework/grade.ts";
import { Assigner, type Question } from "../../library/homework/question.ts";
import { fileNameFor } from "../../library/homework/roster.ts";
import { DEFAULTS, hasVariants, idOf, isSheet, readSheet } from "../../library/homework/sheet.ts";
import { titleOf } from "../../library/homework/statement.ts";
import { type Answer, readSubmission, writeSubmission } from "../../library/homework/submission.ts";
import type { Grade } from "../../library/homework/verdict.ts";
import { define } from "../kit/parts.ts";
import { download, emit, inputOf, textOf } from "./dom.ts";
import { announced, button, filePicker, labelled, note } from "./widgets.ts";
import "./prose.ts";
import "./question-card.ts";
import { classroomStyles } from "./styles.ts";
import { recall, remember, Slot, showable } from "./work.ts";

interface Item {
  question: Question;
  slot?: Slot;
  answer?: Answer;
  grade?: Grade;
}

const timeOf = ({ question }: Item) => question.settings.feedback ?? DEFAULTS.feedback;

/**
 * @fires answer-change `{value}`: the submission, as JSON text.
 * @fires graded `{exercise, verdict, score}`, after a check.
 * @fires hand-in `{value, score}`, when the student finishes.
 */
export class ExerciseSheet extends LitElement {
  static override properties = {
    source: { attribute: false },
    student: {},
    hosted: { type: Boolean },
    disabled: { type: Boolean },
    preview: { type: Boolean },
    typedId: { state: true },
    message: { state: true },
  };
  static override styles = [
    classroomStyles,
    css`
      .sheet { gap: 1.1rem; }
      .who { max-width: 24rem; }
    `,
  ];

  /** An exercise or a sheet, as parsed JSON. */
  declare source?: unknown;
  /** Picks the variants. If it is empty and they need one, the student is asked. */
  declare student?: string;
  /** A form or a course site takes the answer, so there are no file buttons. */
  declare hosted: boolean;
  declare disabled: boolean;
  /** Nothing is kept or recalled. */
  declare preview: boolean;
  declare private typedId?: string;
  declare private message?: { text: string; tone: "good" | "bad" | "" };
  #assigner?: Assigner;
  #refusal?: string;
  #items: Item[] = [];
  #finished = false;
  #unkept = false;
  /** The host's value, until there are questions to apply it to. */
  #offered = "";

  /** The submission as JSON text; empty until the questions are known. */
  get value(): string {
    const sheet = this.#assigner?.sheet;
    if (!sheet || this.#items.length === 0) return this.#offered;
    return writeSubmission(
      sheet,
      this.#id,
      this.#items.map(({ answer }) => answer),
      this.#finished,
    );
  }

  set value(text: string) {
    if ((text ?? "") === this.value) return;
    this.#offered = text ?? "";
    if (this.#items.length > 0) this.#fill(false);
    this.requestUpdate();
  }

  get #id(): string {
    return this.student || this.typedId || "";
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("source")) {
      [this.#assigner, this.#refusal] = [undefined, undefined];
      try {
        if (this.source !== undefined) this.#assigner = new Assigner(readSheet(this.source));
      } catch (error) {
        this.#refusal = messageOf(error);
      }
      const known = this.preview ? undefined : recall("student");
      if (typeof known === "string") this.typedId ??= known;
    }
    const varies = this.#assigner && hasVariants(this.#assigner.sheet);
    if (changed.has("source") || changed.has("student") || (varies && changed.has("typedId"))) this.#deal();
  }

  #deal(): void {
    this.#items = [];
    this.message = undefined;
    const assigner = this.#assigner;
    const varies = assigner && hasVariants(assigner.sheet);
    if (!assigner || (varies && !this.#id)) return;
    try {
      this.#items = assigner.questionsFor(this.#id).map((question, i) => {
        const owner = varies ? this.#id : (this.student ?? "");
        return { question, slot: this.preview || this.disabled ? undefined : new Slot(question, owner, i) };
      });
    } catch (error) {
      this.#refusal = messageOf(error);
    }
    this.#fill(true);
  }

  /** Takes the answers from the host's value, and on opening also from what this browser has kept. */
  #fill(opening: boolean): void {
    let work: { answers: unknown[]; finished: boolean } = { answers: [], finished: false };
    try {
      if (this.#assigner && this.#offered) work = readSubmission(this.#assigner.sheet, this.#offered);
    } catch (error) {
      this.message = { text: `Your earlier work cannot be read. ${messageOf(error)}`, tone: "bad" };
    }
    this.#offered = "";
    this.#finished = work.finished || (!opening && this.#finished && work.answers.length > 0);
    this.#items.forEach((item, i) => {
      const offered = showable(item.question, work.answers[i]);
      const kept = opening ? item.slot?.load(offered) : undefined;
      Object.assign(item, { answer: kept ? kept.answer : offered, grade: undefined });
      if (kept?.finished) this.#finished = true;
    });
    if (!opening) this.#keepAll();
    if (this.#finished) void this.#gradeAll();
    if (opening && this.#items.some(({ answer }) => answer))
      void this.updateComplete.then(() => this.#changed());
  }

  #keepAll(): void {
    for (const { slot, answer } of this.#items) slot?.save(answer, this.#finished);
  }

  #changed(): void {
    emit(this, "answer-change", { value: this.value }, true);
    this.requestUpdate();
  }

  #answer(item: Item, answer: Answer): void {
    this.#unkept = item.slot?.save(answer, this.#finished, item.answer) === false;
    Object.assign(item, { answer, grade: undefined });
    this.message = undefined;
    this.#changed();
  }

  #checked(item: Item, position: number, { answer, grade }: { answer: Answer; grade: Grade }): void {
    const sheet = this.#assigner?.sheet;
    if (!sheet || answer !== item.answer) return;
    item.grade = grade;
    const { verdict, score } = grade;
    emit(this, "graded", { exercise: idOf(sheet.exercises[position], position), verdict, score }, true);
    this.requestUpdate();
  }

  /** Shows the grades that the teacher allows, and gives the share of the points. */
  async #gradeAll(): Promise<number | undefined> {
    const [items, assigner] = [this.#items, this.#assigner];
    const answers = items.map(({ answer }) => answer);
    try {
      const grades = await Promise.all(items.map(({ question }, i) => gradeAnswer(question, answers[i])));
      if (!assigner || items !== this.#items || items.some(({ answer }, i) => answer !== answers[i]))
        return undefined;
      items.forEach((item, i) => {
        if (timeOf(item) !== "never") item.grade = grades[i];
      });
      const { score, points, maxPoints } = totalMarks(assigner, grades);
      const total = items.some((item) => timeOf(item) === "never")
        ? "Finished."
        : `You have ${+points.toFixed(2)} of ${maxPoints} points.`;
      const next = this.hosted ? "" : " To hand in, save your submission and give the file to your teacher.";
      this.message = { text: total + next, tone: "" };
      return score;
    } catch (error) {
      this.message = { text: `The check failed. ${messageOf(error)} Your answers are kept.`, tone: "bad" };
      return undefined;
    }
  }

  async #finish(): Promise<void> {
    if (!this.#finished && this.#items.some((item) => timeOf(item) === "end")) {
      if (!confirm("Finish? You will see the feedback, and can no longer change those answers.")) return;
      this.#finished = true;
      this.#keepAll();
      this.#changed();
    }
    const score = await this.#gradeAll();
    if (score !== undefined) emit(this, "hand-in", { value: this.value, score }, true);
  }

  #save(): void {
    if (!this.#id) {
      this.message = { text: "Type your id first: the file is named after it.", tone: "bad" };
      this.renderRoot.querySelector<HTMLElement>("#id")?.focus();
      return;
    }
    download(fileNameFor(this.#id), this.value, "application/json");
    this.message = { text: `Saved ${fileNameFor(this.#id)}. Hand that file in.`, tone: "good" };
  }

  async #open(file: File): Promise<void> {
    try {
      const sheet = this.#assigner?.sheet;
      if (!sheet) return;
      const text = await textOf(file);
      const work = readSubmission(sheet, text);
      if (hasVariants(sheet) && work.student && normalId(work.student) !== normalId(this.#id))
        throw new Error(`It was saved by “${work.student}”, who has other graphs.`);
      if (work.sheet && sheet.title && work.sheet !== sheet.title.slice(0, 200))
        throw new Error(`It belongs to “${work.sheet}”.`);
      if (
        this.#items.some(
          ({ question }, i) => work.answers[i] !== undefined && !showable(question, work.answers[i]),
        )
      )
        throw new Error("Its answers do not fit these graphs.");
      if (
        this.#items.some(({ answer }) => answer) &&
        !confirm(`Replace your answers with those in ${file.name}?`)
      )
        return;
      this.value = text;
      this.message = { text: `Opened ${file.name}.`, tone: "good" };
      this.#changed();
    } catch (error) {
      this.message = { text: `${file.name} was not opened. ${messageOf(error)}`, tone: "bad" };
    }
  }

  #identify(id: string): void {
    this.typedId = id.trim();
    if (!this.preview) remember("student", this.typedId);
  }

  /** A form has its own button for handing in. */
  get #inForm(): boolean {
    for (let node: Element | undefined = this; node; node = (node.getRootNode() as Partial<ShadowRoot>).host)
      if (node.closest("form")) return true;
    return false;
  }

  #askForId(label: string) {
    const start = (event: Event) => {
      event.preventDefault();
      this.#identify(this.renderRoot.querySelector("input")?.value ?? "");
    };
    return html`<form class="card stack who" @submit=${start}>
      ${labelled(label, html`<input required autocomplete="username" autocapitalize="off" />`)}
      <p class="soft">It decides which graphs you get, so type it exactly as your teacher has it.</p>
      <div><button class="primary">Start</button></div>
    </form>`;
  }

  #footer(label: string, varies: boolean) {
    const { message, hosted } = this;
    const times = this.#items.map(timeOf);
    const finishes = hosted
      ? !this.#inForm
      : times.includes("end") || (times.length > 1 && !times.includes("never"));
    const files = !hosted && !this.#inForm;
    const typed = (event: Event) => this.#identify(inputOf(event).value);
    const id = html`<input id="id" autocomplete="username" autocapitalize="off"
      .value=${this.#id} @change=${typed} />`;
    const unkept =
      this.#unkept && files && "This browser cannot keep your work. Save your submission before you leave.";
    return html`<div class="stack" ?hidden=${this.disabled}>
      ${files && !varies && !this.student ? html`<div class="who">${labelled(label, id)}</div>` : nothing}
      <div class="row">
        ${files ? button("Save my submission", () => this.#save(), { look: "primary" }) : nothing}
        ${finishes ? button("Finish", () => this.#finish(), files ? {} : { look: "primary" }) : nothing}
        ${files ? filePicker("Open a saved file", ([file]) => this.#open(file), { accept: ".json" }) : nothing}
      </div>
      ${announced(note(message?.text, message?.tone), note(unkept, "bad"))}
    </div>`;
  }

  override render() {
    if (this.#refusal)
      return html`<p class="note bad" role="alert">This exercise cannot be opened. ${this.#refusal}</p>`;
    if (!this.#assigner) return nothing;
    const { sheet } = this.#assigner;
    const { title, description, idLabel } = sheet;
    const [items, varies, label] = [this.#items, hasVariants(sheet), idLabel || "Your student id"];
    const card = (item: Item, i: number) => {
      const { question, answer, grade } = item;
      const heading = (items.length > 1 ? `${i + 1}. ` : "") + titleOf(question.title, question.settings);
      return keyed(
        item,
        html`<bl-question
        .question=${question} .answer=${answer} .grade=${grade} heading=${heading}
        ?locked=${this.disabled || (this.#finished && timeOf(item) === "end")}
        @bl-answer=${({ detail }: CustomEvent) => this.#answer(item, detail)}
        @bl-checked=${({ detail }: CustomEvent) => this.#checked(item, i, detail)}
      ></bl-question>`,
      );
    };
    const whose = html`<div class="row soft">
      These graphs are for ${this.#id}. ${button("Not you?", () => this.#identify(""), { look: "quiet" })}
    </div>`;
    return html`<div class="stack sheet">
      ${isSheet(this.source) && title ? html`<h1>${title}</h1>` : nothing}
      ${description ? html`<bl-prose .text=${description}></bl-prose>` : nothing}
      ${varies && this.#id && !this.student ? whose : nothing}
      ${items.length > 0 ? [items.map(card), this.#footer(label, varies)] : this.#askForId(label)}
    </div>`;
  }
}

export function defineExercise(): void {
  define("bl-exercise", ExerciseSheet);
}
