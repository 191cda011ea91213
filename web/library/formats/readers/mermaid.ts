// Mermaid's flowcharts. Its own parser comes only with the whole drawing library, which needs a page.
import { GraphBuilder } from "../builder.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { lineCounter } from "../text.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { decodeEntities } from "./entities.ts";

const GAP = /\s+|;|%%\{[\s\S]{0,5000}?\}%%|%%.*/y;
const SPACE = /[^\S\n]*/y;
const FRONT_MATTER = /\s*---[ \t]*\n([\s\S]*?)\n[ \t]*---[ \t]*\n/y;
const HEADER = /(?:graph|flowchart(?:-elk)?)\b(?:[ \t]+(?:TB|TD|BT|LR|RL|[<>^v])(?!\w))?/iy;
/** Statements about looks. */
const STYLING =
  /(?:style|classDef|class|linkStyle|click|direction)[ \t]+\w(?:"[^"\n]*"|[^;\n])*|accDescr\s*\{[^}]*\}|acc(?:Title|Descr)\s*:.*/y;
const SUBGRAPH = /subgraph\b[ \t]*([^\n;[]*)[^\n;]*/y;
const END = /end(?=[ \t]*(?:$|[\n;]|%%))/y;
const ID = /[\p{L}\p{N}\p{M}_](?:[\p{L}\p{N}\p{M}_'’]|[-./](?=[\p{L}\p{N}_]))*/uy;
/** Brackets of any shape around a label. */
const SHAPE = /[^\S\n]?(?:[[({]{1,3}|>)[/\\]?(?:\s*"([^"]*)"\s*|([^\])}"\n]*?))[/\\]?[\])}]{1,3}/y;
const DETAILS = /@\{((?:"[^"]*"|[^}"])*)\}/y;
const CLASS = /:::[\w-]*\w/y;
const AND = /&/y;
const EDGE_ID = /(\w+)@(?=[-=<~.])/y;
const PLAIN_LINK = /([<ox]?)(?:(?:-{2,}|={2,})([>ox])|-{3,}|={3,}|-?\.+-([>ox]?)|(~{3,}))/y;
const WORDED_LINK =
  /([<ox]?)(?:--|==|-\.)(\s?"[^"]*"\s?|[^\n]{1,1000}?)(?:(?:-{2,}|={2,})([>ox])|-{3,}|={3,}|\.{1,20}-([>ox]?))/y;
const LINK_LABEL = /\|(\s*"[^"]*"\s*|[^|\n]*)\|/y;

interface Link {
  label: string;
  directed: boolean;
  /** It only moves nodes about. */
  invisible: boolean;
}

function labelText(written: string): string {
  const bare = written
    .trim()
    .replace(/^"(.*)"$/s, "$1")
    .replace(/^`(.*)`$/s, "$1");
  const entity = (_: string, name: string) => `&${/^\d/.test(name) ? "#" : ""}${name};`;
  return decodeEntities(bare.replace(/<br\s*\/?>/gi, " ").replace(/(?<!&)#(\w+);/g, entity)).trim();
}

class Flowchart {
  readonly #text: string;
  readonly #builder: GraphBuilder;
  readonly #lineOf: (offset: number) => number;
  readonly #subgraphs = new Set<string>();
  readonly #edgeIds = new Set<string>();
  /** The first line that names each end of an edge. */
  readonly #ends = new Map<string, number>();
  #at = 0;

  constructor(text: string, options: ReadOptions) {
    this.#text = text;
    this.#builder = new GraphBuilder(options);
    this.#lineOf = lineCounter(text);
  }

  read(): GraphFile {
    const title = /^title:(.*)/m.exec(this.#take(FRONT_MATTER)?.[1] ?? "")?.[1];
    this.#builder.title = title && labelText(title);
    if (!this.#nextStatement() || !this.#take(HEADER)) throw this.#expected('"graph" or "flowchart"');
    while (this.#nextStatement()) {
      const subgraph = this.#take(SUBGRAPH);
      if (subgraph) this.#subgraphs.add(subgraph[1].trim());
      else if (!this.#take(END) && !this.#take(STYLING)) this.#chain();
    }
    for (const [id, line] of this.#ends) {
      if (this.#subgraphs.has(id))
        throw invalid(
          line,
          `${quote(id)} is a subgraph, and an edge must join two nodes. To join several, write a --- b & c.`,
        );
    }
    return this.#builder.finish("mermaid", "label");
  }

  get #line(): number {
    return this.#lineOf(this.#at);
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #takeAfterSpace(pattern: RegExp): RegExpExecArray | null {
    this.#take(SPACE);
    return this.#take(pattern);
  }

  #nextStatement(): boolean {
    while (this.#take(GAP));
    return this.#at < this.#text.length;
  }

  #expected(wanted: string) {
    const [rest] = this.#text.slice(this.#at, this.#at + 50).split("\n");
    return invalid(this.#line, `expected ${wanted}, found ${rest ? quote(rest) : "the end of the line"}.`);
  }

  #nodes(): string[] {
    const ids: string[] = [];
    do {
      const id = this.#takeAfterSpace(ID)?.[0];
      if (id === undefined) throw this.#expected("a node");
      const line = this.#line;
      const shape = this.#take(SHAPE);
      const details = /\blabel:\s*("[^"]*"|[^,\n]*)/.exec(this.#take(DETAILS)?.[1] ?? "");
      this.#take(CLASS);
      if (!this.#edgeIds.has(id))
        this.#builder.node(id, line, [["label", labelText(shape?.[1] ?? shape?.[2] ?? details?.[1] ?? "")]]);
      ids.push(id);
    } while (this.#takeAfterSpace(AND));
    return ids;
  }

  #link(): Link | undefined {
    const id = this.#takeAfterSpace(EDGE_ID);
    if (id) this.#edgeIds.add(id[1]);
    const plain = this.#take(PLAIN_LINK);
    const worded = plain ? null : this.#take(WORDED_LINK);
    if (!plain && !worded) return undefined;
    const [tail, head] = plain ? [plain[1], plain[2] || plain[3]] : [worded?.[1], worded?.[3] || worded?.[4]];
    const label = labelText(worded?.[2] ?? this.#takeAfterSpace(LINK_LABEL)?.[1] ?? "");
    return { label, directed: Boolean(head) && !tail, invisible: Boolean(plain?.[4]) };
  }

  #chain(): void {
    let sources = this.#nodes();
    for (let link = this.#link(); link; link = this.#link()) {
      const line = this.#line;
      this.#take(/\s*/y);
      const targets = this.#nodes();
      checkSize(line, 0, this.#builder.edgeCount + sources.length * targets.length);
      for (const source of link.invisible ? [] : sources) {
        for (const target of targets) {
          this.#builder.edge(source, target, line, [["label", link.label]]);
          this.#builder.orient(link.directed);
          for (const end of [source, target]) if (!this.#ends.has(end)) this.#ends.set(end, line);
        }
      }
      sources = targets;
    }
    if (!this.#take(/$|[\n;]|(?=%%)/y)) throw this.#expected("a link such as --- or -->");
  }
}

export const read: Reader = (text, options) => [new Flowchart(text, options).read()];
