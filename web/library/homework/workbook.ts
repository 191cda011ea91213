// The one owner of a student's answers to a sheet. The answers, their unreadable text, their lock and their place on
// the shelf switch together. Every change starts from what the shelf holds, so a second tab undoes nothing.

import { sameJson } from "../base/collections.ts";
import type { Answer } from "../model/answer.ts";
import { Malformed } from "../model/untrusted.ts";
import { setAside, typingFault } from "./form/typing.ts";
import { hash, normalId } from "./generator-1.ts";
import { type Kept, keptBeside, keyOf, readKept, type Shelf, takeOverSlots } from "./kept-work.ts";
import { Assigner, type Question } from "./question.ts";
import { hasVariants, idOf, type Sheet } from "./sheet.ts";
import { showable } from "./showable.ts";
import { exerciseStamp, sheetStamp } from "./stamp.ts";
import { readSubmission, type Work, writeSubmission } from "./submission.ts";

const PAST_KEPT = 200;

export interface Entry {
  readonly question: Question;
  readonly id: string;
  readonly stamp: number;
  answer?: Answer;
  /** What was filled in under "there is none" or another kind of proof, in case the student comes back to it. */
  aside: Answer[];
  past: number[];
}

interface Options {
  /** The id, if the host page decides it. Otherwise the student does, by `identify`. */
  student?: string;
  /** The host is told the score on finishing. */
  hosted?: boolean;
}

const fingerprint = (question: Question, answer: unknown) =>
  hash(JSON.stringify(showable(question, answer) ?? null));
export class Workbook {
  readonly assigner: Assigner;
  readonly #shelf: Shelf;
  readonly #options: Options;
  readonly #stamp: number;
  student = "";
  /** None until the student is known, if the sheet has variants. */
  entries: Entry[] = [];
  finished = false;
  /** The other ids under which this sheet was finished before. Its feedback has been seen, so the teacher is told. */
  finishedBefore: string[] = [];
  /** The last change will not outlast the page. */
  unkept = false;
  /** Work under the id that was just left, or on other sheets, which may be wanted here. */
  #nearby: Kept[] = [];
  /** The id was typed on this visit, and not just remembered. */
  #typedId = false;

  constructor(sheet: Sheet, shelf: Shelf, options: Options = {}) {
    this.assigner = new Assigner(sheet);
    this.#shelf = shelf;
    this.#options = options;
    this.#stamp = sheetStamp(sheet);
    this.#open(options.student ?? this.#lastId);
    // A reload just after a mistyped id was corrected must not hide the work under it.
    const before = options.student === undefined && !hasVariants(sheet) && shelf.read("student-before");
    const left = typeof before === "string" && readKept(shelf, keyOf(this.#stamp, before));
    if (left && !left.finished) this.#nearby.unshift(left);
  }

  get sheet(): Sheet {
    return this.assigner.sheet;
  }

  get #lastId(): string {
    const id = this.#shelf.read("student");
    return typeof id === "string" ? id : "";
  }

  get #key(): string {
    return keyOf(this.#stamp, this.student);
  }

  get blank(): boolean {
    return !this.finished && !this.entries.some(({ answer }) => answer);
  }

  /** Whether finishing locks this entry: it does if it shows something that was withheld. */
  locksAtFinish({ question: { feedbackTime } }: Entry): boolean {
    return feedbackTime === "end" || (feedbackTime === "never" && this.#options.hosted === true);
  }

  isLocked(entry: Entry): boolean {
    return this.finished && this.locksAtFinish(entry);
  }

  /** The first text that cannot be read, and can still be mended. */
  get fault(): { position: number; key: string; message: string } | undefined {
    for (const [position, entry] of this.entries.entries()) {
      const fault = entry.answer && !this.isLocked(entry) && typingFault(entry.question, entry.answer);
      const place = this.entries.length > 1 ? `Exercise ${position + 1}: ` : "";
      if (fault) return { position, key: fault.key, message: place + fault.message };
    }
    return undefined;
  }

  /** As JSON text. */
  get submission(): string {
    const { finished, finishedBefore } = this;
    const answers = this.entries.map(({ answer }) => answer);
    const { stamp } = this.assigner;
    return writeSubmission(this.sheet, this.student, answers, { finished, finishedBefore, stamp });
  }

  #open(student: string): void {
    const { sheet } = this;
    const varies = hasVariants(sheet);
    const questions = varies && !student ? [] : this.assigner.questionsFor(student);
    this.student = student;
    this.entries = questions.map((question, i) => {
      const stamp = exerciseStamp({ ...question.document, exercise: question.settings });
      return { question, id: idOf(sheet.exercises[i], i), stamp, aside: [], past: [] };
    });
    this.#read();
    this.#nearby = keptBeside(this.#shelf, this.#key, "student");
    if (!this.blank) return;
    takeOverSlots(this.#shelf, questions, varies ? student : (this.#options.student ?? ""), (slots) => {
      this.entries.forEach((entry, i) => {
        entry.answer = showable(entry.question, slots[i]?.answer);
        entry.past = slots[i]?.past ?? [];
      });
      this.finished = slots.every((slot) => slot?.finished);
      return this.#write();
    });
  }

