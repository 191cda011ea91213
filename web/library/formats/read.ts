import { BlossomLabError } from "../base/error.ts";
import { formatOfContent, formatOfName } from "./detect.ts";
import { invalid, warning } from "./refusals.ts";
import { toText } from "./text.ts";
import type { GraphFile, Reader, ReadFormat, ReadOptions } from "./types.ts";

const table = () => import("./readers/table.ts");
const graph6 = () => import("./readers/graph6.ts");

const READERS: Record<ReadFormat, () => Promise<{ read: Reader }>> = {
  json: () => import("./readers/json.ts"),
  "edge-list": table,
  csv: table,
  tsv: table,
  "adjacency-matrix": table,
  "cost-table": table,
  dimacs: () => import("./readers/dimacs.ts"),
  dot: () => import("./readers/dot.ts"),
  graphml: () => import("./readers/graphml.ts"),
  gml: () => import("./readers/gml.ts"),
  graph6,
  sparse6: graph6,
  lgf: () => import("./readers/lgf.ts"),
  "matrix-market": () => import("./readers/matrix-market.ts"),
  tsplib: () => import("./readers/tsplib.ts"),
};

const readAs = async (format: ReadFormat, text: string, options: ReadOptions) =>
  (await READERS[format]()).read(text, options);

/** The content has no format's mark, but the name has an extension. It is a damaged file of that kind, or a table. */
async function readNamed(format: ReadFormat, text: string, options: ReadOptions): Promise<GraphFile[]> {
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

/** Every graph in a file, and at least one. Throws a BlossomLabError whose `path` names the line at fault. */
export async function readGraphs(
  input: Uint8Array | string,
  options: ReadOptions = {},
): Promise<GraphFile[]> {
  const packed = typeof input !== "string" && input[0] === 0x1f && input[1] === 0x8b;
  const text = toText(packed ? (await import("./gzip.ts")).gunzip(input) : input);
  if (!/\S/.test(text)) throw invalid(0, "there is no graph here: the input is empty.");
  const format = options.format ?? formatOfContent(text);
  const named = format ? undefined : formatOfName(options.name);
  const files = await (named ? readNamed(named, text, options) : readAs(format ?? "csv", text, options));
  if (files.length === 0) throw invalid(0, "there is no graph here.");
  return files;
}
