// What the homework server and its pages say to each other under /api/v1. docs/server-api.md describes the routes.
// Times are ISO 8601 with a zone. In a path, a student's id goes through `encodeURIComponent`.
import type { ErrorDetail } from "../base/error.ts";
import type { Answer } from "../model/answer.ts";
import type { Row } from "./class.ts";
import type { Mark } from "./grade.ts";
import type { Report } from "./report.ts";
import type { Sheet } from "./sheet.ts";

export const API = "/api/v1";
export const SHORTEST_PASSWORD = 10;
export const FEEDBACK_POLICIES = ["after-due", "at-once", "by-exercise", "never"] as const;
export const COUNTED_ATTEMPTS = ["last", "best"] as const;

/** The `reason` of a refusal that a page may act on. */
export type ServiceReason =
  | "signed-out"
  | "wrong-password"
  | "link-expired"
  | "forbidden"
  | "not-found"
  | "taken"
  | "last-teacher"
  | "not-open"
  | "past-due"
  | "no-attempts-left"
  | "key-reused"
  | "draft-conflict"
  | "sheet-changed"
  | "too-large"
  | "too-many-requests";

/** The body of every reply that is not a success. */
export interface Refusal {
  status: "error";
  error: ErrorDetail;
  /** With `draft-conflict`: the draft that the server holds. */
  draft?: Draft;
}

/** POST /teachers. Someone who has an account gives its email and password, and joins the invitation's course. */
export interface NewTeacher {
  invitation: string;
  name: string;
  email: string;
  password: string;
}

/** POST /sessions */
export interface SignIn {
  email: string;
  password: string;
}

/** The reply to both. */
export interface Session {
  token: string;
}

export interface Teacher {
  id: string;
  name: string;
  email?: string;
}

/** GET /me. A student's token belongs to one course. */
export type Me =
  | ({ role: "teacher" } & Teacher)
  | { role: "admin"; name: string }
  | { role: "student"; id: string; name: string; course: CourseSummary };

export interface CourseSummary {
  id: string;
  title: string;
}

/** GET /courses */
export interface CourseList {
  courses: CourseSummary[];
}

export interface Enrolled {
  id: string;
  name: string;
}

/** GET /courses/ID. A student gets the assignments alone, with their own times. */
export interface Course extends CourseSummary {
  assignments: AssignmentSummary[];
  students?: Enrolled[];
  teachers?: Teacher[];
  /** A join link is in force. Only its hash is kept, so it cannot be shown again. */
  joinable?: boolean;
}

/** POST /courses and POST /courses/ID/assignments; the latter also gives the assignment's `link`. */
export interface Created {
  id: string;
  link?: string;
}

/** POST /courses/ID/invitations, and POST /courses/ID/join-link, which replaces the last one. DELETE ends joining. */
export interface SecretLink {
  token: string;
  link: string;
}

/** POST /courses/ID/students/SID/link, and POST /join. */
export type StudentLink = Enrolled & SecretLink;

/**
 * POST /courses/ID/students takes `{ students: Enrolled[] }`. One who was there before keeps their link and gets none.
 * POST /courses/ID/links takes `{ for: "not-started" }`, and replaces the links of all who have opened no assignment.
 */
export interface AddedStudents {
  students: (Enrolled & Partial<SecretLink>)[];
}

/** POST /join */
export interface Joining extends Enrolled {
  code: string;
}

export interface LatePolicy {
  /** Without it, late work is taken for ever. */
  until?: string;
  /** The share of its points that a late hand-in loses, from 0 to 1. */
  penalty: number;
}

export interface Terms {
  opens?: string;
  due?: string;
  /** Without it, there is no limit. */
  attempts?: number;
  /** The IANA zone in which the teacher reads the times. */
  timeZone?: string;
  /** Without it, nothing is taken after the due time. */
  late?: LatePolicy;
  feedback: (typeof FEEDBACK_POLICIES)[number];
  counts: (typeof COUNTED_ATTEMPTS)[number];
}

/** POST /courses/ID/assignments */
export type NewAssignment = Partial<Terms> & { sheet: Sheet };

/** PATCH /assignments/ID. What is left out stays, and `null` removes a setting. */
export type AssignmentEdit = { [Key in keyof Terms]?: Terms[Key] | null } & { sheet?: Sheet };

