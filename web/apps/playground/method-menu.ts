// The menu of the methods whose steps can be watched, with the way to compare two.
import { html, nothing, type TemplateResult } from "lit";
import { offeredMethods } from "../../library/editing/methods.ts";
import { textbookMethod } from "../../library/editing/textbook.ts";
import { methodOf } from "../../library/methods/solving.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Method } from "../../library/model/schema.ts";
import { icon } from "../../ui/kit/icons.ts";
import "../../ui/kit/menu.ts";
import type { Panels } from "./panels.ts";

export const methodTitle = (method: Method) => (method === "auto" ? "Automatic" : methodOf(method).title);

/** Whose steps are shown unless another is picked: the method that the document names, or else the textbook's. */
export function firstMethod(document: EditorDocument): Method {
  const { method = "auto" } = document;
  return method === "auto" ? (textbookMethod(document) ?? method) : method;
}

export const methodChoices = (document: EditorDocument): Method[] => [
  ...offeredMethods(document, textbookMethod(document)),
  "auto",
];

export function methodMenu(
  { document, panels }: { document: EditorDocument; panels: Panels },
  current: Method,
  watchBy: (method: Method) => void,
): TemplateResult {
  const item = (method: Method) =>
    html`<button class="item" aria-pressed=${method === current} @click=${() => watchBy(method)}>${methodTitle(method)}</button>`;
  return html`<bl-menu class="methods">
    <button slot="button" aria-label="Steps by: ${methodTitle(current)}" title="Choose or compare methods">
      ${panels.narrow ? nothing : methodTitle(current)}${icon("down")}
    </button>
    <p class="heading">Watch the steps of</p>
    ${methodChoices(document).map(item)}
    <hr />
    <button class="item" @click=${() => panels.openDialog("compare")}>Compare two methods…</button>
  </bl-menu>`;
}
