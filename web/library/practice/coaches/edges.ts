// Hints for any answer that is a set of edges, given all the right ones.

import type { Question } from "../../homework/question.ts";
import type { Answer } from "../../model/answer.ts";
import { nearest, optimaOf, without } from "../exhaustive.ts";
import type { Coach, Hint } from "../topic.ts";
import { chosenEdges, sayEdges, sentences } from "./telling.ts";

/** What can be said of the edges that are chosen so far. `noun` is what a right answer is called. */
export function onChosenEdges(question: Question, answer: Answer, rights: number[][], noun: string): Hint {
  if (answer.infeasible) return { text: "There is one, so take back “There is none”." };
  const own = chosenEdges(answer);
  if (own.length === 0) return { text: "" };
  const spare = without(own, nearest(rights, own));
  if (spare.length === 0)
    return { text: `All that you have chosen is part of one ${noun}, so go on from there.` };
  const hopeless = spare.find((e) => !rights.some((edges) => edges.includes(e)));
  const edge = hopeless ?? spare[0];
  const name = question.edgeName(edge);
  return {
    text:
      hopeless === undefined
        ? `No ${noun} has all your edges together. Give up ${name}.`
        : `No ${noun} uses ${name}, so give it up.`,
    lights: [{ edges: [edge], tone: "bad" }],
  };
}

export const together = (...hints: Hint[]): Hint => ({
  text: sentences(...hints.map(({ text }) => text)),
  lights: hints.flatMap(({ lights = [] }) => lights),
});

/** All but one or two edges of the right answer that is nearest to the student's. */
export function mostEdges(question: Question, answer: Answer, rights: number[][], noun: string): Hint {
  const own = chosenEdges(answer);
  const right = nearest(rights, own);
  const missing = without(right, own);
  const held = missing.length > 2 ? missing.slice(right.length > 4 ? -2 : -1) : missing.slice(1);
  const [given, spare] = [without(right, held), without(own, right)];
  const more = held.length > 0 ? `, and ${held.length > 1 ? "two" : "one"} more` : "";
  return {
    text: sentences(
      `One ${noun} has the edges ${sayEdges(question, given)}${more}.`,
      spare.length > 0 && `It does without your ${sayEdges(question, spare)}.`,
    ),
    lights: [
      { edges: given, tone: "good" },
      { edges: spare, tone: "bad" },
    ],
  };
}

/** The hints for "find an optimal solution". `clue` says what to notice in this graph. */
export const optimumHints = (
  noun: string,
  clue: (question: Question, own: number[]) => Hint,
): Pick<Coach, "pointer" | "nearly"> => ({
  pointer: async (question, answer) =>
    together(onChosenEdges(question, answer, optimaOf(question), noun), clue(question, chosenEdges(answer))),
  nearly: async (question, answer) => mostEdges(question, answer, optimaOf(question), noun),
});
