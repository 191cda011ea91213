// The rules of an assignment, as pure functions. Times are ISO 8601 in UTC, so they compare as text.
import { type Marks, rounded } from "../../library/homework/grade.ts";
import type { Extension, Feedback, StudentAssignment, Terms } from "../../library/homework/service.ts";
import type { Sheet } from "../../library/homework/sheet.ts";
import { forStudent } from "../../library/homework/sight.ts";

/** Even where the teacher sets no limit, so that one student cannot fill the disk. */
export const MOST_ATTEMPTS = 1000;

/**
 * One student's terms. Their due time is no earlier than the class's, which may have moved since the extension, and late
 * work ends no earlier than that.
 */
export function withExtension(terms: Terms, extension: Extension = {}): Terms {
  const { attempts = terms.attempts } = extension;
  const due = [terms.due, extension.due].filter(Boolean).sort().at(-1);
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

/** Marked work gives feedback after the due time, except on an exercise that itself asks for it at once. */
export const usualFeedback = ({ exercises }: Sheet): Terms["feedback"] =>
  exercises.some(({ exercise }) => exercise.feedback === "immediate") ? "by-exercise" : "after-due";

/** For each exercise, whether the student may see its feedback now. Both the terms and the exercise must allow it. */
export function feedbackDue(sheet: Sheet, terms: Terms, attemptsUsed: number, now: string): boolean[] {
  const released = isReleased(terms, now);
  const finished = released || attemptsUsed >= (terms.attempts ?? Number.POSITIVE_INFINITY);
  return sheet.exercises.map(({ exercise: { feedback } }) => {
    const byTerms = {
      "at-once": true,
      "by-exercise": released || feedback === "immediate",
      "after-due": released,
      never: false,
    };
    const byExercise = { immediate: true, end: finished, never: false };
    return byTerms[terms.feedback] && byExercise[feedback ?? "immediate"];
  });
}

/** When the terms release feedback that they now withhold. */
export function feedbackTime({ exercises }: Sheet, terms: Terms, now: string): string | undefined {
  const someWait = exercises.some(({ exercise }) => (exercise.feedback ?? "end") === "end");
  const withheld = terms.feedback === "after-due" || (terms.feedback === "by-exercise" && someWait);
  return withheld && !isReleased(terms, now) ? releaseTime(terms) : undefined;
}

/** The total would give away what is withheld, so it comes only with the last exercise. */
export function studentFeedback(sheet: Sheet, marks: Marks, due: boolean[], total?: number): Feedback {
  const exercises = marks.exercises.flatMap(({ exercise, points, maxPoints, ...grade }, i) =>
    due[i] ? [{ exercise, ...forStudent(grade, sheet.exercises[i].exercise), points, maxPoints }] : [],
  );
  return { exercises, points: due.every(Boolean) ? total : undefined, maxPoints: marks.maxPoints };
}
