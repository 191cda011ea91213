// The stored forms of an exercise and of a sheet of them. docs/exercises.md describes both.
import * as v from "valibot";
import { BlossomLabError } from "../base/error.ts";
import { LIMITS } from "../base/limits.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { readProblem } from "../solver/internal.ts";

export const ASKS = ["solution", "value", "proof", "augmenting-path", "blossom", "run"] as const;
export const FEEDBACK_TIMES = ["immediate", "end", "never"] as const;
export const HINT_LEVELS = ["drawing", "reason", "none"] as const;
export const MOST_EXERCISES = 100;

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

const settingsSchema = v.strictObject({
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

const sheetSchema = v.strictObject({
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

/** Whether the question is about a matching that the exercise gives. */
export const takesMatching = (ask: Ask) => ask === "augmenting-path" || ask === "blossom" || ask === "run";

export const idOf = ({ exercise }: Exercise, position: number) => exercise.id ?? String(position + 1);
export const pointsOf = ({ exercise }: Exercise) => exercise.points ?? DEFAULTS.points;
export const hasVariants = (sheet: Sheet) => sheet.exercises.some(({ exercise }) => exercise.variants);

/** Whether a JSON value means to be a sheet, and not one exercise. */
export function isSheet(value: unknown): boolean {
  return typeof value === "object" && value !== null && "exercises" in value;
}

function refuse(path: string, message: string): never {
  throw new BlossomLabError("invalid-input", path ? `${path}: ${message}` : message, { path });
}

function parse<S extends v.GenericSchema>(schema: S, value: unknown, place: string): v.InferOutput<S> {
  const parsed = v.safeParse(schema, value, { abortEarly: true });
  if (parsed.success) return parsed.output;
  const [issue] = parsed.issues;
  const steps = (issue.path ?? []).map(({ key }) => (typeof key === "number" ? `[${key}]` : `.${key}`));
  const path = (place + steps.join("")).replace(/^\./, "");
  if (issue.expected === "never") refuse(path, "There is no such setting.");
  refuse(path, issue.input === undefined ? "This is missing." : `${issue.message.slice(0, 300)}.`);
}

function checkMatching(matching: number[], { source, target, ids }: Model): void {
  const covered = new Set<number>();
  matching.forEach((e, i) => {
    const path = `exercise.matching[${i}]`;
    if (e >= source.length) refuse(path, `The graph has no edge ${e}.`);
    for (const end of [source[e], target[e]]) {
      if (covered.has(end)) refuse(path, `This is no matching: node "${ids[end]}" is covered twice.`);
      covered.add(end);
    }
  });
}

function checkFit({ ask, matching, variants }: Settings, model: Model): void {
  const { problem } = model.document;
  if (variants?.capacities && problem.kind === "factor" && problem.forbid)
    refuse("exercise.variants.capacities", "With `forbid`, every capacity must be 1.");
  const given = matching?.length ? "matching" : variants?.matching && "variants.matching";
  if (!takesMatching(ask)) {
    if (given) refuse(`exercise.${given}`, `The question "${ask}" takes no given matching.`);
    return;
  }
  if (problem.kind !== "matching") refuse("exercise.ask", `The question "${ask}" needs a matching problem.`);
  if (model.capacity.includes(0) || variants?.capacities)
    refuse("exercise.ask", `The question "${ask}" needs every edge to be usable. Leave the capacities out.`);
  if (ask === "run" && problem.objective !== "max-cardinality") {
    if (given) refuse(`exercise.${given}`, "A weighted run starts from the empty matching.");
    if (problem.maxCardinalityFirst)
      refuse("problem.maxCardinalityFirst", "A run by hand cannot have this. Use `perfect`, or neither.");
  }
  checkMatching(matching ?? [], model);
}

/** Checks one exercise. Throws a BlossomLabError that names the place. */
export function readExercise(value: unknown): Exercise {
  const model = readProblem(value);
  const document = value as ProblemDocument;
  if (!document.exercise)
    refuse("", 'This is a problem, not an exercise. Add "exercise": { "ask": "solution" }.');
  const exercise = parse(settingsSchema, document.exercise, "exercise");
  checkFit(exercise, model);
  return { ...document, exercise };
}

/** Checks a sheet. One exercise alone is read as a sheet that holds just it. */
export function readSheet(value: unknown): Sheet {
  if (!isSheet(value)) {
    const exercise = readExercise(value);
    return { version: 1, title: exercise.title, exercises: [exercise] };
  }
  const sheet = parse(sheetSchema, value, "");
  const ids = new Set<string>();
  const exercises = sheet.exercises.map((item, i) => {
    let exercise: Exercise;
    try {
      exercise = readExercise(item);
    } catch (error) {
      if (!(error instanceof BlossomLabError)) throw error;
      const path = `exercises[${i}]${error.path && "."}${error.path}`;
      throw new BlossomLabError(error.code, `Exercise ${i + 1}: ${error.message}`, { ...error, path });
    }
    const id = idOf(exercise, i);
    if (ids.has(id)) refuse(`exercises[${i}].exercise.id`, `Two exercises have the id "${id}".`);
    ids.add(id);
    return exercise;
  });
  return { ...sheet, exercises };
}
