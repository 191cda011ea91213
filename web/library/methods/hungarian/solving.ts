// Reads the core's trace for this method.

import { HUNGARIAN_EVENTS, HUNGARIAN_GOALS } from "../../../../wasm/runtime/names.ts";
import type { Integer } from "../../../../wasm/runtime/protocol.ts";
import { withPlainLists } from "../../base/objects.ts";
import type { HungarianEvent } from "../../model/methods/hungarian.ts";
import { toExact, toUserWeight } from "../../model/numbers.ts";
import type { MethodSolving, Model } from "../../model/solving.ts";

interface CoreEvent {
  kind: number;
  nodes: number[];
  edges: number[];
  lines: number[];
  amount: Integer;
  potentials: Integer[];
}

interface CoreRun {
  goal: number;
  rows: number[];
  columns: number[];
  transposed: boolean;
  events: CoreEvent[];
}

function decodeEvent(event: CoreEvent, model: Model): HungarianEvent {
  const { nodes, edges, lines, amount } = event;
  const kind = HUNGARIAN_EVENTS[event.kind];
  const potentials = event.potentials.map((y) => toUserWeight(y, model));
  switch (kind) {
    case "match":
      return { kind, edges };
    case "augment":
    case "swap":
      return { kind, nodes, edges };
    case "cover":
      return { kind, lines, reached: nodes, forest: edges };
    case "shift": {
      const limit = edges.length > 0 ? { edge: edges[0] } : { row: nodes[0] };
      return { kind, delta: toExact(amount, model.exponent), ...limit, potentials };
    }
    case "floor":
      return { kind, floor: toUserWeight(amount, model) };
    case "rest":
      return { kind, rows: nodes };
    case "hall":
      return { kind, nodes, neighbours: lines };
    default:
      return { kind, potentials };
  }
}

export const solving = {
  title: "Hungarian (Kuhn)",
  kinds: ["matching"],
  onTable: true,
  textbook: true,
  certificates: {},
  sentences: {},
  decodeRun(core, model) {
    const { goal, rows, columns, transposed, events } = withPlainLists(core) as CoreRun;
    return {
      method: "hungarian",
      goal: HUNGARIAN_GOALS[goal],
      rows,
      columns,
      transposed,
      events: events.map((event) => decodeEvent(event, model)),
    };
  },
} satisfies MethodSolving;
