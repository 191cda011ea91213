// Teachers, courses, students, and the tokens by which they are known.
import { normalId } from "../../library/homework/generator-1.ts";
import type { Enrolled } from "../../library/homework/service.ts";
import type { Actor, Service } from "./context.ts";
import type { Db } from "./database/schema.ts";
import { digest, newId, newSecret } from "./secrets.ts";

const SESSION_DAYS = 30;
const INVITATION_DAYS = 7;

const daysAfter = (now: Date, days: number) => new Date(now.getTime() + days * 86_400_000).toISOString();

export const STUDENT_COLUMNS = [
  "students.id",
  "students.login",
  "students.name",
  "students.course_id as courseId",
] as const;

/** `password` is already hashed. A teacher who comes through a platform has neither it nor an email address. */
export async function addTeacher(db: Db, teacher: { name: string; email?: string; password?: string }) {
  const id = newId();
  await db
    .insertInto("teachers")
    .values({ id, ...teacher })
    .execute();
  return id;
}

export async function addCourseTeacher(db: Db, courseId: string, teacherId: string): Promise<void> {
  await db
    .insertInto("course_teachers")
    .values({ course_id: courseId, teacher_id: teacherId })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

export async function addCourse(db: Db, title: string, teacherId?: string): Promise<string> {
  const id = newId();
  await db.insertInto("courses").values({ id, title, created_at: new Date().toISOString() }).execute();
  if (teacherId) await addCourseTeacher(db, id, teacherId);
  return id;
}

export const findStudent = (db: Db, courseId: string, login: string) =>
  db
    .selectFrom("students")
    .select(STUDENT_COLUMNS)
    .where("course_id", "=", courseId)
    .where("login_key", "=", normalId(login))
    .executeTakeFirst();

/** In the order in which they were added. */
export const studentsOf = (db: Db, courseId: string) =>
  db
    .selectFrom("students")
    .select(STUDENT_COLUMNS)
    .where("course_id", "=", courseId)
    .orderBy("position")
    .orderBy("id")
    .execute();

/** Gives the row's id. `link` becomes the token of a student who is new; one who is there stays as they are. */
export async function findOrAddStudent(db: Db, courseId: string, student: Enrolled, link?: string) {
  const last = db
    .selectFrom("students")
    .select(({ fn, lit }) => fn.coalesce(fn.max("position"), lit(0)).as("position"))
    .where("course_id", "=", courseId);
  const id = newId();
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("students")
    .values((row) => ({
      id,
      course_id: courseId,
      login: student.id,
      login_key: normalId(student.id),
      name: student.name,
      position: row(last, "+", 1).$castTo<number>(),
      link_hash: link ? digest(link) : null,
    }))
    .onConflict((conflict) => conflict.columns(["course_id", "login_key"]).doNothing())
    .executeTakeFirst();
  const found = numInsertedOrUpdatedRows ? undefined : await findStudent(db, courseId, student.id);
  return { id: found?.id ?? id, added: !found };
}

export async function openSession(
  db: Db,
  owner: { teacherId?: string; studentId?: string },
  now: Date,
  days = SESSION_DAYS,
) {
  const token = newSecret();
  await db.deleteFrom("sessions").where("expires_at", "<", now.toISOString()).execute();
  await db
    .insertInto("sessions")
    .values({
      hash: digest(token),
      teacher_id: owner.teacherId,
      student_id: owner.studentId,
      expires_at: daysAfter(now, days),
    })
    .execute();
  return token;
}

/** Without a course, it is for the first teacher. */
export async function invite(db: Db, courseId: string | null, now: Date): Promise<string> {
  const token = newSecret();
  await db.deleteFrom("invitations").where("expires_at", "<", now.toISOString()).execute();
  await db
    .insertInto("invitations")
    .values({ hash: digest(token), course_id: courseId, expires_at: daysAfter(now, INVITATION_DAYS) })
    .execute();
  return token;
}

/** Signs the teacher out everywhere. `password` is already hashed. */
export async function setPassword(db: Db, teacherId: string, password: string): Promise<void> {
  await db.updateTable("teachers").set({ password }).where("id", "=", teacherId).execute();
  await db.deleteFrom("sessions").where("teacher_id", "=", teacherId).execute();
}

export const teacherByEmail = (db: Db, email: string) =>
  db.selectFrom("teachers").selectAll().where("email", "=", normalId(email)).executeTakeFirst();

/** Whose token this is: the administrator's, a student's link, or a session. */
export async function actorOf({ store: { db }, adminHash, now }: Service, token: string) {
  const hash = digest(token);
  const student = async (column: "id" | "link_hash", value: string): Promise<Actor | undefined> => {
    const row = await db
      .selectFrom("students")
      .select(STUDENT_COLUMNS)
      .where(column, "=", value)
      .executeTakeFirst();
    return row && { role: "student", ...row };
  };
  if (hash === adminHash) return { role: "admin", name: "Administrator" } satisfies Actor;
  const linked = await student("link_hash", hash);
  if (linked) return linked;
  const session = await db
    .selectFrom("sessions")
    .leftJoin("teachers", "teachers.id", "teacher_id")
    .select(["student_id", "id", "name", "email"])
    .where("hash", "=", hash)
    .where("expires_at", ">", now().toISOString())
    .executeTakeFirst();
  if (session?.student_id) return student("id", session.student_id);
  if (!session?.id) return undefined;
  const { id, name, email } = session;
  return { role: "teacher", id, name: name ?? "", email: email ?? undefined } satisfies Actor;
}
