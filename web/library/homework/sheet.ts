// The stored forms of an exercise and of a sheet of them. docs/exercises.md describes both.
import * as v from "valibot";
import { LIMITS } from "../base/limits.ts";
import type { ProblemDocument } from "../model/schema.ts";

/** The names of the questions. questions/index.ts has their table. */
export const ASKS = [
  "solution",
  "value",
  "proof",
  "augmenting-path",
  "blossom",
  "run",
  "vertex-cover",
  "hall-set",
  "potentials",
  "minimum-cut",
  "run-hopcroft-karp",
  "run-hungarian",
  "run-ford-fulkerson",
] as const;
export const FEEDBACK_TIMES = ["immediate", "end", "never"] as const;
export const HINT_LEVELS = ["drawing", "reason", "none"] as const;
const MOST_EXERCISES = 100;

const whole = (least: number, most: number) =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
const seed = whole(0, 2 ** 32 - 1);
const share = v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1)));
const range = (least: number) =>
  v.optional(
    v.pipe(
      v.strictTuple([whole(least, LIMITS.count), whole(least, LIMITS.count)]),
      v.check(([low, high]) => low <= high, "The first number must not exceed the second"),
    ),
  );

const variantsSchema = v.strictObject({
  generator: v.literal(1, "This release knows only generator 1"),
  weights: range(-LIMITS.count),
  capacities: range(0),
  dropEdges: v.optional(whole(0, LIMITS.edges)),
  names: v.optional(v.boolean()),
  matching: v.optional(v.boolean()),
  seeds: v.optional(v.pipe(v.array(seed), v.minLength(1, "The list must hold a seed"))),
});

export const settingsSchema = v.strictObject({
  ask: v.picklist(ASKS),
  id: v.optional(v.pipe(v.string(), v.minLength(1), v.maxLength(100))),
  prompt: v.optional(v.string()),
  points: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1e6))),
  matching: v.optional(v.array(whole(0, LIMITS.edges))),
  feedback: v.optional(v.picklist(FEEDBACK_TIMES)),
  hints: v.optional(v.picklist(HINT_LEVELS)),
  tips: v.optional(v.array(v.string())),
  credit: v.optional(v.strictObject({ suboptimal: share, solution: share, progress: share })),
  variants: v.optional(variantsSchema),
});

export const sheetSchema = v.strictObject({
  version: v.optional(v.literal(1, "This release reads only version 1")),
  title: v.optional(v.string()),
  description: v.optional(v.string()),
  idLabel: v.optional(v.string()),
  seed: v.optional(seed),
  exercises: v.pipe(
    v.array(v.unknown()),
    v.minLength(1, "A sheet needs an exercise"),
    v.maxLength(MOST_EXERCISES, `A sheet holds at most ${MOST_EXERCISES} exercises`),
  ),
});

export type Ask = (typeof ASKS)[number];
export type Variants = v.InferOutput<typeof variantsSchema>;
export type Settings = v.InferOutput<typeof settingsSchema>;
export type Exercise = Omit<ProblemDocument, "exercise"> & { exercise: Settings };
export type Sheet = Omit<v.InferOutput<typeof sheetSchema>, "exercises"> & { exercises: Exercise[] };

/** What a setting means when it is left out. Stored files rely on these. */
export const DEFAULTS = {
  points: 1,
  feedback: "immediate",
  hints: "drawing",
  credit: { suboptimal: 0, solution: 0.5, progress: 0.5 },
} as const;

export const idOf = ({ exercise }: Exercise, position: number) => exercise.id ?? String(position + 1);
export const pointsOf = ({ exercise }: Exercise) => exercise.points ?? DEFAULTS.points;
export const hasVariants = (sheet: Sheet) => sheet.exercises.some(({ exercise }) => exercise.variants);

/** Whether a JSON value means to be a sheet, and not one exercise. */
export function isSheet(value: unknown): boolean {
  return typeof value === "object" && value !== null && "exercises" in value;
}
