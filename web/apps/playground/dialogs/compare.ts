// Two methods on one problem, each with a player of its own.
import { css, html, LitElement, nothing, type TemplateResult } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { asError } from "../../../library/base/error.ts";
import { counted } from "../../../library/base/words.ts";
import { summaryOf } from "../../../library/kinds/drawing.ts";
import { type EditorDocument, EMPTY } from "../../../library/model/editable.ts";
import type { Method } from "../../../library/model/schema.ts";
import { subjectOf } from "../../../library/replay/answer.ts";
import { formStyles } from "../../../ui/kit/forms.ts";
import { define, emit } from "../../../ui/kit/parts.ts";
import { siteUrl } from "../../../ui/kit/site.ts";
import "../../../ui/player/player.ts";
import { firstMethod, methodChoices, methodTitle } from "../method-menu.ts";
import type { Compared } from "../panels.ts";
import { progress } from "../progress.ts";
import { type Solved, Solving, type Watching } from "../solving.ts";
import { linkTo } from "../work/place.ts";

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

/** Fires `bl-compare` with the places of its two sides. */
export class Comparison extends LitElement {
  static override styles = [
    formStyles,
    css`
      :host { display: grid; grid-template: auto minmax(0, 1fr) / repeat(2, minmax(0, 1fr)); min-height: 30rem; }
      .verdict { flex: 1 1 12rem; }
      .top { grid-column: 1 / -1; display: flex; flex-wrap: wrap; align-items: center; gap: 0.4rem 0.75rem; padding: 0.4rem 1rem; border-bottom: 1px solid var(--_border); }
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
  /** Where the two sides stand at first. */
  @property({ attribute: false }) start?: Compared[];
  /** What came of copying the link, since the last step. */
  @state() private copied?: TemplateResult | string;
  readonly #sides = [0, 1].map(() => new Solving(() => this.requestUpdate()));

  protected override willUpdate(): void {
    if (this.hasUpdated) return;
    const first = firstMethod(this.document);
    const isBlossom = (method: Method) => method === "blossom" || method === "auto";
    const second = methodChoices(this.document).find(
      (each) => each !== first && isBlossom(each) !== isBlossom(first),
    );
    for (const [i, usual] of [first, second ?? "blossom"].entries()) {
      const place = this.start?.[i];
      const offered = methodChoices(this.document).some((method) => method === place?.method);
      this.#sides[i].record(this.document, offered ? place : { method: usual });
    }
  }

  override firstUpdated(): void {
    this.#moved();
  }

  get #places(): Compared[] {
    return this.#sides.map(({ place }) => place);
  }

  #moved(): void {
    this.copied = undefined;
    emit(this, "bl-compare", this.#places);
  }

  async #copyLink(): Promise<void> {
    let link: string | undefined;
    try {
      link = siteUrl() + linkTo({ document: this.document, compared: this.#places });
      await navigator.clipboard.writeText(link);
      this.copied = "Copied.";
    } catch (error) {
      this.copied = link
        ? html`The browser would not copy <a href=${link}>this link</a>.`
        : asError(error).message;
    }
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const side of this.#sides) side.stopWatching();
  }

  #side({ run, watching }: Solving, i: number): TemplateResult {
    const name = i === 0 ? "First method" : "Second method";
    const choose = ({ target }: Event) => {
      this.#sides[i].record(this.document, { method: (target as HTMLSelectElement).value as Method });
      this.#moved();
    };
    const step = ({ detail: { position, detail, blossoms } }: CustomEvent<Watching>) => {
      if (watching) Object.assign(watching, { position, detail, blossoms });
      this.#moved();
    };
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
      ${
        shown &&
        watching &&
        html`<bl-player embedded .code=${false} .document=${shown.document} .result=${shown.result}
        .position=${watching.position} .detail=${watching.detail} .blossoms=${watching.blossoms} @bl-step=${step}></bl-player>`
      }
    </section>`;
  }

  override render(): TemplateResult {
    const [first, second] = this.#sides.map(({ run }) => run.value);
    const waiting = this.#sides.some(({ run }) => run.running)
      ? "Solving…"
      : "Choose two methods that apply.";
    return html`<div class="top">
        <p class="verdict" role="status">${first && second ? verdict(first, second) : waiting}</p>
        <p class="help" role="status">${this.copied}</p>
        <button @click=${this.#copyLink}>Copy link</button>
      </div>
      ${this.#sides.map((side, i) => this.#side(side, i))}`;
  }
}

define("bl-comparison", Comparison);
