// Handing in, receipts, and single attempts.
import { Hono } from "hono";
import type { Marks } from "../../../library/homework/grade.ts";
import {
  API,
  type Attempt,
  type HandIn,
  type Receipt,
  type ReceiptPage,
  type Terms,
} from "../../../library/homework/service.ts";
import { idOf, type Sheet } from "../../../library/homework/sheet.ts";
import { questionsStamp } from "../../../library/homework/stamp.ts";
import { readSubmission, type Work } from "../../../library/homework/submission.ts";
import { Malformed } from "../../../library/model/untrusted.ts";
import { asStudent, checkOpened, ownAssignment, signedIn, studentIn } from "../access.ts";
import { STUDENT_COLUMNS } from "../accounts.ts";
import { type Assignment, assignmentById, sheetOf, variantFor } from "../assignments.ts";
import { type Call, clock, type Env, type Routes, type Student, siteUrl } from "../context.ts";
import type { Db } from "../database/schema.ts";
import type { Grading } from "../grading/queue.ts";
import { readText } from "../input.ts";
import type { Limits } from "../limits.ts";
import { extensionsOf, standingOf, writeForStudent } from "../marks.ts";
import { badField, notFound, refusal } from "../refusal.ts";
import { digest, newId } from "../secrets.ts";
import {
  feedbackDue,
  isLate,
  MOST_ATTEMPTS,
  stateAt,
  studentFeedback,
  type Tried,
  withExtension,
  worth,
} from "../terms.ts";

const PAGE = 500;
const TRIED = ["submissions.receipt", "attempt", "received_at as receivedAt", "points"] as const;

function readWork(sheet: Sheet, text: string): Work {
  try {
    return readSubmission(sheet, text);
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    const message = error.message.replace(" Hand in the file that the page saves.", "");
    throw badField("", message.replace("The file", "The submission"));
  }
}

/** Only the answers are kept, each under its exercise's id, so that they outlast a change of order. */
const keptText = (sheet: Sheet, { answers }: Work) =>
  JSON.stringify({
    answers: Object.fromEntries(sheet.exercises.map((item, i) => [idOf(item, i), answers[i]])),
  });

const receiptOf = (student: string, terms: Terms, { receipt, attempt, receivedAt }: Tried): Receipt => ({
  receipt,
  student,
  receivedAt,
  attempt,
  late: isLate(terms, receivedAt),
});

/** Within one millisecond, the order of receipts is not that of the attempts. */
const byTime = (a: Tried, b: Tried) =>
  Date.parse(a.receivedAt) - Date.parse(b.receivedAt) || a.attempt - b.attempt;

function checkAllowed(terms: Terms, used: number, now: string): void {
  if (stateAt(terms, now) === "closed")
    throw refusal(409, "past-due", `This assignment closed at ${terms.late?.until ?? terms.due}.`);
  const allowed = terms.attempts ?? MOST_ATTEMPTS;
  if (used >= allowed)
    throw refusal(409, "no-attempts-left", `No attempts are left: the limit is ${allowed}.`);
}

/** An edit may have changed the questions under a page that was open. That must not cost an attempt. */
function checkCurrent(sheet: Sheet, { stamp }: Work, login: string): void {
  if (
    stamp === undefined ||
    stamp === questionsStamp(variantFor(sheet, login)) ||
    stamp === questionsStamp(sheet)
  )
    return;
  const message =
    "These answers are to other questions than the sheet has now. Open it again; no attempt was used.";
  throw refusal(409, "sheet-changed", message, "stamp");
}

/** The one place where marks leave for a student. */
async function describe(c: Call, assignment: Assignment, student: Student, tried: Tried): Promise<HandIn> {
  const { db } = c.var.service.store;
  const sheet = await sheetOf(db, assignment);
  const { terms, attempts } = await standingOf(db, assignment, student.id);
  const receipt = receiptOf(student.login, terms, tried);
  const due =
    signedIn(c).role === "student" ? feedbackDue(sheet, terms, attempts.length, clock(c)) : undefined;
  if (due && !due.includes(true)) return receipt;
  const row = await db
    .selectFrom("submissions")
    .innerJoin("assignments", "assignments.id", "assignment_id")
    .select(["marks", "revision"])
    .where("receipt", "=", tried.receipt)
    .executeTakeFirst();
  // After an edit, the marks are those of another sheet, which may withhold more.
  if (row && row.revision !== assignment.revision)
    return describe(c, await assignmentById(db, assignment.id), student, tried);
  if (!row?.marks) return { ...receipt, grading: true };
  const marks: Marks = JSON.parse(row.marks);
  const { exercises, maxPoints } = marks;
  const points = worth(terms, { ...tried, points: marks.points });
  return {
    ...receipt,
    feedback: due ? studentFeedback(sheet, marks, due, points) : { exercises, points, maxPoints },
  };
}

const withAnswers = (db: Db, assignmentId: string) =>
  db
    .selectFrom("submissions")
    .innerJoin("answers", "answers.receipt", "submissions.receipt")
    .select([...TRIED, "text"])
    .where("assignment_id", "=", assignmentId);

