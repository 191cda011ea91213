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
  /** Makes it a question, asked in the page because a sandboxed frame shows no `confirm()`. */
  yes?: { label: string; act(): unknown };
  /** Text for the student to copy. */
  copy?: string;
}

export const keptUnder = (id: string) =>
  id
    ? `The answers of “${id}” are kept under that id.`
    : "The answers that have no id are kept. Clear the id to see them.";

export function messageNote({ text, tone, yes, copy }: Message, dismiss: () => void) {
  if (yes) {
    const agree = () => {
      dismiss();
      yes.act();
    };
    return html`<div class="note stack tight" id="asking" tabindex="-1" role="group" aria-labelledby="question">
      <p id="question">${text}</p>
      <div class="row">${button(yes.label, agree, { look: "primary" })}${button("Cancel", dismiss)}</div>
    </div>`;
  }
  const box = html`<textarea readonly .value=${copy} @focus=${(event: Event) => inputOf(event).select()}></textarea>`;
  return [note(text, tone), copy ? labelled("Your submission, as text", box) : nothing];
}

/** Offers answers that this browser keeps under another id or for another sheet. */
export function offerNote({ offer, student, sheet }: Workbook, take: () => void) {
  if (!offer) return nothing;
  const from = offer.title ? `“${plainTitle(offer.title)}”` : "another sheet";
  const text =
    normalId(offer.student) === normalId(student)
      ? `This browser has your answers to some of these questions, from ${offer.title === sheet.title ? "another version of this sheet" : from}.`
      : keptUnder(offer.student);
  return html`<div class="row soft">${text} ${button("Copy them here", take)}</div>`;
}

export function savedMessage(name: string, copy: string): Message {
  if (!downloadsMayFail()) return { text: `Saved ${name}. Hand that file in.`, tone: "good" };
  const text = `Look for ${name} in your downloads. This page may block them: if it is not there, copy the text below into a file of that name. Hand that file in.`;
  return { text, copy };
}
