// The player: a step's drawing, sentence and pseudocode, and the controls that move through a run.
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { clamp } from "../../library/drawing/geometry.ts";
import type { Frame, Highlight } from "../../library/model/frame.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { type BlossomView, type Chapter, DETAILS, type Detail, type Step } from "../../library/model/step.ts";
import { type Story, storyOf } from "../../library/replay/story.ts";
import { keepFocus } from "../kit/focus.ts";
import "../view/graph-view.ts";
import "../view/motion.ts";
import { icon, iconButton } from "../kit/icons.ts";
import { define, emit, PARTS } from "../kit/parts.ts";
import { controls, inks, theme } from "../kit/theme.ts";
import { legend } from "./legend.ts";
import { playerStyles } from "./player-styles.ts";

export interface StepDetail {
  position: number;
  detail: Detail;
  blossoms: BlossomView;
  frame: Frame;
  sentence: string;
}

const LEVELS = { phase: "Phases", event: "Events", edge: "Edges" };
const STRETCH = 4000;
const SPEEDS = [0.5, 1, 2, 4, 16];
/** The keys that presenters' clickers send are among these. */
const FORWARD = ["ArrowRight", "ArrowDown", "PageDown"];
const BACK = ["ArrowLeft", "ArrowUp", "PageUp"];

/**
 * Steps through the trace of a result.
 *
 * @fires bl-step - Another step is shown (`StepDetail`).
 */
export class Player extends LitElement {
  static override styles = [theme, controls, inks, playerStyles];

  @property({ attribute: false }) document?: ProblemDocument;
  @property({ attribute: false }) result?: Result;
  /** Steps to show in the place of the result's. */
  @property({ attribute: false }) story?: Story;
  /** Counts the steps of every level of detail from 0. A negative one counts from the end. */
  @property({ type: Number }) position = 0;
  /** The last position that can be reached, if the run is to stop short of its answer. */
  @property({ type: Number }) until?: number;
  @property() detail: Detail = "event";
  @property() blossoms: BlossomView = "shrunk";
  @property({ type: Boolean, reflect: true }) playing = false;
  @property({ type: Number }) speed = 1;
  @property({ type: Boolean, reflect: true }) presenting = false;
  /** Whether to show the pseudocode. By default it is shown where there is room. */
  @property({ type: Boolean }) code?: boolean;
  /** Leaves the drawing to a view elsewhere, but for presenting. */
  @property({ type: Boolean, reflect: true, attribute: "controls-only" }) controlsOnly = false;
  @property({ type: Boolean, reflect: true }) embedded = false;
  @property({ type: Boolean, reflect: true, attribute: "hide-duals" }) hideDuals = false;
  @property({ attribute: false }) highlights?: readonly (Highlight | undefined)[];
  @property({ attribute: false }) folded?: ReadonlySet<string>;
  @state() private blank = false;

  #story?: Story;
  #step?: Step & { chapter: Chapter };
  #shown = -1;
  #width = 0;
  #timer?: ReturnType<typeof setTimeout>;
  #warming?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    this.addEventListener("keydown", (event) => this.handleKey(event));
    // In a presentation the clicker comes first, whatever was clicked last.
    this.addEventListener("keydown", (event) => this.presenting && this.handleKey(event), { capture: true });
    keepFocus(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
    clearTimeout(this.#warming);
    [this.playing, this.presenting] = [false, false];
  }

  /** The frame on show. */
  get frame(): Frame | undefined {
    return this.#step?.frame;
  }

  /** Puts the focus on Play, which is there even before the steps are. */
  override focus(): void {
    this.updateComplete.then(() => this.renderRoot.querySelector<HTMLElement>(".main")?.focus());
  }

  /** Moves by so many steps of the present level of detail. */
  stepBy(count: number): void {
    if (!this.#story) {
      if (!Number.isFinite(count)) this.position = count > 0 ? -1 : 0;
      return;
    }
    const positions = this.#positions();
    const rank = this.#rank();
    const between = count < 0 && positions[rank] < this.position ? 1 : 0;
    this.position = positions[clamp(rank + count + between, 0, positions.length - 1)] ?? 0;
  }

  #positions(): number[] {
    const all = this.#story?.positions(this.detail, this.blossoms) ?? [];
    const { until } = this;
    return until === undefined ? all : [...all.filter((position) => position < until), until];
  }

