// What a teacher gets with each lesson: its slides, and a sheet that fits it.
import { describe, expect, test } from "vitest";
import { deckOf } from "../../../scripts/lessons/deck.ts";
import { figuresOf } from "../../../scripts/lessons/figure.ts";
import { blocksOf, parseLesson, readLessons } from "../../../scripts/lessons/lesson.ts";
import { lex } from "../../../scripts/lessons/syntax.ts";
import { tokensOf } from "../../../scripts/manual/pages.ts";
import { originalOf, SLUGS } from "../../../web/apps/classroom/pack.ts";
import { plainGraph } from "../../../web/library/homework/generator-1.ts";
import { Assigner } from "../../../web/library/homework/question.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { earlyTerms, glossaryTerms } from "./faults.ts";

const lessons = readLessons();
const glossary = glossaryTerms();

/** Graphs that are the same but for their names have the same fingerprint. */
function fingerprint(document: ProblemDocument): string {
  const { nodes, edges } = plainGraph(document);
  const around = (id: unknown) => edges.filter(({ source, target }) => source === id || target === id);
  const own = (id: unknown) =>
    String(
      around(id)
        .map(({ weight, capacity }) => `${weight}/${capacity}`)
        .sort(),
    );
  const wider = (id: unknown) => around(id).map(({ source, target }) => own(source === id ? target : source));
  return String(nodes.map(({ id }) => `${own(id)}:${wider(id).sort().join(";")}`).sort());
}

test("the pack has the lessons' sheets in their order", () => {
  expect(SLUGS).toEqual(lessons.map(({ slug }) => slug));
});

describe.each(lessons)("$slug", (lesson) => {
  const { sheet } = originalOf(lesson.slug);

  test("its sheet needs no later term", () => {
    const texts = sheet.exercises.flatMap(({ title, exercise }) => [
      title,
      exercise.prompt,
      ...exercise.tips!,
    ]);
    const worded = { ...lesson, tokens: lex([sheet.title, sheet.description, ...texts].join("\n\n")) };
    const faults = earlyTerms(worded, lessons.with(lessons.indexOf(lesson), worded), glossary);
    expect(faults.filter((fault) => !fault.includes("bold"))).toEqual([]);
  });

  test("its sheet has other graphs", async () => {
    const shown = [...(await figuresOf(lesson)).values()].map(({ document }) => fingerprint(document));
    const dealt = ["A", "B", "C"].flatMap((student) => new Assigner(sheet).questionsFor(student));
    expect(dealt.filter(({ document }) => shown.includes(fingerprint(document)))).toEqual([]);
  });

  test("its slides hold every figure and question, in order", () => {
    const shown = deckOf(lesson).flatMap(({ tokens }) => tokens);
    expect([...new Set(tokensOf(shown, "figure"))]).toEqual(tokensOf(lesson.tokens, "figure"));
    expect(tokensOf(shown, "block")).toEqual(
      blocksOf(lesson).filter(({ kind }) => kind === "try" || kind === "question"),
    );
  });
});

test("a slide takes its heading and its words from around the figure", () => {
  const figure = (words: string) => `\`\`\`blossom-lab ${words}\na b\n\`\`\``;
  const markdown = [
    "---\nsummary: A test.\n---\n# Title",
    "Leads up.",
    figure("still"),
    "::: question\nHow many?\n\n- = 1\n:::",
    "## Second",
    "Not needed.",
    figure('still caption="Its own."'),
    `::: reveal Why?\n${figure("mode=player")}\n:::`,
    "## Summary",
    "- A point.",
  ].join("\n\n");
  const slides = deckOf(parseLesson("lessons/99-test.md", markdown));
  expect(slides.map(({ heading, tokens }) => `${heading}: ${tokens.map(({ type }) => type)}`)).toEqual([
    "Title: figure,paragraph",
    "Title: figure,block",
    "Second: figure",
    "Why?: figure",
    "Summary: list",
  ]);
});
