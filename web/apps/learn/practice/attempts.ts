// What is kept of each question that a student has worked on. A record for each lets two browsers' progress add up.

import * as v from "valibot";
import type { Address } from "../../../library/practice/practice.ts";
import { type Attempt, LEVELS } from "../../../library/practice/standing.ts";
import { SLUGS } from "../../../library/practice/topics/index.ts";
import { progress } from "../progress.ts";
import { isFinished } from "../records.ts";

const WORK = v.object({
  touched: v.number(),
  answer: v.optional(v.unknown()),
  /** For each hint on show: the answer that it is about. */
  hints: v.optional(v.array(v.unknown())),
  /** Whether the worked solution has been opened. */
  worked: v.optional(v.boolean()),
  solved: v.optional(v.picklist(["alone", "helped"])),
});

export type Work = Partial<v.InferOutput<typeof WORK>>;

const nameOf = ({ topic, level, seed }: Address) => `practice/${topic}/${level}/${seed}`;

export const workAt = (address: Address): Work => progress.read(nameOf(address), WORK) ?? {};

export function keepWork(address: Address, change: Work): void {
  progress.write(nameOf(address), { ...workAt(address), ...change, touched: Date.now() });
}

export const attempts = (): Attempt[] =>
  progress.names("practice/").flatMap((name) => {
    const [, slug, level, seed] = name.split("/");
    const [topic, work] = [SLUGS.find((known) => known === slug), progress.read(name, WORK)];
    if (!topic || !work || !LEVELS.includes(Number(level)) || !/^\d{1,9}$/.test(seed)) return [];
    return { topic, level: Number(level), seed: Number(seed), touched: work.touched, solved: work.solved };
  });

export const furthestLesson = () => SLUGS.findLast(isFinished);
