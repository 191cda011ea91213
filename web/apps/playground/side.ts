// The panels beside the drawing, which on a phone are a sheet under it.

import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { isHuge } from "../../library/answers/grid.ts";
import { remainderOf } from "../../library/answers/pins.ts";
import { type BlossomLabError, isRefusal } from "../../library/base/error.ts";
import { makeVertexInduced } from "../../library/editing/vertex-induced.ts";
import { editingOf } from "../../library/kinds/editing.ts";
import { methodOf } from "../../library/methods/solving.ts";
import { type EditorDocument, patched } from "../../library/model/editable.ts";
import { type AnswerPage, answerView, marksView } from "./answers/panel.ts";
import type { Exploring } from "./exploring.ts";
import { bestSoFar } from "./progress.ts";
import type { Solved, Solving } from "./solving.ts";
import { handle, tabs, tabsFor } from "./tabs.ts";
import type { Work } from "./work/work.ts";
import "../../ui/player/forest.ts";
import "../../ui/player/proof.ts";
import { signed } from "../../library/base/words.ts";
import type { Frame } from "../../library/model/frame.ts";
import type { AsideView } from "../../library/model/step.ts";
import { exampleOf, isAlteredExample } from "./gallery.ts";
import { MODELS, type Model, type Panels } from "./panels.ts";
import { faultNotice } from "./remarks.ts";

interface Side extends AnswerPage {
  solving: Solving;
  exploring: Exploring;
  work: Pick<Work, "desk" | "type" | "settle">;
}

const STATUSES = {
  optimal: "Solved",
  infeasible: "No solution",
  "negative-cycle": "Negative cycle",
  unbounded: "Unbounded",
  stopped: "Stopped at a limit",
};

/** The time limit that is offered after a search has been cancelled. */
const BRIEF_SECONDS = 10;

/** The answer in a few words, for the closed sheet and for screen readers. */
function summary({ solving, document }: Side): string {
  if (document.graph.nodes.length === 0) return "Nothing is drawn yet";
  const { error, running, slow } = solving.answer;
  if (error) return error.code === "cancelled" ? "Cancelled" : "Not solved: see why";
  const result = (solving.solved ?? (running && !slow ? solving.previous : undefined))?.result;
  if (!result) return "Solving…";
  const valued = result.status === "optimal" && result.exactValue !== undefined;
  const what = valued ? `Optimum ${signed(result.exactValue ?? "")}` : STATUSES[result.status];
  return result.verified ? `${what}, proof checked` : what;
}

function refusal(page: Side, error: BlossomLabError): TemplateResult {
  const { document, solving } = page;
  const offer = (label: string, make: () => typeof document) =>
    html`<button @click=${() => page.work.desk.apply({ label, document: make() })}>${label}</button>`;
  const heading =
    error.code === "cancelled"
      ? "Cancelled"
      : error.code === "method-not-applicable"
        ? "This method does not apply"
        : isRefusal(error)
          ? "This cannot be solved as it stands"
          : "The solver failed";
  const wasSearching = error.code === "cancelled" && solving.answer.progress?.best;
  const brief = () => patched(document, { timeLimit: BRIEF_SECONDS });
  return html`<div class="refusal" role="alert">
    <h2>${heading}</h2>
    ${error.code === "cancelled" ? html`<p>Nothing is proved.</p>${bestSoFar(solving.answer)}` : html`<p>${error.message}</p>`}
    ${error.witness ? html`<p class="help">The place is marked in the drawing.</p>` : nothing}
    ${wasSearching ? html`<p class="help">With a time limit, the search ends with an answer that you can export, and a proved bound.</p>` : nothing}
    <div class="buttons">
      ${wasSearching && document.timeLimit !== BRIEF_SECONDS ? offer(`Search for ${BRIEF_SECONDS} seconds`, brief) : nothing}
      ${error.reason === "not-vertex-induced" ? offer("Make the weights vertex-induced", () => makeVertexInduced(document)) : nothing}
      ${document.method && document.method !== "auto" && error.code !== "invalid-input" ? offer("Use a method that applies", () => patched(document, { method: undefined })) : nothing}
      ${isRefusal(error) ? nothing : html`<button @click=${() => solving.solve(document)}>Solve again</button>`}
    </div>
  </div>`;
}

