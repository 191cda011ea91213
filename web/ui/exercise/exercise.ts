// The student's view of an exercise or a sheet. It shows no title or description of the problem but the teacher's own,
// and its events hold the student's work and marks, never an answer. The work itself is the workbook's.

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { asError } from "../../library/base/error.ts";
import { fileNameFor } from "../../library/homework/file-name.ts";
import { gradeAnswer, totalMarks } from "../../library/homework/grade.ts";
import { memoryShelf } from "../../library/homework/kept-work.ts";
import { readyToAsk, titleOf } from "../../library/homework/questions/index.ts";
import { readSheet } from "../../library/homework/read-sheet.ts";
import { hasVariants, isSheet } from "../../library/homework/sheet.ts";
import { type Entry, Workbook } from "../../library/homework/workbook.ts";
import type { Answer } from "../../library/model/answer.ts";
import type { Grade } from "../../library/model/grading.ts";
import { define, emit, PARTS } from "../kit/parts.ts";
import { announced, button, fieldError, filePicker, inputOf, labelled, note } from "../kit/widgets.ts";
import { download, onEnter, textOf } from "./dom.ts";
import { Panel } from "./panel.ts";
import { titled } from "./prose.ts";
import { keptUnder, type Message, messageNote, offerText, savedMessage } from "./sheet-notes.ts";
import "./question-card.ts";
import { sheetStyles } from "../kit/sheet-styles.ts";
import { browserStore } from "../kit/storage.ts";
import type { QuestionCard } from "./question-card.ts";

/**
 * @fires answer-change `{value}`: the submission as JSON text, after a change and on opening with answers.
 * @fires graded `{exercise, verdict, score}`, after a check.
 * @fires hand-in `{value, score}`, when the student finishes. The page is told the score even if the student is not.
 * @fires bl-failed The error, if the source cannot be opened.
 */
export class ExerciseSheet extends Panel {
  static override styles = [
    sheetStyles,
    css`
      .sheet { gap: 1.1rem; }
      .who { max-width: 24rem; }
      textarea { font: 0.875rem / 1.4 ui-monospace, monospace; overflow-wrap: anywhere; }
    `,
  ];

  /** An exercise or a sheet, as parsed JSON. */
  @property({ attribute: false }) source?: unknown;
  /** Picks the variants. If it is empty and they need one, the student is asked. */
  @property() student?: string;
  /** A form or a course site takes the answer, so there are no file buttons. */
  @property({ type: Boolean }) hosted = false;
  @property({ type: Boolean }) disabled = false;
  /** Nothing is kept or recalled. */
  @property({ type: Boolean }) preview = false;
  @state() private message?: Message;
  #book?: Workbook;
  #refusal?: string;
  /** A sheet that opens disabled shows the host's value alone. */
  #openedDisabled = false;
  /** Each grade is on show while its answer stands. */
  readonly #grades = new WeakMap<Entry, { answer?: Answer; grade: Grade }>();
  /** The host's value, until there are questions to apply it to. */
  #offered?: string;
  /** The value as the host knows it. Undefined while an `answer-change` is owed. */
  #told?: string = "";

  get value(): string {
    return this.#offered ?? (this.#book?.blank === false ? this.#book.submission : "");
  }

  set value(text: string) {
    if ((text ?? "") === this.value) return;
    this.#offered = this.#told = text ?? "";
    this.requestUpdate();
  }

  /** Why the value should not be sent yet. */
  get fault(): string | undefined {
    return this.#book?.fault?.message;
  }

