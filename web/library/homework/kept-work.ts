// How a student's work is kept between visits: one record for each sheet and student.
import * as v from "valibot";
import { hash, normalId } from "./generator-1.ts";
import type { Question } from "./question.ts";

/** JSON values by key, as a browser's storage holds them. */
export interface Shelf {
  read(key: string): unknown;
  /** Whether it will outlast the page. */
  write(key: string, value: unknown): boolean;
  keys(): string[];
}

export function memoryShelf(): Shelf {
  const texts = new Map<string, string>();
  return {
    read: (key) => JSON.parse(texts.get(key) ?? "null"),
    write: (key, value) => Boolean(texts.set(key, JSON.stringify(value))),
    keys: () => [...texts.keys()],
  };
}

/** `past` has the fingerprints of the answers that this one grew from. */
const answerEntries = { answer: v.optional(v.unknown()), past: v.array(v.number()) };

const keptSchema = v.object({
  version: v.literal(2),
  title: v.optional(v.string()),
  student: v.string(),
  finished: v.boolean(),
  finishedBefore: v.array(v.string()),
  /** `id` is the exercise's, and `stamp` that of this student's variant. */
  entries: v.array(
    v.object({ id: v.string(), stamp: v.number(), aside: v.array(v.unknown()), ...answerEntries }),
  ),
});
export type Kept = v.InferOutput<typeof keptSchema>;

export const keyOf = (sheetStamp: number, student: string) => `answers.${sheetStamp}.${normalId(student)}`;

export function readKept(shelf: Shelf, key: string): Kept | undefined {
  const value = shelf.read(key);
  return v.is(keptSchema, value) ? value : undefined;
}

/** The other records of the same sheet, or of the same student. */
export function keptBeside(shelf: Shelf, key: string, same: "sheet" | "student"): Kept[] {
  const part = (text: string) => /^answers\.(?<sheet>\d+)\.(?<student>.*)$/s.exec(text)?.groups?.[same];
  const keys = shelf.keys().filter((other) => other !== key && part(other) === part(key));
  return keys.sort().flatMap((other) => readKept(shelf, other) ?? []);
}

const slotSchema = v.object({ version: v.literal(1), finished: v.boolean(), ...answerEntries });

/**
 * Version 1 kept a slot for each question, which named no sheet, and a student only if `owner` is one. The first sheet
 * and student that the slots fit take them over.
 */
export function takeOverSlots(
  shelf: Shelf,
  questions: Question[],
  owner: string,
  keep: (slots: (v.InferOutput<typeof slotSchema> | undefined)[]) => boolean,
): void {
  const keys = questions.map(({ document, settings: { ask, matching, id } }, position) => {
    return `work.${hash(JSON.stringify([document, ask, matching, id ?? position]))}.${normalId(owner)}`;
  });
  const found = keys.map((key) => shelf.read(key)).map((slot) => (v.is(slotSchema, slot) ? slot : undefined));
  // Finishing wrote every slot of a sheet, so a finished slot beside an open one is from another sheet.
  const slots = found.every((slot) => slot?.finished)
    ? found
    : found.map((slot) => (slot?.finished ? undefined : slot));
  if (!slots.some(Boolean) || !keep(slots)) return;
  for (const [i, key] of keys.entries()) if (slots[i]) shelf.write(key, null);
}
