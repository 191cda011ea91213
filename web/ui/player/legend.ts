// The key to the marks of a step.
import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { legendOf } from "../../library/drawing/legend.ts";
import { drawingOf } from "../../library/kinds/drawing.ts";
import type { Frame } from "../../library/model/frame.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { drawShapes } from "../view/surface.ts";

/** Needs the theme's `inks`. It explains only what the eye sees, so screen readers skip it. */
export function legend(frame: Frame, duals: boolean, document?: ProblemDocument): TemplateResult {
  const used = document && drawingOf(document).carrying?.legend;
  const entries = legendOf(frame, duals, used).map(
    ({ name, shape }) => html`<span>
      <svg viewBox="0 0 26 18" fill="none" stroke-linecap="round" text-anchor="middle"
        ${ref((svg) => svg && drawShapes(svg, [shape]))}></svg>${name}</span>`,
  );
  return html`<div class="legend" part="legend" aria-hidden="true">${entries}</div>`;
}
