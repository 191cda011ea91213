// An assignment's terms and troubles, as a student is told them.
import { counted } from "../../../library/base/words.ts";
import type { Attempt, StudentAssignment } from "../../../library/homework/service.ts";
import { timeText } from "../times.ts";

const MINUTE = 60_000;

export const outOf = (points: number, most: number) => `${+points.toFixed(2)} of ${counted(most, "point")}`;

export const penaltyText = ({ late }: StudentAssignment) =>
  late?.penalty ? `loses ${+(late.penalty * 100).toFixed(1)}% of its points` : "loses no points";

/** Rounded down, so that nobody counts on time that they do not have. */
export function timeLeft(until: string, now: number): string {
  const minutes = Math.floor((Date.parse(until) - now) / MINUTE);
  if (minutes < 0) return "time is up";
  if (minutes < 1) return "in less than a minute";
  if (minutes < 120) return `in ${counted(minutes, "minute")}`;
  const hours = Math.floor(minutes / 60);
  return `in ${hours < 48 ? counted(hours, "hour") : counted(Math.floor(hours / 24), "day")}`;
}

/** A label and a text for each term. */
export function termsOf(assignment: StudentAssignment, now: number): [string, string][] {
  const { due, late, state, attempts, attemptsUsed, counts, feedback, feedbackAt } = assignment;
  const left = due && state === "open" ? ` (${timeLeft(due, now)})` : "";
  const used = attempts === undefined ? "No limit." : `${attemptsUsed} of ${attempts} used.`;
  const terms: [string, string | false | undefined][] = [
    [state === "open" ? "Due" : "Was due", due && timeText(due) + left],
    [
      "Late work",
      due &&
        late &&
        `It ${penaltyText(assignment)}${late.until ? `, and is taken until ${timeText(late.until)}` : ""}.`,
    ],
    ["Attempts", attempts === 1 ? used : `${used} Your ${counts} counts.`],
    [
      "Feedback",
      feedbackAt
        ? `From ${timeText(feedbackAt)}`
        : ["at-once", "by-exercise"].includes(feedback) && state !== "closed" && "After each hand-in",
    ],
  ];
  return terms.filter((term): term is [string, string] => Boolean(term[1]));
}

/** Why a student who has handed in sees no mark. */
export function withheldText({ feedbackAt }: StudentAssignment, latest?: Attempt): string {
  if (latest?.grading) return "Your answers are being marked.";
  if (feedbackAt) return `Your mark and feedback will be here from ${timeText(feedbackAt)}.`;
  return latest?.feedback?.exercises.length
    ? "Feedback on some questions is below. Your teacher has not released the rest, or your mark."
    : "Your teacher has not released marks or feedback.";
}

/** What to do when the server no longer knows a sign-in. */
export const wayBackIn = (byLink?: boolean) =>
  byLink
    ? "Your link no longer works. Ask your teacher for a new one, and open it in this browser."
    : "Your sign-in has ended. Open the homework again from your course platform.";
