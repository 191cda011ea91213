// The entry of a grading thread. It reports each exercise as it is done, so that a slow one can be told from the rest.
import { parentPort } from "node:worker_threads";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { gradeAnswer } from "../../../library/homework/grade.ts";
import { Assigner } from "../../../library/homework/question.ts";
import type { Sheet } from "../../../library/homework/sheet.ts";
import { readSubmission } from "../../../library/homework/submission.ts";
import type { Grade } from "../../../library/model/grading.ts";

export interface Order {
  /** The pool numbers the sheets. It sends each only once, and says when one may be dropped. */
  sheetNumber: number;
  sheet?: Sheet;
  forget?: number;
  student: string;
  text: string;
  /** The position of the first exercise to grade. */
  from: number;
}

export type Progress = { ready: true } | { grade: Grade } | { failure: string };

const assigners = new Map<number | undefined, Assigner>();
const report = (progress: Progress) => parentPort?.postMessage(progress);

async function carryOut({ sheetNumber, sheet, forget, student, text, from }: Order): Promise<void> {
  assigners.delete(forget);
  if (sheet) assigners.set(sheetNumber, new Assigner(sheet));
  const assigner = assigners.get(sheetNumber) as Assigner;
  const { answers } = readSubmission(assigner.sheet, text);
  const questions = assigner.questionsFor(student);
  for (let i = from; i < questions.length; i++)
    report({ grade: await gradeAnswer(questions[i], answers[i]) });
}

parentPort?.on("message", async (orders: Order[]) => {
  try {
    for (const order of orders) await carryOut(order);
  } catch (error) {
    report({ failure: messageOf(error) });
  }
});
report({ ready: true });
