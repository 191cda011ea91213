// A class's marks as JSON with a summary, and as CSV for a spreadsheet.
import { total } from "../base/collections.ts";
import { csvText } from "../formats/table/cells.ts";
import type { Verdict } from "../model/grading.ts";
import type { Row } from "./class.ts";
import { rounded } from "./grade.ts";
import { titleOf } from "./questions/index.ts";
import { idOf, pointsOf, type Sheet } from "./sheet.ts";

export interface ExerciseSummary {
  exercise: string;
  title: string;
  maxPoints: number;
  meanScore?: number;
  verdicts: Partial<Record<Verdict, number>>;
  /** How often each kind of mistake was made. */
  reasons: Partial<Record<string, number>>;
}

export interface Report {
  version: 1;
  sheet?: string;
  /** Its figures count each student's best graded file. */
  summary: {
    statuses: Partial<Record<Row["status"], number>>;
    maxPoints: number;
    points?: { mean: number; median: number; least: number; most: number };
    exercises: ExerciseSummary[];
  };
  rows: Row[];
}

const mean = (values: number[]) => rounded(total(values) / values.length);

/** The commonest first. */
function countEach<K extends string>(keys: (K | undefined)[]): Partial<Record<K, number>> {
  const counts = new Map<K, number>();
  for (const key of keys) if (key) counts.set(key, (counts.get(key) ?? 0) + 1);
  return Object.fromEntries([...counts].sort((a, b) => b[1] - a[1])) as Partial<Record<K, number>>;
}

export function makeReport(sheet: Sheet, rows: Row[]): Report {
  const byPoints = rows
    .filter(({ status }) => status === "graded")
    .sort((a, b) => (a.points ?? 0) - (b.points ?? 0));
  const graded = [...new Map(byPoints.map((row) => [row.student, row])).values()];
  const points = graded.map((row) => row.points ?? 0).sort((a, b) => a - b);
  const last = points.length - 1;
  const median = mean([points[Math.floor(last / 2)], points[Math.ceil(last / 2)]]);
  return {
    version: 1,
    sheet: sheet.title,
    summary: {
      statuses: countEach(rows.map(({ status }) => status)),
      maxPoints: rounded(total(sheet.exercises.map(pointsOf))),
      points: last < 0 ? undefined : { mean: mean(points), median, least: points[0], most: points[last] },
      exercises: sheet.exercises.map((exercise, i) => {
        const marks = graded.flatMap((row) => row.exercises?.[i] ?? []);
        return {
          exercise: idOf(exercise, i),
          title: titleOf(exercise.title, exercise.exercise),
          maxPoints: pointsOf(exercise),
          meanScore: last < 0 ? undefined : mean(marks.map(({ score }) => score)),
          verdicts: countEach(marks.map(({ verdict }) => verdict)),
          reasons: countEach(marks.map(({ reason }) => reason)),
        };
      }),
    },
    rows,
  };
}

/** Such as `3 correct, 1 suboptimal`. */
export const describeCounts = (counts: Partial<Record<string, number>>) =>
  Object.entries(counts)
    .map(([key, count]) => `${count} ${key}`)
    .join(", ");

/** It starts with a byte-order mark, without which Excel garbles names. */
export function reportCsv({ summary, rows }: Report): string {
  const numbers = summary.exercises.map((_, i) => i + 1);
  const header = ["student", "name", "points", "out of", "percent", "status"];
  const lines = [
    [...header, ...numbers.flatMap((n) => [`points ${n}`, `verdict ${n}`]), "file", "notes"],
    ...rows.map((row) => [
      row.student,
      row.name ?? "",
      row.points ?? "",
      summary.maxPoints,
      row.score === undefined ? "" : Math.round(row.score * 1000) / 10,
      row.status,
      ...numbers.flatMap((_, i) => [row.exercises?.[i].points ?? "", row.exercises?.[i].verdict ?? ""]),
      row.file ?? "",
      row.notes.join(" "),
    ]),
  ];
  return `\uFEFF${csvText(lines)}`;
}
