import { html, type TemplateResult } from "lit";
import { modal } from "../../../ui/kit/dialog.ts";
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

export function dialog(page: Playground, name: DialogName): TemplateResult {
  const { title, body } = DIALOGS[name];
  return modal(name, title, body(page), () => page.openDialog());
}
