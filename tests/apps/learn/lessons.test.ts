// Checks what each lesson says against the solver.
import { describe, expect, test } from "vitest";
import { readLessons } from "../../../scripts/lessons/lesson.ts";
import { brokenLinks, earlyTerms, falseClaims, glossaryTerms, unmarkedNumbers, wrongKeys } from "./faults.ts";

const lessons = readLessons();
const glossary = glossaryTerms();

test("no two lessons share an address, and none takes that of another page", () => {
  const names = ["index", "lesson", "practice", "slides", ...lessons.map(({ slug }) => slug)];
  expect(names).toEqual([...new Set(names)]);
});

describe.each(lessons.map((lesson) => [lesson.source, lesson] as const))("%s", (_source, lesson) => {
  test("its claims are true", async () => expect(await falseClaims(lesson)).toEqual([]));
  test("each of its numbers is a claim", () => expect(unmarkedNumbers(lesson)).toEqual([]));
  test("its questions can be answered", async () => expect(await wrongKeys(lesson)).toEqual([]));
  test("it needs no later term", () => expect(earlyTerms(lesson, lessons, glossary)).toEqual([]));
  test("its links lead somewhere", () => expect(brokenLinks(lesson)).toEqual([]));
});
