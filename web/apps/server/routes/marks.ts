// The class's marks, and a teacher's changes to them.
import { Hono } from "hono";
import { etag } from "hono/etag";
import * as v from "valibot";
import { type Marks, rounded, totalMarks } from "../../../library/homework/grade.ts";
import { Assigner } from "../../../library/homework/question.ts";
import { makeReport, reportCsv } from "../../../library/homework/report.ts";
import type { ClassMarks, ClassRow } from "../../../library/homework/service.ts";
import type { Grade } from "../../../library/model/grading.ts";
import { asTeacher, studentIn, taughtAssignment } from "../access.ts";
import { studentsOf } from "../accounts.ts";
import { type Assignment, sheetOf } from "../assignments.ts";
import { clock, type Env, type Routes } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { inChunks } from "../database/store.ts";
import type { Grading } from "../grading/queue.ts";
import { readBody, storable } from "../input.ts";
import {
  announceMarks,
  dossiersOf,
  type Standing,
  standingFrom,
  standingOf,
  writeForStudent,
} from "../marks.ts";
import { badField } from "../refusal.ts";
import { isLate } from "../terms.ts";

const NOTHING: Grade = { verdict: "unanswered", score: 0, feedback: "Nothing was handed in." };
const POINTS = "This must be a number from 0 to 1000000000, or null for the grader's mark";
const changeSchema = v.strictObject({
  points: v.nullable(
    v.pipe(v.number(POINTS), v.minValue(0, POINTS), v.maxValue(1e9, POINTS), v.transform(rounded)),
  ),
  comment: v.optional(
    v.pipe(
      v.string("This must be text"),
      v.maxLength(5000, "This may have at most 5000 characters"),
      v.transform(storable),
    ),
  ),
});

async function marksByReceipt(db: Db, receipts: string[]): Promise<Map<string, Marks>> {
  const found = new Map<string, Marks>();
  for (const chunk of inChunks(receipts)) {
    const rows = await db
      .selectFrom("submissions")
      .select(["receipt", "marks"])
      .where("receipt", "in", chunk)
      .execute();
    for (const { receipt, marks } of rows) if (marks) found.set(receipt, JSON.parse(marks));
  }
  return found;
}

function notesOn({ terms, counted, override }: Standing, marks?: Marks): string[] {
  const notes = [...(marks?.notes ?? [])];
  if (counted && !marks) notes.push("The hand-in is stored, and waits for the grader.");
  if (override)
    notes.push(`${override.by} changed the mark${override.comment ? `: ${override.comment}` : "."}`);
  else if (counted && isLate(terms, counted.receivedAt) && terms.late?.penalty)
    notes.push(`It was late, and loses ${rounded(terms.late.penalty * 100)}%.`);
  return notes;
}

async function classMarks(db: Db, assignment: Assignment): Promise<ClassMarks> {
  const { id, courseId, maxPoints } = assignment;
  const sheet = await sheetOf(db, assignment);
  const dossiers = await dossiersOf(db, id);
  const students = await studentsOf(db, courseId);
  const standings = students.map((student) => standingFrom(assignment.terms, dossiers.get(student.id)));
  const graded = await marksByReceipt(
    db,
    standings.flatMap(({ counted }) => counted?.receipt ?? []),
  );
  const drafts = await db
    .selectFrom("drafts")
    .select(["student_id", "saved_at"])
    .where("assignment_id", "=", id)
    .execute();
  const visits = new Map(drafts.map(({ student_id, saved_at }) => [student_id, saved_at]));
  const blank = totalMarks(
    new Assigner(sheet),
    sheet.exercises.map(() => NOTHING),
  );
  const rows = students.map((student, i): ClassRow => {
    const standing = standings[i];
    const { terms, attempts, counted, override, extension, history } = standing;
    const marks = counted ? graded.get(counted.receipt) : blank;
    const points = standing.points ?? (counted ? undefined : 0);
    const activeAt = [visits.get(student.id), attempts.at(-1)?.receivedAt].filter(Boolean).sort().at(-1);
    return {
      student: student.login,
      name: student.name || undefined,
      status: points === undefined ? "pending" : counted || override ? "graded" : "missing",
      score: points === undefined ? undefined : maxPoints > 0 ? rounded(points / maxPoints) : 0,
      points,
      maxPoints,
      exercises: marks?.exercises,
      notes: notesOn(standing, marks),
      attempts: attempts.length,
      started: activeAt !== undefined,
      activeAt,
      late: counted !== undefined && isLate(terms, counted.receivedAt),
      receipt: counted?.receipt,
      receivedAt: counted?.receivedAt,
      grading: attempts.some((tried) => tried.points === null) || undefined,
      extension,
      override,
      history: history.length > 0 ? history : undefined,
    };
  });
  return { ...makeReport(sheet, rows), rows };
}

export function markRoutes(grading: Grading): Routes {
  const routes = new Hono<Env>();

  routes.get("/assignments/:assignment/marks", etag(), async (c) => {
    const { db } = c.var.service.store;
    const assignment = await taughtAssignment(c, c.req.param("assignment"));
    const { format = "json" } = c.req.query();
    if (format !== "json" && format !== "csv") throw badField("format", "This must be json or csv.");
    const waiting = await db
      .selectFrom("submissions")
      .select("receipt")
      .where("assignment_id", "=", assignment.id)
      .where("points", "is", null)
      .execute();
    await grading.settle(waiting.map(({ receipt }) => receipt));
    const marks = await classMarks(db, assignment);
    if (format === "json") return c.json(marks);
    return c.body(reportCsv(marks), 200, {
      "content-type": "text/csv; charset=utf-8",
      "content-disposition": 'attachment; filename="marks.csv"',
    });
  });

  routes.put("/assignments/:assignment/marks/:student", async (c) => {
    const { service } = c.var;
    const teacher = asTeacher(c);
    const { id, courseId } = await taughtAssignment(c, c.req.param("assignment"));
    const student = await studentIn(c, courseId, c.req.param("student"));
    const { points, comment } = await readBody(c, changeSchema);
    const { history } = await writeForStudent(service, id, student.id, async (db, assignment) => {
      if (points !== null && points > assignment.maxPoints)
        throw badField("points", `The sheet is worth at most ${assignment.maxPoints}.`);
      const before = await standingOf(db, assignment, student.id);
      await db
        .insertInto("mark_changes")
        .values({
          assignment_id: id,
          student_id: student.id,
          position: before.history.length,
          points,
          points_before: before.points,
          comment: comment?.trim() || null,
          changed_by: teacher.name,
          changed_at: clock(c),
        })
        .execute();
      await announceMarks(service, db, assignment, student.id);
      return standingOf(db, assignment, student.id);
    });
    return c.json({ history });
  });

  return routes;
}