function solvedPanel(page: Side, body: (solved: Solved) => unknown): unknown {
  const { solving, document } = page;
  const { error, slow } = solving.answer;
  if (document.graph.nodes.length === 0) {
    return html`<p class="help">Draw a graph, paste an edge list, drop a file, or start from an example.</p>
      <div class="buttons">
        <button @click=${() => page.panels.openDialog("gallery")}>See the examples</button>
        <button @click=${() => page.panels.openDialog("generate")}>Generate a graph</button>
        <button @click=${() => page.panels.openDialog("table")}>Solve my table</button>
      </div>`;
  }
  const lacking = error && editingOf(document.problem.kind).lacking?.(document);
  if (lacking) return html`<p class="help">${lacking}</p>`;
  if (error) return html`${refusal(page, error)}${marksView(page)}`;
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

function forest(page: Side, document: EditorDocument, frame: Frame): unknown {
  const regions = frame.regions?.length ? frame.regions : (frame.derived?.regions ?? []);
  const method = page.solving.watching?.method ?? document.method ?? "auto";
  const hasBlossoms = !["tour", "t-join", "postman"].includes(document.problem.kind);
  const awaitsBlossoms =
    page.solving.watching && hasBlossoms && (method === "auto" || !methodOf(method).textbook);
  if (regions.length === 0 && !awaitsBlossoms) return nothing;
  const blossoms = regions.every(
    ({ name, kind = "blossom" }) => kind === "blossom" || (!name && kind !== "moat"),
  );
  const moats = regions.every(({ kind }) => kind === "moat");
  return html`<h3>${blossoms ? "Blossom forest" : moats ? "Moats" : "Marked sets"}</h3>
    <bl-forest .document=${document} .frame=${frame} .lit=${page.panels.pointedAt} .folded=${page.panels.folded}></bl-forest>`;
}

function modelPanel(page: Side): unknown {
  const { panels } = page;
  const { model } = panels;
  const loading =
    model === "program" ? import("../../ui/player/program.ts") : import("../../ui/player/reduction.ts");
  loading.catch(
    () =>
      panels.notice ||
      panels.set({
        notice: faultNotice("This panel could not be loaded. Check the connection, and reload the page."),
      }),
  );
  const choice = (name: Model) =>
    html`<button aria-pressed=${name === model} @click=${() => name === model || panels.set({ model: name, modelView: {}, modelled: undefined, lit: undefined })}>${MODELS[name]}</button>`;
  const draw = ({ detail }: CustomEvent<Panels["modelled"] & { view: AsideView }>) =>
    panels.set({ modelled: detail, modelView: detail.view });
  const body = (solved: Solved) => {
    if (isHuge(solved.document))
      return html`<p class="help">This table is too large to write out or to draw.</p>`;
    const { document, result } = solved.rest ?? solved;
    // A reduction is laid out from where the nodes are now, and moving one does not solve again.
    const placed = page.solving.solved ? remainderOf(page.document) : document;
    return html`${solved.rest && html`<p class="help">The pinned pairs are set aside, with the places that they fill. This is the rest.</p>`}
      ${document.graph.distances && html`<p class="help">This has only the pairs of points that are drawn.</p>`}
      ${keyed(
        page.work.desk.drawing,
        model === "program"
          ? html`<bl-program .start=${panels.modelView} .document=${document} .result=${result} @bl-frame=${draw}></bl-program>`
          : html`<bl-reduction .start=${panels.modelView} .document=${placed} .result=${result} @bl-frame=${draw}></bl-reduction>`,
      )}`;
  };
  return html`<div class="segments" role="group" aria-label="State the problem as">${(Object.keys(MODELS) as Model[]).map(choice)}</div>
    ${solvedPanel(page, body)} ${exampleOf(page.document)?.model ? about(page.document) : nothing}`;
}

function panel(page: Side): unknown {
  switch (page.panels.tab) {
    case "answer":
      return html`${about(page.document)}
      ${solvedPanel(
        page,
        (solved) => html`${answerView(page, solved)}
          ${forest(page, solved.document, page.answers.frame ?? page.solving.frame ?? solved.frame)}`,
      )}`;
    case "proof":
      return solvedPanel(
        page,
        ({ document, result, rest }) =>
          html`${rest && html`<p class="help">The pinned pairs are set aside, with the places that they fill. This proves the rest.</p>`}
            <bl-proof .document=${rest?.document ?? document} .result=${rest?.result ?? result}></bl-proof>`,
      );
    case "explore":
      return [page.exploring.render(), exampleOf(page.document)?.explore ? about(page.document) : nothing];
    case "model":
      return modelPanel(page);
    case "text":
      import("./text-pane.ts").catch(() =>
        page.panels.set({ notice: faultNotice("The text pane could not be loaded.") }),
      );
      return html`<bl-text-pane .work=${page.work}></bl-text-pane>`;
  }
}

export function side(page: Side): TemplateResult {
  const text = summary(page);
  return html`<aside aria-label="Results">
    <p class="unseen" role="status" id="summary">${text}</p>
    ${page.panels.narrow ? handle(page.panels, text) : nothing}
    ${
      page.panels.narrow && !page.panels.sheetOpen
        ? nothing
        : html`${tabs(page.panels, tabsFor(page.document.problem))}
            <div id="panel" role="tabpanel" tabindex="0" aria-labelledby="tab-${page.panels.tab}">${panel(page)}</div>`
    }
  </aside>`;
}
