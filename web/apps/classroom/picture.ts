// A question as a still picture, for print and for previews.
import { css, html } from "lit";
import { drawSvg } from "../../library/drawing/export.ts";
import { answerMarks } from "../../library/homework/form/answer-marks.ts";
import type { Question } from "../../library/homework/question.ts";
import { typeOf } from "../../library/homework/questions/index.ts";
import { replay } from "../../library/homework/questions/moves.ts";
import type { Answer } from "../../library/model/answer.ts";

export const pictureStyles = css`
  .picture svg { display: block; max-width: 100%; height: auto; margin: auto; border-radius: 0.4rem; }
`;

/** With `themed` it is dark on a dark page. It tries to fit `width` pixels without making its text smaller. */
export function picture(question: Question, answer: Answer = {}, themed = false, width?: number) {
  const { shown } = question;
  const { rules } = typeOf(question);
  const frame =
    rules && answer.moves
      ? rules.frame(question, replay(rules, question, answer.moves).position)
      : answerMarks(question, answer);
  const theme =
    themed && getComputedStyle(globalThis.document.documentElement).colorScheme === "dark" ? "dark" : "light";
  const svg = new DOMParser().parseFromString(drawSvg(shown, frame, { theme, width }), "image/svg+xml");
  return html`<div class="picture">${svg.documentElement}</div>`;
}
