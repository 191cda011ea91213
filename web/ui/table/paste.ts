import type { Place, Sheet } from "./sheet.ts";

const isNumberOrEmpty = (cell: string) => /^([-+−]?[\d.]+(,\d+)?(e[-+]?\d+)?)?$/i.test(cell.trim());

/** The cells of a spreadsheet's text, if they fit from the cursor on and are numbers, or a line of names among the names. */
export function pastedBlock(
  text: string,
  { height, width }: Sheet,
  { row, column }: Place,
): string[][] | undefined {
  const block = text
    .replace(/\r?\n$/, "")
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  const names = row === 0 ? block.length === 1 : column === 0 && !text.includes("\t");
  const fits = row + block.length <= height && block.every((line) => column + line.length <= width);
  return text && fits && (names || block.flat().every(isNumberOrEmpty)) ? block : undefined;
}
