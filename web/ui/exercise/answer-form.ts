// The fields of an answer. Each can be typed into, and a pick in the drawing goes to the field that was used last.

import { css, html, nothing } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { fieldsOf, formOf, offeredProofs } from "../../library/homework/form/fields.ts";
import {
  fieldFault,
  fieldText,
  picked,
  reshaped,
  typed,
  withoutGroup,
} from "../../library/homework/form/typing.ts";
import type { Question } from "../../library/homework/question.ts";
import { typeOf } from "../../library/homework/questions/index.ts";
import { proofForm } from "../../library/homework/questions/proof.ts";
import { type Answer, countsOf, usesOf } from "../../library/model/answer.ts";
import type { ProofType } from "../../library/model/asking.ts";
import type { EdgesField, Field, Group, TextField } from "../../library/model/fields.ts";
import { define, emit } from "../kit/parts.ts";
import { sheetStyles } from "../kit/sheet-styles.ts";
import { button, choiceButtons, fieldError, inputOf, tickField } from "../kit/widgets.ts";
import { onEnter } from "./dom.ts";
import { Panel } from "./panel.ts";

/** It changes nothing itself: it fires `bl-revise` with the next answer, `bl-aim` when picks go elsewhere, and `bl-enter`. */
export class AnswerForm extends Panel {
  static override styles = [
    sheetStyles,
    css`
      .numbers {
        display: grid; grid-template-columns: repeat(auto-fill, minmax(5.4rem, 1fr));
        gap: 0.35rem 0.6rem;
      }
      .numbers label {
        display: grid; grid-template-columns: minmax(1rem, auto) minmax(3rem, 1fr); gap: 0.3rem;
        align-items: center; overflow-wrap: anywhere;
      }
      .numbers span { text-align: end; }
      textarea { min-height: 8rem; font: 0.875rem / 1.4 ui-monospace, monospace; white-space: pre; }
      details p { margin-block: 0.3rem; }
      .proof { padding-top: 0.8rem; border-top: 1px solid var(--_border); }
    `,
  ];

  @property({ attribute: false }) question!: Question;
  @property({ attribute: false }) answer!: Answer;
  @property({ attribute: false }) aside!: Answer[];
  @property({ type: Boolean }) disabled = false;
  /** Keys of fields, the one used last first. */
  #recent: string[] = [];
  /** The text being typed, which keeps its spelling and is not faulted until the field is left. */
  #typing?: { key: string; text: string; answer: Answer };

