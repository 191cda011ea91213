// Questions that are answered by a choice or a number.

import { Rational } from "../../../library/base/rational.ts";
import { tidyNumber } from "../../../library/model/grading.ts";
import { BEFORE_UPDATE } from "../../../ui/kit/storage.ts";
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
  // What is typed is stored only once it is checked.
  addEventListener(
    BEFORE_UPDATE,
    (event) => part.dataset.state === "open" && input.value && event.preventDefault(),
  );
  find(part, "form").addEventListener("submit", (event) => {
    event.preventDefault();
    keep(input.value, replyTo(input.value) === "0");
    show(input.value);
  });
}
