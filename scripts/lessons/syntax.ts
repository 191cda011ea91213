// What a lesson adds to Markdown: claims, formulas, figures, and the blocks between lines of `:::`.
import { Lexer, Marked, type Token, type TokenizerExtension, type Tokens } from "marked";
import { type Fence, fenceOf } from "../manual/pages.ts";

export interface Claim extends Tokens.Generic {
  type: "claim";
  text: string;
  /** Empty if the text claims nothing about a figure. */
  expression: string;
  tokens: Token[];
}

export interface Formula extends Tokens.Generic {
  type: "formula";
  text: string;
  display: boolean;
}

/** Its `tokens` are its caption. */
export interface FigureToken extends Tokens.Generic, Fence {
  type: "figure";
  tokens: Token[];
}

const ROLES = {
  right: /^\[x\] /i,
  wrong: /^\[ \] /,
  equal: /^= /,
  unequal: /^≠ /,
  otherwise: /^Otherwise: /,
  hint: /^Hint: /,
  stuck: /^Stuck: /,
  done: /^Done: /,
};

/** A line of the list that ends a block. Its `tokens` are those of `label` and `reason` together. */
export interface Item extends Tokens.Generic {
  type: "item";
  role: keyof typeof ROLES;
  label: Token[];
  reason: Token[];
}

export interface Block extends Tokens.Generic {
  type: "block";
  kind: "try" | "question" | "reveal" | "slides";
  /** What follows the kind on its line. */
  title: string;
  body: Token[];
  items: Item[];
}

export const CLAIM = /\[((?:[^[\]]|\[[^[\]]*\])+)\]\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}/;
const FORMULA = /\$\$([^$]+)\$\$|\$(?!\s)((?:\\.|[^$\\])+)(?<!\s)\$(?!\d)/;
const BLOCK = /^::: *(try|question|reveal|slides)\b *(.*)\n([\s\S]*?)\n::: *(?:\n|$)/;

const atStart = (pattern: RegExp, text: string) => new RegExp(`^(?:${pattern.source})`).exec(text);

const extensions: TokenizerExtension[] = [
  {
    name: "claim",
    level: "inline",
    start: (text) => text.indexOf("["),
    tokenizer(source): Claim | undefined {
      const [raw, text = "", expression = ""] = atStart(CLAIM, source) ?? [];
      if (raw) return { type: "claim", raw, text, expression, tokens: this.lexer.inlineTokens(text) };
    },
  },
  {
    name: "formula",
    level: "inline",
    start: (text) => text.indexOf("$"),
    tokenizer(source): Formula | undefined {
      const [raw, display, inline = ""] = atStart(FORMULA, source) ?? [];
      if (raw) return { type: "formula", raw, text: display ?? inline, display: display !== undefined };
    },
  },
  {
    name: "block",
    level: "block",
    start: (text) => text.search(/^:::/m),
    tokenizer(source) {
      const [raw, kind, title, inside = ""] = BLOCK.exec(source) ?? [];
      if (raw) return blockOf(raw, kind as Block["kind"], title ?? "", inside);
      if (source.startsWith(":::"))
        throw new Error(`The block "${source.split("\n")[0]}" is unknown or has no end.`);
    },
  },
];

/** Lexers that share their options share a tokenizer too, and one runs inside another here. */
const options = () => new Marked({ extensions }).defaults;
const inline = (text: string) => Lexer.lexInline(text.trim(), options());

function itemOf({ raw }: Tokens.ListItem): Item {
  const line = raw.replace(/^\s*[-*] +/, "").replace(/\s*\n\s*/g, " ");
  const [role, mark] = Object.entries(ROLES).find(([, pattern]) => pattern.test(line)) ?? [];
  if (!mark) throw new Error(`"${line}" is no choice, number, Otherwise, Hint, Stuck or Done.`);
  const [label, reason = []] = line.replace(mark, "").split(" // ").map(inline);
  return { type: "item", raw, role: role as Item["role"], label, reason, tokens: [...label, ...reason] };
}

function blockOf(raw: string, kind: Block["kind"], title: string, inside: string): Block {
  const body = lex(inside.trim());
  const listed = (kind === "try" || kind === "question") && body.at(-1)?.type === "list";
  const items = listed ? (body.pop() as Tokens.List).items.map(itemOf) : [];
  return { type: "block", raw, kind, title, body, items, tokens: [...body, ...items] };
}

export function lex(markdown: string): Token[] {
  return Lexer.lex(markdown, options()).map((token): Token => {
    const fence = token.type === "code" ? fenceOf(token as Tokens.Code) : undefined;
    if (fence?.language !== "blossom-lab") return token;
    return { ...fence, type: "figure", raw: token.raw, tokens: inline(fence.words.caption ?? "") };
  });
}
