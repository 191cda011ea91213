// The state of biclique shrinking after any number of events.

import type { Exact } from "../../model/duals.ts";
import type { BicliqueRun } from "../../model/methods/biclique-shrinking.ts";

export interface Block {
  left: number[];
  right: number[];
  edges: number[];
  /** Its one edge that is not chosen. */
  hole: number;
}

export interface State {
  chosen: Uint8Array;
  duals: Exact[];
  blocks: Map<number, Block>;
}

export function replay(run: BicliqueRun, nodeCount: number, edgeCount: number, events: number): State {
  const duals = new Array<Exact>(nodeCount).fill(run.level);
  for (const v of run.left) duals[v] = "0";
  const state: State = { chosen: new Uint8Array(edgeCount), duals, blocks: new Map() };
  for (const event of run.events.slice(0, events)) {
    if ("duals" in event && event.duals) state.duals = event.duals;
    if (event.type === "shrink") {
      const { left, right, edges, hole } = event;
      state.blocks.set(event.block, { left, right, edges, hole });
    } else if (event.type === "expand" || event.type === "release") {
      for (const block of event.blocks) state.blocks.delete(block);
    } else if (event.type === "augment") {
      for (const e of event.flipped) state.chosen[e] ^= 1;
      for (const { block, edge } of event.holes) {
        const moved = state.blocks.get(block);
        if (moved) moved.hole = edge;
      }
    }
  }
  return state;
}
