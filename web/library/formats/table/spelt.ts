// Grids whose cells spell their numbers as words or signs.
import { isGap, namesAnId, namesARemark, namesPartOfName, rankIn } from "./contents.ts";
import { MOST_TITLE_ROWS, namedEnds } from "./header.ts";
import type { Row, Table } from "./rows.ts";

const YES = /^(?:[x✓✔☑✅]\ufe0f?|y|yes|true|ok|available|ja|oui|s[ií]|wahr|vrai)$/iu;
const NO = /^(?:|[-–—]|[✗✘☐❌]|n|no|false|unavailable|nein|non|falsch|faux)$/iu;

/** A form's grid may spell its ranks, as "1st" or "Second choice". They become numbers. */
function withPlainRanks(table: Table): Table {
  const spelt = (cell: string) =>
    /^(?:\w+ )?\w+$/.test(cell.slice(0, 30)) && !/^\d+$|^option/i.test(cell) ? rankIn(cell) : undefined;
  const counts = table.rows
    .slice(-3)
    .map(
      ({ cells }) =>
        cells
          .slice(1, 200)
          .filter(
            (cell) =>
              /^(?:\d+\D\D|[a-z]+|choice \d+|rank \d+)(?: choice| preference)?$/i.test(cell) && spelt(cell),
          ).length,
    );
  if (table.rows.length < 3 || counts.filter((count) => count > 1).length < 2) return table;
  const rows = table.rows.map((row) => ({
    ...row,
    cells: row.cells.map((cell, c) => String((c > 0 && !isGap(cell) && spelt(cell)) || cell)),
  }));
  return { ...table, rows };
}

/** Who can do what, as ticks or as "yes" and "no" under a header. Each possible pair becomes 1, and the others empty. */
function withPlainTicks(table: Table): Table | undefined {
  const { rows, delimiter } = table;
  const isTick = (cell: string) => YES.test(cell) || NO.test(cell);
  const ticks = (row: Row) => row.cells.some((cell, c) => c > 0 && YES.test(cell));
  const first = rows.slice(0, MOST_TITLE_ROWS).findIndex(ticks);
  const at = rows.slice(0, Math.max(0, first)).findLastIndex(({ cells }) => !cells.slice(2).every(isTick));
  if (at < 0 || delimiter === " " || namedEnds(rows[at])) return undefined;
  const [header, body] = [rows[at].cells, rows.slice(at + 1)];
  const ticked = header.map((_, c) => c > 0 && body.every(({ cells }) => isTick(cells[c] ?? "")));
  const from = ticked.indexOf(true);
  const grid = from > 0 && header.every((name, c) => c < from || ticked[c] || namesARemark(name));
  // Ticks after two names describe a pair, and beside numbers an x rules its pair out.
  const before = header.slice(0, from).filter((name) => !namesARemark(name) && !namesAnId(name));
  const named = before.length < 2 || before.every((name) => namesPartOfName(name));
  if (!grid || !named || ticked.filter(Boolean).length < 2) return undefined;
  const plain = (cell: string, c: number) => (ticked[c] ? (YES.test(cell) ? "1" : "") : cell);
  const counted = body.map((row) => ({ ...row, cells: row.cells.map(plain) }));
  return { ...table, rows: [...rows.slice(0, at + 1), ...counted], ticked: true };
}

export const withPlainNumbers = (table: Table): Table => withPlainTicks(table) ?? withPlainRanks(table);
