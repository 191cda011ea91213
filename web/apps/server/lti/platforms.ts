// The platforms that are registered here.
import * as v from "valibot";
import type { PlatformSettings, RegisteredPlatform } from "../../../library/homework/lti-service.ts";
import type { Db } from "../database/schema.ts";
import { filled } from "../input.ts";
import { refusal } from "../refusal.ts";
import { newId } from "../secrets.ts";
import { faultOfAddress } from "./outbound.ts";
import { lti } from "./tables.ts";

export const usableAddress = (privateHosts: string[]) =>
  v.pipe(
    filled(2000),
    v.rawCheck(({ dataset, addIssue }) => {
      const fault = dataset.typed && faultOfAddress(dataset.value, privateHosts);
      if (fault) addIssue({ message: fault.replace(/\.$/, "") });
    }),
  );

export const settingsSchema = (privateHosts: string[]) =>
  v.strictObject({
    name: filled(),
    issuer: filled(255),
    clientId: filled(255),
    deploymentIds: v.pipe(v.array(filled(255)), v.minLength(1, "Give at least one deployment ID")),
    authorizationUrl: usableAddress(privateHosts),
    tokenUrl: usableAddress(privateHosts),
    keysUrl: usableAddress(privateHosts),
    tokenAudience: v.optional(filled(2000)),
  });

export async function platformsWhere(
  db: Db,
  match: { id?: string; issuer?: string; client_id?: string; owner_id?: string },
): Promise<RegisteredPlatform[]> {
  const rows = await lti(db)
    .selectFrom("lti_platforms")
    .select(["id", "settings"])
    .where((row) => row.and(match))
    .orderBy("issuer")
    .orderBy("client_id")
    .execute();
  return rows.map(({ id, settings }) => ({ ...JSON.parse(settings), id }));
}

/** A course's tie to its platform, if it has one. */
export async function connectionOf(db: Db, courseId: string) {
  const row = await lti(db)
    .selectFrom("lti_courses")
    .selectAll()
    .where("course_id", "=", courseId)
    .executeTakeFirst();
  const [platform] = row ? await platformsWhere(db, { id: row.platform_id }) : [];
  return row && platform && { ...row, platform };
}
export type Connection = NonNullable<Awaited<ReturnType<typeof connectionOf>>>;

async function columnsFor(db: Db, id: string, settings: PlatformSettings) {
  const names = { issuer: settings.issuer, client_id: settings.clientId };
  if ((await platformsWhere(db, names)).some((other) => other.id !== id))
    throw refusal(
      409,
      "taken",
      "A platform with this issuer and client ID is connected already.",
      "clientId",
    );
  return { ...names, settings: JSON.stringify(settings) };
}

export async function addPlatform(
  db: Db,
  owner_id: string | null,
  settings: PlatformSettings,
): Promise<string> {
  const id = newId();
  const columns = await columnsFor(db, id, settings);
  await lti(db)
    .insertInto("lti_platforms")
    .values({ id, owner_id, ...columns })
    .execute();
  return id;
}

export async function savePlatform(db: Db, { id, ...settings }: RegisteredPlatform): Promise<void> {
  await lti(db)
    .updateTable("lti_platforms")
    .set(await columnsFor(db, id, settings))
    .where("id", "=", id)
    .execute();
}

/** Its courses, people and marks stay, as if they had been made here. */
export async function removePlatform(db: Db, id: string): Promise<void> {
  const courses = lti(db).selectFrom("lti_courses").select("course_id").where("platform_id", "=", id);
  for (const table of ["lti_links", "lti_choices", "lti_students"] as const)
    await lti(db).deleteFrom(table).where("course_id", "in", courses).execute();
  await lti(db).deleteFrom("lti_platforms").where("id", "=", id).execute();
}

/** Within a transaction, keeps other processes from adding the same course or person. Gives the platform as it now is. */
export async function holdPlatform(db: Db, id: string): Promise<RegisteredPlatform> {
  await lti(db)
    .updateTable("lti_platforms")
    .set((row) => ({ owner_id: row.ref("owner_id") }))
    .where("id", "=", id)
    .execute();
  const [platform] = await platformsWhere(db, { id });
  if (!platform) throw refusal(404, "not-found", "This platform is no longer connected.");
  return platform;
}
