// The panel that writes a problem out as a linear program, and adds the constraints that its optimum breaks.
import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { indicesBy } from "../../library/base/collections.ts";
import { asError } from "../../library/base/error.ts";
import type { Rational } from "../../library/base/rational.ts";
import { shown } from "../../library/base/words.ts";
import type { AsideView } from "../../library/model/step.ts";
import { lpFile, needsIntegers, texFile } from "../../library/program/files.ts";
import { type Rounds, roundsOf } from "../../library/program/rounds.ts";
import { fractionText, roundStep } from "../../library/program/telling.ts";
import {
  type Line,
  type Side,
  sumIn,
  type Term,
  valueAt,
  writtenOut,
} from "../../library/program/written.ts";
import { iconButton } from "../kit/icons.ts";
import { define, saveBlob } from "../kit/parts.ts";
import { Aside } from "./aside.ts";

const SIDES = { primal: "Primal", dual: "Dual" };

const nameOf = ({ variables }: Side, j: number) =>
  html`<var>${variables[j].name.letter}</var><sub>${variables[j].name.index}</sub>`;

function sumOf(side: Side, terms: readonly Term[]): unknown {
  if (terms.length === 0) return "0";
  let first = true;
  return sumIn(terms, (sign, times, j) => {
    const before = first ? sign : `${sign} `;
    first = false;
    return html`<span class="term">${before}${times && shown(times)}${nameOf(side, j)}</span> `;
  });
}

const relationOf = (side: Side, { terms, relation, right }: Line) =>
  html`<span class="text maths">${sumOf(side, terms)}<span class="term">&nbsp;${relation} ${shown(right)}</span></span>`;

export class ProgramPanel extends Aside {
  static override styles = [
    ...Aside.styles,
    css`
      h3 { display: flex; justify-content: space-between; gap: 1em; margin: 0.7rem 0 0.1rem; color: var(--_soft); font-size: 0.8125rem; font-weight: 600; }
      h3 span { flex: none; font-weight: 400; }
      h4 { margin: 0.3rem 0 0; color: var(--_soft); font-size: 0.8125rem; font-style: italic; font-weight: 400; }
      ul, .lone { margin: 0 -0.4rem; }
      .maths { font-family: "STIX Two Text", Cambria, Georgia, "Times New Roman", serif; font-size: 1.0625rem; font-variant-numeric: lining-nums; }
      .term { display: inline-block; }
      sub { font-size: 0.72em; line-height: 0; }
      .value { color: var(--_dual); }
      .rounds { display: flex; align-items: center; gap: 0.25rem; margin-bottom: 0.6rem; }
      .rounds [aria-label] { flex: none; padding: 0; }
      .add { flex: 1; }
      .add:not([aria-disabled="true"]) { border-color: var(--_chosen); background: var(--_chosen); color: var(--_paper); font-weight: 600; }
      .broken { margin-bottom: 0.6rem; border-left: 3px solid var(--_bad); }
      .files { margin-top: 0.9rem; }
    `,
  ];

  @state() private rounds?: Rounds;
  @state() private fault?: string;
  @state() private round = 0;
  @state() private side: keyof typeof SIDES = "primal";
  #running?: AbortController;
  #sentence = "";

  protected get view(): AsideView {
    return { added: this.round, dual: this.side === "dual" };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#running?.abort();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("result")) void this.#start();
    if (!this.hasUpdated)
      [this.round, this.side] = [this.start.added ?? 0, this.start.dual ? "dual" : "primal"];
    if (!this.rounds) this.frame = undefined;
    else if (changed.has("rounds") || changed.has("round"))
      ({ frame: this.frame, sentence: this.#sentence } = roundStep(this.rounds, this.round));
  }

  async #start(): Promise<void> {
    this.#running?.abort();
    this.#running = new AbortController();
    const { signal } = this.#running;
    [this.rounds, this.fault, this.round] = [undefined, undefined, 0];
    if (!this.document || !this.result) return;
    try {
      const rounds = await roundsOf(this.document, this.result, signal);
      if (!signal.aborted) [this.rounds, this.round] = [rounds, Math.min(this.round, rounds.cuts.length)];
    } catch (error) {
      if (!signal.aborted) this.fault = asError(error).message;
    }
  }

  #controls({ cuts }: Rounds): TemplateResult {
    const go = (round: number) => () => {
      this.round = Math.min(round, cuts.length);
    };
    const done = this.round === cuts.length;
    return html`<div class="rounds" role="group" aria-label="Added constraints">
      ${iconButton("first", "Take back all", go(0), this.round === 0)}
      ${iconButton("back", "Take back the last constraint", go(this.round - 1), this.round === 0)}
      <button type="button" class="add" part="button" aria-disabled=${done} @click=${go(this.round + 1)}>Add the constraint</button>
      ${iconButton("last", "Add all", go(cuts.length), done)}
    </div>`;
  }

