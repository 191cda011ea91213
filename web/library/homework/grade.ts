// Grades one answer, or one student's whole submission.
import { total } from "../base/collections.ts";

import type { Given, Grade } from "../model/grading.ts";
import { Malformed, readObject } from "../model/untrusted.ts";
import { normalId } from "./generator-1.ts";
import type { Assigner, Question } from "./question.ts";
import { typeOf } from "./questions/index.ts";
import { idOf, pointsOf } from "./sheet.ts";
import { readSubmission, type Work } from "./submission.ts";

const unreadable = (feedback: string): Grade => ({ verdict: "unreadable", score: 0, feedback });

/** A form can be sent with text that the page could not read. In a proof, that costs the proof alone. */
function withoutUnread(question: Question, given: Given): Given {
  const keys = Object.keys(readObject(given.unread ?? {}, "answer.unread"));
  if (keys.length === 0) return given;
  const { fields } = typeOf(question).fields(question, {});
  const field = fields.find(({ key }) => keys.includes(key));
  if (!field) return { ...given, certificate: undefined };
  throw new Malformed(
    `The answer names ${field.kind === "nodes" ? "a node" : "an edge"} that the graph does not have.`,
  );
}

/** Grades any JSON value as an answer. It rejects only if the exercise or the solver is at fault. */
export async function gradeAnswer(question: Question, answer: unknown): Promise<Grade> {
  if (answer === undefined) return { verdict: "unanswered", score: 0, feedback: "There is no answer." };
  try {
    return await typeOf(question).grade(question, withoutUnread(question, readObject(answer, "The answer")));
  } catch (error) {
    if (error instanceof Malformed) return unreadable(error.message);
    throw error;
  }
}

export interface Mark extends Grade {
  exercise: string;
  points: number;
  maxPoints: number;
}

/** One student's marks on a whole sheet. */
export interface Marks {
  /** The share of the points, from 0 to 1. */
  score: number;
  points: number;
  maxPoints: number;
  exercises: Mark[];
  /** Why the file as a whole could not be read. */
  unreadable?: string;
  /** Signs of a mix-up, for the teacher. */
  notes: string[];
}

/** Marks are kept to six decimals, so that sums of thirds and tenths read as they should. */
export const rounded = (x: number) => Math.round(x * 1e6) / 1e6;

export function totalMarks({ sheet }: Assigner, grades: Grade[]): Marks {
  const exercises = sheet.exercises.map((exercise, i): Mark => {
    const [grade, maxPoints] = [grades[i], pointsOf(exercise)];
    return { exercise: idOf(exercise, i), ...grade, points: rounded(grade.score * maxPoints), maxPoints };
  });
  const points = rounded(total(exercises.map((mark) => mark.points)));
  const maxPoints = rounded(total(sheet.exercises.map(pointsOf)));
  return { score: maxPoints > 0 ? rounded(points / maxPoints) : 0, points, maxPoints, exercises, notes: [] };
}

export function unreadableMarks(assigner: Assigner, why: string): Marks {
  const grades = assigner.sheet.exercises.map(() => unreadable(why));
  return { ...totalMarks(assigner, grades), unreadable: why };
}

/** Grades the text of a submission against the variants of `student`, whoever the file says that it is from. */
export async function gradeSubmission(assigner: Assigner, student: string, text: string): Promise<Marks> {
  const { sheet } = assigner;
  let work: Work;
  try {
    work = readSubmission(sheet, text);
  } catch (error) {
    if (error instanceof Malformed) return unreadableMarks(assigner, error.message);
    throw error;
  }
  const grades: Grade[] = [];
  for (const [i, question] of assigner.questionsFor(student).entries())
    grades.push(await gradeAnswer(question, work.answers[i]));
  const marks = totalMarks(assigner, grades);
  if (work.student && student && normalId(work.student) !== normalId(student))
    marks.notes.push(
      `The file was saved under the id "${work.student}", and is graded as that of "${student}".`,
    );
  if (work.sheet && sheet.title && work.sheet !== sheet.title.slice(0, 200))
    marks.notes.push(`The file was saved from the sheet "${work.sheet}".`);
  else if (work.stamp !== undefined && work.stamp !== assigner.stamp)
    marks.notes.push("The file was saved from a version of the sheet with other questions or variants.");
  if (work.finishedBefore.length > 0) {
    const ids = work.finishedBefore.map((id) => (id ? `as "${id}"` : "without an id")).join(" and ");
    marks.notes.push(`The sheet had been finished in the same browser ${ids}, which shows its feedback.`);
  }
  return marks;
}
