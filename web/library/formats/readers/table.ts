// Delimited text, in whichever layout. Most figures are a few plain edges, and need not download the reader of tables.
import { GraphBuilder } from "../builder.ts";
import { eachLine } from "../text.ts";
import type { GraphFile, ReadOptions } from "../types.ts";

const MOST_CHARACTERS = 2 ** 16;
const NAMED = /^(?:([a-z]\w*) +([a-z]\w*) +(-?\d+(?:\.\d+)?)|([a-z]\d*) +([a-z]\d*))$/i;
const NUMBERED = /^(\d+) +(\d+) +(-?\d+(?:\.\d+)?)$/;

/** The edges of a list that can be read in only one way, and so deserves no remark. */
function readPlainList(text: string, { name: _, ...choices }: ReadOptions): GraphFile | undefined {
  if (text.length > MOST_CHARACTERS || Object.values(choices).some((choice) => choice !== undefined))
    return undefined;
  const lines: [content: string, line: number][] = [];
  eachLine(text, (content, line) => content[0] === "#" || lines.push([content, line]));
  // Three rows of three numbers may be a matrix.
  const pattern = [NAMED, ...(lines.length === 3 ? [] : [NUMBERED])].find((each) =>
    lines.every(([content]) => each.test(content)),
  );
  if (!pattern || lines.length === 0) return undefined;
  const builder = new GraphBuilder({});
  const names = new Set<string>();
  for (const [content, line] of lines) {
    const [source, target, weight = ""] = content.split(/ +/);
    builder.edge(source, target, line, [["weight", weight]]);
    for (const name of [source, target]) if (name.length > 2) names.add(name);
  }
  const lookalikes = new Set(Array.from(names, (name) => name.toLowerCase())).size < names.size;
  return lookalikes ? undefined : builder.finish("edge-list", "weight");
}

export async function read(text: string, options: ReadOptions): Promise<GraphFile[]> {
  const plain = readPlainList(text, options);
  if (plain) return [plain];
  const long = text.length > MOST_CHARACTERS && (await import("#long-list")).readLongList(text, options);
  if (long) return [long];
  const { readCells, tableOfText } = await import("../table/open.ts");
  return [readCells(tableOfText(text, options), options)];
}
