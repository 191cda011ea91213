// When a page talks to the server: soon after typing, when the connection or the student comes back, and at a deadline.
import type { ReactiveController, ReactiveControllerHost } from "lit";
import { type Desk, isPassing } from "./desk.ts";

const SAVE_AFTER_MS = 1000;
const BEAT_MS = 5000;
const REFRESH_MS = 120_000;
/** Browsers refuse larger requests that outlive their page. */
const KEEPALIVE_CHARACTERS = 15_000;

export class Pulse implements ReactiveController {
  readonly #host: ReactiveControllerHost & { desk: Desk };
  #listening?: AbortController;
  #beats?: number;
  #saving?: number;
  #refreshing = false;

  constructor(host: ReactiveControllerHost & { desk: Desk }) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    const { desk } = this.#host;
    this.#listening = new AbortController();
    const on = (type: string, act: (event: Event) => unknown) =>
      addEventListener(type, act, { signal: this.#listening?.signal });
    on("online", () => this.#refresh());
    on("focus", () => this.#refresh());
    on("visibilitychange", () => (document.hidden ? this.#flush() : this.#refresh()));
    on("pagehide", () => this.#flush());
    on("storage", () => this.#host.requestUpdate());
    on("beforeunload", (event) => {
      const { unkept, unsaved, kept } = desk.draft;
      if (kept.pending || (unkept && unsaved)) event.preventDefault();
    });
    desk.onChange = () => this.#host.requestUpdate();
    this.#beats = window.setInterval(() => this.#beat(), BEAT_MS);
    this.saveSoon();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    clearInterval(this.#beats);
    this.#flush();
  }

  saveSoon(): void {
    this.#saving ??= window.setTimeout(() => {
      this.#saving = undefined;
      // After a failure the beat tries again, at its own pace.
      if (!this.#host.desk.trouble || !isPassing(this.#host.desk.trouble)) void this.#host.desk.save();
    }, SAVE_AFTER_MS);
  }

  #flush(): void {
    const { desk } = this.#host;
    void desk.save(JSON.stringify(desk.draft.kept.answers).length < KEEPALIVE_CHARACTERS);
  }

  async #refresh(): Promise<void> {
    if (this.#refreshing) return;
    this.#refreshing = true;
    await this.#host.desk.refresh();
    this.#refreshing = false;
  }

  #beat(): void {
    const { assignment, now, trouble, latest, draft } = this.#host.desk;
    const fetched = Date.parse(assignment.now);
    const hasPassed = (time?: string) => time && fetched <= Date.parse(time) && Date.parse(time) < now;
    const isStale =
      now - fetched > REFRESH_MS ||
      latest?.grading ||
      [assignment.due, assignment.late?.until, assignment.feedbackAt].some(hasPassed);
    // A sign-in that has ended comes back only by something that the student does in another tab.
    const isStuck = trouble?.status === 401 || (trouble && !isPassing(trouble));
    if (!isStuck && (trouble || draft.kept.pending || (isStale && !document.hidden))) void this.#refresh();
    this.#host.requestUpdate();
  }
}
