// What the search looks through: the manual and the lessons, cut at their headings, and the glossary term by term.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Token, Tokens } from "marked";
import type { Passage } from "../../web/apps/manual/search-engine.ts";
import { filesIn } from "../shell.ts";
import {
  anchorFor,
  anchorsOf,
  GLOSSARY,
  type Page,
  parsePage,
  plainText,
  type Section,
  tokensOf,
} from "./pages.ts";
import { sitePath } from "./render.ts";

/** Someone who searches is more often after a task or a term than after the source or a paper. */
const BOOSTS: [RegExp, number][] = [
  [/^docs\/(tutorial|how-to\/)/, 1.4],
  [/^(CONTRIBUTING|docs\/(architecture|papers|performance|companions\/))/, 0.6],
];

const sentence = (text: string) => (/[.:?!]$/.test(text) ? text : `${text}.`);
const rowText = (row: Tokens.TableCell[]) =>
  sentence(
    row
      .map(({ tokens }) => plainText(tokens))
      .filter(Boolean)
      .join(" · "),
  );

function wordsOf(token: Token): string {
  if (token.type === "table") return token.rows.map(rowText).join(" ");
  if (token.type === "list")
    return token.items.map((item: Tokens.ListItem) => item.tokens.map(wordsOf).join(" ")).join(" ");
  if (token.type === "code") return /^sh\b/.test(token.lang ?? "") ? token.text : "";
  return plainText([token]);
}

function passagesOf(page: Page, address: string, within: string): Passage[] {
  const anchors = anchorsOf(page);
  const boost = BOOSTS.find(([sources]) => sources.test(page.source))?.[1] ?? 1;
  const passages = [{ id: address, place: within, heading: page.title, text: "", boost: 1.3 * boost }];
  for (const token of page.tokens) {
    if (token.type !== "heading") passages[passages.length - 1].text += ` ${wordsOf(token)}`;
    else if (token.depth > 1) {
      const id = `${address}#${anchors.get(token as Tokens.Heading)}`;
      passages.push({ id, place: page.title, heading: plainText([token]), text: "", boost });
    }
  }
  return passages.map((passage) => ({ ...passage, text: passage.text.replace(/\s+/g, " ").trim() }));
}

const termsOf = (glossary: Page): Passage[] =>
  tokensOf<Tokens.Table>(glossary.tokens, "table")
    .flatMap(({ rows }) => rows)
    .map(([term, meaning]) => ({
      id: `${sitePath(GLOSSARY)}#${anchorFor(plainText(term.tokens))}`,
      place: glossary.title,
      heading: plainText(term.tokens),
      text: plainText(meaning.tokens),
      boost: 1.3,
    }));

/** A lesson's prose. Its tasks and questions are left out, as an excerpt would give their answers away. */
function lessonPassages(file: string): Passage[] {
  const prose = readFileSync(file, "utf8")
    .replace(/^---\n[\s\S]*?\n---\n/, "")
    .replace(/^::: (try|question)[\s\S]*?^:::$|^:::.*/gm, "")
    .replace(/\[([^[\]]*)\]\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/g, "$1")
    .replace(/\$\$[\s\S]*?\$\$/g, "")
    .replace(/\$([^$\n]+)\$/g, (_, tex) => (tex.includes("\\") ? "…" : tex.replace(/[_{}]/g, "")));
  const [, number, slug] = /^(\d+)-(.*)\.md$/.exec(basename(file)) ?? [];
  return passagesOf(parsePage(file, prose), `learn/${slug}.html`, `Lesson ${Number(number)}`);
}

export function readPassages(sections: Section[]): Passage[] {
  const manual = sections.flatMap(({ title, pages }) =>
    pages.flatMap((page) => {
      if (page.source === "docs/contents.md") return [];
      return page.source === GLOSSARY
        ? termsOf(page)
        : passagesOf(page, sitePath(page.source) ?? "", title || "Manual");
    }),
  );
  return [...manual, ...filesIn("lessons", /\d\d-[\w-]+\.md$/).flatMap(lessonPassages)];
}
