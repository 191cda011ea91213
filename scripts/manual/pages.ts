// The manual's sources: the README and docs/, and what their fenced blocks ask for.
import { readFileSync } from "node:fs";
import { posix, sep } from "node:path";
import { marked, type Token, type Tokens } from "marked";
import { filesIn } from "../shell.ts";

export interface Page {
  /** From the project's root, with forward slashes. */
  source: string;
  title: string;
  tokens: Token[];
}

export interface Section {
  title: string;
  pages: Page[];
}

/** A fenced block: ```language word key=value key="two words" */
export interface Fence {
  language: string;
  words: Record<string, string>;
  text: string;
}

export function fenceOf({ lang = "", text }: Tokens.Code): Fence {
  const [language, rest] = [lang.split(/\s/, 1)[0], lang.replace(/^\S*/, "")];
  const words = [...rest.matchAll(/([\w-]+)(?:=(?:"([^"]*)"|(\S*)))?/g)];
  return { language, words: Object.fromEntries(words.map((m) => [m[1], m[2] ?? m[3] ?? ""])), text };
}

export function tokensOf<T extends Token>(tokens: Token[], type: T["type"]): T[] {
  const found: T[] = [];
  marked.walkTokens(tokens, (token) => void (token.type === type && found.push(token as T)));
  return found;
}

export const fencesOf = (page: Page) => tokensOf<Tokens.Code>(page.tokens, "code").map(fenceOf);

export const plainText = (tokens: Token[]): string =>
  tokens
    .filter(({ type }) => type !== "html")
    .map((token) =>
      "tokens" in token && token.tokens ? plainText(token.tokens) : "text" in token ? token.text : "",
    )
    .join("");

export const GLOSSARY = "docs/glossary.md";

/** Spelt as GitHub spells it, so that one link serves both. */
export const anchorFor = (words: string) =>
  words
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");

/** The anchor of each heading, in order. */
export function anchorsOf(page: Page): Map<Tokens.Heading, string> {
  const seen = new Map<string, number>();
  return new Map(
    tokensOf<Tokens.Heading>(page.tokens, "heading").map((heading) => {
      const anchor = anchorFor(plainText(heading.tokens));
      const earlier = seen.get(anchor) ?? 0;
      seen.set(anchor, earlier + 1);
      return [heading, earlier ? `${anchor}-${earlier}` : anchor];
    }),
  );
}

/** The project's file that a link names, or nothing if it leads outside. */
export function targetOf(page: Page, href: string): { file: string; anchor?: string } | undefined {
  if (/^([a-z][a-z+.-]*:|\/)/i.test(href)) return undefined;
  const [path, anchor] = decodeURI(href).split("#");
  return { file: path ? posix.join(posix.dirname(page.source), path) : page.source, anchor };
}

export function parsePage(source: string, markdown: string): Page {
  const tokens = marked.lexer(markdown);
  const [heading] = tokensOf<Tokens.Heading>(tokens, "heading");
  return { source, title: heading ? plainText(heading.tokens) : source, tokens };
}

const read = (source: string) => parsePage(source, readFileSync(source, "utf8"));

/** Each row of the glossary: the cell of a term, and that of its meaning. */
export const glossaryRows = () =>
  tokensOf<Tokens.Table>(read(GLOSSARY).tokens, "table").flatMap(({ rows }) => rows);

/** The README and the contents page, then the pages under each heading of the contents page, then any others. */
export function readSections(): Section[] {
  const contents = read("docs/contents.md");
  const sections = [{ title: "", pages: [read("README.md"), contents] }];
  for (const token of contents.tokens) {
    if (token.type === "heading" && token.depth === 2) sections.push({ title: token.text, pages: [] });
    if (token.type !== "list") continue;
    const links = tokensOf<Tokens.Link>([token], "link");
    sections.at(-1)?.pages.push(...links.map(({ href }) => read(posix.join("docs", href))));
  }
  const listed = sections.flatMap(({ pages }) => pages.map(({ source }) => source));
  const others = filesIn("docs", /\.md$/)
    .map((path) => path.replaceAll(sep, "/"))
    .filter((source) => !listed.includes(source));
  return others.length > 0 ? [...sections, { title: "More", pages: others.map(read) }] : sections;
}

export const readPages = () => readSections().flatMap(({ pages }) => pages);
