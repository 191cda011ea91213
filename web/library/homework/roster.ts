// Who is in the class, and whose file is whose. Only the names of files decide that, never what is in them.
import { BlossomLabError } from "../base/error.ts";
import { readTable } from "../formats/table/rows.ts";
import { normalId } from "./generator-1.ts";

export interface Student {
  /** It picks the variant. */
  id: string;
  name?: string;
  file?: string;
  /** Other ids by which a platform may name the student's files. */
  aliases?: string[];
}

/** Headers that hold an id, the likeliest first. */
const ID_HEADERS = [
  "id",
  "student id",
  "sid",
  "id number",
  "sis user id",
  "username",
  "login",
  "sis login id",
  "email",
  "e mail",
  "email address",
];
const NAME_HEADERS = ["name", "full name", "student name", "student"];

const wordsOf = (text: string) => normalId(text).match(/[\p{L}\p{N}]+/gu) ?? [];
const keyOf = (text: string) => wordsOf(text).join(" ");

/** Reads a CSV file with a column of ids, or a plain list of them. */
export function readRoster(text: string, idColumn?: string): Student[] {
  const refuse = (message: string, path = "roster") =>
    new BlossomLabError("invalid-input", message, { path });
  const table = readTable(text);
  const rows = table.rows.map(({ cells }) => (table.delimiter === " " ? [cells.join(" ")] : cells));
  const idHeaders = idColumn ? [keyOf(idColumn), ...ID_HEADERS] : ID_HEADERS;
  const wanted = idColumn ? idHeaders.slice(0, 1) : idHeaders;
  const top = rows.slice(0, 5).findIndex((row) => row.some((cell) => wanted.includes(keyOf(cell))));
  if (top < 0 && (idColumn || rows.some((row) => row.filter(Boolean).length > 1)))
    throw refuse(`The roster has no column "${idColumn ?? "id"}".`);
  const headers = top < 0 ? ["id"] : rows[top].map(keyOf);
  const columns = (names: string[]) => names.map((name) => headers.indexOf(name)).filter((i) => i >= 0);
  const [[id, ...others], [name], [file]] = [idHeaders, NAME_HEADERS, ["file"]].map(columns);
  const halves = columns(["first name", "last name", "surname"]);

  const lines = new Map<string, number>();
  const students: Student[] = [];
  rows.forEach((row, i) => {
    if (i <= top || !row[id]) return;
    const earlier = lines.get(normalId(row[id]));
    const { line } = table.rows[i];
    if (earlier)
      throw refuse(`Lines ${earlier} and ${line} of the roster have the id "${row[id]}".`, `line ${line}`);
    lines.set(normalId(row[id]), line);
    students.push({
      id: row[id],
      name:
        row[name] ||
        halves
          .map((column) => row[column])
          .join(" ")
          .trim() ||
        undefined,
      file: row[file] || undefined,
      aliases: others.map((column) => row[column]).filter(Boolean),
    });
  });
  if (students.length === 0) throw refuse("The roster lists no student.");
  return students;
}

/** The name under which a student's page saves their work. `idInPath` undoes it. */
export function fileNameFor(student: string): string {
  const escaped = (sign: string) => `%${sign.charCodeAt(0).toString(16).toUpperCase()}`;
  return `${student.trim().replace(/[%/\\:*?"<>|()]|^\./g, escaped) || "submission"}.json`;
}

/** The first folder of a path, or else the file's name without its ending and a browser's " (2)". */
export function idInPath(path: string): string {
  const [head, ...rest] = path.split("/");
  const stem = rest.length > 0 ? head : head.replace(/( ?\(\d+\))?(\.json\.txt|\.[a-z\d]{1,5})$/i, "");
  return stem.replace(/%([2-7][\dA-F])/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

/**
 * Finds the student whom a path names. Platforms put their own words before the name that a student chose, so the
 * earliest mention wins, and a later one only decides between namesakes.
 */
export function ownerFinder(roster: Student[]): (path: string) => Student | undefined {
  const byFile = new Map(roster.map((student) => [student.file, student]));
  const byId = new Map(roster.map((student) => [normalId(student.id), student]));
  const byWords = new Map<string, Student[]>();
  for (const student of roster) {
    for (const key of new Set([student.id, student.name ?? "", ...(student.aliases ?? [])].map(keyOf)))
      byWords.set(key, [...(byWords.get(key) ?? []), student]);
  }
  return (path) => {
    const exact = byFile.get(path) ?? byFile.get(path.split("/")[0]) ?? byId.get(normalId(idInPath(path)));
    if (exact) return exact.file && !`${path}/`.startsWith(`${exact.file}/`) ? undefined : exact;
    const words = wordsOf(idInPath(path));
    let namesakes: Student[] | undefined;
    for (let start = 0; start < words.length; start++) {
      for (let end = Math.min(words.length, start + 10); end > start; end--) {
        const named = byWords.get(words.slice(start, end).join(" ")) ?? [];
        const found = named.filter((student) => !student.file && (namesakes?.includes(student) ?? true));
        if (found.length === 1) return found[0];
        if (found.length === 0) continue;
        namesakes = found;
        break;
      }
    }
    return undefined;
  };
}
