// The site's terms.js: the code that marks terms, with the glossary written in.
import { marked } from "marked";
import { build as rolldown } from "rolldown";
import type { Term } from "../../web/ui/terms/find.ts";
import { readLessons } from "../lessons/lesson.ts";
import { glossaryRows } from "../manual/pages.ts";

/** A lesson may name a term by its first word alone, as "maximal" for "Maximal matching". */
export function readGlossary(): Term[] {
  const rows = glossaryRows();
  const names = rows.map(([{ text }]) => text.toLowerCase());
  const nameOf = (term: string) =>
    names.find((name) => name === term) ?? names.find((name) => name.startsWith(`${term} `));
  const lessons = readLessons();
  return rows.map(([name, meaning], i) => {
    const lesson = lessons.find(({ terms }) => terms.some((term) => nameOf(term.toLowerCase()) === names[i]));
    return {
      name: name.text,
      meaning: marked.parseInline(meaning.text, { async: false }),
      lesson: lesson && { title: lesson.title, page: `learn/${lesson.slug}.html` },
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
