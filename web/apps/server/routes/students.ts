// Adding students, their links, and the export and deletion of their data.
import { Hono } from "hono";
import * as v from "valibot";
import { normalId } from "../../../library/homework/generator-1.ts";
import type { AddedStudents, Enrolled, StudentLink } from "../../../library/homework/service.ts";
import { studentIn, taughtCourse } from "../access.ts";
import { findOrAddStudent } from "../accounts.ts";
import { type Assignment, assignmentsWhere } from "../assignments.ts";
import { type Call, clock, courseLink, type Env, type Routes } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { filled, line, readBody } from "../input.ts";
import { standingOf } from "../marks.ts";
import { badField, refusal } from "../refusal.ts";
import { digest, newSecret } from "../secrets.ts";

const MOST_AT_ONCE = 20_000;

const login = v.pipe(
  v.union([v.string(), v.pipe(v.number(), v.safeInteger(), v.transform(String))], "This must be text"),
  filled(),
  // In an address, these would name a folder.
  v.regex(/^(?!\.\.?$)/, "An id cannot be just dots"),
);
const rosterSchema = v.strictObject({
  students: v.pipe(
    v.array(v.object({ id: login, name: v.nullish(line(), "") }), "This must be a list"),
    v.maxLength(MOST_AT_ONCE, `At most ${MOST_AT_ONCE} students can be added at once`),
  ),
});

const withLink = (c: Call, student: Enrolled, token: string): StudentLink => ({
  ...student,
  token,
  link: courseLink(c, `student=${token}`),
});

async function replaceLink(c: Call, db: Db, { id, login, name }: Record<"id" | "login" | "name", string>) {
  const token = newSecret();
  await db
    .updateTable("students")
    .set({ link_hash: digest(token) })
    .where("id", "=", id)
    .execute();
  await db.deleteFrom("sessions").where("student_id", "=", id).execute();
  return withLink(c, { id: login, name }, token);
}

function checkDistinct(students: Enrolled[]): void {
  const seen = new Map<string, number>();
  students.forEach(({ id }, i) => {
    const earlier = seen.get(normalId(id));
    if (earlier !== undefined)
      throw badField(`students[${i}].id`, `students[${earlier}] also has the id "${id}".`);
    seen.set(normalId(id), i);
  });
}

async function exportWork(db: Db, assignment: Assignment, studentId: string) {
  const whose = { assignment_id: assignment.id, student_id: studentId };
  const { points, extension, history } = await standingOf(db, assignment, studentId);
  const draft = await db
    .selectFrom("drafts")
    .selectAll()
    .where((row) => row.and(whose))
    .executeTakeFirst();
  const submissions = await db
    .selectFrom("submissions")
    .innerJoin("answers", "answers.receipt", "submissions.receipt")
    .select(["answers.receipt", "attempt", "received_at as receivedAt", "text", "marks"])
    .where((row) => row.and(whose))
    .orderBy("attempt")
    .execute();
  return {
    id: assignment.id,
    title: assignment.title,
    points,
    maxPoints: assignment.maxPoints,
    extension,
    history,
    draft: draft && { answers: JSON.parse(draft.answers), savedAt: draft.saved_at },
    submissions: submissions.map(({ text, marks, ...receipt }) => ({
      ...receipt,
      answers: JSON.parse(text).answers,
      marks: marks ? JSON.parse(marks) : undefined,
    })),
  };
}

export function studentRoutes(): Routes {
  const routes = new Hono<Env>();

  const named = async (c: Call, { course, student }: { course: string; student: string }) =>
    studentIn(c, (await taughtCourse(c, course)).id, student);

  routes.post("/courses/:course/students", async (c) => {
    const { store } = c.var.service;
    const course = await taughtCourse(c, c.req.param("course"));
    const body = await readBody(c, rosterSchema);
    checkDistinct(body.students);
    // One transaction, since links that were stored but never given out would have to be reissued one by one.
    const students = await store.write(async (db) => {
      await store.lock(db, "courses", course.id);
      const listed: AddedStudents["students"] = [];
      for (const student of body.students) {
        const token = newSecret();
        const { id, added } = await findOrAddStudent(db, course.id, student, token);
        if (!added && student.name)
          await db.updateTable("students").set({ name: student.name }).where("id", "=", id).execute();
        listed.push(added ? withLink(c, student, token) : student);
      }
      return listed;
    });
    return c.json({ students } satisfies AddedStudents, 201);
  });

  routes.post("/join", async (c) => {
    const { code, ...student } = await readBody(
      c,
      v.strictObject({ code: filled(), id: login, name: filled() }),
    );
    const token = newSecret();
    await c.var.service.store.write(async (db) => {
      const course = await db
        .selectFrom("courses")
        .select("id")
        .where("join_hash", "=", digest(code))
        .executeTakeFirst();
      if (!course)
        throw refusal(
          403,
          "link-expired",
          "This join link is no longer in use. Ask your teacher for another.",
          "code",
        );
      if ((await findOrAddStudent(db, course.id, student, token)).added) return;
      const message = `"${student.id}" is already in this course. Open your own link, or ask your teacher for a new one.`;
      throw refusal(409, "taken", message, "id");
    });
    return c.json(withLink(c, student, token), 201);
  });

  routes.post("/courses/:course/students/:student/link", async (c) => {
    const student = await named(c, c.req.param());
    return c.json(await c.var.service.store.write((db) => replaceLink(c, db, student)), 201);
  });

  // For a teacher who has lost the file of links. Whoever has opened an assignment has evidently got theirs.
  routes.post("/courses/:course/links", async (c) => {
    const { store } = c.var.service;
    const course = await taughtCourse(c, c.req.param("course"));
    await readBody(c, v.strictObject({ for: v.literal("not-started", 'This must be "not-started"') }));
    const students = await store.write(async (db) => {
      await store.lock(db, "courses", course.id);
      const waiting = await db
        .selectFrom("students")
        .select(["id", "login", "name"])
        .where("course_id", "=", course.id)
        .where("link_hash", "is not", null)
        .where(({ and, exists, not, selectFrom }) =>
          and(
            (["drafts", "submissions"] as const).map((table) =>
              not(exists(selectFrom(table).select("student_id").whereRef("student_id", "=", "students.id"))),
            ),
          ),
        )
        .orderBy("position")
        .execute();
      const links: StudentLink[] = [];
      for (const student of waiting) links.push(await replaceLink(c, db, student));
      return links;
    });
    return c.json({ students } satisfies AddedStudents, 201);
  });

  routes.get("/courses/:course/students/:student", async (c) => {
    const { store, studentExports } = c.var.service;
    const { id, login, name, courseId } = await named(c, c.req.param());
    const assignments = [];
    for (const assignment of await assignmentsWhere(store.db, "course_id", courseId))
      assignments.push(await exportWork(store.db, assignment, id));
    const more = await Promise.all(studentExports.map((part) => part(store.db, id)));
    const course = await taughtCourse(c, courseId);
    return c.json(
      Object.assign({ version: 1, exportedAt: clock(c), id: login, name, course, assignments }, ...more),
    );
  });

  routes.delete("/courses/:course/students/:student", async (c) => {
    const { id } = await named(c, c.req.param());
    await c.var.service.store.write((db) => db.deleteFrom("students").where("id", "=", id).execute());
    return c.json({});
  });

  return routes;
}
