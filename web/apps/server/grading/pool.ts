// Grades in threads, so that an answer which hangs or crashes the grader costs only its own exercise.
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import { type Marks, totalMarks } from "../../../library/homework/grade.ts";
import { Assigner } from "../../../library/homework/question.ts";
import type { Sheet } from "../../../library/homework/sheet.ts";
import type { Grade } from "../../../library/model/grading.ts";
import type { Order, Progress } from "./thread.ts";

export interface PoolOptions {
  /** The thread's entry. */
  file: string;
  /** For one exercise. */
  seconds: number;
}

/** One core is left to the requests. */
const USUAL_THREADS = availableParallelism() > 2 ? 2 : 1;
/** A job that has taken this long on one exercise is slow, and its thread no longer counts as a usual one. */
const SLOW_MS = 1000;
/** Further slow jobs are stopped, and wait for one of these threads. So there is always a thread for quick work. */
const SLOW_THREADS = 2;
/** A thread gets jobs in batches, so that it works on while the main thread waits for the disk. */
const BATCH = 32;
/** The marks of a batch come out together, to share a commit, unless that would hold one back for longer than this. */
const HOLD_MS = 300;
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
  /** How many messages have come from it. */
  heard: number;
  /** It is working on the first. A slow job is alone. */
  jobs: Job[];
  /** The numbers of the sheets that it holds, oldest first. */
  sheets: number[];
  timers: NodeJS.Timeout[];
}

export class GraderPool {
  readonly #options: PoolOptions;
  readonly #threads = new Set<Thread>();
  readonly #waiting: Job[] = [];
  readonly #sheetNumbers = new WeakMap<Sheet, number>();
  readonly #finished: Job[] = [];
  #holding?: NodeJS.Timeout;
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
    this.#release();
    const threads = [...this.#threads];
    for (const job of [...this.#waiting.splice(0), ...threads.flatMap(({ jobs }) => jobs)])
      job.reject(new Error("The server is stopping."));
    await Promise.all(threads.map((thread) => this.#retire(thread)));
  }

  get #slowJobs(): number {
    return [...this.#threads].filter(({ jobs }) => jobs[0]?.slow).length;
  }

  #dispatch(): void {
    for (;;) {
      const idle = [...this.#threads].find(({ ready, jobs }) => ready && jobs.length === 0);
      if (!idle && this.#threads.size - this.#slowJobs >= USUAL_THREADS) return;
      const batch = this.#nextBatch();
      if (batch.length === 0) return;
      if (idle) this.#assign(idle, batch);
      else this.#start();
    }
  }

  /** A student has one job with the threads at most, however much they hand in. */
  #nextBatch(): Job[] {
    const served = new Set([...this.#threads].flatMap(({ jobs }) => jobs.map(({ student }) => student)));
    const size = Math.min(BATCH, Math.ceil(this.#waiting.length / USUAL_THREADS));
    const batch: Job[] = [];
    for (const job of this.#waiting) {
      if (batch.length === size) break;
      if (served.has(job.student)) continue;
      if (!job.slow) batch.push(job);
      else if (batch.length === 0 && this.#slowJobs < SLOW_THREADS) return [job];
      served.add(job.student);
    }
    return batch;
  }

  /** The job keeps its thread only if none waits behind it. That student's other hand-ins are likely to be as slow. */
  #setAside(thread: Thread): void {
    const [job, behind] = thread.jobs;
    if (job.slow) return;
    if (behind || this.#slowJobs >= SLOW_THREADS) {
      void this.#retire(thread);
      this.#waiting.unshift(...thread.jobs);
    }
    for (const other of [job, ...this.#waiting]) other.slow ||= other.student === job.student;
    this.#dispatch();
  }

  #start(): void {
    const worker = new Worker(this.#options.file, { execArgv: [], resourceLimits: MEMORY });
    const thread: Thread = { worker, ready: false, heard: 0, jobs: [], sheets: [], timers: [] };
    this.#threads.add(thread);
    worker.on("message", (progress: Progress) => this.#hear(thread, progress));
    worker.on("error", (error) => this.#fail(thread, error.message));
    worker.on("exit", () => this.#fail(thread, "The grader's thread stopped."));
  }

  #orderFor({ sheets }: Thread, { sheet, student, text, grades }: Job): Order {
    const sheetNumber = this.#sheetNumbers.get(sheet) ?? ++this.#sheetsSeen;
    this.#sheetNumbers.set(sheet, sheetNumber);
    const order: Order = { sheetNumber, student, text, from: grades.length };
    if (!sheets.includes(sheetNumber)) {
      order.sheet = sheet;
      if (sheets.push(sheetNumber) > SHEETS_KEPT) order.forget = sheets.shift();
    }
    return order;
  }

  #assign(thread: Thread, jobs: Job[]): void {
    for (const job of jobs) this.#waiting.splice(this.#waiting.indexOf(job), 1);
    thread.jobs = jobs;
    const { seconds } = this.#options;
    this.#setTimers(
      thread,
      this.#ifSilent(thread, seconds * 1000, () =>
        this.#fail(thread, `It took more than ${seconds} seconds.`),
      ),
      this.#ifSilent(thread, SLOW_MS, () => this.#setAside(thread)),
    );
    thread.worker.postMessage(jobs.map((job) => this.#orderFor(thread, job)));
  }

  /** If it was the main thread that stalled, timers run before the messages that wait. Those are heard first. */
  #ifSilent(thread: Thread, ms: number, act: () => void): NodeJS.Timeout {
    return setTimeout(() => {
      const { heard } = thread;
      setImmediate(() => thread.heard === heard && this.#threads.has(thread) && act());
    }, ms);
  }

  #hear(thread: Thread, progress: Progress): void {
    if (!this.#threads.has(thread)) return;
    thread.heard++;
    if ("failure" in progress) return void this.#fail(thread, progress.failure);
    if ("grade" in progress) this.#record(thread, progress.grade);
    if (thread.jobs.length > 0) {
      for (const timer of thread.timers) timer.refresh();
      return;
    }
    thread.ready = true;
    const retireIfSpare = () => this.#threads.size > 1 && this.#retire(thread);
    this.#setTimers(thread, setTimeout(retireIfSpare, IDLE_MS));
    this.#release();
    this.#dispatch();
  }

  /** The solver's memory may be spoilt, so the thread goes, and another takes up the job at the next exercise. */
  #fail(thread: Thread, cause: string): void {
    if (!this.#threads.has(thread)) return;
    void this.#retire(thread);
    if (!thread.ready)
      for (const { reject } of this.#waiting.splice(0)) reject(new Error(`No grader starts: ${cause}`));
    const [job] = thread.jobs;
    if (job) {
      const number = job.grades.length + 1;
      job.notes.push(`Exercise ${number} could not be graded, and has 0 points for now. ${cause}`);
      this.#record(thread, NOT_GRADED);
      this.#waiting.unshift(...thread.jobs);
    }
    this.#dispatch();
  }

  #record({ jobs }: Thread, grade: Grade): void {
    const [{ grades, sheet }] = jobs;
    if (grades.push(grade) < sheet.exercises.length) return;
    this.#finished.push(...jobs.splice(0, 1));
    this.#holding ??= setTimeout(() => this.#release(), HOLD_MS);
  }

  #release(): void {
    clearTimeout(this.#holding);
    this.#holding = undefined;
    for (const { sheet, grades, notes, resolve } of this.#finished.splice(0))
      resolve({ ...totalMarks(new Assigner(sheet), grades), notes });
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
