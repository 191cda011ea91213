import { html, LitElement, nothing, type PropertyValues } from "lit";
import { property } from "lit/decorators.js";
import { keyed } from "lit/directives/keyed.js";
import { asError, BlossomLabError } from "../../library/base/error.ts";
import { MODES } from "../../library/formats/snippet.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { Editor } from "../../ui/editor/editor.ts";
import { PARTS } from "../../ui/kit/parts.ts";
import { configuredSiteUrl, linkableSite } from "../../ui/kit/site.ts";
import { controls, theme } from "../../ui/kit/theme.ts";
import type { StepDetail } from "../../ui/player/player.ts";
import { CONTENT_ATTRIBUTES, oneOf } from "./attributes.ts";
import { type Content, readContent } from "./content.ts";
import { errorNote, Figure, PANELS } from "./figure.ts";
import { keepKeys } from "./keys.ts";
import { loadPanels, prepare } from "./modes.ts";
import { PageTheme, probeStyles } from "./page-theme.ts";
import { Pipeline } from "./pipeline.ts";
import { Presence } from "./presence.ts";
import { elementStyles } from "./styles.ts";

/**
 * A matching, factor, path or flow problem as a live figure with a checked proof, a player, an editor or an exercise.
 * The problem is the `problem` property, the file `src`, a child `<script type="application/json">`, or the text.
 *
 * @tagname blossom-lab
 *
 * @attr {"matching"|"factor"|"shortest-paths"|"flow"|"t-join"|"postman"|"tour"} kind - By default, what the other attributes imply.
 * @attr {"max-weight"|"min-weight"|"max-cardinality"|"max-flow"|"min-cost-max-flow"} objective - What to optimise.
 * @attr {boolean} perfect - Match every node.
 * @attr {boolean} max-cardinality-first - The best among the solutions with the most edges.
 * @attr {string} degree - Every node's degree: `2`, or a range such as `0..2`.
 * @attr {string} forbid - Any of `triangles`, `squares`, `cycles=K` and `bicliques=T`.
 * @attr {string} source - Where paths or a flow start.
 * @attr {string} sink - Where a flow ends.
 * @attr {string} targets - The nodes whose paths to show, with commas, or `all`.
 * @attr {string} terminals - The nodes of odd degree in a T-join, with commas.
 * @attr {string} boundary - The nodes of a T-join that may have any degree, with commas.
 * @attr {string} method - The algorithm.
 * @attr {number} seed - Repeats a run of a randomised method.
 * @attr {number} time-limit - The seconds after which a search stops.
 * @attr {string} ask - What `mode="exercise"` asks about a plain problem; `solution` by default.
 * @attr {string} initial - The edges that a player's run starts from: their positions, from 0, with commas.
 * @attr {string} format - The format of the text or file, if its content does not show it.
 * @attr {string} weight - The attribute or column that holds the weights.
 * @attr {string} capacity - The attribute or column that holds the capacities.
 * @attr {"true"|"false"} header - Whether the first row of a table is a header.
 * @attr {"point"|"comma"} decimal - How to read `1,234`.
 *
 * @fires {CustomEvent<Result>} solved - There is a new result. An exercise never fires it.
 * @fires {CustomEvent<BlossomLabError>} failed - The input was refused, or the run failed or was stopped.
 * @fires {CustomEvent<{step: number, position: number, sentence: string}>} step-change - The player shows another step.
 * @fires {CustomEvent<ProblemDocument>} problem-change - The reader changed the problem in the editor.
 * @fires {CustomEvent<{value: string}>} answer-change - The student changed an answer.
 * @fires {CustomEvent<{exercise: string, verdict: string, score: number}>} graded - An answer was checked.
 * @fires {CustomEvent<{value: string, score: number}>} hand-in - The student finished.
 *
 * @slot - The problem, and an `<svg>` or `<img>` to show until the figure is drawn and where scripts do not run.
 *
 * @csspart box - The frame around everything.
 * @csspart stage - The drawing, player or editor.
 * @csspart bar - The line under the stage.
 * @csspart status - The answer in that line.
 * @csspart value - The answer's value.
 * @csspart mark - "proof checked".
 * @csspart actions - The buttons in that line.
 * @csspart button - Any button.
 * @csspart link - The link to the playground.
 * @csspart panel - The open panel.
 * @csspart error - A refusal or failure.
 * @csspart warning - A warning.
 * @csspart node - A node's shape.
 * @csspart name - A node's name.
 * @csspart edge - Any edge.
 * @csspart chosen - An edge of the solution.
 * @csspart weight - An edge's label.
 * @csspart dual - A dual value.
 * @csspart blossom - A blossom's outline.
 * @csspart tools - The zoom buttons.
 * @csspart sentence - The player's sentence.
 * @csspart controls - The player's buttons and slider.
 * @csspart code - The player's pseudocode.
 *
 * @cssprop --blossom-height - The height of the stage.
 * @cssprop --blossom-radius - The radius of the frame's corners.
 * @cssprop --blossom-font - The font family.
 * @cssprop --blossom-paper - The background.
 * @cssprop --blossom-panel - The background of the line under the stage.
 * @cssprop --blossom-border - Frames and rules.
 * @cssprop --blossom-ink - Text and nodes.
 * @cssprop --blossom-soft - Secondary text.
 * @cssprop --blossom-line - Edges that are not chosen.
 * @cssprop --blossom-chosen - Chosen edges.
 * @cssprop --blossom-blossom - Blossoms.
 * @cssprop --blossom-dual - Duals.
 * @cssprop --blossom-focus - Highlights.
 * @cssprop --blossom-good - What is right or added.
 * @cssprop --blossom-bad - What is wrong or removed.
 */
