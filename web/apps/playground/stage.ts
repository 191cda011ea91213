// The middle of the page: the drawing, the table, or both.
import { html, nothing, type TemplateResult } from "lit";
import { gridOf, isHuge, usedOnly } from "../../library/answers/grid.ts";
import { cached } from "../../library/base/collections.ts";
import type { History } from "../../library/editing/history.ts";
import { solutionFrame } from "../../library/kinds/drawing.ts";
import type { EditorDocument } from "../../library/model/editable.ts";
import type { Highlight } from "../../library/model/frame.ts";
import type { UsedEdge } from "../../library/model/result.ts";
import { icon } from "../../ui/kit/icons.ts";
import "../../ui/table/table.ts";
import type { Answers } from "./answers/answers.ts";
import type { Panels, View } from "./panels.ts";
import type { Solving } from "./solving.ts";

export interface Stage {
  document: EditorDocument;
  panels: Panels;
  solving: Solving;
  answers: Answers;
}

const VIEWS: Record<View, string> = { drawing: "Drawing", table: "Table", both: "Both" };
const NONE: UsedEdge[] = [];

/** The view that was chosen, as far as it can be had. Steps and findings are shown in the drawing. */
export function viewOf({ document, panels, solving }: Omit<Stage, "answers">): View {
  if (panels.view === "drawing" || !gridOf(document)) return "drawing";
  if (panels.view === "both" && !panels.narrow) return "both";
  return solving.watching || (panels.replacesAnswer && panels.shows(panels.tab) && !isHuge(document))
    ? "drawing"
    : "table";
}

export function viewSwitch(page: Omit<Stage, "answers">, leaveSteps: () => void): unknown {
  const { document, panels } = page;
  if (!gridOf(document)) return nothing;
  const now = viewOf(page);
  const choose = (view: View) => () => {
    if (view === "table") leaveSteps();
    panels.set({ view, tab: view === "table" && panels.replacesAnswer ? "answer" : panels.tab });
  };
  if (panels.narrow)
    return html`<button aria-label="Table" aria-pressed=${now === "table"} @click=${choose(now === "table" ? "drawing" : "table")}>${icon("table")}</button>`;
  return html`<div class="segments" role="group" aria-label="View">
    ${(Object.keys(VIEWS) as View[]).map((view) => html`<button aria-pressed=${view === now} @click=${choose(view)}>${VIEWS[view]}</button>`)}
  </div>`;
}

/** The edges to mark as chosen. While the solver works, the last answer stays if its edges are still the same ones. */
export function chosenOf({ document, solving, answers }: Stage): UsedEdge[] {
  const { solved, previous, answer } = solving;
  if (solved) return (answers.nextBest.shown ?? solved.result).edges;
  const stands = answer.running && previous && previous.grid === gridOf(document);
  return stands ? previous.result.edges : NONE;
}

/** What is drawn of a huge table. */
export const chosenPicture = cached(
  (document: EditorDocument, chosen: UsedEdge[]) => {
    const used = usedOnly(document, chosen);
    return { document: used.document, frame: solutionFrame(used.document, used.edges) };
  },
  (document, chosen) => (chosen.length > 0 ? chosen : document),
);

export function chosenOnlyView(page: Stage): TemplateResult {
  const { document, frame } = chosenPicture(page.document, chosenOf(page));
  return html`<div class="chosen-only">
    <p class="help">This table is too large to draw, so only its chosen pairs are shown. Edit it in the table.</p>
    <bl-graph-view .document=${document} .frame=${frame}></bl-graph-view>
  </div>`;
}

export function tableView(page: Stage, history: History, highlights: Highlight[]): TemplateResult {
  return html`<bl-pair-table .history=${history} .chosen=${chosenOf(page)} .highlights=${highlights}>
    <span slot="price">${page.answers.nextBest.shown ? nothing : page.answers.pairPrice.render("Find its price", (price) => price)}</span>
  </bl-pair-table>`;
}
