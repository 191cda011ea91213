// Limits on rate, counted in each process. Whoever is signed in is counted alone, so a class may share an address.
import { RateLimiterMemory, RateLimiterRes } from "rate-limiter-flexible";
import type { Call } from "./context.ts";
import { refusal } from "./refusal.ts";

const RATES = {
  student: { points: 600, duration: 60 },
  teacher: { points: 6000, duration: 60 },
  /** Requests without a valid token, by address. A lecture hall that joins at once fits. */
  address: { points: 6000, duration: 60 },
  /** Passwords tried, by address: each costs a hash. */
  passwords: { points: 120, duration: 60 },
  /** Wrong passwords, by address and account. */
  guesses: { points: 10, duration: 900 },
  /** The kilobytes that a student sends to be stored. */
  kilobytes: { points: 30_000, duration: 600 },
};
type Rate = keyof typeof RATES;

export function addressOf(c: Call): string {
  const forwarded = c.var.service.trustProxy && c.req.header("x-forwarded-for")?.split(",").at(-1)?.trim();
  return forwarded || (c.env.incoming.socket.remoteAddress ?? "");
}

export class Limits {
  readonly #limiters = Object.fromEntries(
    Object.entries(RATES).map(([name, rate]) => [name, new RateLimiterMemory(rate)]),
  );

  async spend(rate: Rate, key: string, points = 1): Promise<void> {
    try {
      await this.#limiters[rate].consume(key, points);
    } catch (outcome) {
      if (!(outcome instanceof RateLimiterRes)) throw outcome;
      const retryAfter = Math.max(1, Math.ceil(outcome.msBeforeNext / 1000));
      const message = `There have been too many requests. Try again in ${retryAfter} seconds.`;
      throw Object.assign(refusal(429, "too-many-requests", message), { retryAfter });
    }
  }

  async forgive(rate: Rate, key: string): Promise<void> {
    await this.#limiters[rate].delete(key);
  }
}
