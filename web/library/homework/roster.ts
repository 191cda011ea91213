// Who is in the class: a plain list of ids, a table of the teacher's own, or a course site's export.
import { indicesBy, range } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { readTable } from "../formats/table/rows.ts";
import { COURSE_SITES } from "./course-sites/index.ts";
import type { Listing } from "./course-sites/site.ts";
import { normalId } from "./generator-1.ts";
import { columnsNamed, HEADERS, headerKey, mailColumns } from "./roster-headers.ts";

export interface Student {
  /** It picks the variant. */
  id: string;
  name?: string;
  file?: string;
  /** Other ids by which a platform may name the student's files. */
  aliases?: string[];
  /** How the course site that exported the roster knows the student in the names of files. */
  account?: { site: string; id: string };
}

/**
 * Which column holds the ids: the one that the teacher names, or else the one that most of the class typed, or else the
 * one that the sheet asks students for.
 */
export interface IdChoice {
  idColumn?: string;
  idLabel?: string;
  /** The ids that the files were saved under. */
  typed?: string[];
}

const refuse = (message: string, path = "roster") => new BlossomLabError("invalid-input", message, { path });
const MAIL = /\b(e ?)?mail\b/;

function readListing(text: string, idColumn?: string): Listing & { lines: number[] } {
  const table = readTable(COURSE_SITES.reduce((mended, site) => site.mend?.(mended) ?? mended, text));
  const all = table.rows.map(({ cells }) => (table.delimiter === " " ? [cells.join(" ")] : cells));
  const headerRow = (names: string[]) =>
    all.slice(0, 5).findIndex((row) => row.some((cell) => names.includes(headerKey(cell))));
  const known = [idColumn ? [headerKey(idColumn)] : [], HEADERS.id].map(headerRow).find((row) => row >= 0);
  const top = known ?? all.findIndex((row) => row.filter(Boolean).length > 1);
  const titles = top < 0 ? ["id"] : all[top];
  // A row that is repeated exactly says nothing new.
  const kept = [...indicesBy(all, (row) => row.join("\0")).values()].map(([i]) => i).filter((i) => i > top);
  const lines = kept.map((i) => table.rows[i].line);
  return { titles, keys: titles.map(headerKey), rows: kept.map((i) => all[i]), lines };
}

function recognise(listing: Listing) {
  for (const site of listing.rows.length > 0 ? COURSE_SITES : []) {
    const parts = site.recognise(listing);
    if (parts) return { site, ...parts };
  }
  return undefined;
}

function readLayout(text: string, { idColumn, idLabel = "", typed = [] }: IdChoice) {
  const listing = readListing(text, idColumn);
  const { keys, rows } = listing;
  const exported = recognise(listing);
  const cell = (row: string[], column = -1) => exported?.bare?.(row[column] ?? "") ?? row[column] ?? "";
  const columns = (names: string[]) => columnsNamed(keys, names);
  const filled = range(keys.length).filter((i) => keys[i] && rows.some((row) => cell(row, i)));
  const ids = [...new Set(exported?.ids ?? columns(HEADERS.id))].filter((i) => filled.includes(i));

  const [[first], [last], [whole]] = [HEADERS.firstName, HEADERS.lastName, HEADERS.fullName].map(columns);
  // Beside a first name, "Name" is the family name.
  const halves = [first, last ?? whole].filter((i) => i !== undefined);
  const full = exported?.name ?? (first === undefined || last !== undefined ? whole : undefined);
  const unknown = filled.filter((i) => i !== full && !halves.includes(i) && keys[i] !== "file");

  const label = headerKey(idLabel);
  const mails = mailColumns(listing);
  const asked = ids.filter((i) =>
    MAIL.test(label)
      ? MAIL.test(keys[i]) || mails.includes(i)
      : keys[i] !== "id" && ` ${label} `.includes(` ${keys[i]} `),
  );
  const likely = [...asked, ...ids, ...(halves.length > 0 && unknown.length === 1 ? unknown : []), ...mails];
  const wanted = new Set(typed.map(normalId));
  const votes = new Map(
    filled.map((i) => [
      i,
      new Set(rows.map((row) => normalId(cell(row, i))).filter((id) => wanted.has(id))).size,
    ]),
  );
  const votesFor = (i: number) => votes.get(i) ?? 0;
  const [id]: (number | undefined)[] = idColumn
    ? columns([headerKey(idColumn)])
    : [...likely, ...unknown.filter((i) => votesFor(i) > wanted.size / 2)].sort(
        (a, b) => votesFor(b) - votesFor(a),
      );
  const nameIn = (row: string[]) =>
    cell(row, full) ||
    halves
      .map((i) => cell(row, i))
      .join(" ")
      .trim();
  return { listing, exported, cell, filled, ids: [...new Set([...ids, ...mails])], id, nameIn };
}

/** The columns that could hold the ids, and the one that would be used. */
export function rosterColumns(text: string, choice: IdChoice = {}): { titles: string[]; chosen?: string } {
  const { listing, exported, filled, id } = readLayout(text, choice);
  const { titles } = listing;
  const offered = filled.filter((i) => !exported?.markColumns.some(({ index }) => index === i));
  return { titles: offered.map((i) => titles[i]), chosen: id === undefined ? undefined : titles[id] };
}

/** The students with their rows, and what is known of the table if a course site exported it. */
export function readClassList(text: string, choice: IdChoice = {}) {
  const { listing, exported, cell, filled, ids, id, nameIn } = readLayout(text, choice);
  const { titles, keys, rows, lines } = listing;
  if (filled.length === 0) throw refuse("The roster lists no student.");
  if (id === undefined) {
    const present = filled.map((i) => `"${titles[i]}"`).join(", ");
    throw refuse(
      `The roster has no column "${choice.idColumn ?? "id"}". Choose the one with the ids from ${present}.`,
    );
  }
  const seen = new Map<string, number>();
  const entries: { student: Student; row: string[] }[] = [];
  const withoutId: { name: string; line: number }[] = [];
  rows.forEach((row, i) => {
    const others = ids.filter((column) => column !== id).map((column) => cell(row, column));
    // A site lists only real students, though some may lack one of the ids.
    const own = cell(row, id) || (exported && others.find(Boolean));
    if (exported?.isStudent?.(row) === false) return;
    if (!own && !exported && nameIn(row)) withoutId.push({ name: nameIn(row), line: lines[i] });
    if (!own) return;
    const earlier = seen.get(normalId(own));
    if (earlier)
      throw refuse(
        `Lines ${earlier} and ${lines[i]} of the roster have the id "${own}".`,
        `line ${lines[i]}`,
      );
    seen.set(normalId(own), lines[i]);
    const account = exported?.accountOf?.(row);
    const student: Student = {
      id: own,
      name: nameIn(row) || undefined,
      file: row[keys.indexOf("file")] || undefined,
      aliases: others.filter(Boolean),
      account: exported && account ? { site: exported.site.title, id: account } : undefined,
    };
    entries.push({ student, row });
  });
  if (entries.length === 0) throw refuse("The roster lists no student.");
  return { entries, titles, exported, withoutId };
}

/** Reads a CSV file with a column of ids, or a plain list of them. */
export function readRoster(text: string, choice: IdChoice = {}): Student[] {
  return readClassList(text, choice).entries.map(({ student }) => student);
}
