import { mkdtemp, rm } from "node:fs/promises";
import { join } from "node:path";
import {
  CompiledQuery,
  type DatabaseConnection,
  Kysely,
  SqliteAdapter,
  type SqliteDatabase,
  SqliteDialect,
  SqliteDriver,
  type SqliteStatement,
  sql,
} from "kysely";
import { messageOf } from "../../../../wasm/runtime/message.ts";
import { BlossomLabError } from "../../../library/base/error.ts";
import type { Db, Tables } from "./schema.ts";
import type { Store } from "./store.ts";

// With a write-ahead log, this SQLite can lose commits when a second process writes, as `reset-password` does.
// A rollback journal is safe, and sharing commits makes up for its cost.
const SETTINGS = [
  "busy_timeout = 30000",
  "journal_mode = DELETE",
  "synchronous = EXTRA",
  "fullfsync = ON",
  "foreign_keys = ON",
  "secure_delete = ON",
];
const MOST_STATEMENTS = 500;
const MOST_IN_ONE_COMMIT = 200;

async function connect(file: string): Promise<SqliteDatabase> {
  const { default: Database } = await import("libsql").catch((error: unknown) => {
    const cause = messageOf(error).split("\n")[0];
    throw new BlossomLabError(
      "internal",
      `The SQLite driver, libsql, cannot be loaded (${cause}). Install it, or use PostgreSQL with --database.`,
    );
  });
  const database = new Database(file);
  for (const setting of SETTINGS) database.exec(`pragma ${setting}`);
  // Statements hold memory that the garbage collector does not see, so they are used again.
  const statements = new Map<string, SqliteStatement>();
  const prepare = (text: string): SqliteStatement => {
    const statement = database.prepare(text);
    return {
      reader: statement.reader,
      all: (values) => statement.all(bindable(values)),
      run: (values) => statement.run(bindable(values)),
      iterate: (values) => statement.iterate(bindable(values)),
    };
  };
  return {
    close: () => void database.close(),
    prepare(text) {
      if (statements.size >= MOST_STATEMENTS) statements.clear();
      const statement = statements.get(text) ?? prepare(text);
      statements.set(text, statement);
      return statement;
    },
  };
}

/** The driver ends the whole process if it is given anything else. */
function bindable(values: readonly unknown[]): readonly unknown[] {
  if (values.every((value) => value === null || typeof value === "string" || typeof value === "number"))
    return values;
  throw new TypeError("Only text, numbers and null can be stored.");
}

/** Takes the lock for writing at the start, where it can wait for another process without deadlock. */
class EagerDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw("begin immediate"));
  }
}

/** Has a migration happen wholly or not at all. */
class AtomicAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

async function open(file: string): Promise<Db> {
  const config = { database: await connect(file) };
  const dialect = new SqliteDialect(config);
  dialect.createDriver = () => new EagerDriver(config);
  dialect.createAdapter = () => new AtomicAdapter();
  return new Kysely<Tables>({ dialect });
}

interface Write {
  work(db: Db): Promise<unknown>;
  resolve(value: unknown): void;
  reject(error: unknown): void;
}

/** Writes that arrive together share one commit. One that fails is undone alone. */
async function commitTogether(db: Db, writes: Write[]): Promise<void> {
  const outcomes: (() => void)[] = [];
  try {
    await db.transaction().execute(async (within) => {
      for (const { work, resolve, reject } of writes) {
        await sql`savepoint one`.execute(within);
        try {
          const value = await work(within);
          outcomes.push(() => resolve(value));
        } catch (error) {
          // After some errors, such as a full disk, SQLite has already undone the whole transaction.
          await sql`rollback to one`.execute(within).catch(() => Promise.reject(error));
          outcomes.push(() => reject(error));
        }
        await sql`release one`.execute(within);
      }
    });
    for (const settle of outcomes) settle();
  } catch (error) {
    for (const { reject } of writes) reject(error);
  }
}

export async function openSqlite(file: string): Promise<Store> {
  const db = await open(file);
  const waiting: Write[] = [];
  let committing: Promise<void> | undefined;
  const commitAll = async () => {
    do {
      await new Promise(setImmediate);
      await commitTogether(db, waiting.splice(0, MOST_IN_ONE_COMMIT));
    } while (waiting.length > 0);
    committing = undefined;
  };
  return {
    db,
    write: (work) =>
      new Promise((resolve, reject) => {
        waiting.push({ work, resolve, reject });
        committing ??= commitAll();
      }),
    // A transaction holds the whole database.
    lock: async () => {},
    // A reader keeps writers waiting, so it takes a quick copy and reads that.
    async snapshot(work) {
      const folder = await mkdtemp(`${file}-snapshot-`);
      try {
        await sql`vacuum into ${join(folder, "copy")}`.execute(db);
        const copy = await open(join(folder, "copy"));
        return await work(copy).finally(() => copy.destroy());
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
    rowsOf: (within, table) =>
      within
        .selectFrom(table as keyof Tables)
        .selectAll()
        .stream(),
    async close() {
      await committing;
      await db.destroy();
    },
  };
}
