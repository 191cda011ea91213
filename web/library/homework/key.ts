// One right answer to a question, for the teacher's key. Grading never compares with it.

import { nodeSet } from "../kinds/by-hand/forms.ts";
import { oddComponents } from "../kinds/by-hand/trails.ts";
import type { Answer } from "../model/answer.ts";
import type { OddSetCover } from "../model/certificate.ts";
import type { NodeId } from "../model/schema.ts";
import type { Question } from "./question.ts";
import { typeOf } from "./questions/index.ts";

export const modelAnswer = (question: Question) => typeOf(question).solve(question);

/** The single nodes of a best odd-set cover are a barrier. This leaves out those that it can do without. */
export function barrierIn({ model }: Question, cover: OddSetCover): NodeId[] {
  const surplus = (set: number[]) => oddComponents(model, set).length - set.length;
  let barrier = cover.nodes.map(model.indexOf);
  const needed = surplus(barrier);
  for (const v of barrier) {
    const rest = barrier.filter((w) => w !== v);
    if (surplus(rest) >= needed) barrier = rest;
  }
  return barrier.map((v) => model.ids[v]);
}

/** The lines that a printed key gives for `answer`. */
export async function keyLines(question: Question, answer: Answer): Promise<string[]> {
  const lines = answer.infeasible ? ["There is none."] : [];
  if (answer.edges) lines.push(`Edges: ${question.notation.writeEdges(answer.edges) || "none"}`);
  const { rules } = typeOf(question);
  const moves = rules && answer.moves?.map((move) => rules.describe(question, move)).join("; ");
  if (moves) lines.push(`Moves: ${moves}`);
  lines.push(...((await typeOf(question).keyLines?.(question, answer)) ?? []));
  // Students may prove a largest matching either way.
  if (answer.certificate?.type === "odd-set-cover")
    lines.push(`Or a barrier: S = ${nodeSet(question, barrierIn(question, answer.certificate))}`);
  return lines;
}
