// The course pack: a ready sheet for each lesson, from lessons/sheets.

import FILTERS from "../../../lessons/sheets/filters.json" with { type: "json" };
import { readSheet } from "../../library/homework/read-sheet.ts";
import { type Draft, draftOf } from "./draft.ts";

const FILES = import.meta.glob(["../../../lessons/sheets/*.json", "!**/filters.json"], {
  eager: true,
  import: "default",
});

/** In the order of the lessons. */
export const SLUGS = Object.keys(FILTERS);

/** A lesson's sheet as it is released, with the filters that its variants have passed. */
export const originalOf = (slug: string): Draft => ({
  ...draftOf(readSheet(FILES[`../../../lessons/sheets/${slug}.json`])),
  filters: FILTERS[slug as keyof typeof FILTERS],
});

/** The seed deals the variants to the students. With the released one, any student could print their own key. */
export function copyOf(original: Draft, seed = draftOf().sheet.seed): Draft {
  return { ...original, sheet: { ...original.sheet, seed } };
}

export const isEdited = (copy: Draft, original: Draft) =>
  JSON.stringify(copy) !== JSON.stringify(copyOf(original, copy.sheet.seed));

export const slidesAddress = (slug: string) => `../learn/${slug}-slides.html`;
export const lessonAddress = (slug: string) => `../learn/${slug}.html`;
