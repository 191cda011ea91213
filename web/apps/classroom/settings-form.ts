// The teacher's fields for one exercise.
import { html, nothing } from "lit";
import { asksFor, cautionFor } from "../../library/homework/authoring.ts";
import { type Ask, DEFAULTS, type Exercise, type Settings } from "../../library/homework/sheet.ts";
import { ASK_TITLES } from "../../library/homework/statement.ts";
import { choiceField, inputOf, labelled, note, numberField, textField } from "../../ui/kit/widgets.ts";
import { withAsk } from "./draft.ts";

const PROMPT_HELP = "Write mathematics between dollars: $\\sum_{e \\in M} w(e)$";
const TIMES = { immediate: "At once", end: "At the end", never: "Only from me" };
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
  const asks = Object.fromEntries([...new Set([...asksFor(item), ask])].map((key) => [key, ASK_TITLES[key]]));
  const share = (key: keyof typeof DEFAULTS.credit, label: string) =>
    numberField(
      `${label} (%)`,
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
  const byTarget = item.problem.kind === "shortest-paths" && item.problem.targets?.length !== 1;
  return html`
    ${choiceField<Ask>("Question", asks, ask, (next) => change(withAsk(item, next)))}
    ${note(cautionFor(item))}
    ${textField("Title", item.title, (title) => change({ ...item, title }), { help: ASK_TITLES[ask] })}
    ${textField("Prompt", prompt, (text) => set({ prompt: text }), { rows: 3, help: PROMPT_HELP })}
    ${prompt?.includes("$") ? html`<bl-prose class="note" .text=${prompt}></bl-prose>` : nothing}
    <div class="pair">
      ${numberField("Points", points, (next) => set({ points: next }), { step: "any" })}
      ${choiceField("Feedback comes", TIMES, feedback, (next) => set({ feedback: next }))}
    </div>
    ${choiceField("Feedback shows", HINTS, hints, (next) => set({ hints: next }))}
    <p class="soft" ?hidden=${feedback !== "immediate" || hints !== "drawing" || (ask !== "solution" && ask !== "proof")}>
      Good for practice: following one swap after another leads to an optimum.
    </p>
    <details>
      <summary>Hints and partial credit</summary>
      <div class="stack">
        ${labelled("Hints, one a line", html`<textarea .value=${tips.join("\n")} @change=${typedTips}></textarea>`)}
        ${ask === "solution" || ask === "proof" ? share("suboptimal", "Allowed, but not optimal") : nothing}
        ${ask === "proof" ? share("solution", "Optimal, but not proved") : nothing}
        ${ask === "run" || byTarget ? share("progress", "Most for a part of the work") : nothing}
      </div>
    </details>`;
}
