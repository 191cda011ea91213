// Who may do what. Every route starts with one of these.
import { findStudent } from "./accounts.ts";
import { type Assignment, assignmentById } from "./assignments.ts";
import type { Actor, Call, Staff, Student } from "./context.ts";
import { notFound, refusal } from "./refusal.ts";

export function signedIn(c: Call): Actor {
  if (c.var.actor) return c.var.actor;
  const message = c.req.header("authorization")
    ? "This sign-in has expired, or this link has been replaced."
    : "Sign in first: the request has no bearer token.";
  throw refusal(401, "signed-out", message);
}

export function asTeacher(c: Call): Staff {
  const actor = signedIn(c);
  if (actor.role === "student") throw refusal(403, "forbidden", "Only a teacher may do this.");
  return actor;
}

export function asStudent(c: Call): Student {
  const actor = signedIn(c);
  if (actor.role !== "student") throw refusal(403, "forbidden", "This needs a student's token.");
  return actor;
}

/** The courses that the caller teaches or takes. */
export function ownCourses(c: Call) {
  const actor = signedIn(c);
  const { db } = c.var.service.store;
  const all = db.selectFrom("courses").select(["id", "title"]);
  if (actor.role === "admin") return all;
  if (actor.role === "student") return all.where("id", "=", actor.courseId);
  return all.where(
    "id",
    "in",
    db.selectFrom("course_teachers").select("course_id").where("teacher_id", "=", actor.id),
  );
}

export async function ownCourse(c: Call, id: string, what = "course") {
  const course = await ownCourses(c).where("id", "=", id).executeTakeFirst();
  if (!course) throw notFound(what);
  return course;
}

export async function ownAssignment(c: Call, id: string): Promise<Assignment> {
  const actor = signedIn(c);
  const assignment = await assignmentById(c.var.service.store.db, id);
  if (actor.role !== "student") await ownCourse(c, assignment.courseId, "assignment");
  else if (actor.courseId !== assignment.courseId) throw notFound("assignment");
  return assignment;
}

export function taughtCourse(c: Call, id: string) {
  asTeacher(c);
  return ownCourse(c, id);
}

export function taughtAssignment(c: Call, id: string): Promise<Assignment> {
  asTeacher(c);
  return ownAssignment(c, id);
}

/** For a course that the caller is already known to teach. */
export async function studentIn(c: Call, courseId: string, login: string): Promise<Student> {
  const student = await findStudent(c.var.service.store.db, courseId, login);
  if (!student) throw notFound("student in this course");
  return student;
}

export function checkOpened({ terms: { opens } }: Assignment, now: string): void {
  if (opens && now < opens) throw refusal(409, "not-open", `This assignment opens at ${opens}.`);
}
