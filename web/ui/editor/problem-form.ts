import { html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { loadParts } from "#extras";
import { BlossomLabError } from "../../library/base/error.ts";
import { invalid } from "../../library/base/wording.ts";
import { type SetAside, setKind } from "../../library/editing/edits.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { offeredMethods } from "../../library/editing/methods.ts";
import { figureOf } from "../../library/kinds/drawing.ts";
import { editingOf, KIND_TITLES } from "../../library/kinds/editing.ts";
import { methodOf } from "../../library/methods/solving.ts";
import { type EditorDocument, EMPTY, patched } from "../../library/model/editable.ts";
import type { FormRow } from "../../library/model/editing.ts";
import { forbiddenIn, type Kind, type Method } from "../../library/model/schema.ts";
import { readCount } from "../../library/model/typed-values.ts";

import { define, emit } from "../kit/parts.ts";
import { problemFormStyles } from "./styles.ts";

/** More nodes than this are typed by name, not chosen from a list. */
const LISTED_NODES = 300;

function readSeconds(text: string): number | undefined {
  const seconds = Number(text.replace(",", "."));
  if (!(seconds >= 0 && seconds < Infinity)) throw invalid("", "Give a number of seconds.");
  return text.trim() === "" ? undefined : seconds;
}

function methodOptions(document: EditorDocument, suggested?: Method): FormRow<EditorDocument>[] {
  const { method = "auto", problem, seed = "", timeLimit = "" } = document;
  const choices = {
    auto: "Automatic",
    ...Object.fromEntries(offeredMethods(document, suggested).map((name) => [name, methodOf(name).title])),
  };
  // The automatic choice is a search for a tour, and may be one with forbidden cycles.
  const searches = problem.kind === "tour" || forbiddenIn(problem);
  const heeded = method === "auto" ? (searches ? ["timeLimit"] : []) : (methodOf(method).settings ?? []);
  const setting = (
    key: "seed" | "timeLimit",
    label: string,
    value: unknown,
    placeholder: string,
    read: (text: string) => unknown,
  ): FormRow<EditorDocument>[] =>
    heeded.some((each) => each === key) || value !== ""
      ? [
          {
            type: "text",
            label,
            value: String(value),
            placeholder,
            set: (text) => patched(document, { [key]: read(text) }),
          },
        ]
      : [];
  const set = (key: Method) => patched(document, { method: key === "auto" ? undefined : key });
  return [
    { type: "choice", label: "Method", value: method, choices, set },
    ...setting("seed", "Seed", seed, "default", readCount),
    ...setting("timeLimit", "Time limit (s)", timeLimit, "none", readSeconds),
  ];
}

/** Every option of the problem, and the method. It changes nothing itself: it fires `bl-edit` with a Transaction. */
export class ProblemForm extends LitElement {
  static override styles = problemFormStyles;

  @property({ attribute: false }) document: EditorDocument = EMPTY;
  /** Where the options of one kind of problem wait while another is chosen. */
  @property({ attribute: false }) setAside: SetAside = {};
  /** The method to list first. */
  @property({ attribute: false }) suggested?: Method;
  /** Leaves out the method, its seed and its time limit. */
  @property({ type: Boolean, attribute: "no-method" }) noMethod = false;
  @state() private fault?: { label: string; message: string };

  #edit(label: string, make: () => EditorDocument): void {
    try {
      const detail: Transaction = { label: `Change ${label.toLowerCase()}`, document: make() };
      this.fault = undefined;
      emit(this, "bl-edit", detail);
    } catch (error) {
      if (!(error instanceof BlossomLabError)) throw error;
      this.fault = { label, message: error.message };
    }
  }

  /** What is chosen may be a kind of problem that has yet to be loaded. */
  async #choose(label: string, { target }: Event, make: (key: string) => EditorDocument): Promise<void> {
    const { value } = target as HTMLSelectElement;
    const loading = loadParts(value);
    // If it does not come, `make` throws an error that says so.
    if (loading) await loading.catch(() => {});
    this.#edit(label, () => make(value));
  }

  /** A node is chosen from a list, or in a large graph typed by its id. */
  #nodeOption<P>({ label, value, set }: FormRow<P> & { type: "node" }): FormRow<P> {
    const { nodes, indexOf } = figureOf(this.document);
    const pick = (v: number) => set(this.document.graph.nodes[v].id);
    if (nodes.length <= LISTED_NODES) {
      const choices = Object.fromEntries(nodes.map(({ name }, v) => [v, name]));
      return { type: "choice", label, value: String(indexOf(value)), choices, set: (v) => pick(Number(v)) };
    }
    const named = (id: string) => {
      if (indexOf(id) < 0) throw invalid("", `There is no node “${id}”.`);
      return pick(indexOf(id));
    };
    return { type: "text", label, value: String(value), placeholder: "a node’s id", set: named };
  }

  /** `toDocument` makes the next document from what the option gives. */
  #row<P>(option: FormRow<P>, toDocument: (value: P) => EditorDocument): unknown {
    const { label } = option;
    const onChange =
      (read: (input: HTMLInputElement) => P, name = label) =>
      (event: Event) =>
        this.#edit(name, () => toDocument(read(event.target as HTMLInputElement)));
    const fault = this.fault?.label === label ? this.fault.message : undefined;
    switch (option.type) {
      case "node":
        return this.#row(this.#nodeOption(option), toDocument);
      case "note":
        return option.solving && this.noMethod ? nothing : html`<p class="help">${label}</p>`;
      case "group":
        return html`<fieldset><legend>${label}</legend>${option.options.map((each) => this.#row(each, toDocument))}</fieldset>`;
      case "check":
        return html`<label class="check">
          <input type="checkbox" .checked=${live(option.value)} @change=${onChange(({ checked }) => option.set(checked || undefined), "the problem")} />${label}
        </label>`;
      case "choice":
        return html`<label class="row">
          <span>${label}</span>
          <select aria-label=${label} @change=${(event: Event) => this.#choose(label, event, (key) => toDocument(option.set(key)))}>
            ${Object.entries(option.choices).map(([key, text]) => html`<option value=${key} .selected=${live(key === option.value)}>${text}</option>`)}
          </select>
        </label>
        ${fault && html`<p class="fault" role="alert">${fault}</p>`}`;
      case "text":
        return html`<label class="row">
            <span>${label}</span>
            <input .value=${option.value} placeholder=${option.placeholder} aria-invalid=${fault !== undefined} @change=${onChange(({ value }) => option.set(value))} />
          </label>
          ${fault && html`<p class="fault" role="alert">${fault}</p>`}`;
    }
  }

  override render(): TemplateResult {
    const { document, setAside } = this;
    const { kind } = document.problem;
    const set = (next: Kind) => setKind(this.document, next, setAside);
    const whole = (option: FormRow<EditorDocument>) => this.#row(option, (next) => next);
    const stated = editingOf(kind)
      .options(document.problem)
      .map((option) => this.#row(option, (problem) => ({ ...document, problem })));
    return html`<div class="form">
      ${whole({ type: "choice", label: "Problem", value: kind, choices: KIND_TITLES, set })} ${keyed(kind, stated)}
      ${this.noMethod ? nothing : methodOptions(document, this.suggested).map(whole)}
    </div>`;
  }
}

define("bl-problem-form", ProblemForm);
