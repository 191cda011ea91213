// Why a method ran or did not, and what can be wrong with a certificate of any type.
import { LIMITS } from "../base/limits.ts";
import { listed } from "../base/words.ts";
import type { Sentences } from "../model/solving.ts";

export const refusals = {
  named: () => "The problem names this method.",
  "auto-blossom": () => "Nothing is forbidden, so the blossom engine is the fastest exact method.",
  "auto-join": () => "The parities become degrees, so one run of the blossom engine solves it.",
  "auto-directed": () => "Every edge has a direction, so network simplex applies and is fastest.",
  "auto-assignment": () => "The graph is a large table, on which the Hungarian method is fastest.",
  "auto-bidirected": () => "Some edges are bidirected, which takes blossoms.",
  "auto-long-network": () => "The network is a long chain, on which network simplex is slow.",
  "auto-large-network": () => "The network is large and directed, so push-relabel finds its greatest flow.",
  "auto-traced": () => "Its steps can be recorded and watched, unlike those of network simplex.",

  "malformed-certificate": () =>
    "The answer or its certificate is damaged: its parts do not fit this graph or each other.",
  "wrong-certificate": () => "A certificate of this type cannot prove this status for this problem.",

  bug: () => "Blossom Lab has a bug",
  "malformed-problem": () => "The solver was handed a problem whose parts do not fit together.",
  "needs-directed-flow": () => "Network simplex solves only flows in which every edge has a direction.",
  "engine-cannot-forbid": ({ model }) => ({
    message: `The method "${model.document.method}" cannot forbid subgraphs. Use "auto", or take out "forbid".`,
    path: "problem.forbid",
  }),
  "needs-factor": ({ model: { document } }) =>
    `The method "${document.method}" solves matchings and factors, not a ${document.problem.kind} problem. Use "auto".`,
  "needs-tour": ({ model }) => `The method "${model.document.method}" finds only tours. Use "auto".`,
  "needs-matching": ({ model }) => `The method "${model.document.method}" solves only matchings. Use "auto".`,
  "not-bipartite": ({ model, nodes }) => ({
    message: `The method "${model.document.method}" needs a bipartite graph, but ${listed(nodes, 9)} ${nodes.length > 1 ? "form" : "has a loop, which is"} a cycle of odd length ${nodes.length}.`,
    path: "graph.edges",
  }),
  "method-left-out": () => "This build of the solver leaves out the method or the kind of problem.",
  "needs-exact-degrees": () => ({
    message: "Perturbed weights need an exact degree at every node, as in a perfect matching or an f-factor.",
    path: "problem",
  }),
  "initial-over-capacity": ({ edges }) => ({
    message: `The solution to start from uses edge ${edges[0]} more often than its capacity allows.`,
    path: "initial",
  }),
  "initial-over-degree": ({ nodes }) => ({
    message: `The solution to start from has too many edges at node ${nodes[0]}.`,
    path: "initial",
  }),

  "weights-overflow": () => ({
    message: "The weights have so many digits that their sums pass what the solver can hold. Round them.",
    path: "graph",
  }),
  "counts-overflow": () => ({
    message: "The capacities add up to more than can be counted exactly. Scale them down.",
    path: "graph",
  }),
  "paths-too-long": () => ({
    message: `The paths have more than ${LIMITS.pathEdges} edges in all. Name fewer targets; the tree holds every path.`,
    path: "problem.targets",
  }),
  "trace-too-long": () => ({
    message: `The trace would pass the limit of ${LIMITS.traceEvents} events. Solve without a trace, or on a smaller graph.`,
    path: "trace",
  }),
  "trace-too-wide": ({ numbers }) => ({
    message: `A trace is limited to graphs of ${numbers[0]} nodes and edges together. Solve without one.`,
    path: "trace",
  }),
} satisfies Sentences;
