// Blackboard: "Assignment File Download", and the Grade Center's download and upload.
import { range } from "../../base/collections.ts";
import { columnsNamed, HEADERS } from "../roster-headers.ts";
import { type CourseSite, cellsAt, columnsLike, lastPart } from "./site.ts";

/** `Title_username_attempt_DATE_chosen`, where "attempt" is in the teacher's language. A receipt ends at the date. */
const FILE = /^(?<head>.+?_.+?)_[^_\d]+_\d{4}(?:-\d\d){5}(?:_(?<chosen>.+)|\.txt)$/;
const COLUMN = /^(?<name>.+?)(?: \[[^\]\d]*(?<outOf>\d[\d.,]*)?[^\]]*\])? ?\|\d+$/;
const LAST_ACCESS = ["last access", "availability", "letzter zugriff", "dernier acces", "ultimo acceso"];

export const blackboard: CourseSite = {
  title: "Blackboard",
  uploads(paths) {
    const found = paths.map((path) => FILE.exec(lastPart(path))?.groups);
    const heads = found.flatMap((groups) => (groups ? [groups.head.split("_")] : []));
    // Both the title and a username may hold underscores. The title is at most what all the files start with.
    let shared = 1;
    while (
      heads.length > 0 &&
      heads.every((head) => shared < head.length - 1 && head[shared] === heads[0][shared])
    )
      shared++;
    return found.map((groups) => {
      if (!groups) return undefined;
      const accounts = range(shared).map((i) =>
        groups.head
          .split("_")
          .slice(i + 1)
          .join("_"),
      );
      return { sender: groups.head, accounts, isId: true, isLogin: true, chosen: groups.chosen ?? "" };
    });
  },
  extras: /_[^_\d]+_\d{4}(?:-\d\d){5}\.txt$/,

  recognise({ titles, keys }) {
    const markColumns = columnsLike(titles, COLUMN);
    const [named] = columnsNamed(keys, HEADERS.login);
    const inOrder = named === 2 && HEADERS.lastName.includes(keys[0]);
    const isOwn = markColumns.length > 0 || columnsNamed(keys, LAST_ACCESS).length > 0;
    const hasNumber = inOrder && keys[3] === "student id";
    if (!(hasNumber || (isOwn && (named !== undefined || markColumns[0]?.index > 2)))) return undefined;
    const login = named ?? 2;
    const kept = range(login + 1);
    return {
      ids: [login, ...columnsNamed(keys, HEADERS.id)],
      isStudent: (row) => !row[login]?.endsWith("_previewuser"),
      accountOf: (row) => row[login],
      markColumns: markColumns.filter(({ index }) => !/\[[^\]]*\bup to\b/.test(titles[index])),
      fill: ({ column, name, marks }) => [
        [...cellsAt(titles, kept), column ? titles[column.index] : name],
        ...marks.map(({ row, mark }) => [...cellsAt(row, kept), mark]),
      ],
      advice:
        "In Blackboard's gradebook, choose Upload. A new column arrives as text, so set its points afterwards.",
    };
  },
  quotesAll: true,
};
