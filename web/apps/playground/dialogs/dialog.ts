import { html, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import { icon } from "../../../ui/kit/icons.ts";
import type { Playground } from "../playground.ts";
import { generateForm, importForm, titleForm } from "./forms.ts";
import { help } from "./help.ts";
import "./share.ts";
import { drafts, gallery } from "./shelves.ts";

const share = ({ document, solving, frame, duals }: Playground, embed: boolean) =>
  html`<bl-share .shared=${{ document, ...solving.place }} .frame=${frame} .duals=${duals} ?embed=${embed}></bl-share>`;

const DIALOGS = {
  gallery: { title: "Examples", body: gallery },
  drafts: { title: "Saved drawings", body: drafts },
  generate: { title: "Generate a graph", body: generateForm },
  import: { title: "How to read it", body: importForm },
  title: { title: "Title and description", body: titleForm },
  share: { title: "Share", body: (page: Playground) => share(page, false) },
  embed: { title: "Share", body: (page: Playground) => share(page, true) },
  help: { title: "Keys and gestures", body: help },
};
export type DialogName = keyof typeof DIALOGS;

function showModal(element?: Element): void {
  // It is not in the page until the template around it is.
  queueMicrotask(() => element?.isConnected && (element as HTMLDialogElement).showModal());
}

export function dialog(page: Playground, name: DialogName): TemplateResult {
  const { title, body } = DIALOGS[name];
  // Only a press on the backdrop has the dialog itself as its target.
  const outside = ({ target, currentTarget }: Event) => target === currentTarget && page.openDialog();
  const closed = ({ target }: Event) => (target as Element).isConnected && page.openDialog();
  return html`<dialog class=${name} aria-labelledby="dialog-title" ${ref(showModal)} @close=${closed} @pointerdown=${outside}>
    <div class="top">
      <h2 id="dialog-title">${title}</h2>
      <button class="bare" aria-label="Close" @click=${() => page.openDialog()}>${icon("close")}</button>
    </div>
    <div class="body">${body(page)}</div>
  </dialog>`;
}
