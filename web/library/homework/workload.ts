// A rough measure of how much work a question is: the size of each part of one right answer.

import type { Answer, StudentProof } from "../model/answer.ts";
import { barrierIn, modelAnswer } from "./key.ts";
import type { Question } from "./question.ts";

/** These moves take no thought, and their number depends on the order of the others. */
const ROUTINE_MOVES = ["grow", "reduce"];

function proofSize(question: Question, proof?: StudentProof): number | undefined {
  if (proof?.type === "barrier") return proof.S.length + proof.T.length;
  if (proof?.type === "odd-set-cover") return barrierIn(question, proof).length;
  return proof?.type === "dual" ? proof.blossoms.length : undefined;
}

/** Equal for two variants whose answers have as many edges, nodes, moves of each type and sets in their proofs. */
export async function workloadOf(question: Question): Promise<string> {
  // A value is found by finding a solution.
  const answer: Answer = await (question.settings.ask === "value"
    ? question.kind.solution.solve(question)
    : modelAnswer(question));
  return JSON.stringify({
    none: answer.infeasible,
    edges: answer.edges?.length,
    nodes: answer.nodes?.length,
    longestPath: answer.paths && Math.max(0, ...answer.paths.map(({ edges }) => edges.length)),
    moves: answer.moves
      ?.map(({ type }) => type)
      .filter((type) => !ROUTINE_MOVES.includes(type))
      .sort(),
    proof: proofSize(question, answer.certificate),
  });
}
