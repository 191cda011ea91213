// One question of practice, with its hints and its worked solution. The work on it is kept at every change.

import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { sameJson } from "../../../library/base/collections.ts";
import { blankAnswer } from "../../../library/homework/form/fields.ts";
import { gradeAnswer } from "../../../library/homework/grade.ts";
import { typeOf } from "../../../library/homework/questions/index.ts";
import { showable } from "../../../library/homework/showable.ts";
import type { Answer } from "../../../library/model/answer.ts";
import type { Frame, Highlight } from "../../../library/model/frame.ts";
import type { Grade } from "../../../library/model/grading.ts";
import type { Predictions } from "../../../library/model/prediction.ts";
import {
  type Address,
  HINTS,
  type PracticeQuestion,
  questionAt,
} from "../../../library/practice/practice.ts";
import type { Hint } from "../../../library/practice/topic.ts";
import { Story } from "../../../library/replay/story.ts";
import { Panel } from "../../../ui/exercise/panel.ts";
import "../../../ui/exercise/question-card.ts";
import { define } from "../../../ui/kit/parts.ts";
import { sheetStyles } from "../../../ui/kit/sheet-styles.ts";
import { withWholeNames } from "../../../ui/kit/short-names.ts";
import { announced, button, note } from "../../../ui/kit/widgets.ts";
import "../../../ui/player/player.ts";
import type { StepDetail } from "../../../ui/player/player.ts";
import "../../../ui/player/predictor.ts";
import { progress } from "../progress.ts";
import { keepWork, workAt } from "./attempts.ts";

/** Its address never changes: the page makes a new desk for each question. What it slots in shows once that is solved. */
export class Desk extends Panel {
  static override styles = [
    sheetStyles,
    css`
      bl-question::part(points) { display: none; }
      .unbroken { white-space: nowrap; }
      .waiting { min-height: 24rem; }
      .worked { padding: 1rem 0.25rem 0.25rem; }
      .worked > .row { padding-inline: 0.75rem; }
      bl-graph-view { height: min(24rem, 52svh); }
      bl-player::part(sentence) { min-height: 2.8em; }
      @media (max-width: 30rem) {
        bl-question::part(tools), bl-graph-view::part(tools) { display: none; }
        bl-question.filled::part(drawing) { height: min(25rem, 56svh); }
      }
    `,
  ];

