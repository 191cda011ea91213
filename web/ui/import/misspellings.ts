// A choice that one person has mistyped would become an option of its own, with places that nobody competes for.
import { indicesBy } from "../../library/base/collections.ts";
import { nearest } from "../../library/base/wording.ts";
import { withRole } from "../../library/formats/table/reading.ts";
import type { Sheet } from "../../library/formats/table/rows.ts";
import { edgeObject } from "../../library/model/schema.ts";
import type { Attempt } from "./attempt.ts";

export interface Misspelling {
  typed: string;
  meant: string;
}

/** Each rare option is compared with every common one. */
const MOST_OPTIONS = 500;
const LONGEST_NAME = 100;

/** Numbers and single letters tell options apart, as in "Room 12" and "Team B". */
const marksIn = (name: string) => String(name.toLowerCase().match(/\d+|(?<!\S)(?:\p{L}|[ivx]+)(?!\S)/gu));

/** The options that only one person chose, and that are spelt nearly like one that several chose. */
export function misspellingsIn({ reading, file }: Attempt): Misspelling[] {
  if (reading.layout !== "choices" || !file) return [];
  const choosers = indicesBy(file.graph.edges ?? [], (edge) => String(edgeObject(edge).target));
  if (choosers.size > MOST_OPTIONS) return [];
  const names = [...choosers.keys()].filter((name) => name.length <= LONGEST_NAME);
  const isRare = (name: string) => choosers.get(name)?.length === 1;
  const common = names.filter((name) => !isRare(name));
  return names.filter(isRare).flatMap((typed) => {
    const meant = nearest(
      typed,
      common.filter((name) => marksIn(name) === marksIn(typed)),
    );
    return meant ? { typed, meant } : [];
  });
}

/** A cell may hold a whole list of choices. */
export function corrected({ sheet, reading }: Attempt, { typed, meant }: Misspelling): Sheet {
  const columns = withRole(reading.columns, "choice");
  const mend = (item: string) => (item.trim() === typed ? item.replace(typed, () => meant) : item);
  const mendCell = (cell: string, c: number) =>
    columns.includes(c) ? mend(cell).replace(/[^;]+/g, mend).replace(/[^,]+/g, mend) : cell;
  const rows = sheet.table.rows.map((row) => ({ ...row, cells: row.cells.map(mendCell) }));
  return { ...sheet, table: { ...sheet.table, rows } };
}
