// The solutions after the best, found one at a time as they are asked for.
import { html, nothing, type TemplateResult } from "lit";
import { type Difference, differenceOf } from "../../../library/answers/difference.ts";
import { priceInWords, withPins } from "../../../library/answers/pins.ts";
import { counted } from "../../../library/base/words.ts";
import type { UsedEdge } from "../../../library/model/result.ts";
import { type Solution, solutions } from "../../../library/solver/index.ts";
import { Job } from "../job.ts";
import type { Solved } from "../solving.ts";

export interface Alternative extends Solution {
  /** The answer itself is number 1. */
  number: number;
  difference: Difference;
}

const MOST_SENTENCES = 8;

const keyOf = (used: UsedEdge[]) => String(used.map(({ index, count }) => [index, count]));

export class NextBest {
  /** The one that stands in for the answer on the table and in the drawing. */
  shown?: Alternative;
  #solved?: Solved;
  #found: Alternative[] = [];
  #search?: { all: AsyncGenerator<Solution, void>; stop: AbortController };
  /** Its value says whether there was another. */
  readonly #job: Job<boolean>;

  constructor(private readonly changed: () => void) {
    this.#job = new Job(changed);
  }

  follow(solved?: Solved): void {
    if (solved === this.#solved) return;
    this.#stop();
    [this.#solved, this.#found, this.shown] = [solved, [], undefined];
  }

  #stop(): void {
    if (this.#job.running) this.#search?.stop.abort();
    this.#search = undefined;
    this.#job.clear();
  }

  /** Equally good solutions come in any order, so the answer may be anywhere among the first. */
  async #find(solved: Solved): Promise<boolean> {
    const { document, result, rest = solved } = solved;
    const stop = new AbortController();
    this.#search ??= { all: solutions(rest.document, { signal: stop.signal }), stop };
    const search = this.#search;
    const known = new Set([result, ...this.#found].map(({ edges }) => keyOf(edges)));
    for (;;) {
      const { value } = await search.all.next();
      if (!value || search !== this.#search) return false;
      const solution = withPins(document, value);
      if (known.has(keyOf(solution.edges))) continue;
      const difference = differenceOf(document, result.edges, solution.edges);
      this.shown = { ...solution, number: this.#found.length + 2, difference };
      this.#found.push(this.shown);
      return true;
    }
  }

  #entry({ document, result }: Solved, alternative: Alternative): TemplateResult {
    const { sentences } = alternative.difference;
    const shown = alternative === this.shown;
    const toggle = () => {
      this.shown = shown ? undefined : alternative;
      this.changed();
    };
    const tied = alternative.exactValue === result.exactValue && alternative.size === result.size;
    const more = sentences.length - MOST_SENTENCES;
    return html`<li>
      <button aria-pressed=${shown} @click=${toggle}>
        <span><b>Solution ${alternative.number}</b> ${tied ? "is just as good." : priceInWords(document, result, alternative)}</span>
      </button>
      ${shown ? html`<p>${sentences.slice(0, MOST_SENTENCES).join(" ")} ${more > 0 ? `${counted(more, "other")} change too.` : ""}</p>` : nothing}
    </li>`;
  }

  render(solved: Solved): TemplateResult {
    const job = this.#job;
    const exhausted = job.value === false;
    const press = () => {
      // A search that has thrown cannot go on.
      if (job.slow || job.error) this.#stop();
      else if (!job.running && !exhausted) void job.start(() => this.#find(solved));
    };
    return html`<section class="next-best" aria-label="Next best solutions">
      <div class="buttons">
        <button aria-disabled=${exhausted} @click=${press}>${job.slow ? "Stop looking" : job.error ? "Dismiss" : "Find the next best"}</button>
        <p class="help ${job.error ? "fault" : ""}" role="status">
          ${job.error?.message ?? (exhausted ? "There is no other solution." : job.slow ? "Looking…" : this.shown && `Solution ${this.shown.number} is on show.`)}
        </p>
      </div>
      ${this.#found.length > 0 ? html`<ol>${this.#found.map((each) => this.#entry(solved, each))}</ol>` : nothing}
    </section>`;
  }
}
