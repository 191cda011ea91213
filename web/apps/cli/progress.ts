// One line on standard error that says what a long run is doing.

import { gapText } from "../../library/base/words.ts";
import type { Progress } from "../../library/model/result.ts";

const QUIET_MS = 500;
const REFRESH_MS = { terminal: 100, log: 2000 };
const CLEAR = "\r\x1b[K";

const count = (number: number) => number.toLocaleString("en-US");

function describe({ stage, done, total, best, exactBound }: Progress): string {
  const parts = [`${stage}: ${count(done)}${total ? ` of ${count(total)}` : ""}`];
  if (best) parts.push(`best ${best.exactValue}`);
  if (exactBound !== undefined) parts.push(`bound ${exactBound}`);
  const gap = gapText(best?.exactValue, exactBound);
  if (gap) parts.push(`gap ${gap}`);
  return parts.join(", ");
}

/** The solver holds this thread while it runs, so the line changes only when it reports, never on a timer. */
export class ProgressLine {
  readonly #inPlace = process.stderr.isTTY && process.env.TERM !== "dumb";
  readonly #start = performance.now();
  readonly enabled: boolean;
  #due = this.#start + QUIET_MS;
  #shown = false;
  /** A search reports each better solution only once. */
  #best: Progress["best"];

  /** By default it shows only in a terminal. */
  constructor(enabled?: boolean) {
    this.enabled = enabled ?? this.#inPlace;
  }

  readonly onProgress = (progress: Progress): void => {
    this.#best = progress.best ?? this.#best;
    this.tick(() => describe({ ...progress, best: this.#best }));
  };

  /** Shows a message if the run has been long enough since the last one. */
  tick(message: () => string): void {
    const now = performance.now();
    if (now >= this.#due) this.show(`${message()} (${((now - this.#start) / 1000).toFixed(1)} s)`);
  }

  show(message: string): void {
    if (!this.enabled) return;
    this.#due = performance.now() + (this.#inPlace ? REFRESH_MS.terminal : REFRESH_MS.log);
    this.#shown = true;
    process.stderr.write(
      this.#inPlace ? CLEAR + message.slice(0, (process.stderr.columns || 80) - 1) : `${message}\n`,
    );
  }

  clear(): void {
    if (this.#shown && this.#inPlace) process.stderr.write(CLEAR);
    this.#shown = false;
    this.#best = undefined;
  }
}