  get #fields(): Field[] {
    return fieldsOf(formOf(this.question, this.answer));
  }

  #aimed(kind: "edge" | "node"): Field | undefined {
    const fits = (field: Field) =>
      kind === "edge"
        ? field.kind === "edges"
        : field.kind === "nodes" || (field.kind === "number" && field.node !== undefined);
    const fields = this.#fields.filter(fits);
    return this.#recent.flatMap((key) => fields.filter((field) => field.key === key))[0] ?? fields[0];
  }

  /** The field that a picked edge goes to. */
  get edgesField(): EdgesField | undefined {
    return this.#aimed("edge") as EdgesField | undefined;
  }

  #aim(key: string): void {
    this.#recent = [key, ...this.#recent.filter((other) => other !== key)];
    this.requestUpdate();
    emit(this, "bl-aim", key);
  }

  #revise(answer: Answer): void {
    emit(this, "bl-revise", answer);
  }

  focusField(key: string): void {
    this.renderRoot.querySelector<HTMLElement>(`input[name="${key}"]`)?.focus();
  }

  /** Uses an edge `count` times; by default once more, or not at all if it is full. Says what happened. */
  pickEdge(e: number, count?: number): string | undefined {
    const field = this.edgesField;
    if (!field) return undefined;
    const counts = countsOf(field.value);
    const used = counts.get(e) ?? 0;
    const [least, most] = field.range ?? [0, field.repeats ? this.question.model.capacity[e] : 1];
    const next = count ?? (used < most ? used + 1 : least);
    this.#revise(picked(this.question, field.with(usesOf(counts.set(e, next))), field));
    return `${this.question.edgeName(e)} ${next === 0 ? "removed" : next === 1 ? "chosen" : `used ${next} times`}`;
  }

  pickNode(v: number): string | undefined {
    const { model, names } = this.question;
    const field = this.#aimed("node");
    if (field?.kind !== "nodes") {
      const numbers = this.#fields.filter((other) => other.kind === "number" && other.node === v);
      const column = field?.key.split(" ")[0];
      const own = numbers.find(({ key }) => key.split(" ")[0] === column) ?? numbers[0];
      if (own) this.focusField(own.key);
      return undefined;
    }
    const others = field.value.filter((id) => model.indexOf(id) !== v);
    const added = others.length === field.value.length;
    this.#revise(picked(this.question, field.with(added ? [...others, model.ids[v]] : others), field));
    return `${names[v]} ${added ? "added to" : "removed from"} ${field.label}`;
  }

  #type(field: Field, text: string): void {
    const answer = typed(this.question, this.answer, field, text);
    this.#typing = { key: field.key, text, answer };
    this.#revise(answer);
  }

  #leave(): void {
    this.#typing = undefined;
    this.requestUpdate();
  }

  #switch(none: boolean, type?: ProofType): void {
    this.#revise(reshaped(this.question, this.answer, this.aside, none, type));
  }

  #isTyping({ key }: Field): boolean {
    return this.#typing?.key === key && this.#typing.answer === this.answer;
  }

  #fault(field: Field): string | undefined {
    return this.#isTyping(field) ? undefined : fieldFault(this.question, this.answer, field);
  }

  #textBox(field: Field, placeholder: string) {
    const text = this.#isTyping(field) ? this.#typing?.text : fieldText(this.question, this.answer, field);
    return html`<input
      id=${field.key.replace(" ", "-")} name=${field.key} autocomplete="off" autocapitalize="off" spellcheck="false"
      placeholder=${placeholder} aria-invalid=${Boolean(this.#fault(field))} .value=${live(text)}
      @focus=${() => this.#aim(field.key)}
      @input=${(event: Event) => this.#type(field, inputOf(event).value)}
      @blur=${this.#leave} @keydown=${onEnter(() => emit(this, "bl-enter", field.key))}
    />`;
  }

  #textArea(field: TextField) {
    return html`<label class="field"><span>${field.label}</span>
      <textarea autocomplete="off" autocapitalize="off" spellcheck="false" .value=${live(field.value)}
        @input=${(event: Event) => this.#revise(field.with(inputOf(event).value))}></textarea>
    </label>`;
  }

  #field(field: Field) {
    const { key, label } = field;
    if (field.kind === "text") return this.#textArea(field);
    if (field.kind === "number") {
      const box = this.#textBox(field, field.blank ?? "");
      return html`<label class=${field.node === undefined ? "field" : ""}><span>${label}</span>${box}</label>`;
    }
    const kind = field.kind === "edges" ? "edge" : "node";
    const contested = this.#fields.some(
      (other) => other.key !== key && (other.kind === field.kind || (kind === "node" && "node" in other)),
    );
    const aiming = { name: `Pick in the drawing: ${label}`, pressed: this.#aimed(kind)?.key === key };
    const placeholder = kind === "edge" ? "Pick edges, or type a-b, c-d" : "Pick nodes, or type a, b";
    return html`<div class="field">
      <label for=${key.replace(" ", "-")}>${label}</label>
      <div class="entry">
        ${this.#textBox(field, placeholder)}
        ${contested ? button("Pick", () => this.#aim(key), aiming) : nothing}
      </div>
      ${fieldError(this.#fault(field))}
    </div>`;
  }

  #group(group: Group) {
    const { title, help, fields, without, more, references = [] } = group;
    const perNode = fields.length > 0 && fields.every((field) => "node" in field);
    const ordered =
      perNode && !group.sorted
        ? [...fields].sort((a, b) => a.label.localeCompare(b.label, "en", { numeric: true }))
        : fields;
    const remove = () => this.#revise(withoutGroup(this.question, this.answer, group));
    const remover = without && button("Remove", remove, { look: "quiet", name: `Remove ${title}` });
    const add = () => {
      if (!more) return;
      this.#aim(more.key);
      this.#revise(more.with());
    };
    const folded = references.map(
      ({ title: name, lines }) =>
        html`<details><summary>${name}</summary>${lines.map((line) => html`<p class="soft">${line}</p>`)}</details>`,
    );
    return html`<div class="stack tight" role="group" aria-label=${title ?? nothing}>
      ${title ? html`<div class="row apart"><h3>${title}</h3>${remover}</div>` : nothing}
      <div class=${perNode ? "numbers" : "stack tight"}>
        ${ordered.map((field) => this.#field(field))}
        ${more ? html`<div>${button(more.label, add)}</div>` : nothing}
      </div>
      ${help ? html`<p class="soft">${help}</p>` : nothing}
      ${folded}
    </div>`;
  }

  override render() {
    const { question, answer } = this;
    const none = Boolean(answer.infeasible);
    const { solution, proof } = formOf(question, answer);
    const chosen = answer.certificate?.type;
    const { proves, mayHaveNone } = typeOf(question);
    // An opened file may hold a kind of proof that the page would not offer.
    const types = [...new Set([...offeredProofs(question, none), ...(proves && chosen ? [chosen] : [])])];
    const titles = types.map((type): [ProofType, string] => [type, proofForm(question, type)?.title ?? type]);
    const chooser = choiceButtons("Kind of proof", titles, chosen, (type) => this.#switch(none, type));
    return html`<fieldset class="stack" ?disabled=${this.disabled}>
      ${solution.map((group) => this.#group(group))}
      ${mayHaveNone?.(question) ? tickField("There is none", none, (on) => this.#switch(on)) : nothing}
      ${
        types.length > 0
          ? html`<div class="stack proof">
        ${types.length > 1 ? chooser : nothing}
        ${repeat(
          proof,
          ({ more }, i) => more?.label ?? i,
          (group) => this.#group(group),
        )}
      </div>`
          : nothing
      }
    </fieldset>`;
  }
}

define("bl-answer-form", AnswerForm);
