// Opening an assignment, and a student's draft.
import { Hono } from "hono";
import * as v from "valibot";
import type {
  Draft,
  Refusal,
  StudentAssignment,
  StudentDraft,
  TeacherAssignment,
} from "../../../library/homework/service.ts";
import {
  asStudent,
  checkOpened,
  ownAssignment,
  ownCourse,
  signedIn,
  studentIn,
  taughtAssignment,
} from "../access.ts";
import { type Assignment, sheetOf, variantFor } from "../assignments.ts";
import { type Call, clock, courseLink, type Env, type Routes, type Student } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { readBody, whole } from "../input.ts";
import type { Limits } from "../limits.ts";
import { standingOf, writeForStudent } from "../marks.ts";
import { refusal } from "../refusal.ts";
import { feedbackDue, feedbackTime, isReleased, stateAt } from "../terms.ts";

const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value);
const draftSchema = v.object({
  answers: v.custom<Draft["answers"]>(
    isObject,
    "This must be an object, with an answer for each exercise's id",
  ),
  revision: whole(0, 2 ** 31 - 2),
});

const NO_DRAFT: Draft = { answers: {}, revision: 0 };

async function draftOf(db: Db, assignmentId: string, studentId: string): Promise<Draft | undefined> {
  const row = await db
    .selectFrom("drafts")
    .select(["answers", "revision", "saved_at as savedAt"])
    .where("assignment_id", "=", assignmentId)
    .where("student_id", "=", studentId)
    .executeTakeFirst();
  return row && { ...row, answers: JSON.parse(row.answers) };
}

async function headOf(c: Call, { id, title, maxPoints, courseId }: Assignment) {
  return { id, title, maxPoints, course: await ownCourse(c, courseId), now: clock(c) };
}

async function forTeacher(c: Call, assignment: Assignment): Promise<TeacherAssignment> {
  const { db } = c.var.service.store;
  const extensions = await db
    .selectFrom("extensions")
    .innerJoin("students", "students.id", "student_id")
    .select(["login", "due", "attempts"])
    .where("assignment_id", "=", assignment.id)
    .orderBy("position")
    .execute();
  return {
    ...(await headOf(c, assignment)),
    ...assignment.terms,
    sheet: await sheetOf(db, assignment),
    link: courseLink(c, `assignment=${assignment.id}`),
    extensions: extensions.map(({ login, due, attempts }) => ({
      student: login,
      due: due ?? undefined,
      attempts: attempts ?? undefined,
    })),
  };
}

async function forStudent(c: Call, assignment: Assignment, student: Student): Promise<StudentAssignment> {
  const { service } = c.var;
  const { db } = service.store;
  const head = await headOf(c, assignment);
  const { id, now, maxPoints } = head;
  checkOpened(assignment, now);
  const draft = await draftOf(db, id, student.id);
  if (!draft) {
    const visit = { assignment_id: id, student_id: student.id, answers: "{}", revision: 0, saved_at: now };
    await writeForStudent(service, id, student.id, (within) =>
      within
        .insertInto("drafts")
        .values(visit)
        .onConflict((conflict) => conflict.doNothing())
        .execute(),
    );
  }
  const sheet = await sheetOf(db, assignment);
  const { terms, attempts, counted, override, points } = await standingOf(db, assignment, student.id);
  const released = isReleased(terms, now);
  const shown = feedbackDue(sheet, terms, attempts.length, now).every(Boolean) || (override && released);
  return {
    ...head,
    ...terms,
    sheet: variantFor(sheet, student.login),
    student: { id: student.login, name: student.name },
    attemptsUsed: attempts.length,
    state: stateAt(terms, now),
    feedbackAt: feedbackTime(sheet, terms, now),
    draft: draft?.revision ? draft : undefined,
    mark:
      shown && points !== undefined
        ? { points, maxPoints, receipt: counted?.receipt, comment: override?.comment }
        : undefined,
  };
}

export function workingRoutes(limits: Limits): Routes {
  const routes = new Hono<Env>();

  routes.get("/assignments/:assignment", async (c) => {
    const actor = signedIn(c);
    const assignment = await ownAssignment(c, c.req.param("assignment"));
    return c.json(
      await (actor.role === "student" ? forStudent(c, assignment, actor) : forTeacher(c, assignment)),
    );
  });

  routes.get("/assignments/:assignment/draft", async (c) => {
    const student = asStudent(c);
    const { id } = await ownAssignment(c, c.req.param("assignment"));
    const draft = await draftOf(c.var.service.store.db, id, student.id);
    return c.json(draft?.revision ? draft : NO_DRAFT);
  });

  routes.get("/assignments/:assignment/drafts/:student", async (c) => {
    const { db } = c.var.service.store;
    const assignment = await taughtAssignment(c, c.req.param("assignment"));
    const student = await studentIn(c, assignment.courseId, c.req.param("student"));
    const draft = await draftOf(db, assignment.id, student.id);
    return c.json({
      ...(draft?.revision ? draft : NO_DRAFT),
      sheet: variantFor(await sheetOf(db, assignment), student.login),
    } satisfies StudentDraft);
  });

  // A draft is kept even after the due time, since an extension may follow.
  routes.put("/assignments/:assignment/draft", async (c) => {
    const student = asStudent(c);
    const assignment = await ownAssignment(c, c.req.param("assignment"));
    const { answers, revision } = await readBody(c, draftSchema);
    const savedAt = clock(c);
    checkOpened(assignment, savedAt);
    const row = { answers: JSON.stringify(answers), revision: revision + 1, saved_at: savedAt };
    await limits.spend("kilobytes", student.id, Math.ceil(row.answers.length / 1000));
    const newer = await writeForStudent(c.var.service, assignment.id, student.id, async (db) => {
      const held = await draftOf(db, assignment.id, student.id);
      if (held?.revision && held.revision !== revision) return held;
      await db
        .insertInto("drafts")
        .values({ assignment_id: assignment.id, student_id: student.id, ...row })
        .onConflict((conflict) => conflict.columns(["assignment_id", "student_id"]).doUpdateSet(row))
        .execute();
      return undefined;
    });
    if (!newer) return c.json({ answers, revision: row.revision, savedAt } satisfies Draft);
    // The same answers again are a repeat whose first reply was lost.
    if (JSON.stringify(newer.answers) === row.answers) return c.json(newer);
    const conflict = refusal(
      409,
      "draft-conflict",
      "A newer draft was saved from somewhere else.",
      "revision",
    );
    return c.json({ ...conflict.toJSON(), draft: newer } satisfies Refusal, 409);
  });

  return routes;
}
