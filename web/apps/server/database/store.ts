import type { Db } from "./schema.ts";

/** A database, of either kind. */
export interface Store {
  /** For reading. */
  db: Db;
  /**
   * Runs `work` as a transaction, and settles once that is on the disk. `work` must use only the handle that it is
   * given and wait for nothing else, since SQLite has one connection for everyone. It may be undone and run again.
   */
  write<T>(work: (db: Db) => Promise<T>): Promise<T>;
  /** Within `write`, holds a row until the end. `shared` only keeps out those who would hold it alone. */
  lock(db: Db, table: "assignments" | "students" | "courses", id: string, mode?: "shared"): Promise<void>;
  /** Reads everything as it was at one moment, while others go on writing. */
  snapshot<T>(work: (db: Db) => Promise<T>): Promise<T>;
  /** Within `snapshot`, every row of a table, without holding them all in memory. */
  rowsOf(db: Db, table: string): AsyncIterable<unknown>;
  close(): Promise<void>;
}

/** Parts of a list that are short enough for one statement. */
export function* inChunks<T>(items: T[], size = 200): Generator<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}