export class BlossomLabElement extends LitElement {
  /** @internal */
  static formAssociated = true;
  /** @internal */
  static override styles = [theme, controls, probeStyles, elementStyles];

  /** @internal */
  static override get observedAttributes(): string[] {
    // biome-ignore lint/complexity/noThisInStatic: Lit's getter must run with this class as its receiver.
    return [...super.observedAttributes, ...CONTENT_ATTRIBUTES];
  }

  /** `figure` by default. A document with `exercise` or `exercises` is always an exercise. */
  @property({ type: String }) mode?: "figure" | "player" | "editor" | "exercise";
  /** The address of a problem, or of a graph file in any format. */
  @property({ type: String }) src?: string;
  /** The player's step, from 0. A negative one counts from the end. */
  @property({ type: Number }) step?: number;
  /** How fine the player's steps are. */
  @property({ type: String }) detail?: "phase" | "event" | "edge";
  /** Whether the player shrinks a blossom to one node, as it does by default, or outlines it. */
  @property({ type: String }) blossoms?: "shrunk" | "outlined";
  /** The panel that is open. */
  @property({ type: String }) panel?: "problem" | "answer" | "blossoms" | "proof" | "program" | "reduction";
  /** By default, the page's. */
  @property({ type: String }) theme?: "light" | "dark";
  /** Names the figure for screen readers. */
  @property({ type: String }) label?: string;
  /** `eager` solves at once, and `lazy` only when seen. By default it solves when seen, or soon after the page has loaded. */
  @property({ type: String }) loading?: "lazy" | "eager";
  /** The address of the playground to link to, or `none`. */
  @property({ type: String }) playground?: string;
  /** Leaves the dual values out of the drawing. */
  @property({ type: Boolean, attribute: "hide-duals" }) hideDuals?: boolean;
  /** The name under which a form submits `value`. */
  @property({ type: String, reflect: true }) name?: string;
  /** The id that picks an exercise's variant. */
  @property({ type: String }) student?: string;
  /** The page takes an exercise's answer, so there are no file buttons. */
  @property({ type: Boolean }) hosted?: boolean;
  /** The reader cannot edit or answer. */
  @property({ type: Boolean, reflect: true }) disabled?: boolean;

