import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { listedFields } from "../../library/editing/properties.ts";
import { doubtOf, type Reading } from "../../library/formats/readings.ts";
import { formStyles } from "../../ui/kit/forms.ts";
import { define } from "../../ui/kit/parts.ts";
import { remarkOn, remarkView } from "./remarks.ts";
import { remarkStyles } from "./styles.ts";
import type { Drawing } from "./work/desk.ts";
import { lineOf, type TextForm, toText } from "./work/text-sync.ts";
import type { Work } from "./work/work.ts";

/** Shows the present drawing's text and passes on what is typed. It keeps nothing but the cursor and its own undo. */
export class TextPane extends LitElement {
  static override styles = [
    formStyles,
    remarkStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 8px;
        height: 100%;
        min-height: 180px;
      }
      .text {
        flex: 1;
        min-height: 0;
        overflow: hidden;
        border: 1px solid var(--_border);
        border-radius: 8px;
        background: var(--_paper);
      }
      .text:focus-within {
        outline: 2px solid var(--_chosen);
      }
      .text .cm-editor {
        height: 100%;
        outline: none;
        font-size: 13px;
      }
      .text .cm-editor .cm-content {
        caret-color: var(--_ink);
      }
      .text .cm-editor :is(.cm-gutters, .cm-placeholder, .cm-tooltip) {
        color: var(--_soft);
        background: var(--_paper);
        border-color: var(--_border);
      }
      @media (pointer: coarse) {
        .text .cm-editor {
          font-size: 16px;
        }
      }
    `,
  ];

  @property({ attribute: false, hasChanged: () => true }) work!: Pick<Work, "desk" | "type" | "settle">;
  @state() private form!: TextForm;
  #view?: EditorView;
  #shown?: { drawing: Drawing; form: TextForm };

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#view?.destroy();
  }

  override willUpdate(): void {
    const { drawing } = this.work.desk;
    if (drawing === this.#shown?.drawing) return;
    const waiting = [...drawing.texts.values()].find(({ fault }) => fault);
    this.form = waiting?.form ?? this.form ?? "edges";
  }

  #stateOf(doc: string): EditorState {
    const extensions = [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      placeholder("a b 3"),
      EditorView.contentAttributes.of({ "aria-label": "The graph as text", tabindex: "0" }),
      EditorView.domEventHandlers({ blur: () => void queueMicrotask(() => this.work.settle()) }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) this.work.type(this.form, state.doc.toString());
      }),
    ];
    return EditorState.create({ doc, extensions });
  }

  override updated(): void {
    const { form } = this;
    const { desk } = this.work;
    const { drawing } = desk;
    const text = desk.text(form);
    const parent = this.renderRoot.querySelector(".text") as HTMLElement;
    this.#view ??= new EditorView({ parent, root: this.renderRoot as ShadowRoot });
    const view = this.#view;
    const samePage = drawing === this.#shown?.drawing && form === this.#shown.form;
    // A new state has a new undo history: an undo must never bring lines of another text into this one.
    if (!samePage || text !== view.state.doc.toString()) {
      const { scrollTop } = view.scrollDOM;
      view.setState(this.#stateOf(text));
      if (samePage) view.scrollDOM.scrollTop = scrollTop;
    }
    this.#shown = { drawing, form };
    const { from, to } = view.state.doc.line(Math.min(this.#faultyLine ?? 1, view.state.doc.lines));
    const fault = drawing.texts.get(form)?.fault;
    const marks = fault ? [{ from, to, severity: "error" as const, message: doubtOf(fault).sentence }] : [];
    view.dispatch(setDiagnostics(view.state, marks));
  }

  get #faultyLine(): number | undefined {
    const typed = this.work.desk.drawing.texts.get(this.form);
    return typed?.fault && lineOf(typed.text, typed.fault.path);
  }

  /** As an edit of the text, so that Undo brings it back. */
  #discard(): void {
    const insert = toText(this.work.desk.document, this.form);
    this.#view?.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert } });
  }

  #remarks(): unknown {
    const { form, work } = this;
    const { fault, warnings = [] } = work.desk.drawing.texts.get(form) ?? {};
    const then = (action: () => void) => {
      action();
      work.settle();
      this.#view?.focus();
    };
    const readAs = (reading: Reading) => then(() => work.desk.type(form, work.desk.text(form), reading));
    if (!fault)
      return html`<div class="help">${warnings.map((warning) => remarkView(remarkOn(warning, readAs)))}</div>`;
    const { text, actions = [] } = remarkOn(fault, readAs);
    const placed = /^line \d/i.test(text) ? text : `Line ${this.#faultyLine}: ${text}`;
    const discard = { label: "Discard these changes", run: () => then(() => this.#discard()) };
    return html`<div class="fault">
      ${remarkView({ text: `${placed} The drawing is as it was.`, actions: [...actions, discard] })}
    </div>`;
  }

  override render(): TemplateResult {
    const choice = (form: TextForm, name: string) =>
      html`<button aria-pressed=${this.form === form} @click=${() => {
        this.form = form;
      }}>${name}</button>`;
    const { columns } = listedFields(this.work.desk.document);
    const numbers = columns.length > 1 ? "capacity and cost" : columns[0];
    return html`<div class="segments" role="group" aria-label="Form of the text">
        ${choice("edges", "Edge list")}${choice("json", "Whole document")}
      </div>
      ${this.form === "edges" ? html`<p class="help">Each line is an edge: its two ends, then its ${numbers}.</p>` : nothing}
      <div class="text"></div>
      <div role="status">${this.#remarks()}</div>`;
  }
}

define("bl-text-pane", TextPane);
