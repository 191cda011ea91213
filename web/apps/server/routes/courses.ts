// Courses, and the links that let colleagues and students into them.
import { Hono } from "hono";
import * as v from "valibot";
import type {
  AssignmentSummary,
  Course,
  CourseList,
  Created,
  SecretLink,
} from "../../../library/homework/service.ts";
import { asTeacher, ownCourse, ownCourses, signedIn, taughtCourse } from "../access.ts";
import { addCourse, invite, studentsOf } from "../accounts.ts";
import { type Assignment, assignmentsWhere } from "../assignments.ts";
import { type Call, courseLink, type Env, type Routes } from "../context.ts";
import { filled, readBody } from "../input.ts";
import { standingOf } from "../marks.ts";
import { notFound, refusal } from "../refusal.ts";
import { digest, newSecret } from "../secrets.ts";

const titleSchema = v.strictObject({ title: filled() });

async function summaryOf(c: Call, assignment: Assignment): Promise<AssignmentSummary> {
  const { db } = c.var.service.store;
  const { id, title, maxPoints } = assignment;
  const actor = signedIn(c);
  if (actor.role === "student") {
    const { terms, attempts } = await standingOf(db, assignment, actor.id);
    return { id, title, maxPoints, ...terms, handedIn: attempts.length };
  }
  const { count } = await db
    .selectFrom("submissions")
    .select(({ fn }) => fn.countAll().as("count"))
    .where("assignment_id", "=", id)
    .where("attempt", "=", 1)
    .executeTakeFirstOrThrow();
  return { id, title, maxPoints, ...assignment.terms, handedIn: Number(count) };
}

async function setJoinCode(c: Call, courseId: string, code?: string): Promise<void> {
  const { id } = await taughtCourse(c, courseId);
  const join_hash = code ? digest(code) : null;
  await c.var.service.store.write((db) =>
    db.updateTable("courses").set({ join_hash }).where("id", "=", id).execute(),
  );
}

export function courseRoutes(): Routes {
  const routes = new Hono<Env>();

  routes.get("/courses", async (c) =>
    c.json({ courses: await ownCourses(c).orderBy("created_at").execute() } satisfies CourseList),
  );

  routes.post("/courses", async (c) => {
    const actor = asTeacher(c);
    const { title } = await readBody(c, titleSchema);
    const teacherId = actor.role === "teacher" ? actor.id : undefined;
    const id = await c.var.service.store.write((db) => addCourse(db, title, teacherId));
    return c.json({ id } satisfies Created, 201);
  });

  routes.get("/courses/:course", async (c) => {
    const { db } = c.var.service.store;
    const { id, title } = await ownCourse(c, c.req.param("course"));
    const assignments: AssignmentSummary[] = [];
    for (const assignment of await assignmentsWhere(db, "course_id", id))
      assignments.push(await summaryOf(c, assignment));
    if (signedIn(c).role === "student") return c.json({ id, title, assignments } satisfies Course);
    const teachers = await db
      .selectFrom("course_teachers")
      .innerJoin("teachers", "teachers.id", "teacher_id")
      .select(["id", "name", "email"])
      .where("course_id", "=", id)
      .orderBy("name")
      .execute();
    const joining = await db
      .selectFrom("courses")
      .select("join_hash")
      .where("id", "=", id)
      .executeTakeFirst();
    return c.json({
      id,
      title,
      assignments,
      students: (await studentsOf(db, id)).map(({ login, name }) => ({ id: login, name })),
      teachers: teachers.map((teacher) => ({ ...teacher, email: teacher.email ?? undefined })),
      joinable: Boolean(joining?.join_hash),
    } satisfies Course);
  });

  routes.patch("/courses/:course", async (c) => {
    const { id } = await taughtCourse(c, c.req.param("course"));
    const { title } = await readBody(c, titleSchema);
    await c.var.service.store.write((db) =>
      db.updateTable("courses").set({ title }).where("id", "=", id).execute(),
    );
    return c.json({});
  });

  routes.delete("/courses/:course", async (c) => {
    const { id } = await taughtCourse(c, c.req.param("course"));
    await c.var.service.store.write((db) => db.deleteFrom("courses").where("id", "=", id).execute());
    return c.json({});
  });

  routes.post("/courses/:course/invitations", async (c) => {
    const { store, now } = c.var.service;
    const { id } = await taughtCourse(c, c.req.param("course"));
    const token = await store.write((db) => invite(db, id, now()));
    return c.json({ token, link: courseLink(c, `invite=${token}`) } satisfies SecretLink, 201);
  });

  routes.delete("/courses/:course/teachers/:teacher", async (c) => {
    const { store } = c.var.service;
    const { id } = await taughtCourse(c, c.req.param("course"));
    const leaving = c.req.param("teacher");
    await store.write(async (db) => {
      await store.lock(db, "courses", id);
      const teachers = await db
        .selectFrom("course_teachers")
        .select("teacher_id")
        .where("course_id", "=", id)
        .execute();
      if (!teachers.some(({ teacher_id }) => teacher_id === leaving))
        throw notFound("teacher in this course");
      if (teachers.length === 1)
        throw refusal(
          409,
          "last-teacher",
          "A course needs a teacher. Invite another first, or delete the course.",
        );
      await db
        .deleteFrom("course_teachers")
        .where("course_id", "=", id)
        .where("teacher_id", "=", leaving)
        .execute();
      // One that they have kept would let them back in.
      await db.deleteFrom("invitations").where("course_id", "=", id).execute();
    });
    return c.json({});
  });

  routes.post("/courses/:course/join-link", async (c) => {
    const token = newSecret();
    await setJoinCode(c, c.req.param("course"), token);
    return c.json({ token, link: courseLink(c, `join=${token}`) } satisfies SecretLink, 201);
  });

  routes.delete("/courses/:course/join-link", async (c) => {
    await setJoinCode(c, c.req.param("course"));
    return c.json({});
  });

  return routes;
}
