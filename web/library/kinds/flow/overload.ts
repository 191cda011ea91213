// Hoffman's reason that no flow exists: a set of nodes that must take in more than it can pass on, or the reverse.
import { cached } from "../../base/collections.ts";

import { Rational } from "../../base/rational.ts";
import type { Dual } from "../../model/duals.ts";
import type { Model } from "../../model/solving.ts";

export type FlowCore = Extract<Model["core"], { type: "flow" }>;

export interface Overload {
  /** Neither list holds the source or the sink. */
  nodes: number[];
  /** Nodes on the border, which pass at most their capacity. */
  cutNodes: number[];
  /** Whether the lower bounds push flow into the set, and do not draw it out. */
  inward: boolean;
  /** The edges whose lower bounds count, and their sum. */
  forced: number[];
  required: bigint;
  /** The edges whose capacities count, and their sum with that of `cutNodes`. Absent if it is unbounded. */
  limiting: number[];
  room?: bigint;
  /** By edge: how many of its ends count, which is 2 for some bidirected ones. */
  times: number[];
}

const isViolated = ({ required, room }: Overload) => room !== undefined && required > room;

const sumOf = (amounts: number[]) => amounts.reduce((all, amount) => all + BigInt(amount), 0n);

export class Balance {
  readonly core: FlowCore;
  readonly capacity: Float64Array;
  /** Both ends of each edge. */
  readonly ends: { node: number; enters: boolean }[][];

  constructor({ core, capacity, source, target }: Model) {
    if (core.type !== "flow") throw new TypeError("Only a flow has a balance.");
    this.core = core;
    this.capacity = capacity;
    this.ends = Array.from(core.entering, (bits, e) =>
      [source[e], target[e]].map((node, side) => ({ node, enters: (bits & (1 << side)) !== 0 })),
    );
  }

  /** Adds up conservation over `nodes`, and the capacities of `cutNodes`. */
  across(nodes: number[], cutNodes: number[], inward: boolean): Overload {
    const [inside, border] = [new Set(nodes), new Set(cutNodes)];
    const [forced, limiting, times]: number[][] = [[], [], []];
    const [least, most]: number[][] = [[], cutNodes.map((v) => this.core.nodeCapacity[v])];
    this.ends.forEach((ends, e) => {
      let surplus = 0;
      for (const { node, enters } of ends) {
        if (enters === inward) surplus += Number(inside.has(node) || border.has(node));
        else surplus -= Number(inside.has(node));
      }
      times[e] = Math.abs(surplus);
      if (surplus > 0 && this.core.lower[e] > 0) {
        forced.push(e);
        least.push(surplus * this.core.lower[e]);
      } else if (surplus < 0) {
        limiting.push(e);
        most.push(-surplus * this.capacity[e]);
      }
    });
    const room = most.every(Number.isFinite) ? sumOf(most) : undefined;
    return { nodes, cutNodes, inward, forced, required: sumOf(least), limiting, room, times };
  }
}

/** How many edges may be looked at in all, so that drawing a huge network stays quick. */
const MOST_WORK = 5e6;

/**
 * A violated set, among the level sets of the duals that prove that there is no flow. A directed network has one.
 * A bidirected one may be infeasible by parity alone.
 */
export function findOverload(model: Model, { nodeDuals }: Dual): Overload | undefined {
  const balance = new Balance(model);
  const { core, ends, capacity } = balance;
  const y = new Array<number>(2 * core.nodeCapacity.length).fill(0);
  for (const { node, dual } of nodeDuals) y[Number(node)] = Number(String(Rational.of(dual)));
  const room = y.map(() => 0);
  ends.forEach((both, e) => {
    for (const { node, enters } of both) room[2 * node + Number(!enters)] += capacity[e];
  });
  const inner = [...core.nodeCapacity.keys()].filter((v) => v !== core.source && v !== core.sink);
  let work = 0;
  let best: Overload | undefined;
  for (const inward of [true, false]) {
    // The half of a node that the forced flow reaches first, and the half by which it goes on.
    const [first, second] = inward ? [0, 1] : [1, 0];
    const heights = inner.map((v) => [y[2 * v + first], -y[2 * v + second]]);
    for (const level of new Set(heights.flat().filter((height) => height > 0))) {
      work += ends.length + inner.length;
      if (work > MOST_WORK && work > ends.length + inner.length) return best;
      const [nodes, cutNodes]: number[][] = [[], []];
      inner.forEach((v, i) => {
        const [reached, passed] = heights[i].map((height) => height >= level);
        const [brought, taken, own] = [room[2 * v + first], room[2 * v + second], core.nodeCapacity[v]];
        if (passed || (reached && taken <= Math.min(brought, own))) nodes.push(v);
        else if (reached && own < brought) cutNodes.push(v);
      });
      const found = balance.across(nodes, cutNodes, inward);
      const size = (set: Overload) => set.nodes.length + set.cutNodes.length;
      if (isViolated(found) && (!best || size(found) < size(best))) best = found;
    }
  }
  return best;
}

/** `findOverload`, once for each dual. */
export const overloadOf = cached(findOverload, (_, dual) => dual);
