import { onAbort } from "./aborts.ts";
import { messageOf } from "./message.ts";
import type { CallOptions, CoreProgress, Operation, Operations, Reply } from "./protocol.ts";

export interface JobMessage {
  operation: Operation;
  request: Operations[Operation]["request"];
  wantsProgress: boolean;
  /** Why the LP solver could not be loaded for this job. */
  lpFault?: string;
}

export type ThreadMessage = { progress: CoreProgress } | { reply: Reply<Operation> };
export type Failure = Extract<Reply<Operation>, { failure: unknown }>;

export interface ThreadListener {
  message(message: ThreadMessage): void;
  crash(failure: Failure): void;
}

/** A worker that runs one job at a time. */
export interface Thread {
  post(job: JobMessage): void;
  /** There is no work for now. */
  rest?(): void;
  stop(): void;
}

export interface Platform {
  /** `withLp` asks for a thread that can solve linear programs, where not all of them can. */
  start(listener: ThreadListener, withLp: boolean): Promise<Thread>;
}

interface Job {
  message: JobMessage;
  onProgress?: CallOptions["onProgress"];
  /** Only the first call counts. */
  settle(reply: Reply<Operation>): void;
  cancelled: boolean;
  withLp: boolean;
}

/** A cancelled job may run this long: most are about to finish, and waiting is cheaper than a new worker. */
const GRACE_MS = 100;

export const CANCELLED: Failure = { failure: "cancelled", detail: "" };

export function needsLp(reply: Reply<Operation>): boolean {
  return "refusal" in reply && reply.refusal.remark.reason === "needs-lp";
}

export class JobQueue {
  readonly #platform: Platform;
  #waiting: Job[] = [];
  #running?: Job;
  #thread?: Thread;
  #threadHasLp = false;
  #starting = false;
  /** Counts threads, so that the last words of a replaced one are ignored. */
  #generation = 0;
  #grace?: ReturnType<typeof setTimeout>;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  call<O extends Operation>(
    operation: O,
    request: Operations[O]["request"],
    { signal, onProgress }: CallOptions = {},
  ): Promise<Reply<O>> {
    if (signal?.aborted) return Promise.resolve(CANCELLED);
    return new Promise((resolve) => {
      const forget =
        signal &&
        onAbort(signal, () => {
          job.settle(CANCELLED);
          this.#cancel(job);
        });
      const job: Job = {
        message: { operation, request, wantsProgress: onProgress !== undefined },
        onProgress,
        settle: (reply) => {
          forget?.();
          resolve(reply as Reply<O>);
        },
        cancelled: false,
        withLp: false,
      };
      this.#waiting.push(job);
      this.#advance();
    });
  }

  #cancel(job: Job): void {
    job.cancelled = true;
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (job !== this.#running) return;
    this.#grace ??= setTimeout(() => {
      this.#dropThread();
      this.#release();
    }, GRACE_MS);
  }

  #advance(): void {
    if (this.#running || this.#starting) return;
    const job = this.#waiting[0];
    if (!job) return void this.#thread?.rest?.();
    if (!this.#thread || (job.withLp && !this.#threadHasLp)) return void this.#startFor(job);
    this.#running = this.#waiting.shift();
    try {
      this.#thread.post(job.message);
    } catch (error) {
      this.#finish({ failure: "internal", detail: messageOf(error) });
    }
  }

  async #startFor(job: Job): Promise<void> {
    this.#starting = true;
    this.#dropThread();
    const generation = this.#generation;
    const current = () => generation === this.#generation;
    try {
      this.#thread = await this.#platform.start(
        {
          message: (message) => current() && this.#receive(message),
          crash: (failure) => {
            if (!current()) return;
            this.#dropThread();
            this.#finish(failure);
          },
        },
        job.withLp,
      );
      this.#threadHasLp = job.withLp;
    } catch (error) {
      // The next job tries again: the network may be back by then.
      if (job.withLp) {
        job.withLp = false;
        job.message.lpFault = messageOf(error);
      } else {
        this.#waiting = this.#waiting.filter((other) => other !== job);
        job.settle({ failure: "solver-unavailable", detail: `The solver did not load: ${messageOf(error)}` });
      }
    }
    this.#starting = false;
    this.#advance();
  }

  #receive(message: ThreadMessage): void {
    const job = this.#running;
    if (!job) return;
    if ("progress" in message) {
      this.#report(job, message.progress);
    } else if (needsLp(message.reply) && !job.withLp && !job.cancelled) {
      job.withLp = true;
      this.#waiting.unshift(job);
      this.#release();
    } else {
      // A WebAssembly memory never shrinks; only ending its thread is sure to give it back.
      if ("failure" in message.reply) this.#dropThread();
      this.#finish(message.reply);
    }
  }

  #report(job: Job, progress: CoreProgress): void {
    try {
      if (!job.cancelled) job.onProgress?.(progress);
    } catch (error) {
      job.settle({ failure: "internal", detail: messageOf(error) });
      this.#cancel(job);
    }
  }

  #finish(reply: Reply<Operation>): void {
    this.#running?.settle(reply);
    this.#release();
  }

  #release(): void {
    clearTimeout(this.#grace);
    this.#grace = undefined;
    this.#running = undefined;
    this.#advance();
  }

  #dropThread(): void {
    this.#generation++;
    this.#thread?.stop();
    this.#thread = undefined;
  }
}
