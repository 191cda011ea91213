// The panels beside the drawing, which on a phone are a sheet under it.

import { html, nothing, type TemplateResult } from "lit";
import { type BlossomLabError, isRefusal } from "../../library/base/error.ts";
import { makeVertexInduced } from "../../library/editing/vertex-induced.ts";
import { editingOf } from "../../library/kinds/editing.ts";
import { type EditorDocument, patched } from "../../library/model/editable.ts";
import { icon } from "../../ui/kit/icons.ts";
import "../../ui/player/answer.ts";
import "../../ui/player/forest.ts";
import "../../ui/player/proof.ts";
import { signed } from "../../library/kinds/figure.ts";
import type { Frame } from "../../library/model/frame.ts";
import { exampleOf, isAlteredExample } from "./gallery.ts";
import type { Job } from "./job.ts";
import type { Playground } from "./playground.ts";
import { faultNotice } from "./remarks.ts";
import type { Solved } from "./solving.ts";

export const TABS = { answer: "Answer", proof: "Proof", explore: "Explore", text: "Text" } as const;
export type Tab = keyof typeof TABS;

const STATUSES = {
  optimal: "Solved",
  infeasible: "No solution",
  "negative-cycle": "Negative cycle",
  unbounded: "Unbounded",
  stopped: "Stopped at the time limit",
};

/** The answer in a few words, for the closed sheet and for screen readers. */
function summary({ solving, document }: Playground): string {
  if (document.graph.nodes.length === 0) return "Nothing is drawn yet";
  const { error, running, slow } = solving.answer;
  if (error) return error.code === "cancelled" ? "Cancelled" : "Not solved: see why";
  const result = (solving.solved ?? (running && !slow ? solving.previous : undefined))?.result;
  if (!result) return "Solving…";
  const valued = result.status === "optimal" && result.exactValue !== undefined;
  const what = valued ? `Optimum ${signed(result.exactValue ?? "")}` : STATUSES[result.status];
  return result.verified ? `${what}, proof checked` : what;
}

function bestSoFar({ progress }: Job<Solved>): unknown {
  const best = progress?.best && `Best so far: ${signed(progress.best.exactValue)}.`;
  const bound = progress?.exactBound && `Nothing is better than ${signed(progress.exactBound)}.`;
  return best || bound ? html`<p>${best} ${bound}</p>` : nothing;
}

export function progress(job: Job<Solved>, doing: string): TemplateResult {
  const { stage, done = 0, total } = job.progress ?? {};
  const count = total
    ? `${done.toLocaleString("en")} of ${total.toLocaleString("en")}`
    : done.toLocaleString("en");
  return html`<div class="progress card" role="group" aria-label=${doing}>
    <div>
      <p><strong>${doing}…</strong> ${stage && `${stage}: ${count}`}</p>
      ${total ? html`<progress aria-label=${doing} max=${total} value=${done}></progress>` : html`<progress aria-label=${doing}></progress>`}
      ${bestSoFar(job)}
    </div>
    <button @click=${() => job.cancel()}>Cancel</button>
  </div>`;
}

function refusal(page: Playground, error: BlossomLabError): TemplateResult {
  const { document, solving } = page;
  const offer = (label: string, make: () => typeof document) =>
    html`<button @click=${() => page.editor.apply({ label, document: make() })}>${label}</button>`;
  const heading =
    error.code === "cancelled"
      ? "Cancelled"
      : error.code === "method-not-applicable"
        ? "This method does not apply"
        : isRefusal(error)
          ? "This cannot be solved as it stands"
          : "The solver failed";
  return html`<div class="refusal" role="alert">
    <h2>${heading}</h2>
    ${error.code === "cancelled" ? html`<p>Nothing is proved.</p>${bestSoFar(solving.answer)}` : html`<p>${error.message}</p>`}
    ${error.witness ? html`<p class="help">The place is marked in the drawing.</p>` : nothing}
    <div class="buttons">
      ${error.reason === "not-vertex-induced" ? offer("Make the weights vertex-induced", () => makeVertexInduced(document)) : nothing}
      ${document.method && document.method !== "auto" && error.code !== "invalid-input" ? offer("Use a method that applies", () => patched(document, { method: undefined })) : nothing}
      ${isRefusal(error) ? nothing : html`<button @click=${() => solving.solve(document)}>Solve again</button>`}
    </div>
  </div>`;
}

