// One question: its prompt, its drawing, the student's answer and the feedback on it.
import { css, html, LitElement, nothing, type PropertyValues } from "lit";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { replay } from "../../library/homework/asks/run.ts";
import { gradeAnswer } from "../../library/homework/grade.ts";
import { countsOf } from "../../library/homework/notation.ts";
import type { Question } from "../../library/homework/question.ts";
import { DEFAULTS } from "../../library/homework/sheet.ts";
import { taskOf } from "../../library/homework/statement.ts";
import type { Answer } from "../../library/homework/submission.ts";
import { forStudent, type Grade, type Verdict } from "../../library/homework/verdict.ts";
import { counted, listed } from "../../library/kinds/figure.ts";
import { searchFrame } from "../../library/methods/blossom/frame.ts";
import type { Frame, Highlight } from "../../library/model/frame.ts";
import { forestOf } from "../../library/model/regions.ts";
import { define } from "../kit/parts.ts";
import { announced, button } from "./widgets.ts";
import "../view/graph-view.ts";
import type { GraphView, PickDetail } from "../view/graph-view.ts";
import "./answer-form.ts";
import type { AnswerForm } from "./answer-form.ts";
import { answerMarks, witnessMarks } from "./answer-marks.ts";
import { emit } from "./dom.ts";
import { blankAnswer } from "./fields.ts";
import { graphList } from "./graph-list.ts";
import "./prose.ts";
import "./run-form.ts";
import type { RunForm } from "./run-form.ts";
import { classroomStyles } from "./styles.ts";

const HEADLINES: Record<Verdict, string> = {
  correct: "✓ Correct",
  suboptimal: "Not optimal",
  infeasible: "Not allowed",
  incorrect: "Not right",
  unreadable: "Cannot be read",
  unanswered: "Not answered",
};

/** Fires `bl-answer` with the next answer, and `bl-checked` with a grade. */
export class QuestionCard extends LitElement {
  static override properties = {
    question: { attribute: false },
    answer: { attribute: false },
    heading: {},
    grade: { attribute: false },
    locked: { type: Boolean },
    notice: { state: true },
    tipsShown: { state: true },
    listed: { state: true },
  };
  static override styles = [
    classroomStyles,
    css`
      :host { container-type: inline-size; }
      .work { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; align-items: start; }
      bl-graph-view {
        height: min(22rem, 85cqw); border: 1px solid var(--_border); border-radius: 0.6rem;
        overflow: hidden;
      }
      .task { font-weight: 500; }
      details .scroll { max-height: 22rem; }
      td input[type="number"] { width: 6rem; }
      .add { color: var(--_good); }
      .remove { color: var(--_bad); }
      @container (min-width: 44rem) {
        .work { grid-template-columns: minmax(0, 1fr) 20rem; }
        .drawing { position: sticky; top: 0.5rem; }
        bl-graph-view { height: min(27rem, 42cqw, 80vh); }
      }
    `,
  ];

  declare question: Question;
  declare answer?: Answer;
  declare heading: string;
  /** The grade on show. */
  declare grade?: Grade;
  declare locked: boolean;
  /** An illegal move or a failure, on show until the answer changes. */
  declare private notice?: Grade & { headline: string };
  declare private tipsShown?: number;
  declare private listed: boolean;
  #shown: Answer = {};
  #frame: Frame = {};
  #run?: ReturnType<typeof replay>;

