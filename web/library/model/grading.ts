// The grade of an answer, and how graders read what a student has typed.
import type { Witness } from "../base/error.ts";
import { Rational } from "../base/rational.ts";
import { Malformed, readExact } from "./untrusted.ts";

export const VERDICTS = [
  "correct",
  "suboptimal",
  "infeasible",
  "incorrect",
  "unreadable",
  "unanswered",
] as const;
export type Verdict = (typeof VERDICTS)[number];

/** The nodes and edges at fault, or a swap that gives a better solution (one index for each use). */
export interface GradeWitness extends Witness {
  add?: number[];
  remove?: number[];
  /** What would do in the place of the nodes and edges at fault. For a path in a network, its nodes are in order. */
  instead?: Witness;
}

export interface Grade {
  verdict: Verdict;
  /** From 0 to 1. */
  score: number;
  feedback: string;
  witness?: GradeWitness;
  /** A short stable name for what is wrong. */
  reason?: string;
}

/** An answer's fields, none of them checked yet. */
export type Given = Record<string, unknown>;

export const correct = (feedback: string): Grade => ({ verdict: "correct", score: 1, feedback });

export function incorrect(reason: string, feedback: string, witness?: GradeWitness): Grade {
  return { verdict: "incorrect", score: 0, feedback, witness, reason };
}

export function suboptimal(score: number, feedback: string, witness: GradeWitness): Grade {
  return { verdict: "suboptimal", score, feedback, witness, reason: "not-optimal" };
}

/** Whether the answer says "there is none". It cannot also hold one of the `others`. */
export function claimsNone(given: Given, ...others: string[]): boolean {
  const { infeasible = false } = given;
  if (typeof infeasible !== "boolean") throw new Malformed("answer.infeasible must be true or false.");
  const held = others.find((key) => {
    const value = given[key];
    return Array.isArray(value) ? value.length > 0 : value !== undefined;
  });
  if (infeasible && held)
    throw new Malformed(`The answer says that there is none, but also gives "${held}".`);
  if (!infeasible && others.every((key) => given[key] === undefined))
    throw new Malformed(`The answer needs "${others[0]}", or "infeasible": true if there is none.`);
  return infeasible;
}

/** A number as people type it: with a Unicode minus, or a decimal comma that cannot be one for thousands. */
export function tidyNumber(text: string): string {
  const plain = text.trim().replace(/[−–]/g, "-");
  return /^[^,.]*,(\d{1,2}|\d{4,})$/.test(plain) ? plain.replace(",", ".") : plain;
}

export function readNumber(value: unknown, place: string): Rational {
  return readExact(typeof value === "string" ? tidyNumber(value) : value, place);
}

export const isNumber = (text: string) => Rational.parse(tidyNumber(text)) !== undefined;

/** How people say that a node cannot be reached. */
export const UNREACHABLE = /^\s*(none|unreachable|inf|infinity|∞)?\s*$/i;
