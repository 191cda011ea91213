// Sums over nested sets in logarithmic time, however deep they nest.
import { Rational } from "../../base/rational.ts";
import { RegionForest } from "../../model/regions.ts";

export class Nesting {
  /** Parents before children. */
  readonly order: readonly number[];
  readonly #forest: RegionForest;
  readonly #jump: Int32Array;
  readonly #total: Rational[] = [];

  constructor(parents: readonly (number | undefined)[], values: readonly Rational[]) {
    this.#forest = new RegionForest(parents.map((parent) => ({ key: "", parent, nodes: [] })));
    this.order = this.#forest.order;
    // Myers' skew-binary jump pointers.
    const jump = new Int32Array(parents.length);
    for (const set of this.order) {
      const parent = this.parent(set);
      this.#total[set] = values[set].plus(this.total(parent));
      const rise = (from: number) => this.depth(from) - this.depth(jump[from]);
      jump[set] = parent < 0 ? set : rise(parent) === rise(jump[parent]) ? jump[jump[parent]] : parent;
    }
    this.#jump = jump;
  }

  parent(set: number): number {
    return this.#forest.parent(set);
  }

  /** -1 for -1, which stands for no set. */
  depth(set: number): number {
    return set < 0 ? -1 : this.#forest.depth[set];
  }

  /** The sum of the values of a set and of those around it. */
  total(set: number): Rational {
    return this.#total[set] ?? Rational.ZERO;
  }

  /** A set and those around it, from the inside out, up to but without `until`. */
  chain(set: number, until = -1): number[] {
    const sets: number[] = [];
    for (let at = set; at >= 0 && at !== until; at = this.parent(at)) sets.push(at);
    return sets;
  }

  /** The smallest set around both, or -1. */
  common(first: number, second: number): number {
    if (first < 0 || second < 0) return -1;
    let [a, b] = this.depth(first) >= this.depth(second) ? [first, second] : [second, first];
    while (this.depth(a) > this.depth(b))
      a = this.depth(this.#jump[a]) >= this.depth(b) ? this.#jump[a] : this.parent(a);
    while (a !== b) {
      if (this.depth(a) === 0) return -1;
      [a, b] =
        this.#jump[a] === this.#jump[b] ? [this.parent(a), this.parent(b)] : [this.#jump[a], this.#jump[b]];
    }
    return a;
  }

  /** Adds each set's amount to those around it. */
  accumulate(amounts: number[]): number[] {
    for (let i = this.order.length - 1; i >= 0; i--) {
      const parent = this.parent(this.order[i]);
      if (parent >= 0) amounts[parent] += amounts[this.order[i]];
    }
    return amounts;
  }
}
