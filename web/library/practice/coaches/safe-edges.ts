// A largest matching before augmenting paths are known: a node with one possible partner may as well take it.

import { counted } from "../../base/words.ts";
import type { Question } from "../../homework/question.ts";
import { endsOf } from "../../homework/questions/textbook/bipartite.ts";
import { otherEnd } from "../../kinds/by-hand/trails.ts";
import { type Prediction, right, wrong } from "../../model/prediction.ts";
import { edgesAtNodes, nearest, optimaOf } from "../exhaustive.ts";
import type { Coach } from "../topic.ts";
import { optimumHints } from "./edges.ts";
import { byHand, freeNodes, type Move, matchingFrame, sayNodes } from "./telling.ts";

/** The edges that can still be added to a matching. */
function openEdges(question: Question, matching: number[]): number[] {
  const free = freeNodes(question, matching);
  return [...question.model.source.keys()].filter((e) =>
    endsOf(question.model, e).every((v) => free.includes(v)),
  );
}

/** The nodes that have one open edge left, each with that edge. */
function safeEdges(question: Question, matching: number[]): { node: number; edge: number }[] {
  const open = openEdges(question, matching);
  return edgesAtNodes(question).flatMap((edges, node) => {
    const left = edges.filter((e) => open.includes(e));
    return left.length === 1 ? { node, edge: left[0] } : [];
  });
}

/** The safe edges, taken one by one while there is one. */
function takeSafeEdges(question: Question) {
  const taken: ReturnType<typeof safeEdges> = [];
  for (;;) {
    const matching = taken.map(({ edge }) => edge);
    const [next] = safeEdges(question, matching);
    if (!next) return { taken, matching };
    taken.push(next);
  }
}

export const safeEdgesSuffice = (question: Question) =>
  openEdges(question, takeSafeEdges(question).matching).length === 0;

function predict(question: Question, matching: number[], taken: number): Prediction {
  return {
    ask: "Which edge is safe to take next? Point at one that is the last chance of some free node.",
    points: "edge",
    judge(guess) {
      if (!("edge" in guess)) return undefined;
      const name = question.edgeName(guess.edge);
      const safe = safeEdges(question, matching).find(({ edge }) => edge === guess.edge);
      if (safe)
        return right(
          `Edge ${name} is the only one left for ${question.names[safe.node]}.`,
          safe.edge !== taken,
        );
      return openEdges(question, matching).includes(guess.edge)
        ? wrong(`Both ends of ${name} still have another choice.`)
        : wrong(`An end of ${name} has a partner already.`);
    },
  };
}

function worked(question: Question): Move[] {
  const { names, model } = question;
  const { taken, matching } = takeSafeEdges(question);
  const frame = (edges: number[]) => matchingFrame(question, edges);
  const free = freeNodes(question, matching);
  const left =
    free.length > 0
      ? `Only ${sayNodes(question, free)} ${free.length > 1 ? "stay" : "stays"} free`
      : "No node is free";
  return [
    {
      title: "Start",
      sentence:
        "If a free node is joined to just one other free node, pairing the two is safe. Giving that other node to someone else would also make one pair, and would leave the first with nobody.",
      frame: frame([]),
    },
    ...taken.map(({ node, edge }, i) => ({
      title: "Take a safe edge",
      sentence: `The only choice left for ${names[node]} is ${names[otherEnd(model, edge, node)]}, so take ${question.edgeName(edge)}.`,
      frame: { ...frame(matching.slice(0, i + 1)), highlights: [{ nodes: [node], edges: [edge] }] },
      before: predict(question, matching.slice(0, i), edge),
    })),
    {
      title: "Answer",
      sentence: `${left}, and no edge can be added. Every choice was safe, so no matching has more than these ${counted(matching.length, "edge")}.`,
      frame: frame(matching),
    },
  ];
}

export const safeEdgesCoach: Coach = {
  ...optimumHints("largest matching", (question, own) => {
    const optima = optimaOf(question);
    const size = `A largest matching has ${counted(optima[0].length, "edge")}.`;
    const kept = own.filter((e) => nearest(optima, own).includes(e));
    const [safe] = kept.length === own.length ? safeEdges(question, own) : [];
    if (!safe) return { text: size };
    return {
      text: `${size} Look at ${question.names[safe.node]}: how many choices has it left?`,
      lights: [{ nodes: [safe.node] }],
    };
  }),
  worked: async (question) => byHand(worked(question)),
  key: async (question) => ({ edges: takeSafeEdges(question).matching }),
};
