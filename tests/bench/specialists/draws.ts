// The random numbers that the families are drawn from.
import { seeded } from "../families.ts";

export interface Draws {
  /** A double in [0, 1) with all 53 bits drawn, as from Math.random(). */
  real(): number;
  /** A whole number from 0 to n - 1. */
  below(n: number): number;
  /** A whole number from 1 to n. */
  upTo(n: number): number;
}

export function drawsFrom(seed: number): Draws {
  const bits = seeded(seed);
  const real = () => (bits(2 ** 27) * 2 ** 26 + bits(2 ** 26)) / 2 ** 53;
  const below = (n: number) => Math.floor(real() * n);
  return { real, below, upTo: (n) => below(n) + 1 };
}

export const listOf = <T>(length: number, item: (index: number) => T): T[] =>
  Array.from({ length }, (_, index) => item(index));

/** Pairs of different nodes. The same pair may come twice. */
export function randomPairs(nodes: number, count: number, { below, upTo }: Draws): [number, number][] {
  const firsts = listOf(count, () => below(nodes));
  return firsts.map((first) => [first, (first + upTo(nodes - 1)) % nodes]);
}
