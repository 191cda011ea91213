// A course's marks as one table, with a row for each student and a column for each assignment.
import { csvText } from "../../../library/formats/table/cells.ts";
import { rounded } from "../../../library/homework/grade.ts";
import type { AssignmentSummary, ClassRow, Enrolled } from "../../../library/homework/service.ts";
import { isAwaited } from "./standing.ts";

const sum = (values: (number | undefined)[]) =>
  rounded(values.reduce<number>((total, value) => total + (value ?? 0), 0));

/** A cell is empty while the student can still hand in, or their work waits for the grader. */
export function courseMarksCsv(
  students: Enrolled[],
  columns: { assignment: AssignmentSummary; rows: ClassRow[] }[],
  now: number,
): string {
  const marks = columns.map(
    ({ assignment, rows }) =>
      new Map(rows.map((row) => [row.student, isAwaited(row, assignment, now) ? undefined : row.points])),
  );
  const titles = columns.map(({ assignment: { title, maxPoints } }) => `${title} (out of ${maxPoints})`);
  const most = sum(columns.map(({ assignment }) => assignment.maxPoints));
  const lines = students.map(({ id, name }) => {
    const own = marks.map((column) => column.get(id));
    return [id, name, ...own, sum(own)];
  });
  return csvText([["student", "name", ...titles, `total (out of ${most})`], ...lines]);
}
