// What a topic of practice supplies: for each level, how its questions are drawn, and who helps with them.

import type { Random } from "../base/random.ts";
import type { PlainGraph } from "../homework/generator-1.ts";
import type { Question } from "../homework/question.ts";
import type { Ask } from "../homework/sheet.ts";
import type { Answer } from "../model/answer.ts";
import type { ProofType } from "../model/asking.ts";
import type { Highlight } from "../model/frame.ts";
import type { Predictions } from "../model/prediction.ts";
import type { ProblemStatement } from "../model/schema.ts";
import type { Chapter } from "../model/step.ts";

export interface Hint {
  text: string;
  /** What it lights in the drawing. */
  lights?: Highlight[];
}

/** A solution in steps, on the question's own graph. */
export interface Worked {
  chapters: Chapter[];
  predictions: Predictions;
}

/** Helps with one sort of question. The answer that it is given may be half made or wrong, but is not right yet. */
export interface Coach {
  /** Says where to look in this graph, and what is amiss in this answer. */
  pointer(question: Question, answer: Answer): Promise<Hint>;
  /** Leaves only the last step to the student. */
  nearly(question: Question, answer: Answer): Promise<Hint>;
  worked(question: Question): Promise<Worked>;
  /** The answer that the worked solution ends with, if that is not the homework's key. */
  key?(question: Question): Promise<Answer>;
}

export interface Level {
  title: string;
  ask: Ask;
  problem: ProblemStatement;
  /** A candidate, or none. With `none`, the right answer is to be "there is none". */
  draw(random: Random, none: boolean): PlainGraph | undefined;
  /** Whether the question comes with a matching, to which no edge can be added. */
  givesMatching?: boolean;
  /** The share of the questions whose answer is "there is none". */
  none?: number;
  /** Whether a candidate needs the lesson's idea. It must not depend on which of several optima a solver finds. */
  suits?(question: Question, none: boolean): boolean | Promise<boolean>;
  /** The homework's filters that a candidate must pass, or with `false` fail. */
  filters?: Record<string, boolean>;
  /** In the lesson's words: what a solution is called, and which one is wanted. */
  words?: { noun: string; goal: string };
  /** What stands in for the homework's note under the task. */
  note?: string;
  /** The only form of proof on offer, since the others belong to later lessons. */
  proof?: ProofType;
  /** The first hint, which recalls the idea. */
  nudge: string;
  coach: Coach;
}

export interface Topic {
  title: string;
  levels: [Level, Level, Level];
}
