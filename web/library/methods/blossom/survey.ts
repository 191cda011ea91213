// What follows from the state of a search: duals, slacks, the sets I(B), deficiencies and the dual bound.
import { cached } from "../../base/collections.ts";
import { Rational, sum, whole } from "../../base/rational.ts";
import type { RunGraph } from "../../model/methods/blossom.ts";
import type { Search } from "./search.ts";

const weightsOf = cached(({ edges }: RunGraph) => edges.map(({ weight }) => Rational.of(weight)));

export const weightOf = (graph: RunGraph, edge: number) => weightsOf(graph)[edge];

export function weightOfAll(graph: RunGraph, counts: readonly number[]): Rational {
  return sum(counts.flatMap((count, e) => (count > 0 ? weightOf(graph, e).times(whole(count)) : [])));
}

export interface Cover {
  /** y(u) + y(v) + Σz − w: at least 0 if the edge has room, and at most 0 if it is used. */
  slack: Rational;
  /** The Σz in it. */
  z: Rational;
  /** The ids of the blossoms that have it in I. */
  owners: number[];
}

export class Survey {
  readonly search: Search;
  /** By part. */
  readonly top: number[] = [];
  /** By node: how much more it needs. */
  readonly deficiency: number[];
  readonly degree: number[];
  /** The deepest nesting. */
  readonly levels: number;
  /** By blossom part: the sum of its share and those of the blossoms around it. */
  readonly #shares: Rational[] = [];
  readonly #depth: number[] = [];
  readonly #y: Rational[] = [];

  constructor(search: Search) {
    this.search = search;
    const { graph, nodeCount, parent } = search;
    let levels = 0;
    // A blossom is younger than its children, so this goes from the outside in.
    for (let part = nodeCount + search.blossoms.length - 1; part >= 0; part--) {
      if (part >= nodeCount && !search.blossomOf(part)) continue;
      const above = parent[part];
      this.top[part] = above < 0 ? part : this.top[above];
      this.#depth[part] = above < 0 ? 0 : this.#depth[above] + 1;
      levels = Math.max(levels, this.#depth[part]);
      if (part >= nodeCount)
        this.#shares[part] = search.share(part).plus(this.#shares[above] ?? Rational.ZERO);
    }
    this.levels = levels;
    this.degree = graph.nodes.map(() => 0);
    graph.edges.forEach(({ source, target }, e) => {
      this.degree[source] += search.counts[e];
      this.degree[target] += search.counts[e];
    });
    this.deficiency = graph.nodes.map(
      ({ high }, v) => high + Number(v === search.probe) - this.degree[v] - search.slack[v],
    );
  }

  y(node: number): Rational {
    this.#y[node] ??= this.search.y(node, this.#shares[this.search.parent[node]] ?? Rational.ZERO);
    return this.#y[node];
  }

  cover(edge: number): Cover {
    const { graph, counts } = this.search;
    const { source, target, capacity } = graph.edges[edge];
    const { z, owners } = this.#climb(source, target, edge, counts[edge] === capacity);
    return { slack: this.y(source).plus(this.y(target)).plus(z).minus(weightOf(graph, edge)), z, owners };
  }

  /** The same for a node's slack edge, which leads to the ground. */
  groundCover(node: number): Cover {
    const { low, high } = this.search.graph.nodes[node];
    const { z, owners } = this.#climb(node, -1, undefined, this.search.slack[node] === high - low);
    return { slack: this.y(node).plus(z), z, owners };
  }

  /** I(B) is the full edges that leave B other than η, and η if it increases. */
  #climb(from: number, to: number, edge: number | undefined, full: boolean): Omit<Cover, "slack"> {
    const { search } = this;
    const owners: number[] = [];
    const ends = [search.parent[from], to < 0 ? -1 : search.parent[to]];
    const depth = (part: number) => (part < 0 ? -1 : this.#depth[part]);
    while (ends[0] !== ends[1]) {
      const i = depth(ends[0]) >= depth(ends[1]) ? 0 : 1;
      const move = search.blossomOf(ends[i])?.baseMove;
      const isBase = move && move.edge === edge && (edge !== undefined || move.from === from);
      if (isBase ? move.change > 0 : full) owners.push(ends[i] - search.nodeCount);
      ends[i] = search.parent[ends[i]];
    }
    const around = this.#shares[ends[0]] ?? Rational.ZERO;
    return { z: sum([around, around, ...owners.map((b) => search.z(b))]), owners };
  }

  get size(): number {
    return this.search.counts.reduce((total, count) => total + count, 0);
  }

  get weight(): Rational {
    return weightOfAll(this.search.graph, this.search.counts);
  }

  /** What the duals prove that no solution exceeds. Undefined if they leave an unbounded edge unpaid. */
  bound(covers: readonly Cover[]): Rational | undefined {
    const { graph, nodeCount, parent, blossoms } = this.search;
    const terms = graph.nodes.map(({ high }, v) => this.y(v).times(whole(high)));
    const ends = blossoms.map(() => 0);
    const add = (b: number, count: number) => {
      if (b >= 0) ends[b] += count;
    };
    for (const [v, { high }] of graph.nodes.entries()) add(parent[v] - nodeCount, high);
    for (const [b, blossom] of blossoms.entries())
      if (blossom) add(parent[nodeCount + b] - nodeCount, ends[b]);
    const pay = ({ slack, owners }: Cover, capacity: number) => {
      for (const b of owners) ends[b] += capacity;
      if (slack.sign < 0) terms.push(slack.times(whole(-capacity)));
    };
    for (const [e, { capacity }] of graph.edges.entries()) {
      if (capacity !== "unbounded") pay(covers[e], capacity);
      else if (covers[e].slack.sign < 0) return undefined;
    }
    for (const [v, { low, high }] of graph.nodes.entries())
      if (low < high) pay(this.groundCover(v), high - low);
    for (const [b, blossom] of blossoms.entries())
      if (blossom) terms.push(this.search.z(b).times(whole(Math.floor(ends[b] / 2))));
    return sum(terms);
  }
}
