// How far a long solve has come, with a way to stop it.

import { html, nothing, type TemplateResult } from "lit";
import { counted, gapText, signed } from "../../library/base/words.ts";
import type { Job } from "./job.ts";
import type { Solved } from "./solving.ts";

export function bestSoFar({ progress }: Job<Solved>): unknown {
  const best = progress?.best && `Best so far: ${signed(progress.best.exactValue)}.`;
  const bound = progress?.exactBound && `Nothing is better than ${signed(progress.exactBound)}.`;
  const gap = gapText(progress?.best?.exactValue, progress?.exactBound);
  return best || bound ? html`<p>${best} ${bound} ${gap && `The gap is ${gap}.`}</p>` : nothing;
}

export function progress(job: Job<Solved>, doing: string): TemplateResult {
  const { stage, done = 0, total } = job.progress ?? {};
  const count = total
    ? `${done.toLocaleString("en")} of ${total.toLocaleString("en")}`
    : done.toLocaleString("en");
  const status = stage === "searching" ? counted(done, "case") : stage && `${stage}: ${count}`;
  return html`<div class="progress card" role="group" aria-label=${doing}>
    <div>
      <p><strong>${doing}…</strong> ${status}</p>
      ${total ? html`<progress aria-label=${doing} max=${total} value=${done}></progress>` : html`<progress aria-label=${doing}></progress>`}
      ${bestSoFar(job)}
    </div>
    <button @click=${() => job.cancel()}>Cancel</button>
  </div>`;
}
