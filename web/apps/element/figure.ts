// What an element shows of a problem: the drawing, player or editor, a line with the answer, and a panel on request.
import { html, nothing, type ReactiveControllerHost } from "lit";
import { live } from "lit/directives/live.js";
import type { BlossomLabError } from "../../library/base/error.ts";
import { gapText, signed } from "../../library/base/words.ts";
import { encodeLink } from "../../library/formats/link.ts";
import {
  figureOf,
  problemFrame,
  problemInWords,
  summaryOf,
  witnessHighlight,
} from "../../library/kinds/drawing.ts";
import type { Frame, Highlight, Marks } from "../../library/model/frame.ts";
import type { Progress, Result, Warning } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { answerFrame, subjectOf } from "../../library/replay/answer.ts";
import "../../ui/view/graph-view.ts";
import type { Mode } from "../../library/formats/snippet.ts";
import { icon } from "../../ui/kit/icons.ts";
import { PARTS } from "../../ui/kit/parts.ts";
import { isAside } from "./modes.ts";

export const PANELS = {
  problem: "Problem",
  answer: "Answer",
  blossoms: "Blossoms",
  proof: "Proof",
  program: "Linear program",
  reduction: "Reduction",
} as const;
export type Panel = keyof typeof PANELS;

/** A link for a larger graph would take long to make, and be too long to open. */
const MOST_LINKED_EDGES = 5000;

export interface Shown {
  mode: Mode;
  document: ProblemDocument;
  warnings: Warning[];
  result?: Result;
  error?: BlossomLabError;
  progress?: Progress;
  initial?: number[];
  step: number;
  detail?: string;
  blossoms?: string;
  panel?: Panel;
  label?: string;
  hideDuals: boolean;
  disabled: boolean;
  playground?: string;
}

export interface Actions {
  openPanel(panel?: Panel): void;
  stop(): void;
  retry(): void;
}

/** Keeps the last value until one of the arguments changes. */
function remembered<Arguments extends unknown[], T>(
  make: (...given: Arguments) => T,
): (...given: Arguments) => T {
  let last: { given: Arguments; value: T } | undefined;
  return (...given) => {
    if (!last || last.given.some((each, i) => each !== given[i])) last = { given, value: make(...given) };
    return last.value;
  };
}

const hasBlossoms = (marks?: Marks) => marks?.regions?.some(({ kind = "blossom" }) => kind === "blossom");

export function errorNote({ code, message, path }: BlossomLabError, retry: () => void) {
  const place = path && !message.toLowerCase().includes(path.toLowerCase()) ? ` (${path})` : "";
  const mayPass = code === "solver-unavailable" || code === "cancelled";
  return html`<p class="note error" part="error" role="alert">
    <b>${code === "cancelled" ? "Stopped." : "Not solved."}</b> ${message}${place}
    ${mayPass ? html`<button type="button" part="button" @click=${retry}>Try again</button>` : nothing}
  </p>`;
}

export class Figure {
  readonly #host: ReactiveControllerHost;
  readonly #actions: Actions;
  #lit?: Highlight;
  #pointedAt?: string;
  #folded: ReadonlySet<string> = new Set();
  #stepFrame?: Frame;
  #aside?: { frame?: Frame; result?: Result };
  readonly #opened = new Set<Panel | undefined>();

