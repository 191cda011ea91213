// The database's version is the name of the last of these steps that it has taken.
import { Migrator, sql } from "kysely";
import { BlossomLabError } from "../../library/base/error.ts";
import { coursesStep, type Db, type Step } from "./database/schema.ts";
import { ltiStep } from "./lti/tables.ts";

export const MIGRATIONS: Step[] = [coursesStep, ltiStep];

/** Undefined for a database that has no tables yet. */
export async function versionOf(db: Db): Promise<string | undefined> {
  const taken = await sql<{ name: string }>`select name from kysely_migration order by name`
    .execute(db)
    .catch(() => undefined);
  return taken?.rows.at(-1)?.name;
}

/** The steps up to a version. `holder` is what has that version. */
export function stepsTo(version: string, holder = "The database"): Step[] {
  const last = MIGRATIONS.findIndex(({ name }) => name === version);
  if (last >= 0) return MIGRATIONS.slice(0, last + 1);
  throw new BlossomLabError(
    "invalid-input",
    `${holder} has the version "${version}", from a later release. Update Blossom Lab to open it.`,
  );
}

export async function migrate(db: Db, steps = MIGRATIONS): Promise<void> {
  const version = await versionOf(db);
  if (version) stepsTo(version);
  const getMigrations = async () => Object.fromEntries(steps.map((step) => [step.name, step]));
  const { error } = await new Migrator({ db, provider: { getMigrations } }).migrateToLatest();
  if (error) throw error;
}
