// The marks that are to go to a gradebook. score-sender.ts takes them from here.
import type { GradeReturn } from "../../../library/homework/lti-service.ts";
import type { Assignment } from "../assignments.ts";
import type { MarkNews } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { UNDATED } from "../marks.ts";
import { isOpenEdx, OPEN_EDX_CAUTION } from "./open-edx.ts";
import { connectionOf } from "./platforms.ts";
import { COLUMN_GONE } from "./services.ts";
import { lti } from "./tables.ts";

const linksTo = (db: Db, assignmentId: string) =>
  lti(db).selectFrom("lti_links").select("id").where("assignment_id", "=", assignmentId);

function queueAgain(db: Db, now: Date) {
  return lti(db)
    .updateTable("lti_scores")
    .set((row) => ({
      revision: row("revision", "+", 1),
      next_try: now.toISOString(),
      tries: 0,
      error: null,
    }));
}

/** Only the latest mark is kept, and one that has not changed is not sent again. */
export async function queueMark(db: Db, news: MarkNews, now: Date): Promise<void> {
  const links = await linksTo(db, news.assignmentId).execute();
  if (links.length === 0 || news.maxPoints === 0) return;
  const student_id = news.studentId;
  if (
    !(await lti(db)
      .selectFrom("lti_students")
      .select("sub")
      .where("student_id", "=", student_id)
      .executeTakeFirst())
  )
    return;
  const mark = {
    points: news.points ?? null,
    maximum: news.maxPoints,
    submitted_at: news.receivedAt ?? null,
  };
  const release_at = news.releaseAt ?? "";
  for (const { id: link_id } of links) {
    const key = { link_id, student_id };
    const known = await lti(db)
      .selectFrom("lti_scores")
      .selectAll()
      .where((row) => row.and(key))
      .executeTakeFirst();
    if (!known) {
      const fresh = { ...key, ...mark, release_at, revision: 0, tries: 0, next_try: now.toISOString() };
      await lti(db).insertInto("lti_scores").values(fresh).execute();
      continue;
    }
    const isSame =
      known.points === mark.points &&
      known.maximum === mark.maximum &&
      known.submitted_at === mark.submitted_at;
    const update = isSame ? lti(db).updateTable("lti_scores") : queueAgain(db, now).set(mark);
    await update
      .set({ release_at })
      .where((row) => row.and(key))
      .execute();
  }
}

export async function sendAgain(db: Db, assignmentId: string, now: Date, onlyFailed: boolean): Promise<void> {
  const all = queueAgain(db, now).where("link_id", "in", linksTo(db, assignmentId));
  await (onlyFailed ? all.where("error", "is not", null) : all).execute();
}

export async function gradeReturnOf(db: Db, { id, courseId }: Assignment): Promise<GradeReturn> {
  const connection = await connectionOf(db, courseId);
  const all = await lti(db)
    .selectFrom("lti_scores")
    .innerJoin("students", "students.id", "student_id")
    .select(["login", "name", "next_try", "tries", "error", "release_at"])
    .where("link_id", "in", linksTo(db, id))
    .orderBy("position")
    .execute();
  // Teachers delete a link and make another. The old column is then no failure.
  const withColumn = new Set(all.filter(({ error }) => error !== COLUMN_GONE).map(({ login }) => login));
  const rows = all.filter(({ error, login }) => error !== COLUMN_GONE || !withColumn.has(login));
  // A student counts once, however many links the assignment has.
  const failed = new Map(
    rows.flatMap(({ login: student, name, error, tries, next_try }) =>
      error ? [[student, { student, name, error, tries, nextTry: next_try ?? undefined }] as const] : [],
    ),
  );
  const waiting = new Set(
    rows.filter((row) => row.next_try && !failed.has(row.login)).map(({ login }) => login),
  );
  return {
    platform: connection?.platform.name,
    caution: isOpenEdx(connection?.context) ? OPEN_EDX_CAUTION : undefined,
    linked: (await linksTo(db, id).executeTakeFirst()) !== undefined,
    sent: new Set(rows.map(({ login }) => login)).size - waiting.size - failed.size,
    waiting: waiting.size,
    needsDueTime: rows.some(({ next_try, release_at }) => next_try && release_at === UNDATED),
    failed: [...failed.values()],
  };
}

/** For the export of a student's data. */
export async function platformDataOf(db: Db, studentId: string): Promise<object> {
  const member = await lti(db)
    .selectFrom("lti_students")
    .select("sub")
    .where("student_id", "=", studentId)
    .executeTakeFirst();
  const gradebook = await lti(db)
    .selectFrom("lti_scores")
    .innerJoin("lti_links", "lti_links.id", "link_id")
    .select(["assignment_id as assignment", "points", "stamp as lastTriedAt", "error"])
    .where("student_id", "=", studentId)
    .execute();
  return member ? { platform: { userId: member.sub, gradebook } } : {};
}
