// The graph of the exercise being written: the playground's editor, or the drawing in which to pick a given matching.

import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { askingOf } from "../../library/kinds/asking.ts";
import type { ProblemDocument, ProblemStatement } from "../../library/model/schema.ts";
import { define, emit } from "../../ui/kit/parts.ts";
import { button } from "../../ui/kit/widgets.ts";
import "../../ui/editor/editor.ts";
import type { ChangeDetail, Editor } from "../../ui/editor/editor.ts";
import "../../ui/editor/problem-form.ts";
import { plainGraph } from "../../library/homework/generator-1.ts";
import type { Exercise } from "../../library/homework/sheet.ts";
import { figureOf, problemInWords } from "../../library/kinds/drawing.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import type { PickDetail } from "../../ui/view/graph-view.ts";
import { givesMatching, withDocument } from "./draft.ts";

/** Fires `bl-item` with the next exercise. Make a new one for another exercise: the editor has its own history. */
export class GraphPanel extends Panel {
  static override styles = [
    sheetStyles,
    css`
      bl-editor, bl-graph-view {
        height: min(30rem, 70vh); border: 1px solid var(--_border); border-radius: 0.6rem;
        overflow: hidden;
      }
    `,
  ];

  @property({ attribute: false }) item!: Exercise;
  @state() private picking?: boolean;
  /** The editor's own form of the document. */
  @state() private edited!: ProblemDocument;

  override willUpdate(): void {
    this.edited ??= { version: 1, graph: this.item.graph, problem: this.item.problem };
  }

  override firstUpdated(): void {
    this.edited = this.#editor?.document ?? this.edited;
  }

  get #editor(): Editor | null {
    return this.renderRoot.querySelector("bl-editor");
  }

  #change({ detail }: CustomEvent<ChangeDetail>): void {
    this.edited = detail.document;
    emit(this, "bl-item", withDocument(this.item, detail.document));
  }

  /** A picked edge leaves the matching, or joins it and pushes out its neighbours. */
  #pick({ detail: { hit } }: CustomEvent<PickDetail>): void {
    if (hit?.kind !== "edge") return;
    const { item } = this;
    const { matching = [] } = item.exercise;
    const { edges } = plainGraph(item);
    const ends = (e: number) => [String(edges[e].source), String(edges[e].target)];
    const picked = ends(hit.index);
    if (picked[0] === picked[1]) return;
    const others = matching.filter((e) => !ends(e).some((id) => picked.includes(id)));
    const next = matching.includes(hit.index) ? others : [...others, hit.index];
    emit(this, "bl-item", { ...item, exercise: { ...item.exercise, matching: next } });
  }

  /** What the kind lets a teacher choose, such as the targets of shortest paths. */
  #choices() {
    const { problem: now } = this.edited;
    const choices = askingOf(now.kind).choices?.(now, figureOf(this.edited));
    if (!choices) return nothing;
    const { name, help, options } = choices;
    const choose = (problem: ProblemStatement) =>
      this.#editor?.apply({
        label: `Choose the ${name.toLowerCase()}`,
        document: { ...this.#editor.document, problem },
      });
    const buttons = options.map(({ label, pressed, problem }) =>
      button(label, () => choose(problem), { pressed }),
    );
    return html`<div class="row" role="group" aria-label=${name}><span class="soft">${help}</span>${buttons}</div>`;
  }

  override render() {
    const { item, edited } = this;
    const gives = givesMatching(item);
    const picking = gives && (this.picking ?? true);
    const frame = {
      edges: plainGraph(item).edges.map((_, e) => ({ count: item.exercise.matching?.includes(e) ? 1 : 0 })),
    };
    const mode = (label: string, on: boolean) =>
      button(label, () => Object.assign(this, { picking: on }), { pressed: picking === on });
    const apply = ({ detail }: CustomEvent) => this.#editor?.apply(detail);
    return html`<div class="stack tight">
      <div class="row" ?hidden=${!gives}>
        ${mode("Pick the given matching", true)}${mode("Edit the graph", false)}
      </div>
      ${
        picking
          ? html`<bl-graph-view embedded label="Pick the edges of the given matching"
              .document=${edited} .frame=${frame} @bl-pick=${this.#pick}></bl-graph-view>`
          : html`<bl-editor embedded .document=${edited} .frame=${frame} @bl-change=${this.#change}></bl-editor>
          <details>
            <summary>The problem: ${problemInWords(edited)}</summary>
            <bl-problem-form no-method .document=${edited} @bl-edit=${apply}></bl-problem-form>
          </details>`
      }
      ${this.#choices()}
    </div>`;
  }
}

define("bl-graph-panel", GraphPanel);