  /** Each line stands beside the value of the other side's variable that belongs to it. */
  #lines(side: Side, other: Side, values?: readonly Rational[]): unknown {
    const text = this.side === "primal" ? shown : fractionText;
    const line = (i: number) => {
      const value = html`<span class="value maths">${nameOf(other, i)}${values && ` = ${text(values[i])}`}</span>`;
      return this.row([relationOf(side, side.lines[i]), value], side.lines[i].highlight);
    };
    const families = indicesBy(side.lines, ({ family }) => family);
    return html`<h3>Subject to<span>${this.side === "primal" ? "Dual" : "Primal"} variable</span></h3>
      ${Array.from(families, ([family, lines]) => html`<h4>${family}</h4>${this.list(this.side + family, lines, line)}`)}`;
  }

  #signs({ variables }: Side): string {
    const letters = (free: boolean) => [
      ...new Set(variables.flatMap((each) => (Boolean(each.free) === free ? each.name.letter : []))),
    ];
    const [free, signed] = [letters(true), letters(false)];
    if (free.length === 0) return "Every variable is at least 0.";
    return signed.length === 0
      ? "Every variable may have either sign."
      : "The variable of an equation may have either sign, and the others are at least 0.";
  }

  #files(rounds: Rounds): TemplateResult {
    const options = { round: this.round, dual: this.side === "dual" };
    const save = (ending: string, write: typeof lpFile) => () => {
      try {
        saveBlob(
          `${options.dual ? "dual" : "program"}.${ending}`,
          new Blob([write(rounds, options)], { type: "text/plain" }),
        );
      } catch (error) {
        this.fault = asError(error).message;
      }
    };
    return html`<div class="choices files">
        <button type="button" part="button" @click=${save("lp", lpFile)}>Save as LP file</button>
        <button type="button" part="button" @click=${save("tex", texFile)}>Save as LaTeX</button>
      </div>
      <p class="soft">${needsIntegers(rounds, options) ? "The LP file asks for whole numbers and lists every forbidden subgraph, so that its optimum is the problem’s." : "A file has the constraints that are shown here."}</p>`;
  }

  override render() {
    const { rounds, round } = this;
    const fault = this.fault && html`<p role="alert">${this.fault}</p>`;
    if (!rounds) return fault ?? html`<p class="soft">Solving the linear program…</p>`;
    const { program, cuts } = rounds;
    const { verdict, point, prices } = rounds.rounds[round];
    const { primal, dual, dualPoint } = writtenOut(program, cuts.slice(0, round), prices);
    const [side, other, own, others] =
      this.side === "primal" ? [primal, dual, point, dualPoint] : [dual, primal, dualPoint, point];
    const solved = verdict === "optimal";
    const broken = cuts[round] && writtenOut(program, cuts.slice(0, round + 1)).primal.lines.at(-1);
    const objective = html`<span class="text maths">${sumOf(side, side.objective)}</span>
      ${solved ? html`<b class="value maths">= ${shown(valueAt(side.objective, own))}</b>` : nothing}`;
    const choose = (chosen: keyof typeof SIDES) => {
      this.side = chosen;
    };
    return html`${this.#controls(rounds)}
      <p role="status" part="sentence">${this.#sentence}</p>
      ${broken ? html`<div class="broken">${this.row(relationOf(primal, broken), broken.highlight)}</div>` : nothing}
      ${this.choices("Side", SIDES, this.side, choose)}
      <p class="soft">${this.side === "primal" ? program.meaning : "Each constraint of the primal has a variable here."} ${this.#signs(side)}</p>
      <h3>${side.sense > 0 ? "Maximise" : "Minimise"}</h3>
      <div class="lone">${this.row(objective)}</div>
      ${this.#lines(side, other, solved ? others : undefined)} ${this.#files(rounds)} ${fault}`;
  }
}

define("bl-program", ProgramPanel);