function solvedPanel(page: Playground, body: (solved: Solved) => unknown): unknown {
  const { solving, document } = page;
  const { error, slow } = solving.answer;
  if (document.graph.nodes.length === 0) {
    return html`<p class="help">Draw a graph, paste an edge list, drop a file, or start from an example.</p>
      <div class="buttons">
        <button @click=${() => page.openDialog("gallery")}>See the examples</button>
        <button @click=${() => page.openDialog("generate")}>Generate a graph</button>
      </div>`;
  }
  const lacking = error && editingOf(document.problem.kind).lacking?.(document);
  if (lacking) return html`<p class="help">${lacking}</p>`;
  if (error) return refusal(page, error);
  const solved = solving.solved ?? (slow ? undefined : solving.previous);
  return solved
    ? html`<div class="stack" ?inert=${!solving.solved}>${body(solved)}</div>`
    : html`<p class="help">Solving…</p>`;
}

function about(document: EditorDocument): unknown {
  const { title } = document;
  const description = isAlteredExample(document) ? "You have changed this example." : document.description;
  if (!title && !description) return nothing;
  return html`<div class="about">
    ${title && html`<h2>${title}</h2>`}${description && html`<p>${description}</p>`}
  </div>`;
}

function forest(page: Playground, document: EditorDocument, frame: Frame): unknown {
  const { regions = [] } = frame;
  if (regions.length === 0 && !page.solving.watching) return nothing;
  const blossoms = regions.every(({ kind = "blossom" }) => kind === "blossom");
  return html`<h3>${blossoms ? "Blossom forest" : "Marked sets"}</h3>
    <bl-forest .document=${document} .frame=${frame} .lit=${page.pointedAt} .folded=${page.folded}></bl-forest>`;
}

function panel(page: Playground): unknown {
  switch (page.tab) {
    case "answer":
      return html`${about(page.document)}
      ${solvedPanel(
        page,
        ({ document, result, frame }) => html`<bl-answer .document=${document} .result=${result}></bl-answer>
          ${forest(page, document, page.solving.frame ?? frame)}`,
      )}`;
    case "proof":
      return solvedPanel(
        page,
        ({ document, result }) => html`<bl-proof .document=${document} .result=${result}></bl-proof>`,
      );
    case "explore":
      return [page.exploring.render(), exampleOf(page.document)?.explore ? about(page.document) : nothing];
    case "text":
      import("./text-pane.ts").catch(() => page.notify(faultNotice("The text pane could not be loaded.")));
      return html`<bl-text-pane .work=${page.work}></bl-text-pane>`;
  }
}

function tabs(page: Playground): TemplateResult {
  const names = Object.keys(TABS) as Tab[];
  const key = (event: KeyboardEvent) => {
    const at = names.indexOf(page.tab);
    const next = { ArrowRight: at + 1, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    page.showTab(names[(next + names.length) % names.length]);
    page.renderRoot.querySelector<HTMLElement>(`#tab-${page.tab}`)?.focus();
  };
  return html`<div role="tablist" aria-label="Panels" @keydown=${key}>
    ${names.map(
      (tab) => html`<button
        role="tab"
        id="tab-${tab}"
        aria-selected=${tab === page.tab}
        aria-controls="panel"
        tabindex=${tab === page.tab ? 0 : -1}
        @click=${() => page.showTab(tab)}
      >${TABS[tab]}</button>`,
    )}
  </div>`;
}

/** Whether the last press on the sheet's bar was a swipe. A mouse follows even that with a click. */
let swiped = false;

/** A tap toggles the sheet; a swipe opens or closes it. */
function handle(page: Playground, text: string): TemplateResult {
  const press = ({ clientY, currentTarget, pointerId }: PointerEvent) => {
    const button = currentTarget as HTMLElement;
    button.setPointerCapture(pointerId);
    swiped = false;
    button.onpointerup = (event) => {
      swiped = Math.abs(event.clientY - clientY) >= 16;
      if (swiped) page.setSheet(event.clientY < clientY);
    };
  };
  // A tap waits for its click, which would otherwise land on whatever the sheet has brought under the finger.
  // A click with no count comes from a key or from assistive technology.
  const click = ({ detail }: MouseEvent) => (detail === 0 || !swiped) && page.setSheet(!page.sheetOpen);
  return html`<button class="handle" aria-expanded=${page.sheetOpen} @pointerdown=${press} @click=${click}>
    <span>${text}</span>${icon("down")}
  </button>`;
}

export function side(page: Playground): TemplateResult {
  const text = summary(page);
  return html`<aside aria-label="Results">
    <p class="unseen" role="status" id="summary">${text}</p>
    ${page.narrow ? handle(page, text) : nothing}
    ${
      page.narrow && !page.sheetOpen
        ? nothing
        : html`${tabs(page)}
            <div id="panel" role="tabpanel" tabindex="0" aria-labelledby="tab-${page.tab}">${panel(page)}</div>`
    }
  </aside>`;
}
