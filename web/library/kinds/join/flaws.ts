// What the verifier found wrong with a join, a postman's edges or their proof. None of these gives the optimum away,
// since students read them too.
import { listed } from "../../base/words.ts";
import type { Model, Sentences } from "../../model/solving.ts";
import { walkSentences } from "../walk/flaws.ts";

const isPostman = ({ core }: Model) => core.type === "join" && core.postman;

const oddOnes = (model: Model) =>
  isPostman(model)
    ? "nodes of odd degree"
    : `terminals${model.weight.some((weight: number | bigint) => weight < 0) ? " and ends of negative edges" : ""}`;

export const sentences = {
  ...walkSentences,
  "join-uses-barred-edge": ({ edges }) => `Edge ${edges[0]} is barred, so it cannot be used.`,
  "join-repeats-edge": ({ edges }) =>
    `Edge ${edges[0]} is used more than once, but a join is a set of edges.`,
  "join-terminal-even": ({ nodes }) =>
    `Node ${nodes[0]} is a terminal, so it needs an odd number of chosen edges.`,
  "join-node-odd": ({ nodes }) =>
    `Node ${nodes[0]} is no terminal, so it needs an even number of chosen edges.`,
  "postman-misses-edge": ({ edges }) => `The walk must take every edge, but leaves out ${edges[0]}.`,
  "postman-stuck": ({ nodes }) =>
    `The edges at node ${nodes[0]} are taken an odd number of times, but a closed walk leaves a node as often as it arrives.`,
  "postman-cut-off": ({ edges }) => `No walk leads from edge ${edges[0]} to edge ${edges[1]}.`,
  "moat-negative": ({ nodes }) => `The moat around ${listed(nodes) || "no node"} has a negative width.`,
  "moat-node-twice": ({ nodes }) =>
    `Node ${nodes[0]} is listed twice. List it only at the smallest moat around it.`,
  "moat-holds-boundary": ({ nodes }) =>
    `A moat holds the boundary node ${nodes[0]}, so a join need not cross it.`,
  "moat-not-odd": ({ model, nodes }) =>
    `The moat around ${listed(nodes) || "no node"} holds an even number of ${oddOnes(model)}, so it proves nothing.`,
  "moats-overfill-edge": ({ edges, numbers: [crossed, scale, length], weight }) =>
    `Edge ${edges[0]} crosses moats that are ${weight(crossed, scale)} wide in all, but has room for only ${weight(length)}.`,
  "moats-too-narrow": ({ numbers: [bound, scale], weight }) =>
    `The moats show only that a solution weighs at least ${weight(bound, scale)}.`,
  "island-has-exit": ({ edges }) => `Edge ${edges[0]} leaves the island.`,
  "island-needs-no-exit": ({ model }) =>
    isPostman(model)
      ? "There must be an edge on the island, and another outside it."
      : "The island must hold an odd number of terminals, and no boundary node.",
} satisfies Sentences;
