// What typing and picking do to an answer. Text that cannot be read stays in the answer, under `unread`.

import type { Answer } from "../../model/answer.ts";
import type { ProofType } from "../../model/asking.ts";
import type { Field, Group } from "../../model/fields.ts";
import { isNumber, UNREACHABLE } from "../../model/grading.ts";
import { Malformed } from "../../model/untrusted.ts";
import { SEPARATORS } from "../notation.ts";
import type { Question } from "../question.ts";
import { blankAnswer, emptyProof, fieldsOf, formOf } from "./fields.ts";

const fieldsIn = (question: Question, answer: Answer) => fieldsOf(formOf(question, answer));

function withUnread({ unread: _, ...answer }: Answer, texts: Record<string, string | undefined>): Answer {
  const left = Object.entries(texts).filter((pair): pair is [string, string] => pair[1] !== undefined);
  return left.length > 0 ? { ...answer, unread: Object.fromEntries(left) } : answer;
}

/** Throws `Malformed`. */
function read({ notation }: Question, field: Field, text: string): Answer {
  if (field.kind === "edges") return field.with(notation.readEdges(text));
  return field.kind === "nodes" ? field.with(notation.readNodes(text)) : field.with(text);
}

function whyUnreadable(question: Question, field: Field, text: string): string | undefined {
  try {
    read(question, field, text);
    return undefined;
  } catch (error) {
    if (error instanceof Malformed) return error.message;
    throw error;
  }
}

const partsOf = (text = "") => text.split(SEPARATORS).map((part) => part.trim());

/** The text that a field shows. */
export function fieldText({ notation }: Question, answer: Answer, field: Field): string {
  const unread = answer.unread?.[field.key];
  if (field.kind === "edges") return unread ?? notation.writeEdges(field.value);
  return field.kind === "nodes" ? (unread ?? notation.writeNodes(field.value)) : field.value;
}

/** The answer with `text` in a field. Of a list that cannot be read, the items that can are drawn. */
export function typed(question: Question, answer: Answer, field: Field, text: string): Answer {
  const sound = (part: string) => !whyUnreadable(question, field, part);
  const whole = sound(text);
  const items = whole ? text : partsOf(text).filter(sound).join(",");
  const next = read(question, field, sound(items) ? items : "");
  return withUnread(next, { ...answer.unread, [field.key]: whole ? undefined : text });
}

/** `next`, which a pick has made for `field`, with the items of that field's text that could not be read. */
export function picked(question: Question, next: Answer, field: Field): Answer {
  const rest = partsOf(next.unread?.[field.key]).filter((part) => whyUnreadable(question, field, part));
  const clean = withUnread(next, { ...next.unread, [field.key]: undefined });
  const now = rest.length > 0 && fieldsIn(question, clean).find(({ key }) => key === field.key);
  return now
    ? typed(question, clean, now, [fieldText(question, clean, now), ...rest].filter(Boolean).join(", "))
    : clean;
}

/** The answer without a group. The groups after it move up, and their unreadable text with them. */
export function withoutGroup(question: Question, answer: Answer, group: Group): Answer {
  const next = group.without?.() ?? answer;
  const staying = fieldsIn(question, answer).filter(
    ({ key }) => !group.fields.some((own) => own.key === key),
  );
  const texts = fieldsIn(question, next).map(({ key }, i) => [key, answer.unread?.[staying[i].key]]);
  return withUnread(next, Object.fromEntries(texts));
}

/** Answers of one shape have the same kinds of field. */
export const shapeOf = ({ infeasible = false, certificate }: Answer) => `${infeasible} ${certificate?.type}`;

/** What is set aside once `before` has become `answer`. */
export function setAside(aside: Answer[], before: Answer | undefined, answer: Answer): Answer[] {
  if (!before || shapeOf(before) === shapeOf(answer)) return aside;
  const shapes = [before, answer].map(shapeOf);
  return [before, ...aside.filter((other) => !shapes.includes(shapeOf(other)))];
}

/** Nothing is filled in, as when all that was typed has been deleted. */
export const isBlank = (question: Question, answer: Answer) =>
  !answer.infeasible &&
  !answer.moves?.length &&
  fieldsIn(question, answer).every((field) => !fieldText(question, answer, field).trim());

/** The answer after ticking "there is none" or choosing a kind of proof, with what was set `aside` there. */
export function reshaped(
  question: Question,
  answer: Answer,
  aside: Answer[],
  none: boolean,
  type?: ProofType,
): Answer {
  const earlier = aside.filter(({ infeasible = false }) => infeasible === none);
  if (!type) return earlier[0] ?? blankAnswer(question, none);
  if (type === answer.certificate?.type) return answer;
  const proved = earlier.find(({ certificate }) => certificate?.type === type);
  const next = { ...answer, certificate: proved?.certificate ?? emptyProof(question, type) };
  const { solution, proof } = formOf(question, next);
  const from = (groups: Group[], source?: Answer) =>
    groups.flatMap(({ fields }) => fields.map(({ key }) => [key, source?.unread?.[key]]));
  return withUnread(next, Object.fromEntries([...from(solution, answer), ...from(proof, proved)]));
}

/** Why a field cannot be read. That depends on the names in the graph, and never on what is right. */
export function fieldFault(question: Question, answer: Answer, field: Field): string | undefined {
  if (field.kind !== "number") {
    const text = answer.unread?.[field.key];
    return text && whyUnreadable(question, field, text);
  }
  const blank = field.blank === "∞" ? UNREACHABLE.test(field.value) : field.value.trim() === "";
  if (blank || isNumber(field.value)) return undefined;
  return `“${field.value.slice(0, 40)}” is not a number, such as 2, 0.5 or 1/2.`;
}

export function typingFault(
  question: Question,
  answer: Answer,
): { key: string; message: string } | undefined {
  for (const field of fieldsIn(question, answer)) {
    const message = fieldFault(question, answer, field);
    if (message) return { key: field.key, message };
  }
  return undefined;
}
