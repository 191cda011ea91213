import { html, nothing } from "lit";
import { Job, type JobOptions } from "../job.ts";

/** A further question about the answer. It is put at once where that is cheap, and otherwise when a button is pressed. */
export class Inquiry<Found> {
  readonly #job: Job<Found>;
  #about: unknown[] = [];
  #work?: (options: JobOptions) => Promise<Found>;

  constructor(changed: () => void) {
    this.#job = new Job(changed);
  }

  get found(): Found | undefined {
    return this.#job.value;
  }

  /** Starts afresh if anything in `about` has changed. Without `work`, there is nothing to ask. */
  follow(about: unknown[], atOnce: boolean, work?: (options: JobOptions) => Promise<Found>): void {
    if (about.every((each, i) => each === this.#about[i])) return;
    [this.#about, this.#work] = [about, work];
    this.#job.clear();
    if (atOnce) this.#ask();
  }

  #ask(): void {
    if (this.#work) void this.#job.start(this.#work);
  }

  render(label: string, view: (found: Found) => unknown): unknown {
    const { value, error, running, slow } = this.#job;
    if (!this.#work) return nothing;
    if (value !== undefined) return view(value);
    if (running) return slow ? html`<span class="help">Working…</span>` : nothing;
    return html`${error && html`<span class="fault">${error.message} </span>`}<button class="link" @click=${() => this.#ask()}>${label}</button>`;
  }
}
