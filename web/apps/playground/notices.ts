// The lines under the drawing: the latest notice, and what stands until it is put right.

import { html, nothing, type TemplateResult } from "lit";
import { icon } from "../../ui/kit/icons.ts";
import type { Panels } from "./panels.ts";
import { remarkView } from "./remarks.ts";
import type { Drawing } from "./work/desk.ts";

const UNSAVED = {
  saved: undefined,
  "tab-only": "This browser’s storage is full or blocked, so the drawing will be lost when the tab closes.",
  deleted: "This drawing was deleted in another tab. It will be saved again if you change it.",
  unsaved: "This drawing is too large for the browser to save.",
};
const UNREAD = "Some text that you typed cannot be read, so it is not in the drawing yet.";

const standing = (text: string, label: string, run: () => void) =>
  html`<div class="notice">${remarkView({ text, actions: [{ label, run }] })}</div>`;

export function notices(panels: Panels, { outcome, texts }: Drawing, download: () => void): TemplateResult {
  const { notice } = panels;
  const unsaved = UNSAVED[outcome];
  const unread = [...texts.values()].some(({ fault }) => fault) && !panels.shows("text");
  return html`<div class="notices" role="status">
    ${
      notice &&
      html`<div class="notice ${notice.tone ?? ""}">
        <div>${notice.remarks.map(remarkView)}</div>
        <button class="bare" aria-label="Dismiss" @click=${() => panels.set({ notice: undefined })}>${icon("close")}</button>
      </div>`
    }
    ${unread ? standing(UNREAD, "Mend the text", () => panels.set({ tab: "text", sheetOpen: true })) : nothing}
    ${unsaved && standing(unsaved, "Download", download)}
  </div>`;
}
