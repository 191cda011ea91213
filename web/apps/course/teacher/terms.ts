// An assignment's terms: as a form, as what that form says, and as a line of text.
import { css, html, nothing } from "lit";
import { counted } from "../../../library/base/words.ts";
import type { Terms } from "../../../library/homework/service.ts";
import { labelled } from "../../../ui/kit/widgets.ts";
import { clockAt, instantAt, ownZone, timeText } from "../times.ts";
import type { Fields } from "./screen.ts";

export const DEFAULT_TERMS: Terms = { feedback: "after-due", counts: "last" };

const FEEDBACK: Record<Terms["feedback"], string> = {
  "after-due": "After the due time",
  "at-once": "With each hand-in",
  "by-exercise": "As each exercise says, or after the due time",
  never: "Never",
};
const COUNTS: Record<Terms["counts"], string> = { last: "The last", best: "The best" };

const WEEK = 7 * 86_400_000;

const percentOf = (share: number) => +(share * 100).toFixed(4);

export function termsText({ opens, due, attempts, late, timeZone }: Terms): string {
  const at = (time: string) => timeText(time, timeZone);
  const lateness = late && [
    late.until && ` until ${at(late.until)}`,
    late.penalty && ` at −${percentOf(late.penalty)}%`,
  ];
  return [
    opens && `Opens ${at(opens)}`,
    due ? `Due ${at(due)}` : "No due time",
    lateness && `Late work${lateness.filter(Boolean).join("") || " is taken"}`,
    attempts && counted(attempts, "attempt").replace(" ", "\u00a0"),
  ]
    .filter(Boolean)
    .join(" · ");
}

/** What follows from the choice about feedback, where that may come as a surprise. */
export function feedbackCaution(feedback: string, hasDue: boolean, lateEnds?: boolean): string | undefined {
  if (feedback === "at-once") return "Each check of a student’s answers is a hand-in, and uses an attempt.";
  if (feedback !== "after-due") return undefined;
  if (!hasDue) return "Students will see no marks or feedback until you set a due time and it has passed.";
  if (lateEnds === undefined) return undefined;
  return lateEnds
    ? "Marks and feedback wait until late work has ended."
    : "Late work has no end, so students can read their feedback and then hand in again.";
}

export const timeField = (label: string, name: string, instant: string | undefined, zone: string) =>
  labelled(
    label,
    html`<input type="datetime-local" name=${name} min="1000-01-01T00:00" max="2999-12-31T23:59" value=${instant ? clockAt(instant, zone) : ""} />`,
  );

export const attemptsField = (attempts: number | undefined, otherwise: string) =>
  labelled(
    "Attempts",
    html`<input type="number" name="attempts" min="1" step="1" placeholder=${otherwise} value=${attempts ?? ""} />`,
  );

/** A field shows no seconds, so a time that was not touched is given back as it was. */
export function readTime(clock: string, zone: string, before?: string): string | undefined {
  if (!clock) return undefined;
  if (before && clockAt(before, zone) === clock) return before;
  const instant = instantAt(clock, zone);
  if (instant) return instant;
  throw new Error(`The clocks in ${zone} skip ${clock.replace("T", " at ")}. Choose another time.`);
}

function choice(label: string, name: string, titles: [string, string][], chosen: string) {
  const option = ([key, title]: [string, string]) =>
    html`<option value=${key} ?selected=${key === chosen}>${title}</option>`;
  return labelled(label, html`<select name=${name}>${titles.map(option)}</select>`);
}

export const termsStyles = css`
  .late:not(:has([name="late"]:checked)) .fields { display: none; }
`;

export function termsFields({ opens, due, attempts, late, feedback, counts, timeZone = ownZone() }: Terms) {
  const zones = [...new Set([timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")])].sort();
  const titles = zones.map((zone): [string, string] => [zone, zone.replaceAll("_", " ")]);
  return html`<div class="fields">
      ${timeField("Opens", "opens", opens, timeZone)} ${timeField("Due", "due", due, timeZone)}
      ${choice("Time zone", "timeZone", titles, timeZone)}
    </div>
    <p class="soft">With no opening time, it opens at once. With no due time, it stays open.</p>
    <div class="fields">
      ${attemptsField(attempts, "No limit")}
      ${choice("Attempt that counts", "counts", Object.entries(COUNTS), counts)}
      ${choice("Students see marks and feedback", "feedback", Object.entries(FEEDBACK), feedback)}
    </div>
    <div class="late stack tight">
      <label class="check"><input type="checkbox" name="late" ?checked=${Boolean(late)} />Take late work</label>
      <div class="fields">
        ${timeField("Late work is taken until", "until", late?.until, timeZone)}
        ${labelled(
          "Penalty (% of the mark)",
          html`<input type="number" name="penalty" min="0" max="100" step="any" placeholder="0"
            value=${late ? percentOf(late.penalty) : nothing} />`,
        )}
      </div>
    </div>`;
}

/** What fields hold, by their names. A ticked box holds any text but the empty one. */
export type FormValues = Record<string, string>;

export function fillForm(form: HTMLFormElement, values: FormValues): void {
  for (const [name, value] of Object.entries(values)) {
    const field = form.elements.namedItem(name) as HTMLInputElement | null;
    if (field?.type === "checkbox") field.checked = Boolean(value);
    else if (field) field.value = value;
  }
}

/** The same terms on the same weekdays and clock times, in the first later week whose due time is still to come. */
export function repeatedTerms(terms: Terms, now: number): FormValues {
  const { opens, due, attempts, late, feedback, counts, timeZone = ownZone() } = terms;
  const weeks = Math.max(1, Math.ceil((now - (due ? Date.parse(due) : now)) / WEEK));
  const later = (time?: string) =>
    time ? clockAt(Date.parse(`${clockAt(time, timeZone)}Z`) + weeks * WEEK, "UTC") : "";
  return {
    opens: later(opens),
    due: later(due),
    timeZone,
    attempts: String(attempts ?? ""),
    counts,
    feedback,
    late: late ? "on" : "",
    until: later(late?.until),
    penalty: late ? String(percentOf(late.penalty)) : "",
  };
}

/** Every key is there, so an edit can tell the server which settings to remove. */
export function readTerms(field: Fields, before: Terms): Terms {
  const timeZone = field("timeZone");
  const time = (name: string, was?: string) => readTime(field(name), timeZone, was);
  const [opens, due] = [time("opens", before.opens), time("due", before.due)];
  const late = field("late")
    ? { until: time("until", before.late?.until), penalty: Number(field("penalty")) / 100 }
    : undefined;
  const inOrder = (first?: string, second?: string) =>
    !first || !second || Date.parse(first) < Date.parse(second);
  if (!inOrder(opens, due)) throw new Error("The due time must come after the opening time.");
  if (late && !due) throw new Error("Work can be late only if there is a due time.");
  if (!inOrder(due, late?.until)) throw new Error("The end of late work must come after the due time.");
  return {
    opens,
    due,
    timeZone,
    late,
    attempts: Number(field("attempts")) || undefined,
    feedback: field("feedback") as Terms["feedback"],
    counts: field("counts") as Terms["counts"],
  };
}
