// How an exercise varies from student to student, with a look at the graphs that come of it.

import { css, html, nothing, type PropertyValues } from "lit";
import { property, state } from "lit/decorators.js";
import { until } from "lit/directives/until.js";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { counted } from "../../library/base/words.ts";
import { filtersFor, type SeedSearch } from "../../library/homework/fairness.ts";
import { generate, plainGraph } from "../../library/homework/generator-1.ts";
import { modelAnswer } from "../../library/homework/key.ts";
import { Question } from "../../library/homework/question.ts";
import { QUESTIONS, typeOf } from "../../library/homework/questions/index.ts";
import type { Exercise, Variants } from "../../library/homework/sheet.ts";
import { solvingOf } from "../../library/kinds/solving.ts";
import { Panel } from "../../ui/exercise/panel.ts";
import { define, emit } from "../../ui/kit/parts.ts";
import { sheetStyles } from "../../ui/kit/sheet-styles.ts";
import { announced, button, note, numberField, tickField } from "../../ui/kit/widgets.ts";
import { capacitiesOf, givesMatching } from "./draft.ts";
import { picture, pictureStyles } from "./picture.ts";

const SHOWN = 6;

/** Fires `bl-variants` with the next settings or undefined, and `bl-filters` with the next filters. */
export class VariantsPanel extends Panel {
  static override styles = [
    sheetStyles,
    pictureStyles,
    css`
      .columns { display: grid; grid-template-columns: repeat(auto-fit, minmax(15rem, 1fr)); gap: 1rem 2rem; }
      .pair {
        display: grid; grid-template-columns: 1fr 1fr; gap: 0.6rem; max-width: 18rem;
        padding-inline-start: 1.6rem;
      }
      .samples {
        display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 16rem), 1fr));
        gap: 0.8rem;
      }
      figure { margin: 0; padding: 0.5rem; border: 1px solid var(--_border); border-radius: 0.6rem; }
    `,
  ];

  @property({ attribute: false }) item!: Exercise;
  @property({ attribute: false }) filters!: string[];
  /** The latest search for seeds, and whether it is still going. */
  @property({ attribute: false }) search?: SeedSearch;
  @property({ type: Boolean }) busy = false;
  @state() private first?: number;
  #samples: unknown[] = [];
  #sampled = "";

