// What the verifier found wrong. None of these gives the optimum away, since students read them too.

import { toExact } from "../model/numbers.ts";
import type { Facts, Sentences } from "../model/solving.ts";

/** A gap between two weights, which has no sign to turn. */
const gap = ({ numbers: [value, scale], model }: Facts) => toExact(value, model.exponent, scale);
const times = (count: bigint) => (count === 1n ? "once" : `${count} times`);

export const flaws: Sentences = {
  "malformed-certificate": () =>
    "The answer or its certificate is damaged: its parts do not fit this graph or each other.",
  "wrong-certificate": () => "A certificate of this type cannot prove this status for this problem.",

  "over-capacity": ({ edges, numbers }) =>
    `Edge ${edges[0]} is used ${times(numbers[0])}, but its capacity is ${numbers[1]}.`,
  "degree-too-high": ({ nodes, numbers }) =>
    `Node ${nodes[0]} has degree ${numbers[0]}, but may have at most ${numbers[1]}.`,
  "degree-too-low": ({ nodes, numbers }) =>
    `Node ${nodes[0]} has degree ${numbers[0]}, but needs at least ${numbers[1]}.`,

  "blossom-cycle": () => "The blossoms' parents go round in a circle.",
  "blossom-dual-negative": ({ numbers }) => `Blossom ${numbers[0]} has a negative dual.`,
  "blossom-node-twice": ({ nodes }) => `Node ${nodes[0]} is listed twice in one set.`,
  "blossom-edge-twice": ({ edges }) => `Edge ${edges[0]} is listed twice for one blossom.`,
  "blossom-edge-not-leaving": ({ edges, numbers }) =>
    `Edge ${edges[0]} is listed at blossom ${numbers[0]}, but does not leave it.`,
  "blossom-low-node-outside": ({ nodes, numbers }) =>
    `Node ${nodes[0]} is a low node of blossom ${numbers[0]}, but is not in it.`,
  "blossom-unbounded": ({ numbers }) =>
    `Blossom ${numbers[0]} counts on the capacity of an edge that has none.`,
  "blossom-not-full": ({ numbers }) =>
    `Blossom ${numbers[0]} has a positive dual, but the solution has room for another edge in it.`,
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

  "distance-missing": ({ nodes }) => `Node ${nodes[0]} can be reached, but has no distance.`,
  "distance-unreachable": ({ nodes }) => `Node ${nodes[0]} has a distance, but cannot be reached.`,
  "distance-unproved": ({ nodes }) => `The tree does not prove the distance of node ${nodes[0]}.`,
  "path-dual-positive": ({ numbers }) => `Part ${numbers[0]} of the tree has a positive dual.`,
  "path-tree-broken": ({ numbers }) => `Part ${numbers[0]} of the tree has a wrong node, exit or cycle.`,
  "path-edge-too-short": (facts) =>
    `Edge ${facts.edges[0]} is shorter by ${gap(facts)} than the tree allows.`,
  "path-edge-not-tight": ({ edges }) => `The tree uses edge ${edges[0]}, which is not tight.`,
  "path-broken": ({ nodes }) => `The edges given for node ${nodes[0]} do not lead there from the source.`,
  "path-repeats-node": ({ nodes }) => `The path to ${nodes[0]} visits ${nodes[1]} twice.`,
  "path-length": ({ nodes, numbers, weight }) =>
    `The path to ${nodes[0]} has length ${weight(numbers[0])}, which is not its distance.`,
  "path-missing": ({ nodes }) => `The problem asks for the path to ${nodes[0]}, and none is given.`,
  "cycle-repeats-edge": ({ edges }) => `The cycle uses edge ${edges[0]} twice.`,
  "cycle-unreachable": ({ edges }) => `The cycle's edge ${edges[0]} cannot be reached from the source.`,
  "cycle-open": ({ nodes }) => `The edges do not close at node ${nodes[0]}.`,
  "cycle-out-of-order": ({ nodes, edges }) =>
    `The edges are not one cycle in order: it reaches node ${nodes[0]}, and edge ${edges[0]} does not go on from there.`,
  "cycle-repeats-node": ({ nodes }) => `The edges are more than one cycle: they pass node ${nodes[0]} twice.`,
  "cycle-not-negative": ({ numbers, weight }) =>
    `The cycle has length ${weight(numbers[0])}, which is not negative.`,

  "under-lower-bound": ({ edges, numbers }) =>
    `Edge ${edges[0]} carries ${numbers[0]}, but must carry at least ${numbers[1]}.`,
  "flow-not-conserved": ({ nodes, numbers }) =>
    `Flow is not conserved at ${nodes[0]}: ${numbers[0]} in, ${numbers[1]} out.`,
  "node-over-capacity": ({ nodes, numbers }) =>
    `Node ${nodes[0]} receives ${numbers[0]}, but its capacity is ${numbers[1]}.`,
  "cut-node-twice": ({ nodes }) => `Node ${nodes[0]} is listed twice in the cut.`,
  "cut-not-separating": () =>
    "The source must be on the source's side of the cut, and the sink on the other.",
  "cut-unbounded": ({ nodes, edges }) =>
    `The cut crosses ${nodes[0] ? `node ${nodes[0]}` : `edge ${edges[0]}`}, which is unbounded.`,
  "cut-too-large": ({ numbers }) => `The cut lets ${numbers[0]} through, but the flow is ${numbers[1]}.`,
  "amount-unproved": () => "The certificate does not prove that no flow is greater.",
  "cost-unproved": () => "The certificate does not prove that no flow of this amount is cheaper.",
  "no-flow-unproved": () => "The certificate does not prove that the lower bounds cannot be met.",
  "ray-bounded": ({ nodes, edges }) =>
    `The direction uses ${nodes[0] ? `node ${nodes[0]}` : `edge ${edges[0]}`}, which has a capacity.`,
  "ray-no-gain": () => "The direction neither raises the amount nor lowers the cost.",
};
