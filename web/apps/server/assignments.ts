// Published sheets, as they are read from the database.
import { generate, seedFor } from "../../library/homework/generator-1.ts";
import type { Terms } from "../../library/homework/service.ts";
import { idOf, type Sheet } from "../../library/homework/sheet.ts";
import type { Db } from "./database/schema.ts";
import { notFound } from "./refusal.ts";

export interface Assignment {
  id: string;
  courseId: string;
  title: string;
  maxPoints: number;
  terms: Terms;
  revision: number;
}

const COLUMNS = [
  "id",
  "course_id as courseId",
  "title",
  "max_points as maxPoints",
  "terms",
  "revision",
] as const;

export async function assignmentsWhere(
  db: Db,
  column: "id" | "course_id",
  value: string,
): Promise<Assignment[]> {
  const rows = await db
    .selectFrom("assignments")
    .select(COLUMNS)
    .where(column, "=", value)
    .orderBy("created_at")
    .execute();
  return rows.map((row) => ({ ...row, terms: JSON.parse(row.terms) }));
}

export async function assignmentById(db: Db, id: string): Promise<Assignment> {
  const [assignment] = await assignmentsWhere(db, "id", id);
  if (!assignment) throw notFound("assignment");
  return assignment;
}

const SHEETS_KEPT = 16;
const sheets = new Map<string, { revision: number; sheet: Sheet }>();

/** Every hand-in needs its sheet, so the latest few stay parsed. Callers must not change one. */
export async function sheetOf(db: Db, { id, revision }: Assignment): Promise<Sheet> {
  let kept = sheets.get(id);
  if (kept?.revision !== revision) {
    const row = await db
      .selectFrom("assignments")
      .select(["revision", "sheet"])
      .where("id", "=", id)
      .executeTakeFirst();
    if (!row) throw notFound("assignment");
    kept = { revision: row.revision, sheet: JSON.parse(row.sheet) };
    // The edit that a transaction sees may yet be undone, and another may then get its revision.
    if (db.isTransaction) return kept.sheet;
  }
  sheets.delete(id);
  sheets.set(id, kept);
  if (sheets.size > SHEETS_KEPT) sheets.delete([...sheets.keys()][0]);
  return kept.sheet;
}

/** The plain sheet that one student sees. Whatever else the teacher's files hold stays here. */
export function variantFor(sheet: Sheet, login: string): Sheet {
  const exercises = sheet.exercises.map((base, i) => {
    const { variants } = base.exercise;
    const seed = variants ? seedFor(variants, sheet.seed ?? 0, idOf(base, i), login) : 0;
    const { version, title, description, graph, problem, exercise } = generate(base, seed);
    return {
      version,
      title,
      description,
      graph,
      problem,
      exercise: { ...exercise, feedback: "never" as const },
    };
  });
  return { version: 1, title: sheet.title, description: sheet.description, exercises };
}
