// The numbers under which a certificate's blossoms are shown.
import type { Dual } from "../../model/duals.ts";
import { RegionForest } from "../../model/regions.ts";
import type { Subject } from "../../model/step.ts";
import { Search } from "./search.ts";

/** Within one family of nested sets, the size and the least node tell a set. Children come before parents in `order`. */
function signatures(
  order: readonly number[],
  own: (set: number) => number[],
  children: (set: number) => number[],
) {
  const found: { size: number; least: number }[] = [];
  for (const set of order) {
    const parts = [
      ...own(set).map((least) => ({ size: 1, least })),
      ...children(set).map((child) => found[child]),
    ];
    found[set] = parts.reduce((a, b) => ({ size: a.size + b.size, least: Math.min(a.least, b.least) }), {
      size: 0,
      least: Infinity,
    });
  }
  return found.map(({ size, least }) => `${size} ${least}`);
}

/** Those that the run gave them, if the result has its trace; else inner ones first, as a run would. They count from 0. */
export function blossomNumbers({ blossoms }: Dual, { result, indexOf }: Subject): number[] {
  const forest = new RegionForest(blossoms.map(({ parent }) => ({ key: "", parent, nodes: [] })));
  const order = [...forest.order].sort((a, b) => forest.height[a] - forest.height[b]);
  const run = result.trace?.runs.at(-1);
  if (run?.method === "blossom" && run.graph.original && blossoms.length > 0) {
    const search = run.events.reduce((state, event) => state.apply(event), new Search(run.graph, run.start));
    const alive = search.blossoms.flatMap((blossom, b) => (blossom ? b : []));
    const parts = (b: number) => search.blossoms[b]?.children ?? [];
    const { nodeCount } = search;
    const inRun = signatures(
      alive,
      (b) => parts(b).filter((part) => part < nodeCount),
      (b) => parts(b).flatMap((part) => (part < nodeCount ? [] : part - nodeCount)),
    );
    const ids = new Map(alive.map((b) => [inRun[b], b]));
    const numbers = signatures(
      order,
      (b) => blossoms[b].nodes.map(indexOf),
      (b) => forest.children[b],
    ).map((each) => ids.get(each) ?? -1);
    if (!numbers.includes(-1) && new Set(numbers).size === blossoms.length) return numbers;
  }
  const numbers = blossoms.map((_, b) => b);
  for (const [rank, b] of order.entries()) numbers[b] = rank;
  return numbers;
}