  get #atEnd(): boolean {
    return this.position === (this.until ?? (this.#story?.length ?? 0) - 1);
  }

  /** The last step of this level that is not after the position. */
  #rank(): number {
    return Math.max(
      0,
      this.#positions().findLastIndex((position) => position <= this.position),
    );
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!DETAILS.includes(this.detail)) this.detail = "event";
    if (this.blossoms !== "outlined") this.blossoms = "shrunk";
    const story =
      this.story ?? (this.document && this.result ? storyOf(this.document, this.result) : undefined);
    if (story) {
      const asked = Number(this.position) || 0;
      this.position = story.nearest(
        clamp(asked < 0 ? story.length + asked : asked, 0, story.length - 1),
        this.blossoms,
      );
    }
    if (story !== this.#story || this.position !== this.#shown || changed.has("blossoms"))
      this.#step = story?.step(this.position, this.blossoms);
    if (story !== this.#story) this.#warm(story, 1);
    [this.#story, this.#shown] = [story, this.position];
    if (story && this.#atEnd) this.playing = false;
  }

  protected override updated(changed: PropertyValues): void {
    const step = this.#step;
    if (step && ["position", "detail", "blossoms", "result"].some((name) => changed.has(name))) {
      const { position, detail, blossoms } = this;
      // Where the steps fold and open blossoms themselves, what the reader folded lasts for one step.
      if (this.folded?.size && step.chapter.shrunk && (blossoms === "shrunk" || changed.has("blossoms"))) {
        this.folded = new Set();
        emit(this, "bl-fold", { folded: this.folded });
      }
      emit<StepDetail>(this, "bl-step", {
        position,
        detail,
        blossoms,
        frame: step.frame,
        sentence: step.sentence,
      });
    }
    if (["position", "playing", "speed", "result"].some((name) => changed.has(name))) {
      clearTimeout(this.#timer);
      // Long sentences stay longer.
      const pause = changed.has("playing")
        ? 200
        : (700 + 12 * (step?.sentence.length ?? 0)) / (this.speed || 1);
      if (this.playing) this.#timer = setTimeout(() => this.stepBy(1), pause);
    }
    this.#holdHeight(changed.has("code") || changed.has("presenting"));
    // Only a box that is too small for the pseudocode scrolls.
    const line = this.renderRoot.querySelector<HTMLElement>('[aria-current="step"]');
    const list = line?.parentElement;
    if (line && list) list.scrollTop = line.offsetTop - (list.clientHeight - line.offsetHeight) / 2;
    const dialog = this.renderRoot.querySelector("dialog");
    if (dialog && !dialog.open) {
      dialog.showModal();
      const screen = dialog.firstElementChild as HTMLElement;
      screen.focus();
      // Where full screen is not allowed, the dialog still fills the window.
      screen.requestFullscreen?.().catch(() => undefined);
    } else if (!dialog && changed.get("presenting"))
      this.renderRoot.querySelector<HTMLElement>(".present")?.focus();
  }

  /** The text grows for a long sentence but does not shrink again, so that the drawing holds still. */
  #holdHeight(afresh: boolean): void {
    const text = this.renderRoot.querySelector<HTMLElement>(".held");
    if (!text) return;
    if (afresh || this.#width !== text.offsetWidth) text.style.minHeight = "";
    this.#width = text.offsetWidth;
    text.style.minHeight = `${text.offsetHeight}px`;
  }

  /** Runs through a long trace a stretch at a time, which leaves snapshots, so that the first jump is as quick as any. */
  #warm(story: Story | undefined, stretch: number): void {
    clearTimeout(this.#warming);
    if (!story || stretch * STRETCH >= story.length) return;
    this.#warming = setTimeout(() => {
      story.step(stretch * STRETCH);
      this.#warm(story, stretch + 1);
    }, 50);
  }

  #go(count: number): void {
    this.playing = false;
    this.stepBy(count);
  }

  #toggle(): void {
    if (!this.playing && this.#story && this.#atEnd) this.position = 0;
    this.playing = !this.playing;
  }

  #present(on: boolean): void {
    [this.presenting, this.blank] = [on, false];
  }

