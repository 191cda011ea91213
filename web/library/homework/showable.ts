// Answers from files, hosts and storage are untrusted. Only those that pass here reach the fields and the drawing.

import * as v from "valibot";
import { type Answer, answerShape, shapesOf } from "../model/answer.ts";
import type { Question } from "./question.ts";
import { typeOf } from "./questions/index.ts";
import { moveShape } from "./questions/moves.ts";
import { proofForm } from "./questions/proof.ts";

/** Whether a certificate has something that no fields can hold. It is then shown as its text. */
function needsText(question: Question, proof: { type: string }): boolean {
  const form = proofForm(question, proof.type);
  return !form || (form.beyond ?? []).some((key) => JSON.stringify(proof).includes(`"${key}":`));
}

/** `value` as an answer that the page can show for this question, if it is one. */
export function showable(question: Question, value: unknown): Answer | undefined {
  const shapes = shapesOf(question.model);
  const withFields = Object.values(question.kind.proofs).map((form) => form.shape(shapes));
  const asText = v.pipe(
    v.looseObject({ type: v.string() }),
    v.check((proof) => needsText(question, proof)),
    v.transform((certificate) => ({ type: "json" as const, text: JSON.stringify(certificate) })),
  );
  const { rules } = typeOf(question);
  const move = rules ? moveShape(rules, shapes) : v.never();
  const parsed = v.safeParse(answerShape(shapes, v.union([...withFields, asText]), move), value, {
    abortEarly: true,
  });
  return parsed.success ? parsed.output : undefined;
}
