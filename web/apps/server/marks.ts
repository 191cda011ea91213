// Where each student stands. A mark is never stored: it follows from the attempts, the terms and the teacher's changes.
import type { Extension, MarkChange, Terms } from "../../library/homework/service.ts";
import { type Assignment, assignmentById, sheetOf } from "./assignments.ts";
import type { Service } from "./context.ts";
import type { Db } from "./database/schema.ts";
import { notFound } from "./refusal.ts";
import { countedAttempt, feedbackDue, releaseTime, type Tried, withExtension, worth } from "./terms.ts";

/** All that bears on one student's mark. */
export interface Dossier {
  attempts: Tried[];
  extension?: Extension;
  history: MarkChange[];
}

export interface Standing extends Dossier {
  /** With the extension. */
  terms: Terms;
  counted?: Tried;
  override?: MarkChange;
  points?: number;
}

export const blankDossier = (): Dossier => ({ attempts: [], history: [] });

const rowsOf = (assignment_id: string, student_id?: string) => ({
  assignment_id,
  ...(student_id && { student_id }),
});

export async function extensionsOf(
  db: Db,
  assignmentId: string,
  studentId?: string,
): Promise<Map<string, Extension>> {
  const rows = await db
    .selectFrom("extensions")
    .selectAll()
    .where((row) => row.and(rowsOf(assignmentId, studentId)))
    .execute();
  return new Map(
    rows.map((row) => [row.student_id, { due: row.due ?? undefined, attempts: row.attempts ?? undefined }]),
  );
}

/** By the id of the student's row, for those who have any dossier. */
export async function dossiersOf(
  db: Db,
  assignmentId: string,
  studentId?: string,
): Promise<Map<string, Dossier>> {
  const whose = rowsOf(assignmentId, studentId);
  const dossiers = new Map<string, Dossier>();
  const of = (id: string) => {
    const dossier = dossiers.get(id) ?? blankDossier();
    dossiers.set(id, dossier);
    return dossier;
  };
  const attempts = await db
    .selectFrom("submissions")
    .select(["student_id", "receipt", "attempt", "received_at as receivedAt", "points"])
    .where((row) => row.and(whose))
    .orderBy("attempt")
    .execute();
  for (const { student_id, ...attempt } of attempts) of(student_id).attempts.push(attempt);
  for (const [id, extension] of await extensionsOf(db, assignmentId, studentId)) of(id).extension = extension;
  const changes = await db
    .selectFrom("mark_changes")
    .selectAll()
    .where((row) => row.and(whose))
    .orderBy("position")
    .execute();
  for (const change of changes) {
    of(change.student_id).history.push({
      points: change.points,
      comment: change.comment ?? undefined,
      before: change.points_before ?? undefined,
      by: change.changed_by,
      at: change.changed_at,
    });
  }
  return dossiers;
}

export function standingFrom(general: Terms, dossier = blankDossier()): Standing {
  const terms = withExtension(general, dossier.extension);
  const counted = countedAttempt(terms, dossier.attempts);
  const change = dossier.history.at(-1);
  const override = change?.points === null ? undefined : change;
  return {
    ...dossier,
    terms,
    counted,
    override,
    points: override?.points ?? (counted && worth(terms, counted)),
  };
}

export async function standingOf(db: Db, assignment: Assignment, studentId: string): Promise<Standing> {
  return standingFrom(assignment.terms, (await dossiersOf(db, assignment.id, studentId)).get(studentId));
}

/** The release time of a withheld mark while its assignment has no due time. It sorts after every other. */
export const UNDATED = "9999";

/** Tells the listeners one student's mark, or everyone's. Call it in the transaction that may have changed it. */
export async function announceMarks(
  service: Service,
  db: Db,
  assignment: Assignment,
  only?: string,
): Promise<void> {
  if (service.markListeners.length === 0) return;
  const { id: assignmentId, maxPoints } = assignment;
  const dossiers = await dossiersOf(db, assignmentId, only);
  const sheet = await sheetOf(db, assignment);
  for (const [studentId, dossier] of dossiers) {
    const { terms, attempts, counted, points, history } = standingFrom(assignment.terms, dossier);
    // The grader announces a mark that is still to come.
    if (points === undefined && (counted || history.length === 0)) continue;
    const open = feedbackDue(sheet, terms, attempts.length, service.now().toISOString()).every(Boolean);
    const releaseAt = open ? undefined : (releaseTime(terms) ?? UNDATED);
    const news = { assignmentId, studentId, points, maxPoints, receivedAt: counted?.receivedAt, releaseAt };
    for (const listener of service.markListeners) await listener(db, news);
  }
}

/**
 * A transaction on one student's work. Others on that student wait for it, in any process, and so does an edit of the
 * assignment, which `work` gets as it now is.
 */
export function writeForStudent<T>(
  { store }: Service,
  assignmentId: string,
  studentId: string,
  work: (db: Db, assignment: Assignment) => Promise<T>,
): Promise<T> {
  return store.write(async (db) => {
    await store.lock(db, "assignments", assignmentId, "shared");
    await store.lock(db, "students", studentId);
    if (!(await db.selectFrom("students").select("id").where("id", "=", studentId).executeTakeFirst()))
      throw notFound("student in this course");
    return work(db, await assignmentById(db, assignmentId));
  });
}
