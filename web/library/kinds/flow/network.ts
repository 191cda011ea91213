// The arithmetic of a flow on the user's own network.
import { total } from "../../base/collections.ts";

import { type Rational, sum, whole } from "../../base/rational.ts";
import type { Lot } from "../../model/proving.ts";
import type { Subject, Unsolved } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { Balance } from "./overload.ts";

export class FlowNetwork<About extends Unsolved = Subject> extends Balance {
  readonly subject: About;
  readonly terms: Terms;
  readonly lower: number[];
  readonly nodeCapacity: number[];
  readonly source: number;
  readonly sink: number;

  constructor(subject: About) {
    super(subject.terms.model);
    this.subject = subject;
    this.terms = subject.terms;
    this.lower = Array.from(this.core.lower);
    this.nodeCapacity = Array.from(this.core.nodeCapacity);
    ({ source: this.source, sink: this.sink } = this.core);
  }

  /** What a unit on an edge adds to the amount. */
  outflow(edge: number): number {
    return total(this.ends[edge].map(({ node, enters }) => (node !== this.source ? 0 : enters ? -1 : 1)));
  }

  amount(counts: readonly number[]): number {
    return total(counts.map((count, e) => count * this.outflow(e)));
  }

  /** By node: the units that enter it, and those that leave it. */
  traffic(counts: readonly number[]): { into: number[]; out: number[] } {
    const [into, out] = [0, 1].map(() => this.nodeCapacity.map(() => 0));
    counts.forEach((count, e) => {
      for (const { node, enters } of this.ends[e]) (enters ? into : out)[node] += count;
    });
    return { into, out };
  }

  /** The units of an edge after the first `from`, up to `to`: all together, or one by one if each has its own cost. */
  lots(edge: number, from: number, to: number): (Lot & { place?: number })[] {
    const costs = this.terms.costs?.(edge) ?? [];
    return costs.length > 0
      ? costs.slice(from, to).map((cost, i) => ({ units: 1, cost, place: from + i + 1 }))
      : [{ units: to - from, cost: this.terms.weight(edge) }];
  }

  cost(edge: number, units: number): Rational {
    return sum(this.lots(edge, 0, units).map((lot) => lot.cost.times(whole(lot.units))));
  }

  totalCost(counts: readonly number[]): Rational {
    return sum(counts.map((count, e) => this.cost(e, count)));
  }
}
