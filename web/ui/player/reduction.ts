// The panel that draws a reduced graph beside the problem's own.
import { html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { asError } from "../../library/base/error.ts";
import type { AsideView } from "../../library/model/step.ts";
import {
  REDUCTION_NAMES,
  REDUCTIONS,
  type ReductionName,
  reductionStep,
  usualReduction,
} from "../../library/reductions/reductions.ts";
import { define } from "../kit/parts.ts";
import { Aside } from "./aside.ts";

const TITLES = { flow: REDUCTIONS.flow.title, gadget: REDUCTIONS.gadget.title };

export class ReductionPanel extends Aside {
  @state() private chosen?: ReductionName;
  #shown?: ReductionName;
  #sentence = "";

  protected get view(): AsideView {
    return { reduction: this.chosen };
  }

  protected override willUpdate(): void {
    if (!this.hasUpdated) this.chosen = REDUCTION_NAMES.find((name) => name === this.start.reduction);
    const { document, result } = this;
    this.frame = undefined;
    if (!document || !result) return;
    try {
      this.#shown = this.chosen ?? usualReduction(document, result);
      ({ frame: this.frame, sentence: this.#sentence } = reductionStep(document, result, this.#shown));
    } catch (error) {
      this.#sentence = asError(error).message;
    }
  }

  override render() {
    const choose = (name: ReductionName) => {
      this.chosen = name;
    };
    return html`${this.choices("Reduction", TITLES, this.#shown, choose)}
      <p role="status" part="sentence">${this.#sentence}</p>
      ${this.frame ? html`<p class="soft">Point at a node or an edge of either graph to light what it is in the other.</p>` : nothing}`;
  }
}

define("bl-reduction", ReductionPanel);
