// A hand-in is stored first and graded afterwards, so the queue is the rows that have no marks, and it outlives a crash.
// Two processes that take up one row only waste a little time.
import { messageOf } from "../../../../wasm/runtime/message.ts";
import type { Marks } from "../../../library/homework/grade.ts";
import type { Sheet } from "../../../library/homework/sheet.ts";
import { type Assignment, assignmentById, sheetOf } from "../assignments.ts";
import type { Service } from "../context.ts";
import type { Db } from "../database/schema.ts";
import { announceMarks, writeForStudent } from "../marks.ts";
import type { GraderPool } from "./pool.ts";

const SWEEP_MS = 5000;
/** How long a request waits for the grader before it answers without the marks. */
const PATIENCE_MS = 5000;
/** How many stored hand-ins are in memory at once when many are graded. */
const LANES = 16;

export interface Stored {
  receipt: string;
  assignmentId: string;
  studentId: string;
  login: string;
  text: string;
}

/** Marks that are there stay: a second process that took up the same row may have run out of time. */
export async function saveMarks(db: Db, receipt: string, marks: Marks): Promise<void> {
  const values = { points: marks.points, marks: JSON.stringify(marks) };
  await db
    .updateTable("submissions")
    .set(values)
    .where("receipt", "=", receipt)
    .where("points", "is", null)
    .execute();
}

async function inLanes<T>(items: T[], work: (item: T) => Promise<void>): Promise<void> {
  const remaining = items.values();
  const lane = async () => {
    for (const item of remaining) await work(item);
  };
  await Promise.all(Array.from({ length: LANES }, lane));
}

/** Waits for `work`, but not for long. */
function patiently(work: Promise<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

export class Grading {
  readonly #service: Service;
  readonly #pool: GraderPool;
  readonly #running = new Map<string, Promise<void>>();
  #sweeper?: NodeJS.Timeout;
  #closed = false;

  constructor(service: Service, pool: GraderPool) {
    this.#service = service;
    this.#pool = pool;
  }

  /** Takes up what a crash has left, here or in another process. */
  start(): void {
    this.#sweeper = setInterval(() => this.#sweep(), SWEEP_MS);
    void this.#sweep();
  }

  /** Grades a hand-in that has just been stored. It never rejects: the receipt stands whatever happens here. */
  async take(stored: Stored, assignment: Assignment): Promise<void> {
    await patiently(this.#once(stored.receipt, () => this.#gradeAndSave(stored, assignment)));
  }

  /** Gives these hand-ins a little time to get their marks. */
  async settle(receipts: string[]): Promise<void> {
    if (receipts.length > 0) await patiently(inLanes(receipts, (receipt) => this.#resume(receipt)));
  }

  /** What hand-ins would get on another sheet. Nothing is saved. */
  async tryOn(sheet: Sheet, receipts: string[]): Promise<Map<string, Marks>> {
    const marks = new Map<string, Marks>();
    await inLanes(receipts, async (receipt) => {
      const stored = await this.#stored(receipt).executeTakeFirst();
      if (stored) marks.set(receipt, await this.#pool.grade(sheet, stored.login, stored.text));
    });
    return marks;
  }

  /** What is not graded by now is taken up at the next start, or by another process. */
  async close(): Promise<void> {
    this.#closed = true;
    clearInterval(this.#sweeper);
    await this.#pool.close();
    await Promise.all(this.#running.values());
  }

  #stored(receipt: string) {
    return this.#service.store.db
      .selectFrom("submissions")
      .innerJoin("answers", "answers.receipt", "submissions.receipt")
      .innerJoin("students", "students.id", "student_id")
      .select([
        "answers.receipt",
        "assignment_id as assignmentId",
        "student_id as studentId",
        "login",
        "text",
      ])
      .where("submissions.receipt", "=", receipt);
  }

  #once(key: string, work: () => Promise<void>): Promise<void> {
    if (this.#closed) return Promise.resolve();
    const running =
      this.#running.get(key) ??
      work()
        .catch((error: unknown) => {
          if (!this.#closed) this.#service.log("grading-postponed", { of: key, cause: messageOf(error) });
        })
        .finally(() => this.#running.delete(key));
    this.#running.set(key, running);
    return running;
  }

  #resume(receipt: string): Promise<void> {
    return this.#once(receipt, async () => {
      const stored = await this.#stored(receipt).where("points", "is", null).executeTakeFirst();
      if (stored)
        await this.#gradeAndSave(stored, await assignmentById(this.#service.store.db, stored.assignmentId));
    });
  }

  async #gradeAndSave(stored: Stored, assignment: Assignment): Promise<void> {
    const service = this.#service;
    const { receipt, studentId, login, text } = stored;
    const marks = await this.#pool.grade(await sheetOf(service.store.db, assignment), login, text);
    if (marks.notes.length > 0) service.log("answer-not-graded", { receipt });
    const edited = await writeForStudent(service, assignment.id, studentId, async (db, current) => {
      if (current.revision !== assignment.revision) return current;
      await saveMarks(db, receipt, marks);
      await announceMarks(service, db, current, studentId);
      return undefined;
    });
    if (edited) await this.#gradeAndSave(stored, edited);
  }

  #sweep(): Promise<void> {
    return this.#once("the queue", async () => {
      const { db } = this.#service.store;
      const rows = await db.selectFrom("submissions").select("receipt").where("points", "is", null).execute();
      const left = rows.filter(({ receipt }) => !this.#running.has(receipt));
      await inLanes(left, ({ receipt }) => this.#resume(receipt));
    });
  }
}
