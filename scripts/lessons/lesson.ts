// The lessons' sources. lessons/README.md states their format.
import { readdirSync, readFileSync } from "node:fs";
import type { Token, Tokens } from "marked";
import { messageOf } from "../../wasm/runtime/message.ts";
import { type Page, plainText, tokensOf } from "../manual/pages.ts";
import { type Block, type Item, lex } from "./syntax.ts";

export interface Lesson extends Page {
  slug: string;
  /** Its subject as a textbook would name it. */
  topic: string;
  summary: string;
  /** Those that it introduces. */
  terms: string[];
  /** The id of its figure in the list. */
  picture?: string;
  markdown: string;
}

const NAME = /^lessons\/\d+-([a-z][a-z-]*)\.md$/;

export const slugOf = (source: string) => NAME.exec(source)?.[1];

/** The same error, with the place where it arose. */
export const errorIn = (place: string, cause: unknown) =>
  new Error(`${place}: ${messageOf(cause)}`, { cause });

export function parseLesson(source: string, markdown: string): Lesson {
  try {
    const [, head = "", text = ""] =
      /^---\n([\s\S]*?)\n---\n([\s\S]*)/.exec(markdown.replaceAll("\r\n", "\n")) ?? [];
    const field = (name: string) => new RegExp(`^${name}: *(.*)`, "m").exec(head)?.[1].trim();
    const tokens = lex(text.trim());
    const [summary, [heading]] = [field("summary"), tokensOf<Tokens.Heading>(tokens, "heading")];
    if (!summary || heading?.depth !== 1) throw new Error("A lesson starts with its summary and its title.");
    const terms = (field("terms") ?? "").split(/\s*,\s*/).filter(Boolean);
    const [slug, title] = [slugOf(source) ?? "", plainText(heading.tokens)];
    const [topic = title, picture] = [field("topic"), field("picture")];
    return { source, slug, title, topic, summary, terms, picture, tokens, markdown };
  } catch (error) {
    throw errorIn(source, error);
  }
}

export function readLessons(): Lesson[] {
  const sources = readdirSync("lessons").map((name) => `lessons/${name}`);
  return sources
    .filter(slugOf)
    .sort()
    .map((source) => parseLesson(source, readFileSync(source, "utf8")));
}

export const blocksOf = ({ tokens }: Lesson) => tokensOf<Block>(tokens, "block");

export const itemsOf = ({ items }: Block, ...roles: Item["role"][]) =>
  items.filter(({ role }) => roles.includes(role));

/** Whether the lesson is unfinished until this is answered. */
export const isQuestion = ({ kind, title }: Block) =>
  kind === "question" || (kind === "try" && title === "check");

/** The parts of a `slides` block. */
export function slidesOf({ body }: Block): Token[][] {
  const slides: Token[][] = [[]];
  for (const token of body) token.type === "hr" ? slides.push([]) : slides.at(-1)?.push(token);
  return slides;
}

const WORDS =
  `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
  seventeen eighteen nineteen twenty`.split(/\s+/);
const NUMBER = new RegExp(
  String.raw`(?<![\p{L}\d_])(?:(?:(?<![\d)] ?)[-−])?(?:\d*½|\d+(?:,\d{3}\b)*(?:\.\d+)?(?:/\d+)?)|(?:${WORDS.join("|")})(?!\p{L}))`,
  "giu",
);

/** The numbers in a text, as they are written and with their values. */
export function numbersIn(text: string): { text: string; value: number }[] {
  const plain = text.replace(/\\[td]?frac\{?(\d+)\}?\{?(\d+)\}?/g, " $1/$2");
  return [...plain.matchAll(NUMBER)].map(([found]) => {
    const word = WORDS.indexOf(found.toLowerCase());
    const [above, below = "1"] = found.replace("−", "-").replace("½", ".5").replaceAll(",", "").split("/");
    return { text: found, value: word >= 0 ? word : Number(above) / Number(below) };
  });
}

/** The number that an item of a question stands for. */
export function numberOf({ label, raw }: Item): number {
  const [number] = numbersIn(plainText(label));
  if (!number) throw new Error(`"${raw.trim()}" names no number.`);
  return number.value;
}
