// Hall's condition with bounds. A bipartite problem has a solution unless some nodes of one side together need more
// edges than the other side can give them. Such a set is found here, and shrunk until none of its nodes can be spared.
import { total } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { ones } from "../model/columns.ts";
import type { Model } from "../model/solving.ts";
import { type Subgraph, solveVariation, verifyModel } from "../solver/internal.ts";

export interface Bottleneck {
  nodes: number[];
  /** All the nodes that they can be joined to. */
  partners: number[];
  needed: number;
  offered: number;
}

/** Edges that give some members, all of one side, as much as they need, within what the other side can take. */
class Supply {
  readonly #model: Model;
  readonly #edgesAt: number[][];
  #counts: Float64Array;
  #degree: Float64Array;
  members: Set<number>;

  constructor(model: Model, members: number[], counts: Float64Array) {
    this.#model = model;
    this.members = new Set(members);
    this.#counts = counts;
    this.#degree = new Float64Array(model.ids.length);
    this.#edgesAt = model.ids.map(() => []);
    counts.forEach((count, e) => {
      for (const v of [model.source[e], model.target[e]]) {
        this.#edgesAt[v].push(e);
        this.#degree[v] += count;
      }
    });
  }

  lack = (v: number) => this.#model.low[v] - this.#degree[v];
  lacking = () => [...this.members].filter((v) => this.lack(v) > 0);
  #across = (e: number, v: number) => this.#model.source[e] ^ this.#model.target[e] ^ v;
  /** How far an edge can change when it is left from `v`: up from a member, and down towards one. */
  #leeway = (e: number, v: number) =>
    this.members.has(v) ? this.#model.capacity[e] - this.#counts[e] : this.#counts[e];

  #change(e: number, by: number): void {
    this.#counts[e] += by;
    this.#degree[this.#model.source[e]] += by;
    this.#degree[this.#model.target[e]] += by;
  }

  /** Follows alternating paths, until a node with room is their `end`. `via` has the edge that led to each node. */
  #search(start: number): { via: Map<number, number>; end?: number } {
    const via = new Map([[start, -1]]);
    for (const v of via.keys()) {
      if (!this.members.has(v) && this.#degree[v] < this.#model.high[v]) return { via, end: v };
      for (const e of this.#edgesAt[v])
        if (this.#leeway(e, v) > 0 && !via.has(this.#across(e, v))) via.set(this.#across(e, v), e);
    }
    return { via };
  }

  /** Gives a member all that it lacks, if that can be done. */
  #fill(start: number): boolean {
    while (this.lack(start) > 0) {
      const { via, end } = this.#search(start);
      if (end === undefined) return false;
      const steps: [edge: number, from: number][] = [];
      for (let v = end; v !== start; v = steps[steps.length - 1][1]) {
        const e = via.get(v) as number;
        steps.push([e, this.#across(e, v)]);
      }
      const room = Math.min(this.lack(start), this.#model.high[end] - this.#degree[end]);
      const amount = steps.reduce((least, [e, from]) => Math.min(least, this.#leeway(e, from)), room);
      for (const [e, from] of steps) this.#change(e, this.members.has(from) ? amount : -amount);
    }
    return true;
  }

  #drop(v: number): void {
    this.members.delete(v);
    for (const e of this.#edgesAt[v]) this.#change(e, -this.#counts[e]);
  }

  /** The members that compete with one that cannot be filled. Together they need more than there is. */
  rivals(v: number): number[] {
    return [...this.#search(v).via.keys()].filter((w) => this.members.has(w));
  }

  keep(some: number[]): void {
    const kept = new Set(some);
    for (const v of this.members) if (!kept.has(v)) this.#drop(v);
  }

  /** Takes a member away, unless all the others could then be filled. */
  spare(v: number): void {
    const before = [new Set(this.members), this.#counts.slice(), this.#degree.slice()] as const;
    this.#drop(v);
    const stuck = this.lacking().find((w) => !this.#fill(w));
    if (stuck === undefined) [this.members, this.#counts, this.#degree] = before;
    else this.keep(this.rivals(stuck));
  }
}

/** So many of the nodes that lack something are tried, for the smallest set to start from. */
const STARTS = 20;

/** Counts what the nodes need and are offered, and has the verifier confirm that this proves there is no solution. */
async function confirmed(model: Model, members: Set<number>): Promise<Bottleneck> {
  const { ids, source, target, capacity, low, high } = model;
  const reach = new Map<number, number>();
  source.forEach((a, e) => {
    const partner = members.has(a) ? target[e] : members.has(target[e]) ? a : -1;
    if (partner >= 0 && capacity[e] > 0) reach.set(partner, (reach.get(partner) ?? 0) + capacity[e]);
  });
  const [nodes, partners] = [members, reach].map((some) => [...some.keys()].sort((a, b) => a - b));
  const offers = (v: number) => Math.min(high[v], reach.get(v) ?? 0);
  const full = partners.filter((v) => offers(v) === high[v]);
  const certificate = { type: "barrier", S: full.map((v) => ids[v]), T: nodes.map((v) => ids[v]) };
  const { reasons } = await verifyModel(model, { status: "infeasible", certificate });
  const [needed, offered] = [total(nodes.map((v) => low[v])), total(partners.map(offers))];
  if (reasons.length === 0 && needed > offered) return { nodes, partners, needed, offered };
  throw new BlossomLabError(
    "internal",
    `Blossom Lab has a bug: a bottleneck does not hold. ${reasons[0]?.message ?? ""}`,
  );
}

/** Nodes of `side` that cannot all have their least, although they could if any one of them were gone. */
export async function bottleneckIn(
  model: Model,
  side: number[],
  signal?: AbortSignal,
): Promise<Bottleneck | undefined> {
  if (side.every((v) => model.low[v] === 0)) return undefined;
  const core = model.core as Subgraph;
  const high = model.high.slice();
  for (const v of side) high[v] = model.low[v];
  const graph = { ...core.factor.graph, weight: ones(model.source.length) };
  const factor = { graph, low: new Float64Array(high.length), high };
  const counts = await solveVariation(
    model,
    { ...core, factor, cardinality: true, sizeFirst: false },
    signal,
  );
  const supply = new Supply(model, side, counts as Float64Array);
  const [smallest] = supply
    .lacking()
    .slice(0, STARTS)
    .map((v) => supply.rivals(v))
    .sort((a, b) => a.length - b.length);
  if (!smallest) return undefined;
  supply.keep(smallest);
  for (const v of smallest) {
    // If just one edge is lacking, any rival that went would free it.
    if (total(supply.lacking().map(supply.lack)) === 1) break;
    if (supply.members.has(v)) supply.spare(v);
  }
  return confirmed(model, supply.members);
}
