// The teacher's fields for one exercise.

import { html, nothing } from "lit";
import { asksFor, QUESTIONS } from "../../library/homework/questions/index.ts";
import { type Ask, DEFAULTS, type Exercise, type Settings } from "../../library/homework/sheet.ts";
import { askingOf } from "../../library/kinds/asking.ts";
import type { Credit } from "../../library/model/asking.ts";
import { choiceField, inputOf, labelled, note, numberField, textField } from "../../ui/kit/widgets.ts";
import { withAsk } from "./draft.ts";

const PROMPT_HELP = "Write mathematics between dollars: $\\sum_{e \\in M} w(e)$";
const UNJUDGED =
  "The page will note each move without judging it or drawing its effect, as on paper. The run counts up to its first illegal move.";
const TIMES = { immediate: "At once", end: "At the end", never: "Only from me" };
const CREDITS: Record<Credit, string> = {
  suboptimal: "Allowed, but not optimal",
  solution: "Optimal, but not proved",
  progress: "Most for a part of the work",
};
const HINTS = {
  drawing: "The reason, drawn on the graph",
  reason: "The reason, in words",
  none: "The verdict alone",
};

export function settingsForm(item: Exercise, change: (next: Exercise) => void) {
  const {
    ask,
    prompt,
    points = DEFAULTS.points,
    feedback = DEFAULTS.feedback,
    hints = DEFAULTS.hints,
    tips = [],
    credit,
  } = item.exercise;
  const set = (part: Partial<Settings>) => change({ ...item, exercise: { ...item.exercise, ...part } });
  const asks = Object.fromEntries(
    [...new Set([...asksFor(item), ask])].map((key) => [key, QUESTIONS[key].title]),
  );
  const share = (key: Credit) =>
    numberField(
      `${CREDITS[key]} (%)`,
      Math.round(100 * (credit?.[key] ?? DEFAULTS.credit[key])),
      (percent) => set({ credit: { ...credit, [key]: percent / 100 } }),
      { max: 100 },
    );
  const typedTips = (event: Event) => {
    const lines = inputOf(event)
      .value.split("\n")
      .filter((line) => line.trim());
    set({ tips: lines.length > 0 ? lines : undefined });
  };
  const type = QUESTIONS[ask];
  const inParts = askingOf(item.problem.kind).inParts?.(item.problem);
  const credits = new Set<Credit>([...(type.credits ?? []), ...(inParts ? (["progress"] as const) : [])]);
  return html`
    ${choiceField<Ask>("Question", asks, ask, (next) => change(withAsk(item, next)))}
    ${note(type.rules && feedback !== "immediate" ? UNJUDGED : type.caution?.(item))}
    ${textField("Title", item.title, (title) => change({ ...item, title }), { help: type.title })}
    ${textField("Prompt", prompt, (text) => set({ prompt: text }), { rows: 3, help: PROMPT_HELP })}
    ${prompt?.includes("$") ? html`<bl-prose class="note" .text=${prompt}></bl-prose>` : nothing}
    <div class="pair">
      ${numberField("Points", points, (next) => set({ points: next }), { step: "any" })}
      ${choiceField("Feedback comes", TIMES, feedback, (next) => set({ feedback: next }))}
    </div>
    ${choiceField("Feedback shows", HINTS, hints, (next) => set({ hints: next }))}
    <p class="soft" ?hidden=${feedback !== "immediate" || hints !== "drawing" || !credits.has("suboptimal")}>
      Good for practice: following one swap after another leads to an optimum.
    </p>
    <details>
      <summary>Hints and partial credit</summary>
      <div class="stack">
        ${labelled("Hints, one a line", html`<textarea .value=${tips.join("\n")} @change=${typedTips}></textarea>`)}
        ${[...credits].map(share)}
      </div>
    </details>`;
}
