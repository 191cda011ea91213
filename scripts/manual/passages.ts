// What the search looks through: the manual and the lessons, cut at their headings, and the glossary term by term.
import type { Token, Tokens } from "marked";
import type { Passage } from "../../web/apps/manual/search-engine.ts";
import { readLessons } from "../lessons/lesson.ts";
import { anchorFor, anchorsOf, GLOSSARY, glossaryRows, type Page, plainText, type Section } from "./pages.ts";
import { sitePath } from "./render.ts";

/** Someone who searches is more often after a task or a term than after the source or a paper. */
const BOOSTS: [RegExp, number][] = [
  [/^docs\/(tutorial|how-to\/)/, 1.2],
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
  const all = (tokens: Token[], between = " ") => tokens.map(wordsOf).join(between);
  switch (token.type) {
    case "table":
      return token.rows.map(rowText).join(" ");
    case "list":
      return all(token.items);
    case "list_item":
      return all(token.tokens ?? []);
    case "code":
      return "";
    case "formula":
      return token.text.includes("\\") ? "…" : token.text.replace(/[_{}]/g, "");
    // An excerpt of a lesson's task or question would give its answer away.
    case "block":
      return token.kind === "slides" ? all(token.body) : "";
    default:
      return "tokens" in token && token.tokens ? all(token.tokens, "") : plainText([token]);
  }
}

function passagesOf(page: Page, address: string, within: string): Passage[] {
  const anchors = anchorsOf(page);
  const boost = BOOSTS.find(([sources]) => sources.test(page.source))?.[1] ?? 1;
  const passages = [
    { id: address, place: within, heading: page.title, text: "", commands: "", boost: 1.3 * boost },
  ];
  for (const token of page.tokens) {
    const last = passages[passages.length - 1];
    if (token.type === "code" && /^sh\b/.test(token.lang ?? "")) last.commands += ` ${token.text}`;
    else if (token.type !== "heading") last.text += ` ${wordsOf(token)}`;
    else if (token.depth > 1) {
      const id = `${address}#${anchors.get(token as Tokens.Heading)}`;
      passages.push({ id, place: page.title, heading: plainText([token]), text: "", commands: "", boost });
    }
  }
  return passages.map((passage) => ({ ...passage, text: passage.text.replace(/\s+/g, " ").trim() }));
}

const termsOf = (glossary: Page): Passage[] =>
  glossaryRows().map(([term, meaning]) => ({
    id: `${sitePath(GLOSSARY)}#${anchorFor(plainText(term.tokens))}`,
    place: glossary.title,
    heading: plainText(term.tokens),
    text: plainText(meaning.tokens),
    commands: "",
    boost: 1.3,
  }));

export function readPassages(sections: Section[]): Passage[] {
  const manual = sections.flatMap(({ title, pages }) =>
    pages.flatMap((page) => {
      if (page.source === "docs/contents.md") return [];
      return page.source === GLOSSARY
        ? termsOf(page)
        : passagesOf(page, sitePath(page.source) ?? "", title || "Manual");
    }),
  );
  // A lesson's title is a question, and people search for its topic.
  const lessons = readLessons().flatMap((lesson, i) => {
    const [opening, ...rest] = passagesOf(lesson, `learn/${lesson.slug}.html`, `Lesson ${i + 1}`);
    return [{ ...opening, heading: lesson.topic, place: `${opening.place} · ${lesson.title}` }, ...rest];
  });
  return [...manual, ...lessons];
}
