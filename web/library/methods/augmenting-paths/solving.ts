// Reads the core's trace for this method, and puts its reasons into words.

import { AUGMENTING_PATHS_EVENTS } from "../../../../wasm/runtime/names.ts";
import type { Integer } from "../../../../wasm/runtime/protocol.ts";
import { withPlainLists } from "../../base/objects.ts";
import type { AugmentingPathsEvent } from "../../model/methods/augmenting-paths.ts";
import { toExact } from "../../model/numbers.ts";
import type { MethodSolving, Model } from "../../model/solving.ts";

interface CoreEvent {
  kind: number;
  nodes: number[];
  /** Twice the arc, and one more if it is backward. */
  arcs: number[];
  units: number[];
  cost: Integer;
  potentials: Integer[];
}

interface CoreRun {
  split: number[];
  tail: number[];
  head: number[];
  events: CoreEvent[];
}

function decodeEvent(event: CoreEvent, { exponent }: Model): AugmentingPathsEvent {
  const { nodes, units } = event;
  const kind = AUGMENTING_PATHS_EVENTS[event.kind];
  const arcs = event.arcs.map((residual) => residual >> 1);
  const cost = toExact(event.cost, exponent);
  const potentials = event.potentials.map((p) => toExact(p, exponent));
  const endless = units[0] === Infinity;
  switch (kind) {
    case "potentials":
      return { kind, potentials };
    case "cycle":
      return { kind, arcs, cost, endless };
    case "fill":
      return { kind, arcs, units };
    case "balance":
    case "augment":
      return {
        kind,
        nodes,
        arcs: arcs.map((arc, i) => ({ arc, backward: event.arcs[i] % 2 === 1 })),
        bottleneck: endless ? "unbounded" : units[0],
        ...(potentials.length > 0 && { cost, potentials }),
      };
    default:
      return { kind, nodes };
  }
}

export const solving = {
  title: "Augmenting paths",
  kinds: ["flow"],
  textbook: true,
  certificates: {},
  sentences: {
    "needs-flow": () => 'The method "augmenting-paths" solves only flows. Use "auto".',
    "edge-bidirected": ({ edges, numbers }) => ({
      message: `Augmenting paths need a direction on every edge, but edge ${edges[0]} ${numbers[0] ? "enters" : "leaves"} both its ends. Use "blossom".`,
      path: "graph.edges",
    }),
  },
  decodeRun(core, model) {
    const { split, tail, head, events } = withPlainLists(core) as CoreRun;
    return {
      method: "augmenting-paths",
      split,
      arcs: tail.map((v, arc) => ({ tail: v, head: head[arc] })),
      events: events.map((event) => decodeEvent(event, model)),
    };
  },
} satisfies MethodSolving;
