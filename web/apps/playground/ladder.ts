// The ladder from the 2-factor to the tour, in the Explore panel. The drawing shows the rung that is chosen.
import { css, html, nothing, type TemplateResult } from "lit";
import { cyclesOf, type Ladder, ladderOf, RUNG_SECONDS, rungDocument } from "../../library/answers/ladder.ts";
import { Rational } from "../../library/base/rational.ts";
import { counted, listed, shown, signed } from "../../library/base/words.ts";
import { sameProblem } from "../../library/editing/document.ts";
import type { Transaction } from "../../library/editing/history.ts";
import { figureOf, solutionFrame } from "../../library/kinds/drawing.ts";
import { type EditorDocument, patched, withGraph } from "../../library/model/editable.ts";
import type { Frame, Region } from "../../library/model/frame.ts";
import { emit } from "../../ui/kit/parts.ts";
import type { Finding } from "./findings.ts";
import type { JobOptions } from "./job.ts";

export const ladderStyles = css`
  .ladder { display: grid; gap: 0.3rem; margin: 0; padding: 0; list-style: none; }
  .ladder button { display: grid; grid-template-columns: minmax(0, 1fr) auto; gap: 0.1rem 0.6rem; width: 100%; padding: 0.45rem 0.65rem 0.6rem; text-align: left; white-space: normal; }
  .ladder button > :nth-child(even) { text-align: right; overflow-wrap: anywhere; font-variant-numeric: tabular-nums; }
  .ladder small { color: var(--_soft); font-size: var(--_small); }
  .ladder .height { grid-column: 1 / -1; height: 0.35rem; margin-top: 0.25rem; border-radius: 1rem; background: var(--_chosen); }
`;

/** The page's document, and the way to add to the pairs of points that it draws. */
export interface Drawn {
  readonly document: EditorDocument;
  list(edges: Ladder["edges"]): void;
}

/** The longest cycle that the rung above each one forbids. */
const FORBIDDEN_NEXT = [3, 4, Infinity];
/** The share of its width that the bar of the lowest value has. */
const SHORTEST_BAR = 0.12;

class LadderView implements Finding {
  readonly #cycles: number[][][];
  readonly #values: (Rational | undefined)[];
  readonly #frames: Frame[];
  #chosen = 0;

