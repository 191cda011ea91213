import { CompiledQuery, type DatabaseConnection, Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import type { Db, Tables } from "./schema.ts";
import type { Store } from "./store.ts";

const DEADLOCK = "40P01";
const MOST_TRIES = 3;

/**
 * A machine that vanishes amid a transaction would hold its rows for hours, and stall every other process. And a
 * receipt must not go out before its commit is on the disk, whatever the database's default is.
 */
async function onCreateConnection(connection: DatabaseConnection): Promise<void> {
  await connection.executeQuery(
    CompiledQuery.raw(`set idle_in_transaction_session_timeout = '60s';
      select set_config('synchronous_commit', 'on', false) where current_setting('synchronous_commit') = 'off'`),
  );
}

/** A deletion cascades through rows in an order of its own. If that makes a deadlock, the loser starts again. */
async function write<T>(db: Db, work: (db: Db) => Promise<T>): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await db.transaction().setIsolationLevel("read committed").execute(work);
    } catch (error) {
      if ((error as pg.DatabaseError).code !== DEADLOCK || tries === MOST_TRIES) throw error;
    }
  }
}

export function openPostgres(connectionString: string): Store {
  const pool = new pg.Pool({ connectionString, max: 10, connectionTimeoutMillis: 20_000, keepAlive: true });
  // A lost connection fails the query that uses it, and the pool makes another. Unheard, it would end the process.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool, onCreateConnection }) });
  return {
    db,
    write: (work) => write(db, work),
    async lock(within, table, id, mode) {
      const row = within.selectFrom(table).select("id").where("id", "=", id);
      await (mode ? row.forShare() : row.forNoKeyUpdate()).execute();
    },
    snapshot: (work) => db.transaction().setIsolationLevel("repeatable read").execute(work),
    async *rowsOf(within, table) {
      await sql`declare dump cursor for select * from ${sql.table(table)}`.execute(within);
      for (;;) {
        const { rows } = await sql`fetch 100 from dump`.execute(within);
        if (rows.length === 0) break;
        yield* rows;
      }
      await sql`close dump`.execute(within);
    },
    close: () => db.destroy(),
  };
}
