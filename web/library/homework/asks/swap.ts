// A small change that improves a solution. The difference to an optimum falls into alternating trails, each of
// which keeps every degree (or every flow balance) in range, and at least one of which gains.
import type { Model } from "../../model/solving.ts";

/** One unit more (+1) or less (−1) on an edge. */
interface Change {
  edge: number;
  sign: number;
}

/** The `left` units by which an edge differs, and what each does at its two ends. Edge −1 passes through a node. */
interface Arc extends Change {
  left: number;
  ends: [End, End];
}

interface End {
  node: number;
  effect: number;
}

export interface Swap {
  add: number[];
  remove: number[];
}

/** Trails up to this length are also searched for a shorter stretch that gains. */
const LONGEST_TRIMMED = 32;

/** In a flow, a node has a way in and a way out, so that no trail sends more through it than either solution. */
function differences({ core, source, target, ids }: Model, from: Float64Array, to: Float64Array): Arc[] {
  const entering = new Float64Array(ids.length);
  const isInner = (v: number) => core.type === "flow" && v !== core.source && v !== core.sink;
  const arcs: Arc[] = [];
  from.forEach((count, edge) => {
    const change = to[edge] - count;
    if (change === 0) return;
    const sign = Math.sign(change);
    const end = (v: number, bit: number): End => {
      const enters = core.type !== "flow" || (core.entering[edge] & bit) !== 0;
      if (enters) entering[v] += change;
      return { node: 2 * v + (isInner(v) && !enters ? 1 : 0), effect: enters ? sign : -sign };
    };
    arcs.push({ edge, sign, left: Math.abs(change), ends: [end(source[edge], 1), end(target[edge], 2)] });
  });
  entering.forEach((change, v) => {
    if (change === 0 || !isInner(v)) return;
    const sign = Math.sign(change);
    const ends: Arc["ends"] = [
      { node: 2 * v, effect: -sign },
      { node: 2 * v + 1, effect: sign },
    ];
    arcs.push({ edge: -1, sign, left: Math.abs(change), ends });
  });
  return arcs;
}

function tally<K>(entries: [K, number][]): Map<K, number> {
  const sums = new Map<K, number>();
  for (const [key, amount] of entries) sums.set(key, (sums.get(key) ?? 0) + amount);
  return sums;
}

/** Splits the arcs into trails. A trail that fits many times is listed once, so large counts cost nothing. */
function alternatingTrails(arcs: Arc[], nodeCount: number): Change[][] {
  const stateOf = (node: number, effect: number) => 2 * node + (effect > 0 ? 1 : 0);
  const excess = new Float64Array(nodeCount);
  const leaving = Array.from({ length: 2 * nodeCount }, (): { arc: Arc; far: End }[] => []);
  for (const arc of arcs) {
    arc.ends.forEach(({ node, effect }, i) => {
      excess[node] += effect * arc.left;
      leaving[stateOf(node, effect)].push({ arc, far: arc.ends[1 - i] });
    });
  }

  const trails: Change[][] = [];
  const take = (trail: Arc[]) => {
    const uses = tally(trail.map((arc) => [arc, 1]));
    const net = tally(
      trail.flatMap(({ ends }) => ends.map((end): [number, number] => [end.node, end.effect])),
    );
    let times = Infinity;
    for (const [arc, count] of uses) times = Math.min(times, 1 + Math.floor(arc.left / count));
    for (const [node, sum] of net) if (sum !== 0) times = Math.min(times, Math.floor(excess[node] / sum));
    for (const [arc, count] of uses) arc.left -= (times - 1) * count;
    for (const [node, sum] of net) excess[node] -= times * sum;
    trails.push(trail.filter(({ edge }) => edge >= 0));
  };

  const walk = (start: End) => {
    const trail: Arc[] = [];
    const states = [stateOf(start.node, start.effect)];
    const seen = new Map([[states[0], 0]]);
    do {
      const choices = leaving[states[trail.length]];
      while (choices[choices.length - 1].arc.left === 0) choices.pop();
      const { arc, far } = choices[choices.length - 1];
      arc.left--;
      trail.push(arc);
      const next = stateOf(far.node, -far.effect);
      const earlier = seen.get(next);
      if (earlier !== undefined) {
        for (const state of states.splice(earlier + 1)) seen.delete(state);
        take(trail.splice(earlier));
      } else if (excess[far.node] * far.effect > (far.node === start.node ? 1 : 0)) {
        take(trail.splice(0));
      } else {
        seen.set(next, states.push(next) - 1);
      }
    } while (trail.length > 0);
  };

  for (let node = 0; node < nodeCount; node++)
    while (excess[node] !== 0) walk({ node, effect: Math.sign(excess[node]) });
  for (const arc of arcs) while (arc.left > 0) walk(arc.ends[0]);
  return trails;
}

/** The trails, and the stretches of short ones, that keep the degrees in range and gain. */
function gainingStretches(model: Model, counts: Float64Array, trails: Change[][]): Change[][] {
  const { core, source, target, weight, low, high } = model;
  const degree = new Float64Array(low.length);
  const isOff = (v: number) => (degree[v] < low[v] || degree[v] > high[v] ? 1 : 0);
  let off = 0;
  const shift = (edge: number, amount: number) => {
    for (const v of [source[edge], target[edge]]) {
      off -= isOff(v);
      degree[v] += amount;
      off += isOff(v);
    }
  };
  counts.forEach((count, edge) => {
    shift(edge, count);
  });
  off = 0;

  const found: Change[][] = [];
  for (const trail of trails) {
    const trimmed = trail.length <= LONGEST_TRIMMED;
    for (let first = 0; first < (trimmed ? trail.length : 1); first++) {
      const rest = trail.slice(first);
      let [size, gain] = [0, 0n];
      rest.forEach(({ edge, sign }, i) => {
        shift(edge, sign);
        size += core.type === "subgraph" && core.sizeFirst ? sign : 0;
        gain += BigInt(sign) * BigInt(weight[edge]);
        const gains = size > 0 || (size === 0 && gain > 0n);
        if (off === 0 && gains && (trimmed || i === rest.length - 1)) found.push(rest.slice(0, i + 1));
      });
      for (const { edge, sign } of rest) shift(edge, -sign);
    }
  }
  return found;
}

/** A swap towards `optimum` for the feasible, worse `counts`. `isBetter` has the last word on each candidate. */
export async function smallSwap(
  model: Model,
  counts: Float64Array,
  optimum: Float64Array,
  isBetter: (counts: Float64Array) => Promise<boolean>,
): Promise<Swap> {
  const improves = (changes: Change[]) => {
    const changed = counts.slice();
    for (const { edge, sign } of changes) changed[edge] += sign;
    return isBetter(changed);
  };
  const toSwap = (changes: Change[]): Swap => {
    const edges = (wanted: number) => changes.filter(({ sign }) => sign === wanted).map(({ edge }) => edge);
    return { add: edges(1), remove: edges(-1) };
  };
  const byLength = (a: Change[], b: Change[]) => a.length - b.length;
  const trails = alternatingTrails(differences(model, counts, optimum), 2 * model.ids.length).sort(byLength);
  const candidates =
    model.core.type === "flow" ? trails : gainingStretches(model, counts, trails).sort(byLength);
  for (const candidate of candidates) if (await improves(candidate)) return toSwap(candidate);

  // Each trail alone closes a forbidden cycle. All of them together do not, so leave out as many as can be.
  const kept = new Set(trails);
  for (const trail of trails.reverse()) {
    kept.delete(trail);
    if (!(await improves([...kept].flat()))) kept.add(trail);
  }
  return toSwap([...kept].flat());
}
