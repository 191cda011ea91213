// The bar that stays in view: where the work is kept, whether it has been handed in, and the button that does that.
import { css, html, nothing } from "lit";
import { announced, button, note } from "../../../ui/kit/widgets.ts";
import { type Desk, isPassing } from "./desk.ts";
import { same } from "./draft.ts";
import { wayBackIn } from "./wording.ts";

export const barStyles = css`
  .bar {
    position: sticky; bottom: 0.5rem; z-index: 2; gap: 0.5rem; margin-top: 0.8rem; padding: 0.5rem 0.5rem 0.5rem 0.8rem;
    box-shadow: 0 2px 14px rgb(0 0 0 / 0.16);
  }
  .bar.idle:not(:has(.note)) { padding: 0; border: 0; box-shadow: none; }
  .bar .note { font-size: var(--_text); }
  .standing { display: flex; gap: 0.8rem; align-items: center; justify-content: space-between; }
  .standing p { font-size: var(--_text); line-height: 1.3; }
  .standing span { display: block; }
  .standing button { flex: none; }
  /* The page keeps the focus clear of the bar. That must not make it scroll for the bar's own buttons. */
  .bar button { scroll-margin-bottom: -6rem; }
  #hand-in { padding-inline: 1.2rem; }
  /* A phone on its side, or with its keyboard up, has no room to spare. */
  @media (max-height: 28rem) { .bar { position: static; } }
`;

interface Options {
  busy: boolean;
  byLink?: boolean;
  /** The draft is on show, and can be handed in. */
  working: boolean;
  press(): void;
}

function troubleText({ trouble, draft }: Desk, { byLink, working }: Options): string | undefined {
  if (!trouble) return undefined;
  const kept = draft.unkept
    ? "Keep this page open: this browser cannot store your answers."
    : "Your answers are kept on this device.";
  if (trouble.status === 401) return `${wayBackIn(byLink)} ${kept}`;
  if (!isPassing(trouble)) return `${trouble.message} ${kept}`;
  const cause =
    trouble.status === 0 ? "There is no connection to the server." : "The server is not answering properly.";
  if (draft.kept.pending) return `${cause} Keep this page open: it tries again until you have a receipt.`;
  return working ? `${cause} You can go on. ${kept}` : cause;
}

export function handInBar(desk: Desk, options: Options) {
  const { busy, working, press } = options;
  const { draft, latest, outcome, trouble } = desk;
  const { answers, pending } = draft.kept;
  const isIn = latest && same(latest.answers, answers);
  const [standing, tone] = pending
    ? [trouble ? "No receipt yet" : "Handing in…", ""]
    : isIn
      ? [`✓ Attempt ${latest.attempt} is in`, "good"]
      : [latest ? `Changed since attempt ${latest.attempt}` : "Not handed in yet", ""];
  const unsaved = trouble ? "Draft not saved online" : "Saving…";
  const saving = same(answers, {})
    ? "Your draft is saved as you work"
    : draft.unsaved
      ? unsaved
      : "Draft saved";
  const refusal = outcome && "refusal" in outcome && `This was not handed in. ${outcome.refusal}`;
  const waits = pending && trouble;
  const line = html`<div class="standing">
    <p><strong class=${tone}>${standing}</strong>${isIn || pending ? nothing : html`<span class="soft">${saving}</span>`}</p>
    <div class="row">
      ${waits ? button("Stop", () => desk.stopHandingIn(), { name: "Stop trying to hand in" }) : nothing}
      <button id="hand-in" type="button" class=${isIn ? "" : "primary"} aria-disabled=${busy} @click=${press}>${waits ? "Try now" : "Hand in"}</button>
    </div>
  </div>`;
  return html`<section class="bar card stack ${working ? "" : "idle"}" aria-label="Handing in">
    ${announced(note(refusal, "bad"), note(troubleText(desk, options), "bad"))}
    ${working ? line : nothing}
  </section>`;
}
