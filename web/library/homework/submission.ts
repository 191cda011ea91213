// The stored form of a student's work. Nothing in it is trusted, and only the answers count.

import { BlossomLabError } from "../base/error.ts";
import { parseJson } from "../formats/json-text.ts";
import type { Answer } from "../model/answer.ts";
import { Malformed, readObject } from "../model/untrusted.ts";
import { idOf, type Sheet } from "./sheet.ts";

export const MOST_SUBMISSION_BYTES = 2 ** 20;

export interface Submission {
  version: 1;
  /** The sheet's title and the student's id, as the page knew them. They only serve to notice mix-ups. */
  sheet?: string;
  student?: string;
  /** The student has seen the feedback that comes at the end. */
  finished?: boolean;
  /** The other ids under which the sheet had been finished in the same browser. */
  finishedBefore?: string[];
  /** The `questionsStamp` of the sheet that was answered. */
  stamp?: number;
  /** The answer to the first exercise. */
  answer?: Answer;
  /** Answers by exercise id. */
  answers?: Record<string, Answer>;
}

/** A submission's parts, with one unchecked answer for each exercise. */
export interface Work {
  sheet?: string;
  student?: string;
  finished: boolean;
  finishedBefore: string[];
  stamp?: number;
  answers: unknown[];
}

export function writeSubmission(
  sheet: Sheet,
  student: string,
  answers: (Answer | undefined)[],
  { finished, finishedBefore, stamp }: Pick<Submission, "finished" | "finishedBefore" | "stamp"> = {},
): string {
  const byId = sheet.exercises.map((exercise, i) => [idOf(exercise, i), answers[i]]);
  const submission: Submission = {
    version: 1,
    sheet: sheet.title || undefined,
    student: student || undefined,
    finished: finished || undefined,
    finishedBefore: finishedBefore?.length ? finishedBefore : undefined,
    stamp,
    ...(byId.length === 1 && answers[0] ? { answer: answers[0] } : { answers: Object.fromEntries(byId) }),
  };
  return JSON.stringify(submission);
}

/** Throws `Malformed`, with a sentence for the student. */
export function readSubmission(sheet: Sheet, text: string): Work {
  if (text.length > MOST_SUBMISSION_BYTES) throw new Malformed("The file is larger than 1 MB.");
  if (text.trim() === "") throw new Malformed("The file is empty.");
  let parsed: unknown;
  try {
    parsed = parseJson(text.trim());
  } catch (error) {
    if (!(error instanceof BlossomLabError)) throw error;
    throw new Malformed(`${error.message} Hand in the file that the page saves.`);
  }
  const given = readObject(parsed, "A submission");
  if ((given.version ?? 1) !== 1) throw new Malformed("This release reads only submissions of version 1.");
  if (given.answer === undefined && given.answers === undefined)
    throw new Malformed('The file has neither "answer" nor "answers".');
  const byId = new Map(Object.entries(readObject(given.answers ?? {}, "answers")));
  const short = (value: unknown) => (typeof value === "string" ? value.slice(0, 200) : undefined);
  return {
    sheet: short(given.sheet),
    student: short(given.student),
    finished: given.finished === true,
    finishedBefore: (Array.isArray(given.finishedBefore) ? given.finishedBefore : [])
      .slice(0, 20)
      .flatMap((id) => short(id) ?? []),
    stamp: typeof given.stamp === "number" ? given.stamp : undefined,
    answers: sheet.exercises.map(
      (exercise, i) => byId.get(idOf(exercise, i)) ?? (i ? undefined : given.answer),
    ),
  };
}
