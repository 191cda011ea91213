// What a reader has done in lessons and in practice. Each record has a key of its own in the browser's storage, so two
// tabs never write over each other's work. A record that this release cannot read counts as missing.
import * as v from "valibot";
import { attempt, browserStore } from "../../ui/kit/storage.ts";

const PREFIX = "progress.";
const FORMAT = "blossom-lab-progress";

/** `at` is when it was written, in milliseconds. */
const RECORD = v.object({ version: v.literal(1), at: v.number(), data: v.unknown() });
const FILE = v.object({
  format: v.literal(FORMAT),
  version: v.literal(1),
  records: v.record(v.pipe(v.string(), v.maxLength(200)), RECORD),
});

type Stored = v.InferOutput<typeof RECORD>;

/** A lesson's question is `done`, and one of Practice is `solved`, alone or with help. */
function achievement({ data }: Stored): number {
  const { done, solved } = Object(data);
  return solved === "alone" ? 2 : done || solved ? 1 : 0;
}

const replaces = (record: Stored, here?: Stored) =>
  !here || (achievement(record) - achievement(here) || record.at - here.at) > 0;

type Store = Pick<typeof browserStore, "read" | "write" | "keys" | "remove">;

/** A record's name is a path, such as `lesson/covers/…` or `practice/covers/…`. */
export class Progress {
  readonly #store: Store;
  readonly #listeners = new Set<() => void>();
  /** False once the browser has refused to store something, which then lasts only as long as the page. */
  kept = true;

  constructor(store: Store) {
    this.#store = store;
  }

  /** The record's data, if it has that shape. */
  read<T>(name: string, shape: v.GenericSchema<unknown, T>): T | undefined {
    const parsed = v.safeParse(shape, this.#record(name)?.data);
    return parsed.success ? parsed.output : undefined;
  }

  /** To add to a record, read it just before: another tab may have changed it. */
  write(name: string, data: unknown): void {
    this.#put(name, { version: 1, at: Date.now(), data });
    this.changed();
  }

  names(start = ""): string[] {
    const keys = this.#store.keys().filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice(PREFIX.length)).sort();
  }

  /** Drops the records whose names start so. */
  forget(start: string): void {
    for (const name of this.names(start)) this.#store.remove(PREFIX + name);
    this.changed();
  }

  /** Calls `listener` after each change, in this tab or another. Gives the function that ends that. */
  watch(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  changed(): void {
    for (const listener of this.#listeners) listener();
  }

  toFile(): string {
    const records = Object.fromEntries(this.names().map((name) => [name, this.#record(name)]));
    return `${JSON.stringify({ format: FORMAT, version: 1, records }, null, 1)}\n`;
  }

  /**
   * Adds a file's records to those here. Of two with one name, the more successful stays, or else the later.
   * Gives how many it took.
   */
  addFile(text: string): number {
    const json = attempt(() => JSON.parse(text));
    if (json?.format === FORMAT && json.version > 1)
      throw new Error("It was saved by a newer Blossom Lab. Reload this page and try again.");
    const file = v.safeParse(FILE, json);
    if (!file.success) throw new Error("It is not a file of progress from these pages.");
    const taken = Object.entries(file.output.records).filter(([name, record]) =>
      replaces(record, this.#record(name)),
    );
    for (const [name, record] of taken) this.#put(name, record);
    this.changed();
    return taken.length;
  }

  #record(name: string) {
    const stored = this.#store.read(PREFIX + name);
    return v.is(RECORD, stored) ? stored : undefined;
  }

  #put(name: string, record: Stored): void {
    if (!this.#store.write(PREFIX + name, record)) this.kept = false;
  }
}

export const progress = new Progress(browserStore);

// A page that comes back from the browser's history has missed the events of other pages.
for (const type of ["storage", "pageshow"]) globalThis.addEventListener?.(type, () => progress.changed());
