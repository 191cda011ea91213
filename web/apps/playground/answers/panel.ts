// The Answer panel: people's words first, then the value with its proof mark, and the list.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { isHuge, isTable, outlineOf } from "../../../library/answers/grid.ts";
import { markOf, pairName, withMark } from "../../../library/answers/pins.ts";
import type { AnswerTable } from "../../../library/answers/table.ts";
import { cached } from "../../../library/base/collections.ts";
import { counted, signed } from "../../../library/base/words.ts";
import type { Transaction } from "../../../library/editing/history.ts";
import { solvingOf } from "../../../library/kinds/solving.ts";
import type { EditorDocument } from "../../../library/model/editable.ts";
import type { Result } from "../../../library/model/result.ts";
import "../../../ui/player/answer.ts";
import { SIGNS } from "../../../ui/table/signs.ts";
import type { Panels } from "../panels.ts";
import type { Solved } from "../solving.ts";
import type { Answers } from "./answers.ts";
import { hasList, type ListFormat, listButtons, toldOf } from "./list.ts";
import { obstacleView } from "./obstacle.ts";
import { markedIn } from "./prices.ts";

export interface AnswerPage {
  document: EditorDocument;
  panels: Panels;
  answers: Answers;
  apply(transaction: Transaction): void;
  exportList(format: ListFormat): void;
  /** Shows an edge's cell in the table, or selects it in the drawing. */
  reveal(edge: number): void;
}

const MOST_LISTED = 300;
/** In a larger drawing, nobody wants to read who is left out after every edit. */
const MOST_TOLD_EDGES = 1000;
const MOST_MARKS = 50;

/** A table has a list of its own, so `bl-answer` is given no edges to list. */
const withoutEdges = cached((result: Result): Result => ({ ...result, edges: [] }));

/** Pairs within one group, which came from a table or from points, are wanted as a list too. */
const wantsList = ({ graph, problem }: EditorDocument) =>
  solvingOf(problem.kind).isSubgraph && graph.table !== undefined;

function listView(page: AnswerPage, { columns, rows }: AnswerTable): TemplateResult {
  const numeric = (c: number) => (columns[c].numeric ? "number" : nothing);
  const rowView = ({ cells, edges }: AnswerTable["rows"][number]) =>
    edges.length === 0
      ? html`<tr><td>${cells[0]}</td><td class="fault" colspan=${columns.length - 1}>left out</td></tr>`
      : html`<tr class="pair" @click=${() => page.reveal(edges[0])}>
          ${cells.map((text, c) => html`<td class=${numeric(c)}>${columns[c].numeric ? signed(text) : text}</td>`)}
        </tr>`;
  return html`<table class="list" aria-label="The list">
      <thead><tr>${columns.map(({ name }, c) => html`<th scope="col" class=${numeric(c)}>${name}</th>`)}</tr></thead>
      <tbody>${rows.slice(0, MOST_LISTED).map(rowView)}</tbody>
    </table>
    ${rows.length > MOST_LISTED ? html`<p class="help">The exports have ${counted(rows.length - MOST_LISTED, "more row")}.</p>` : nothing}`;
}

/** The pins and forbidden pairs, with their price and the ways to take them back. They are shown without an answer too. */
export function marksView(page: AnswerPage): unknown {
  const { document, answers } = page;
  const marked = markedIn(document);
  if (marked.length === 0) return nothing;
  const takeBack = (label: string, edges: number[]) => () =>
    page.apply({ label, document: withMark(document, edges) });
  const item = (e: number) => {
    const mark = markOf(document.graph.edges[e]) ?? "pinned";
    const [verb, pair] = [mark === "pinned" ? "Unpin" : "Allow", pairName(document, e)];
    return html`<li>
      ${SIGNS[mark]}<span>${pair} is ${mark}.</span>
      <button aria-label="${verb} ${pair}" @click=${takeBack(`${verb} ${pair}`, [e])}>${verb}</button>
    </li>`;
  };
  return html`<section class="marks" aria-label="Pinned and forbidden pairs">
    <h3>Pinned and forbidden pairs</h3>
    <ul class="offers">
      ${marked.slice(0, MOST_MARKS).map(item)}
      <li>
        <span class="help">
          ${marked.length > MOST_MARKS ? `There are ${marked.length - MOST_MARKS} more.` : nothing}
          ${answers.marksPrice.render("What does this cost?", (price) => price)}
        </span>
        ${marked.length > 1 ? html`<button @click=${takeBack("Take back all pins and forbidden pairs", marked)}>Take all back</button>` : nothing}
      </li>
    </ul>
  </section>`;
}

export function answerView(page: AnswerPage, solved: Solved): TemplateResult {
  const { answers } = page;
  const { document, result } = solved;
  const table = isTable(document);
  const listing = table || wantsList(document);
  const { shown } = answers.nextBest;
  const obstacle = (label: string) =>
    answers.obstacle.render(label, (found) => obstacleView(found, page.document, page.apply));
  const value = html`<bl-answer
    .document=${isHuge(document) ? outlineOf(document) : document}
    .result=${listing ? withoutEdges(result) : result}
  ></bl-answer>`;
  if (result.status === "infeasible")
    return html`${obstacle("Why is there no solution?")}${value}${marksView(page)}`;

  const chosen = shown ?? result;
  const small = listing || document.graph.edges.length <= MOST_TOLD_EDGES;
  const told = small ? toldOf(document, chosen) : undefined;
  const { sentences = [], leftOut = [] } = told?.plain ?? {};
  const words =
    sentences.length > 0 && (listing || leftOut.length > 0)
      ? html`<p class="plain ${listing ? "finding" : ""}">${shown && html`<b>Solution ${shown.number}, with a total of ${signed(shown.exactValue)}:</b> `}${sentences.join(" ")}</p>`
      : nothing;
  const exports = hasList(result)
    ? html`<div class="buttons" role="group" aria-label="Export the list">
        <span class="help" role="status">${answers.copied === chosen ? "Copied" : "Export the list"}</span>
        ${listButtons(page.exportList)}
      </div>`
    : nothing;
  const enumerable =
    result.status === "optimal" &&
    solvingOf(document.problem.kind).isSubgraph &&
    !page.document.graph.distances;
  const nextBest = enumerable && answers.telling ? answers.nextBest.render(solved) : nothing;
  if (!listing || !told) return html`${value}${words}${exports}${nextBest}${marksView(page)}`;
  return html`${words}${table && leftOut.length > 0 && !shown ? obstacle("Why, and what would help?") : nothing}${exports}${value}
    ${marksView(page)}${nextBest}${guard([told.table], () => listView(page, told.table))}`;
}
