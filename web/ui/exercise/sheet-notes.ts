// What a sheet tells or asks the student under its buttons.

import { html, nothing } from "lit";
import { normalId } from "../../library/homework/generator-1.ts";
import type { Workbook } from "../../library/homework/workbook.ts";
import { button, inputOf, labelled, note } from "../kit/widgets.ts";
import { downloadsMayFail } from "./dom.ts";
import { plainTitle } from "./prose.ts";

export interface Message {
  text: string;
  tone?: "good" | "bad";
  /** By label. They make it a question, asked in the page because a sandboxed frame shows no `confirm()`. */
  choices?: Record<string, () => unknown>;
  /** Text for the student to copy. */
  copy?: string;
}

export const keptUnder = (id: string) =>
  id
    ? `The answers of “${id}” are kept under that id.`
    : "The answers that have no id are kept. Clear the id to see them.";

export function messageNote({ text, tone, choices, copy }: Message, dismiss: () => void) {
  if (choices) {
    const choice = ([label, act]: [string, () => unknown], i: number) => {
      const choose = () => {
        dismiss();
        act();
      };
      return button(label, choose, { look: i ? undefined : "primary" });
    };
    return html`<div class="note stack tight" id="asking" tabindex="-1" role="group" aria-labelledby="question">
      <p id="question">${text}</p>
      <div class="row">${Object.entries(choices).map(choice)}${button("Cancel", dismiss)}</div>
    </div>`;
  }
  const box = html`<textarea readonly .value=${copy} @focus=${(event: Event) => inputOf(event).select()}></textarea>`;
  return [note(text, tone), copy ? labelled("Your submission, as text", box) : nothing];
}

/** Tells of answers that this browser keeps under another id or for another sheet, if any fit a blank here. */
export function offerText({ offer, student, sheet }: Workbook): string | undefined {
  if (!offer) return undefined;
  if (normalId(offer.student) !== normalId(student)) return keptUnder(offer.student);
  const other = offer.title ? `“${plainTitle(offer.title)}”` : "another sheet";
  const from = offer.title === sheet.title ? "another version of this sheet" : other;
  return `This browser has your answers to some of these questions, from ${from}.`;
}

export function savedMessage(name: string, copy: string): Message {
  if (!downloadsMayFail()) return { text: `Saved ${name}. Hand that file in.`, tone: "good" };
  const text = `Look for ${name} in your downloads. This page may block them: if it is not there, copy the text below into a file of that name. Hand that file in.`;
  return { text, copy };
}
