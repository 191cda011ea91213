// A small change that improves a solution. The difference to an optimum falls into alternating trails, each of
// which keeps every degree (or every flow balance) in range, and at least one of which gains.
import type { Model } from "../../model/solving.ts";

/** One unit more (+1) or less (−1) on an edge. */
export interface Change {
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

/** How a kind's trails differ from those of an undirected graph. */
export interface TrailRules {
  /** Whether a unit on the edge enters its source (0) or its target (1), and does not leave it. */
  enters?(edge: number, side: number): boolean;
  /** Whether a node has a way in and a way out, so that no trail sends more through it than either solution. */
  isInner?(v: number): boolean;
  /** What to try in place of the whole trails. */
  stretches?(counts: Float64Array, trails: Change[][]): Change[][];
}

function differences(
  { source, target, ids }: Model,
  rules: TrailRules,
  from: Float64Array,
  to: Float64Array,
): Arc[] {
  const entering = new Float64Array(ids.length);
  const { isInner = () => false } = rules;
  const arcs: Arc[] = [];
  from.forEach((count, edge) => {
    const change = to[edge] - count;
    if (change === 0) return;
    const sign = Math.sign(change);
    const end = (v: number, side: number): End => {
      const enters = rules.enters?.(edge, side) ?? true;
      if (enters) entering[v] += change;
      return { node: 2 * v + (isInner(v) && !enters ? 1 : 0), effect: enters ? sign : -sign };
    };
    arcs.push({ edge, sign, left: Math.abs(change), ends: [end(source[edge], 0), end(target[edge], 1)] });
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

/** A swap towards `optimum` for the feasible, worse `counts`. `isBetter` has the last word on each candidate. */
export async function smallSwap(
  model: Model,
  rules: TrailRules,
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
  const trails = alternatingTrails(differences(model, rules, counts, optimum), 2 * model.ids.length).sort(
    byLength,
  );
  const candidates = rules.stretches?.(counts, trails).sort(byLength) ?? trails;
  for (const candidate of candidates) if (await improves(candidate)) return toSwap(candidate);

  // Each trail alone closes a forbidden cycle. All of them together do not, so leave out as many as can be.
  const kept = new Set(trails);
  for (const trail of trails.reverse()) {
    kept.delete(trail);
    if (!(await improves([...kept].flat()))) kept.add(trail);
  }
  return toSwap([...kept].flat());
}
