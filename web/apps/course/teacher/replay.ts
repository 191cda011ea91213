// An attempt on the graphs that its student had, with all of the feedback. A run by hand can be stepped through.
import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import type { Mark } from "../../../library/homework/grade.ts";
import { Question } from "../../../library/homework/question.ts";
import { titleOf } from "../../../library/homework/questions/index.ts";
import type { Attempt } from "../../../library/homework/service.ts";
import { idOf } from "../../../library/homework/sheet.ts";
import { showable } from "../../../library/homework/showable.ts";
import type { Answer } from "../../../library/model/answer.ts";
import "../../../ui/exercise/question-card.ts";
import { iconButton } from "../../../ui/kit/icons.ts";
import { define } from "../../../ui/kit/parts.ts";
import { note } from "../../../ui/kit/widgets.ts";
import { Screen } from "./screen.ts";

/** A hand-in, or a draft, which has no feedback. */
export type Work = Pick<Attempt, "sheet" | "answers" | "feedback">;

interface Answered {
  question: Question;
  answer?: Answer;
  grade?: Mark;
  /** There is an answer, but the page has no fields for it. */
  unshowable: boolean;
}

class Replay extends Screen {
  static override styles = [Screen.styles, css`.steps { justify-content: center; }`];

  @property({ attribute: false }) attempt!: Work;
  /** By the position of a run: how many of its moves are on show, if not all. */
  @state() private played: Record<number, number> = {};
  #answered: Answered[] = [];

  override willUpdate(changed: PropertyValues): void {
    if (!changed.has("attempt")) return;
    const { sheet, answers, feedback } = this.attempt;
    this.played = {};
    this.#answered = sheet.exercises.map((item, i) => {
      const id = idOf(item, i);
      const question = new Question({
        ...item,
        exercise: { ...item.exercise, feedback: "end", hints: "drawing" },
      });
      const given = Object.hasOwn(answers, id) ? answers[id] : undefined;
      const answer = showable(question, given);
      const grade = feedback?.exercises.find(({ exercise }) => exercise === id);
      return { question, answer, grade, unshowable: given !== undefined && !answer };
    });
  }

  #steps(position: number, at: number, last: number) {
    const go = (to: number) => () => Object.assign(this, { played: { ...this.played, [position]: to } });
    return html`<div class="row steps" role="group" aria-label="Moves of question ${position + 1}">
      ${iconButton("first", "Before the first move", go(0), at === 0)}
      ${iconButton("back", "Previous move", go(at - 1), at === 0)}
      <span class="number soft">Question ${position + 1}: move ${at} of ${last}</span>
      ${iconButton("next", "Next move", go(at + 1), at === last)}
      ${iconButton("last", "Last move", go(last), at === last)}
    </div>`;
  }

  override render() {
    const card = ({ question, answer, grade, unshowable }: Answered, i: number) => {
      const moves = answer?.moves ?? [];
      const at = this.played[i] ?? moves.length;
      const whole = at === moves.length;
      return html`<div class="stack tight">
        ${moves.length > 0 ? this.#steps(i, at, moves.length) : nothing}
        <bl-question locked finished heading="${i + 1}. ${titleOf(question.title, question.settings)}"
          .question=${question} .answer=${whole ? answer : { moves: moves.slice(0, at) }} .aside=${[]}
          .grade=${whole ? grade : undefined} .earned=${grade?.points}></bl-question>
        ${note(unshowable && "This answer is not in a form that the page can draw. The student’s export holds it as it came.")}
      </div>`;
    };
    return keyed(this.attempt, html`<div class="stack">${this.#answered.map(card)}</div>`);
  }
}

define("bl-replay", Replay);
