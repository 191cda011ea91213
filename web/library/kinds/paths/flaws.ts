// What the verifier found wrong with paths or their proof. None of these gives the optimum away, since students read them too.
import type { Sentences } from "../../model/solving.ts";

export const sentences = {
  "distance-missing": ({ nodes }) => `Node ${nodes[0]} can be reached, but has no distance.`,
  "distance-unreachable": ({ nodes }) => `Node ${nodes[0]} has a distance, but cannot be reached.`,
  "distance-unproved": ({ nodes }) => `The tree does not prove the distance of node ${nodes[0]}.`,
  "path-dual-positive": ({ numbers }) => `Part ${numbers[0]} of the tree has a positive dual.`,
  "path-tree-broken": ({ numbers }) => `Part ${numbers[0]} of the tree has a wrong node, exit or cycle.`,
  "path-edge-too-short": ({ edges, numbers, weight }) =>
    `Edge ${edges[0]} is shorter by ${weight(numbers[0], numbers[1])} than the tree allows.`,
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
  "edge-violated": ({ edges, numbers: [rise, scale, length], weight }) =>
    `The potentials at the ends of ${edges[0]} differ by ${weight(rise, scale)}, more than its length ${weight(length)}.`,
  "bound-not-tight": ({ nodes, numbers: [bound, scale], weight }) =>
    `The potentials show only that a path to ${nodes[0]} has length at least ${weight(bound, scale)}.`,
} satisfies Sentences;
