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
  /* theme.ts explains --_dark. */
  .by-day { --if-dark: var(--_dark) none; display: var(--if-dark, block); }
  .by-night { --if-dark: var(--_dark) block; display: var(--if-dark, none); }
`;

/** With `themed` it is dark on a dark page. It tries to fit `width` pixels without making its text smaller. */
export function picture(question: Question, answer: Answer = {}, themed = false, width?: number) {
  const { shown } = question;
  const { rules } = typeOf(question);
  const frame =
    rules && answer.moves
      ? rules.frame(question, replay(rules, question, answer.moves).position)
      : answerMarks(question, answer);
  const drawn = (theme: "light" | "dark") =>
    new DOMParser().parseFromString(drawSvg(shown, frame, { theme, width }), "image/svg+xml").documentElement;
  return themed
    ? html`<div class="picture by-day">${drawn("light")}</div><div class="picture by-night">${drawn("dark")}</div>`
    : html`<div class="picture">${drawn("light")}</div>`;
}
