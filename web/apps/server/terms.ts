// The rules of an assignment, as pure functions. Times are ISO 8601 in UTC, so they compare as text.
import { type Marks, rounded } from "../../library/homework/grade.ts";
import type { Extension, Feedback, StudentAssignment, Terms } from "../../library/homework/service.ts";
import type { Sheet } from "../../library/homework/sheet.ts";
import { forStudent } from "../../library/homework/sight.ts";

/** Even where the teacher sets no limit, so that one student cannot fill the disk. */
export const MOST_ATTEMPTS = 1000;

/** One student's terms. Late work ends no earlier than their own due time. */
export function withExtension(terms: Terms, extension: Extension = {}): Terms {
  const { due = terms.due, attempts = terms.attempts } = extension;
  const lateIsOver = terms.late?.until && due && terms.late.until <= due;
  return {
    ...terms,
    due,
    attempts,
    late: terms.late && (lateIsOver ? { ...terms.late, until: due } : terms.late),
  };
}

export const isLate = ({ due }: Terms, at: string) => due !== undefined && at > due;

export function stateAt(terms: Terms, now: string): StudentAssignment["state"] {
  if (!isLate(terms, now)) return "open";
  return terms.late && (!terms.late.until || now <= terms.late.until) ? "late" : "closed";
}

/** When withheld marks are released: after the last moment for late work, if there is one. */
export const releaseTime = ({ due, late }: Terms) => (due ? (late?.until ?? due) : undefined);

export function isReleased(terms: Terms, now: string): boolean {
  const time = releaseTime(terms);
  return time !== undefined && now > time;
}

export const afterPenalty = (terms: Terms, points: number, receivedAt: string) =>
  isLate(terms, receivedAt) ? rounded(points * (1 - (terms.late?.penalty ?? 0))) : points;

export interface Tried {
  receipt: string;
  attempt: number;
  receivedAt: string;
  /** As graded. Null while it waits for the grader. */
  points: number | null;
}

export const worth = (terms: Terms, { points, receivedAt }: Tried) =>
  points === null ? undefined : afterPenalty(terms, points, receivedAt);

/** Of attempts in their order. Among equals, the best is the earliest, which is the least likely to be late. */
export function countedAttempt(terms: Terms, attempts: Tried[]): Tried | undefined {
  if (terms.counts === "last" || attempts.length === 0) return attempts.at(-1);
  return attempts.reduce((best, next) =>
    (worth(terms, next) ?? -1) > (worth(terms, best) ?? -1) ? next : best,
  );
}

/** For each exercise, whether the student may see its feedback now. Both the terms and the exercise must allow it. */
export function feedbackDue(sheet: Sheet, terms: Terms, attemptsUsed: number, now: string): boolean[] {
  const released = isReleased(terms, now);
  const allowed = { "at-once": true, "after-due": released, never: false }[terms.feedback];
  const finished = released || attemptsUsed >= (terms.attempts ?? Number.POSITIVE_INFINITY);
  const byExercise = { immediate: true, end: finished, never: false };
  return sheet.exercises.map(({ exercise }) => allowed && byExercise[exercise.feedback ?? "immediate"]);
}

/** The total would give away what is withheld, so it comes only with the last exercise. */
export function studentFeedback(sheet: Sheet, marks: Marks, due: boolean[], total?: number): Feedback {
  const exercises = marks.exercises.flatMap(({ exercise, points, maxPoints, ...grade }, i) =>
    due[i] ? [{ exercise, ...forStudent(grade, sheet.exercises[i].exercise), points, maxPoints }] : [],
  );
  return { exercises, points: due.every(Boolean) ? total : undefined, maxPoints: marks.maxPoints };
}
