// Which format a text is in.
import { splitGraph6 } from "./readers/graph6-line.ts";
import { invalid } from "./refusals.ts";
import type { ReadFormat } from "./types.ts";

const HEAD = 2 ** 16;

const EXTENSIONS: [ReadFormat, string[]][] = [
  ["json", ["json", "jsonl", "ndjson", "cyjs"]],
  ["dimacs", ["dimacs", "col", "clq", "edge", "gr", "max", "min", "asn"]],
  ["dot", ["dot", "gv"]],
  ["graphml", ["graphml", "xml"]],
  ["gml", ["gml"]],
  ["graph6", ["g6", "s6", "d6", "graph6", "sparse6"]],
  ["lgf", ["lgf"]],
  ["matrix-market", ["mtx", "mm"]],
  ["tsplib", ["tsp", "atsp", "hcp", "vrp"]],
];

export function formatOfName(name = ""): ReadFormat | undefined {
  const extension = /\.(\w+)(?:\.gz)?$/.exec(name.toLowerCase().replace(/\.gz$/, ""))?.[1] ?? "";
  return EXTENSIONS.find(([, extensions]) => extensions.includes(extension))?.[0];
}

/** Whether a text, or the start of one, is lines of graph6 or sparse6. */
export function isGraph6(text: string): boolean {
  if (/^\s*>>(?:graph6|sparse6|digraph6)<</.test(text.slice(0, 100))) return true;
  const lines = text
    .slice(0, HEAD)
    .split("\n", 50)
    .map((line) => line.trim())
    .filter((line) => line !== "" && line[0] !== "#");
  const first = lines.length > 0 ? splitGraph6(lines[0]) : undefined;
  if (!first || !lines.every((line) => /^[:;&]?[?-~]*$/.test(line))) return false;
  return (
    first.data.length === first.length || (lines[0].length > HEAD / 2 && first.data.length < first.length)
  );
}

function skipComments(head: string): string {
  const comment = /\s+|(?:#|\/\/)[^\n]*|\/\*[\s\S]*?\*\//y;
  let start = 0;
  while (comment.test(head)) start = comment.lastIndex;
  return head.slice(start);
}

/** The format that the content shows beyond doubt. Tables have no such mark. */
export function formatOfContent(text: string): ReadFormat | undefined {
  const head = text.trimStart().slice(0, HEAD);
  const code = skipComments(head);
  if (/^%%?MatrixMarket/i.test(head)) return "matrix-market";
  if (/^<(?:[?!]|(?:\w+:)?(?:graphml|gexf|html|svg)\b)/i.test(head)) return "graphml";
  if (isGraph6(head)) return "graph6";
  if (/^[[{]/.test(code)) return "json";
  if (
    /^(?:strict\s+)?(?:di)?graph\b[^{[\n,;\t]{0,200}\s{0,200}\{(?!['}]\S)/i.test(
      code.replace(/"(?:[^"\\]|\\.){0,2000}"/, "q"),
    )
  )
    return "dot";
  if (/^[ \t]{0,200}graph\s*\[/im.test(code) || /^\w+[ \t]+"[^"]*"\s+graph\s*\[/i.test(code)) return "gml";
  if (/^@(?:(?:red_|blue_)?nodes|arcs|edges|attributes)\b/i.test(code)) return "lgf";
  if (/^[ \t]{0,200}p[ \t]+[a-z]\w*[ \t]+\d\S*[ \t]+\d/im.test(head)) return "dimacs";
  if (
    /^[ \t]{0,200}(?:(?:DIMENSION|EDGE_WEIGHT_TYPE)[ \t]*:|(?:NODE_COORD|EDGE_WEIGHT)_SECTION)/im.test(head)
  )
    return "tsplib";
  if (/^\*(?:vertices|network)\b/i.test(code))
    throw invalid(
      0,
      "this is a Pajek file, which is not supported. Export the graph as GraphML, GML or CSV.",
    );
  return undefined;
}
