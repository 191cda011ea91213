// What the verifier found wrong with a subgraph or its proof. None of these gives the optimum away, since students read them too.
import { toExact } from "../../model/numbers.ts";
import type { Facts, Sentences } from "../../model/solving.ts";

/** A gap between two weights, which has no sign to turn. */
const gap = ({ numbers: [value, scale], model }: Facts) => toExact(value, model.exponent, scale);
const times = (count: bigint) => (count === 1n ? "once" : `${count} times`);

export const sentences = {
  "over-capacity": ({ edges, numbers }) =>
    `Edge ${edges[0]} is used ${times(numbers[0])}, but its capacity is ${numbers[1]}.`,
  "degree-too-high": ({ nodes, numbers }) =>
    `Node ${nodes[0]} has degree ${numbers[0]}, but may have at most ${numbers[1]}.`,
  "degree-too-low": ({ nodes, numbers }) =>
    `Node ${nodes[0]} has degree ${numbers[0]}, but needs at least ${numbers[1]}.`,

  "blossom-cycle": () => "The blossoms' parents go round in a circle.",
  "blossom-dual-negative": ({ numbers, blossom }) => `Blossom ${blossom(numbers[0])} has a negative dual.`,
  "blossom-node-twice": ({ nodes }) => `Node ${nodes[0]} is listed twice in one set.`,
  "blossom-edge-twice": ({ edges }) => `Edge ${edges[0]} is listed twice for one blossom.`,
  "blossom-edge-not-leaving": ({ edges, numbers, blossom }) =>
    `Edge ${edges[0]} is listed at blossom ${blossom(numbers[0])}, but does not leave it.`,
  "blossom-low-node-outside": ({ nodes, numbers, blossom }) =>
    `Node ${nodes[0]} is a low node of blossom ${blossom(numbers[0])}, but is not in it.`,
  "blossom-unbounded": ({ numbers, blossom }) =>
    `Blossom ${blossom(numbers[0])} counts on the capacity of an edge that has none.`,
  "blossom-not-full": ({ numbers, blossom }) =>
    `Blossom ${blossom(numbers[0])} has a positive dual, but the solution has room for another edge in it.`,
  "edge-uncovered": (facts) =>
    `The duals break the constraint of edge ${facts.edges[0]}: they ${facts.model.sense > 0 ? "fall short of" : "exceed"} its weight by ${gap(facts)}.`,
  "edge-not-tight": (facts) =>
    `Edge ${facts.edges[0]} is chosen but not tight: the duals ${facts.model.sense > 0 ? "exceed" : "fall short of"} its weight by ${gap(facts)}.`,
  "node-not-full": ({ nodes, numbers, weight }) =>
    `Node ${nodes[0]} has room for another edge, so it must not be charged, but its dual is ${weight(numbers[0], numbers[1])}.`,
  "node-dual-sign": ({ nodes, numbers, weight }) =>
    `Node ${nodes[0]} has the dual ${weight(numbers[0], numbers[1])}, whose sign only a node at its least degree may have.`,
  "size-unproved": () => "The certificate does not prove that no solution has more edges.",

  "cover-misses-edge": ({ edges }) =>
    `Edge ${edges[0]} is not covered: neither end is listed, and no set holds both.`,
  "cover-too-large": ({ numbers }) =>
    `The cover allows ${numbers[0]} edges, but the matching has ${numbers[1]}.`,
  "barrier-node-twice": ({ nodes }) => `Node ${nodes[0]} is listed twice in the barrier.`,
  "barrier-unbounded": ({ edges }) => `Edge ${edges[0]} is unbounded, so it can supply all that T needs.`,
  "barrier-too-weak": ({ numbers }) =>
    `This is no barrier: it leaves ${numbers[0]} odd component${numbers[0] === 1n ? "" : "s"}, and would need more than ${numbers[1]}.`,
} satisfies Sentences;
