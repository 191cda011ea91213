// The commonest mistakes for each question, as bars. Pressing one picks out the students who made it.
import { css, html, nothing } from "lit";
import type { ExerciseSummary } from "../../../library/homework/report.ts";
import type { ClassMarks } from "../../../library/homework/service.ts";
import { titled } from "../../../ui/exercise/prose.ts";
import { tally } from "./standing.ts";

export interface Mistake {
  position: number;
  name: string;
}

const MOST_BARS = 5;

export const chartStyles = css`
  .charts { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 19rem), 1fr)); gap: 1.2rem 2rem; }
  .charts .stack { gap: 0.1rem; }
  .bar {
    display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0.15rem 0.6rem; justify-content: stretch;
    margin-inline: -0.4rem; padding: 0.25rem 0.4rem 0.4rem; border: 1px solid transparent;
    font-size: var(--_text); text-align: start;
  }
  button.bar { padding-inline: 0.4rem; }
  .bar svg { grid-column: 1 / -1; width: 100%; height: 0.5rem; border-radius: 0.25rem; background: var(--_border); fill: var(--_good); }
  button.bar svg { fill: var(--_heat); }
`;

export function mistakesChart(
  marks: ClassMarks,
  chosen: Mistake | undefined,
  choose: (next?: Mistake) => void,
) {
  const chart = ({ title }: ExerciseSummary, position: number) => {
    const { answered, right, mistakes } = tally(marks.rows, position);
    const bar = (label: string, count: number) => html`<span>${label}</span>
      <span class="number">${count} <span class="soft">of ${answered}</span></span>
      <svg aria-hidden="true"><rect height="100%" width="${(100 * count) / (answered || 1)}%"></rect></svg>`;
    const wrong = ({ name, count, example }: (typeof mistakes)[number]) => {
      const pressed = chosen?.position === position && chosen.name === name;
      return html`<button type="button" class="bar" aria-pressed=${pressed} title="For example: ${example}"
        @click=${() => choose(pressed ? undefined : { position, name })}>${bar(name, count)}</button>`;
    };
    const rest = mistakes.slice(MOST_BARS).reduce((sum, { count }) => sum + count, 0);
    return html`<div class="stack" role="group" aria-label="Question ${position + 1}">
      <h3>${position + 1}. ${titled(title)}</h3>
      <div class="bar">${bar("✓ Correct", right)}</div>
      ${mistakes.slice(0, MOST_BARS).map(wrong)}
      ${rest > 0 ? html`<p class="soft">${rest} made rarer mistakes.</p>` : nothing}
    </div>`;
  };
  return html`<section class="card stack" aria-label="Commonest mistakes">
    <div><h2>Commonest mistakes</h2><p class="soft">Press a bar to see who made that mistake.</p></div>
    <div class="charts">${marks.summary.exercises.map(chart)}</div>
  </section>`;
}
