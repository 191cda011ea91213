// Hashing a password is slow by design. processes.test.ts bears the real cost, and files that import this do not.
import { vi } from "vitest";

vi.mock("node:crypto", async (original) => {
  const crypto = await original<typeof import("node:crypto")>();
  const scrypt = (password: string, salt: string, length: number, _: object, done: () => void) =>
    crypto.scrypt(password, salt, length, { N: 16 }, done);
  return { ...crypto, scrypt };
});