  /** A page may pass on the keys that are pressed elsewhere and that nothing else has used. */
  handleKey(event: KeyboardEvent): void {
    const { key } = event;
    const [target] = event.composedPath();
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (!this.presenting) {
      // Lists and the slider keep their arrows, and all that can be pressed keeps Space.
      const own =
        key === " " ? "button, select, a, summary, input:not([type=range])" : "select, input[type=range]";
      if (target instanceof Element && target.matches(own) && !key.startsWith("Page")) return;
      if (key === "ArrowUp" || key === "ArrowDown") return;
    }
    const spaced = key === " ";
    if (this.presenting && (/^[bB.]$/.test(key) || (this.blank && key !== "Escape" && key !== "Shift")))
      this.blank = !this.blank;
    else if (FORWARD.includes(key) || (spaced && this.presenting)) this.#go(1);
    else if (BACK.includes(key)) this.#go(-1);
    else if (key === "Home" || key === "End") this.#go(key === "Home" ? -Infinity : Infinity);
    else if (spaced || (key === "F5" && this.presenting)) this.#toggle();
    else if (key === "Escape" && this.presenting) this.#present(false);
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  override render() {
    if (!this.presenting) return html`<div class="outer">${this.#body()}</div>`;
    const leave = () => this.#present(false);
    return html`<dialog aria-label="Presentation" @close=${leave}
      @fullscreenchange=${() => document.fullscreenElement || leave()}>
      <div class="outer ${this.blank ? "blank" : ""}" tabindex="-1"
        @click=${() => this.blank && this.#present(true)}>${this.#body()}</div>
    </dialog>`;
  }

  #body() {
    const { frame, title = "", sentence = "", facts = [], line, chapter } = this.#step ?? {};
    const lines = chapter?.code ?? [];
    const drawn = this.presenting || !this.controlsOnly;
    const roomy = (this.presenting ? innerWidth : this.clientWidth) >= 760 && (drawn || innerHeight >= 640);
    const coded = (this.code ?? roomy) && lines.length > 0;
    const fold = (event: CustomEvent<{ folded: Set<string> }>) => {
      this.folded = event.detail.folded;
    };
    const view = html`<bl-graph-view part="drawing" exportparts=${PARTS} movable .document=${this.document} .frame=${frame}
      .highlights=${this.highlights} .folded=${this.folded} ?embedded=${this.embedded && !this.presenting}
      ?large=${this.presenting} ?hide-duals=${this.hideDuals} @bl-fold=${fold}></bl-graph-view>`;
    const code = html`<ol class="code" part="code" tabindex="0" aria-label="Pseudocode">
      ${lines.map(
        ({ id, text, indent = 0 }) =>
          html`<li class="indent-${Math.min(indent, 3)}" aria-current=${id === line ? "step" : nothing}>${text}</li>`,
      )}
    </ol>`;
    const several = (this.#story?.chapters.length ?? 0) > 2 && chapter?.title !== title;
    return html`<div class="player ${drawn ? "" : "bare"}">
      <div class="stage">${drawn ? view : nothing}${coded && drawn ? code : nothing}</div>
      <div class="text"><div class="held">
        <div class="story">
          <p class="sentence" part="sentence" aria-live=${this.playing && this.speed > 1 ? "off" : "polite"} aria-atomic="true">
            ${title && html`<b>${title}.</b>`} ${sentence}
          </p>
          <slot></slot>
          <div class="notes">
            <p class="facts" part="facts">
              ${several ? html`<b>${chapter?.title}</b>` : nothing}
              ${facts.map(({ name, value }) => html`<span>${name} <b>${value}</b></span>`)}
            </p>
            ${frame && legend(frame, !this.hideDuals, this.document)}
          </div>
        </div>
        ${coded && !drawn ? code : nothing}
      </div></div>
      ${this.#bar(title, coded, lines.length > 0)}
    </div>`;
  }

  #bar(title: string, coded: boolean, hasCode: boolean) {
    const positions = this.#positions();
    const rank = this.#rank();
    const [first, last] = [this.position === 0, rank >= positions.length - 1];
    const chosen = (event: Event) => (event.target as HTMLInputElement).value;
    const scrub = (event: Event) => {
      [this.playing, this.position] = [false, positions[Number(chosen(event))] ?? 0];
    };
    const level = (event: Event) => {
      this.detail = chosen(event) as Detail;
    };
    const pace = (event: Event) => {
      this.speed = Number(chosen(event));
    };
    const showCode = () => {
      if (hasCode) this.code = !coded;
    };
    const shrinks = this.#story?.chapters.some(({ shrunk }) => shrunk) ?? false;
    const turnView = () => {
      if (shrinks) this.blossoms = this.blossoms === "shrunk" ? "outlined" : "shrunk";
    };
    const play = this.playing ? "Pause" : "Play";
    const present = this.presenting ? "Leave the presentation" : "Present";
    return html`<div class="bar" part="controls" role="group" aria-label="Player">
      <div class="group">
        <span class="ends">${iconButton("first", "First step", () => this.#go(-Infinity), first)}</span>
        ${iconButton("back", "Previous step", () => this.#go(-1), first)}
        <button type="button" class="main" part="button" aria-label=${play} title=${play} @click=${this.#toggle}>
          ${icon(this.playing ? "pause" : "play")}
        </button>
        ${iconButton("next", "Next step", () => this.#go(1), last)}
        <span class="ends">${iconButton("last", "Last step", () => this.#go(Infinity), last)}</span>
      </div>
      <div class="group scrub">
        <input type="range" aria-label="Step" min="0" max=${positions.length - 1} .value=${live(String(rank))}
          aria-valuetext="${rank + 1} of ${positions.length}: ${title}" @input=${scrub} />
        <span class="count" part="count" data-widest="${positions.length} / ${positions.length}">${this.#step && `${rank + 1} / ${positions.length}`}</span>
      </div>
      <div class="group">
        <select aria-label="Level of detail" title="Level of detail" @change=${level}>
          ${DETAILS.map((each) => html`<option value=${each} .selected=${each === this.detail}>${LEVELS[each]}</option>`)}
        </select>
        <span class="ends"><select aria-label="Speed" title="Speed" @change=${pace}>
          ${SPEEDS.map((each) => html`<option value=${each} .selected=${each === this.speed}>${each}×</option>`)}
        </select></span>
        <button type="button" part="button" aria-label="Shrink blossoms" title="Shrink blossoms to single nodes"
          aria-pressed=${shrinks && this.blossoms === "shrunk"} aria-disabled=${!shrinks} @click=${turnView}>${icon("shrink")}</button>
        <button type="button" part="button" aria-label="Pseudocode" title="Pseudocode" aria-pressed=${coded}
          aria-disabled=${!hasCode} @click=${showCode}>${icon("code")}</button>
        <button type="button" class="present" part="button" aria-label=${present} title=${present}
          @click=${() => this.#present(!this.presenting)}>${icon(this.presenting ? "close" : "present")}</button>
      </div>
    </div>`;
  }
}

define("bl-player", Player);

declare global {
  interface HTMLElementTagNameMap {
    "bl-player": Player;
  }
}
