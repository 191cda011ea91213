// Where a student stands in each topic and level, and what to practise next.

import type { Address } from "./practice.ts";
import { SLUGS, type Slug } from "./topics/index.ts";

export type Place = Omit<Address, "seed">;

/** A question that the student has worked on. */
export interface Attempt extends Address {
  /** When, in milliseconds. */
  touched: number;
  /** `helped` if a hint or the worked solution came before the right answer. */
  solved?: "alone" | "helped";
}

export const LEVELS = [1, 2, 3];
/** So many questions solved without help finish a level. */
export const ENOUGH = 2;

/** The latest comes first. */
const attemptsAt = (attempts: Attempt[], place?: Place) =>
  attempts
    .filter(({ topic, level }) => !place || (topic === place.topic && level === place.level))
    .sort((a, b) => b.touched - a.touched);

export function tallyOf(attempts: Attempt[], place: Place) {
  const count = (how: Attempt["solved"]) =>
    attemptsAt(attempts, place).filter(({ solved }) => solved === how).length;
  return { alone: count("alone"), helped: count("helped"), finished: count("alone") >= ENOUGH };
}

/** The seed of the question that was left half done there. */
export function unfinishedAt(attempts: Attempt[], place: Place): number | undefined {
  const [latest] = attemptsAt(attempts, place);
  return latest?.solved ? undefined : latest?.seed;
}

/** The first level that is not finished, above any that is. */
export function levelFor(attempts: Attempt[], topic: Slug): number | undefined {
  const highest = LEVELS.findLast((level) => tallyOf(attempts, { topic, level }).finished) ?? 0;
  return LEVELS.find((level) => level > highest);
}

/** What to do next, and why. `lesson` is the furthest that the student has finished. */
export function suggestion(attempts: Attempt[], lesson?: Slug): Place & { why: string } {
  const [latest] = attemptsAt(attempts);
  if (!latest)
    return {
      topic: lesson ?? SLUGS[0],
      level: 1,
      why: lesson ? "You have finished its lesson." : "This is where the course begins.",
    };
  const here = { topic: latest.topic, level: latest.level };
  const { alone, finished } = tallyOf(attempts, here);
  if (!latest.solved) return { ...here, why: "You left a question there unsolved." };
  if (!finished) {
    const below = { ...here, level: here.level - 1 };
    const recent = attemptsAt(attempts, here).slice(0, 3);
    const struggles = recent.length === 3 && recent.every(({ solved }) => solved !== "alone");
    if (struggles && below.level > 0 && !tallyOf(attempts, below).finished)
      return { ...below, why: "The last three took help, so try the level below first." };
    return { ...here, why: `Solve ${ENOUGH - alone} more without help to finish this level.` };
  }
  const from = SLUGS.indexOf(here.topic);
  for (const topic of [...SLUGS.slice(from), ...SLUGS.slice(0, from)]) {
    const level = levelFor(attempts, topic);
    if (level)
      return {
        topic,
        level,
        why: `You have finished ${topic === here.topic ? `level ${level - 1}` : "the topic that you were on"}.`,
      };
  }
  const last = LEVELS.length;
  const touched = (topic: Slug) => attemptsAt(attempts, { topic, level: last })[0].touched;
  const [topic] = [...SLUGS].sort((a, b) => touched(a) - touched(b));
  return { topic, level: last, why: "You have finished every topic, and this one longest ago." };
}
