// Running a method by hand. The hints are about a legal move from where the student's own run stands.

import type { Question } from "../../homework/question.ts";
import { typeOf } from "../../homework/questions/index.ts";
import { replay } from "../../homework/questions/moves.ts";
import { bipartiteOf, endsOf } from "../../homework/questions/textbook/bipartite.ts";
import type { Answer, AnswerMove } from "../../model/answer.ts";
import type { Method } from "../../model/schema.ts";
import type { Coach, Hint } from "../topic.ts";
import { byMethod, sayNodes, walkOf } from "./telling.ts";

export function nextMove(question: Question, { moves = [] }: Answer): { move: AnswerMove; said: string } {
  const { rules, choose } = typeOf(question);
  if (!rules || !choose) throw new TypeError("This question is not answered by moves.");
  const move = choose(question, replay(rules, question, moves).position);
  return { move, said: rules.describe(question, move) };
}

function pointAt(question: Question, { type, edge, node, edges = [], nodes = [] }: AnswerMove): Hint {
  const { model, names } = question;
  const at = (text: string, some: number[]): Hint => ({ text, lights: [{ nodes: some }] });
  if (edge !== undefined) {
    const [v] = endsOf(model, edge);
    const effect = { shrink: "closes a blossom", augment: "joins two trees" }[type] ?? "lets a tree grow";
    return at(`An edge at ${names[v]} ${effect}.`, [v]);
  }
  if (node !== undefined) {
    const v = model.indexOf(node);
    return at(
      type === "expand"
        ? `Look at z of the inner blossom that holds ${names[v]}.`
        : `${bipartiteOf(question).rows.includes(v) ? "Row" : "Column"} ${names[v]} has no zero yet.`,
      [v],
    );
  }
  if (type === "send") {
    const { nodes: way } = walkOf(question, edges, "path", model.indexOf("s"));
    const via = way.slice(1, 2);
    return at(
      `The residual network still has a path of ${edges.length} edges, which starts by going to ${sayNodes(question, via)}.`,
      via,
    );
  }
  const texts: Record<string, string> = {
    cover: `The zeros hold no whole assignment yet. You can cover them all with ${nodes.length} lines.`,
    shift: "Your lines are too few for an assignment. Look for the smallest entry that no line covers.",
    assign: "The zeros hold a whole assignment now. Start with a row or a column that has the fewest zeros.",
    "dual-change":
      "No tight edge offers a step, so the duals must change. The first slack, y or z to reach 0 limits δ. The slack between two outer nodes falls twice as fast.",
  };
  return { text: texts[type] ?? "Look for a move that would still improve anything. Is there one?" };
}

export const runCoach = (method: Method): Coach => ({
  pointer: async (question, answer) => pointAt(question, nextMove(question, answer).move),
  async nearly(question, answer) {
    const { move, said } = nextMove(question, answer);
    const nodes = [move.node ?? [], move.nodes ?? []].flat().map(question.model.indexOf);
    const edges = [move.edge ?? [], move.edges ?? []].flat();
    return { text: `A legal next move is to ${said}.`, lights: [{ nodes, edges, tone: "good" }] };
  },
  worked: (question) => byMethod(question, method),
});
