// A class's marks as a file that a course site imports: the site's own export, filled in.
import { BlossomLabError } from "../base/error.ts";
import { counted, listed } from "../base/words.ts";
import { csvCell } from "../formats/table/cells.ts";
import type { Row } from "./class.ts";
import { COURSE_SITES } from "./course-sites/index.ts";
import type { CourseSite, MarkColumn } from "./course-sites/site.ts";
import { normalId } from "./generator-1.ts";
import type { Report } from "./report.ts";
import { type IdChoice, readClassList } from "./roster.ts";
import { headerKey } from "./roster-headers.ts";

export interface GradebookChoice extends IdChoice {
  /** The gradebook's column for the marks, or the name of a new one. */
  markColumn?: string;
}

export interface GradebookFile {
  platform: string;
  fileName: string;
  text: string;
  /** The name of the column that was filled, and of those that could be. */
  column: string;
  columns: string[];
  /** Sentences on what the file holds, and where to upload it. */
  advice: string;
  /** The ids of those in the gradebook who get no mark. */
  leftOut: string[];
}

const fileNameOf = ({ title }: CourseSite) => `marks-${title.toLowerCase()}.csv`;
export const GRADEBOOK_FILES = COURSE_SITES.map(fileNameOf);

const holdsMark = (cell = "") => cell !== "" && cell !== "-";

/** Each student's best row that has points. */
function bestRows(rows: Row[]): Map<string, Row> {
  const marked = rows.filter(({ points }) => points !== undefined);
  marked.sort((a, b) => (a.points ?? 0) - (b.points ?? 0));
  return new Map(marked.map((row) => [normalId(row.student), row]));
}

/** Sites differ in what they take, so quotes are written where they are needed, or everywhere. */
function writeRows(rows: string[][], quotesAll = false): string {
  const write = (cell: string) => {
    const inner = csvCell(cell).replace(/^"(.*)"$/s, "$1");
    return quotesAll || /[",;\t\r\n]/.test(inner) ? `"${inner}"` : inner;
  };
  return rows.map((row) => `${row.map(write).join(",")}\r\n`).join("");
}

/** Undefined if the roster is no course site's export. Throws if it cannot be read. */
export function gradebookFile(
  { sheet, summary, rows }: Pick<Report, "sheet" | "summary" | "rows">,
  roster: string,
  choice: GradebookChoice = {},
): GradebookFile | undefined {
  const typed = choice.typed ?? rows.map(({ student }) => student);
  const { entries, titles, exported } = readClassList(roster, { ...choice, typed });
  if (!exported) return undefined;
  const { site, markColumns, fixed } = exported;

  const ownName = sheet || "Homework";
  const key = headerKey(choice.markColumn ?? ownName);
  const byTitle = markColumns.filter(({ index }) => headerKey(titles[index] ?? "") === key);
  const named = byTitle.length > 0 ? byTitle : markColumns.filter(({ name }) => headerKey(name) === key);
  const isUnused = ({ index }: MarkColumn) => !entries.some(({ row }) => holdsMark(row[index]));
  const isPlain = fixed || (!choice.markColumn && markColumns.length === 1 && isUnused(markColumns[0]));
  const column = named.at(0) ?? (isPlain ? markColumns[0] : undefined);
  const labelOf = ({ name, index }: MarkColumn) =>
    markColumns.filter((other) => other.name === name).length > 1 ? titles[index] : name;
  if (named.length > 1 && choice.markColumn) {
    const both = listed(named.map((one) => `"${labelOf(one)}"`));
    throw new BlossomLabError("invalid-input", `The gradebook has the columns ${both}. Name one in full.`);
  }
  const name = column?.name ?? choice.markColumn ?? ownName;
  const outOf = Number(column?.outOf?.replace(",", ".")) || summary.maxPoints;

  const hasOwn = markColumns.some((one) => headerKey(one.name) === headerKey(ownName));

  const best = bestRows(rows);
  // A file that fits nobody may be the one that seems to be missing.
  const hasStrays = rows.some(({ status }) => status === "unmatched");
  const listedIds = new Set(entries.map(({ student }) => normalId(student.id)));
  const marks: { row: string[]; mark: string }[] = [];
  const leftOut: string[] = [];
  for (const { student, row } of entries) {
    const aliases = (student.aliases ?? []).map(normalId).filter((id) => !listedIds.has(id));
    const id = [normalId(student.id), ...aliases].find((one) => best.has(one)) ?? "";
    const found = best.get(id);
    best.delete(id);
    if (!found || (found.status === "missing" && (hasStrays || (column && holdsMark(row[column.index]))))) {
      leftOut.push(student.id);
      continue;
    }
    const mark = String(+(((found.points ?? 0) * outOf) / (summary.maxPoints || 1)).toFixed(2));
    marks.push({ row, mark: column?.outOf?.includes(",") ? mark.replace(".", ",") : mark });
  }

  const absent = [...best.values()].map(({ student }) => student);
  const scaled = outOf === summary.maxPoints ? "" : `, scaled from ${summary.maxPoints}`;
  const advice = [
    `The ${column ? "" : "new "}column "${name}" gets marks for ${counted(marks.length, "student")}, out of ${outOf}${scaled}.`,
    leftOut.length > 0 && `No mark is written for ${listed(leftOut)}.`,
    absent.length > 0 && `The gradebook does not list ${listed(absent)}.`,
    exported.advice,
  ];
  return {
    platform: site.title,
    fileName: fileNameOf(site),
    text: writeRows(exported.fill({ column, name, outOf, marks }), site.quotesAll),
    column: column ? labelOf(column) : name,
    columns: [...new Set([...markColumns.map(labelOf), ...(fixed || hasOwn ? [] : [ownName])])],
    advice: advice.filter(Boolean).join(" "),
    leftOut,
  };
}