  get #form(): AnswerForm | RunForm | null {
    return this.renderRoot.querySelector("#form");
  }

  get #view(): GraphView | null {
    return this.renderRoot.querySelector("bl-graph-view");
  }

  override willUpdate(changed: PropertyValues): void {
    if (!changed.has("answer") && !changed.has("question")) return;
    const { question, answer } = this;
    this.notice = undefined;
    this.#shown = { ...blankAnswer(question, Boolean(answer?.infeasible)), ...answer };
    try {
      this.#run = question.settings.ask === "run" ? replay(question, this.#shown.moves ?? []) : undefined;
    } catch {
      // A file that was edited by hand may hold a δ that is no number.
      this.#run = replay(question, []);
    }
    this.#frame = this.#run
      ? searchFrame(this.#run.position.search, question.shown)
      : answerMarks(question, this.#shown);
  }

  #pick(event: CustomEvent<PickDetail>): void {
    const { hit } = event.detail;
    const form = this.#form;
    if (!hit || !form || this.locked) return;
    event.preventDefault();
    const forest = forestOf(this.#frame.regions);
    let said: string | undefined;
    if (hit.kind !== "region")
      said = hit.kind === "edge" ? form.pickEdge(hit.index) : form.pickNode(hit.index);
    else if (this.#run) form.pickNode(forest.members(forest.find(hit.key), 1)[0]);
    if (said) this.#view?.announce(said);
  }

  #revise(event: CustomEvent<Answer>): void {
    emit(this, "bl-answer", event.detail);
    if (event.detail.moves?.at(-1)?.type === "stop" && this.#checksAtOnce) void this.#check(event.detail);
  }

  #refuse({ detail }: CustomEvent<Grade>): void {
    this.notice = { ...forStudent(detail, this.question.settings), headline: "That move is not legal" };
  }

  get #checksAtOnce(): boolean {
    return (this.question.settings.feedback ?? DEFAULTS.feedback) === "immediate";
  }

  async #check(answer: Answer): Promise<void> {
    const fail = (headline: string, feedback: string) => {
      this.notice = { headline, verdict: "unreadable", score: 0, feedback };
    };
    const typo = this.#run ? undefined : (this.#form as AnswerForm).typingError;
    if (typo) return fail(HEADLINES.unreadable, typo);
    if (!this.answer) emit(this, "bl-answer", answer);
    try {
      emit(this, "bl-checked", { answer, grade: await gradeAnswer(this.question, answer) });
    } catch (error) {
      fail("The check failed", `${messageOf(error)} Your answer is kept.`);
    }
  }

  #feedback(grade: Grade & { headline?: string }) {
    const {
      verdict,
      score,
      feedback,
      headline = verdict === "incorrect" && score > 0 && this.question.settings.ask === "proof"
        ? "Not proved"
        : HEADLINES[verdict],
      witness: { add = [], remove = [] } = {},
    } = grade;
    const names = (edges: number[]) =>
      listed(
        edges.map((e) => this.question.edgeName(e)),
        30,
      );
    const credit = score > 0 && score < 1 ? ` · ${Math.round(score * 100)}% credit` : "";
    return html`<div class="note ${verdict === "correct" ? "good" : "bad"}" part="feedback">
      <strong>${headline}${credit}</strong>
      <p>${feedback}</p>
      ${add.length > 0 ? html`<p><strong class="add">Add</strong> ${names(add)}</p>` : nothing}
      ${remove.length > 0 ? html`<p><strong class="remove">Remove</strong> ${names(remove)}</p>` : nothing}
    </div>`;
  }

  #actions() {
    const { tipsShown = 0 } = this;
    const buttons = [];
    if (this.#checksAtOnce && !this.#run)
      buttons.push(button("Check", () => this.#check(this.answer ?? this.#shown), { look: "primary" }));
    if (tipsShown < (this.question.settings.tips?.length ?? 0))
      buttons.push(
        button(tipsShown ? "Another hint" : "Hint", () => Object.assign(this, { tipsShown: tipsShown + 1 })),
      );
    return buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing;
  }

  override render() {
    const { question, locked, tipsShown = 0 } = this;
    const { prompt, tips = [], points = DEFAULTS.points } = question.settings;
    const run = this.#run;
    const grade = this.notice ?? (this.grade && forStudent(this.grade, question.settings));
    const field = run ? undefined : (this.#form as AnswerForm | null)?.edgesField;
    const aimed = field && field.key !== "edges" ? [{ edges: [...countsOf(field.value).keys()] }] : [];
    const highlights: Highlight[] = grade?.witness ? witnessMarks(question, grade.witness) : aimed;
    const use = (e: number, count: number) => (this.#form as AnswerForm).pickEdge(e, count);
    const redraw = () => this.#form?.updateComplete.then(() => this.requestUpdate());
    const revise = (event: CustomEvent<Answer>) => {
      this.#revise(event);
      void this.updateComplete.then(redraw);
    };
    const hint = (tip: string, i: number) =>
      html`<div class="note"><strong>Hint ${i + 1}</strong><bl-prose .text=${tip}></bl-prose></div>`;
    return html`<section class="card stack" aria-labelledby="heading">
      <div class="row apart"><h2 id="heading">${this.heading}</h2><span class="soft">${counted(points, "point")}</span></div>
      ${prompt ? html`<bl-prose .text=${prompt}></bl-prose>` : nothing}
      <p class="task">${taskOf(question)}</p>
      <div class="work">
        <div class="drawing stack tight">
          <bl-graph-view embedded label="The graph of ${this.heading}" .document=${question.shown}
            .frame=${this.#frame} .highlights=${highlights} @bl-pick=${this.#pick}></bl-graph-view>
          <details @toggle=${(event: Event) => Object.assign(this, { listed: (event.target as HTMLDetailsElement).open })}>
            <summary>The graph as a list</summary>
            <div class="scroll" tabindex="0" role="group" aria-label="Nodes and edges">
              <fieldset ?disabled=${locked}>
                ${this.listed ? graphList(question, this.#frame, field, use) : nothing}
              </fieldset>
            </div>
          </details>
        </div>
        <div class="stack" @bl-revise=${revise} @bl-refuse=${this.#refuse} @bl-aim=${redraw}>
          ${
            run
              ? html`<bl-run-form id="form" .question=${question} .position=${run.position}
                  .moves=${this.#shown.moves?.slice(0, run.played)} ?disabled=${locked}></bl-run-form>`
              : html`<bl-answer-form id="form" .question=${question} .answer=${this.#shown}
                  ?disabled=${locked}></bl-answer-form>`
          }
          ${locked ? nothing : this.#actions()}
          ${announced(grade && this.#feedback(grade), tips.slice(0, tipsShown).map(hint))}
        </div>
      </div>
    </section>`;
  }
}

define("bl-question", QuestionCard);
