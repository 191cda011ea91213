// A backup is gzipped lines of JSON: a heading, each table's rows, and an end. Either database reads what the other wrote.
import { createReadStream, createWriteStream, existsSync } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { createInterface } from "node:readline";
import { PassThrough } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGunzip, createGzip } from "node:zlib";
import type { Kysely } from "kysely";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError } from "../../library/base/error.ts";
import type { Db } from "./database/schema.ts";
import { MIGRATIONS, migrate, stepsTo, versionOf } from "./migrations.ts";
import { type Place, withStore } from "./storage.ts";

const FORMAT = "blossom-lab-backup";

type Row = Record<string, string | number | null>;
type Line = { format?: string; version?: string; table?: string; row?: Row; rows?: number };

const anyTables = (db: Db) => db as unknown as Kysely<Record<string, Row>>;
const refuse = (message: string) => new BlossomLabError("invalid-input", message);
const tablesAt = (version: string, holder?: string) =>
  stepsTo(version, holder).flatMap(({ tables }) => tables);

/** Gives the number of rows. The file appears only once it is whole. */
export function backup(place: Place, file: string): Promise<number> {
  return withStore(place, false, async (store) => {
    if (existsSync(file)) throw refuse(`${file} exists already. Give the backup a new name.`);
    const version = await versionOf(store.db);
    if (!version) throw refuse("The database is empty: no server has run on it.");
    let rows = 0;
    async function* lines(db: Db) {
      yield `${JSON.stringify({ format: FORMAT, version })}\n`;
      for (const table of tablesAt(version as string)) {
        for await (const row of store.rowsOf(db, table)) {
          rows++;
          yield `${JSON.stringify({ table, row })}\n`;
        }
      }
      yield `${JSON.stringify({ rows })}\n`;
    }
    const partial = `${file}.partial`;
    try {
      await store.snapshot((db) =>
        pipeline(lines(db), createGzip(), createWriteStream(partial, { mode: 0o600, flush: true })),
      );
      await rename(partial, file);
      return rows;
    } catch (error) {
      await rm(partial, { force: true });
      throw new BlossomLabError("internal", `The backup cannot be written to ${file}: ${messageOf(error)}`);
    }
  });
}

async function* linesOf(file: string): AsyncGenerator<Line> {
  const text = new PassThrough();
  // An error in any stream also ends the last, and so reaches the reader.
  pipeline(createReadStream(file), createGunzip(), text).catch(() => {});
  try {
    for await (const line of createInterface({ input: text })) yield JSON.parse(line) ?? {};
  } catch (error) {
    throw refuse(`${file} cannot be read as a backup: ${messageOf(error)}`);
  }
}

/** A server that has merely been started leaves an invitation and its keys, which may go. */
async function checkUnused(db: Db): Promise<void> {
  for (const table of ["teachers", "courses"] as const) {
    if (await db.selectFrom(table).select("id").limit(1).executeTakeFirst())
      throw refuse("The database is in use. Restore into a new folder, or into an empty database.");
  }
}

/** Gives the number of rows. It restores all of them or none. */
export async function restore(place: Place, file: string): Promise<number> {
  const lines = linesOf(file);
  const { format, version = "" }: Line = (await lines.next()).value ?? {};
  if (format !== FORMAT) throw refuse(`${file} is not a backup of Blossom Lab.`);
  const steps = stepsTo(version, file);
  const tables = tablesAt(version);
  return withStore(place, true, async (store) => {
    const present = await versionOf(store.db);
    if (present) await checkUnused(store.db);
    if (present && stepsTo(present).length > steps.length)
      throw refuse(
        "The backup is older than this database. Restore into a new folder, or into an empty database.",
      );
    await migrate(store.db, steps);
    const restored = await store.write(async (db) => {
      // Again, since a running server may have been used meanwhile, and a failure to read the version looks like none.
      await checkUnused(db);
      for (const table of tables.toReversed()) await anyTables(db).deleteFrom(table).execute();
      let count = 0;
      for await (const { table = "", row, rows } of lines) {
        if (rows === count) return count;
        if (!row || !tables.includes(table)) break;
        await anyTables(db).insertInto(table).values(row).execute();
        count++;
      }
      throw refuse(`${file} is not whole. Nothing was restored.`);
    });
    await migrate(store.db, MIGRATIONS);
    return restored;
  });
}
