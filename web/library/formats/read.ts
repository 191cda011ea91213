import { BlossomLabError } from "../base/error.ts";
import { FORMATS, type FormatName, isTable, READ_FORMATS } from "./formats.ts";
import { invalid, warning } from "./refusals.ts";
import type { Sheet } from "./table/rows.ts";
import { toText } from "./text.ts";
import type { GraphFile, ReadOptions } from "./types.ts";

function formatOfName(name = ""): FormatName | undefined {
  const extension = /\.(\w+)$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
  return READ_FORMATS.find((format) => FORMATS[format].extensions?.includes(extension));
}

function formatOfContent(text: string): FormatName | undefined {
  const head = text.trimStart().slice(0, 2 ** 16);
  const comment = /\s+|(?:#|\/\/)[^\n]*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (comment.test(head)) start = comment.lastIndex;
  const code = head.slice(start);
  return READ_FORMATS.find((name) => FORMATS[name].marks?.(head, code));
}

const readAs = async (format: FormatName, text: string, options: ReadOptions) =>
  (await FORMATS[format].reader()).read(text, options);

/** The content has no format's mark, but the name has an extension. It is a damaged file of that kind, or a table. */
async function readNamed(format: FormatName, text: string, options: ReadOptions): Promise<GraphFile[]> {
  try {
    return await readAs(format, text, options);
  } catch (error) {
    const marked = /[[{<@]|^[ \t]{0,200}[ea] \d+ \d/m.test(text.slice(0, 4096));
    if (!(error instanceof BlossomLabError) || error.code !== "invalid-input" || marked) throw error;
    const [file] = await readAs("csv", text, options).catch(() => []);
    if (!file?.graph.edges?.length) throw error;
    file.warnings.unshift(
      warning("not-as-named", 0, `the name suggests ${format}, but the content was read as ${file.format}.`),
    );
    return [file];
  }
}

const isZip = (input: Uint8Array | string): input is Uint8Array =>
  typeof input !== "string" && input[0] === 0x50 && input[1] === 0x4b && input[2] === 3 && input[3] === 4;

async function sheetsOf(workbook: Uint8Array): Promise<Sheet[]> {
  const sheets = await (await import("#workbook")).readSheets(workbook);
  if (sheets.length === 0) throw invalid(0, "there is no graph here: the workbook is empty.");
  return sheets;
}

async function textOf(input: Uint8Array | string): Promise<string> {
  const packed = typeof input !== "string" && input[0] === 0x1f && input[1] === 0x8b;
  const text = await toText(packed ? (await import("./gzip.ts")).gunzip(input) : input);
  if (!/\S/.test(text)) throw invalid(0, "there is no graph here: the input is empty.");
  return text;
}

/** The sheets of a workbook, or the one of a table in text. Nothing, if the file is of another format. */
export async function readTables(
  input: Uint8Array | string,
  options: ReadOptions,
): Promise<Sheet[] | undefined> {
  if (isZip(input)) return sheetsOf(input);
  const text = await textOf(input);
  const format =
    READ_FORMATS.find((name) => name === options.format) ??
    formatOfContent(text) ??
    formatOfName(options.name);
  if (format && !isTable(format)) return undefined;
  return [{ name: "", table: (await import("./table/open.ts")).tableOfText(text, options) }];
}

/** Every graph in a file, and at least one. Throws a BlossomLabError whose `path` names the line at fault. */
export async function readGraphs(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<GraphFile[]> {
  if (isZip(input)) {
    const { chooseSheet, readCells } = await import("./table/open.ts");
    return [readCells(chooseSheet(await sheetsOf(input), options).table, options)];
  }
  const text = await textOf(input);
  const format = READ_FORMATS.find((name) => name === options.format) ?? formatOfContent(text);
  const named = format ? undefined : formatOfName(options.name);
  const files = await (named ? readNamed(named, text, options) : readAs(format ?? "csv", text, options));
  if (files.length === 0) throw invalid(0, "there is no graph here.");
  return files;
}
