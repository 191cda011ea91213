// The sheets of an Excel workbook, as tables.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readWorkbook from "read-excel-file/universal";
import { BlossomLabError } from "../../base/error.ts";
import { counted } from "../../base/words.ts";
import { checkBytes, invalid, tooLarge } from "../refusals.ts";
import { MOST_CELLS, type Row, type Sheet, withoutMargin } from "./rows.ts";

/** Excel shows 15 digits, and stores 0.3 as 0.30000000000000004 if a formula gave it. */
const shownNumber = (stored: string) =>
  stored.length > 15 && /[.e]/i.test(stored) ? String(Number(Number(stored).toPrecision(15))) : stored;

function textOf(cell: unknown): string {
  if (!(cell instanceof Date)) return String(cell ?? "").trim();
  if (Number.isNaN(cell.getTime())) return "#VALUE!";
  return cell
    .toISOString()
    .slice(0, 19)
    .replace("T", " ")
    .replace(/^1899-12-3\d | 00:00:00$/, "");
}

/** The library fills every cell up to the last one, so one stray cell far away could use up all memory. */
function cellsSpanned(xml: string): number {
  let [width, height] = [0, 0];
  for (const [, letters, digits] of xml.matchAll(/ r=["']([A-Z]*)(\d+)["']/g)) {
    let column = 0;
    for (let i = 0; i < letters.length; i++) column = 26 * column + letters.charCodeAt(i) - 64;
    [width, height] = [Math.max(width, column), Math.max(height, Number(digits))];
  }
  return Math.max(1, width) * height;
}

/** The workbook's XML alone, within our limits, and with each error such as #DIV/0! as text and not as an empty cell. */
function checked(packed: Uint8Array): Uint8Array {
  let [bytes, cells] = [0, 0];
  const parts = unzipSync(packed, {
    filter({ name, originalSize }) {
      if (!/\.(?:xml|rels)$/.test(name)) return false;
      bytes += originalSize;
      checkBytes(bytes, "the unpacked workbook");
      return true;
    },
  });
  if (!parts["xl/workbook.xml"])
    throw invalid(
      0,
      "this is a zip archive, but not an Excel workbook. Unpack it, or save the sheet as XLSX or CSV.",
    );
  for (const name of Object.keys(parts).filter((name) => /sheet[^/]*\.xml$/.test(name))) {
    const xml = strFromU8(parts[name]);
    cells += cellsSpanned(xml);
    if (cells > MOST_CELLS) throw tooLarge(0, `the workbook spans more than ${counted(MOST_CELLS, "cell")}.`);
    if (xml.includes(' t="e"'))
      parts[name] = strToU8(xml.replace(/(<(?:\w+:)?c [^<>]{0,200}t=")e"/g, '$1str"'));
  }
  return zipSync(parts, { level: 0 });
}

/** The sheets that hold anything. A row's line is its number in the sheet. */
export async function readSheets(packed: Uint8Array): Promise<Sheet[]> {
  checkBytes(packed.length);
  try {
    const sheets = await readWorkbook(checked(packed).buffer as ArrayBuffer, { parseNumber: shownNumber });
    return sheets.flatMap(({ sheet: name, data }): Sheet[] => {
      const rows = data.flatMap((values, r): Row[] => {
        const cells = values.map(textOf);
        while (cells.at(-1) === "") cells.pop();
        return cells.length > 0 ? [{ line: r + 1, cells }] : [];
      });
      return rows.length > 0
        ? [{ name, table: { delimiter: ",", rows: withoutMargin(rows), warnings: [] } }]
        : [];
    });
  } catch (error) {
    if (error instanceof BlossomLabError) throw error;
    throw invalid(0, "the workbook is damaged or cut short. Save it again, as XLSX or CSV.");
  }
}
