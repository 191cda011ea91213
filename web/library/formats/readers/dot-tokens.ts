// The words of Graphviz's DOT language.
import { invalid, quote } from "../refusals.ts";
import { lineCounter, quotedEnd } from "../text.ts";
import { decodeEntities } from "./entities.ts";

export interface Token {
  /** `id`, `end`, a keyword in lower case, or the punctuation itself. */
  kind: string;
  text: string;
  line: number;
}

const KEYWORD = /^(?:strict|graph|digraph|subgraph|node|edge)$/i;

/** Stands for \N, the node's own name, until a label is given to a node. No text that is read holds it. */
export const OWN_NAME = "\0";

const ESCAPES: Record<string, string | undefined> = {
  "\n": "",
  '"': '"',
  "\\": "\\",
  n: "\n",
  l: "\n",
  r: "\n",
  N: OWN_NAME,
};

export class Tokens {
  next: Token;
  readonly #text: string;
  readonly #lineOf: (offset: number) => number;
  readonly #pattern =
    /\s+|(?:\/\/|#)[^\n]*|\/\*|--|->|(-?[\w.\u00a1-\uffff]+(?:(?<=\d[eE])[-+]\d+)?)|[\s\S]/y;

  constructor(text: string) {
    this.#text = text;
    this.#lineOf = lineCounter(text);
    this.next = this.#scan();
  }

  /** Moves on if the next token is of that kind. */
  accept(kind: string): Token | undefined {
    const token = this.next;
    if (token.kind !== kind) return undefined;
    this.next = this.#scan();
    return token;
  }

  expect(kind: string, wanted = `"${kind}"`): Token {
    const token = this.accept(kind);
    if (token) return token;
    const { kind: found, text, line } = this.next;
    throw invalid(
      line,
      `expected ${wanted}, found ${found === "end" ? "the end of the file" : quote(text)}.`,
    );
  }

  /** A name or a value; strings joined by + are one. */
  id(wanted: string): string {
    let { text } = this.expect("id", wanted);
    while (this.accept("+")) text += this.expect("id", 'a string after "+"').text;
    return text;
  }

  #scan(): Token {
    const [text, pattern] = [this.#text, this.#pattern];
    for (;;) {
      const start = pattern.lastIndex;
      const line = this.#lineOf(start);
      if (start >= text.length) return { kind: "end", text: "", line };
      const [word, name] = pattern.exec(text) ?? [""];
      if (name) return { kind: KEYWORD.test(name) ? name.toLowerCase() : "id", text: name, line };
      if (word === '"') {
        const inner = this.#enclosed(start, quotedEnd(text, start), line, "a quotation mark");
        const plain = inner.replace(/\\([\s\S])/g, (whole, letter) => ESCAPES[letter] ?? whole);
        return { kind: "id", text: decodeEntities(plain), line };
      }
      if (word === "<") {
        const inner = this.#enclosed(start, this.#htmlEnd(start), line, "an HTML label");
        return {
          kind: "id",
          text: decodeEntities(inner.replace(/<br\b[^<>]*>/gi, " ").replace(/<[^<>]*>/g, "")).trim(),
          line,
        };
      }
      if (word === "/*") {
        const close = text.indexOf("*/", start + 2);
        this.#enclosed(start, close < 0 ? 0 : close + 2, line, "a comment");
      } else if (!/^(?:\s|\/\/|#)/.test(word)) return { kind: word, text: word, line };
    }
  }

  /** What stands between the first and last character of a span, after which scanning goes on. */
  #enclosed(start: number, end: number, line: number, what: string): string {
    if (end === 0) throw invalid(line, `${what} opens here and never closes.`);
    this.#pattern.lastIndex = end;
    return this.#text.slice(start + 1, end - 1);
  }

  #htmlEnd(start: number): number {
    for (let at = start, depth = 0; at < this.#text.length; at++) {
      if (this.#text[at] === "<") depth++;
      else if (this.#text[at] === ">" && --depth === 0) return at + 1;
    }
    return 0;
  }
}
