// The controls for running Edmonds' algorithm by hand. The reply to a move is slotted in under them.

import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import type { Question } from "../../library/homework/question.ts";
import { describeMove } from "../../library/homework/questions/run.ts";
import { matchingsOf } from "../../library/homework/questions/type.ts";
import { withMove } from "../../library/homework/sight.ts";
import { type AnswerMove, countsOf } from "../../library/model/answer.ts";
import { isNumber } from "../../library/model/grading.ts";
import { define, emit } from "../kit/parts.ts";
import { sheetStyles } from "../kit/sheet-styles.ts";
import { button, choiceButtons, fieldError, inputOf } from "../kit/widgets.ts";
import { onEnter } from "./dom.ts";
import { Panel } from "./panel.ts";

const TOOLS = {
  grow: { title: "Grow", asks: "Edge from an outer node to one in no tree" },
  shrink: { title: "Shrink", asks: "Edge that closes an odd cycle" },
  augment: { title: "Augment", asks: "Edge that joins two trees" },
  "dual-change": { title: "Change duals", asks: "The change δ" },
  expand: { title: "Expand", asks: "Any node of the blossom" },
};
type Tool = keyof typeof TOOLS;

/** Fires `bl-revise` with the next answer, or `bl-refuse` with the grade of an illegal move. */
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
  @property({ attribute: false }) moves!: AnswerMove[];
  @property({ type: Boolean }) disabled = false;
  @state() private tool: Tool = "grow";
  @state() text!: string;
  @state() private error!: string;

  constructor() {
    super();
    this.text = this.error = "";
  }

  #play(move: AnswerMove): undefined {
    const next = withMove(this.question, { moves: this.moves }, move);
    this.error = "";
    if ("verdict" in next) emit(this, "bl-refuse", next);
    else {
      this.text = "";
      emit(this, "bl-revise", next);
    }
  }

  focusField(key: string): void {
    void this.focusOn(`#${key}`);
  }

  pickEdge(edge: number): undefined {
    const { tool: type } = this;
    if (type === "grow" || type === "shrink" || type === "augment") this.#play({ type, edge });
  }

  pickNode(v: number): undefined {
    if (this.tool === "expand") this.#play({ type: "expand", node: this.question.model.ids[v] });
  }

  #submit(): void {
    const { tool, text, question } = this;
    const { notation } = question;
    const one = <T>(items: T[], noun: string) => {
      if (items.length !== 1) throw new Error(`Type one ${noun}, or pick it in the drawing.`);
      return items[0];
    };
    try {
      if (tool === "expand") this.#play({ type: tool, node: one(notation.readNodes(text), "node") });
      else if (tool !== "dual-change")
        this.pickEdge(one([...countsOf(notation.readEdges(text)).keys()], "edge"));
      else if (isNumber(text)) this.#play({ type: tool, delta: text.trim() });
      else this.error = "Type a number, such as 2, 0.5 or 1/2.";
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  override render() {
    const { question, moves, tool } = this;
    const weighted = matchingsOf(question.problem)?.weighted;
    const tools = (Object.keys(TOOLS) as Tool[]).filter(
      (name) => weighted || (name !== "dual-change" && name !== "expand"),
    );
    const choose = (name: Tool) => Object.assign(this, { tool: name, error: "" });
    const placeholder =
      tool === "dual-change" ? "" : `Pick it, or type ${tool === "expand" ? "its name" : "a-b"}`;
    const titles = tools.map((name): [Tool, string] => [name, TOOLS[name].title]);
    const undo = () => emit(this, "bl-revise", { moves: moves.slice(0, -1) });
    const stopped = moves.at(-1)?.type === "stop";
    return html`<div class="stack">
      <fieldset class="stack tight" ?disabled=${this.disabled} ?hidden=${this.disabled && moves.length > 0}>
        <div class="stack tight tools" ?hidden=${stopped}>
          ${choiceButtons("Kind of move", titles, tool, choose)}
          <div class="field">
            <label for="move">${TOOLS[tool].asks}</label>
            <div class="entry">
              <input id="move" autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="go"
                placeholder=${placeholder} .value=${live(this.text)} @keydown=${onEnter(() => this.#submit())}
                @input=${(event: Event) => Object.assign(this, { text: inputOf(event).value })} />
              ${button("Play", () => this.#submit())}
            </div>
            ${fieldError(this.error)}
          </div>
        </div>
        <div class="row">
          ${button("Stop: the run is over", () => this.#play({ type: "stop" }), { disabled: stopped })}
          ${button("Undo", undo, { disabled: moves.length === 0 })}
        </div>
      </fieldset>
      <slot></slot>
      ${
        moves.length > 0
          ? html`<details ?open=${question.feedbackTime !== "immediate"}>
        <summary>Your moves (${moves.length})</summary>
        <ol class="scroll" tabindex="0" aria-label="Your moves">
          ${moves.map((move) => html`<li>${describeMove(question, move)}</li>`)}
        </ol>
      </details>`
          : nothing
      }
    </div>`;
  }
}

define("bl-run-form", RunForm);
