// The tabs of the panels, and on a phone the bar that opens and closes their sheet.

import { html, type TemplateResult } from "lit";
import type { ProblemStatement } from "../../library/model/schema.ts";
import { icon } from "../../ui/kit/icons.ts";
import { questionsFor } from "./exploring.ts";
import { type Panels, TABS, type Tab } from "./panels.ts";

export const tabsFor = (problem: ProblemStatement) =>
  (Object.keys(TABS) as Tab[]).filter((tab) => tab !== "explore" || questionsFor(problem).length > 0);

export function tabs(panels: Panels, names: Tab[]): TemplateResult {
  const key = (event: KeyboardEvent) => {
    const at = names.indexOf(panels.tab);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    panels.set({ tab: names[(next + names.length) % names.length] });
    (event.currentTarget as HTMLElement).querySelector<HTMLElement>(`#tab-${panels.tab}`)?.focus();
  };
  return html`<div role="tablist" aria-label="Panels" @keydown=${key}>
    ${names.map(
      (tab) => html`<button
        role="tab"
        id="tab-${tab}"
        aria-selected=${tab === panels.tab}
        aria-controls="panel"
        tabindex=${tab === panels.tab ? 0 : -1}
        @click=${() => panels.set({ tab: tab })}
      >${TABS[tab]}</button>`,
    )}
  </div>`;
}

/** Whether the last press on the sheet's bar was a swipe. A mouse follows even that with a click. */
let swiped = false;

/** A tap toggles the sheet; a swipe opens or closes it. */
export function handle(panels: Panels, text: string): TemplateResult {
  const press = ({ clientY, currentTarget, pointerId }: PointerEvent) => {
    const button = currentTarget as HTMLElement;
    button.setPointerCapture(pointerId);
    swiped = false;
    button.onpointerup = (event) => {
      swiped = Math.abs(event.clientY - clientY) >= 16;
      if (swiped) panels.set({ sheetOpen: event.clientY < clientY });
    };
  };
  // A tap waits for its click, which would otherwise land on whatever the sheet has brought under the finger.
  // A click with no count comes from a key or from assistive technology.
  const click = ({ detail }: MouseEvent) =>
    (detail === 0 || !swiped) && panels.set({ sheetOpen: !panels.sheetOpen });
  return html`<button class="handle" aria-expanded=${panels.sheetOpen} @pointerdown=${press} @click=${click}>
    <span>${text}</span>${icon("down")}
  </button>`;
}