/** The reply to that PATCH. With `?preview=1`, nothing was changed. */
export interface EditOutcome {
  applied: boolean;
  changes: { student: string; name: string; before?: number; after?: number }[];
  maxPoints: { before: number; after: number };
  /** Students get other questions than those they have worked on. */
  questionsChanged: boolean;
}

export interface AssignmentSummary extends Terms {
  id: string;
  title: string;
  maxPoints: number;
  /** For a teacher, how many students have handed in. For a student, how many attempts they have used. */
  handedIn: number;
}

/** PUT /assignments/ID/extensions/SID. `attempts` replaces the assignment's own, and the later `due` holds. `{}` removes it. */
export interface Extension {
  due?: string;
  attempts?: number;
}

interface Assignment extends Terms {
  id: string;
  title: string;
  course: CourseSummary;
  maxPoints: number;
  sheet: Sheet;
  /** The server's clock. */
  now: string;
}

/** GET /assignments/ID for a teacher. */
export interface TeacherAssignment extends Assignment {
  link: string;
  extensions: (Extension & { student: string })[];
}

/**
 * GET /assignments/ID for a student: their own variant, and terms that take in their extension. Before it opens, the
 * reply is 409 `not-open`. Every exercise says `feedback: "never"`, since only the server gives any.
 */
export interface StudentAssignment extends Assignment {
  student: Enrolled;
  attemptsUsed: number;
  /** `late`: a hand-in would be taken, with the penalty. `closed`: by the clock, whatever attempts are left. */
  state: "open" | "late" | "closed";
  /** When feedback comes, if that is a time still ahead. */
  feedbackAt?: string;
  draft?: Draft;
  /** The mark that counts, once it is due. `receipt` is that of the attempt behind it. */
  mark?: { points: number; maxPoints: number; receipt?: string; comment?: string };
}

/**
 * GET and PUT /assignments/ID/draft. A PUT gives the `revision` that it grew from, or 0, and gets the new one with
 * `savedAt`. A GET gives revision 0 if there is no draft.
 */
export interface Draft {
  /** By exercise id. */
  answers: Record<string, Answer>;
  revision: number;
  savedAt?: string;
}

/** GET /assignments/ID/drafts/SID, for a teacher. `sheet` is that student's variant. */
export type StudentDraft = Draft & { sheet: Sheet };

export interface Receipt {
  receipt: string;
  student: string;
  receivedAt: string;
  /** Counted from 1 for each student. */
  attempt: number;
  late: boolean;
}

/** As much of an attempt's marks as the reader may see. */
export interface Feedback {
  /** Those whose feedback is due, cut down to what their `hints` allow. */
  exercises: Mark[];
  /** After any late penalty. It is left out while an exercise is withheld. */
  points?: number;
  maxPoints: number;
}

/** POST /assignments/ID/submissions, which takes a `Submission`. */
export interface HandIn extends Receipt {
  feedback?: Feedback;
  /** Feedback is due, but the grader has not finished. Ask for the attempt again. */
  grading?: boolean;
}

/** GET /assignments/ID/submissions, oldest first. A teacher may add `?student=SID`. */
export interface ReceiptPage {
  submissions: (Receipt & { points?: number })[];
  next?: string;
}

/** GET /assignments/ID/submissions/RECEIPT */
export interface Attempt extends HandIn {
  /** That student's variant. */
  sheet: Sheet;
  /** By exercise id, as handed in and unchecked: pass each through `showable`. */
  answers: Record<string, unknown>;
}

/** PUT /assignments/ID/marks/SID, which gives `{ history: MarkChange[] }`. `null` goes back to the grader's mark. */
export interface NewMark {
  points: number | null;
  comment?: string;
}

export interface MarkChange extends NewMark {
  by: string;
  at: string;
  before?: number;
}

/** `points` and `score` are what counts, after any penalty or change. `exercises` are as graded. */
export interface ClassRow extends Row {
  attempts: number;
  /** They have opened the assignment. */
  started: boolean;
  /** The latest of their first visit, their draft and their hand-ins. */
  activeAt?: string;
  late: boolean;
  /** Of the attempt that counts. */
  receipt?: string;
  receivedAt?: string;
  /** A hand-in still waits for the grader. */
  grading?: boolean;
  extension?: Extension;
  /** The change that is in force, and all changes, oldest first. */
  override?: MarkChange;
  history?: MarkChange[];
}

/** GET /assignments/ID/marks. It has an ETag, so an open table can ask again cheaply. */
export interface ClassMarks extends Report {
  rows: ClassRow[];
}
