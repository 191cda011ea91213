// One question: its prompt, its drawing, the student's answer and the feedback on it.

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { counted, listed } from "../../library/base/words.ts";
import { blankAnswer } from "../../library/homework/form/fields.ts";
import { typingFault } from "../../library/homework/form/typing.ts";
import { gradeAnswer } from "../../library/homework/grade.ts";
import type { Question } from "../../library/homework/question.ts";
import { taskOf, typeOf } from "../../library/homework/questions/index.ts";
import { endsRun } from "../../library/homework/questions/moves.ts";
import { DEFAULTS } from "../../library/homework/sheet.ts";
import { feedbackOf, isDue, type Sight, sightOf } from "../../library/homework/sight.ts";
import { type Answer, countsOf } from "../../library/model/answer.ts";
import type { Highlight } from "../../library/model/frame.ts";
import type { Grade, Verdict } from "../../library/model/grading.ts";
import { forestOf } from "../../library/model/regions.ts";
import { define, emit, PARTS } from "../kit/parts.ts";
import { announced, button, note } from "../kit/widgets.ts";
import "../view/graph-view.ts";
import type { GraphView, Hit, PickDetail } from "../view/graph-view.ts";
import "./answer-form.ts";
import type { AnswerForm } from "./answer-form.ts";
import { graphList } from "./graph-list.ts";
import { Panel } from "./panel.ts";
import { plainTitle, titled } from "./prose.ts";
import "./run-form.ts";
import { sheetStyles } from "../kit/sheet-styles.ts";
import type { RunForm } from "./run-form.ts";

const UNJUDGED = "Your moves are noted, not judged, so the drawing does not follow them.";

const HEADLINES: Record<Verdict, string> = {
  correct: "✓ Correct",
  suboptimal: "Not optimal",
  infeasible: "Not allowed",
  incorrect: "Not right",
  unreadable: "Cannot be read",
  unanswered: "Not answered",
};

/** A cell of the matrix or an arc of the residual network picks its edge, and a row or a column its node. */
function hitOf({ nodes = [], edges = [] }: Highlight = {}): Hit | undefined {
  if (nodes.length + edges.length !== 1) return undefined;
  return nodes.length > 0 ? { kind: "node", index: nodes[0] } : { kind: "edge", index: edges[0] };
}

