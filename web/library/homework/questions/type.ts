// What each type of question supplies, and the parts that several share.

import { askingOf } from "../../kinds/asking.ts";
import { solutionFrame } from "../../kinds/drawing.ts";
import type { Answer, AnswerMove } from "../../model/answer.ts";
import type { Answering, Credit, Filter } from "../../model/asking.ts";
import type { Frame } from "../../model/frame.ts";
import type { ProblemDocument, ProblemStatement } from "../../model/schema.ts";
import type { Question } from "../question.ts";
import type { Ask, Exercise, Variants } from "../sheet.ts";
import type { Progress, Rules } from "./moves.ts";

export interface Misfit {
  path: string;
  message: string;
}

export interface QuestionType extends Answering<Question> {
  title: string;
  /** The task, said precisely. It stands under the teacher's own prompt. */
  task(question: Question): string;
  /** Whether "there is none" is offered. It must not depend on the graph, or it would give the answer away. */
  mayHaveNone?(question: Question): boolean;
  /** The kinds of partial credit that it gives. */
  credits?: Credit[];
  /** What the teacher's key says besides the answer's edges and proof. */
  keyLines?(question: Question, answer: Answer): Promise<string[]>;
  /** Why it cannot be asked of this problem. `given` is the setting that gives a matching, if one does. */
  misfit?(problem: ProblemStatement, ask: Ask, given?: string): Misfit | undefined;
  /** Why it cannot be asked of this graph, though it suits the problem. Every variant of a graph that passes must do. */
  unfitGraph?(question: Question): string | undefined;
  /** For a question about a matching: whether the teacher gives one to start from. */
  givesMatching?(problem: ProblemStatement): boolean;
  /** What a teacher should know before asking it. */
  caution?(exercise: Exercise): string | undefined;
  /** These take the place of the kind's filters, for a question that is not about the optimum. */
  filters?: Record<string, Filter<Question>>;
  /** Whether the answer comes with a proof. */
  proves?: boolean;
  /** The part of the element that its drawing needs, if scripts/build/extras.ts lets that come late. */
  latePart?: string;
  /** The problem as it is drawn and handed out, if not as it stands. Its nodes and edges are the same. */
  arranged?(document: ProblemDocument): ProblemDocument;
  /** What its variants should vary at first, where that differs from what suits the problem. */
  varies?(exercise: Exercise): Partial<Variants>;
  /** For an answer that is played move by move, and not filled in. */
  rules?: Rules;
  /** With `rules`: a legal move that leads on from a position to the end of the run. */
  choose?(question: Question, position: Progress): AnswerMove;
  /** The answer in the drawing, unless its edges and its proof show it. It must not tell whether that is right. */
  draw?(question: Question, answer: Answer): Frame;
}

/** The given matching, with the nodes that it leaves free. */
export function givenMarks({ shown, model, settings: { matching = [] } }: Question): Frame {
  const covered = new Set(matching.flatMap((e) => [model.source[e], model.target[e]]));
  return {
    edges: solutionFrame(shown, matching).edges,
    nodes: model.ids.map((_, v) => ({ free: !covered.has(v) })),
  };
}

export const matchingsOf = (problem: ProblemStatement) => askingOf(problem.kind).matchings?.(problem);

export const needsMatchings = (problem: ProblemStatement, ask: Ask): Misfit | undefined =>
  matchingsOf(problem)
    ? undefined
    : { path: "exercise.ask", message: `The question "${ask}" needs a matching problem.` };
