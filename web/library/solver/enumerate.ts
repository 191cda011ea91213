// All the solutions of a matching or a factor, best first, by the partitions of Murty and Lawler.
//
// Once the best solution x of a region is given out, the rest of that region is split into branches. Each used edge has
// a branch that uses it less than x does, and the used edges before it at least as much. What remains holds all of x.
// There, each edge with room has a branch that uses it more, and the edges with room before it exactly as much. A branch
// is solved only when no known solution is as good as the best that it could hold.
import { BlossomLabError } from "../base/error.ts";
import type { Exact } from "../model/duals.ts";
import type { UsedEdge } from "../model/result.ts";
import type { Model } from "../model/solving.ts";
import { ask, settingsOf } from "./ask.ts";
import { type Bounds, type Subgraph, solveWithin } from "./bounded.ts";
import { usedEdges } from "./decode.ts";
import { checkSolution } from "./verify.ts";

export interface Solution {
  /** The nearest double to `exactValue`. */
  value: number;
  exactValue: Exact;
  size: number;
  edges: UsedEdge[];
}

/** Greater is better. `size` is 0 unless the number of edges comes first. */
interface Score {
  size: bigint;
  weight: bigint;
}

/** A set of solutions whose best is known. It is a branch of another region, or else holds all solutions. */
interface Region {
  score: Score;
  /** The best solution's count for each edge that it uses. */
  best: Map<number, number>;
  origin?: Branch;
}

/** A branch that waits in the queue stands for those after it too. Its score bounds all of theirs. */
interface Branch {
  score: Score;
  region: Region;
  /** The edges at which the region is split: first those to use less, then those to use more. */
  splits: Int32Array;
  fewer: number;
  index: number;
}

const isBetter = (a: Score, b: Score) => (a.size === b.size ? a.weight > b.weight : a.size > b.size);

function boundsOf(model: Model, last?: Branch): Bounds {
  const least = new Float64Array(model.capacity.length);
  const most = model.capacity.slice();
  for (let branch = last; branch; branch = branch.region.origin) {
    const { region, splits, fewer, index } = branch;
    for (let i = 0; i <= index; i++) {
      const e = splits[i];
      const count = region.best.get(e) ?? 0;
      if (i < fewer === i < index) least[e] = Math.max(least[e], i < index ? count : count + 1);
      else most[e] = Math.min(most[e], i < index ? count : count - 1);
    }
  }
  return { least, most };
}

function regionOf(model: Model, counts: Float64Array, origin?: Branch): Region {
  const region: Region = { score: { size: 0n, weight: 0n }, best: new Map(), origin };
  counts.forEach((count, e) => {
    if (count === 0) return;
    region.best.set(e, count);
    region.score.weight += BigInt(count) * BigInt(model.weight[e]);
    if ((model.core as Subgraph).sizeFirst) region.score.size += BigInt(count);
  });
  return region;
}

/** The edges that could be added to the best solution of a region, the heaviest first. None of them gains anything. */
function edgesWithRoom(model: Model, { best }: Region, most: Float64Array): number[] {
  const { source, target, weight } = model;
  if ((model.core as Subgraph).sizeFirst) return [];
  const room = model.high.slice();
  for (const [e, count] of best) for (const v of [source[e], target[e]]) room[v] -= count;
  const edges: number[] = [];
  source.forEach((a, e) => {
    const fits = a === target[e] ? room[a] > 1 : room[a] > 0 && room[target[e]] > 0;
    // An edge that fits and gains something can only be missing because it would complete what is forbidden.
    if (fits && weight[e] <= 0 && (best.get(e) ?? 0) < most[e]) edges.push(e);
  });
  return edges.sort((e, f) => Number(weight[f] > weight[e]) - Number(weight[f] < weight[e]));
}

function branchAt(model: Model, split: Omit<Branch, "score" | "index">, index: number): Branch | undefined {
  if (index >= split.splits.length) return undefined;
  const { size, weight } = split.region.score;
  const added = index < split.fewer ? 0n : BigInt(model.weight[split.splits[index]]);
  return { ...split, index, score: { size, weight: weight + added } };
}

function firstBranch(model: Model, region: Region): Branch | undefined {
  const { least, most } = boundsOf(model, region.origin);
  const used = [...region.best].flatMap(([e, count]) => (count > least[e] ? e : []));
  const splits = Int32Array.from(used.concat(edgesWithRoom(model, region, most)));
  return branchAt(model, { region, splits, fewer: used.length }, 0);
}

/** The queue has the best last. Among equals, a known solution is taken before any branch is solved. */
function enqueue(queue: (Region | Branch)[], item?: Region | Branch): void {
  if (!item) return;
  let [from, to] = [0, queue.length];
  while (from < to) {
    const middle = (from + to) >>> 1;
    const { score } = queue[middle];
    if ("best" in item ? !isBetter(score, item.score) : isBetter(item.score, score)) from = middle + 1;
    else to = middle;
  }
  queue.splice(from, 0, item);
}

async function checked(model: Model, { best }: Region): Promise<Solution> {
  const counts = new Float64Array(model.source.length);
  for (const [e, count] of best) counts[e] = count;
  const { reason, value = 0, exactValue = "0", size = 0 } = await checkSolution(model, counts);
  if (reason) throw new BlossomLabError("internal", `Blossom Lab has a bug: ${reason.message}`);
  return { value, exactValue, size, edges: usedEdges(counts, model) };
}

export async function* enumerate(model: Model, signal?: AbortSignal): AsyncGenerator<Solution, void> {
  const request = { ...settingsOf(model), timeLimit: undefined, problem: model.core };
  const { counts } = (await ask("solve", request, model, { signal })).outcome.answer;
  const queue: (Region | Branch)[] = counts ? [regionOf(model, counts)] : [];
  for (let item = queue.pop(); item; item = queue.pop()) {
    if ("best" in item) {
      const solution = await checked(model, item);
      if (signal?.aborted) throw new BlossomLabError("cancelled", "The run was cancelled.");
      yield solution;
      enqueue(queue, firstBranch(model, item));
    } else {
      const found = await solveWithin(model, boundsOf(model, item), signal);
      enqueue(queue, found && regionOf(model, found, item));
      enqueue(queue, branchAt(model, item, item.index + 1));
    }
  }
}
