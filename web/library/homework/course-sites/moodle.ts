// Moodle: "Download all submissions", an assignment's grading worksheet, and the gradebook's export and import.
import { range } from "../../base/collections.ts";
import { columnsNamed, HEADERS, mailColumns } from "../roster-headers.ts";
import { type CourseSite, columnsLike, type Listing, type SiteExport } from "./site.ts";

/** A folder, or the start of a file's name. The number stands for one participant in one assignment. */
const FILE = /(?:^|\/)(?<name>[^/]*?)_(?<number>\d+)_assignsubmission_[a-z]+_?\/?(?<chosen>.*)$/;
/** `Participant 103`, in any language. */
const PARTICIPANT = /^(?:\D{7,}|\P{ASCII}+ ?)(\d+)$/u;
const GRADE = ["grade", "bewertung", "note", "calificacion", "valutazione", "cijfer", "nota", "ocena"];
const MODIFIED = "Last modified (grade)";
const MAIL_ADDRESS =
  /^(?:e ?mail ?add?res|adresse de courriel|direccion de correo|indirizzo e|endereco de e)/;

function worksheet(listing: Listing): SiteExport | undefined {
  const { titles, keys, rows } = listing;
  const identifier = Math.max(0, keys.indexOf("identifier"));
  if (!rows.every((row) => PARTICIPANT.test(row[identifier]))) return undefined;
  const isDecimal = (i: number) => rows.every((row) => /^\d+[.,]\d\d$/.test(row[i] ?? ""));
  // In any language, the grade stands just before the greatest grade.
  const greatest = range(keys.length).filter(isDecimal).at(-1);
  const grade = columnsNamed(keys, GRADE).at(0) ?? (greatest && greatest > 3 ? greatest - 1 : undefined);
  const inEnglish = keys[identifier] === "identifier";
  const isNamed = inEnglish || /^participant/i.test(rows[0][0]);
  if (!isNamed && (grade === undefined || keys.length < 4)) return undefined;
  const index = grade ?? keys.length;
  const header = grade === undefined ? [...titles, "Grade"] : [...titles];
  if (inEnglish && !titles.includes(MODIFIED)) header.push(MODIFIED);
  const ids = [...columnsNamed(keys, HEADERS.id).filter((i) => i !== identifier), ...mailColumns(listing)];
  return {
    ids: [...ids, identifier],
    name: inEnglish || ids.includes(1) || keys[1] === "status" ? undefined : 1,
    accountOf: (row) => PARTICIPANT.exec(row[identifier])?.[1],
    markColumns: [
      { index, name: header[index], outOf: isDecimal(index + 1) ? rows[0][index + 1] : undefined },
    ],
    fixed: true,
    // Moodle knows its columns by their titles in the teacher's language, so all are kept. A dash means "never".
    fill: ({ marks }) => [
      header,
      ...marks.map(({ row, mark }) =>
        header.map((_, i) => (i === index ? mark : (row[i] ?? "").replace(/^-$/, ""))),
      ),
    ],
    advice: "In the Moodle assignment, choose Upload grading worksheet.",
  };
}

function gradebook(listing: Listing): SiteExport | undefined {
  const { titles, keys } = listing;
  const mail = keys.findIndex((key) => MAIL_ADDRESS.test(key));
  const halves = [HEADERS.firstName, HEADERS.lastName].flatMap((names) =>
    columnsNamed(keys.slice(0, 2), names),
  );
  if (mail < 0 || halves.length < 2) return undefined;
  return {
    ids: [...columnsNamed(keys, HEADERS.id), mail],
    markColumns: columnsLike(titles, /^[^:]+: (?<name>.+) \([^()]+\)$/),
    // Moodle stops at a blank or unknown student, or gives the mark to the one before.
    fill: ({ column, name, marks }) => [
      [titles[mail], column ? titles[column.index] : name],
      ...marks.filter(({ row }) => row[mail]).map(({ row, mark }) => [row[mail], mark]),
    ],
    advice: `In Moodle, open Grades, Import, CSV file. Map "${titles[mail]}" to the e-mail address, and the marks to their grade item.`,
  };
}

export const moodle: CourseSite = {
  title: "Moodle",
  uploads: (paths) =>
    paths.map((path) => {
      const { name, number, chosen } = FILE.exec(path)?.groups ?? {};
      return number ? { sender: number, accounts: [number], name, chosen } : undefined;
    }),
  recognise: (listing) => worksheet(listing) ?? gradebook(listing),
};
