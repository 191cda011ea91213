// Opens the database that the options name.
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "kysely";
import { messageOf } from "../../../wasm/runtime/message.ts";
import { BlossomLabError } from "../../library/base/error.ts";
import { openPostgres } from "./database/postgres.ts";
import { openSqlite } from "./database/sqlite.ts";
import type { Store } from "./database/store.ts";

export interface Place {
  /** The folder of the SQLite file. */
  data: string;
  /** The address of a PostgreSQL database, to use instead. */
  database?: string;
}

export const SQLITE_FILE = "blossom-lab.sqlite";

const refuse = (message: string) => new BlossomLabError("invalid-input", message);

async function open({ data, database }: Place, create: boolean): Promise<Store> {
  if (database !== undefined) {
    if (!/^postgres(ql)?:\/\//.test(database))
      throw refuse("The database's address must start with postgres://.");
    return openPostgres(database);
  }
  const file = join(data, SQLITE_FILE);
  if (!existsSync(file)) {
    if (!create) throw refuse(`There is no database in ${data}. Name its folder with --data.`);
    await mkdir(data, { recursive: true, mode: 0o700 });
    await writeFile(file, "", { flag: "a", mode: 0o600 });
  }
  return openSqlite(file);
}

export async function openStore(place: Place, { create = true } = {}): Promise<Store> {
  let store: Store | undefined;
  try {
    store = await open(place, create);
    await sql`select 1`.execute(store.db);
    return store;
  } catch (error) {
    await store?.close();
    if (error instanceof BlossomLabError) throw error;
    // The address may hold a password, so it is not repeated.
    const name = place.database ? "PostgreSQL" : `The database in ${place.data}`;
    const cause = messageOf(error instanceof AggregateError ? error.errors[0] : error);
    throw new BlossomLabError("internal", `${name} cannot be opened: ${cause}`);
  }
}

export async function withStore<T>(place: Place, create: boolean, work: (store: Store) => Promise<T>) {
  const store = await openStore(place, { create });
  return work(store).finally(() => store.close());
}
