// The site's terms.js: the code that marks terms, with the glossary written in.
import { readFileSync } from "node:fs";
import { marked, type Tokens } from "marked";
import { build as rolldown } from "rolldown";
import type { Term } from "../../web/ui/terms/find.ts";
import { tokensOf } from "../manual/pages.ts";
import { filesIn } from "../shell.ts";

/** Each lesson, with the terms that it says it introduces. */
function readLessons() {
  return filesIn("lessons", /\d\d-[\w-]+\.md$/).map((file) => {
    const text = readFileSync(file, "utf8");
    return {
      title: /^# (.*)/m.exec(text)?.[1] ?? "",
      page: `learn/${/\d\d-([\w-]+)\.md$/.exec(file)?.[1]}.html`,
      terms: /^terms: (.*)/m.exec(text)?.[1].toLowerCase().split(", ") ?? [],
    };
  });
}

/** A lesson may name a term by its first word alone, as "maximal" for "Maximal matching". */
export function readGlossary(): Term[] {
  const [table] = tokensOf<Tokens.Table>(marked.lexer(readFileSync("docs/glossary.md", "utf8")), "table");
  const names = table.rows.map(([{ text }]) => text.toLowerCase());
  const nameOf = (term: string) =>
    names.find((name) => name === term) ?? names.find((name) => name.startsWith(`${term} `));
  const lessons = readLessons();
  return table.rows.map(([name, meaning], i) => {
    const lesson = lessons.find(({ terms }) => terms.some((term) => nameOf(term) === names[i]));
    return {
      name: name.text,
      meaning: marked.parseInline(meaning.text, { async: false }),
      lesson: lesson && { title: lesson.title, page: lesson.page },
    };
  });
}

export async function termsScript(): Promise<string> {
  const { output } = await rolldown({
    input: "web/ui/terms/main.ts",
    write: false,
    transform: { target: "es2022", define: { GLOSSARY: JSON.stringify(readGlossary()) } },
    output: { format: "iife", minify: true },
  });
  return output[0].code;
}
