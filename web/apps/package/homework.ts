// `blossom-lab/homework`. What is exported here keeps working in every later release.
import { invalid, show } from "../../library/base/wording.ts";
import { generate, seedFor } from "../../library/homework/generator-1.ts";
import { gradeSubmission, type Marks } from "../../library/homework/grade.ts";
import { Assigner } from "../../library/homework/question.ts";
import { readSheet } from "../../library/homework/read-sheet.ts";
import { type Exercise, hasVariants, idOf, type Sheet } from "../../library/homework/sheet.ts";
import { copyOf } from "./copies.ts";

export type { Exercise, Marks, Sheet };

function readFor(given: Sheet | Exercise, student: unknown): Sheet {
  const sheet = readSheet(copyOf(given));
  if (typeof student !== "string")
    throw invalid("student", `A student's id must be a string, not ${show(student)}.`);
  if (student.trim() === "" && hasVariants(sheet))
    throw invalid("student", "This sheet has variants, so it needs the student's id.");
  return sheet;
}

/** The sheet as one student gets it. It has no seed and no `variants`, so it gives no other student's away. */
export function variantFor(sheet: Sheet | Exercise, student: string): Sheet {
  const { seed = 0, exercises, ...rest } = readFor(sheet, student);
  const own = exercises.map((base, i) => {
    const { variants } = base.exercise;
    return generate(base, variants ? seedFor(variants, seed, idOf(base, i), student) : 0);
  });
  return { ...rest, exercises: own };
}

/**
 * Marks a submission, as an object or as the text of its file, against the variant of `student`. A submission that cannot
 * be read gets no points, and `unreadable` says why.
 */
export async function grade(
  sheet: Sheet | Exercise,
  submission: unknown,
  student?: string | null,
): Promise<Marks> {
  const text = typeof submission === "string" ? submission : JSON.stringify(submission ?? null);
  return gradeSubmission(new Assigner(readFor(sheet, student ?? "")), student ?? "", text);
}
