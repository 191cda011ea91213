// The keys with which this server signs what it sends to platforms.
import { exportJWK, generateKeyPair, importJWK, type JWK, type JWTPayload, SignJWT } from "jose";
import type { Store } from "../database/store.ts";
import { newId } from "../secrets.ts";
import { lti } from "./tables.ts";

const alg = "RS256";

const newestFirst = (store: Store) =>
  lti(store.db)
    .selectFrom("lti_keys")
    .select(["id", "jwk"])
    .orderBy("created_at", "desc")
    .orderBy("id")
    .execute();

async function addKey(store: Store): Promise<void> {
  const jwk = JSON.stringify(await exportJWK((await generateKeyPair(alg, { extractable: true })).privateKey));
  const key = { id: newId(), jwk, created_at: new Date().toISOString() };
  await store.write((db) => lti(db).insertInto("lti_keys").values(key).execute());
}

/** They are read each time, since another process may have replaced them. */
export class ToolKeys {
  readonly #store: Store;
  #first?: Promise<void>;

  constructor(store: Store) {
    this.#store = store;
  }

  async publicSet(): Promise<{ keys: JWK[] }> {
    const keys = (await this.#all()).map(({ id, jwk }) => {
      const { kty, n, e }: JWK = JSON.parse(jwk);
      return { kty, n, e, kid: id, alg, use: "sig" };
    });
    return { keys };
  }

  async sign(claims: JWTPayload): Promise<string> {
    const [{ id, jwk }] = await this.#all();
    return new SignJWT(claims)
      .setProtectedHeader({ alg, kid: id, typ: "JWT" })
      .setIssuedAt()
      .setExpirationTime("5 minutes")
      .sign(await importJWK(JSON.parse(jwk), alg));
  }

  /** The previous key stays public, for what it has just signed. */
  async replace(): Promise<void> {
    await addKey(this.#store);
    for (const { id } of (await this.#all()).slice(2))
      await this.#store.write((db) => lti(db).deleteFrom("lti_keys").where("id", "=", id).execute());
  }

  async #all() {
    const keys = await newestFirst(this.#store);
    if (keys.length > 0) return keys;
    this.#first ??= addKey(this.#store).finally(() => {
      this.#first = undefined;
    });
    await this.#first;
    return newestFirst(this.#store);
  }
}