  constructor(
    private readonly document: EditorDocument,
    private readonly ladder: Ladder,
    private readonly page: Drawn,
    private readonly changed: () => void,
  ) {
    const { indexOf, nodes } = figureOf(document);
    const results = ladder.rungs.map(({ result }) => result);
    this.#cycles = results.map((result) => cyclesOf(result, indexOf, nodes.length));
    this.#values = results.map(({ status, exactValue }) =>
      status === "optimal" ? Rational.parse(exactValue) : undefined,
    );
    this.#frames = results.map((_, i) => this.#frameOf(i));
  }

  get frame(): Frame {
    return this.#frames[this.#chosen];
  }

  get sentence(): string {
    const [first, last] = [this.#values[0], this.#values[this.#values.length - 1]];
    const idea = "Each rung forbids more cycles, so its optimum bounds those after it.";
    if (!first || !last) return idea;
    const way = last.compare(first);
    return way === 0
      ? `${idea} Here they are all ${shown(first)}.`
      : `${idea} Here it ${way > 0 ? "rises" : "falls"} from ${shown(first)} to ${shown(last)}.`;
  }

  /** The cycles of a rung's solution that the next rung forbids. */
  #doomed(index: number): number[][] {
    const cycles = this.#cycles[index];
    return cycles.length > 1 ? cycles.filter(({ length }) => length <= FORBIDDEN_NEXT[index]) : [];
  }

  #frameOf(index: number): Frame {
    const { problem, result } = this.ladder.rungs[index];
    const before = new Set(this.ladder.rungs[index - 1]?.result.edges.map((edge) => edge.index));
    const added = before.size > 0 ? result.edges.map((edge) => edge.index).filter((e) => !before.has(e)) : [];
    return {
      ...solutionFrame(rungDocument(this.document, problem), result.edges),
      regions: this.#doomed(index).map(
        (nodes): Region => ({ key: `cycle${nodes}`, kind: "forbidden", nodes }),
      ),
      highlights: [{ edges: added, tone: "good" }],
    };
  }

  #contents(index: number): string {
    const { status, exactValue } = this.ladder.rungs[index].result;
    if (status === "stopped")
      return `Stopped after ${RUNG_SECONDS} seconds${exactValue ? `, with a solution of ${signed(exactValue)}` : ""}`;
    const lengths = this.#cycles[index].map(({ length }) => String(length));
    if (lengths.length === 0) return "Proved to have no solution";
    return lengths.length === 1
      ? `One cycle of ${counted(Number(lengths[0]), "edge")}`
      : `${lengths.length} cycles, of ${lengths.length > 6 ? `${lengths[0]} to ${lengths[lengths.length - 1]}` : listed(lengths)} edges`;
  }

  /** Between the least value and the greatest, since the steps are small beside the values themselves. */
  #width(value: Rational): number {
    const known = this.#values.filter((each) => each !== undefined).sort((a, b) => a.compare(b));
    const span = known[known.length - 1].minus(known[0]);
    if (span.sign === 0) return 1;
    const { numerator, denominator } = value.minus(known[0]).over(span);
    return SHORTEST_BAR + ((1 - SHORTEST_BAR) * Number((numerator * 1000n) / denominator)) / 1000;
  }

  #rung(index: number): TemplateResult {
    const { name, result } = this.ladder.rungs[index];
    const [value, below] = [this.#values[index], this.#values[index - 1]];
    const step = value && below && value.minus(below);
    const choose = () => {
      this.#chosen = index;
      this.changed();
    };
    return html`<li><button aria-pressed=${index === this.#chosen} @click=${choose}>
      <strong>${name}</strong>
      <strong>${value ? shown(value) : result.exactBound ? `bound ${signed(result.exactBound)}` : "none"}</strong>
      <small>${this.#contents(index)}</small>
      <small>${!step ? "" : step.sign === 0 ? "the same" : `${step.sign > 0 ? "+" : ""}${shown(step)}`}</small>
      ${value ? html`<span class="height" .style="width: ${100 * this.#width(value)}%"></span>` : nothing}
    </button></li>`;
  }

  body(): TemplateResult {
    const { problem } = this.ladder.rungs[this.#chosen];
    const { regions = [], highlights = [] } = this.frame;
    const open = ({ target }: Event) => {
      const { document } = this.page;
      const detail: Transaction = {
        label: "Open a rung of the ladder",
        document: patched(document, { ...rungDocument(document, problem), method: undefined }),
      };
      if (target) emit(target, "bl-edit", detail);
    };
    return html`<ol class="ladder" aria-label="Rungs">${this.ladder.rungs.map((_, i) => this.#rung(i))}</ol>
      <p class="help">
        ${highlights[0].edges?.length ? "The edges lit in green are new on this rung. " : ""}
        ${regions.length > 0 ? "The next rung forbids the outlined cycles. " : ""}
        Each rung’s proof was checked. To read it or watch the steps, make the rung the problem.
      </p>
      <div class="buttons"><button @click=${open}>Make this rung the problem</button></div>`;
  }
}

/** So that listing the pairs of points that the rungs use does not solve them all again. */
let latest: { document: EditorDocument; ladder: Ladder } | undefined;

export async function ladderFinding(page: Drawn, changed: () => void, options: JobOptions): Promise<Finding> {
  const asked = page.document;
  const ladder =
    latest && sameProblem(latest.document, asked) ? latest.ladder : await ladderOf(asked, options);
  const document = withGraph(asked, { edges: ladder.edges });
  latest = { document, ladder };
  if (ladder.edges !== asked.graph.edges && sameProblem(asked, page.document)) page.list(ladder.edges);
  return new LadderView(document, ladder, page, changed);
}
