import { asError, type BlossomLabError } from "../../library/base/error.ts";
import type { Progress } from "../../library/model/result.ts";

/** Stopping a solve means starting a new worker, so a superseded job has this long to end by itself. */
const GRACE_MS = 150;
/** Progress is not worth showing for less. */
const SLOW_MS = 250;

export interface JobOptions {
  signal: AbortSignal;
  onProgress(progress: Progress): void;
}

/** The latest of a series of questions to the solver. Nothing that an earlier one reports is ever seen. */
export class Job<T> {
  value?: T;
  error?: BlossomLabError;
  /** The latest report, with the best solution of any report. It outlasts cancelling. */
  progress?: Progress;
  slow = false;
  #current?: AbortController;
  readonly #changed: () => void;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  get running(): boolean {
    return this.#current !== undefined;
  }

  async start(work: (options: JobOptions) => Promise<T>): Promise<void> {
    this.clear();
    const controller = new AbortController();
    this.#current = controller;
    const report = (changes: Partial<Job<T>>) => {
      if (this.#current !== controller) return;
      Object.assign(this, changes);
      this.#changed();
    };
    const timer = setTimeout(() => report({ slow: true }), SLOW_MS);
    const onProgress = (progress: Progress) =>
      report({ progress: { ...progress, best: progress.best ?? this.progress?.best } });
    let outcome: Partial<Job<T>>;
    try {
      outcome = { value: await work({ signal: controller.signal, onProgress }) };
    } catch (error) {
      outcome = { error: asError(error) };
    }
    clearTimeout(timer);
    if (this.#current !== controller) return;
    this.#current = undefined;
    Object.assign(this, outcome, { slow: false });
    this.#changed();
  }

  /** Stops at once, with a `cancelled` error. */
  cancel(): void {
    this.#current?.abort();
  }

  clear(): void {
    const superseded = this.#current;
    if (superseded) setTimeout(() => superseded.abort(), GRACE_MS);
    this.#current = this.value = this.error = this.progress = undefined;
    this.slow = false;
    this.#changed();
  }
}
