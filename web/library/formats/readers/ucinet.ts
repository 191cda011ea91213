// UCINET's DL: matrices, edge lists and lists of neighbours, with one mode or two.
import { range } from "../../base/collections.ts";
import { GraphBuilder } from "../builder.ts";
import { readWeight, readWhole } from "../numbers.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { eachLine, lineAt } from "../text.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { type Arc, addNeighbours, addSides } from "./neighbours.ts";
import { type Header, readHeader, type Side } from "./ucinet-header.ts";
import { wordsIn } from "./words.ts";

interface Line {
  words: string[];
  line: number;
}

/** A tie between a row and a column, each by its index. */
type Tie = [row: number, column: number, line: number, weight?: string];

/** Finds a node by its number or, if labels are embedded, by its label in any case. A new label takes the next place. */
function finder(
  { count, labels }: Side,
  embedded: boolean,
): (word: string | undefined, line: number) => number {
  const known = new Map<string, number>();
  return (word, line) => {
    if (word === undefined) throw invalid(line, "an edge needs two nodes.");
    for (let v = known.size; v < labels.length && !known.has(labels[v].toLowerCase()); v++)
      known.set(labels[v].toLowerCase(), v);
    const isNumber = !embedded && /^\d+$/.test(word);
    const index = isNumber
      ? readWhole(word, line, "a node's number") - 1
      : (known.get(word.toLowerCase()) ?? (embedded ? labels.push(word) - 1 : -1));
    if (index >= 0 && index < count) return index;
    const cause = embedded
      ? `is one more than the ${count} nodes of the header`
      : `is not a node: they are numbered from 1 to ${count}`;
    throw invalid(line, `${quote(word)} ${cause}.`);
  };
}

function listedTies(header: Header, lines: Line[]): Tie[][] {
  const [rowOf, columnOf] = [
    finder(header.rows, header.embedsRows),
    finder(header.columns, header.embedsColumns),
  ];
  const matrices: Tie[][] = [[]];
  for (const { words, line } of lines) {
    const ties = matrices[matrices.length - 1];
    if (words[0] === "!" || words[0] === "|") matrices.push([]);
    else if (header.layout.startsWith("node")) {
      const row = rowOf(words[0], line);
      for (const word of words.slice(1)) ties.push([row, columnOf(word, line), line]);
    } else if (words.length > 3)
      throw invalid(line, "expected two nodes and perhaps a value. A label with spaces needs quotes.");
    else ties.push([rowOf(words[0], line), columnOf(words[1], line), line, words[2]]);
  }
  return matrices.filter((ties, i) => i === 0 || ties.length > 0);
}

function matrixTies(header: Header, lines: Line[], keepsZeros: boolean): Tie[][] {
  const { layout, rows, columns, diagonal } = header;
  const words = lines.flatMap(({ words, line }) =>
    words[0] === "!" ? [] : words.map((word) => ({ word, line })),
  );
  let at = 0;
  const next = () => {
    if (at < words.length) return words[at++];
    throw invalid(
      lines.at(-1)?.line ?? 0,
      `the data end before the matrix of ${rows.count} by ${columns.count} is full.`,
    );
  };
  const [rowOf, columnOf] = [finder(rows, true), finder(columns, true)];
  const labelled = (find: typeof rowOf) => {
    const { word, line } = next();
    return find(word, line);
  };
  const matrices: Tie[][] = [];
  do {
    const ties: Tie[] = [];
    const order = range(columns.count).map((j) => (header.embedsColumns ? labelled(columnOf) : j));
    for (let i = 0; i < rows.count; i++) {
      const row = header.embedsRows ? labelled(rowOf) : i;
      for (
        let j = layout === "upperhalf" ? i : 0;
        j < (layout === "lowerhalf" ? i + 1 : columns.count);
        j++
      ) {
        const isLoop = rows === columns && i === j;
        if (isLoop && !diagonal) continue;
        const { word, line } = next();
        const value = /^(?:na|\.)$/i.test(word) ? undefined : String(readWeight(word, line, "entry"));
        if (value && (value !== "0" || (keepsZeros && !isLoop))) ties.push([row, order[j], line, value]);
      }
    }
    matrices.push(ties);
  } while (matrices.length < header.matrices && at > 0 && at < words.length);
  if (at < words.length) throw invalid(words[at].line, "there are more entries than the header announces.");
  return matrices;
}

function toGraph(
  { layout, rows, columns }: Header,
  ties: Tie[],
  options: ReadOptions,
  title?: string,
): GraphFile {
  const builder = Object.assign(new GraphBuilder(options), { title });
  const [rowNames, columnNames] = [rows, columns].map(({ count, labels }) => {
    const names = range(count).map((v) => labels[v] ?? String(v + 1));
    const seen = new Set<string>();
    const repeated = names.find((name) => seen.size === seen.add(name).size);
    if (repeated !== undefined) throw invalid(0, `two nodes have the label ${quote(repeated)}.`);
    return names;
  });
  const arcs = ties.map(([row, column, place, weight]): Arc => {
    return {
      source: rowNames[row],
      target: columnNames[column],
      place,
      attributes: weight ? [["weight", weight]] : [],
    };
  });
  if (rows !== columns || options.twoSided) addSides(builder, rowNames, columnNames, arcs);
  else {
    for (const name of rowNames) builder.node(name, 0);
    addNeighbours(builder, arcs);
    builder.undirected ||= layout.endsWith("half");
  }
  return builder.finish("ucinet");
}

export const read: Reader = (text, options) => {
  const data = /\bdata\s*:|^[ \t]{0,200}data[ \t]*$/im.exec(text);
  if (!data) throw invalid(0, 'a DL file needs "data:" after its header.');
  const header = readHeader(text.slice(0, data.index));
  const before = lineAt(text, data.index) - 1;
  const lines: Line[] = [];
  eachLine(text.slice(data.index + data[0].length), (content, line) => {
    const words = /^[#%]/.test(content) ? [] : wordsIn(content, before + line, true);
    if (words.length > 0) lines.push({ words, line: before + line });
  });
  const matrices = header.layout.includes("list")
    ? listedTies(header, lines)
    : matrixTies(header, lines, options.zeros === "edges");
  checkSize(0, matrices.length * header.rows.count, 0);
  return matrices.map((ties, i) => toGraph(header, ties, options, header.titles[i]));
};
