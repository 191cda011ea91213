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
  "user name",
  "netid",
  "net id",
  "login",
  "sis login id",
  "email",
  "e mail",
  "email address",
  "e mail address",
];
const NAME_HEADERS = ["name", "full name", "student name", "student"];
const HALF_NAME_HEADERS = ["first name", "last name", "surname"];

const wordsOf = (text: string) => normalId(text).match(/[\p{L}\p{N}]+/gu) ?? [];
const keyOf = (text: string) => wordsOf(text).join(" ");

const refuse = (message: string, path = "roster") => new BlossomLabError("invalid-input", message, { path });
const MAIL = /\b(e ?)?mail\b/;

/** Which column holds the ids: the one that the teacher names, or else the one that the sheet asks students for. */
export interface IdChoice {
  idColumn?: string;
  idLabel?: string;
}

function readLayout(text: string, { idColumn, idLabel = "" }: IdChoice) {
  const table = readTable(text);
  const rows = table.rows.map(({ cells }) => (table.delimiter === " " ? [cells.join(" ")] : cells));
  const headerRow = (names: string[]) =>
    rows.slice(0, 5).findIndex((row) => row.some((cell) => names.includes(keyOf(cell))));
  const known = [idColumn ? [keyOf(idColumn)] : [], ID_HEADERS].map(headerRow).find((row) => row >= 0);
  const top = known ?? rows.findIndex((row) => row.filter(Boolean).length > 1);
  const titles = top < 0 ? ["id"] : rows[top];
  const headers = titles.map(keyOf);
  const columns = (names: string[]) => names.map((name) => headers.indexOf(name)).filter((i) => i >= 0);
  const filled = [...headers.keys()].filter(
    (i) => headers[i] && rows.some((row, line) => line > top && row[i]),
  );
  const ids = columns(ID_HEADERS).filter((i) => filled.includes(i));
  const names = columns([...NAME_HEADERS, ...HALF_NAME_HEADERS]);
  const unknown = filled.filter((i) => !names.includes(i) && headers[i] !== "file");
  const label = keyOf(idLabel);
  const asked = ids.filter((i) =>
    MAIL.test(label)
      ? MAIL.test(headers[i])
      : headers[i] !== "id" && ` ${label} `.includes(` ${headers[i]} `),
  );
  const [id]: (number | undefined)[] = idColumn
    ? columns([keyOf(idColumn)])
    : [...asked, ...ids, ...(names.length > 0 && unknown.length === 1 ? unknown : [])];
  return { table, rows, top, titles, columns, filled, ids, id };
}

/** The columns that could hold the ids, and the one that would be used. */
export function rosterColumns(text: string, choice: IdChoice = {}): { titles: string[]; chosen?: string } {
  const { titles, filled, id } = readLayout(text, choice);
  return { titles: filled.map((i) => titles[i]), chosen: id === undefined ? undefined : titles[id] };
}

/** Reads a CSV file with a column of ids, or a plain list of them. */
export function readRoster(text: string, choice: IdChoice = {}): Student[] {
  const { table, rows, top, titles, columns, filled, ids, id } = readLayout(text, choice);
  if (filled.length === 0) throw refuse("The roster lists no student.");
  if (id === undefined) {
    const present = filled.map((i) => `"${titles[i]}"`).join(", ");
    throw refuse(
      `The roster has no column "${choice.idColumn ?? "id"}". Choose the one with the ids from ${present}.`,
    );
  }
  const others = ids.filter((column) => column !== id);
  const [[name], [file], halves] = [NAME_HEADERS, ["file"], HALF_NAME_HEADERS].map(columns);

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

/** Another student whom a path names after its owner, unless it is exactly the owner's id or listed file. */
export function alsoNamed(
  path: string,
  owner: Student,
  findOwner: (path: string) => Student | undefined,
): Student | undefined {
  if (owner.file || normalId(idInPath(path)) === normalId(owner.id)) return undefined;
  const words = wordsOf(idInPath(path));
  return words.map((_, i) => findOwner(words.slice(i).join(" "))).find((other) => other && other !== owner);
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
