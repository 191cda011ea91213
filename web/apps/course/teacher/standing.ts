// What the marks say about a class: where each student stands, and which mistakes are common.
import type { Mark } from "../../../library/homework/grade.ts";
import type { ClassRow, Terms } from "../../../library/homework/service.ts";

export const STANDINGS = {
  "not-started": "Not started",
  working: "Working",
  stuck: "Stuck",
  "handed-in": "Handed in",
} as const;
export type Standing = keyof typeof STANDINGS;

export const STUCK_MEANS =
  "A student is stuck with less than half the points after two hand-ins or their last allowed one, or with no hand-in a day after they last worked.";

const DAY = 86_400_000;

/** `limit` is the assignment's number of attempts, and `now` the server's time. */
export function standingOf(row: ClassRow, limit: number | undefined, now: number): Standing {
  const { attempts, started, activeAt, score = 0, status, grading, extension, maxPoints } = row;
  if (attempts === 0) {
    if (!started) return "not-started";
    return activeAt && now - Date.parse(activeAt) > DAY ? "stuck" : "working";
  }
  const tried = attempts >= Math.min(2, extension?.attempts ?? limit ?? 2);
  const isMarked = status !== "failed" && !grading && maxPoints !== 0;
  return tried && isMarked && score < 0.5 ? "stuck" : "handed-in";
}

/** One who is stuck may also have handed in, and then counts as both. */
export const countsAs = (row: ClassRow & { standing: Standing }, standing: Standing) =>
  standing === "handed-in" ? row.attempts > 0 : row.standing === standing;

/** Plain words for the graders' names. The others read well enough without their hyphens. */
const MISTAKES: Record<string, string> = {
  unanswered: "Not answered",
  unreadable: "Cannot be read",
  "not-optimal": "Allowed, but not optimal",
  "solution-exists": "Says that there is none",
  "no-proof": "The proof is missing",
  "malformed-result": "The proof cannot be read",
  "bound-not-tight": "The bound is not tight",
  "cover-misses-edge": "An edge is not covered",
  "edge-uncovered": "The constraint of an edge is broken",
  "node-dual-sign": "A dual has the wrong sign",
  "enough-neighbours": "The set has enough neighbours",
  "over-bottleneck": "More than the bottleneck",
  "under-bottleneck": "Less than the bottleneck",
  "path-left": "Stops while a path is left",
  unfinished: "The run is unfinished",
};

/** The name of what is wrong with an answer, if anything is. */
export function mistakeIn(mark?: Mark): string | undefined {
  if (!mark || mark.verdict === "correct") return undefined;
  const key = mark.reason ?? mark.verdict;
  return MISTAKES[key] ?? key.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());
}

/** A row has marks for each question even if nothing was handed in. */
export const marksOf = (row: ClassRow) =>
  (row.attempts > 0 && row.status === "graded" && row.exercises) || [];

/** How a class answered one question: how many did, how many were right, and the mistakes, commonest first. */
export function tally(rows: ClassRow[], position: number) {
  const marks = rows.flatMap((row) => marksOf(row)[position] ?? []);
  const mistakes = new Map<string, { name: string; count: number; example: string }>();
  for (const mark of marks) {
    const name = mistakeIn(mark);
    if (name)
      mistakes.set(name, { name, count: (mistakes.get(name)?.count ?? 0) + 1, example: mark.feedback });
  }
  return {
    answered: marks.length,
    right: marks.filter(({ verdict }) => verdict === "correct").length,
    mistakes: [...mistakes.values()].sort((a, b) => b.count - a.count),
  };
}

/** A name with its id, since two students may share a name. */
export const fullName = (id: string, name?: string) => (name && name !== id ? `${name} (${id})` : id);

/** Whether a student has handed nothing in, and their time for it is still running. */
export function isAwaited({ status, extension }: ClassRow, { due, late }: Terms, now: number): boolean {
  return (
    status === "missing" && [due, late?.until, extension?.due].some((end) => end && Date.parse(end) > now)
  );
}

const folded = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** Whether each word of a search is in a student's id or name, whatever its case and accents. */
export function isFound(search: string, id: string, name = ""): boolean {
  const text = folded(`${id} ${name}`);
  return folded(search)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
