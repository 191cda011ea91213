// The lines under the drawing: the latest notice, and what stands until it is put right.

import { html, nothing, type TemplateResult } from "lit";
import type { Transaction } from "../../library/editing/history.ts";
import { icon } from "../../ui/kit/icons.ts";
import type { Panels } from "./panels.ts";
import { remarkView } from "./remarks.ts";
import { isDirected, madeTwoWay, waysBack } from "./two-way.ts";
import type { Desk } from "./work/desk.ts";

const UNSAVED = {
  saved: undefined,
  "tab-only": "This browser’s storage is full or blocked, so the drawing will be lost when the tab closes.",
  deleted: "This drawing was deleted in another tab. It will be saved again if you change it.",
  unsaved: "This drawing is too large for the browser to save.",
};
const ONE_WAY = "The edges had no direction, but a flow follows each only along its arrow.";
const UNREAD = "Some text that you typed cannot be read, so it is not in the drawing yet.";

const standing = (text: string, label: string, run: () => void) =>
  html`<div class="notice">${remarkView({ text, actions: [{ label, run }] })}</div>`;

function oneWayOffer(
  panels: Panels,
  { document, drawing }: Desk,
  apply: (edit: Transaction) => void,
): unknown {
  if (!drawing.directedByChance || !isDirected(document) || waysBack(document).length === 0) return nothing;
  const keep = () => {
    drawing.directedByChance = false;
    panels.set({ notice: panels.notice });
  };
  const actions = [
    { label: "Make them two-way", run: () => apply(madeTwoWay(document)) },
    { label: "Keep them one-way", run: keep },
  ];
  return html`<div class="notice">${remarkView({ text: ONE_WAY, actions })}</div>`;
}

export function notices(
  panels: Panels,
  desk: Desk,
  apply: (edit: Transaction) => void,
  download: () => void,
): TemplateResult {
  const { outcome, texts } = desk.drawing;
  const { notice } = panels;
  const unsaved = UNSAVED[outcome];
  const unread = [...texts.values()].some(({ fault }) => fault) && !panels.shows("text");
  return html`<div class="notices" role="status" data-terms="off">
    ${
      notice &&
      html`<div class="notice ${notice.tone ?? ""}">
        <div>${notice.remarks.map(remarkView)}</div>
        <button class="bare" aria-label="Dismiss" @click=${() => panels.set({ notice: undefined })}>${icon("close")}</button>
      </div>`
    }
    ${unread ? standing(UNREAD, "Mend the text", () => panels.set({ tab: "text", sheetOpen: true })) : nothing}
    ${oneWayOffer(panels, desk, apply)}
    ${unsaved && standing(unsaved, "Download", download)}
  </div>`;
}
