import { Kysely, PostgresDialect, sql } from "kysely";
import pg from "pg";
import type { Tables } from "./schema.ts";
import type { Store } from "./store.ts";

export function openPostgres(connectionString: string): Store {
  const pool = new pg.Pool({ connectionString, max: 10, connectionTimeoutMillis: 20_000 });
  // A lost connection fails the query that uses it, and the pool makes another. Unheard, it would end the process.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool }) });
  return {
    db,
    write: (work) => db.transaction().setIsolationLevel("read committed").execute(work),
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
