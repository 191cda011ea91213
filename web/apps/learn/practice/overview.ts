// The list of topics, with the student's standing at each level and a suggestion.

import { css, html } from "lit";
import {
  type Attempt,
  ENOUGH,
  LEVELS,
  type Place,
  suggestion,
  tallyOf,
} from "../../../library/practice/standing.ts";
import { SLUGS, TOPICS } from "../../../library/practice/topics/index.ts";
import "../progress-file.ts";
import { linkTo } from "./address.ts";
import { furthestLesson } from "./attempts.ts";

export const overviewStyles = css`
  .next { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 0.6rem 1rem; }
  a.primary {
    padding: 0.45rem 0.9rem; border-radius: 0.5rem; background: var(--_chosen); color: var(--_paper);
    font-weight: 600; text-decoration: none;
  }
  .topics { margin: 0; padding: 0 1rem; list-style: none; }
  .topics li { display: grid; grid-template-columns: 13rem minmax(0, 1fr); gap: 0.4rem 1rem; align-items: center; padding-block: 0.7rem; }
  .topics li + li { border-top: 1px solid var(--_border); }
  .name a { font-size: var(--_text); }
  .topics h2 { font-size: var(--_body); }
  .levels { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 0.4rem; }
  .level {
    display: grid; align-content: start; padding: 0.35rem 0.6rem; border: 1px solid var(--_border); border-radius: 0.5rem;
    background: var(--_paper); color: var(--_ink); font-size: var(--_text); line-height: 1.35; text-decoration: none;
  }
  .level:hover { border-color: var(--_chosen); }
  .level[aria-current="true"] { border-color: var(--_chosen); background: color-mix(in srgb, var(--_chosen) 8%, var(--_paper)); }
  .level b { font-weight: 600; }
  .level small { color: var(--_soft); font-size: var(--_small); }
  .level .tick { color: var(--_good); }
  @media (max-width: 44rem) {
    .topics { padding-inline: 0.6rem; }
    .topics li { grid-template-columns: minmax(0, 1fr); }
    .name { display: flex; align-items: baseline; justify-content: space-between; }
    .level { min-height: 2.5rem; align-content: center; padding-inline: 0.45rem; }
    .level .what { display: none; }
  }
`;

/** A link to each level of a topic, with what has been solved there. */
export function levelLinks(attempts: Attempt[], topic: Place["topic"], current?: number) {
  const links = LEVELS.map((level) => {
    const { alone, helped, finished } = tallyOf(attempts, { topic, level });
    const counts = [alone > 0 && `${alone} alone`, helped > 0 && `${helped} with help`]
      .filter(Boolean)
      .join(", ");
    return html`<a class="level" href=${linkTo({ topic, level })} aria-current=${level === current}>
      <b>Level ${level} <span class="tick" role="img" aria-label="finished" ?hidden=${!finished}>✓</span></b>
      <span class="what" ?hidden=${current !== undefined}>${TOPICS[topic].levels[level - 1].title}</span>
      <small>${counts && `Solved: ${counts}`}</small>
    </a>`;
  });
  return html`<div class="levels" role="group" aria-label="Levels of ${TOPICS[topic].title}">${links}</div>`;
}

export function overview(attempts: Attempt[]) {
  const { why, ...next } = suggestion(attempts, furthestLesson());
  return html`<h1 tabindex="-1">Practice</h1>
    <p>Every question is drawn fresh, and comes with hints and a worked solution. Solve ${ENOUGH} questions without help to finish a level.</p>
    <section class="card next" aria-label="Suggestion">
      <div><b>Next: ${TOPICS[next.topic].title}, level ${next.level}</b><p class="soft">${why}</p></div>
      <a class="primary" href=${linkTo(next)}>${attempts.length > 0 ? "Continue" : "Start"}</a>
    </section>
    <ol class="card topics" data-terms="off">
      ${SLUGS.map(
        (topic, i) => html`<li>
          <div class="name"><h2>${TOPICS[topic].title}</h2><a href="${topic}.html">Lesson ${i + 1}</a></div>
          ${levelLinks(attempts, topic)}
        </li>`,
      )}
    </ol>
    <p class="soft">Your progress stays in this browser. Export it to keep a copy, or to go on in another one.</p>
    <bl-progress-file></bl-progress-file>`;
}
