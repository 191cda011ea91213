// The page's address: practice.html?topic=SLUG&level=2&seed=123. The level and the seed may be left to the page.

import type { Address } from "../../../library/practice/practice.ts";
import { LEVELS } from "../../../library/practice/standing.ts";
import { SLUGS } from "../../../library/practice/topics/index.ts";

export type Wish = Pick<Address, "topic"> & Partial<Address>;

export function linkTo({ topic, level, seed }: Wish): string {
  const parts = Object.entries({ topic, level, seed }).filter(([, value]) => value !== undefined);
  return `practice.html?${parts.map((part) => part.join("=")).join("&")}`;
}

/** Undefined if it names no topic. Throws if it names what there is not. */
export function readAddress(search: string): Wish | undefined {
  const given = new URLSearchParams(search);
  const [slug, level, seed] = ["topic", "level", "seed"].map((key) => given.get(key) || undefined);
  if (!slug) return undefined;
  const topic = SLUGS.find((known) => known === slug);
  if (!topic) throw new Error(`There is no topic “${slug.slice(0, 40)}”.`);
  if (level && !LEVELS.map(String).includes(level))
    throw new Error("The level in the address must be 1, 2 or 3.");
  if (seed && !/^\d{1,9}$/.test(seed))
    throw new Error("The seed in the address must be a whole number of up to nine digits.");
  return { topic, level: level ? Number(level) : undefined, seed: seed ? Number(seed) : undefined };
}

export const freshSeed = () => Math.floor(Math.random() * 1e6);
