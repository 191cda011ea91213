// What the panels share that work something out from an answer, and have it drawn in the answer's place.
import { css, html, type PropertyValues, type TemplateResult } from "lit";
import { property } from "lit/decorators.js";
import type { Frame } from "../../library/model/frame.ts";
import type { Result } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import type { AsideView } from "../../library/model/step.ts";
import { emit } from "../kit/parts.ts";
import { Panel } from "./panel.ts";

/** Fires `bl-frame` with the frame to draw, or with none, the result that it belongs to, and the view. */
export abstract class Aside extends Panel {
  static override styles = [
    ...Panel.styles,
    css`
      .choices { display: flex; gap: 0.25rem; margin-bottom: 0.6rem; }
      .choices button { flex: 1; }
      .choices [aria-pressed="true"] { border-color: var(--_chosen); background: color-mix(in srgb, var(--_chosen) 11%, var(--_paper)); }
    `,
  ];

  @property({ attribute: false }) document?: ProblemDocument;
  @property({ attribute: false }) result?: Result;
  /** The view that it opens on. Setting it later changes nothing, so a host can hand back the view that it was told. */
  start: AsideView = {};
  protected frame?: Frame;
  protected abstract readonly view: AsideView;
  #told?: { frame?: Frame; view: string };

  protected override updated(_: PropertyValues): void {
    const { frame, result, view } = this;
    const before = this.#told;
    this.#told = { frame, view: JSON.stringify(view) };
    if (frame !== before?.frame || this.#told.view !== before?.view)
      emit(this, "bl-frame", { frame, result, view });
  }

  protected choices<Key extends string>(
    label: string,
    names: Record<Key, string>,
    chosen: Key | undefined,
    choose: (key: Key) => void,
  ): TemplateResult {
    const button = (key: Key) =>
      html`<button type="button" part="button" aria-pressed=${key === chosen} @click=${() => choose(key)}>${names[key]}</button>`;
    return html`<div class="choices" role="group" aria-label=${label}>${(Object.keys(names) as Key[]).map(button)}</div>`;
  }
}
