// Names such as a–b and 2-factor, which a browser would break at the dash.
import { html } from "lit";

export const SHORT_NAME = /((?<![\p{L}–])\p{L}{1,4}–\p{L}{1,4}(?![\p{L}–])|\b[2b]-\p{L}+)/gu;

/** The text with each name on one line, given a rule that keeps the class `unbroken` from wrapping. */
export const withWholeNames = (text: string) =>
  text.split(SHORT_NAME).map((piece, i) => (i % 2 ? html`<span class="unbroken">${piece}</span>` : piece));
