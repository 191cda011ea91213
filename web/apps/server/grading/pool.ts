// Grades in threads, so that an answer which hangs or crashes the grader costs only its own exercise.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { type Marks, totalMarks } from "../../../library/homework/grade.ts";
import { Assigner } from "../../../library/homework/question.ts";
import type { Sheet } from "../../../library/homework/sheet.ts";
import type { Grade } from "../../../library/model/grading.ts";
import type { Order, Progress } from "./thread.ts";

export interface PoolOptions {
  /** The thread's entry, and Node's flags for it. */
  file: string;
  flags: string[];
  /** For one exercise. */
  seconds: number;
}

/** One core is left to the requests. */
const USUAL_THREADS = availableParallelism() > 2 ? 2 : 1;
/** A job that has taken this long on one exercise is slow, and its thread no longer counts as a usual one. */
const SLOW_MS = 1000;
/** Further slow jobs are stopped, and wait for one of these threads. So there is always a thread for quick work. */
const SLOW_THREADS = 2;
const IDLE_MS = 30_000;
const SHEETS_KEPT = 8;
/** A small young generation keeps the process small. */
const MEMORY = { maxOldGenerationSizeMb: 512, maxYoungGenerationSizeMb: 8 };

const NOT_GRADED: Grade = {
  verdict: "unreadable",
  score: 0,
  reason: "not-graded",
  feedback: "The grader could not finish with this answer. Your teacher can mark it by hand.",
};

interface Job {
  sheet: Sheet;
  student: string;
  text: string;
  grades: Grade[];
  notes: string[];
  slow: boolean;
  resolve(marks: Marks): void;
  reject(error: Error): void;
}

interface Thread {
  worker: Worker;
  ready: boolean;
  job?: Job;
  /** The numbers of the sheets that it holds, oldest first. */
  sheets: number[];
  timers: NodeJS.Timeout[];
}

export class GraderPool {
  readonly #options: PoolOptions;
  readonly #threads = new Set<Thread>();
  readonly #waiting: Job[] = [];
  readonly #sheetNumbers = new WeakMap<Sheet, number>();
  #sheetsSeen = 0;
  #closed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** It rejects only if no thread can start or the pool is closed, which is no fault of the answers. */
  grade(sheet: Sheet, student: string, text: string): Promise<Marks> {
    return new Promise((resolve, reject) => {
      if (this.#closed) throw new Error("The server is stopping.");
      this.#waiting.push({ sheet, student, text, grades: [], notes: [], slow: false, resolve, reject });
      this.#dispatch();
    });
  }

  async close(): Promise<void> {
    this.#closed = true;
    const threads = [...this.#threads];
    for (const job of [...this.#waiting.splice(0), ...threads.map(({ job }) => job)])
      job?.reject(new Error("The server is stopping."));
    await Promise.all(threads.map((thread) => this.#retire(thread)));
  }

  get #slowJobs(): number {
    return [...this.#threads].filter(({ job }) => job?.slow).length;
  }

  /** A student has one thread at most, however much they hand in. */
  #dispatch(): void {
    for (;;) {
      const threads = [...this.#threads];
      const slowJobs = this.#slowJobs;
      const next = this.#waiting.findIndex(
        ({ student, slow }) =>
          !(slow && slowJobs >= SLOW_THREADS) && !threads.some(({ job }) => job?.student === student),
      );
      if (next < 0) return;
      const idle = threads.find(({ ready, job }) => ready && !job);
      if (idle) this.#assign(idle, this.#waiting.splice(next, 1)[0]);
      else if (threads.length - slowJobs < USUAL_THREADS) this.#start();
      else return;
    }
  }

  /** That student's other hand-ins are likely to be as slow. */
  #setAside(thread: Thread, job: Job): void {
    if (job.slow) return;
    if (this.#slowJobs >= SLOW_THREADS) {
      void this.#retire(thread);
      this.#waiting.push(job);
    }
    for (const other of [job, ...this.#waiting]) other.slow ||= other.student === job.student;
    this.#dispatch();
  }

  #start(): void {
    const { file, flags } = this.#options;
    const worker = new Worker(file, { execArgv: flags, resourceLimits: MEMORY });
    const thread: Thread = { worker, ready: false, sheets: [], timers: [] };
    this.#threads.add(thread);
    worker.on("message", (progress: Progress) => this.#hear(thread, progress));
    worker.on("error", (error) => this.#fail(thread, error.message));
    worker.on("exit", () => this.#fail(thread, "The grader's thread stopped."));
  }

  #assign(thread: Thread, job: Job): void {
    const { sheet, student, text, grades } = job;
    const sheetNumber = this.#sheetNumbers.get(sheet) ?? ++this.#sheetsSeen;
    this.#sheetNumbers.set(sheet, sheetNumber);
    const order: Order = { sheetNumber, student, text, from: grades.length };
    if (!thread.sheets.includes(sheetNumber)) {
      order.sheet = sheet;
      if (thread.sheets.push(sheetNumber) > SHEETS_KEPT) order.forget = thread.sheets.shift();
    }
    thread.job = job;
    const { seconds } = this.#options;
    this.#setTimers(
      thread,
      setTimeout(() => this.#fail(thread, `It took more than ${seconds} seconds.`), seconds * 1000),
      setTimeout(() => this.#setAside(thread, job), SLOW_MS),
    );
    thread.worker.postMessage(order);
  }

  #hear(thread: Thread, progress: Progress): void {
    if (!this.#threads.has(thread)) return;
    if ("failure" in progress) return void this.#fail(thread, progress.failure);
    const { job } = thread;
    if ("grade" in progress && job) {
      job.grades.push(progress.grade);
      if (!this.#finish(job)) {
        for (const timer of thread.timers) timer.refresh();
        return;
      }
    }
    Object.assign(thread, { ready: true, job: undefined });
    const retireIfSpare = () => this.#threads.size > 1 && this.#retire(thread);
    this.#setTimers(thread, setTimeout(retireIfSpare, IDLE_MS));
    this.#dispatch();
  }

  /** The solver's memory may be spoilt, so the thread goes, and another takes up the job at the next exercise. */
  #fail(thread: Thread, cause: string): void {
    if (!this.#threads.has(thread)) return;
    void this.#retire(thread);
    const { ready, job } = thread;
    if (!ready)
      for (const { reject } of this.#waiting.splice(0)) reject(new Error(`No grader starts: ${cause}`));
    if (job) {
      job.grades.push(NOT_GRADED);
      job.notes.push(`Exercise ${job.grades.length} could not be graded, and has 0 points for now. ${cause}`);
      if (!this.#finish(job)) this.#waiting.push(job);
    }
    this.#dispatch();
  }

  /** False if exercises remain. */
  #finish({ sheet, grades, notes, resolve }: Job): boolean {
    if (grades.length < sheet.exercises.length) return false;
    resolve({ ...totalMarks(new Assigner(sheet), grades), notes });
    return true;
  }

  #setTimers(thread: Thread, ...timers: NodeJS.Timeout[]): void {
    for (const timer of thread.timers) clearTimeout(timer);
    thread.timers = timers;
  }

  #retire(thread: Thread): Promise<unknown> {
    this.#threads.delete(thread);
    this.#setTimers(thread);
    return thread.worker.terminate();
  }
}