  readonly #theme = new PageTheme(this);
  readonly #pipeline = new Pipeline((ended) => this.#advanced(ended));
  readonly #presence = new Presence(this, {
    seen: () => this.requestUpdate(),
    childrenChanged: () => this.#readAgain(),
  });
  readonly #figure = new Figure(this, {
    openPanel: (panel) => {
      this.panel = panel;
    },
    stop: () => this.#pipeline.fail(new BlossomLabError("cancelled", "The run was not finished.")),
    retry: () => this.#invalidate(),
  });
  readonly #internals = this.attachInternals();
  #given?: ProblemDocument | string;
  #edited?: ProblemDocument | string;
  #value = "";
  #stale = true;
  #formDisabled = false;
  /** Which of `problem` and `value` the page has set since the last update. */
  #justSet: { problem?: true; value?: true } = {};

  constructor() {
    super();
    keepKeys(this);
  }

  /** Set it to a document, or to text in any format. It gives the document that is shown, with the reader's edits. */
  get problem(): ProblemDocument | string | undefined {
    return (this.#stale ? undefined : this.#pipeline.problem?.document) ?? this.#given;
  }

  @property({ attribute: false, noAccessor: true })
  set problem(problem: ProblemDocument | string | undefined) {
    if (problem === this.#edited && problem !== undefined) return;
    this.#given = problem ?? undefined;
    this.#justSet.problem = true;
    this.#readAgain();
  }

  /** What a form submits: an exercise's submission or an editor's problem, as JSON. */
  get value(): string {
    const { problem } = this.#pipeline;
    if (problem?.mode === "editor" && !this.#stale) return JSON.stringify(problem.document);
    return this.#value;
  }

  @property({ type: String, noAccessor: true })
  set value(value: string) {
    this.#value = value ?? "";
    this.#justSet.value = true;
    if (this.mode === "editor") this.#readAgain();
    this.requestUpdate();
  }

  /** The last result, unless the problem has changed since. */
  get result(): Result | undefined {
    return this.#pipeline.result;
  }

  /** Why there is no result. */
  get error(): BlossomLabError | undefined {
    return this.#pipeline.error;
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (old !== value && CONTENT_ATTRIBUTES.includes(name)) this.#invalidate();
  }

  /** @internal */
  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.#pipeline.busy) this.#stale = true;
    this.#pipeline.cancel();
  }

  /** @internal */
  formResetCallback(): void {
    this.value = this.getAttribute("value") ?? "";
    this.#internals.setValidity({});
  }

  /** @internal */
  formStateRestoreCallback(state: unknown): void {
    if (typeof state === "string") this.value = state;
  }

  /** @internal */
  formDisabledCallback(disabled: boolean): void {
    this.#formDisabled = disabled;
    // Reflecting `disabled` calls this in the middle of an update.
    queueMicrotask(() => this.requestUpdate());
  }

  /** @internal */
  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("src")) this.#edited = undefined;
    if (changed.has("src") || changed.has("mode")) this.#stale = true;
    if (changed.has("student") && this.error) this.#stale = true;
    this.#dropOutdatedValue(changed);
    // A form may be sent, and a course site may ask for the answer, before the reader has scrolled this far.
    const needed = this.loading === "eager" || (this.name && this.#internals.form);
    const wanted = needed || this.#presence.visible || (this.#presence.settled && this.loading !== "lazy");
    if (this.#stale && wanted && this.#presence.ready) this.#read();
    if (changed.has("panel") && this.panel)
      loadPanels(this.panel).catch((error) => this.#pipeline.fail(asError(error)));
  }

  /** @internal */
  protected override updated(): void {
    if (this.name) this.#internals.setFormValue(this.value || null);
    queueMicrotask(this.#theme.look);
  }

  /** A value belongs to one problem and one student. It outlasts a change of either only if it came with the change. */
  #dropOutdatedValue(changed: PropertyValues): void {
    const { exercise } = this.#pipeline;
    const outdated = exercise
      ? this.#stale || changed.has("student")
      : this.mode === "editor" && (this.#justSet.problem || changed.has("src"));
    if (outdated && this.hasUpdated && !this.#justSet.value) this.#value = "";
    if (outdated) this.#internals.setValidity({});
    // The old exercise must not be handed the next one's value, which it would store as its own.
    if (exercise && this.#stale) this.#pipeline.content = undefined;
    this.#justSet = {};
  }

  #invalidate(): void {
    this.#stale = true;
    this.requestUpdate();
  }

  #readAgain(): void {
    this.#edited = undefined;
    this.#invalidate();
  }

  #read(): void {
    this.#stale = false;
    const problem = this.#edited ?? ((this.mode === "editor" && this.#value) || this.#given);
    void this.#pipeline.start(async (signal) => {
      const mode = oneOf("mode", this.mode, MODES) ?? "figure";
      oneOf("blossoms", this.blossoms, ["shrunk", "outlined"]);
      oneOf("panel", this.panel, Object.keys(PANELS));
      return prepare(await readContent(this, { problem, src: this.src, mode }, signal));
    });
  }

  #advanced(ended: boolean): void {
    this.requestUpdate();
    if (!ended) return;
    this.#figure.forget();
    const { result, error } = this.#pipeline;
    if (error) this.#emit("failed", error);
    else if (result) this.#emit("solved", result);
  }

  /** Listeners find the element already showing what the event tells of. */
  #emit(type: string, detail: unknown): void {
    void this.updateComplete.then(() =>
      this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
    );
  }

  #edit({ detail }: CustomEvent<{ document: ProblemDocument; solve: boolean }>): void {
    const content: Content = { mode: "editor", document: detail.document, warnings: [] };
    this.#edited = detail.document;
    if (detail.solve || this.#pipeline.busy) void this.#pipeline.start(() => content);
    else this.#pipeline.content = content;
    this.requestUpdate();
    this.#emit("problem-change", detail.document);
  }

  #applyForm({ detail }: CustomEvent): void {
    this.renderRoot.querySelector<Editor>("bl-editor")?.apply(detail);
  }

  #stepped({ detail }: CustomEvent<StepDetail>): void {
    this.detail = detail.detail;
    this.blossoms = detail.blossoms;
    if (detail.position === Number(this.step ?? 0)) return;
    this.step = detail.position;
    // Pages look up their own captions by `step`, so it is always whole.
    const { position, sentence } = detail;
    this.#emit("step-change", { step: Math.ceil(position), position, sentence });
  }

  /** A form refuses an answer that cannot be read, as the exercise's own buttons do. */
  #answered({ target }: Event): void {
    const { fault, value } = target as EventTarget & { fault?: string; value: string };
    this.#internals.setValidity({ customError: Boolean(fault) }, fault);
    this.#value = value;
    this.#internals.setFormValue(value);
    this.requestUpdate();
  }

  #refused({ detail }: CustomEvent<BlossomLabError>): void {
    this.#pipeline.fail(detail);
  }

  #inside(disabled: boolean) {
    const { exercise, problem, result, error, progress } = this.#pipeline;
    if (problem) {
      return this.#figure.render({
        ...problem,
        ...{ result, error, progress, disabled, detail: this.detail, panel: this.panel, label: this.label },
        step: Number(this.step ?? 0),
        blossoms: this.blossoms,
        hideDuals: Boolean(this.hideDuals),
        playground: linkableSite(this.playground ?? configuredSiteUrl()),
      });
    }
    if (exercise) {
      return keyed(
        this.student,
        html`<bl-exercise exportparts=${PARTS} .source=${exercise} .student=${this.student} .value=${this.#value}
          .hosted=${Boolean(this.hosted)} .disabled=${disabled} @answer-change=${this.#answered} @bl-failed=${this.#refused}></bl-exercise>`,
      );
    }
    if (error) return errorNote(error, () => this.#invalidate());
    const pictured = this.querySelector(":scope > svg, :scope > img");
    return html`<div class="stage poster" part="stage">${pictured ? html`<slot></slot>` : nothing}</div><div class="bar" part="bar"></div>`;
  }

  /** @internal */
  protected override render() {
    const layout = this.#pipeline.exercise ? "exercise" : this.mode === "exercise" ? "" : this.mode;
    return html`${this.#theme.render()}
      <div class="box ${layout} ${this.theme ?? this.#theme.scheme}" part="box" role="group" aria-label=${this.label ?? nothing}
        @bl-change=${this.#edit} @bl-edit=${this.#applyForm} @bl-step=${this.#stepped}>
        ${this.#inside(Boolean(this.disabled) || this.#formDisabled)}
      </div>`;
  }
}
