// "Predict the next step". It is slotted into a player, which it pauses before each step that can be asked about.
import { css, html, LitElement, nothing } from "lit";
import { property, state } from "lit/decorators.js";
import { figureOf } from "../../library/kinds/drawing.ts";
import { predictionsOf } from "../../library/methods/predicting.ts";
import { edgeName } from "../../library/model/figure.ts";
import type { Highlight } from "../../library/model/frame.ts";
import type { Guess, Judgement, Prediction, Predictions } from "../../library/model/prediction.ts";
import { subjectOf } from "../../library/replay/answer.ts";
import { type Story, storyOf } from "../../library/replay/story.ts";
import { keepFocus } from "../kit/focus.ts";
import { formStyles } from "../kit/forms.ts";
import { icon } from "../kit/icons.ts";
import { define, emit } from "../kit/parts.ts";
import { withWholeNames } from "../kit/short-names.ts";
import { button } from "../kit/widgets.ts";
import type { PickDetail } from "../view/graph-view.ts";
import type { Player } from "./player.ts";

/** A cell of the matrix or a part of a derived graph stands for its edge or node. */
function guessOf({ hit, link }: PickDetail): Guess | undefined {
  if (hit)
    return hit.kind === "region"
      ? undefined
      : hit.kind === "node"
        ? { node: hit.index }
        : { edge: hit.index };
  const { nodes = [], edges = [] } = link ?? {};
  if (nodes.length + edges.length !== 1) return undefined;
  return nodes.length > 0 ? { node: nodes[0] } : { edge: edges[0] };
}

/**
 * Takes the picks of any drawing in the same shadow root as its player.
 *
 * @fires bl-light - The part of a path that has been given so far has changed.
 */
export class Predictor extends LitElement {
  static override styles = [
    formStyles,
    css`
      :host { display: block; font-size: var(--_text); }
      .box { display: grid; gap: 0.35rem; position: relative; }
      :host([on]) .box { padding: 0.4rem 0.5rem; border-radius: 0.6rem; background: var(--_panel); }
      .words { display: grid; gap: 0.2rem; padding-right: 1.9rem; line-height: 1.35; }
      .words:empty { position: absolute; }
      .buttons { gap: 0.3rem; }
      .ask { font-weight: 600; }
      .unbroken { white-space: nowrap; }
      .good { color: var(--_good); }
      .bad { color: var(--_bad); }
      button.toggle { min-width: 2rem; min-height: 2rem; }
      :host([on]) .toggle { position: absolute; top: 0.1rem; right: 0.1rem; padding: 0; }
      select { max-width: 100%; }
    `,
  ];

  /** For a player with a `story` of its own. By default they are those of the player's result. */
  @property({ attribute: false }) predictions?: Predictions;
  /** Whether the reader is predicting. */
  @property({ type: Boolean, reflect: true }) on = false;
  @state() private asked?: Prediction;
  /** On the step that is shown. */
  @state() private judged?: Judgement & { position: number };
  @state() private score = { right: 0, of: 0 };
  #at?: { story?: Story; position: number };
  #listening?: AbortController;

  constructor() {
    super();
    keepFocus(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#listening = new AbortController();
    const { signal } = this.#listening;
    this.#player.addEventListener("bl-step", () => this.#follow(), { signal });
    // It comes before an editor, which would select what was pointed at.
    const pick = (event: Event) => this.#pick(event as CustomEvent<PickDetail>);
    this.getRootNode().addEventListener("bl-pick", pick, { signal, capture: true });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#listening?.abort();
  }

  get #player(): Player {
    return this.parentElement as Player;
  }

