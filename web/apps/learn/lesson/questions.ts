// A choice, a number, or a question of the homework.
import { Rational } from "../../../library/base/rational.ts";
import type { Exercise } from "../../../library/homework/sheet.ts";
import { tidyNumber } from "../../../library/model/grading.ts";
import { all, dataOf, find, keepAnswer, reply } from "./part.ts";

export function startChoice(part: HTMLElement): void {
  const right = dataOf<number>(part);
  const buttons = all(part, ".choices button");
  const keep = keepAnswer(part, (answer) => {
    for (const [i, button] of buttons.entries()) button.setAttribute("aria-pressed", String(i === answer));
    reply(part, answer === right ? "done" : answer === undefined ? "open" : "wrong", String(answer));
  });
  for (const [i, button] of buttons.entries()) button.addEventListener("click", () => keep(i, i === right));
}

/** The numbers that have a reply of their own. The first is the right one. */
export function startNumber(part: HTMLElement): void {
  const known = dataOf<number[]>(part);
  const input = find<HTMLInputElement>(part, "input");
  const replyTo = (text: string) => {
    const number = Rational.parse(tidyNumber(text));
    if (!number) return "unreadable";
    const i = known.findIndex((each) => each === Number(number.numerator) / Number(number.denominator));
    return i < 0 ? "otherwise" : String(i);
  };
  const show = (answer: unknown) => {
    input.value = typeof answer === "string" ? answer : "";
    if (typeof answer !== "string") return reply(part, "open");
    reply(part, replyTo(answer) === "0" ? "done" : "wrong", replyTo(answer));
  };
  const keep = keepAnswer(part, show);
  input.addEventListener("input", () => reply(part, "open"));
  find(part, "form").addEventListener("submit", (event) => {
    event.preventDefault();
    keep(input.value, replyTo(input.value) === "0");
    show(input.value);
  });
}

export async function startExercise(part: HTMLElement): Promise<void> {
  const [{ QuestionCard }, { Question }, { showable }] = await Promise.all([
    import("../../../ui/exercise/question-card.ts"),
    import("../../../library/homework/question.ts"),
    import("../../../library/homework/showable.ts"),
  ]);
  const question = new Question(dataOf<Exercise>(part));
  const card = Object.assign(new QuestionCard(), {
    question,
    aside: [],
    heading: find(part, ".kicker").textContent,
  });
  const keep = keepAnswer(part, (answer) => {
    if (JSON.stringify(answer) === JSON.stringify(card.answer)) return;
    card.answer = showable(question, answer);
    card.grade = undefined;
  });
  card.addEventListener("bl-answer", (event) => {
    card.answer = (event as CustomEvent).detail;
    card.grade = undefined;
    keep(card.answer);
  });
  card.addEventListener("bl-checked", (event) => {
    const { answer, grade } = (event as CustomEvent).detail;
    if (answer !== card.answer) return;
    card.grade = grade;
    keep(answer, grade.verdict === "correct");
  });
  find(part, ".drawing").replaceWith(card);
}
