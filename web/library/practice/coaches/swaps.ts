// Factors and paths with negative edges, solved by hand: start from an obvious answer, and swap while that gains.

import { total } from "../../base/collections.ts";
import { Rational } from "../../base/rational.ts";
import { counted, signed, sumText } from "../../base/words.ts";
import type { Question } from "../../homework/question.ts";
import { endsOf } from "../../homework/questions/textbook/bipartite.ts";
import { solutionFrame } from "../../kinds/drawing.ts";
import { type Prediction, right, wrong } from "../../model/prediction.ts";
import {
  edgesAtNodes,
  gain,
  optimaOf,
  type Solution,
  solutionsOf,
  solutionWith,
  weightOf,
  without,
} from "../exhaustive.ts";
import type { Coach, Hint } from "../topic.ts";
import { optimumHints } from "./edges.ts";
import { byHand, type Move, sayEdges, sayWalk, walkOf } from "./telling.ts";

const NO_SWAP = "No swap gains";

const quantity = ({ kind, problem }: Question) => kind.quantity(problem);

const betterThan = (question: Question, own: Solution) =>
  solutionsOf(question).filter((other) => gain(question, other, own) > 0);

/** From a solution to a best one, each time by a gaining swap of the fewest edges. */
function improvements(question: Question, start: Solution): Solution[] {
  const chain = [start];
  for (const own of chain) {
    const size = ({ edges }: Solution) => without(edges, own.edges).length + without(own.edges, edges).length;
    chain.push(
      ...betterThan(question, own)
        .sort((a, b) => size(a) - size(b))
        .slice(0, 1),
    );
  }
  return chain;
}

function predict(question: Question, own: Solution, next?: Solution): Prediction {
  return {
    ask: "Can a swap still gain? Point at an edge that it would bring in.",
    points: "edge",
    choices: [NO_SWAP],
    judge(guess) {
      if ("node" in guess) return undefined;
      if ("choice" in guess)
        return next
          ? wrong(`The ${quantity(question)} can still become ${signed(next.value)}.`)
          : right("This answer is a best one.");
      const name = question.edgeName(guess.edge);
      if (own.edges.includes(guess.edge)) return wrong(`Edge ${name} is in use already.`);
      const better = betterThan(question, own).find(({ edges }) => edges.includes(guess.edge));
      return better
        ? right(
            `With ${name}, the ${quantity(question)} can become ${signed(better.value)}.`,
            !next?.edges.includes(guess.edge),
          )
        : wrong(`No answer with ${name} does better than ${signed(own.value)}.`);
    },
  };
}

function swapMoves(question: Question, start: Solution, opening: string): Move[] {
  const chain = improvements(question, start);
  const name = quantity(question);
  const shown = ({ edges, value }: Solution) => ({
    frame: solutionFrame(question.shown, edges),
    facts: [{ name: name[0].toUpperCase() + name.slice(1), value: signed(value) }],
  });
  const swaps = chain.slice(1).map((next, i): Move => {
    const own = chain[i];
    const [added, dropped] = [without(next.edges, own.edges), without(own.edges, next.edges)];
    const { frame, facts } = shown(next);
    return {
      title: "Swap",
      sentence: `Take ${sayEdges(question, added)}${dropped.length > 0 ? `, and give up ${sayEdges(question, dropped)}` : ""}. The ${name} goes from ${signed(own.value)} to ${signed(next.value)}.`,
      frame: {
        ...frame,
        highlights: [
          { edges: added, tone: "good" },
          { edges: dropped, tone: "bad" },
        ],
      },
      facts,
      before: predict(question, own, next),
    };
  });
  const best = chain[chain.length - 1];
  return [
    { title: "Start", sentence: `${opening} This one has ${name} ${signed(start.value)}.`, ...shown(start) },
    ...swaps,
    {
      title: "Answer",
      sentence: `No swap of any number of edges gains more, so ${signed(best.value)} is the best ${name}. The edges are ${sayEdges(question, best.edges)}.`,
      ...shown(best),
      before: predict(question, best),
    },
  ];
}

/** The best edge that still fits, again and again. Where degrees are exact, that may leave a node short. */
function greedy(question: Question): Solution {
  const { model, terms } = question;
  const taken: number[] = [];
  const hasRoom = (v: number) =>
    edgesAtNodes(question)[v].filter((e) => taken.includes(e)).length < model.high[v];
  const order = [...model.source.keys()].sort(
    (a, b) => terms.sense * (weightOf(question, b) - weightOf(question, a)),
  );
  for (const e of order) if (endsOf(model, e).every(hasRoom)) taken.push(e);
  return solutionWith(question, taken);
}

