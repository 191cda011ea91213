// Brightspace: an assignment's download, and the export and import of grades.
import { columnsNamed, HEADERS, mailColumns } from "../roster-headers.ts";
import { type CourseSite, cellsAt, columnsLike } from "./site.ts";

/** `USER-ASSIGNMENT - Name - date`, as a folder or as the start of a file's name. */
const FILE = /(?:^|\/)(?<user>\d+)-\d+ - (?<name>[^/]+?) ?- [^/]*?\d[^/]*?(?:\/| - )(?<chosen>.+)$/;
const COLUMN = /^(?<name>.+) Points Grade(?: <[^>]*?MaxPoints:(?<outOf>[\d.,]+)[^>]*>| <.*>)?$/;
const END = "End-of-Line Indicator";
const EXPORT = /Org ?Defined ?Id|End-of-Line Indicator|^#.*[,;\t]#$/im;

export const brightspace: CourseSite = {
  title: "Brightspace",
  uploads: (paths) =>
    paths.map((path) => {
      const { user, name, chosen } = FILE.exec(path)?.groups ?? {};
      return user ? { sender: user, accounts: [], name, chosen } : undefined;
    }),
  extras: /^index\.html?$/,
  // Its ids start with #, which would make each line a comment.
  mend: (text) => (EXPORT.test(text) ? text.replace(/^ *(#[^\s,;|"]*) *(?=[,;|\t])/gm, '"$1"') : text),

  recognise(listing) {
    const { titles, keys, rows } = listing;
    const numbers = columnsNamed(keys, ["orgdefinedid", "org defined id"]);
    const ends = keys.includes("end of line indicator") || rows.every((row) => row.at(-1) === "#");
    if (numbers.length === 0 && !ends) return undefined;
    const logins = columnsNamed(keys, HEADERS.login);
    const named = [...numbers, ...logins];
    const kept = named.length > 0 ? named : [0];
    return {
      ids: [...logins, ...kept, ...mailColumns(listing)],
      bare: (cell) => cell.replace(/^#/, ""),
      markColumns: columnsLike(titles, COLUMN),
      fill: ({ name, marks }) => [
        [...cellsAt(titles, kept), `${name} Points Grade`, END],
        ...marks.map(({ row, mark }) => [...cellsAt(row, kept), mark, "#"]),
      ],
      advice: "In Brightspace, open Grades and choose Import.",
    };
  },
};
