// Lists of edges and nodes as text: `a-b, c-d*2` and `a, b`. The second of two parallel edges is `a-b#2`, and `#7`
// is the edge or node with that index, for names that the notation cannot spell.

import { countsOf, type Uses, usesOf } from "../model/answer.ts";
import type { NodeId } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { Malformed } from "../model/untrusted.ts";

export const SEPARATORS = /[,;\n]/;
const squeezed = (text: string) => text.replace(/->|--|[–—−→]/g, "-").replace(/\s/g, "");

/** What `read` gives, or nothing if its text cannot be read. */
export function unlessMalformed<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Malformed) return undefined;
    throw error;
  }
}

class Words {
  readonly #indices = new Map<string, number>();
  readonly #words: string[] = [];

  constructor(words: string[]) {
    words.forEach((word, i) => {
      const spells = !/[,;\n*]|^\s*([#{]|$)/.test(word) && !this.#indices.has(squeezed(word));
      this.#words.push(spells ? word : `#${i}`);
      this.alias(this.#words[i], i);
      this.alias(`#${i}`, i);
    });
  }

  alias(word: string, index: number): void {
    if (!this.#indices.has(squeezed(word))) this.#indices.set(squeezed(word), index);
  }

  word(index: number): string {
    return this.#words[index];
  }

  /** Each item with its `*count`. Items stand between commas, or else between spaces. */
  read(text: string, noun: string): { index: number; count: number }[] {
    const item = (word: string) => {
      const [name, times = "1", extra] = squeezed(word).split("*");
      const index = this.#indices.get(name) ?? this.#indices.get(name.toLowerCase());
      const sound = index !== undefined && /^\d{1,15}$/.test(times) && extra === undefined;
      return sound ? { index, count: Number(times) } : undefined;
    };
    return text
      .split(SEPARATORS)
      .map((part) => part.trim())
      .filter(Boolean)
      .flatMap((part) => {
        const words = part.split(/\s+/);
        const apart = words.map(item).filter((found) => found !== undefined);
        const whole = this.#words.includes(part) || apart.length < words.length ? item(part) : undefined;
        if (whole || apart.length === words.length) return whole ?? apart;
        throw new Malformed(
          `The graph has no ${noun} “${apart.length ? words.find((word) => !item(word)) : part}”.`,
        );
      });
  }
}

export class Notation {
  readonly #model: Model;
  readonly #nodes: Words;
  readonly #edges: Words;

  constructor(model: Model, names: string[]) {
    const { directed } = model.kind;
    const seen = new Map<string, number>();
    const spellings = Array.from(model.source, (u, e) => {
      const v = model.target[e];
      const pair = String(directed || u < v ? [u, v] : [v, u]);
      const nth = (seen.get(pair) ?? 0) + 1;
      seen.set(pair, nth);
      const spell = (a: number, b: number, link: string) =>
        names[a] + link + names[b] + (nth > 1 ? `#${nth}` : "");
      return directed
        ? [spell(u, v, "->"), spell(u, v, "")]
        : [spell(u, v, "-"), spell(v, u, "-"), spell(u, v, ""), spell(v, u, "")];
    });
    this.#model = model;
    this.#nodes = new Words(names);
    this.#edges = new Words(spellings.map(([word]) => word));
    // `ab` is as good as `a-b` where every name is one character.
    const terse = names.every(({ length }) => length === 1);
    spellings.forEach((words, e) => {
      for (const word of terse ? words : words.slice(0, words.length / 2)) this.#edges.alias(word, e);
    });
  }

  edge(e: number): string {
    return this.#edges.word(e);
  }

  writeEdges(uses?: Uses): string {
    return [...countsOf(uses)].map(([e, count]) => this.edge(e) + (count > 1 ? `*${count}` : "")).join(", ");
  }

  /** Throws `Malformed`. */
  readEdges(text: string): Uses {
    return usesOf(countsOf(this.#edges.read(text, "edge")));
  }

  writeNodes(ids: NodeId[] = []): string {
    return ids.map((id) => this.#nodes.word(this.#model.indexOf(id))).join(", ");
  }

  /** Throws `Malformed`. Braces around the list are fine. */
  readNodes(text: string): NodeId[] {
    const items = this.#nodes.read(text.replace(/^\s*\{(.*)\}\s*$/s, "$1"), "node");
    return [...new Set(items.map(({ index }) => this.#model.ids[index]))];
  }
}
