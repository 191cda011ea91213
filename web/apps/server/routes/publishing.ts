// Publishing a sheet, editing it afterwards, and extensions.
import { Hono } from "hono";
import * as v from "valibot";
import { BlossomLabError } from "../../../library/base/error.ts";
import { type Marks, rounded } from "../../../library/homework/grade.ts";
import { Assigner } from "../../../library/homework/question.ts";
import { readSheet } from "../../../library/homework/read-sheet.ts";
import {
  COUNTED_ATTEMPTS,
  type Created,
  type EditOutcome,
  type Extension,
  FEEDBACK_POLICIES,
  type Terms,
} from "../../../library/homework/service.ts";
import { pointsOf, type Sheet } from "../../../library/homework/sheet.ts";
import { questionsStamp } from "../../../library/homework/stamp.ts";
import { studentIn, taughtAssignment, taughtCourse } from "../access.ts";
import { studentsOf } from "../accounts.ts";
import { type Assignment, assignmentById, sheetOf } from "../assignments.ts";
import { clock, courseLink, type Env, type Routes } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { type Grading, saveMarks } from "../grading/queue.ts";
import { filled, readBody, storable, time, whole } from "../input.ts";
import { announceMarks, dossiersOf, standingFrom, writeForStudent } from "../marks.ts";
import { badField, refusal } from "../refusal.ts";
import { newId } from "../secrets.ts";
import { MOST_ATTEMPTS, usualFeedback } from "../terms.ts";

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

const AFTER_OPENING = "The due time must come after the opening time.";
const SHARE = "This must be a share from 0 to 1";
const oneOf = <const T extends readonly string[]>(names: T) =>
  v.nullish(v.picklist(names, `This must be one of ${names.join(", ")}`));
const personal = { due: v.nullish(time), attempts: v.nullish(whole(1, MOST_ATTEMPTS)) };
const settings = {
  ...personal,
  opens: v.nullish(time),
  timeZone: v.nullish(
    v.pipe(filled(), v.check(isTimeZone, "This must be a time zone such as Europe/Budapest")),
  ),
  late: v.nullish(
    v.strictObject({
      until: v.optional(time),
      penalty: v.optional(v.pipe(v.number(SHARE), v.minValue(0, SHARE), v.maxValue(1, SHARE)), 0),
    }),
  ),
  feedback: oneOf(FEEDBACK_POLICIES),
  counts: oneOf(COUNTED_ATTEMPTS),
};

/** `null` takes a setting back to its default. */
function checkedTerms(sheet: Sheet, given: { [Key in keyof Terms]?: Terms[Key] | null }): Terms {
  const set = Object.entries(given).filter(([, value]) => value !== null && value !== undefined);
  const terms: Terms = { feedback: usualFeedback(sheet), counts: "last", ...Object.fromEntries(set) };
  const { opens, due, late } = terms;
  if (opens && due && due <= opens) throw badField("due", AFTER_OPENING);
  if (late && !due) throw badField("late", "A late policy needs a due time.");
  if (late?.until && due && late.until <= due)
    throw badField("late.until", "Late work must end after the due time.");
  return terms;
}

function checkedSheet(value: unknown): Sheet {
  try {
    const sheet = readSheet(value);
    // Some faults show only in a variant.
    new Assigner(sheet).questionsFor("");
    return sheet;
  } catch (error) {
    if (!(error instanceof BlossomLabError)) throw error;
    throw new BlossomLabError(error.code, error.message, {
      ...error,
      path: `sheet${error.path && "."}${error.path}`,
    });
  }
}

const sheetColumns = (sheet: Sheet) => ({
  sheet: JSON.stringify(sheet),
  title: storable(sheet.title?.trim().slice(0, 200) || "Homework"),
  max_points: rounded(sheet.exercises.reduce((total, exercise) => total + pointsOf(exercise), 0)),
});

/** Whose marks other terms, and other marks for their attempts, would change. */
async function changedMarks(db: Db, assignment: Assignment, terms: Terms, regraded?: Map<string, Marks>) {
  const dossiers = await dossiersOf(db, assignment.id);
  return (await studentsOf(db, assignment.courseId)).flatMap(
    ({ id, login, name }): EditOutcome["changes"] => {
      const dossier = dossiers.get(id);
      if (!dossier) return [];
      const attempts = dossier.attempts.map((tried) => ({
        ...tried,
        points: regraded?.get(tried.receipt)?.points ?? tried.points,
      }));
      const before = standingFrom(assignment.terms, dossier).points;
      const after = standingFrom(terms, { ...dossier, attempts }).points;
      return before === after ? [] : [{ student: login, name, before, after }];
    },
  );
}