  readonly #frameOf = remembered((document: ProblemDocument, result?: Result) =>
    result ? answerFrame(document, result) : problemFrame(document),
  );
  readonly #highlights = remembered((document: ProblemDocument, error?: BlossomLabError, lit?: Highlight) =>
    [error?.witness && witnessHighlight(document, error.witness, "bad"), lit].filter(
      (each) => each !== undefined,
    ),
  );
  readonly #fragment = remembered(
    (document: ProblemDocument, step?: number, detail?: string, initial?: number[], view?: string) => {
      try {
        return figureOf(document).edges.length > MOST_LINKED_EDGES
          ? undefined
          : encodeLink({ document, step, detail, initial, blossoms: view === "outlined" ? view : undefined });
      } catch {
        return undefined;
      }
    },
  );

  constructor(host: ReactiveControllerHost, actions: Actions) {
    this.#host = host;
    this.#actions = actions;
  }

  /** Blossoms of one answer mean nothing in the next. */
  forget(): void {
    [this.#lit, this.#pointedAt, this.#stepFrame, this.#folded] = [
      undefined,
      undefined,
      undefined,
      new Set(),
    ];
  }

  #listen = ({ type, detail }: CustomEvent): void => {
    if (type === "bl-light") this.#lit = detail.highlight;
    if (type === "bl-fold") this.#folded = detail.folded;
    if (type === "bl-step") this.#stepFrame = detail.frame;
    if (type === "bl-frame") this.#aside = detail;
    if (type === "bl-hover") this.#pointedAt = detail.hit?.kind === "region" ? detail.hit.key : undefined;
    this.#host.requestUpdate();
  };

  render(shown: Shown) {
    const { document, result, error, mode } = shown;
    this.#opened.add(shown.panel);
    if (!isAside(shown.panel) || this.#aside?.result !== result) this.#aside = undefined;
    const frame =
      this.#aside?.frame || (mode === "player" && this.#stepFrame) || this.#frameOf(document, result);
    const available = {
      problem: mode === "editor",
      answer: result,
      blossoms: result && (mode === "player" || hasBlossoms(frame) || hasBlossoms(frame.derived)),
      proof: result,
      program: result && this.#opened.has("program"),
      reduction: result && this.#opened.has("reduction"),
    };
    const panels = (Object.keys(PANELS) as Panel[]).filter((name) => available[name]);
    const panel = panels.find((name) => name === shown.panel);
    const warnings = [...shown.warnings, ...(panel === "answer" ? [] : (result?.warnings ?? []))];
    const drawn = mode === "editor" || !error || figureOf(document).nodes.length > 0;
    const listen = this.#listen;
    return html`<div @bl-light=${listen} @bl-fold=${listen} @bl-step=${listen} @bl-hover=${listen} @bl-frame=${listen}>
      ${drawn ? html`<div class="stage" part="stage">${this.#stage(shown, frame)}</div>` : nothing}
      ${error ? errorNote(error, this.#actions.retry) : nothing}
      ${warnings.map(({ message }) => html`<p class="note" part="warning">${message}</p>`)}
      <div class="bar" part="bar">
        <p class="status" part="status" role=${mode === "editor" ? "status" : nothing}>${this.#status(shown)}</p>
        <div class="actions" part="actions">${this.#buttons(shown, panels, panel)}</div>
      </div>
      ${panel ? html`<div class="panel" part="panel" role="region" aria-label=${PANELS[panel]} tabindex="0">${this.#panel(shown, panel, frame)}</div>` : nothing}
    </div>`;
  }

  #stage(
    { mode, document, result, error, step, detail, blossoms, label, hideDuals, disabled }: Shown,
    frame: Frame,
  ) {
    const highlights = this.#highlights(document, error, this.#lit);
    if (mode === "editor" && !disabled) {
      return html`<bl-editor embedded exportparts=${PARTS} .document=${document} .frame=${live(frame)}
        .highlights=${highlights} .folded=${this.#folded} ?hide-duals=${hideDuals}></bl-editor>`;
    }
    if (mode === "player" && result?.trace && !this.#aside?.frame) {
      return html`<bl-player embedded exportparts=${PARTS} .document=${document} .result=${result} .position=${step} .detail=${detail} .blossoms=${blossoms}
        .highlights=${highlights} .folded=${this.#folded} ?hide-duals=${hideDuals}></bl-player>`;
    }
    return html`<bl-graph-view embedded movable exportparts=${PARTS} .label=${label} .document=${document} .frame=${frame}
      .highlights=${highlights} .folded=${this.#folded} ?hide-duals=${hideDuals}></bl-graph-view>`;
  }

  #status({ document, result, error, progress }: Shown) {
    if (error) return nothing;
    if (!result) {
      const best = progress?.best ? ` Best so far: ${signed(progress.best.exactValue)}.` : "";
      const gap = gapText(progress?.best?.exactValue, progress?.exactBound);
      return html`<span class="soft">Solving…${best} ${gap && `The gap is ${gap}.`}</span>`;
    }
    const { name, headline } = summaryOf(subjectOf(document, result));
    return html`<span class="soft">${problemInWords(document)}</span>
      <span class="outcome"><b part="value">${name} ${headline}</b>
      ${result.verified ? html`<span class="mark" part="mark">${icon("check")}proof checked</span>` : nothing}</span>`;
  }

  #buttons(
    { mode, document, step, detail, blossoms, initial, progress, playground }: Shown,
    panels: Panel[],
    open?: Panel,
  ) {
    const fragment =
      playground &&
      this.#fragment(document, mode === "player" && step >= 0 ? step : undefined, detail, initial, blossoms);
    const button = (name: Panel) =>
      html`<button type="button" part="button" aria-expanded=${name === open}
        @click=${() => this.#actions.openPanel(name === open ? undefined : name)}>${PANELS[name]}</button>`;
    const link = html`<a part="link" href="${playground}${fragment}" target="_blank" rel="noopener"
      aria-label="Open in the playground" title="Open in the playground">Playground
      <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d="M7 17L17 7M9 7h8v8"></path></svg></a>`;
    return html`${progress ? html`<button type="button" part="button" @click=${this.#actions.stop}>Stop</button>` : nothing}
      ${panels.map(button)}${fragment ? link : nothing}`;
  }

  #panel({ document, result, disabled }: Shown, panel: Panel, frame: Frame) {
    switch (panel) {
      case "problem":
        return html`<bl-problem-form ?inert=${disabled} .document=${document}></bl-problem-form>`;
      case "answer":
        return html`<bl-answer .document=${document} .result=${result}></bl-answer>`;
      case "proof":
        return html`<bl-proof .document=${document} .result=${result}></bl-proof>`;
      case "program":
        return html`<bl-program .document=${document} .result=${result}></bl-program>`;
      case "reduction":
        return html`<bl-reduction .document=${document} .result=${result}></bl-reduction>`;
      case "blossoms":
        return html`<bl-forest .document=${document} .frame=${frame} .lit=${this.#pointedAt} .folded=${this.#folded}></bl-forest>`;
    }
  }
}