  get #story(): Story | undefined {
    const { story, document, result } = this.#player;
    return story ?? (document && result && storyOf(document, result));
  }

  get #predictions(): Predictions {
    const { document, result } = this.#player;
    return this.predictions ?? (document && result ? predictionsOf(subjectOf(document, result)) : new Map());
  }

  /** The position of the next event, if there is one. */
  get #next(): number | undefined {
    const { position, blossoms } = this.#player;
    return this.#story?.positions("event", blossoms).find((other) => other > position);
  }

  #ask(prediction?: Prediction): void {
    const lit = ({ nodes = [] }: Highlight = {}) => nodes.length > 0;
    if (lit(prediction?.begun) || lit(this.asked?.begun))
      emit(this, "bl-light", { highlight: prediction?.begun });
    this.asked = prediction;
  }

  #follow(): void {
    const [player, story, before] = [this.#player, this.#story, this.#at];
    const { position } = player;
    this.requestUpdate();
    if (story === before?.story && position === before?.position) return;
    this.#at = { story, position };
    if (story !== before?.story || position !== this.judged?.position) this.judged = undefined;
    // At the finest level, the look at an edge has told the next event already.
    const fresh = this.on && Number.isInteger(position) && story?.detailAt(position) !== "edge";
    this.#ask(fresh ? this.#predictions.get(Math.ceil(this.#next ?? -1))?.() : undefined);
    if (this.asked) player.playing = false;
  }

  #toggle(): void {
    this.on = !this.on;
    [this.#at, this.score] = [undefined, { right: 0, of: 0 }];
    if (this.on) Object.assign(this.#player, { playing: false, detail: "event" });
    this.#follow();
  }

  #pick(event: CustomEvent<PickDetail>): void {
    if (!this.asked?.points) return;
    event.preventDefault();
    event.stopPropagation();
    const guess = guessOf(event.detail);
    if (guess) this.#guess(guess);
  }

  #guess(guess: Guess): void {
    const reply = this.asked?.judge(guess);
    const position = this.#next;
    if (!reply || position === undefined) return;
    if ("ask" in reply) {
      this.judged = undefined;
      this.#ask(reply);
      return;
    }
    this.judged = { ...reply, position };
    this.score = { right: this.score.right + Number(reply.right), of: this.score.of + 1 };
    this.#player.position = position;
  }

  /** The same picks as a list, for a keyboard or a screen reader. */
  #list(kind: "node" | "edge") {
    const { document } = this.#player;
    if (!document) return nothing;
    const figure = figureOf(document);
    const names =
      kind === "node"
        ? figure.nodes.map(({ name }) => name)
        : figure.edges.map((_, e) => edgeName(figure, e));
    const order = [...names.keys()].sort((a, b) => names[a].localeCompare(names[b], "en", { numeric: true }));
    const send = () => {
      const list = this.renderRoot.querySelector("select") as HTMLSelectElement;
      const [chosen, index] = [list.value !== "", Number(list.value)];
      list.value = "";
      list.focus();
      if (chosen) this.#guess(kind === "node" ? { node: index } : { edge: index });
    };
    const enter = (event: KeyboardEvent) => {
      if (event.key !== "Enter" || (event.target as HTMLSelectElement).value === "") return;
      event.preventDefault();
      send();
    };
    return html`<select aria-label="The ${kind} that you predict" @keydown=${enter}>
        <option value="">${kind === "node" ? "Node" : "Edge"}…</option>
        ${order.map((index) => html`<option value=${index}>${names[index]}</option>`)}
      </select>${button("Answer", send)}`;
  }

  #verdict({ right, why, differs }: Judgement) {
    const other = differs ? " The run takes another move, which is just as legal." : "";
    return html`<p><b class=${right ? "good" : "bad"}>${right ? "✓ Right." : "✗ Not right."}</b> ${withWholeNames(why)}${other}</p>`;
  }

  #controls() {
    const { asked } = this;
    const position = this.#next;
    if (asked) {
      const choices = asked.choices?.map((choice) => button(choice, () => this.#guess({ choice })));
      return html`${asked.points ? this.#list(asked.points) : nothing}${choices}`;
    }
    const go = () => {
      if (position === undefined) this.score = { right: 0, of: 0 };
      this.#player.position = position ?? 0;
    };
    return button(position === undefined ? "Start again" : "Go on", go, { look: "primary" });
  }

  protected override willUpdate(): void {
    this.hidden = !this.isConnected || this.#predictions.size === 0;
  }

  override render() {
    if (this.hidden) return nothing;
    const { on, asked, judged, score } = this;
    const tally = on && score.of > 0 && this.#next === undefined;
    return html`<div class="box" role="group" aria-label="Prediction">
      <div class="words" role="status">${judged ? this.#verdict(judged) : nothing}${
        asked ? html`<p class="ask">${withWholeNames(asked.ask)}</p>` : nothing
      }${tally ? html`<p class="ask">That was the last step. You got ${score.right} of ${score.of} right.</p>` : nothing}</div>
      <div class="buttons">
        ${on ? this.#controls() : nothing}
        <button type="button" class="toggle ${on ? "bare" : ""}" aria-label=${on ? "Stop predicting" : nothing}
          title=${on ? "Stop predicting" : nothing} @click=${this.#toggle}>${on ? icon("close") : "Predict the next step"}</button>
      </div>
    </div>`;
  }
}

define("bl-predictor", Predictor);
