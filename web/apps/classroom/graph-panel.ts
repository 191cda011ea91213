// The graph of the exercise being written: the playground's editor, or the drawing in which to pick a given matching.
import { css, html, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { define } from "../../ui/kit/parts.ts";
import { button } from "../../ui/kit/widgets.ts";
import "../../ui/editor/editor.ts";
import type { ChangeDetail, Editor } from "../../ui/editor/editor.ts";
import "../../ui/editor/problem-form.ts";
import { plainGraph } from "../../library/homework/generator-1.ts";
import type { Exercise } from "../../library/homework/sheet.ts";
import { figureOf, problemInWords } from "../../library/kinds/drawing.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { emit } from "../../ui/kit/parts.ts";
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

  /** For shortest paths: which nodes students are asked about. */
  #targets() {
    const { edited } = this;
    const { problem } = edited;
    if (problem.kind !== "shortest-paths") return nothing;
    const { nodes, indexOf } = figureOf(edited);
    const chosen = Array.isArray(problem.targets) ? problem.targets.map(indexOf) : [];
    const toggle = (v: number) => {
      const next = chosen.includes(v) ? chosen.filter((other) => other !== v) : [...chosen, v];
      const targets = next.length > 0 ? next.flatMap((w) => nodes[w]?.id ?? []) : "all";
      const editor = this.#editor;
      editor?.apply({
        label: "Choose the targets",
        document: { ...editor.document, problem: { ...problem, targets } },
      });
    };
    const buttons = nodes.map(({ name }, v) =>
      v === indexOf(problem.source)
        ? nothing
        : button(name, () => toggle(v), { pressed: chosen.includes(v) }),
    );
    return html`<div class="row" role="group" aria-label="Targets">
      <span class="soft">${chosen.length > 0 ? "Ask for the path to" : "Every node is a target, unless you choose some:"}</span>
      ${buttons}
    </div>`;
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
      ${this.#targets()}
    </div>`;
  }
}

define("bl-graph-panel", GraphPanel);
