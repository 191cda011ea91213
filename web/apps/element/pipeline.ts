// An element's way from its source to a result. Each start cancels whatever was still under way.

import { asError, type BlossomLabError } from "../../library/base/error.ts";
import type { Progress, Result, SolveOptions } from "../../library/model/result.ts";
import type { ProblemDocument } from "../../library/model/schema.ts";
import { solve } from "../../library/solver/solve.ts";
import type { Content, ShownProblem } from "./content.ts";
import { prepareSteps } from "./modes.ts";

/** A run too long to record still has an answer worth showing. */
async function solveWithTrace(document: ProblemDocument, options: SolveOptions): Promise<Result> {
  try {
    return await solve(document, { ...options, trace: true });
  } catch (error) {
    const { reason, message } = asError(error);
    if (reason !== "trace-too-long") throw error;
    const result = await solve(document, options);
    return { ...result, warnings: [...result.warnings, { code: reason, message, path: "" }] };
  }
}

/** A run that has gone on this long shows its progress and can be stopped. */
const SLOW_MS = 1000;

export class Pipeline {
  content?: Content;
  result?: Result;
  error?: BlossomLabError;
  /** Set only during a slow run. */
  progress?: Progress;
  readonly #changed: (ended: boolean) => void;
  #controller?: AbortController;

  constructor(changed: (ended: boolean) => void) {
    this.#changed = changed;
  }

  get busy(): boolean {
    return this.#controller !== undefined;
  }

  get problem(): ShownProblem | undefined {
    return this.content && "document" in this.content ? this.content : undefined;
  }

  get exercise(): unknown {
    return this.content && "exercise" in this.content ? this.content.exercise : undefined;
  }

  async start(read: (signal: AbortSignal) => Content | Promise<Content>): Promise<void> {
    this.cancel();
    this.#controller = new AbortController();
    const { signal } = this.#controller;
    let content: Content | undefined;
    try {
      const reading = read(signal);
      // An edit takes effect at once, so that the editor is never handed an older document than its own.
      content = reading instanceof Promise ? await reading : reading;
      if (signal.aborted) return;
      this.#show(content);
      if ("exercise" in content) return this.#end(content);
      if (content.document.graph?.distances) {
        const { solveToDraw } = await import("../../library/solver/drawn.ts");
        const { document, mode } = content;
        const drawn = await this.#reporting((onProgress) =>
          solveToDraw(document, { signal, onProgress, trace: mode === "player" }),
        );
        await prepareSteps(drawn.result);
        if (!signal.aborted) this.#end({ ...content, document: drawn.document }, drawn.result);
        return;
      }
      const result = await this.#solve(content, signal);
      await prepareSteps(result);
      if (!signal.aborted) this.#end(content, result);
    } catch (error) {
      if (!signal.aborted) this.#end(content, undefined, asError(error));
    }
  }

  /** Leaves what is shown as it is. */
  cancel(): void {
    this.#controller?.abort();
    this.#controller = undefined;
    this.progress = undefined;
  }

  /** Ends with an error that did not come from the run. */
  fail(error: BlossomLabError): void {
    this.#end(this.content, undefined, error);
  }

  #solve({ document, mode, initial }: ShownProblem, signal: AbortSignal): Promise<Result> {
    return this.#reporting((onProgress) =>
      (mode === "player" ? solveWithTrace : solve)(document, { initial, signal, onProgress }),
    );
  }

  /** Shows the progress of some work once it is slow. */
  #reporting<T>(work: (onProgress: (progress: Progress) => void) => Promise<T>): Promise<T> {
    let latest: Progress = { stage: "", done: 0 };
    const onProgress = (progress: Progress) => {
      latest = { ...progress, best: progress.best ?? latest.best };
    };
    const timer = setInterval(() => {
      this.progress = latest;
      this.#changed(false);
    }, SLOW_MS);
    return work(onProgress).finally(() => clearInterval(timer));
  }

  #show(content: Content): void {
    [this.content, this.result, this.error] = [content, undefined, undefined];
    this.#changed(false);
  }

  #end(content?: Content, result?: Result, error?: BlossomLabError): void {
    this.cancel();
    [this.content, this.result, this.error] = [content, result, error];
    this.#changed(true);
  }
}
