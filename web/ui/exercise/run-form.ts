// The controls for running Edmonds' algorithm by hand. An illegal move is explained and not made.
import { css, html, LitElement } from "lit";
import { live } from "lit/directives/live.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { describeMove, type Position, readMove, tryMove } from "../../library/homework/asks/run.ts";
import { countsOf, Notation } from "../../library/homework/notation.ts";
import type { Question } from "../../library/homework/question.ts";
import type { AnswerMove } from "../../library/homework/submission.ts";
import { isNumber } from "../../library/homework/verdict.ts";
import { define } from "../kit/parts.ts";
import { emit, inputOf } from "./dom.ts";
import { classroomStyles } from "./styles.ts";
import { announced, button, choiceButtons, fieldError, note } from "./widgets.ts";

const TOOLS = {
  grow: { title: "Grow", asks: "Edge from an outer node to one in no tree" },
  shrink: { title: "Shrink", asks: "Edge that closes an odd cycle" },
  augment: { title: "Augment", asks: "Edge that joins two trees" },
  "dual-change": { title: "Change duals", asks: "The change δ" },
  expand: { title: "Expand", asks: "Any node of the blossom" },
};
type Tool = keyof typeof TOOLS;

/** Fires `bl-revise` with the next answer, or `bl-refuse` with the grade of an illegal move. */
export class RunForm extends LitElement {
  static override properties = {
    question: { attribute: false },
    moves: { attribute: false },
    position: { attribute: false },
    disabled: { type: Boolean },
    tool: { state: true },
    text: { state: true },
    error: { state: true },
  };
  static override styles = [
    classroomStyles,
    css`
      .entry { display: flex; gap: 0.35rem; }
      .entry button { flex: none; }
      ol { max-height: 12rem; margin: 0; padding-inline-start: 2.2rem; font-size: 0.9rem; }
    `,
  ];

  declare question: Question;
  declare moves: AnswerMove[];
  declare position: Position;
  declare disabled: boolean;
  declare private tool: Tool;
  declare private text: string;
  declare private error: string;

  constructor() {
    super();
    this.tool = "grow";
    this.text = this.error = "";
  }

  #play(move: AnswerMove): undefined {
    const next = tryMove(this.question, this.position, readMove(this.question, move, "the move"));
    this.error = "";
    if ("verdict" in next) emit(this, "bl-refuse", next);
    else {
      this.text = "";
      emit(this, "bl-revise", { moves: [...this.moves, move] });
    }
  }

  pickEdge(edge: number): undefined {
    const { tool: type } = this;
    if (type === "grow" || type === "shrink" || type === "augment") this.#play({ type, edge });
  }

  pickNode(v: number): undefined {
    if (this.tool === "expand") this.#play({ type: "expand", node: this.question.model.ids[v] });
  }

  #submit(event: Event): void {
    event.preventDefault();
    const { tool, text, question } = this;
    const notation = new Notation(question);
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
    const { question, moves, tool, position } = this;
    const { problem } = question.document;
    const weighted = problem.kind === "matching" && problem.objective !== "max-cardinality";
    const tools = (Object.keys(TOOLS) as Tool[]).filter(
      (name) => weighted || (name !== "dual-change" && name !== "expand"),
    );
    const choose = (name: Tool) => Object.assign(this, { tool: name, error: "" });
    const placeholder =
      tool === "dual-change" ? "" : `Pick it, or type ${tool === "expand" ? "its name" : "a-b"}`;
    const titles = tools.map((name): [Tool, string] => [name, TOOLS[name].title]);
    const undo = () => emit(this, "bl-revise", { moves: moves.slice(0, -1) });
    const { stopped } = position.search;
    return html`<fieldset class="stack" ?disabled=${this.disabled}>
      <form class="stack" ?hidden=${stopped} @submit=${this.#submit}>
        ${choiceButtons("Kind of move", titles, tool, choose)}
        <div class="field">
          <label for="move">${TOOLS[tool].asks}</label>
          <div class="entry">
            <input id="move" autocomplete="off" autocapitalize="off" spellcheck="false"
              placeholder=${placeholder} .value=${live(this.text)}
              @input=${(event: Event) => Object.assign(this, { text: inputOf(event).value })} />
            <button>Play</button>
          </div>
          ${fieldError(this.error)}
        </div>
      </form>
      <div class="row">
        ${button("Stop: the run is over", () => this.#play({ type: "stop" }), { disabled: stopped })}
        ${button("Undo", undo, { disabled: moves.length === 0 })}
      </div>
      ${announced(note(position.sentence))}
      <details ?hidden=${moves.length === 0}>
        <summary>Your moves (${moves.length})</summary>
        <ol class="scroll" tabindex="0" aria-label="Your moves">
          ${moves.map((move) => html`<li>${describeMove(question, move)}</li>`)}
        </ol>
      </details>
    </fieldset>`;
  }
}

define("bl-run-form", RunForm);
