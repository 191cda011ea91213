// An answer's table for a spreadsheet, in which names must stay as they are written.
import { escapeHtml } from "../base/words.ts";
import { csvCell } from "../formats/table/cells.ts";
import type { AnswerTable } from "./table.ts";

interface Cell {
  text: string;
  isNumber: boolean;
}

const NUMBER = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;
const MONTH =
  "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sept?(?:ember)?|oct(?:ober)?|(?:nov|dec)(?:ember)?";
/** What a spreadsheet may take for a number, a date, a time, money, a truth value or an error. */
const CONVERTED = new RegExp(
  `^(?:(?=.*\\d)(?:[\\d\\s\\p{Sc}.,:/%()+-]|e|[ap]m?\\b|${MONTH})+|true|false|#[\\w/!?]+)$`,
  "iu",
);
/** A short whole number is shown as it was written, even as a number. */
const wouldChange = (text: string) =>
  !/^(?:0|[1-9]\d{0,10})$/.test(text) && CONVERTED.test(text.slice(0, 60));

/** A spreadsheet keeps 15 digits. A number with more is given as text, so that none is lost. */
const fits = (text: string) =>
  NUMBER.test(text) &&
  Number(Number(text).toPrecision(15)) === Number(text) &&
  Math.abs(Number(text)) < 1e300 &&
  text.replace(/e.*|\D/gi, "").replace(/^0+|0+$/g, "").length <= 15;

function* cellsOf({ columns, rows }: AnswerTable): Iterable<Cell[]> {
  yield columns.map(({ name }) => ({ text: name, isNumber: false }));
  for (const { cells } of rows)
    yield cells.map((text, c) => ({ text, isNumber: columns[c].numeric && fits(text) }));
}

const quoted = (text: string) => `"${text.replaceAll('"', '""')}"`;
const isFormula = (text: string) => (text[0] !== "'" ? csvCell(text).startsWith(`"'`) : false);

/**
 * The mark at the start tells Excel that the file is UTF-8. CSV cannot say that a cell is text, so a name such as 007 gets
 * a tab before it, which a spreadsheet does not show and a program can trim.
 */
function* csvLines(table: AnswerTable): Iterable<string> {
  const write = ({ text, isNumber }: Cell) =>
    isNumber ? text : wouldChange(text) && !isFormula(text) ? quoted(`\t${text}`) : csvCell(text);
  yield "\ufeff";
  for (const row of cellsOf(table)) yield `${row.map(write).join(",")}\r\n`;
}

export const answerCsv = (table: AnswerTable) => [...csvLines(table)].join("");

/** Names that are at risk get an apostrophe. */
function* tsvLines(table: AnswerTable): Iterable<string> {
  const plain = ({ text, isNumber }: Cell) => {
    const marked = !isNumber && (isFormula(text) || wouldChange(text)) ? `'${text}` : text;
    return /^"|[\t\r\n]/.test(marked) ? quoted(marked) : marked;
  };
  for (const row of cellsOf(table)) yield `${row.map(plain).join("\t")}\n`;
}

const answerTsv = (table: AnswerTable) => [...tsvLines(table)].join("");

/** A spreadsheet pastes the HTML, which marks names as text. */
export function answerClipboard(table: AnswerTable): { text: string; html: string } {
  // Excel, LibreOffice and Google Sheets each read one of these attributes.
  const asText = (text: string) =>
    `style="mso-number-format:'\\@'" sdnum="1033;0;@" data-sheets-value="${escapeHtml(JSON.stringify({ 1: 2, 2: text }))}"`;
  const rich = ({ text, isNumber }: Cell) =>
    isNumber
      ? `<td>${text}</td>`
      : `<td ${asText(text)}>${escapeHtml(isFormula(text) ? `'${text}` : text)}</td>`;
  const cells = [...cellsOf(table)];
  return {
    text: answerTsv(table),
    html: `<meta charset="utf-8"><table>${cells.map((row) => `<tr>${row.map(rich).join("")}</tr>`).join("")}</table>`,
  };
}

export async function answerXlsx(table: AnswerTable): Promise<Uint8Array<ArrayBuffer>> {
  const cells = [...cellsOf(table)];
  const data = cells.map((row, r) =>
    row.map(({ text, isNumber }) => {
      if (isNumber) return { type: Number, value: Number(text) };
      return text === ""
        ? null
        : { type: String, value: text, format: "@", ...(r === 0 && { fontWeight: "bold" as const }) };
    }),
  );
  const columns = table.columns.map((_, c) => ({
    width: Math.min(60, 2 + cells.reduce((widest, row) => Math.max(widest, row[c].text.length), 8)),
  }));
  const { default: write } = await import("write-excel-file/universal");
  const file = await write(data, { sheet: "Answer", columns, stickyRowsCount: 1 }).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

/** How each file is written, by its extension. */
export const ANSWER_FILES = {
  csv: answerCsv,
  tsv: answerTsv,
  xlsx: answerXlsx,
};

/** The same, with text in pieces. */
export const ANSWER_STREAMS = { ...ANSWER_FILES, csv: csvLines, tsv: tsvLines };
