import { html, nothing, type TemplateResult } from "lit";
import { isHuge } from "../../library/answers/grid.ts";
import { LADDER_NODES } from "../../library/answers/ladder.ts";
import { counted } from "../../library/base/words.ts";
import { provingOf } from "../../library/kinds/proving.ts";
import { solvingOf } from "../../library/kinds/solving.ts";
import type { Kind, ProblemStatement } from "../../library/model/schema.ts";
import { subjectOf } from "../../library/replay/answer.ts";
import { constructionFinding } from "./construction.ts";
import { distanceFinding } from "./distance-table.ts";
import { decomposition, type Finding, heatMap, whyNot } from "./findings.ts";
import { Job } from "./job.ts";
import { type Drawn, ladderFinding } from "./ladder.ts";
import type { Solved } from "./solving.ts";

export type Question =
  "why" | "lowered" | "raised" | "decomposition" | "distances" | "ladder" | "christofides";

const TITLES: Partial<Record<Question, string>> = {
  why: "Why not this edge?",
  christofides: "Christofides’ tour",
  lowered: "Perturbed weights",
  ladder: "Ladder to a tour",
  decomposition: "Gallai–Edmonds",
};

const MOST_ROWS = 200;
const MOST_DISTANCE_NODES = 150;

const hasLadder = (kind: Kind) => kind === "factor" || kind === "tour";
const isApproximable = (problem: ProblemStatement) => provingOf(problem.kind).approximable?.(problem);

/** The questions that can be put about some problem of this kind. */
export function questionsFor(problem: ProblemStatement): Question[] {
  const { kind } = problem;
  if (kind === "shortest-paths") return ["distances"];
  const { decomposes, perturbs } = provingOf(kind);
  const offered: [Question, unknown][] = [
    ["why", solvingOf(kind).force],
    ["christofides", isApproximable(problem)],
    ["lowered", perturbs && !isApproximable(problem)],
    ["ladder", hasLadder(kind)],
    ["decomposition", decomposes],
  ];
  return offered.filter(([, applies]) => applies).map(([question]) => question);
}

/** Why a question cannot be put about an answer, if it cannot. */
function obstacle(question: Question, { document, result, rest }: Solved): string | undefined {
  if (rest) return "These questions take no account of pins. The table gives the price of each pair.";
  if (isHuge(document)) return "This table is too large to draw. It gives the price of each pair itself.";
  const { kind } = document.problem;
  if (question === "distances") {
    return document.graph.nodes.length > MOST_DISTANCE_NODES
      ? `The table of distances is shown for up to ${MOST_DISTANCE_NODES} nodes. For more, use the command “blossom-lab distances”.`
      : undefined;
  }
  if (question === "ladder") {
    if (document.graph.nodes.length < LADDER_NODES) return `The ladder needs at least ${LADDER_NODES} nodes.`;
    return document.graph.edges.some(({ capacity = 1 }) => capacity !== 1)
      ? "The ladder needs every capacity to be 1."
      : undefined;
  }
  if (question === "christofides")
    return result.status === "optimal" ? undefined : "This needs a tour that is proved shortest.";
  if (question === "decomposition") return undefined;
  if (question !== "why" && !provingOf(kind).perturbs?.(subjectOf(document, result), document.problem)) {
    return "This needs exact degrees and nothing forbidden: a perfect matching, say, or a 2-factor.";
  }
  return result.status === "optimal" ? undefined : "This needs a problem that has an optimum.";
}

/** The Explore panel: the question that is being asked of the answer, and what was found. */
export class Exploring {
  question: Question = "why";
  readonly job: Job<Finding>;
  readonly #changed: () => void;
  #asked: { solved?: Solved; question?: Question; edge?: number } = {};

  constructor(
    changed: () => void,
    private readonly page: Drawn,
  ) {
    this.#changed = changed;
    this.job = new Job(changed);
  }

  /** Asks again if anything that the finding depends on has changed. Without `solved`, nothing is asked. */
  follow(solved: Solved | undefined, selected: number | undefined): void {
    if (solved) this.#suit(solved.document.problem);
    const { question } = this;
    const edge = question === "why" ? selected : undefined;
    const asked = this.#asked;
    if (asked.solved === solved && asked.question === question && asked.edge === edge) return;
    this.#asked = { solved, question, edge };
    this.job.clear();
    if (!solved || obstacle(question, solved)) return;
    if (question === "decomposition") void this.job.start((options) => decomposition(solved, options));
    else if (question === "distances") void this.job.start((options) => distanceFinding(solved, options));
    else if (question === "christofides")
      void this.job.start((options) =>
        constructionFinding(solved, this.page.document, this.#changed, options),
      );
    else if (question === "ladder")
      void this.job.start((options) => ladderFinding(this.page, this.#changed, options));
    else if (question !== "why") void this.job.start((options) => heatMap(solved, question, options));
    else if (edge !== undefined) void this.job.start((options) => whyNot(solved, edge, options));
  }

  /** Another kind of problem may not have the question that was being asked. */
  #suit(problem: ProblemStatement): void {
    const offered = questionsFor(problem);
    if (!offered.includes(this.question === "raised" ? "lowered" : this.question))
      this.question = offered[0] ?? "why";
  }

  #choice(question: Question, label: string, pressed = this.question === question): TemplateResult {
    const ask = () => {
      this.question = question;
      this.#changed();
    };
    return html`<button aria-pressed=${pressed} @click=${ask}>${label}</button>`;
  }

  #status(): unknown {
    const { job, question } = this;
    const { solved } = this.#asked;
    if (!solved) return html`<p class="help">There is no answer to question yet.</p>`;
    if (job.error) return html`<p class="fault">${job.error.message}</p>`;
    if (job.running)
      return job.slow ? html`<p>Working… <button @click=${() => job.cancel()}>Cancel</button></p>` : nothing;
    if (job.value) return html`<p class="finding">${job.value.sentence}</p>`;
    const help =
      "Select an edge to see what forcing it in or out would cost, and which edges would have to change.";
    return html`<p class="help">${obstacle(question, solved) ?? help}</p>`;
  }

  #questions(heat: boolean): unknown {
    const offered = questionsFor(this.page.document.problem);
    const choice = (question: Question) =>
      this.#choice(question, TITLES[question] ?? "", question === (heat ? "lowered" : this.question));
    return offered.length > 1
      ? html`<div class="questions" role="group" aria-label="Question">${offered.map(choice)}</div>`
      : nothing;
  }

  render(): TemplateResult {
    const heat = this.question === "lowered" || this.question === "raised";
    const table = this.job.value?.table;
    const hidden = (table?.rows.length ?? 0) - MOST_ROWS;
    return html`${this.#questions(heat)}
      ${
        heat
          ? html`<div class="segments" role="group" aria-label="Perturbation">
              ${this.#choice("lowered", "Degree lowered")}${this.#choice("raised", "Degree raised")}
            </div>`
          : nothing
      }
      <div role="status">${this.#status()}</div>
      ${this.job.value?.body?.()}
      ${
        table &&
        html`<table>
          <thead><tr>${table.head.map((text) => html`<th scope="col">${text}</th>`)}</tr></thead>
          <tbody>${table.rows.slice(0, MOST_ROWS).map((row) => html`<tr>${row.map((text) => html`<td>${text}</td>`)}</tr>`)}</tbody>
          ${table.total && html`<tfoot><tr><th scope="row" colspan="2">In all</th><td>${table.total}</td></tr></tfoot>`}
        </table>`
      }
      ${hidden > 0 ? html`<p class="help">and ${counted(hidden, "more row")}</p>` : nothing}`;
  }
}
