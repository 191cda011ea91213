// The Proof panel.
import { css, html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import { figureOf } from "../../library/kinds/drawing.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { Proof, ProofLine, Side } from "../../library/model/step.ts";
import { proofOf } from "../../library/replay/proof.ts";
import { icon } from "../kit/icons.ts";
import { define } from "../kit/parts.ts";
import { Panel } from "./panel.ts";
import { proofTable, proofTableStyles } from "./proof-table.ts";

/** With more edges, working the proof out again would hold up the page, so the reader has to ask. */
const AT_ONCE = 20_000;

/** Keeps each formula on one line. */
const unbroken = (text: string) => text.replace(/ ([+−×=≤≥<>]) /g, "\u00a0$1\u00a0");

/** The certificate as a proof to read: the two values that meet, and each condition with its numbers. */
export class ProofPanel extends Panel {
  static override styles = [
    ...Panel.styles,
    proofTableStyles,
    css`
      .sides { display: flex; align-items: center; gap: 0.6rem; margin-bottom: 0.7rem; }
      .side {
        flex: 1; align-self: stretch; padding: 0.45rem 0.5rem; text-align: center;
        border: 1px solid var(--_border); border-radius: 0.5rem;
      }
      .side b { display: block; font-size: 1.35rem; font-weight: 650; color: var(--_chosen); }
      .side b.long { font-size: 0.8125rem; }
      .side:last-child b { color: var(--_dual); }
      .relation { font-size: 1.35rem; }
      .lines { margin: 0 -0.4rem; }
      .lines ul ul { margin: 0 0 0.3rem 0.95rem; border-left: 1px solid var(--_border); font-size: 0.8125rem; }
      
      .check { color: var(--_good); }
      .check.fails { color: var(--_bad); }
      .lines > ul > li > .row .value { font-weight: 600; }
    `,
  ];

  @property({ attribute: false }) document?: ProblemDocument;
  @property({ attribute: false }) result?: Result;

  #proof?: Proof;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("result") || !this.document) this.#proof = undefined;
    if (!this.#proof && this.document && figureOf(this.document).edges.length <= AT_ONCE) this.#work();
  }

  #work(): void {
    this.#proof = this.document && this.result && proofOf(this.document, this.result);
  }

  override render() {
    if (!this.document || !this.result) return nothing;
    if (!this.#proof) {
      const ask = () => {
        this.#work();
        this.requestUpdate();
      };
      return html`<p>Setting out the proof for a graph this large takes a moment.</p>
        <button type="button" @click=${ask}>Show the proof</button>`;
    }
    const { idea, sides, table, lines } = this.#proof;
    const side = ({ name, value }: Side) =>
      html`<span class="side"><span class="soft">${name}</span> <b class=${value.length > 11 ? "long" : ""}>${value}</b></span>`;
    return html`${
      sides
        ? html`<div class="sides" part="sides">
            ${side(sides.left)}<span class="relation">${sides.relation}</span>${side(sides.right)}
          </div>`
        : nothing
    }
      ${table && proofTable(table, (highlight) => this.light(highlight))}
      <p part="idea">${idea}</p>
      <div class="lines">${this.#lines("", lines)}</div>`;
  }

  #lines(path: string, all: ProofLine[]): TemplateResult {
    return this.list(path, all, ({ text, value, holds, highlight, lines }, i) => {
      const key = `${path}/${i}`;
      const check = html`${icon(holds ? "check" : "close")}<span class="unseen">${holds ? "Holds:" : "Fails:"}</span>`;
      const content = html`<span class="check ${holds === false ? "fails" : ""}">${holds === undefined ? nothing : check}</span>
        <span class="text">${unbroken(text)}</span> ${value ? html`<span class="value">${value}</span>` : nothing}
        <span class="twist">${lines ? icon("next") : nothing}</span>`;
      return html`${this.row(content, highlight, lines && key)}${lines && this.isOpen(key) ? this.#lines(key, lines()) : nothing}`;
    });
  }
}

define("bl-proof", ProofPanel);

declare global {
  interface HTMLElementTagNameMap {
    "bl-proof": ProofPanel;
  }
}
