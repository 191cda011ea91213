// A question of practice: how its address gives it, and the help that comes with it.

import { seededRandom } from "../base/random.ts";
import { filtersFor } from "../homework/fairness.ts";
import { generate } from "../homework/generator-1.ts";
import { gradeAnswer } from "../homework/grade.ts";
import { modelAnswer } from "../homework/key.ts";
import { Question } from "../homework/question.ts";
import type { Exercise } from "../homework/sheet.ts";
import { subgraphAnswer } from "../kinds/subgraph/asking.ts";
import type { Answer } from "../model/answer.ts";
import type { KindAsking } from "../model/asking.ts";
import type { Sentences, Wording } from "../model/solving.ts";
import type { Hint, Level } from "./topic.ts";
import { type Slug, TOPICS } from "./topics/index.ts";

export interface Address {
  topic: Slug;
  /** From 1 to 3. */
  level: number;
  seed: number;
}

export const HINTS = 3;
const MOST_TRIES = 50_000;

/** Matchings come many lessons before the word "degree". */
const MATCHING_FLAWS: Sentences = {
  "degree-too-high": ({ nodes, numbers }) =>
    `Node ${nodes[0]} has ${numbers[0]} chosen edges, but a matching allows it only one.`,
  "degree-too-low": ({ nodes }) => `Node ${nodes[0]} is free, but a perfect matching leaves no node free.`,
};

/** A homework question that keeps to the words and the proofs of its lesson. */
export class PracticeQuestion extends Question {
  declare readonly kind: KindAsking;

  constructor(
    readonly exercise: Exercise,
    readonly level: Level,
  ) {
    super(exercise);
    const { words, note, proof, none } = level;
    this.kind = {
      ...this.kind,
      alwaysSolvable: () => !none,
      ...(words && { goal: () => words.goal, solution: subgraphAnswer(words.noun, false) }),
      ...(note && { note: () => note }),
      ...(proof && { offered: () => [proof] }),
    };
  }

  override get wording(): Wording {
    return { ...super.wording, ...(this.problem.kind === "matching" && { sentences: MATCHING_FLAWS }) };
  }

  key(): Promise<Answer> {
    return (this.level.coach.key ?? modelAnswer)(this);
  }

  /** Hint 1 recalls the idea, hint 2 points at this graph and this answer, and hint 3 nearly gives the answer. */
  async hint(depth: number, answer: Answer): Promise<Hint> {
    const { nudge, coach } = this.level;
    if (depth === 1) return { text: nudge };
    const { verdict } = await gradeAnswer(this, answer);
    if (verdict === "correct") return { text: "Your answer is right as it stands. Check it." };
    return depth === 2 ? coach.pointer(this, answer) : coach.nearly(this, answer);
  }
}

async function isFair(question: PracticeQuestion, none: boolean): Promise<boolean> {
  const { suits, filters } = question.level;
  if (suits && !(await suits(question, none))) return false;
  const known = filtersFor(question.exercise);
  for (const [name, wanted] of Object.entries({ ...filters, "has-answer": !none }))
    if ((await known[name].passes(question)) !== wanted) return false;
  return true;
}

/** Draws candidates until one is fair. An address gives the same question in every release. */
export async function questionAt({ topic, level: number, seed }: Address): Promise<PracticeQuestion> {
  const level = TOPICS[topic].levels[number - 1];
  const random = seededRandom(`${topic} ${number} ${seed}`);
  const none = random.next() < (level.none ?? 0);
  // The swap that homework shows for a wrong solution would leave nothing for the hints to say.
  const hints = ["solution", "proof"].includes(level.ask) ? "reason" : "drawing";
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const graph = level.draw(random, none);
    if (!graph) continue;
    const variants = level.givesMatching ? { generator: 1 as const, matching: true } : undefined;
    const base: Exercise = {
      graph: { ...graph },
      problem: level.problem,
      exercise: { ask: level.ask, hints, variants },
    };
    const question = new PracticeQuestion(generate(base, random.between(0, 2 ** 31)), level);
    if (await isFair(question, none)) return question;
  }
  throw new Error("No fair question was found for this address.");
}
