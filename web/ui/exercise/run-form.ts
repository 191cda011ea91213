// The controls for running a method by hand. The reply to a move is slotted in under them.

import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { MoveDraft } from "../../library/homework/form/move-draft.ts";
import type { Question } from "../../library/homework/question.ts";
import { endsRun, type Rules, type Tool } from "../../library/homework/questions/moves.ts";
import { withMove } from "../../library/homework/sight.ts";
import type { AnswerMove } from "../../library/model/answer.ts";
import type { Frame, Highlight } from "../../library/model/frame.ts";
import { define, emit } from "../kit/parts.ts";
import { sheetStyles } from "../kit/sheet-styles.ts";
import { button, choiceButtons, fieldError, inputOf } from "../kit/widgets.ts";
import { onEnter } from "./dom.ts";
import { Panel } from "./panel.ts";

/** Fires `bl-revise` with the next answer, `bl-refuse` with the grade of an illegal move, and `bl-aim` when its `preview` changes. */
export class RunForm extends Panel {
  static override styles = [
    sheetStyles,
    css`
      .tools .row { flex-wrap: nowrap; gap: 0.2rem; align-items: stretch; }
      .tools .row button { flex: auto; min-width: 0; padding-inline: 0.2rem; font-size: var(--_small); font-weight: 500; line-height: 1.1; white-space: normal; }
      ol { max-height: 12rem; margin: 0; padding-inline-start: 2.2rem; font-size: var(--_text); }
    `,
  ];

  @property({ attribute: false }) question!: Question;
  @property({ attribute: false }) rules!: Rules;
  @property({ attribute: false }) moves!: AnswerMove[];
  @property({ type: Boolean }) disabled = false;
  @state() private type?: string;
  /** What is typed for the tool's pick and for its number. */
  @state() private typed = { pick: "", number: "" };
  @state() private error?: string;

  get #tool(): Tool {
    const { tools } = this.rules;
    return tools.find(({ type }) => type === this.type) ?? tools[0];
  }

  get #draft(): MoveDraft {
    return new MoveDraft(this.question, this.#tool, this.typed.pick, this.typed.number);
  }

  /** Whether a move has been begun and not played. */
  get unplayed(): boolean {
    return Object.values(this.typed).some((text) => text.trim());
  }

  /** The drawing with the move that is being put together. */
  preview(frame: Frame): { frame: Frame; picks: Highlight } {
    const { picks } = this.#draft;
    return { frame: this.#tool.preview?.(frame, picks) ?? frame, picks };
  }

  #type(part: Partial<RunForm["typed"]>): void {
    this.typed = { ...this.typed, ...part };
    emit(this, "bl-aim", {});
  }

  #choose(type?: string): void {
    const before = this.#tool;
    [this.type, this.error] = [type, undefined];
    const { pick, number } = this.#tool;
    if (pick?.key !== before.pick?.key || number?.key !== before.number?.key)
      this.#type({ pick: "", number: "" });
  }

  #play(move: AnswerMove): void {
    const next = withMove(this.question, { moves: this.moves }, move);
    this.error = undefined;
    if ("verdict" in next) return void emit(this, "bl-refuse", next);
    this.typed = { pick: "", number: "" };
    if (move.type === this.#tool.type) this.type = this.#tool.next ?? move.type;
    emit(this, "bl-revise", next);
  }

  focusField(key: string): void {
    void this.focusOn(`#${key}`);
  }

  pickEdge(index: number): string | undefined {
    return this.#pick("edge", index);
  }

  pickNode(index: number): string | undefined {
    return this.#pick("node", index);
  }

  /** A move that needs nothing more is played at once. Otherwise this says what has been picked so far. */
  #pick(kind: "edge" | "node", index: number): string | undefined {
    const { question } = this;
    const { pick, number } = this.#tool;
    const text = this.#draft.withPick(kind, index);
    if (!pick || text === undefined || endsRun(this.rules, this.moves.at(-1))) return undefined;
    if (pick.key === kind && !number) {
      this.#play(new MoveDraft(question, this.#tool, text, "").move());
      return undefined;
    }
    this.error = undefined;
    this.#type({ pick: text });
    if (pick.key === kind) this.focusField("number");
    return `${pick.label}: ${text || "none"}`;
  }

  #submit(): void {
    const both = this.#tool.pick && this.#tool.number;
    try {
      const move = this.#draft.move();
      const inNumber = this.shadowRoot?.activeElement?.id === "number";
      this.#play(move);
      if (both && inNumber && !this.unplayed) this.focusField("move");
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  /** The first box has the id `move`. Enter leads on to a number that is still missing, and else plays. */
  #box(part: "pick" | "number", label: string, placeholder = "") {
    const { pick, number } = this.#tool;
    const id = part === "number" && pick ? "number" : "move";
    const last = part === "number" || !number;
    const enter = () => (last || this.typed.number.trim() ? this.#submit() : this.focusField("number"));
    return html`<div class="field">
      <label for=${id}>${label}</label>
      <div class="entry">
        <input id=${id} autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint=${last ? "go" : "next"}
          placeholder=${placeholder} .value=${live(this.typed[part])} @keydown=${onEnter(enter)}
          @input=${(event: Event) => this.#type({ [part]: inputOf(event).value })} />
        ${last ? button("Play", () => this.#submit()) : nothing}
      </div>
      ${last ? fieldError(this.error) : nothing}
    </div>`;
  }

  override render() {
    const { question, rules, moves } = this;
    const { type, pick, number } = this.#tool;
    const titles = rules.tools
      .filter(({ offered }) => offered?.(question) ?? true)
      .map((tool): [string, string] => [tool.type, tool.title]);
    const undo = () => {
      const undone = moves.at(-1)?.type;
      if (rules.tools.some((tool) => tool.type === undone && tool.next)) this.#choose(undone);
      emit(this, "bl-revise", { moves: moves.slice(0, -1) });
    };
    const stopped = endsRun(rules, moves.at(-1));
    // One template draws the first box of every tool, so that it keeps the focus from move to move.
    const first = pick
      ? this.#box("pick", pick.label, pick.placeholder)
      : this.#box("number", number?.label ?? "");
    return html`<div class="stack">
      <fieldset class="stack tight" ?disabled=${this.disabled} ?hidden=${this.disabled && moves.length > 0}>
        <div class="stack tight tools" ?hidden=${stopped}>
          ${titles.length > 1 ? choiceButtons("Kind of move", titles, type, (next) => this.#choose(next)) : nothing}
          ${first}
          ${pick && number ? this.#box("number", number.label) : nothing}
        </div>
        <div class="row">
          ${button(rules.stop, () => this.#play({ type: "stop" }), { disabled: stopped })}
          ${button("Undo", undo, { disabled: moves.length === 0 })}
        </div>
      </fieldset>
      <slot></slot>
      ${
        moves.length > 0
          ? html`<details ?open=${question.feedbackTime !== "immediate"}>
        <summary>Your moves (${moves.length})</summary>
        <ol class="scroll" tabindex="0" aria-label="Your moves">
          ${moves.map((move) => html`<li>${rules.describe(question, move)}</li>`)}
        </ol>
      </details>`
          : nothing
      }
    </div>`;
  }
}

define("bl-run-form", RunForm);