  override willUpdate(_: PropertyValues): void {
    const { item, first = 0 } = this;
    const { variants, ask, matching } = item.exercise;
    const waiting = this.filters.length > 0 && !variants?.seeds;
    const key = JSON.stringify([item.graph, item.problem, variants, ask, matching, first, waiting]);
    if (key === this.#sampled) return;
    this.#sampled = key;
    const count = !variants || waiting ? 0 : Math.min(SHOWN, variants.seeds?.length ?? SHOWN);
    this.#samples = Array.from({ length: count }, (_, i) => {
      const seed = variants?.seeds?.[(first + i) % variants.seeds.length] ?? first + i;
      return this.#sample(seed).catch((error) => html`<p class="error">${messageOf(error)}</p>`);
    });
  }

  async #sample(seed: number) {
    const question = new Question(generate(this.item, seed));
    const answer = await modelAnswer(question);
    const lines = answer.infeasible
      ? ["There is none."]
      : await typeOf(question).keyLines?.(question, answer);
    return html`<figure>
      ${picture(question, answer, true)}<figcaption class="soft">Seed ${seed}. ${lines?.[0]}</figcaption>
    </figure>`;
  }

  #range(key: "weights" | "capacities", label: string, variants: Variants, min: number) {
    const range = variants[key];
    const set = (next?: [number, number]) => emit(this, "bl-variants", { ...variants, [key]: next });
    return html`${tickField(label, Boolean(range), (on) => set(on ? [1, 9] : undefined))}
      ${
        range
          ? html`<div class="pair" role="group" aria-label=${label}>
        ${numberField("From", range[0], (low) => set([low, range[1]]), { min, max: range[1] })}
        ${numberField("To", range[1], (high) => set([range[0], high]), { min: range[0] })}
      </div>`
          : nothing
      }`;
  }

  #status({ seeds }: Variants) {
    const { search, busy } = this;
    if (busy)
      return html`<p class="note">Searching: ${search?.seeds.length ?? 0} of ${search?.tried ?? 0} have passed.</p>`;
    if (seeds) {
      const tried = search ? `, out of ${search.tried} tried` : "";
      return html`<p class="note good">The sheet holds ${counted(seeds.length, "accepted variant")}${tried}.</p>`;
    }
    if (!search || this.filters.length === 0) return nothing;
    const offered = filtersFor(this.item);
    const rejected = Object.entries(search.rejected).sort(([, a], [, b]) => b - a);
    const causes = rejected.map(([name, count]) => `${count} failed “${offered[name]?.title}”`);
    const advice = offered[rejected[0]?.[0]]?.advice ?? "Let more vary, or change the graph.";
    return note(`None of ${search.tried} variants passed: ${causes.join(", ")}. ${advice}`, "bad");
  }

  override render() {
    const { item, filters } = this;
    const { variants } = item.exercise;
    const { problem } = item;
    const weighted = solvingOf(problem.kind).usesWeights(problem);
    const offered = filtersFor(item);
    const usual: Variants = {
      generator: 1,
      // Shuffled names would mix the rows of a table with its columns.
      names: plainGraph(item).nodes.some(({ side }) => side) ? undefined : true,
      ...(weighted && { weights: [1, 9] }),
      ...(capacitiesOf(item)?.usual && { capacities: [1, 9] }),
      ...QUESTIONS[item.exercise.ask].varies?.(item),
    };
    const toggle = tickField("Each student gets their own variant", Boolean(variants), (on) =>
      emit(this, "bl-variants", on ? usual : undefined),
    );
    if (!variants) return toggle;
    const set = (part: Partial<Variants>) => emit(this, "bl-variants", { ...variants, ...part });
    const { dropEdges = 0 } = variants;
    const drop = (count?: number) => set({ dropEdges: count });
    const flag = (key: "names" | "matching", label: string) =>
      tickField(label, Boolean(variants[key]), (on) => set({ [key]: on || undefined }));
    const showOthers = () => Object.assign(this, { first: (this.first ?? 0) + SHOWN });
    const names = Object.keys(offered);
    const filter = (name: string) =>
      tickField(offered[name].title, filters.includes(name), (on) =>
        emit(
          this,
          "bl-filters",
          names.filter((other) => (other === name ? on : filters.includes(other))),
        ),
      );
    return html`<div class="stack">
      ${toggle}
      <div class="columns">
        <div class="stack tight" role="group" aria-labelledby="varies">
          <h3 id="varies">What varies</h3>
          ${flag("names", "The nodes’ names")}
          ${weighted || variants.weights ? this.#range("weights", "The weights", variants, -1e6) : nothing}
          ${capacitiesOf(item) ? this.#range("capacities", "The capacities", variants, 0) : nothing}
          ${givesMatching(item) ? flag("matching", "The given matching") : nothing}
          ${tickField("Some edges are left out", dropEdges > 0, (on) => drop(on ? 1 : undefined))}
          <div class="pair" ?hidden=${dropEdges === 0}>
            ${numberField("How many", dropEdges, drop, { min: 1, max: plainGraph(item).edges.length })}
          </div>
        </div>
        <div class="stack tight" role="group" aria-labelledby="fair">
          <h3 id="fair">Keep only variants where</h3>
          ${names.map(filter)}
          ${announced(this.#status(variants))}
        </div>
      </div>
      <div class="samples">${this.#samples.map((sample) => until(sample))}</div>
      <div ?hidden=${this.#samples.length < SHOWN}>${button("Show others", showOthers)}</div>
    </div>`;
  }
}

define("bl-variants", VariantsPanel);
