// A modal dialog with a title. It is open for as long as it is rendered.
import { css, html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { icon } from "./icons.ts";

function showModal(element?: Element): void {
  // It is not in the page until the template around it is.
  queueMicrotask(() => element?.isConnected && (element as HTMLDialogElement).showModal());
}

/** `name` is its class, for styles of its own. */
export function modal(name: string, title: string, body: unknown, close: () => void): TemplateResult {
  // Only a press on the backdrop has the dialog itself as its target.
  const outside = ({ target, currentTarget }: Event) => target === currentTarget && close();
  const closed = ({ target }: Event) => (target as Element).isConnected && close();
  return html`<dialog class=${name} aria-labelledby="dialog-title" ${ref(showModal)} @close=${closed} @pointerdown=${outside}>
    <div class="top">
      <h2 id="dialog-title">${title}</h2>
      <button class="bare" aria-label="Close" @click=${close}>${icon("close")}</button>
    </div>
    <div class="body">${body}</div>
  </dialog>`;
}

export const modalStyles = css`
  dialog {
    width: min(30rem, 100vw - 1rem); max-width: none; max-height: calc(100dvh - 2rem); padding: 0;
    border: 1px solid var(--_border); border-radius: 1rem; background: var(--_paper); color: var(--_ink);
    box-shadow: 0 20px 60px rgb(0 0 0 / 0.25);
  }
  dialog[open] { display: flex; flex-direction: column; }
  dialog::backdrop { background: rgb(10 12 20 / 0.45); }
  dialog .top { display: flex; align-items: center; justify-content: space-between; padding: 0.5rem 0.5rem 0.5rem 1rem; border-bottom: 1px solid var(--_border); }
  dialog .body { display: grid; gap: 0.6rem; padding: 1rem; overflow: auto; }
`;
