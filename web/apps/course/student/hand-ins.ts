// A student's mark and receipts.
import { css, html, nothing } from "lit";
import { button } from "../../../ui/kit/widgets.ts";
import { timeText } from "../times.ts";
import type { Desk } from "./desk.ts";
import { outOf, withheldText } from "./wording.ts";

/** Older attempts are folded away, so that the questions stay near. */
const UNFOLDED = 3;

export const handInStyles = css`
  #hand-ins { scroll-margin: 1rem; }
  .mark strong { font-size: var(--_title); line-height: 1.2; }
  .comment { white-space: pre-line; }
  .receipt { display: flex; gap: 0.8rem; align-items: center; justify-content: space-between; }
  .receipt > :last-child { flex: none; }
  .receipt code { overflow-wrap: anywhere; user-select: all; }
`;

/** `shown` is the receipt of the attempt on show. */
export function handIns(desk: Desk, shown: string | undefined, show: (receipt: string) => void) {
  const { receipts, outcome } = desk;
  const { mark, maxPoints } = desk.assignment;
  const penalty = desk.assignment.late?.penalty;
  if (receipts.length === 0 && !mark) return nothing;
  const row = ({ receipt, receivedAt, attempt, late, points }: Desk["receipts"][number]) => {
    const facts = [
      timeText(receivedAt),
      late && (penalty ? `late (−${+(penalty * 100).toFixed(1)}%)` : "late"),
      points !== undefined && outOf(points, maxPoints),
      receipts.length > 1 && receipt === mark?.receipt && "counts",
    ];
    return html`<li class="receipt">
      <div>
        <p><strong>Attempt ${attempt}</strong> · ${facts.filter(Boolean).join(" · ")}</p>
        <p class="soft">Receipt <code>${receipt}</code></p>
      </div>
      ${button("View", () => show(receipt), { name: `View attempt ${attempt}`, pressed: receipt === shown })}
    </li>`;
  };
  const rows = [...receipts].reverse().map(row);
  const older = html`<details><summary>Earlier attempts</summary><ul class="list">${rows.slice(UNFOLDED)}</ul></details>`;
  const arrived = html`<p class="note good"><strong>✓ Handed in.</strong> Your teacher has your answers, and your receipt is below.</p>`;
  return html`<section id="hand-ins" class="card stack" tabindex="-1" aria-labelledby="hand-ins-title"
    aria-describedby="hand-ins-news">
    <h2 id="hand-ins-title">${mark ? "Your mark" : "Your hand-ins"}</h2>
    <div id="hand-ins-news" class="live stack">
      ${outcome && "receipt" in outcome ? arrived : nothing}
      ${mark ? html`<p class="mark"><strong>${outOf(mark.points, mark.maxPoints)}</strong></p>` : html`<p class="soft">${withheldText(desk.assignment, desk.latest)}</p>`}
      ${mark?.comment ? html`<p class="note comment"><strong>From your teacher:</strong> ${mark.comment}</p>` : nothing}
    </div>
    ${rows.length > 0 ? html`<ul class="list" aria-label="Attempts">${rows.slice(0, UNFOLDED)}</ul>` : nothing}
    ${rows.length > UNFOLDED ? older : nothing}
  </section>`;
}
