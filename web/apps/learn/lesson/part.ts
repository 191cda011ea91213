// What the parts of a lesson's page share. The build writes all their HTML, and scripts only bring it to life.
import * as v from "valibot";
import { progress } from "../progress.ts";

export const find = <T extends Element = HTMLElement>(part: ParentNode, selector: string) =>
  part.querySelector(selector) as T;

export const all = <T extends Element = HTMLElement>(part: ParentNode, selector: string) => [
  ...part.querySelectorAll<T>(selector),
];

export const dataOf = <T>(part: HTMLElement): T => JSON.parse(part.dataset.json ?? "null");

export function onPress(part: ParentNode, action: string, act: () => void): void {
  part.querySelector(`[data-action="${action}"]`)?.addEventListener("click", act);
}

const KEPT = v.object({ answer: v.optional(v.unknown()), done: v.boolean() });

export const isDone = (part: HTMLElement) => Boolean(progress.read(part.dataset.record ?? "", KEPT)?.done);

/** A part without a record, as on a slide, starts blank each time. The event `reset` makes it blank again. */
function holdAnswer(part: HTMLElement, show: (answer: unknown) => void) {
  let held: unknown;
  const hold = (answer?: unknown) => {
    held = answer;
    show(answer);
  };
  part.addEventListener("reset", () => hold());
  queueMicrotask(hold);
  return (answer: unknown) => answer !== held && hold(answer);
}

/**
 * Calls `show` with the part's stored answer, now and whenever that changes, in this tab or another.
 * Gives the function that stores an answer. A part that was once answered rightly stays done.
 */
export function keepAnswer(
  part: HTMLElement,
  show: (answer: unknown) => void,
): (answer: unknown, right?: boolean) => void {
  const name = part.dataset.record;
  if (!name) return holdAnswer(part, show);
  let shown: string | undefined;
  const follow = () => {
    const { answer } = progress.read(name, KEPT) ?? {};
    const text = JSON.stringify([answer]);
    if (text === shown) return;
    shown = text;
    show(answer);
  };
  progress.watch(follow);
  queueMicrotask(follow);
  return (answer: unknown, right = false) => progress.write(name, { answer, done: right || isDone(part) });
}

/** Shows the replies with these names and hides the others. A screen reader hears what appears. */
export function reply(part: HTMLElement, state: string, ...names: string[]): void {
  part.dataset.state = state;
  for (const each of all(part, "[data-reply]")) each.hidden = !names.includes(each.dataset.reply ?? "");
}

/** The button stays, so that it keeps the focus, and puts the hints away once all are shown. */
export function offerHints(part: HTMLElement): void {
  const hints = all(part, ".hint");
  onPress(part, "hint", () => {
    const next = hints.find(({ hidden }) => hidden);
    for (const hint of next ? [next] : hints) hint.hidden = !next;
    const more = hints.some(({ hidden }) => hidden);
    find(part, '[data-action="hint"]').textContent = !next ? "Hint" : more ? "Another hint" : "Hide hints";
  });
}