export function publishingRoutes(grading: Grading): Routes {
  const routes = new Hono<Env>();

  routes.post("/courses/:course/assignments", async (c) => {
    const course = await taughtCourse(c, c.req.param("course"));
    const { sheet: given, ...terms } = await readBody(c, v.strictObject({ sheet: v.unknown(), ...settings }));
    const sheet = checkedSheet(given);
    const id = newId();
    const row = {
      id,
      course_id: course.id,
      ...sheetColumns(sheet),
      terms: JSON.stringify(checkedTerms(sheet, terms)),
      revision: 1,
      created_at: clock(c),
    };
    await c.var.service.store.write((db) => db.insertInto("assignments").values(row).execute());
    return c.json({ id, link: courseLink(c, `assignment=${id}`) } satisfies Created, 201);
  });

  routes.patch("/assignments/:assignment", async (c) => {
    const { service } = c.var;
    const { store } = service;
    const assignment = await taughtAssignment(c, c.req.param("assignment"));
    const { id, revision } = assignment;
    const { sheet: given, ...edits } = await readBody(
      c,
      v.strictObject({ sheet: v.optional(v.unknown()), ...settings }),
    );
    const old = await sheetOf(store.db, assignment);
    const sheet = given === undefined ? old : checkedSheet(given);
    const terms = checkedTerms(sheet, { ...assignment.terms, ...edits });
    const columns = sheetColumns(sheet);
    let regraded: Map<string, Marks> | undefined;
    if (columns.sheet !== JSON.stringify(old)) {
      const rows = await store.db
        .selectFrom("submissions")
        .select("receipt")
        .where("assignment_id", "=", id)
        .execute();
      regraded = await grading.tryOn(
        sheet,
        rows.map(({ receipt }) => receipt),
      );
    }
    const outcome: EditOutcome = {
      applied: c.req.query("preview") === undefined,
      changes: await changedMarks(store.db, assignment, terms, regraded),
      maxPoints: { before: assignment.maxPoints, after: columns.max_points },
      questionsChanged: questionsStamp(sheet) !== questionsStamp(old),
    };
    if (!outcome.applied) return c.json(outcome);
    // The sheet and its marks change together. What was handed in meanwhile goes back to the grader.
    await store.write(async (db) => {
      const { numUpdatedRows } = await db
        .updateTable("assignments")
        .set({ ...columns, terms: JSON.stringify(terms), revision: revision + 1 })
        .where("id", "=", id)
        .where("revision", "=", revision)
        .executeTakeFirst();
      if (!numUpdatedRows)
        throw refusal(
          409,
          "sheet-changed",
          "Someone else has just edited this assignment. Look at it again.",
        );
      if (regraded) {
        await db
          .updateTable("submissions")
          .set({ points: null, marks: null })
          .where("assignment_id", "=", id)
          .execute();
        for (const [receipt, marks] of regraded) await saveMarks(db, receipt, marks);
      }
      await announceMarks(service, db, await assignmentById(db, id));
    });
    return c.json(outcome);
  });

  routes.delete("/assignments/:assignment", async (c) => {
    const { id } = await taughtAssignment(c, c.req.param("assignment"));
    await c.var.service.store.write((db) => db.deleteFrom("assignments").where("id", "=", id).execute());
    return c.json({});
  });

  routes.put("/assignments/:assignment/extensions/:student", async (c) => {
    const { service } = c.var;
    const { id, courseId, terms } = await taughtAssignment(c, c.req.param("assignment"));
    const student = await studentIn(c, courseId, c.req.param("student"));
    const { due, attempts } = await readBody(c, v.strictObject(personal));
    if (due && terms.due && due < terms.due)
      throw badField("due", "An extension cannot end before the assignment's own due time.");
    if (due && terms.opens && due <= terms.opens) throw badField("due", AFTER_OPENING);
    const whose = { assignment_id: id, student_id: student.id };
    await writeForStudent(service, id, student.id, async (db, assignment) => {
      await db
        .deleteFrom("extensions")
        .where((row) => row.and(whose))
        .execute();
      if (due || attempts)
        await db
          .insertInto("extensions")
          .values({ ...whose, due, attempts })
          .execute();
      await announceMarks(service, db, assignment, student.id);
    });
    return c.json({ due: due ?? undefined, attempts: attempts ?? undefined } satisfies Extension);
  });

  return routes;
}
