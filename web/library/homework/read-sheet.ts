// Checks an exercise or a sheet that anyone may have written.

import * as v from "valibot";
import { BlossomLabError } from "../base/error.ts";
import { askingOf } from "../kinds/asking.ts";
import { readProblem } from "../kinds/solving.ts";
import type { ProblemDocument } from "../model/schema.ts";
import type { Model } from "../model/solving.ts";
import { Question } from "./question.ts";
import { QUESTIONS } from "./questions/index.ts";
import type { Exercise, Settings, Sheet } from "./sheet.ts";
import { idOf, isSheet, settingsSchema, sheetSchema } from "./sheet.ts";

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
  const { misfit, givesMatching } = QUESTIONS[ask];
  const refusal = variants?.capacities && askingOf(problem.kind).capacities?.(problem).refusal;
  if (refusal) refuse("exercise.variants.capacities", refusal);
  const given = matching?.length
    ? "exercise.matching"
    : variants?.matching
      ? "exercise.variants.matching"
      : undefined;
  if (given && !givesMatching) refuse(given, `The question "${ask}" takes no given matching.`);
  const fault = misfit?.(problem, ask, given);
  if (fault) refuse(fault.path, fault.message);
  if (givesMatching && (model.capacity.includes(0) || variants?.capacities))
    refuse("exercise.ask", `The question "${ask}" needs every edge to be usable. Leave the capacities out.`);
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
  const unfit = QUESTIONS[exercise.ask].unfitGraph?.(new Question({ ...document, exercise }));
  if (unfit) refuse("graph", unfit);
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
