// Vertex covers and Hall sets, which are both read from the search that a largest matching leaves stuck.

import { cached } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import { answerMarks } from "../../homework/form/answer-marks.ts";
import type { Question } from "../../homework/question.ts";
import { bipartiteOf, idsOf } from "../../homework/questions/textbook/bipartite.ts";
import { hallMarks } from "../../kinds/subgraph/hall.ts";
import { type Prediction, right, wrong } from "../../model/prediction.ts";
import { nearest, subsets, without } from "../exhaustive.ts";
import type { Coach, Hint } from "../topic.ts";
import { together } from "./edges.ts";
import { byHand, chosenNodes, freeNodes, matchingFrame, sayEdges, sayNodes, sentences } from "./telling.ts";
import { grownTree, planted, treeMoves } from "./trees.ts";

/** A largest matching, and the left nodes that it leaves free. */
function largest(question: Question) {
  const graph = bipartiteOf(question);
  const matching = graph.largestMatching();
  return { matching, roots: freeNodes(question, matching).filter((v) => graph.rows.includes(v)) };
}

export const smallestCovers = cached((question: Question) => {
  const graph = bipartiteOf(question);
  const sets = subsets([...question.model.ids.keys()], graph.largestMatching().length);
  return sets.filter((nodes) => graph.missedBy(nodes).length === 0);
});

/** Those on the left, the smallest first. */
export const hallSets = cached((question: Question) => {
  const graph = bipartiteOf(question);
  const sets = graph.rows.flatMap((_, i) => subsets(graph.rows, i + 1));
  return sets.filter((nodes) => graph.neighbours(nodes).length < nodes.length);
});

/** All but one node of the right answer that is nearest to the student's. */
function mostNodes(question: Question, own: number[], rights: number[][], noun: string): Hint {
  const set = nearest(rights, own);
  const [held, spare] = [without(set, own).slice(1).slice(-1), without(own, set)];
  const given = without(set, held);
  return {
    text: sentences(
      `One ${noun} has the nodes ${sayNodes(question, given)}${held.length > 0 ? ", and one more" : ""}.`,
      spare.length > 0 && `It does without your ${sayNodes(question, spare)}.`,
    ),
    lights: [
      { nodes: given, tone: "good" },
      { nodes: spare, tone: "bad" },
    ],
  };
}

function onOwnCover(question: Question, own: number[]): Hint {
  const hopeless = own.find((v) => !smallestCovers(question).some((nodes) => nodes.includes(v)));
  if (hopeless !== undefined)
    return {
      text: `No smallest cover has ${question.names[hopeless]}, so give it up.`,
      lights: [{ nodes: [hopeless], tone: "bad" }],
    };
  const [missed] = own.length > 0 ? bipartiteOf(question).missedBy(own) : [];
  return { text: missed === undefined ? "" : `Your nodes do not cover ${question.edgeName(missed)} yet.` };
}

function predictCover(question: Question, cover: number[]): Prediction {
  return {
    ask: "The cover is read from this search. Point at a node that it gets.",
    points: "node",
    judge(guess) {
      if (!("node" in guess)) return undefined;
      const [name, taken] = [question.names[guess.node], cover.includes(guess.node)];
      const left = bipartiteOf(question).rows.includes(guess.node);
      const where = `Node ${name} is on the ${left ? "left" : "right"} and was ${left === taken ? "not " : ""}reached`;
      if (taken) return right(`${where}.`);
      return smallestCovers(question).some((nodes) => nodes.includes(guess.node))
        ? right(`Another smallest cover has ${name}.`, true)
        : wrong(`${where}, so the cover takes the other ends of its edges.`);
    },
  };
}

export const coverCoach: Coach = {
  async pointer(question, answer) {
    const { matching } = largest(question);
    return together(onOwnCover(question, chosenNodes(question, answer)), {
      text: `The ${matching.length} edges ${sayEdges(question, matching)} are a largest matching. A smallest cover has exactly one end of each, and no other node.`,
      lights: [{ edges: matching }],
    });
  },
  nearly: async (question, answer) =>
    mostNodes(question, chosenNodes(question, answer), smallestCovers(question), "smallest cover"),
  async worked(question) {
    const { matching, roots } = largest(question);
    const cover = bipartiteOf(question).smallestCover();
    const start = `First find a largest matching, such as these ${matching.length} edges. Then search along alternating paths from what it leaves free on the left, which is ${sayNodes(question, roots)}.`;
    const { edges } = matchingFrame(question, matching);
    return byHand([
      planted(question, matching, roots, start),
      ...treeMoves(question, matching, roots),
      {
        title: "Answer",
        sentence: `Take the left nodes that were not reached and the right nodes that were: ${sayNodes(question, cover)}. They cover every edge. Each of the ${matching.length} matched edges needs a node of its own, so no cover is smaller.`,
        frame: { ...answerMarks(question, { nodes: idsOf(question, cover) }), edges },
        before: predictCover(question, cover),
      },
    ]);
  },
};

function onOwnSet(question: Question, own: number[]): Hint {
  const graph = bipartiteOf(question);
  const stray = without(own, graph.rows);
  if (stray.length > 0)
    return {
      text: `The set must lie on the left, so give up ${sayNodes(question, stray)}.`,
      lights: [{ nodes: stray, tone: "bad" }],
    };
  const tally = `Your set has ${counted(own.length, "node")} and ${counted(graph.neighbours(own).length, "neighbour")}.`;
  return { text: own.length > 0 ? tally : "" };
}

export const hallCoach: Coach = {
  async pointer(question, answer) {
    const { matching, roots } = largest(question);
    const own = onOwnSet(question, chosenNodes(question, answer));
    if (roots.length === 0) {
      const some = matching.slice(0, 2);
      const text = `Try to place every left node. You can start with ${sayEdges(question, some)}.`;
      return together(own, { text, lights: [{ edges: some }] });
    }
    return together(own, {
      text: `The largest matching ${sayEdges(question, matching)} leaves ${question.names[roots[0]]} free. Follow alternating paths from there, and collect the left nodes that you meet.`,
      lights: [{ edges: matching, nodes: [roots[0]] }],
    });
  },
  async nearly(question, answer) {
    const { matching, roots } = largest(question);
    if (roots.length > 0)
      return mostNodes(question, chosenNodes(question, answer), hallSets(question), "Hall set");
    return {
      text: `The edges ${sayEdges(question, matching)} give every left node a neighbour of its own. Can any set then have too few?`,
      lights: [{ edges: matching, tone: "good" }],
    };
  },
  async worked(question) {
    const { matching, roots } = largest(question);
    const frame = matchingFrame(question, matching);
    const found = `First find a largest matching, such as these ${matching.length} edges.`;
    if (roots.length === 0) {
      const sentence =
        "Every left node has a partner of its own, so any set of them has at least as many neighbours as nodes. There is no Hall set.";
      return byHand([planted(question, matching, [], found), { title: "Answer", sentence, frame }]);
    }
    const [root] = roots;
    const { near, far } = grownTree(question, matching, [root]);
    return byHand([
      planted(
        question,
        matching,
        [root],
        `${found} It leaves ${question.names[root]} free, so grow an alternating tree from there.`,
      ),
      ...treeMoves(question, matching, [root]),
      {
        title: "Answer",
        sentence: `The ${near.length} left nodes of the tree, ${sayNodes(question, near)}, have only the ${far.length} neighbours ${sayNodes(question, far)}. They are a Hall set.`,
        frame: { ...hallMarks({ nodes: near, neighbours: far }), edges: frame.edges },
      },
    ]);
  },
};
