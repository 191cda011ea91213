// Small things that all the elements share.
import { html, type TemplateResult } from "lit";

/** For `exportparts` on every element between a drawing and the page that styles it. */
export const PARTS =
  "surface, node, edge, chosen, name, weight, dual, region, blossom, highlight, tools, caption, button, sentence, controls, code";

const ICONS = {
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  fit: "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5",
  table: "M4 5h16v14H4zM4 10h16M4 14.5h16M10 5v14",
  close: "M6 6l12 12M18 6L6 18",
  check: "M5 12.5l4.5 4.5L19 7",
  first: "M6 5v14M18 5l-8 7 8 7",
  back: "M15 5l-8 7 8 7",
  next: "M9 5l8 7-8 7",
  last: "M18 5v14M6 5l8 7-8 7",
  play: "M7 4.5v15l12-7.5z",
  pause: "M8 5v14M16 5v14",
  code: "M4 6h10M8 10h12M8 14h8M4 18h12",
  present: "M3 4h18v12H3zM12 16v4M8 20h8",
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]}></path></svg>`;
}

/** It stays focusable when it is off, so that the keyboard never loses its place. */
export function iconButton(name: Icon, label: string, act: () => void, off = false): TemplateResult {
  return html`<button type="button" part="button" aria-label=${label} title=${label} aria-disabled=${off}
    @click=${() => off || act()}>${icon(name)}</button>`;
}

/** Fires a bubbling, composed event. False if a listener prevented its default. */
export function emit<Detail>(target: EventTarget, type: string, detail: Detail): boolean {
  return target.dispatchEvent(
    new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
  );
}

/** Harmless in Node, and when a page loads the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (globalThis.customElements && !customElements.get(name)) customElements.define(name, element);
}

export function saveBlob(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