function factorStart(question: Question): [Solution, string] {
  const own = greedy(question);
  if (!question.model.low.some(Boolean))
    return [
      own,
      `Take ${question.terms.weighted ? "the heaviest" : "any"} edge that still fits, again and again, until you have a b-matching to which none can be added.`,
    ];
  const all = solutionsOf(question);
  return [
    all[all.length >> 1],
    "Start from any 2-factor, and swap along alternating cycles, which keeps every degree.",
  ];
}

/** A node that lacks an edge and has the least choice, or else one that every best answer fills. */
function factorClue(question: Question, own: number[]): Hint {
  const { names, model } = question;
  const [at, optima] = [edgesAtNodes(question), optimaOf(question)];
  const goal = `The best ${quantity(question)} is ${solutionsOf(question)[0].value}.`;
  const degree = (v: number, edges: number[]) => at[v].filter((e) => edges.includes(e)).length;
  const [v] = [...at.keys()]
    .filter(
      (u) => degree(u, own) < model.high[u] && optima.every((edges) => degree(u, edges) === model.high[u]),
    )
    .sort((a, b) => at[a].length - model.high[a] - (at[b].length - model.high[b]));
  const trap = greedy(question).edges.find((e) => !optima.some((edges) => edges.includes(e)));
  if (trap !== undefined && own.length === 0 && question.terms.weighted)
    return {
      text: `${goal} The edge ${question.edgeName(trap)} is tempting, but no best answer uses it.`,
      lights: [{ edges: [trap], tone: "bad" }],
    };
  if (v === undefined) return { text: goal };
  const share =
    at[v].length === model.high[v]
      ? "every edge that it has"
      : `${model.high[v]} of its ${at[v].length} edges`;
  return { text: `${goal} For that, ${names[v]} must use ${share}.`, lights: [{ nodes: [v] }] };
}

const endOf = (question: Question, start: Solution) => ({
  edges: improvements(question, start).at(-1)?.edges,
});

export const factorCoach: Coach = {
  ...optimumHints("best answer", factorClue),
  worked: async (question) => byHand(swapMoves(question, ...factorStart(question))),
  key: async (question) => endOf(question, factorStart(question)[0]),
};

/** The path that would be shortest if every edge counted with its size, whatever its sign. */
export function obviousPath(question: Question): Solution {
  const size = ({ edges }: Solution) => total(edges.map((e) => Math.abs(weightOf(question, e))));
  return solutionsOf(question).reduce((least, path) => (size(path) < size(least) ? path : least));
}

const negativeAmong = (question: Question, edges: Iterable<number>) =>
  [...edges].filter((e) => weightOf(question, e) < 0);

const pathHints = optimumHints("shortest path", (question) => {
  const [{ edges, value }] = solutionsOf(question);
  const paying = negativeAmong(question, edges);
  return {
    text: `The least length is ${signed(value)}, and a path of that length takes ${sayEdges(question, paying)}.`,
    lights: [{ edges: paying }],
  };
});

function cycleMoves(question: Question, cycle: number[]): Move[] {
  const { nodes, edges } = walkOf(question, cycle, "cycle");
  const weights = edges.map((e) => weightOf(question, e));
  return [
    {
      title: "Start",
      sentence:
        "Before you look for a path, try to close a cycle through the negative edges as cheaply as you can.",
      frame: { highlights: [{ edges: negativeAmong(question, question.model.source.keys()) }] },
    },
    {
      title: "Answer",
      sentence: `The cycle ${sayWalk(question, nodes)} has length ${sumText(weights.map((w) => Rational.of(w)))} = ${signed(total(weights))}. It is a negative cycle that s can reach, so the answer is “There is none”.`,
      frame: { highlights: [{ edges, tone: "bad" }] },
    },
  ];
}

export const pathCoach: Coach = {
  async pointer(question, answer) {
    const { cycle } = await question.optimum();
    if (!cycle) return pathHints.pointer(question, answer);
    const paying = negativeAmong(question, cycle);
    return {
      text: `How short can a cycle through ${sayEdges(question, paying)} be?`,
      lights: [{ edges: paying }],
    };
  },
  async nearly(question, answer) {
    const { cycle } = await question.optimum();
    if (!cycle) return pathHints.nearly(question, answer);
    const walk = sayWalk(question, walkOf(question, cycle, "cycle").nodes);
    return {
      text: `Add up the ${counted(cycle.length, "edge")} of the cycle ${walk}.`,
      lights: [{ edges: cycle }],
    };
  },
  async worked(question) {
    const { cycle } = await question.optimum();
    const opening = "Start from any path, and look for detours over negative edges that visit no node twice.";
    return byHand(cycle ? cycleMoves(question, cycle) : swapMoves(question, obviousPath(question), opening));
  },
  key: async (question) =>
    (await question.optimum()).cycle ? { infeasible: true } : endOf(question, obviousPath(question)),
};
