// JSON with a limit on its depth, and with errors that name the line in every JavaScript engine.
import { LIMITS } from "../base/limits.ts";
import { invalid, quote, tooDeep, tooLarge } from "./refusals.ts";
import { lineAt, quotedEnd } from "./text.ts";

/** Refuses deep nesting and overlong lists before anything is allocated for them. */
function checkShape(text: string, firstLine: number): void {
  const commas = new Int32Array(LIMITS.nesting + 1);
  const line = (at: number) => lineAt(text, at) + firstLine - 1;
  for (let at = 0, depth = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 44) {
      if (++commas[depth] >= LIMITS.edges)
        throw tooLarge(line(at), `a list has more than ${LIMITS.edges.toLocaleString("en-US")} entries.`);
    } else if (code === 34) at = (quotedEnd(text, at) || text.length) - 1;
    else if (code === 91 || code === 123) {
      if (++depth > LIMITS.nesting) throw tooDeep(line(at));
      commas[depth] = 0;
    } else if ((code === 93 || code === 125) && depth > 0) depth--;
  }
}

type Expected = "value" | "key" | "colon" | "comma";

const HINTS: [RegExp, string][] = [
  [/^['“”‘’]/, ' JSON needs straight double quotes (").'],
  [/^(?:True|False|None)$/, " JSON spells these true, false and null."],
  [/^-?(?:NaN|Infinity)$/, " JSON has only finite numbers."],
];

/**
 * The slow path. Splits the text into top-level values, dropping what people add by hand (comments, trailing commas,
 * a Unicode minus), or says where it stops being JSON.
 */
function splitValues(text: string, firstLine: number): string[] {
  const token = /\s+|(?:\/\/|#)[^\n]*|[[\]{}:,"]|\/\*|[^\s[\]{}:,"/]+|\//y;
  const values: string[] = [];
  const open: string[] = [];
  let pieces: string[] = [];
  let expected: Expected = "value";
  const fail = (at: number, sentence: string) => {
    const column = at - text.lastIndexOf("\n", at - 1);
    return invalid(
      lineAt(text, at) + firstLine - 1,
      `this is not valid JSON at column ${column}: ${sentence}`,
    );
  };
  for (let at = 0; at < text.length; at = token.lastIndex) {
    let word = token.exec(text)?.[0] ?? "";
    if (word === "/*") token.lastIndex = text.indexOf("*/", at + 2) + 2;
    if (word === "/*" && token.lastIndex < at + 4) throw fail(at, "the comment never closes.");
    if (/^(?:\s|\/[/*]|#)/.test(word)) continue;
    if (word === '"') {
      token.lastIndex = quotedEnd(text, at);
      word = text.slice(at, token.lastIndex);
      if (!isJson(word))
        throw fail(at, "the string does not close on its line, or holds a tab or a bad \\ escape.");
    } else word = word.replace(/[−–]/g, "-");
    const closer = open.at(-1);
    const mayClose = expected === "comma" || /^[[{,]$/.test(pieces.at(-1) ?? "");
    if (word === closer && mayClose) {
      if (pieces.at(-1) === ",") pieces.pop();
      open.pop();
      expected = "comma";
    } else if (expected === "comma" && word === ",") expected = closer === "}" ? "key" : "value";
    else if (expected === "colon" && word === ":") expected = "value";
    else if (expected === "key" && word[0] === '"') expected = "colon";
    else if (expected === "value" && (word === "[" || word === "{")) {
      if (open.push(word === "[" ? "]" : "}") > LIMITS.nesting)
        throw tooDeep(lineAt(text, at) + firstLine - 1);
      expected = word === "[" ? "value" : "key";
    } else if (expected === "value" && (closer || values.length === 0) && isJson(word)) expected = "comma";
    else {
      const wanted = {
        value: "a value",
        key: "a key in double quotes",
        colon: '":"',
        comma: `"," or "${closer}"`,
      };
      const hint = HINTS.find(([pattern]) => pattern.test(word))?.[1] ?? "";
      throw fail(
        at,
        `expected ${wanted[expected]}, found ${word[0] === '"' ? "a string" : quote(word)}.${hint}`,
      );
    }
    pieces.push(word);
    if (open.length > 0) continue;
    values.push(pieces.join(""));
    pieces = [];
    expected = "value";
  }
  if (open.length > 0)
    throw fail(text.trimEnd().length, `the text ends before its closing "${open.at(-1)}".`);
  return values;
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** Each top-level value of a text, so also JSON Lines. */
export function parseJsonValues(text: string, firstLine = 1): unknown[] {
  checkShape(text, firstLine);
  try {
    return [JSON.parse(text)];
  } catch {
    return splitValues(text, firstLine).map((value) => JSON.parse(value));
  }
}

/** Exactly one JSON value. `firstLine` is the number of the text's first line, for messages. */
export function parseJson(text: string, firstLine = 1): unknown {
  const values = parseJsonValues(text, firstLine);
  if (values.length !== 1) throw invalid(firstLine, `expected one JSON value, found ${values.length}.`);
  return values[0];
}
