// The arithmetic of a flow on the user's own network.
import type { Rational } from "../../base/rational.ts";
import type { EdgeObject } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";
import { edgesOf } from "../figure.ts";
import { sum, type Terms, termsOf, whole } from "../terms.ts";

export const total = (amounts: readonly number[]) => amounts.reduce((all, amount) => all + amount, 0);

export class FlowNetwork {
  readonly subject: Subject;
  readonly terms: Terms;
  readonly edges: EdgeObject[];
  readonly lower: number[];
  readonly nodeCapacity: number[];
  readonly source: number;
  readonly sink: number;

  constructor(subject: Subject) {
    const { document, figure, indexOf } = subject;
    this.subject = subject;
    this.terms = termsOf(document);
    this.edges = edgesOf(document);
    this.lower = this.edges.map(({ lower = 0 }) => lower);
    this.nodeCapacity = figure.nodes.map(() => Infinity);
    for (const node of document.graph.nodes ?? [])
      if (typeof node === "object" && typeof node.capacity === "number")
        this.nodeCapacity[indexOf(node.id)] = node.capacity;
    [this.source, this.sink] =
      document.problem.kind === "flow" ? [document.problem.source, document.problem.sink].map(indexOf) : [];
  }

  endsOf(edge: number): { node: number; enters: boolean }[] {
    const { source, target, ends } = this.subject.figure.edges[edge];
    return [source, target].map((node, i) => ({ node, enters: ends?.[i] === "in" }));
  }

  /** What a unit on an edge adds to the amount. */
  outflow(edge: number): number {
    return total(this.endsOf(edge).map(({ node, enters }) => (node !== this.source ? 0 : enters ? -1 : 1)));
  }

  amount(counts: readonly number[]): number {
    return total(counts.map((count, e) => count * this.outflow(e)));
  }

  /** By node: the units that enter it, and those that leave it. */
  traffic(counts: readonly number[]): { into: number[]; out: number[] } {
    const [into, out] = [0, 1].map(() => this.nodeCapacity.map(() => 0));
    counts.forEach((count, e) => {
      for (const { node, enters } of this.endsOf(e)) (enters ? into : out)[node] += count;
    });
    return { into, out };
  }

  /** The units of an edge after the first `from`, up to `to`: all together, or one by one if each has its own cost. */
  lots(edge: number, from: number, to: number): { units: number; cost: Rational; place?: number }[] {
    const costs = this.terms.costs?.(edge) ?? [];
    return costs.length > 0
      ? costs.slice(from, to).map((cost, i) => ({ units: 1, cost, place: from + i + 1 }))
      : [{ units: to - from, cost: this.terms.weight(edge) }];
  }

  cost(edge: number, units: number): Rational {
    return sum(this.lots(edge, 0, units).map((lot) => lot.cost.times(whole(lot.units))));
  }

  /** What the units of an edge after the first `from`, up to `to`, add to the answer's value. */
  worth(edge: number, from: number, to: number): { units: number; cost: Rational }[] {
    return this.terms.weighted
      ? this.lots(edge, from, to)
      : [{ units: to - from, cost: whole(this.outflow(edge)) }];
  }

  totalCost(counts: readonly number[]): Rational {
    return sum(counts.map((count, e) => this.cost(e, count)));
  }
}
