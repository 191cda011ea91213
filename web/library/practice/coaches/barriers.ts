// Barriers. The nodes that some largest matching leaves free lie in odd components, and their neighbours are the barrier.

import { cached } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import type { Question } from "../../homework/question.ts";
import { idsOf } from "../../homework/questions/textbook/bipartite.ts";
import { oddComponents, otherEnd } from "../../kinds/by-hand/trails.ts";
import type { Answer } from "../../model/answer.ts";
import type { Frame } from "../../model/frame.ts";
import { type Prediction, right, wrong } from "../../model/prediction.ts";
import { edgesAtNodes, optimaOf, without } from "../exhaustive.ts";
import type { Coach, Hint } from "../topic.ts";
import { mostEdges, onChosenEdges, together } from "./edges.ts";
import { byHand, chosenEdges, freeNodes, type Move, matchingFrame, sayNodes } from "./telling.ts";

const wantsPerfect = ({ problem }: Question) => problem.kind === "matching" && Boolean(problem.perfect);

/** Gallai and Edmonds' structure, with all the largest matchings. */
export const structureOf = cached((question: Question) => {
  const { model, document } = question;
  const largest = optimaOf(
    question.about({ ...document, problem: { kind: "matching", objective: "max-cardinality" } }),
  );
  const missable = [...new Set(largest.flatMap((matching) => freeNodes(question, matching)))];
  const around = missable.flatMap((v) => edgesAtNodes(question)[v].map((e) => otherEnd(model, e, v)));
  const barrier = without([...new Set(around)], missable);
  return { largest, missable, barrier, odd: oddComponents(model, barrier) };
});

function onOwnBarrier(question: Question, { certificate }: Answer): Hint {
  const own = certificate?.type === "barrier" ? certificate.S.map(question.model.indexOf) : [];
  const odd = counted(oddComponents(question.model, own).length, "odd component");
  return { text: own.length > 0 ? `Removing your ${sayNodes(question, own)} leaves ${odd}.` : "" };
}

/** Whether the answer is right but for its barrier. */
function lacksOnlyBarrier(question: Question, answer: Answer): boolean {
  if (wantsPerfect(question)) return true;
  const own = chosenEdges(answer);
  return structureOf(question).largest.some(
    (edges) => edges.length === own.length && without(own, edges).length === 0,
  );
}

const claim = (question: Question, { infeasible }: Answer): Hint => ({
  text:
    wantsPerfect(question) && !infeasible
      ? "There is no perfect matching here, so tick “There is none”."
      : "",
});

function predictNode(question: Question, ask: string, rights: number[], [yes, no]: string[]): Prediction {
  return {
    ask,
    points: "node",
    judge(guess) {
      if (!("node" in guess)) return undefined;
      const name = question.names[guess.node];
      return rights.includes(guess.node) ? right(`${yes} ${name}.`) : wrong(`${no} ${name}.`);
    },
  };
}

function worked(question: Question): Move[] {
  const { largest, missable, barrier, odd } = structureOf(question);
  const [matching] = largest;
  const plain = matchingFrame(question, matching);
  const free = freeNodes(question, matching);
  const nodes = plain.nodes.map((mark, v) => (barrier.includes(v) ? { role: "barrier" as const } : mark));
  const apart: Frame = {
    ...plain,
    nodes,
    regions: odd.map((set, i) => ({ key: `odd${i}`, kind: "set", nodes: set })),
  };
  const count = String(odd.length);
  const so = wantsPerfect(question)
    ? "there is no perfect matching"
    : `no matching has more than these ${matching.length} edges`;
  return [
    {
      title: "Start",
      sentence: `First find a largest matching. This one has ${matching.length} edges, and leaves ${sayNodes(question, free)} free.`,
      frame: plain,
    },
    {
      title: "Who can be left over",
      sentence: `Flipping an alternating path of even length from a free node sets its other end free instead. In this way any of ${sayNodes(question, missable)} can be left over.`,
      frame: { ...plain, highlights: [{ nodes: missable }] },
      before: predictNode(question, "Point at a node that some largest matching leaves free.", missable, [
        "Some largest matching does without",
        "Every largest matching has a partner for",
      ]),
    },
    {
      title: "Barrier",
      sentence: `Their other neighbours are the barrier S, which is ${sayNodes(question, barrier)}.`,
      frame: { ...plain, nodes, highlights: [{ nodes: barrier }] },
      before: predictNode(question, "The barrier is made of their other neighbours. Point at one.", barrier, [
        "A lit node has the unlit neighbour",
        "The barrier takes only unlit nodes next to lit ones, and so not",
      ]),
    },
    {
      title: "Count",
      sentence: `Without S, ${count} odd components are left. Each has a node that must be matched into S or stay free.`,
      frame: apart,
      before: {
        ask: "How many odd components are left without the barrier?",
        choices: ["2", "3", "4", "5", "6", "7"],
        judge: (guess) =>
          "choice" in guess ? (guess.choice === count ? right : wrong)(`There are ${count}.`) : undefined,
      },
    },
    {
      title: "Answer",
      sentence: `S can serve only ${barrier.length} of the ${count} odd components. So every matching leaves at least ${free.length} nodes free, and ${so}.`,
      frame: apart,
    },
  ];
}

export const barrierCoach: Coach = {
  async pointer(question, answer) {
    const { largest, barrier, odd } = structureOf(question);
    if (!lacksOnlyBarrier(question, answer))
      return together(onChosenEdges(question, answer, largest, "largest matching"), {
        text: `Find the matching first. A largest one has ${largest[0].length} edges.`,
      });
    const piece = odd.reduce((most, set) => (set.length > most.length ? set : most));
    return together(claim(question, answer), onOwnBarrier(question, answer), {
      text: `A barrier of ${counted(barrier.length, "node")} leaves ${odd.length} odd components, and one of them is ${sayNodes(question, piece)}. What joins it to the rest?`,
      lights: [{ nodes: piece }],
    });
  },
  async nearly(question, answer) {
    const { largest, odd } = structureOf(question);
    if (!lacksOnlyBarrier(question, answer)) return mostEdges(question, answer, largest, "largest matching");
    const sets = odd.map((set) => `{${question.notation.writeNodes(idsOf(question, set))}}`).join(", ");
    return together(claim(question, answer), {
      text: `The odd components are to be ${sets}. Remove the other nodes that they touch.`,
      lights: [{ nodes: odd.flat() }],
    });
  },
  worked: async (question) => byHand(worked(question)),
  async key(question) {
    const { largest, barrier } = structureOf(question);
    const certificate = { type: "barrier" as const, S: idsOf(question, barrier), T: [] };
    return wantsPerfect(question) ? { infeasible: true, certificate } : { edges: largest[0], certificate };
  },
};
