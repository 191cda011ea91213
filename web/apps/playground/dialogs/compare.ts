// Two methods on one problem, each with a player of its own.
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { counted } from "../../../library/base/words.ts";
import { summaryOf } from "../../../library/kinds/drawing.ts";
import { type EditorDocument, EMPTY } from "../../../library/model/editable.ts";
import type { Method } from "../../../library/model/schema.ts";
import { subjectOf } from "../../../library/replay/answer.ts";
import { formStyles } from "../../../ui/kit/forms.ts";
import { define } from "../../../ui/kit/parts.ts";
import "../../../ui/player/player.ts";
import { firstMethod, methodChoices, methodTitle } from "../method-menu.ts";
import { progress } from "../progress.ts";
import { type Solved, Solving } from "../solving.ts";

const headlineOf = ({ document, result }: Solved) => summaryOf(subjectOf(document, result)).headline;

/** Where the two answers agree, and where they do not. */
function verdict(first: Solved, second: Solved): string {
  const [one, other] = [first, second].map(headlineOf);
  if (one !== other) return `The first method ends with “${one}”, and the second with “${other}”.`;
  if (first.result.status !== "optimal" || first.result.paths) return `Both methods end with “${one}”.`;
  const [uses, rivals] = [first, second].map(
    ({ result }) => new Map(result.edges.map((use) => [use.index, use.count])),
  );
  const differing = [...new Set([...uses.keys(), ...rivals.keys()])].filter(
    (e) => uses.get(e) !== rivals.get(e),
  );
  return differing.length === 0
    ? `Both methods reach ${one}, with the same solution.`
    : `Both methods reach ${one}, with solutions that differ on ${counted(differing.length, "edge")}.`;
}

export class Comparison extends LitElement {
  static override styles = [
    formStyles,
    css`
      :host { display: grid; grid-template: auto minmax(0, 1fr) / repeat(2, minmax(0, 1fr)); min-height: 30rem; }
      .verdict { grid-column: 1 / -1; min-height: 2.5rem; padding: 0.5rem 1rem; border-bottom: 1px solid var(--_border); }
      section { display: flex; flex-direction: column; gap: 0.4rem; min-height: 0; }
      section + section { border-left: 1px solid var(--_border); }
      .buttons { padding: 0.6rem 0.75rem 0; }
      select { max-width: 100%; font-weight: 600; }
      .fault, .progress { margin: 0 0.75rem; }
      .progress { display: flex; align-items: center; justify-content: space-between; padding: 0.4rem 0.75rem; }
      bl-player { flex: 1; min-height: 0; }
      @media (max-width: 760px) {
        :host { display: block; }
        section:has(bl-player) { height: 34rem; }
        section + section { padding-bottom: 0.6rem; border-left: 0; border-top: 1px solid var(--_border); }
      }
    `,
  ];

  /** Its method is the first of the two. */
  @property({ attribute: false }) document: EditorDocument = EMPTY;
  readonly #sides = [0, 1].map(() => new Solving(() => this.requestUpdate()));

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    const first = firstMethod(this.document);
    const isBlossom = (method: Method) => method === "blossom" || method === "auto";
    const second = methodChoices(this.document).find(
      (each) => each !== first && isBlossom(each) !== isBlossom(first),
    );
    for (const [i, method] of [first, second ?? "blossom"].entries())
      this.#sides[i].record(this.document, method);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const side of this.#sides) side.stopWatching();
  }

  #side({ run, watching }: Solving, i: number): TemplateResult {
    const name = i === 0 ? "First method" : "Second method";
    const choose = ({ target }: Event) =>
      this.#sides[i].record(this.document, (target as HTMLSelectElement).value as Method);
    const option = (method: Method) =>
      html`<option value=${method} .selected=${live(method === watching?.method)}>${methodTitle(method)}</option>`;
    const shown = run.value?.rest ?? run.value;
    const picked = watching?.method === "auto" ? run.value?.result.method : undefined;
    return html`<section aria-label=${name}>
      <div class="buttons">
        <select aria-label=${name} @change=${choose}>${methodChoices(this.document).map(option)}</select>
        ${picked && html`<span class="help">runs ${picked}</span>`}
      </div>
      ${run.error ? html`<p class="fault" role="alert">${run.error.message}</p>` : nothing}
      ${run.slow ? progress(run, "Recording the steps") : nothing}
      ${shown && html`<bl-player embedded .code=${false} .document=${shown.document} .result=${shown.result}></bl-player>`}
    </section>`;
  }

  override render(): TemplateResult {
    const [first, second] = this.#sides.map(({ run }) => run.value);
    const waiting = this.#sides.some(({ run }) => run.running)
      ? "Solving…"
      : "Choose two methods that apply.";
    return html`<p class="verdict" role="status">${first && second ? verdict(first, second) : waiting}</p>
      ${this.#sides.map((side, i) => this.#side(side, i))}`;
  }
}

define("bl-comparison", Comparison);
