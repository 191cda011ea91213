// A node and its neighbours on each line, as NetworkX writes them or as people type them: `a: b(3), c(4)`.
import { GraphBuilder } from "../builder.ts";
import { looksNumeric, readWhole } from "../numbers.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { eachLine } from "../text.ts";
import type { Reader } from "../types.ts";
import { type Arc, addNeighbours, addSides } from "./neighbours.ts";
import { wordsIn } from "./words.ts";

interface Line {
  content: string;
  line: number;
}

const HEAD = /^("[^"]*"|[^:"]{1,200}?)\s?(?::|-{1,3}>|→|=>)(.*)$/s;
/** A weight after a neighbour: `b(3)`, `b (3)`, `b:3` or `b=3`. */
const WEIGHED = /^(.+?)\s?(?:\(([^()]*)\)|[:=]\s?(\S+))$/s;
const ITEM = /\([^()]{0,200}\)|(?:["“][^"”]*["”]|[^\s(]+)(?:\s?\([^()]{0,200}\)|[:=]\S+)?/g;
const COMMA_ITEM = /(?:["“][^"”]*["”]|\([^()]{0,200}\)|[^,;])+/g;
const NOBODY = /^(?:-|—|∅|none|null|nil)?$/i;

const unquoted = (name: string) => name.trim().replace(/^["“'](.*)["”']$/s, "$1");

/** Where commas separate the neighbours, names may hold spaces. */
function neighboursIn(list: string, commas: boolean): [name: string, weight?: string][] {
  const bare = list.trim().replace(/^[[{](.*)[\]}]$/s, "$1");
  if (NOBODY.test(bare)) return [];
  const items =
    bare.replace(/\s?(?:-{1,3}>|→)\s?/g, commas ? "," : " ").match(commas ? COMMA_ITEM : ITEM) ?? [];
  return items
    .map((item) => item.trim())
    .filter(Boolean)
    .map((item) => {
      const pair = /^\((.+?),(.+)\)$/s.exec(item);
      const [, name, inBrackets, after] = pair ?? (item.length < 1000 ? WEIGHED.exec(item) : null) ?? [];
      const weight = (inBrackets ?? after)?.trim();
      return weight && looksNumeric(weight) ? [unquoted(name), weight] : [unquoted(item)];
    });
}

/** NetworkX's other form: a node and its degree, then a line for each neighbour with that edge's attributes. */
function readMultiline(lines: Line[], heads: Map<string, number>): Arc[] {
  const arcs: Arc[] = [];
  for (let at = 0; at < lines.length; ) {
    const { content, line } = lines[at++];
    const cut = content.search(/\s\S+$/);
    const source = content.slice(0, cut).trim();
    const degree = readWhole(cut < 0 ? undefined : content.slice(cut + 1), line, "the number of neighbours");
    if (at + degree > lines.length)
      throw invalid(line, `the file ends before the last neighbour of ${quote(source)}.`);
    heads.set(source, line);
    for (const next of lines.slice(at, at + degree)) {
      const pairs = next.content.matchAll(/'([^']{1,200})': (?:np\.\w+\()?'?([^,')}]*)/g);
      const attributes = Array.from(pairs, ([, name, value]): [string, string] => [name, value]);
      arcs.push({ source, target: next.content.split("{", 1)[0].trim(), place: next.line, attributes });
    }
    at += degree;
  }
  return arcs;
}

function readLists(lines: Line[], heads: Map<string, number>): Arc[] {
  const parts = lines.map(({ content }) => HEAD.exec(content));
  const headed = parts.filter(Boolean).length * 2 > lines.length;
  const commas = parts.some((head) =>
    /[,;]\s*\S/.test(head?.[2].replace(/\([^()]{0,200}\)|"[^"]*"/g, "q") ?? ""),
  );
  const arcs: Arc[] = [];
  lines.forEach(({ content, line }, i) => {
    const [, head = content, rest = ""] = parts[i] ?? [];
    if (headed && !parts[i] && /\s/.test(content))
      throw invalid(line, `expected a node and a colon, as on the other lines, found ${quote(content)}.`);
    const [source, ...plain] = headed ? [unquoted(head)] : wordsIn(content.replaceAll(";", ","), line, true);
    if (source === undefined) return;
    heads.set(source, line);
    for (const [target, weight] of headed ? neighboursIn(rest, commas) : plain.map((name) => [name])) {
      const attributes: Arc["attributes"] = weight ? [["weight", weight]] : [];
      checkSize(line, 0, arcs.push({ source, target, place: line, attributes }));
    }
  });
  return arcs;
}

export const read: Reader = (text, options) => {
  const builder = new GraphBuilder(options);
  const lines: Line[] = [];
  eachLine(text, (content, line) => {
    if (!/^(?:#|%|\/\/)/.test(content)) lines.push({ content: content.replace(/\s#\s.*/, ""), line });
  });
  const multiline = lines.some(({ content }) => /\s\{(?:\}|')/.test(content) && !/^[^{]*:/.test(content));
  const heads = new Map<string, number>();
  const arcs = (multiline ? readMultiline : readLists)(lines, heads);
  if (options.twoSided) addSides(builder, [...heads.keys()], [], arcs);
  else {
    for (const [name, line] of heads) builder.node(name, line);
    addNeighbours(builder, arcs);
  }
  return [builder.finish("adjacency-list")];
};
