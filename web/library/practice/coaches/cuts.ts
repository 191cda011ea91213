// "Give a minimum cut". A maximum flow shows which edges a minimum cut can cross.

import { total } from "../../base/collections.ts";
import type { Question } from "../../homework/question.ts";
import { idsOf } from "../../homework/questions/textbook/bipartite.ts";
import { arcsOf, networkOf } from "../../homework/questions/textbook/network.ts";
import { countsOf } from "../../model/answer.ts";
import type { Coach, Hint } from "../topic.ts";
import { together } from "./edges.ts";
import { byMethod, chosenNodes, runOf, sayEdges, sayNodes } from "./telling.ts";

const leaving = (question: Question, side: number[]) =>
  arcsOf(question).flatMap(({ tail, head }, e) => (side.includes(tail) && !side.includes(head) ? e : []));

/** A maximum flow, and what the source still reaches. */
async function solved(question: Question) {
  const { edges, flow: amount, trace } = await runOf(question, "augmenting-paths");
  const run = trace?.runs[0];
  const last = run?.method === "augmenting-paths" ? run.events.at(-1) : undefined;
  return { flow: countsOf(edges), amount, side: last?.kind === "cut" ? last.nodes : [] };
}

function onOwnSide(question: Question, own: number[], flow: Map<number, number>): Hint {
  const { source, sink } = networkOf(question);
  if (!own.includes(source) || own.includes(sink))
    return { text: "Your set must hold the source s, and not the sink t." };
  const { capacity } = question.model;
  const out = leaving(question, own);
  const tally = `The edges that leave your set have capacity ${total(out.map((e) => capacity[e]))}.`;
  const roomy = out.find((e) => (flow.get(e) ?? 0) < capacity[e]);
  if (roomy === undefined) return { text: tally };
  return {
    text: `${tally} A maximum flow need not fill ${question.edgeName(roomy)}, so it leaves no minimum cut’s set.`,
    lights: [{ edges: [roomy], tone: "bad" }],
  };
}

export const cutCoach: Coach = {
  async pointer(question, answer) {
    const { flow, amount } = await solved(question);
    const text = `A maximum flow sends ${amount}, so look for a cut of exactly that capacity.`;
    return together(onOwnSide(question, chosenNodes(question, answer), flow), { text });
  },
  async nearly(question) {
    const edges = leaving(question, (await solved(question)).side);
    return {
      text: `One minimum cut goes through ${sayEdges(question, edges)}. Which nodes can s still reach without those edges?`,
      lights: [{ edges, tone: "good" }],
    };
  },
  async worked(question) {
    const { side, amount } = await solved(question);
    return byMethod(question, "augmenting-paths", {
      answer: { nodes: idsOf(question, side) },
      sentence: `The source’s side is ${sayNodes(question, side)}. Its cut has capacity ${amount}, and a flow sends as much, so no cut is smaller.`,
    });
  },
  key: async (question) => ({ nodes: idsOf(question, (await solved(question)).side) }),
};