  readonly #follow = () => {
    const before = this.value;
    this.#book?.refresh();
    if (this.value === before) return;
    this.#changed();
    if (this.#book?.finished) void this.#gradeAll(this.#book);
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("storage", this.#follow);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("storage", this.#follow);
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("source") || changed.has("student")) this.#openBook();
    else if (changed.has("hosted") || (this.#openedDisabled && !this.disabled)) {
      this.#offered ??= this.value;
      this.#openBook();
    } else this.#takeOffered(false);
  }

  #openBook(): void {
    this.#book = this.#refusal = this.message = undefined;
    this.#openedDisabled = this.disabled;
    if (this.source === undefined) return;
    this.#orRefuse(() => {
      const sheet = readSheet(this.source);
      const asksId = hasVariants(sheet) || this.#savesFiles;
      const shelf = this.preview || this.disabled ? memoryShelf() : browserStore;
      const student = this.student || (asksId ? undefined : "");
      this.#book = new Workbook(sheet, shelf, { student, hosted: this.hosted });
      this.#takeOffered(true);
    });
  }

  override updated(): void {
    if (this.value !== this.#told) void this.updateComplete.then(() => this.#tell());
  }

  #orRefuse(act: () => void): void {
    try {
      act();
    } catch (error) {
      this.#book = undefined;
      this.#refusal = messageOf(error);
      this.requestUpdate();
      void this.updateComplete.then(() => emit(this, "bl-failed", asError(error)));
    }
  }

  #takeOffered(opening: boolean): void {
    const [book, text] = [this.#book, this.#offered];
    if (!book?.entries.length || (text === undefined && !opening)) return;
    this.#offered = undefined;
    try {
      book.takeValue(text ?? "", opening && !this.#openedDisabled);
      if (opening && !book.blank) this.#told = undefined;
    } catch (error) {
      // The host's copy stays as it is until the student answers.
      this.#told = this.value;
      this.message = { text: `Your earlier work cannot be read. ${messageOf(error)}`, tone: "bad" };
    }
    if (book.finished) void this.#gradeAll(book);
  }

  #tell(): void {
    const { value } = this;
    if (value === this.#told) return;
    this.#told = value;
    if (this.#book) emit(this, "answer-change", { value: value || this.#book.submission });
  }

  #changed(): void {
    this.message = this.#told = undefined;
    this.requestUpdate();
    this.#tell();
  }

  #checked(entry: Entry, checked: { answer: Answer; grade: Grade }): void {
    if (checked.answer !== entry.answer || !this.#book?.entries.includes(entry)) return;
    this.#grades.set(entry, checked);
    const { verdict, score } = checked.grade;
    emit(this, "graded", { exercise: entry.id, verdict, score });
    this.requestUpdate();
  }

  /** Shows the grades that are due. Gives the score, unless the check failed or the work changed meanwhile. */
  async #gradeAll(book: Workbook): Promise<number | undefined> {
    const { entries, submission } = book;
    try {
      const grades = await Promise.all(entries.map(({ question, answer }) => gradeAnswer(question, answer)));
      if (book !== this.#book || submission !== book.submission) return undefined;
      for (const [i, entry] of entries.entries())
        this.#grades.set(entry, { answer: entry.answer, grade: grades[i] });
      const { score, points, maxPoints } = totalMarks(book.assigner, grades);
      const withheld = entries.some(({ question }) => question.feedbackTime === "never");
      const total = withheld ? "Finished." : `You have ${+points.toFixed(2)} of ${maxPoints} points.`;
      const next = this.#savesFiles
        ? " To hand in, save your submission and give the file to your teacher."
        : "";
      this.message = { text: total + next };
      return score;
    } catch (error) {
      this.message = { text: `The check failed. ${messageOf(error)} Your answers are kept.`, tone: "bad" };
      return undefined;
    }
  }

  #card(position: number): QuestionCard | undefined {
    return this.renderRoot.querySelectorAll<QuestionCard>("bl-question")[position];
  }

  /** Does `act`, unless that would leave out what the student has typed, here or under another id. */
  #whenWhole(book: Workbook, refusal: string, verb: string, act: () => unknown): void {
    this.#follow();
    const { fault, entries } = book;
    const unplayed = entries.findIndex((_, i) => this.#card(i)?.unplayed);
    const offer = offerText(book);
    const copyFirst = () => {
      this.#takeOffer(book);
      this.#whenWhole(book, refusal, verb, act);
    };
    if (fault || unplayed >= 0) {
      const why = fault
        ? `An answer cannot be read. ${fault.message}`
        : "A move is typed but not played. Play it or clear it.";
      this.message = { text: `${refusal} ${why}`, tone: "bad" };
      void this.#card(fault?.position ?? unplayed)?.enter(fault?.key ?? "move");
    } else if (offer) {
      const text = `${refusal} Some questions are blank here. ${offer}`;
      this.#ask(text, { [`Copy them and ${verb}`]: copyFirst, "Go on without them": act });
    } else act();
  }

  #takeOffer(book: Workbook): void {
    book.takeOffer();
    this.#changed();
  }

  #ask(text: string, choices: Message["choices"]): void {
    this.message = { text, choices };
    void this.focusOn("#asking");
  }

  async #finish(book: Workbook, confirmed = false): Promise<void> {
    if (!confirmed && !book.finished && book.entries.some((entry) => book.locksAtFinish(entry))) {
      const text = "Finish? You can then no longer change the answers whose feedback was held back.";
      return this.#ask(text, { "Yes, finish": () => this.#finish(book, true) });
    }
    if (!book.finish()) return;
    this.#changed();
    const score = await this.#gradeAll(book);
    if (score !== undefined) emit(this, "hand-in", { value: book.submission, score });
  }

  #save(book: Workbook): void {
    if (!book.student) {
      this.message = { text: "Type your id first: the file is named after it.", tone: "bad" };
      return void this.focusOn("#id");
    }
    const [name, copy] = [fileNameFor(book.student), book.submission];
    download(name, copy, "application/json");
    this.message = savedMessage(name, copy);
  }

  async #open(book: Workbook, file: File): Promise<void> {
    const fail = (error: unknown) => {
      this.message = { text: `${file.name} was not opened. ${messageOf(error)}`, tone: "bad" };
    };
    try {
      const { overwrites, savedBy, open } = book.readFile(await textOf(file));
      const act = async () => {
        open();
        this.#changed();
        this.message = { text: `Opened ${file.name}.`, tone: "good" };
        if (book.finished) await this.#gradeAll(book);
      };
      const choices = { "Yes, replace them": () => act().catch(fail) };
      const whose = savedBy ? `This file was saved by “${savedBy}”. ` : "";
      if (overwrites || savedBy)
        this.#ask(`${whose}Replace your answers with those in ${file.name}?`, choices);
      else await act();
    } catch (error) {
      fail(error);
    }
  }

  #identify(book: Workbook, id: string): void {
    this.#orRefuse(() => {
      const { student } = book;
      this.message = book.identify(id) && !book.offer ? { text: keptUnder(student) } : undefined;
      this.requestUpdate();
      this.#takeOffered(true);
    });
  }

  /** A form has its own button for handing in. */
  get #inForm(): boolean {
    for (let node: Element | undefined = this; node; node = (node.getRootNode() as Partial<ShadowRoot>).host)
      if (node.closest("form")) return true;
    return false;
  }

  get #savesFiles(): boolean {
    return !this.hosted && !this.#inForm;
  }

  #askForId(book: Workbook, label: string) {
    const start = async () => {
      const id = this.renderRoot.querySelector("input")?.value.trim();
      if (id) this.#identify(book, id);
      else this.message = { text: "Type your id first." };
      await this.focusOn(".who input");
      await this.#card(0)?.enter();
    };
    return html`<div class="card stack who">
      ${labelled(label, html`<input required autocomplete="username" autocapitalize="off" @keydown=${onEnter(start)} />`)}
      ${fieldError(this.message?.text)}
      <p class="soft">It decides which graphs you get, so type it exactly as your teacher has it.</p>
      <div>${button("Start", start, { look: "primary" })}</div>
    </div>`;
  }

  #footer(book: Workbook, label: string) {
    const { message, hosted } = this;
    const times = book.entries.map(({ question }) => question.feedbackTime);
    const finishes = hosted
      ? !this.#inForm
      : times.includes("end") || (times.length > 1 && !times.includes("never"));
    const files = this.#savesFiles;
    const id = html`<input id="id" autocomplete="username" autocapitalize="off" .value=${book.student}
      @change=${(event: Event) => this.#identify(book, inputOf(event).value)} />`;
    const unkept =
      book.unkept && files && "This browser cannot keep your work. Save your submission before you leave.";
    const retried =
      book.finishedBefore.length > 0 &&
      "This sheet was finished in this browser under another id. Your submission says so.";
    const dismiss = () => Object.assign(this, { message: undefined });
    const save = () => this.#whenWhole(book, "Nothing was saved.", "save", () => this.#save(book));
    const finish = () => this.#whenWhole(book, "You have not finished.", "finish", () => this.#finish(book));
    const offer = !message?.choices && offerText(book);
    const copy = offer
      ? html`<div class="row soft">${offer} ${button("Copy them here", () => this.#takeOffer(book))}</div>`
      : nothing;
    return html`<div class="stack" ?hidden=${this.disabled}>
      ${files && !hasVariants(book.sheet) && !this.student ? html`<div class="who">${labelled(label, id)}</div>` : nothing}
      <div class="row">
        ${files ? button("Save my submission", save, { look: "primary" }) : nothing}
        ${finishes ? button("Finish", finish, files ? {} : { look: "primary" }) : nothing}
        ${files ? filePicker("Open a saved file", ([file]) => this.#open(book, file), { accept: ".json" }) : nothing}
      </div>
      ${announced(message && messageNote(message, dismiss), note(unkept, "bad"), note(retried), copy)}
    </div>`;
  }

  override render() {
    const book = this.#book;
    if (this.#refusal)
      return html`<p class="note bad" role="alert">This exercise cannot be opened. ${this.#refusal}</p>`;
    if (!book) return nothing;
    const { sheet, entries, student } = book;
    const { title, description } = sheet;
    const label = sheet.idLabel || "Your student id";
    const card = (entry: Entry, i: number) => {
      const { question, answer, aside } = entry;
      const checked = this.#grades.get(entry);
      const heading = (entries.length > 1 ? `${i + 1}. ` : "") + titleOf(question.title, question.settings);
      const revise = ({ detail }: CustomEvent<Answer>) => {
        book.answer(i, detail);
        this.#changed();
      };
      // A new id must not replace the cards: it is taken as the student clicks into one.
      return keyed(
        question,
        html`<bl-question exportparts="${PARTS}, feedback" heading=${heading} .question=${question}
          .answer=${answer} .aside=${aside} .grade=${checked?.answer === answer ? checked?.grade : undefined}
          .finished=${book.finished} ?locked=${this.disabled || book.isLocked(entry)}
          @bl-answer=${revise} @bl-checked=${({ detail }: CustomEvent) => this.#checked(entry, detail)}
        ></bl-question>`,
      );
    };
    const whose = html`<div class="row soft">
      These graphs are for ${student}. ${button("Not you?", () => this.#identify(book, ""), { look: "quiet" })}
    </div>`;
    return html`<div class="stack sheet">
      ${isSheet(this.source) && title ? html`<h1>${titled(title)}</h1>` : nothing}
      ${description ? html`<bl-prose .text=${description}></bl-prose>` : nothing}
      ${hasVariants(sheet) && student && !this.student ? whose : nothing}
      ${entries.length > 0 ? [entries.map(card), this.#footer(book, label)] : this.#askForId(book, label)}
    </div>`;
  }
}

export function defineExercise(): void {
  define("bl-exercise", ExerciseSheet);
}

/** Defines the element, and loads what it needs to show `source`. */
export function prepareExercise(source: unknown): Promise<void> {
  defineExercise();
  return readyToAsk(source);
}
