// A platform's people, as teachers and students here.
import type { RosterChange } from "../../../library/homework/lti-service.ts";
import { addCourseTeacher, addTeacher, findOrAddStudent } from "../accounts.ts";
import type { Db } from "../database/schema.ts";
import { inChunks, type Store } from "../database/store.ts";
import { type Connection, holdPlatform } from "./platforms.ts";
import type { Member } from "./services.ts";
import { lti } from "./tables.ts";
import { roleAmong } from "./vocabulary.ts";

export type Person = Omit<Member, "roles" | "status">;

const nameOf = ({ name, given_name, family_name }: Person) =>
  name ?? ([given_name, family_name].filter(Boolean).join(" ") || undefined);

const teacherWith = (db: Db, platformId: string, sub: string) =>
  lti(db)
    .selectFrom("lti_teachers")
    .select("teacher_id")
    .where("platform_id", "=", platformId)
    .where("sub", "=", sub);

export async function admitTeacher(
  db: Db,
  platformId: string,
  courseId: string,
  person: Person,
): Promise<string> {
  const known = await teacherWith(db, platformId, person.user_id).executeTakeFirst();
  const teacher_id = known?.teacher_id ?? (await addTeacher(db, { name: nameOf(person) ?? person.user_id }));
  if (!known)
    await lti(db)
      .insertInto("lti_teachers")
      .values({ platform_id: platformId, sub: person.user_id, teacher_id })
      .execute();
  await addCourseTeacher(db, courseId, teacher_id);
  return teacher_id;
}

export async function admitStudent(db: Db, platformId: string, courseId: string, person: Person) {
  const [sub, name] = [person.user_id, nameOf(person)];
  await db
    .deleteFrom("course_teachers")
    .where("course_id", "=", courseId)
    .where("teacher_id", "in", teacherWith(db, platformId, sub))
    .execute();
  const known = await lti(db)
    .selectFrom("lti_students")
    .select("student_id")
    .where("course_id", "=", courseId)
    .where("sub", "=", sub)
    .executeTakeFirst();
  if (known) {
    if (name) await db.updateTable("students").set({ name }).where("id", "=", known.student_id).execute();
    return { id: known.student_id, added: false };
  }
  // Whoever has this id already may be someone else: a join link lets anyone claim one, and ids here ignore case.
  const login = person.lis_person_sourcedid ?? person.email ?? sub.slice(0, 190);
  for (let count = 1; ; count++) {
    const student = await findOrAddStudent(db, courseId, {
      id: count > 1 ? `${login}-${count}` : login,
      name: name ?? login,
    });
    if (!student.added) continue;
    await lti(db)
      .insertInto("lti_students")
      .values({ course_id: courseId, sub, student_id: student.id })
      .execute();
    return student;
  }
}

export async function takeRoster(
  store: Store,
  { platform, course_id }: Connection,
  members: Member[],
): Promise<RosterChange> {
  const learners = members.filter(
    ({ roles, status }) => status === "Active" && roleAmong(roles) === "student",
  );
  let added = 0;
  for (const some of inChunks(learners)) {
    added += await store.write(async (db) => {
      await holdPlatform(db, platform.id);
      let count = 0;
      for (const learner of some)
        if ((await admitStudent(db, platform.id, course_id, learner)).added) count++;
      return count;
    });
  }
  const listed = new Set(learners.map(({ user_id }) => user_id));
  const known = await lti(store.db)
    .selectFrom("lti_students")
    .innerJoin("students", "students.id", "student_id")
    .select(["sub", "name"])
    .where("lti_students.course_id", "=", course_id)
    .orderBy("position")
    .execute();
  return {
    students: listed.size,
    added,
    left: known.filter(({ sub }) => !listed.has(sub)).map(({ name }) => name),
  };
}
