import { counted } from "../../library/base/words.ts";
import { printable, styled } from "./output.ts";

export interface Column {
  name: string;
  /** Numbers line up on the right. */
  numeric?: boolean;
}

const WIDEST_NAME = 28;
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}！-｠]/gu;

/** In a terminal's cells: East Asian letters take two, accents none. */
const widthOf = (text: string) => [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;

export function shortName(name: string | number): string {
  const characters = [...printable(String(name).slice(0, 200))];
  return characters.length > WIDEST_NAME
    ? `${characters.slice(0, WIDEST_NAME - 1).join("")}…`
    : characters.join("");
}

/** The first `most` items in aligned columns, and a line that counts the rest. */
export function formatTable<Item>(
  columns: Column[],
  items: readonly Item[],
  cellsOf: (item: Item) => string[],
  most: number,
): string[] {
  if (items.length === 0) return [];
  const shown = items.length <= most + 1 ? items : items.slice(0, most);
  const rows = [columns.map(({ name }) => name), ...shown.map(cellsOf)];
  const widths = columns.map((_, c) => rows.reduce((widest, row) => Math.max(widest, widthOf(row[c])), 0));
  const [head, ...body] = rows.map((row) => {
    const cells = columns.map(({ numeric }, c) => {
      const gap = " ".repeat(widths[c] - widthOf(row[c]));
      return numeric ? gap + row[c] : row[c] + gap;
    });
    return `  ${cells.join("  ")}`.trimEnd();
  });
  const rest = items.length - shown.length;
  const more = rest > 0 ? [styled("dim", `  … and ${counted(rest, "more row")}; --all lists them`)] : [];
  return [styled("dim", head), ...body, ...more];
}
