// One student's dealings with the server over one assignment: saving the draft, handing in, and reading attempts.
// Requests go one after another, so no reply is overtaken by a later one.
import type { Shelf } from "../../../library/homework/kept-work.ts";
import type {
  Attempt,
  Draft,
  HandIn,
  ReceiptPage,
  Refusal,
  StudentAssignment,
} from "../../../library/homework/service.ts";
import { questionsStamp } from "../../../library/homework/stamp.ts";
import { ApiError } from "../client.ts";
import { type Kept, LocalDraft, same } from "./draft.ts";
import type { Api } from "./enrolments.ts";

/** Trying again may help. A hand-in that fails so may also have arrived. */
export const isPassing = ({ status }: ApiError) => [0, 401, 408, 429].includes(status) || status >= 500;

const MOST_CONFLICTS = 3;

const REFUSALS: Record<string, string> = {
  "past-due": "The time for handing in had run out.",
  "sheet-changed": "Your teacher has changed the questions. No attempt was used.",
};

// `randomUUID` is missing from pages that are served without TLS.
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

export class Desk {
  readonly draft: LocalDraft;
  readonly #api: Api;
  readonly #path: string;
  assignment!: StudentAssignment;
  receipts: ReceiptPage["submissions"] = [];
  /** Those that have been fetched, by receipt. */
  readonly attempts = new Map<string, Attempt>();
  /** Why the last exchange with the server failed. */
  trouble?: ApiError;
  /** How the last hand-in ended. */
  outcome?: { receipt: string } | { refusal: string };
  onChange = () => {};
  #clockAhead = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(api: Api, shelf: Shelf, assignment: StudentAssignment) {
    this.#api = api;
    this.#path = `/assignments/${encodeURIComponent(assignment.id)}`;
    this.draft = new LocalDraft(shelf, assignment.id, assignment.student.id);
    this.#take(assignment, 0);
  }

  /** By the server's clock. */
  get now(): number {
    return Date.now() + this.#clockAhead;
  }

  get attemptsLeft(): number {
    return Math.max(0, (this.assignment.attempts ?? Infinity) - this.assignment.attemptsUsed);
  }

  get takesHandIns(): boolean {
    return this.assignment.state !== "closed" && this.attemptsLeft > 0;
  }

  get latest(): Attempt | undefined {
    return this.attempts.get(this.receipts.at(-1)?.receipt ?? "");
  }

  /** The teacher has changed the questions since the student began to answer them. */
  get questionsChanged(): boolean {
    return this.draft.kept.stamp !== questionsStamp(this.assignment.sheet);
  }

  acceptQuestions(): void {
    this.draft.change({ stamp: questionsStamp(this.assignment.sheet) });
  }

  #take(assignment: StudentAssignment, knownRevision: number): void {
    this.assignment = assignment;
    this.#clockAhead = Date.parse(assignment.now) - Date.now();
    if (same(this.draft.kept.answers, {})) this.acceptQuestions();
    this.draft.merge(assignment.draft ?? { answers: {}, revision: 0 }, knownRevision);
  }

  #inTurn(exchange: () => Promise<unknown>): Promise<void> {
    const run = async () => {
      try {
        await exchange();
        this.trouble = undefined;
      } catch (error) {
        // A network that wants a sign-in of its own answers with a page that is not JSON.
        this.trouble = error instanceof ApiError ? error : new ApiError(0, "The reply could not be read.");
      }
      this.onChange();
    };
    const done = this.#queue.then(run);
    this.#queue = done;
    return done;
  }

  async #save(keepalive = false): Promise<void> {
    for (let conflicts = 0; this.draft.unsaved; conflicts++) {
      const body = this.draft.startSave();
      try {
        const { revision } = await this.#api<Draft>("PUT", `${this.#path}/draft`, { body, keepalive });
        return this.draft.saved(body.answers, revision);
      } catch (error) {
        const newer = error instanceof ApiError && (error.body as Refusal | undefined)?.draft;
        if (!newer || conflicts === MOST_CONFLICTS) throw error;
        this.draft.merge(newer, body.revision);
      }
    }
  }

  async #fetchAttempt(receipt: string): Promise<void> {
    const path = `${this.#path}/submissions/${encodeURIComponent(receipt)}`;
    this.attempts.set(receipt, await this.#api<Attempt>("GET", path));
  }

  async #fetchHandIns(): Promise<void> {
    const receipts = [];
    let next = this.assignment.attemptsUsed > 0 ? `${this.#path}/submissions` : undefined;
    while (next) {
      const page: ReceiptPage = await this.#api("GET", next);
      receipts.push(...page.submissions);
      next = page.next;
    }
    for (const receipt of new Set([receipts.at(-1)?.receipt, this.assignment.mark?.receipt]))
      if (receipt) await this.#fetchAttempt(receipt);
    this.receipts = receipts;
    // The device that handed in may have closed before it saved the draft.
    const { latest, draft } = this;
    if (latest && same(draft.kept.answers, {})) draft.change({ answers: latest.answers });
  }

  async #fetchAll(): Promise<void> {
    const { revision } = this.draft.kept;
    this.#take(await this.#api("GET", this.#path), revision);
    await this.#fetchHandIns();
  }

  #settle(outcome: Desk["outcome"]): void {
    this.outcome = outcome;
    this.draft.change({ pending: undefined });
  }

  async #send({ key, answers }: NonNullable<Kept["pending"]>): Promise<void> {
    try {
      const body = { version: 1, answers, stamp: this.draft.kept.stamp };
      const request = { body, headers: { "Idempotency-Key": key } };
      const handIn = await this.#api<HandIn>("POST", `${this.#path}/submissions`, request);
      // The receipt is on show even if the connection ends here.
      const { receipt, attempt } = handIn;
      this.attempts.set(receipt, { ...handIn, answers, sheet: this.assignment.sheet });
      this.receipts = [...this.receipts.filter((other) => other.receipt !== receipt), handIn];
      this.assignment = { ...this.assignment, attemptsUsed: attempt };
      this.#settle({ receipt });
    } catch (error) {
      if (!(error instanceof ApiError) || isPassing(error)) throw error;
      this.#settle({ refusal: REFUSALS[error.reason ?? ""] ?? error.message });
    }
    this.onChange();
    await this.#fetchAll();
  }

  /** A hand-in that has waited is sent only on the terms that the student agreed to. */
  async #resend(): Promise<void> {
    const { pending } = this.draft.kept;
    if (!pending) return;
    const { attemptsUsed, state } = this.assignment;
    const { latest } = this;
    if (latest && attemptsUsed > pending.attemptsUsed)
      this.#settle(
        same(latest.answers, pending.answers)
          ? { receipt: latest.receipt }
          : { refusal: "Another hand-in of yours arrived in the meantime." },
      );
    else if (state !== pending.state && state !== "open")
      this.#settle({ refusal: "The connection came back only after the time had run out." });
    else if (this.questionsChanged) this.#settle({ refusal: REFUSALS["sheet-changed"] });
    else await this.#send(pending);
  }

  /** Completes what the assignment's first reply began. */
  open(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#fetchHandIns();
      await this.#resend();
    });
  }

  /** Fetches what is new, and sends all that waits. */
  refresh(): Promise<void> {
    return this.#inTurn(async () => {
      await this.#fetchAll();
      await this.#resend();
      await this.#save();
    });
  }

  /** With `keepalive`, the request outlives the page. */
  async save(keepalive = false): Promise<void> {
    if (this.draft.unsaved) await this.#inTurn(() => this.#save(keepalive));
  }

  read(receipt: string): Promise<void> {
    return this.#inTurn(() => this.#fetchAttempt(receipt));
  }

  async handIn(): Promise<void> {
    const { answers, pending: waiting } = this.draft.kept;
    if (waiting) return this.refresh();
    const { attemptsUsed, state } = this.assignment;
    const pending = { key: newKey(), answers, attemptsUsed, state };
    this.outcome = undefined;
    this.draft.change({ pending });
    this.onChange();
    await this.#inTurn(async () => this.draft.kept.pending?.key === pending.key && this.#send(pending));
    await this.save();
  }

  stopHandingIn(): void {
    this.#settle(undefined);
    this.onChange();
  }
}
