// "Give a smallest vertex cover" of a bipartite graph. By König's theorem, a largest matching proves it smallest.

import { cached } from "../../../base/collections.ts";
import { counted } from "../../../base/words.ts";
import { components } from "../../../kinds/by-hand/trails.ts";
import { nodesField } from "../../../model/fields.ts";
import { correct, type Given, type Grade, suboptimal } from "../../../model/grading.ts";
import type { Question } from "../../question.ts";
import { needsMatchings, type QuestionType } from "../type.ts";
import {
  bipartiteOf,
  idsOf,
  inTwoSides,
  namesOf,
  needsTwoSides,
  readSet,
  someEdges,
  weightsNote,
} from "./bipartite.ts";

/**
 * A few nodes to drop from a cover that is too large, and fewer to take instead. It differs from a smallest cover in
 * connected pieces, and each piece can be exchanged by itself.
 */
function exchange(question: Question, cover: number[]): { drop: number[]; take: number[] } {
  const [own, best] = [new Set(cover), new Set(bipartiteOf(question).smallestCover())];
  const agreed = [...question.model.ids.keys()].filter((v) => own.has(v) === best.has(v));
  return components(question.model, agreed)
    .map((piece) => ({ drop: piece.filter((v) => own.has(v)), take: piece.filter((v) => best.has(v)) }))
    .filter(({ drop, take }) => take.length < drop.length)
    .sort((a, b) => a.drop.length - b.drop.length)[0];
}

const unweighted = cached((question: Question) =>
  question.about({ ...question.document, problem: { kind: "matching", objective: "max-cardinality" } }),
);

async function grade(question: Question, given: Given): Promise<Grade> {
  const cover = readSet(question, given);
  const graph = bipartiteOf(question);
  const matching = unweighted(question);
  const certificate = { type: "odd-set-cover", nodes: idsOf(question, cover), oddSets: [] };
  const fault = await matching.faultIn({ ...(await matching.optimum()), certificate });
  const size = counted(cover.length, "node");
  if (!fault)
    return correct(`Your cover has ${size}, and a matching has as many edges, so no cover is smaller.`);
  const missed = graph.missedBy(cover);
  if (missed.length > 0) {
    const feedback = `Neither end of ${question.edgeName(missed[0])} is in your cover.`;
    return {
      verdict: "infeasible",
      score: 0,
      feedback,
      witness: { edges: [missed[0]] },
      reason: "cover-misses-edge",
    };
  }
  const { drop, take } = exchange(question, cover);
  const how = take.length > 0 ? `with ${namesOf(question, take)} in the place of` : "without";
  return suboptimal(
    question.credit.suboptimal,
    `Your cover has ${size}, and a smaller one exists: every edge is still covered ${how} ${namesOf(question, drop)}.`,
    { nodes: idsOf(question, drop), instead: { nodes: idsOf(question, take) } },
  );
}

export const vertexCover: QuestionType = {
  title: "Give a smallest vertex cover",
  task: (question) =>
    `Give a smallest vertex cover: as few nodes as possible such that every edge has an end among them.${weightsNote(question)}`,
  credits: ["suboptimal"],
  blank: () => ({ nodes: [] }),
  fields: (_, answer) => ({
    fields: [nodesField("nodes", "Nodes of the cover", answer.nodes, (nodes) => ({ ...answer, nodes }))],
  }),
  draw({ model }, { nodes = [] }) {
    const chosen = new Set(nodes.map(model.indexOf));
    return { nodes: model.ids.map((_, v) => (chosen.has(v) ? { role: "barrier" } : undefined)) };
  },
  grade,
  solve: async (question) => ({ nodes: idsOf(question, bipartiteOf(question).smallestCover()) }),
  keyLines: async ({ notation }, { nodes }) => [`Cover: {${notation.writeNodes(nodes)}}`],
  misfit: needsMatchings,
  arranged: inTwoSides,
  varies: someEdges,
  unfitGraph: needsTwoSides,
  filters: {
    "needs-both-sides": {
      title: "Needs nodes of both sides",
      async passes(question) {
        const graph = bipartiteOf(question);
        const { length } = graph.smallestCover();
        return [graph.rows, graph.columns].every((side) => graph.neighbours(side).length > length);
      },
    },
  },
};
