// Reads the core's trace for this method, and puts its reasons into words.

import { TOUR_EVENTS } from "../../../../wasm/runtime/names.ts";
import type { Integer } from "../../../../wasm/runtime/protocol.ts";
import { counted, listed } from "../../base/words.ts";
import type { TourRun } from "../../model/methods/branch-and-cut.ts";
import type { MethodSolving, Model, Sentences } from "../../model/solving.ts";
import { type CoreCut, decode, decodeCut, encode, renumbered, toLength } from "./certificate.ts";

interface CoreRun {
  scale: Integer;
  cuts: CoreCut[];
  events: {
    kind: number;
    node: number;
    support: Int32Array;
    x: Float64Array;
    bound: Integer;
    edges: Int32Array;
    cuts: Int32Array;
  }[];
}

function decodeRun(core: unknown, model: Model): TourRun {
  const { scale, cuts, events } = core as CoreRun;
  return {
    method: "branch-and-cut",
    cuts: cuts.map((cut) => decodeCut(cut, (v) => v)),
    events: events.map(({ kind, node, support, x, bound, edges, cuts }) => ({
      type: TOUR_EVENTS[kind],
      case: node,
      ...(support.length > 0 && {
        point: { edges: Array.from(support), x: Array.from(x, (share) => Number(share.toFixed(6))) },
      }),
      bound: toLength(bound, scale, model),
      edges: Array.from(edges),
      cuts: Array.from(cuts),
    })),
  };
}

const sentences = {
  "auto-tour": () => "A tour is found by branch and cut, which may take exponential time.",
  "tour-needs-search": ({ model }) =>
    `The method "${model.document.method}" cannot find a tour. Use "branch-and-cut" or "auto".`,
  "tour-too-large": ({ model, numbers }) => ({
    message: `A tour can have at most ${counted(numbers[0], "node")}, and this graph has ${model.ids.length.toLocaleString("en-US")}.`,
    path: "graph.nodes",
  }),
  "tour-lp-failed": () =>
    "The LP solver failed in the search for a tour. Try another seed, and please report it with this problem.",
  "tour-set-improper": () => "The set of a subtour cut must hold some nodes, but not all.",
  "tour-teeth-overlap": ({ nodes, edges }) =>
    edges.length > 0
      ? `A blossom lists edge ${edges[0]} twice.`
      : `The teeth of a comb name node ${nodes[0]} twice.`,
  "tour-tooth-one-sided": ({ nodes, edges }) =>
    edges.length > 0
      ? `A blossom lists edge ${edges[0]}, which does not leave its handle.`
      : `The tooth {${listed(nodes)}} needs a node in its comb's handle and one outside.`,
  "tour-teeth-count": ({ nodes }) =>
    `The cut with the handle {${listed(nodes)}} needs an odd number of teeth, and a comb needs at least 3.`,
  "tour-case-missing": ({ edges }) =>
    edges.length > 0
      ? `The branch on edge ${edges[0]} needs both cases, without the edge and with it.`
      : "The tree has no case.",
  "tour-dual-negative": ({ nodes }) => `The cut on {${listed(nodes)}} has a negative dual.`,
  "tour-not-ruled-out": () => "The duals do not show that there is no tour.",
  "tour-bound-too-weak": ({ numbers, weight }) =>
    `Over all edges, the duals give only the bound ${weight(numbers[0])}, which leaves room for a better tour.`,
} satisfies Sentences;

export const solving = {
  title: "Branch and cut",
  kinds: ["tour"],
  settings: ["seed", "timeLimit"],
  certificates: { "branch-and-cut": { decode, encode, renumbered } },
  sentences,
  decodeRun,
} satisfies MethodSolving;
