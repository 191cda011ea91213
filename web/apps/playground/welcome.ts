// The three ways on from the first drawing. They lie under it, and are offered on one visit only.
import { css, html, type TemplateResult } from "lit";
import { icon } from "../../ui/kit/icons.ts";
import { browserStore, tabStore } from "../../ui/kit/storage.ts";
import type { Panels } from "./panels.ts";

const KEY = "welcomed";

/** The first visit lasts as long as its tab, so that the ways are still there after a reload, or Back from one of them. */
export function isFirstVisit(): boolean {
  if (!browserStore.text(KEY)) for (const store of [browserStore, tabStore]) store.writeText(KEY, "1");
  return tabStore.text(KEY) !== "";
}

export function welcome(panels: Panels): TemplateResult {
  const way = (title: string, line: string) =>
    html`<strong>${title}</strong> <span class="help">${line}</span>`;
  const dismiss = () => {
    tabStore.writeText(KEY, "");
    panels.set({ welcoming: false });
  };
  return html`<nav class="welcome" aria-label="Ways to start">
    <a href="learn/matchings.html">${way("Learn", "Start the course, from the first idea")}</a>
    <button @click=${() => panels.openDialog("table")}>${way("Solve my table", "Who does what, from a spreadsheet")}</button>
    <a href="classroom/">${way("Set homework", "Take a ready sheet, or write one")}</a>
    <button class="bare" aria-label="Hide the ways to start" @click=${dismiss}>${icon("close")}</button>
  </nav>`;
}

export const welcomeStyles = css`
  .welcome {
    grid-area: welcome; display: flex; align-items: center; gap: 0.5rem; padding: 0.6rem;
    border-top: 1px solid var(--_border); background: var(--_panel);
  }
  .welcome > :not(.bare) {
    flex: 1; display: grid; align-self: stretch; align-content: center; justify-content: start; gap: 0; padding: 0.5rem 0.8rem;
    border: 1px solid var(--_border); border-radius: 0.75rem; background: var(--_paper); text-align: left; text-decoration: none;
  }
  .welcome > :not(.bare):hover { border-color: var(--_chosen); }
  .welcome strong { color: var(--_chosen); font-size: var(--_body); font-weight: 600; }
  @media (max-width: 1000px), (max-height: 500px) {
    .welcome { gap: 0.3rem; padding: 0.35rem 0 0.35rem 0.6rem; }
    .welcome > :not(.bare) { flex: auto; justify-content: center; min-height: 2.6rem; padding: 0 0.3rem; border-radius: 0.5rem; line-height: 1.15; text-align: center; }
    .welcome > .bare { min-width: 2rem; padding: 0; }
    .welcome strong { font-size: var(--_small); }
    .welcome .help { display: none; }
  }
  /* A phone on its side has no height to spare under the drawing, so they go under the panel. */
  @media (max-height: 500px) and (min-width: 561px) {
    .welcome { position: fixed; inset: auto 0 0 auto; z-index: 1; width: var(--side); border-left: 1px solid var(--_border); }
    .page:has(.welcome) #panel { margin-bottom: 3.3rem; }
  }
`;