export function submissionRoutes(grading: Grading, limits: Limits): Routes {
  const routes = new Hono<Env>();

  routes.post("/assignments/:assignment/submissions", async (c) => {
    const student = asStudent(c);
    const { id } = await ownAssignment(c, c.req.param("assignment"));
    const body = await readText(c);
    // The time of the last byte counts: not of the first, and not of whenever the database is free.
    const receivedAt = clock(c);
    await limits.spend("kilobytes", student.id, Math.ceil(body.length / 1000));
    const header = c.req.header("idempotency-key");
    const key = header ? digest(header) : null;
    const { assignment, tried, text } = await writeForStudent(
      c.var.service,
      id,
      student.id,
      async (db, assignment) => {
        const sheet = await sheetOf(db, assignment);
        const earlier =
          key &&
          (await withAnswers(db, id)
            .where("student_id", "=", student.id)
            .where("idempotency_key", "=", key)
            .executeTakeFirst());
        if (!earlier) checkOpened(assignment, receivedAt);
        const work = readWork(sheet, body);
        const text = keptText(sheet, work);
        // Written out again, answers can pass a limit that the request kept to. The grader could then read none of them.
        readWork(sheet, text);
        if (earlier) {
          if (text === keptText(sheet, readWork(sheet, earlier.text)))
            return { assignment, tried: earlier, text };
          throw refusal(
            409,
            "key-reused",
            "This Idempotency-Key was used for other answers.",
            "Idempotency-Key",
          );
        }
        const { terms, attempts } = await standingOf(db, assignment, student.id);
        checkAllowed(terms, attempts.length, receivedAt);
        checkCurrent(sheet, work, student.login);
        const [receipt, attempt] = [newId(), attempts.length + 1];
        await db
          .insertInto("submissions")
          .values({
            receipt,
            assignment_id: id,
            student_id: student.id,
            attempt,
            idempotency_key: key,
            received_at: receivedAt,
          })
          .execute();
        await db.insertInto("answers").values({ receipt, text }).execute();
        return { assignment, tried: { receipt, attempt, receivedAt, points: null }, text };
      },
    );
    if (tried.points === null)
      await grading.take(
        { receipt: tried.receipt, assignmentId: id, studentId: student.id, login: student.login, text },
        assignment,
      );
    return c.json(await describe(c, assignment, student, tried), 201);
  });

  routes.get("/assignments/:assignment/submissions", async (c) => {
    const { db } = c.var.service.store;
    const actor = signedIn(c);
    const assignment = await ownAssignment(c, c.req.param("assignment"));
    const { student: login, after } = c.req.query();
    const only =
      actor.role === "student" ? actor : login ? await studentIn(c, assignment.courseId, login) : undefined;
    let query = db
      .selectFrom("submissions")
      .innerJoin("students", "students.id", "student_id")
      .select([...TRIED, "student_id", "login"])
      .where("assignment_id", "=", assignment.id);
    if (only) query = query.where("student_id", "=", only.id);
    if (after !== undefined) {
      const [, at, receipt] = /^([\d:.TZ-]{24})_([\da-f]+)$/.exec(after) ?? [];
      if (!receipt) throw badField("after", "This must come from the address in `next`.");
      query = query.where((row) => row(row.refTuple("received_at", "receipt"), ">", row.tuple(at, receipt)));
    }
    const rows = await query
      .orderBy("received_at")
      .orderBy("receipt")
      .limit(PAGE + 1)
      .execute();
    const extensions = await extensionsOf(db, assignment.id, only?.id);
    let showsPoints = true;
    if (actor.role === "student") {
      const { terms, attempts } = await standingOf(db, assignment, actor.id);
      showsPoints = feedbackDue(await sheetOf(db, assignment), terms, attempts.length, clock(c)).every(
        Boolean,
      );
    }
    const page: ReceiptPage = {
      submissions: rows
        .slice(0, PAGE)
        .sort(byTime)
        .map((row) => {
          const terms = withExtension(assignment.terms, extensions.get(row.student_id));
          return { ...receiptOf(row.login, terms, row), points: showsPoints ? worth(terms, row) : undefined };
        }),
    };
    if (rows.length > PAGE) {
      const { receivedAt, receipt } = rows[PAGE - 1];
      const next = new URLSearchParams({
        ...(login && { student: login }),
        after: `${receivedAt}_${receipt}`,
      });
      page.next = `${siteUrl(c)}${API}/assignments/${assignment.id}/submissions?${next}`;
    }
    return c.json(page);
  });

  routes.get("/assignments/:assignment/submissions/:receipt", async (c) => {
    const { db } = c.var.service.store;
    const actor = signedIn(c);
    const assignment = await ownAssignment(c, c.req.param("assignment"));
    const row = await withAnswers(db, assignment.id)
      .innerJoin("students", "students.id", "student_id")
      .select(STUDENT_COLUMNS)
      .where("submissions.receipt", "=", c.req.param("receipt"))
      .executeTakeFirst();
    if (!row || (actor.role === "student" && actor.id !== row.id)) throw notFound("receipt");
    if (actor.role === "student") checkOpened(assignment, clock(c));
    if (row.points === null) await grading.settle([row.receipt]);
    return c.json({
      ...(await describe(c, assignment, row, row)),
      sheet: variantFor(await sheetOf(db, assignment), row.login),
      answers: JSON.parse(row.text).answers,
    } satisfies Attempt);
  });

  return routes;
}