  /** An answer that has not changed stays the same object. */
  #read(kept = readKept(this.#shelf, this.#key)): void {
    for (const entry of this.entries) {
      const { answer, aside = [], past = [] } = kept?.entries.find(({ id }) => id === entry.id) ?? {};
      if (!sameJson(answer, entry.answer)) entry.answer = showable(entry.question, answer);
      entry.aside = aside.flatMap((other) => showable(entry.question, other) ?? []);
      entry.past = past;
    }
    this.finished = kept?.finished ?? false;
    // A host that names the student knows who is who, and classmates may share a computer.
    const others =
      this.finished || this.#options.student !== undefined ? [] : keptBeside(this.#shelf, this.#key, "sheet");
    const ids = others.filter(({ finished }) => finished).map(({ student }) => normalId(student));
    this.finishedBefore = [...new Set([...(kept?.finishedBefore ?? []), ...ids])];
  }

  #write(): boolean {
    const { student, finished, finishedBefore } = this;
    const entries = this.entries.map(({ question: _, ...entry }) => entry);
    const kept: Kept = { version: 2, title: this.sheet.title, student, finished, finishedBefore, entries };
    this.unkept = !this.#shelf.write(this.#key, kept);
    return !this.unkept;
  }

  #put(entry: Entry, answer: Answer | undefined): void {
    const { question, answer: before } = entry;
    const past = new Set([...entry.past, fingerprint(question, before), fingerprint(question, answer)]);
    entry.past = [...past].slice(-PAST_KEPT);
    entry.aside = answer ? setAside(entry.aside, before, answer) : [];
    entry.answer = answer;
  }

  /** Takes in what another tab has done. */
  refresh(): void {
    const wasUnnamed = !this.student && !this.blank && this.#options.student === undefined;
    this.#read();
    const { adoptedBy } = Object(wasUnnamed && this.#shelf.read(this.#key));
    if (typeof adoptedBy === "string") this.#open(adoptedBy);
  }

  /**
   * Switches to another student's work. Work that had no id yet takes this one, unless that has its own. True if
   * answers to the same questions stay behind under the old id.
   */
  identify(id: string): boolean {
    this.refresh();
    const [key, left] = [this.#key, !this.blank && readKept(this.#shelf, this.#key)];
    this.#open(id.trim());
    this.#typedId = true;
    this.#shelf.write("student", this.student);
    if (!left || key === this.#key || hasVariants(this.sheet)) return false;
    if (left.student || !this.blank) {
      this.#nearby.unshift(left);
      this.#shelf.write("student-before", left.student);
      return true;
    }
    this.#read(left);
    // Another tab that still shows this work without an id follows it.
    if (this.#write()) this.#shelf.write(key, { adoptedBy: this.student });
    return false;
  }

  /** A locked answer stays as it is. */
  answer(position: number, answer: Answer): void {
    this.refresh();
    if (this.isLocked(this.entries[position])) return;
    this.#put(this.entries[position], answer);
    this.#write();
  }

  /** Locks the answers whose feedback was withheld. False if some text cannot be read. */
  finish(): boolean {
    this.refresh();
    if (this.fault) return false;
    this.finished ||= this.entries.some((entry) => this.locksAtFinish(entry));
    this.#write();
    return true;
  }

  #gapsFilledBy({ entries }: Kept): [Entry, Answer][] {
    return this.entries.flatMap((entry): [Entry, Answer][] => {
      const twins = entries.filter(({ stamp }) => stamp === entry.stamp);
      const answer = showable(entry.question, (twins.find(({ id }) => id === entry.id) ?? twins[0])?.answer);
      return answer && !entry.answer && !this.isLocked(entry) ? [[entry, answer]] : [];
    });
  }

  /** Work that has answers to questions which are blank here, as after a mistyped id or a corrected sheet. */
  get offer(): Kept | undefined {
    return this.#nearby.find((kept) => this.#gapsFilledBy(kept).length > 0);
  }

  takeOffer(): void {
    this.refresh();
    const { offer } = this;
    for (const [entry, answer] of offer ? this.#gapsFilledBy(offer) : []) this.#put(entry, answer);
    this.#write();
  }

  #isOthers({ student }: Work): boolean {
    return Boolean(student && this.student) && normalId(student ?? "") !== normalId(this.student);
  }

  /**
   * Takes the value that a host page gives; "" clears the work. On `opening`, an answer that grew here from the host's
   * wins, and another student's value is left alone, unless the id was only remembered. The work of
   * that other student is then opened. Throws `Malformed`.
   */
  takeValue(text: string, opening: boolean): void {
    const work = text ? readSubmission(this.sheet, text) : undefined;
    if (opening && !work) return;
    if (work?.student && this.#isOthers(work)) {
      if (opening && (this.#options.student || this.#typedId)) return;
      if (this.#options.student === undefined) this.#open(work.student);
    }
    this.#read();
    let stillFinished = Boolean(work);
    this.entries.forEach((entry, i) => {
      const given = showable(entry.question, work?.answers[i]);
      if (opening && (!given || entry.past.includes(fingerprint(entry.question, given)))) return;
      if (opening) stillFinished = false;
      this.#put(entry, given);
    });
    this.finished = Boolean(work?.finished) || (this.finished && stillFinished);
    this.#write();
  }

  /** Reads a file that a student saved, and gives the act that opens it. `savedBy` is its id if that is another. Throws `Malformed`. */
  readFile(text: string): { overwrites: boolean; savedBy?: string; open(): void } {
    const { sheet, entries } = this;
    const work = readSubmission(sheet, text);
    const answers = entries.map(({ question }, i) => showable(question, work.answers[i]));
    const changed = () =>
      entries.filter(({ question, answer }, i) => !sameJson(showable(question, answer), answers[i]));
    const savedBy = this.#isOthers(work) ? work.student : undefined;
    if (hasVariants(sheet) && savedBy)
      throw new Malformed(`It was saved by “${work.student}”, who has other graphs.`);
    if (work.sheet && sheet.title && work.sheet !== sheet.title.slice(0, 200))
      throw new Malformed(`It belongs to “${work.sheet}”.`);
    if (answers.some((answer, i) => work.answers[i] !== undefined && !answer))
      throw new Malformed("Its answers do not fit these graphs.");
    const checkLocks = () => {
      this.#read();
      if (changed().some((entry) => this.isLocked(entry)))
        throw new Malformed("You have finished, and it would change an answer that is locked.");
    };
    checkLocks();
    const open = () => {
      checkLocks();
      for (const entry of changed()) this.#put(entry, answers[entries.indexOf(entry)]);
      this.finished ||= work.finished && !savedBy;
      const finisher = work.finished && savedBy ? [normalId(savedBy)] : [];
      this.finishedBefore = [...new Set([...this.finishedBefore, ...work.finishedBefore, ...finisher])];
      this.#write();
    };
    return { overwrites: changed().some(({ answer }) => answer), savedBy, open };
  }
}
