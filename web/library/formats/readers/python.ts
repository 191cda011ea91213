// What Python prints, or its json module writes, in JSON's spelling.

const CONSTANTS: Record<string, string | undefined> = {
  "(": "[",
  ")": "]",
  True: "true",
  False: "false",
  None: "null",
  NaN: "null",
  nan: "null",
  // JSON.parse takes a number that is too large as infinite.
  Infinity: "1e999",
  inf: "1e999",
};
const PRINTED = /^\s*(?:\[\s*\(|\{\s*['(\d-]|\[\s*\{\s*')/;
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?/.source;
const NOT_FINITE = new RegExp(`${STRING}|\\b(?:Infinity|NaN)\\b`, "g");
const LITERAL = new RegExp(
  `${STRING}|'[^'\\\\\\n]{0,1000}'|(?:\\([^()]{0,200}\\)|(?<![\\w.])-?\\d+)(?=\\s*:)|[()]|\\b(?:${Object.keys(CONSTANTS).slice(2).join("|")})\\b`,
  "g",
);

function respelt(word: string): string {
  if (word[0] === '"') return word;
  // What is left is a string in single quotes, or a key that is a number or a tuple.
  return CONSTANTS[word] ?? JSON.stringify(word[0] === "'" ? word.slice(1, -1) : word.replaceAll("'", ""));
}

export function fromPython(given: string): string {
  // Blanks in place of `graph =` keep the columns that a message names.
  const text = given.replace(/^\w+ ?= ?(?=[[{])/, (start) => " ".repeat(start.length));
  if (PRINTED.test(text)) return text.replace(LITERAL, respelt);
  return /Infinity|NaN/.test(text) ? text.replace(NOT_FINITE, respelt) : text;
}
