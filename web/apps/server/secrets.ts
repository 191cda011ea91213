// The database holds no token and no password, only what can recognise one.
import { createHash, randomBytes, scrypt, timingSafeEqual } from "node:crypto";

export const newSecret = (bytes = 24) => randomBytes(bytes).toString("base64url");
export const newId = () => randomBytes(10).toString("hex");

/** Enough for a token, which is too long to guess. */
export const digest = (secret: string) => createHash("sha256").update(secret).digest("hex");

/** One of the settings in OWASP's "Password Storage Cheat Sheet". It takes 16 MB. */
const COST = { N: 2 ** 14, r: 8, p: 5 };

const derive = (password: string, salt: string, cost: typeof COST) =>
  new Promise<Buffer>((resolve, reject) =>
    scrypt(password.normalize("NFKC"), salt, 32, cost, (error, key) =>
      error ? reject(error) : resolve(key),
    ),
  );

export async function hashPassword(password: string): Promise<string> {
  const salt = newSecret(16);
  const key = await derive(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt, key.toString("base64url")].join("$");
}

/** It takes as long without a stored password, so that the time does not tell who has an account. */
export async function passwordFits(password: string, stored?: string | null): Promise<boolean> {
  if (!stored) return hashPassword(password).then(() => false);
  const [, N, r, p, salt, key] = stored.split("$");
  const derived = await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) });
  return timingSafeEqual(derived, Buffer.from(key, "base64url"));
}
