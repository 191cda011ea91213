// The numbers under which a certificate's blossoms are shown.
import type { Dual } from "../../model/duals.ts";
import type { BlossomEvent } from "../../model/methods/blossom.ts";
import { RegionForest } from "../../model/regions.ts";
import type { Subject } from "../../model/step.ts";

/** Within one family of nested sets, the size and the least node tell a set. */
type Signature = [size: number, least: number];

const joined = (parts: Signature[]) =>
  parts.reduce((a, b): Signature => [a[0] + b[0], Math.min(a[1], b[1])], [0, Infinity]);

/** The id of each blossom that is left at the end of a run, by its signature. */
function idsAfter(events: readonly BlossomEvent[]): Map<string, number> {
  const made: Signature[] = [];
  const ids = new Map<string, number>();
  for (const event of events) {
    if (event.type === "expand") ids.delete(String(made[event.blossom]));
    if (event.type !== "shrink") continue;
    made[event.blossom] = joined(
      event.children.map((part) => ("node" in part ? [1, part.node] : made[part.blossom])),
    );
    ids.set(String(made[event.blossom]), event.blossom);
  }
  return ids;
}

/** Those that the run gave them, if the result has its trace; else inner ones first, as a run would. They count from 0. */
export function blossomNumbers({ blossoms }: Dual, { result, indexOf }: Subject): number[] {
  const forest = new RegionForest(blossoms.map(({ parent }) => ({ key: "", parent, nodes: [] })));
  const order = [...forest.order].sort((a, b) => forest.height[a] - forest.height[b]);
  const run = result.trace?.runs.at(-1);
  if (run?.method === "blossom" && run.graph.original) {
    const found: Signature[] = [];
    for (const b of order) {
      const nodes = blossoms[b].nodes.map((id): Signature => [1, indexOf(id)]);
      found[b] = joined([...nodes, ...forest.children[b].map((child) => found[child])]);
    }
    const ids = idsAfter(run.events);
    const numbers = found.map((signature) => ids.get(String(signature)) ?? -1);
    if (!numbers.includes(-1) && new Set(numbers).size === blossoms.length) return numbers;
  }
  const numbers = blossoms.map((_, b) => b);
  for (const [rank, b] of order.entries()) numbers[b] = rank;
  return numbers;
}
