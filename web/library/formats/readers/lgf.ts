// LEMON's graph format: sections of columns, each under a line that names them.

import { counted } from "../../base/words.ts";
import { GraphBuilder } from "../builder.ts";
import { toId } from "../numbers.ts";
import { invalid, quote } from "../refusals.ts";
import { eachLine, quotedEnd } from "../text.ts";
import type { GraphFile, Reader } from "../types.ts";

const ESCAPES: Record<string, string | undefined> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** LEMON escapes each byte beyond ASCII, so a run of escapes is UTF-8, or else Latin-1. */
function fromBytes(run: string): string {
  const codes = run.split("\\").slice(1);
  const bytes = Uint8Array.from(codes, (code) =>
    /^x/i.test(code) ? Number.parseInt(code.slice(1), 16) : Number.parseInt(code, 8),
  );
  const text = new TextDecoder().decode(bytes);
  return text.includes("\ufffd") ? Array.from(bytes, (byte) => String.fromCharCode(byte)).join("") : text;
}

function unescaped(text: string): string {
  return text.replace(/((?:\\(?:x[\da-f]{1,2}|[0-7]{1,3}))+)|\\(.)/gi, (_, run, letter) =>
    run ? fromBytes(run) : (ESCAPES[letter] ?? letter),
  );
}

/** Red and blue nodes are labelled apart, and an edge names its red end first. */
function sharesLabels(text: string): boolean {
  const seen = { red: new Set<string>(), blue: new Set<string>() };
  let [side, label] = [undefined as Set<string> | undefined, -1];
  eachLine(text, (content, line) => {
    if (content[0] === "@") {
      side = /^@red_nodes/i.test(content) ? seen.red : /^@blue_nodes/i.test(content) ? seen.blue : undefined;
      label = -1;
    } else if (side && content[0] !== "#") {
      const words = splitWords(content, line);
      if (label < 0) label = words.findIndex((name) => name.toLowerCase() === "label");
      else side.add(words[label]);
    }
  });
  return [...seen.red].some((name) => seen.blue.has(name));
}

function splitWords(content: string, line: number): string[] {
  const words: string[] = [];
  const word = /"|\([^()"]{0,80}\)(?!\S)|\S+/g;
  for (let match = word.exec(content); match; match = word.exec(content)) {
    if (match[0] === '"') word.lastIndex = quotedEnd(content, match.index);
    if (word.lastIndex === 0) throw invalid(line, "a quotation mark opens here and never closes.");
    words.push(match[0] === '"' ? unescaped(content.slice(match.index + 1, word.lastIndex - 1)) : match[0]);
    if (words.length > 1000) throw invalid(line, "this row has more than 1,000 fields.");
  }
  return words;
}

function nodeAttributes(name: string, value: string): [string, string][] {
  const point = /^(?:coord|pos)/i.test(name) && /^\(([^,]*),([^,]*)\)$/.exec(value);
  if (point)
    return [
      ["x", point[1]],
      ["up", point[2]],
    ];
  const axis = /^coord\w*_([xy])$/i.exec(name)?.[1].toLowerCase();
  return [[axis === "y" ? "up" : (axis ?? name), value]];
}

export const read: Reader = (text, options) => {
  const builder = new GraphBuilder(options);
  const attributes = new Map<string, string>();
  let section = "";
  let columns: string[] | undefined;
  let hasNodes = false;
  const shared = /@red_nodes/i.test(text) && sharesLabels(text);
  const idOf = (colour: string, label: string) => (shared ? `${colour} ${label}` : label);
  const endsOf = ([red, blue]: string[]) => [idOf("red", red), idOf("blue", blue)];

  function readRow(words: string[], names: string[], line: number): void {
    const ends = section.endsWith("nodes") ? 0 : 2;
    if (words.length !== ends + names.length)
      throw invalid(
        line,
        `this row has ${counted(words.length, "field")}, but its section has ${ends + names.length}.`,
      );
    const label = names.findIndex((name) => name.toLowerCase() === "label");
    const fields = names.map((name, i) => [name, words[ends + i]] as const).filter((_, i) => i !== label);
    if (ends === 0) {
      if (label < 0) throw invalid(line, 'the nodes need a column "label".');
      const id = idOf(section.split("_")[0], words[label]);
      if (builder.hasNode(id)) throw invalid(line, `the node ${quote(words[label])} is listed twice.`);
      builder.node(
        id,
        line,
        fields.flatMap(([name, value]) => nodeAttributes(name, value)),
      );
      if (section !== "nodes") builder.side(id, section === "red_nodes" ? "row" : "column");
      return;
    }
    const [source, target] = endsOf(words);
    const stranger = [source, target].find((name) => hasNodes && !builder.hasNode(name));
    if (stranger !== undefined) throw invalid(line, `no node above has the label ${quote(stranger)}.`);
    builder.edge(source, target, line, fields);
    builder.orient(section === "arcs");
    if (options.weight === "label") builder.set("label", words[2 + label] ?? "");
  }

  eachLine(text, (content, line) => {
    if (content[0] === "#") return;
    if (content[0] === "@") {
      section = content.slice(1).split(/\s/, 1)[0].toLowerCase();
      columns = undefined;
      hasNodes ||= /^(?:red_|blue_)?nodes$/.test(section);
      builder.directed ||= section === "arcs";
    } else if (section === "")
      throw invalid(line, `expected a section such as @nodes before ${quote(content)}.`);
    else if (section === "attributes") {
      const [name, value = ""] = splitWords(content, line);
      attributes.set(name.toLowerCase(), value);
    } else if (/^(?:(?:red_|blue_)?nodes|arcs|edges)$/.test(section)) {
      const words = splitWords(content, line);
      if (columns) readRow(words, columns, line);
      else if (
        words.length > 1 &&
        !section.endsWith("nodes") &&
        endsOf(words).every((word) => builder.hasNode(word))
      )
        throw invalid(line, 'the first line of a section names its columns, or is "-" if there are none.');
      else columns = content === "-" ? [] : words;
    }
  });
  if (!hasNodes && builder.edgeCount === 0) throw invalid(0, "an LGF file needs a section @nodes.");
  builder.title = attributes.get("caption");
  const file: GraphFile = builder.finish("lgf");
  const [source, sink] = [attributes.get("source"), attributes.get("target")];
  const network = builder.directed && file.graph.edges?.some((edge) => "capacity" in edge);
  if (network && source && sink) file.problem = { kind: "flow", source: toId(source), sink: toId(sink) };
  return [file];
};