/** Fires `bl-answer` with the next answer, and `bl-checked` with a grade. */
export class QuestionCard extends Panel {
  static override styles = [
    sheetStyles,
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
      #reply { scroll-margin: 0.5rem; }
      @container (max-width: 43.99rem) {
        .run .work { gap: 0.5rem; }
        .run .drawing { display: contents; }
        .run .drawing details { order: 1; }
        .run bl-graph-view { height: clamp(12rem, 38svh, min(22rem, 85cqw)); }
      }
      @container (min-width: 44rem) {
        .work { grid-template-columns: minmax(0, 1fr) 20rem; }
        .drawing { position: sticky; top: 0.5rem; }
        bl-graph-view { height: min(27rem, 42cqw, 80vh); }
      }
    `,
  ];

  @property({ attribute: false }) question!: Question;
  @property({ attribute: false }) answer?: Answer;
  @property({ attribute: false }) aside!: Answer[];
  @property({ type: Boolean }) finished = false;
  @property() heading!: string;
  /** The grade on show. */
  @property({ attribute: false }) grade?: Grade;
  /** The points that the answer got, where it has been marked. */
  @property({ attribute: false }) earned?: number;
  /** Lit in the drawing while there is no feedback. */
  @property({ attribute: false }) lights: Highlight[] = [];
  @property({ type: Boolean }) locked = false;
  /** An illegal move or a failure, on show until there is another answer or grade. */
  @state() private notice?: Grade & { headline: string };
  @state() private tipsShown?: number;
  @state() private listed = false;
  #shown: Answer = {};
  #sight: Sight = { frame: {} };
  #beforePick?: { focused?: Element | null };

  get #form(): AnswerForm | RunForm | null {
    return this.renderRoot.querySelector("#form");
  }

  get #view(): GraphView | null {
    return this.renderRoot.querySelector("bl-graph-view");
  }

  get #isRun(): boolean {
    return Boolean(typeOf(this.question).rules);
  }

  override willUpdate(changed: PropertyValues): void {
    if (changed.has("grade")) this.notice = undefined;
    if (!["answer", "question", "finished"].some((name) => changed.has(name))) return;
    const { question, answer } = this;
    const blank = blankAnswer(question, Boolean(answer?.infeasible));
    this.notice = undefined;
    this.#shown =
      answer && Object.keys(blank).every((key) => key in answer) ? answer : { ...blank, ...answer };
    this.#sight = sightOf(question, this.#shown, this.finished);
  }

  /** Whether a move has been typed and not played, so that the answer lacks it. */
  get unplayed(): boolean {
    return this.#isRun && !this.locked && (this.#form as RunForm).unplayed;
  }

  /** Focuses a field, or else the heading. */
  async enter(key?: string): Promise<void> {
    if (key) this.#form?.focusField(key);
    else await this.focusOn("h2");
  }

  /** On a phone the reply to a move may lie below the screen, and the tap would seem to do nothing. */
  async #showReply(): Promise<void> {
    await this.updateComplete;
    await this.#form?.updateComplete;
    this.renderRoot.querySelector("#reply")?.scrollIntoView({ block: "nearest" });
  }

  #pick(event: CustomEvent<PickDetail>): void {
    const hit = event.detail.hit ?? hitOf(event.detail.link);
    const form = this.#form;
    if (!hit || !form || this.locked) return;
    event.preventDefault();
    this.#beforePick = { focused: form.shadowRoot?.activeElement };
    const forest = forestOf(this.#sight.frame.regions);
    let said: string | undefined;
    if (hit.kind !== "region")
      said = hit.kind === "edge" ? form.pickEdge(hit.index) : form.pickNode(hit.index);
    else if (this.#isRun) form.pickNode(forest.members(forest.find(hit.key), 1)[0]);
    if (said) this.#view?.announce(said);
  }

  /** A pick may lead on to the box for a number. The click that follows a tap would take the focus back. */
  #keepFocus(event: TouchEvent): void {
    const [before, focused] = [this.#beforePick, this.#form?.shadowRoot?.activeElement];
    this.#beforePick = undefined;
    if (before && focused && focused !== before.focused && event.cancelable) event.preventDefault();
  }

  #revise({ detail: answer }: CustomEvent<Answer>): void {
    emit(this, "bl-answer", answer);
    const { rules } = typeOf(this.question);
    if (rules && endsRun(rules, answer.moves?.at(-1)) && this.#checksAtOnce) void this.#check(answer);
    if (this.#isRun) void this.#showReply();
  }

  #refuse({ detail }: CustomEvent<Grade>): void {
    this.notice = { ...detail, headline: "That move is not legal" };
    void this.#showReply();
  }

  get #checksAtOnce(): boolean {
    return isDue(this.question, false);
  }

  async #check(answer: Answer): Promise<void> {
    const fail = (headline: string, feedback: string) => {
      this.notice = { headline, verdict: "unreadable", score: 0, feedback };
    };
    const typo = answer.unread && typingFault(this.question, answer);
    if (typo) return fail(HEADLINES.unreadable, typo.message);
    if (!this.answer) emit(this, "bl-answer", answer);
    try {
      emit(this, "bl-checked", { answer, grade: await gradeAnswer(this.question, answer) });
    } catch (error) {
      if (answer === this.answer) fail("The check failed", `${messageOf(error)} Your answer is kept.`);
    }
    if (this.#isRun) void this.#showReply();
  }

  readonly #checkShown = () => this.#checksAtOnce && this.#check(this.answer ?? this.#shown);

  async #nextHint(): Promise<void> {
    this.tipsShown = (this.tipsShown ?? 0) + 1;
    if (this.tipsShown === this.question.settings.tips?.length) await this.focusOn(".hint:last-of-type");
  }

  #feedback(grade: Grade & { headline?: string }) {
    const {
      verdict,
      score,
      feedback,
      headline = verdict === "incorrect" && score > 0 && typeOf(this.question).proves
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
    if (this.#checksAtOnce && !this.#isRun)
      buttons.push(button("Check", this.#checkShown, { look: "primary" }));
    if (tipsShown < (this.question.settings.tips?.length ?? 0))
      buttons.push(button(tipsShown ? "Another hint" : "Hint", () => this.#nextHint()));
    return buttons.length > 0 ? html`<div class="row">${buttons}</div>` : nothing;
  }

  override render() {
    const { question, locked, tipsShown = 0 } = this;
    const { prompt, tips = [], points = DEFAULTS.points } = question.settings;
    const { frame, sentence } = this.#sight;
    const { rules } = typeOf(question);
    const run = rules !== undefined;
    const given = this.notice ?? this.grade;
    const grade = given && feedbackOf(question, given, this.finished);
    const field = run ? undefined : (this.#form as AnswerForm | null)?.edgesField;
    const aimed = field && field.key !== "edges" ? [{ edges: [...countsOf(field.value).keys()] }] : [];
    const preview = run && !locked ? (this.#form as RunForm | null)?.preview(frame) : undefined;
    const use = (e: number, count: number) => (this.#form as AnswerForm).pickEdge(e, count);
    const redraw = () => this.#form?.updateComplete.then(() => this.requestUpdate());
    const aim = () => {
      // The marks of a refused move make way for those of the next one.
      if (run) this.notice = undefined;
      void redraw();
    };
    const revise = (event: CustomEvent<Answer>) => {
      this.#revise(event);
      void this.updateComplete.then(redraw);
    };
    const hint = (tip: string, i: number) =>
      html`<div class="note hint" tabindex="-1"><strong>Hint ${i + 1}</strong><bl-prose .text=${tip}></bl-prose></div>`;
    const reply = html`<div id="reply" class="live stack" role="status">
      ${grade ? this.#feedback({ ...grade, headline: this.notice?.headline }) : note(sentence)}
    </div>`;
    const earned = this.earned === undefined ? "" : `${+this.earned.toFixed(2)} of `;
    const actions = locked ? nothing : this.#actions();
    return html`<section class="card stack ${run ? "run" : ""}" aria-labelledby="heading">
      <div class="row apart">
        <h2 id="heading" tabindex="-1">${titled(this.heading)}</h2><span class="soft" part="points">${earned}${counted(points, "point")}</span>
      </div>
      ${prompt ? html`<bl-prose .text=${prompt}></bl-prose>` : nothing}
      <p class="task">${taskOf(question)}</p>
      ${run && !locked && !isDue(question, this.finished) ? html`<p class="soft">${UNJUDGED} ${rules.unjudged}</p>` : nothing}
      <div class="work">
        <div class="drawing stack tight">
          <bl-graph-view part="drawing" embedded ?large=${Boolean(frame.matrix)} exportparts=${PARTS} label="The graph of ${plainTitle(this.heading)}"
            .document=${typeOf(question).arranged?.(question.shown) ?? question.shown} .frame=${preview?.frame ?? frame}
            .highlights=${grade?.highlights ?? [...this.lights, ...(preview ? [preview.picks] : aimed)]}
            @bl-pick=${this.#pick} @touchend=${this.#keepFocus}></bl-graph-view>
          <details @toggle=${(event: Event) => Object.assign(this, { listed: (event.target as HTMLDetailsElement).open })}>
            <summary>The graph as a list</summary>
            <div class="scroll" tabindex="0" role="group" aria-label="Nodes and edges">
              <fieldset ?disabled=${locked}>
                ${this.listed ? graphList(question, frame, field, use) : nothing}
              </fieldset>
            </div>
          </details>
        </div>
        <div class="stack" @bl-revise=${revise} @bl-refuse=${this.#refuse} @bl-aim=${aim} @bl-enter=${this.#checkShown}>
          ${
            run
              ? html`<bl-run-form id="form" .question=${question} .rules=${rules} .moves=${this.#shown.moves}
                  ?disabled=${locked}>${reply}</bl-run-form>${actions}`
              : html`<bl-answer-form id="form" .question=${question} .answer=${this.#shown} .aside=${this.aside}
                  ?disabled=${locked}></bl-answer-form>${actions}${reply}`
          }
          ${announced(tips.slice(0, tipsShown).map(hint))}<slot></slot>
        </div>
      </div>
    </section>`;
  }
}

define("bl-question", QuestionCard);
