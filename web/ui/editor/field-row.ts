import { html, LitElement, type PropertyValues, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { BlossomLabError } from "../../library/base/error.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { type Field, fieldsFor, nameOf } from "../../library/editing/properties.ts";
import { type EditorDocument, EMPTY } from "../../library/model/editable.ts";
import { NOTHING, type Selection } from "../../library/model/selection.ts";
import { define } from "../kit/parts.ts";
import { fieldStyles } from "./styles.ts";

/** The values of a selection, side by side. Fires `bl-edit` with a Transaction, and `bl-done` on Enter or Escape. */
export class FieldRow extends LitElement {
  static override styles = fieldStyles;

  @property({ attribute: false }) document: EditorDocument = EMPTY;
  @property({ attribute: false }) selection: Selection = NOTHING;
  @state() private fault?: { label: string; message: string };
  /** The field that has been typed in since it was last applied. */
  #dirty?: { field: Field; input: HTMLInputElement };

  /** Focuses the first field, with `typed` in place of its text if given. */
  start(typed?: string): void {
    this.performUpdate();
    const input = this.renderRoot.querySelector("input");
    if (!input) return;
    input.focus({ preventScroll: true });
    if (typed === undefined) input.select();
    else {
      input.value = typed;
      input.dispatchEvent(new Event("input"));
    }
  }

  /** Applies what has been typed, and says whether it made sense. */
  commit(): boolean {
    if (!this.#dirty) return true;
    const { field, input } = this.#dirty;
    if (input.value.trim() === field.value) {
      this.#dirty = this.fault = undefined;
      return true;
    }
    try {
      const document = field.set(this.document, input.value);
      const label = `Set ${field.label.toLowerCase()} of ${nameOf(this.document, this.selection)}`;
      this.#dirty = this.fault = undefined;
      this.document = document;
      this.#fire("bl-edit", { label, document } satisfies Transaction);
      return true;
    } catch (error) {
      if (!(error instanceof BlossomLabError)) throw error;
      this.fault = { label: field.label, message: error.message };
      return false;
    }
  }

  /** Why what has been typed could not be applied. */
  get refusal(): string | undefined {
    return this.fault && `${this.fault.message} The ${this.fault.label.toLowerCase()} is as it was.`;
  }

  #fire(type: string, detail?: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail }));
  }

  #key(event: KeyboardEvent, field: Field): void {
    if (event.key === "Escape") {
      this.#dirty = this.fault = undefined;
      (event.target as HTMLInputElement).value = field.value;
    } else if (event.key !== "Enter" || event.isComposing || !this.commit()) return;
    event.preventDefault();
    this.#fire("bl-done");
  }

  override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has("selection")) this.#dirty = this.fault = undefined;
  }

  override render(): TemplateResult {
    const input = (field: Field) => html`<label>
      ${field.label}
      <input
        class=${field.label === "Name" || field.label === "Unit costs" ? "wide" : ""}
        .value=${field.value}
        placeholder=${field.placeholder}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        enterkeyhint="done"
        aria-invalid=${this.fault?.label === field.label}
        @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        @input=${(event: Event) => {
          this.#dirty = { field, input: event.target as HTMLInputElement };
        }}
        @blur=${() => this.commit()}
        @keydown=${(event: KeyboardEvent) => this.#key(event, field)}
      />
    </label>`;
    return html`${keyed(this.selection, fieldsFor(this.document, this.selection).map(input))}
    ${this.fault && html`<p class="fault" role="alert">${this.fault.message}</p>`}`;
  }
}

define("bl-field-row", FieldRow);
