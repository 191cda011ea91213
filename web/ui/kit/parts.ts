// Small things that all the elements share.

/** For `exportparts` on every element between a drawing and the page that styles it. */
export const PARTS =
  "surface, node, edge, chosen, name, weight, dual, region, blossom, highlight, tools, caption, button, sentence, controls, code";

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