  @property({ attribute: false }) address!: Address;
  @state() private question?: PracticeQuestion;
  @state() private answer?: Answer;
  @state() private grade?: Grade;
  /** Each with the answer that it is about. */
  @state() private hints: (Hint & { about: Answer })[] = [];
  @state() private worked?: { story: Story; predictions: Predictions };
  /** What the worked solution shows now. */
  @state() private frame?: Frame;
  @state() private lit?: Highlight;
  @state() private error?: string;
  /** What was filled in before "There is none" was ticked or unticked. */
  #aside: Answer[] = [];
  #unwatch?: () => void;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#unwatch = progress.watch(() => {
      // Another tab has worked on this question.
      if (this.question && !sameJson(workAt(this.address).answer, this.answer))
        void this.#restore(this.question);
    });
    void this.#load();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#unwatch?.();
  }

  async #attempt(action: () => Promise<void>): Promise<void> {
    this.error = undefined;
    await action().catch((error) => (this.error = messageOf(error)));
  }

  readonly #load = () =>
    this.#attempt(async () => {
      const question = await questionAt(this.address);
      await this.#restore(question);
      this.question = question;
    });

  async #restore(question: PracticeQuestion): Promise<void> {
    const work = workAt(this.address);
    const answer = showable(question, work.answer);
    [this.answer, this.grade] = [answer, undefined];
    const asked = (work.hints ?? []).slice(0, HINTS).map((about) => showable(question, about) ?? {});
    this.hints = await Promise.all(
      asked.map(async (about, i) => ({ ...(await question.hint(i + 1, about)), about })),
    );
    const grade = work.solved && (await gradeAnswer(question, answer));
    if (grade && grade.verdict === "correct" && answer === this.answer) this.grade = grade;
  }

  #revise({ detail: answer }: CustomEvent<Answer>): void {
    if (this.answer && Boolean(answer.infeasible) !== Boolean(this.answer.infeasible))
      this.#aside = [this.answer];
    [this.answer, this.grade] = [answer, undefined];
    keepWork(this.address, { answer });
  }

  #checked({ detail: { answer, grade } }: CustomEvent<{ answer: Answer; grade: Grade }>): void {
    if (answer !== this.answer) return;
    this.grade = grade;
    const { hints = [], worked, solved } = workAt(this.address);
    if (grade.verdict === "correct" && !solved)
      keepWork(this.address, { solved: hints.length > 0 || worked ? "helped" : "alone" });
  }

  /** After the last hint, the hints start again from the pointer, for the answer as it has become. */
  async #hint(question: PracticeQuestion): Promise<void> {
    const kept = this.hints.slice(0, this.hints.length < HINTS ? undefined : 1);
    const about = this.answer ?? blankAnswer(question, false);
    this.hints = [...kept, { ...(await question.hint(kept.length + 1, about)), about }];
    this.grade = undefined;
    keepWork(this.address, { hints: this.hints.map((hint) => hint.about) });
  }

  async #showWorked(question: PracticeQuestion): Promise<void> {
    if (!this.worked) {
      const { chapters, predictions } = await question.level.coach.worked(question);
      this.worked = { story: new Story(chapters), predictions };
      keepWork(this.address, { worked: true });
    }
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".worked h2")?.focus({ preventScroll: true });
    this.renderRoot.querySelector(".worked")?.scrollIntoView({ block: "start" });
  }

  async #closeWorked(): Promise<void> {
    [this.worked, this.lit] = [undefined, undefined];
    await this.focusOn(".help-buttons button:last-child");
  }

  #workedCard(question: PracticeQuestion, { story, predictions }: NonNullable<Desk["worked"]>) {
    const light = ({ detail }: CustomEvent<{ highlight?: Highlight }>) => {
      this.lit = detail.highlight;
    };
    const step = ({ detail }: CustomEvent<StepDetail>) => {
      this.frame = detail.frame;
    };
    return html`<section class="card stack tight worked" aria-labelledby="worked">
      <div class="row apart">
        <h2 id="worked" tabindex="-1">Worked solution</h2>
        ${button("Close", () => this.#closeWorked(), { look: "quiet", name: "Close the worked solution" })}
      </div>
      <bl-graph-view embedded label="The graph of the worked solution" ?large=${Boolean(this.frame?.matrix)}
        .document=${question.shown} .frame=${this.frame} .highlights=${[this.lit]}></bl-graph-view>
      <bl-player controls-only .document=${question.shown} .story=${story} @bl-light=${light} @bl-step=${step}>
        <bl-predictor .predictions=${predictions}></bl-predictor>
      </bl-player>
    </section>`;
  }

  override render() {
    const { question, answer, grade, hints, worked, error } = this;
    if (!question)
      return error
        ? html`<div class="card stack" role="alert">${note(`The question could not be made. ${error}`, "bad")}<div>${button("Try again", this.#load)}</div></div>`
        : html`<p class="card waiting soft" role="status">Drawing a question…</p>`;
    const last = hints.at(-1);
    const isCurrent = sameJson(last?.about, answer ?? blankAnswer(question, false));
    const solved = grade?.verdict === "correct";
    const label =
      hints.length === 0 ? "Hint" : hints.length < HINTS ? "Another hint" : "Hint for my new answer";
    const hinting = !solved && (hints.length < HINTS || !isCurrent);
    // A hint about a move is out of date after the next one.
    const lights = (isCurrent || !answer?.moves) && !solved ? last?.lights : undefined;
    const shown = hints.map(
      ({ text }, i) =>
        html`<div class="note"><strong>Hint ${i + 1}</strong><p>${withWholeNames(text)}</p></div>`,
    );
    return html`<div class="stack">
      <bl-question class=${typeOf(question).rules ? "" : "filled"} .question=${question} .answer=${answer} .aside=${this.#aside} .grade=${grade} .lights=${lights ?? []}
        heading=${question.level.title} @bl-answer=${this.#revise} @bl-checked=${this.#checked}>
        <div class="stack">
          ${solved ? html`<slot></slot>` : nothing}
          ${announced(solved ? nothing : shown, note(error, "bad"))}
          <div class="row help-buttons">
            ${hinting ? button(label, () => this.#attempt(() => this.#hint(question))) : nothing}
            ${button("Worked solution", () => this.#attempt(() => this.#showWorked(question)))}
          </div>
        </div>
      </bl-question>
      ${worked ? this.#workedCard(question, worked) : nothing}
    </div>`;
  }
}

define("bl-practice-desk", Desk);
