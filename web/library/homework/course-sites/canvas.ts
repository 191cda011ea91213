// Canvas: "Download Submissions", and the gradebook's export and import.
import { range } from "../../base/collections.ts";
import { columnsNamed, HEADERS } from "../roster-headers.ts";
import { type CourseSite, cellsAt, columnsLike, lastPart } from "./site.ts";

/** `lastfirst_LATE_USER_FILE_chosen`. Anonymous grading has no name, and `anon_CODE` for the user. */
const FILE =
  /^(?:(?<name>[^\sA-Z]*?)_)??(?<late>(?:LATE|late)_)?(?<user>\d+|anon_[A-Za-z\d]+)_\d{3,}_(?<chosen>.+)$/;
const TEST_STUDENT = /^(?:student,? test|test student)$/i;

export const canvas: CourseSite = {
  title: "Canvas",
  uploads: (paths) =>
    paths.map((path) => {
      const { name, late, user, chosen } = FILE.exec(lastPart(path))?.groups ?? {};
      if (!user) return undefined;
      return { sender: `${name} ${user}`, accounts: [user], isId: true, name, late: Boolean(late), chosen };
    }),

  recognise({ titles, keys, rows }) {
    const id = keys.indexOf("id");
    const sis = range(keys.length).filter((i) => /\bsis\b/.test(keys[i]));
    const assignments = columnsLike(titles, /^(?<name>.+) \(\d+\)$/);
    const [section] = columnsNamed(keys, HEADERS.section);
    const isBare = keys[0] === "student" && section === id + 1;
    if (id < 0 || (sis.length === 0 && !isBare) || (id === 0 && !keys.includes("student"))) return undefined;
    // The rows of points possible and of posting policies have no id.
    const possible = rows.filter((row) => !row[id]).at(-1) ?? [];
    const login = sis.find((i) => keys[i].includes("login")) ?? sis.at(-1);
    const student = keys.indexOf("student");
    const names = student < 0 ? range(Math.min(id, 2)) : [student];
    // Canvas expects this order.
    const kept = [...names, id, ...[...sis].sort((a, b) => +(a === login) - +(b === login)), section ?? -1];
    return {
      ids: [...sis.filter((i) => i === login), ...sis.filter((i) => i !== login), id],
      name: names.length === 1 ? names[0] : undefined,
      isStudent: (row) => Boolean(row[id]) && !TEST_STUDENT.test(cellsAt(row, names).join(" ")),
      accountOf: (row) => row[id],
      markColumns: assignments.map((column) => ({ ...column, outOf: possible[column.index] })),
      fill: ({ column, name, outOf, marks }) => [
        [...kept.map((i) => titles[i] ?? "Section"), column ? titles[column.index] : name],
        [
          possible[kept[0]] || "Points Possible",
          ...kept.slice(1).map(() => ""),
          column?.outOf || String(outOf),
        ],
        ...marks.map(({ row, mark }) => [...cellsAt(row, kept), mark]),
      ],
      advice: "In Canvas, open Grades and choose Import.",
    };
  },
};
