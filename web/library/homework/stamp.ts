// Fingerprints that tell one sheet or question from another. They are stored, so what they cover must not change.
import { hash, plainGraph } from "./generator-1.ts";
import { DEFAULTS, type Exercise, hasVariants, idOf, type Sheet } from "./sheet.ts";

/** A replacer for `JSON.stringify`, with which equal values give equal text. */
export const sortedKeys = (_: string, value: unknown) =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;
const stamp = (...parts: unknown[]) => hash(JSON.stringify(parts, sortedKeys));

/** Covers what an answer means. Wording, points and the places of nodes play no part. */
export function exerciseStamp(item: Exercise): number {
  const { nodes, edges } = plainGraph(item);
  const { ask, matching = [], variants } = item.exercise;
  const placeless = nodes.map(({ id, degree, capacity }) => [id, degree, capacity]);
  return stamp(placeless, edges, item.problem, ask, matching, variants);
}

const byId = (sheet: Sheet, part: (item: Exercise) => unknown) =>
  Object.fromEntries(sheet.exercises.map((item, i) => [idOf(item, i), part(item)]));

/** Equal for two sheets if each student gets the same questions from both. */
export const questionsStamp = (sheet: Sheet) =>
  stamp(byId(sheet, exerciseStamp), hasVariants(sheet) && (sheet.seed ?? 0));

/** Also tells a quiz from the practice sheet that has the same questions. */
export function sheetStamp(sheet: Sheet): number {
  const times = byId(sheet, ({ exercise }) => exercise.feedback ?? DEFAULTS.feedback);
  return stamp(questionsStamp(sheet), sheet.title ?? "", sheet.seed ?? 0, times);
}
