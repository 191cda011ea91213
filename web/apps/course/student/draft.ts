// A student's answers on this device, and how they are squared with the draft on the server. Every change starts from
// what the shelf holds, so a second tab undoes nothing.
import * as v from "valibot";
import type { Shelf } from "../../../library/homework/kept-work.ts";
import type { Draft } from "../../../library/homework/service.ts";
import { sortedKeys } from "../../../library/homework/stamp.ts";

/** By exercise id, and unchecked. */
export type Answers = Record<string, unknown>;

export const same = (a: unknown, b: unknown) =>
  JSON.stringify(a, sortedKeys) === JSON.stringify(b, sortedKeys);

/** An exercise's id may be any text, even `constructor`. */
export const answerTo = (id: string, answers: Answers = {}) =>
  Object.hasOwn(answers, id) ? answers[id] : undefined;

const answers = v.record(v.string(), v.unknown());

const keptSchema = v.object({
  version: v.literal(1),
  answers,
  /** The server's draft, as last seen, and its revision. */
  base: answers,
  revision: v.number(),
  /** Saves that got no reply, and so may have arrived. */
  unconfirmed: v.array(answers),
  /** The other version of an answer that was changed in two places. */
  rivals: answers,
  /** What was filled in under another kind of proof. */
  aside: answers,
  /** The `questionsStamp` of the sheet that the student last saw. */
  stamp: v.optional(v.number()),
  /** A hand-in without a receipt, and how things stood when it was made. */
  pending: v.optional(v.object({ key: v.string(), answers, attemptsUsed: v.number(), state: v.string() })),
});
export type Kept = v.InferOutput<typeof keptSchema>;

const BLANK: Kept = {
  version: 1,
  answers: {},
  base: {},
  revision: 0,
  unconfirmed: [],
  rivals: {},
  aside: {},
};
const UNCONFIRMED_KEPT = 8;

export class LocalDraft {
  readonly #shelf: Shelf;
  readonly #key: string;
  /** The last change will not outlast the page. */
  unkept = false;

  constructor(shelf: Shelf, assignment: string, student: string) {
    this.#shelf = shelf;
    this.#key = `course.draft.${assignment}.${student}`;
  }

  get kept(): Kept {
    const value = this.#shelf.read(this.#key);
    return v.is(keptSchema, value) ? value : BLANK;
  }

  /** The server lacks some of it. */
  get unsaved(): boolean {
    const { answers, base, unconfirmed } = this.kept;
    return unconfirmed.length > 0 || !same(answers, base);
  }

  change(parts: Partial<Kept>): void {
    this.unkept = !this.#shelf.write(this.#key, { ...this.kept, ...parts });
  }

  put(part: "answers" | "rivals" | "aside", id: string, value: unknown): void {
    this.change({ [part]: { ...this.kept[part], [id]: value } });
  }

  swapWithRival(id: string): void {
    const { answers, rivals } = this.kept;
    this.put("rivals", id, answerTo(id, answers));
    this.put("answers", id, answerTo(id, rivals));
  }

  /** Gives the body of a save. */
  startSave(): Pick<Kept, "answers" | "revision"> {
    const { answers, revision, unconfirmed } = this.kept;
    // Any save may be the one that arrived, but in a long outage that is one of the first.
    const earlier = unconfirmed.filter((sent) => !same(sent, answers)).slice(0, UNCONFIRMED_KEPT - 1);
    this.change({ unconfirmed: [...earlier, answers] });
    return { answers, revision };
  }

  saved(base: Answers, revision: number): void {
    if (revision > this.kept.revision) this.change({ base, revision, unconfirmed: [] });
  }

  /**
   * Takes in the server's draft, question by question. If both sides changed one, this side's stays on show. `known` is
   * the revision that was held when the request began: another tab may have saved since.
   */
  merge({ answers: theirs, revision }: Draft, known: number): void {
    const kept = this.kept;
    if (revision === kept.revision ? same(theirs, kept.base) : known <= revision && revision < kept.revision)
      return;
    // A server that was restored from a backup has gone back, and must not take this device's work with it.
    const restored = revision <= kept.revision;
    const [answers, rivals] = [new Map(Object.entries(kept.answers)), new Map(Object.entries(kept.rivals))];
    const isOurs = kept.unconfirmed.some((sent) => same(sent, theirs));
    for (const [id, their] of isOurs ? [] : Object.entries(theirs)) {
      const [mine, base] = [answers.get(id), restored ? undefined : answerTo(id, kept.base)];
      if (same(their, mine) || same(their, base)) continue;
      if (same(mine, base)) answers.set(id, their);
      else if (!kept.unconfirmed.some((sent) => same(answerTo(id, sent), their))) rivals.set(id, their);
    }
    this.change({
      answers: Object.fromEntries(answers),
      rivals: Object.fromEntries(rivals),
      base: theirs,
      revision,
      unconfirmed: [],
    });
  }
}
