// The bound of each case of a search tree, worked out again from the duals at its leaves.

import { Rational, sum, whole } from "../../base/rational.ts";
import { ledgerOf } from "../../kinds/subgraph/ledger.ts";
import { countsOf } from "../../kinds/subgraph/lines.ts";
import { roundDown, unitOf } from "../../kinds/subgraph/weight-unit.ts";
import type { Dual } from "../../model/duals.ts";
import { nodesOf } from "../../model/figure.ts";
import type { BranchingCertificate, Penalty } from "../../model/methods/branch-and-bound.ts";
import type { Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { decisionsOf, holdsForest } from "./cases.ts";

export type Part = BranchingCertificate["parts"][number];

/** Cases times edges. Past this, a leaf is worked out only when the reader comes to it. */
const MOST_WORK = 60_000;

/** The bounds of one part's cases. All are as when maximising, and include the bonus. */
export class Leaves {
  readonly sense: 1 | -1;
  readonly areFew: boolean;
  readonly tree: Part["tree"];
  readonly subject: Subject;
  readonly #terms: Terms;
  readonly #inside: Set<number>;
  readonly #weights: Rational[];
  readonly #unit: Rational;
  readonly #least: Rational;
  readonly #counts: number[];
  readonly children: number[][];
  readonly #bounds = new Map<number, Rational | undefined>();

  constructor(
    { bonus = "0", parts, borders = [] }: BranchingCertificate,
    { nodes, tree }: Part,
    subject: Subject,
  ) {
    const { edges } = subject.figure;
    const terms = subject.terms;
    const extra = Rational.of(bonus);
    this.sense = terms.sense;
    this.areFew = parts.reduce((total, part) => total + part.tree.length, 0) * edges.length <= MOST_WORK;
    this.tree = tree;
    this.subject = subject;
    this.#terms = terms;
    this.#inside = new Set(nodes.map(subject.indexOf));
    const shares = new Map(borders.map(({ edge, share }) => [edge, share]));
    this.#weights = edges.map(({ source, target }, e) => {
      const [near, far] = [this.#inside.has(source), this.#inside.has(target)];
      if (!near && !far) return Rational.ZERO;
      const weight = terms.weight(e).times(whole(terms.sense)).plus(extra);
      if (near && far) return weight;
      const share = Rational.of(shares.get(e) ?? "0").times(whole(terms.sense));
      return near ? share : weight.minus(share);
    });
    this.#unit = unitOf(this.#weights);
    const uses = (e: number) => Math.min(terms.capacity[e], terms.high[edges[e].source]);
    this.#least = sum(
      this.#weights.map((weight, e) => (weight.sign < 0 ? weight.times(whole(uses(e))) : Rational.ZERO)),
    );
    this.#counts = countsOf(subject);
    this.children = tree.map(() => []);
    for (const [i, { parent }] of tree.entries()) if (parent !== undefined) this.children[parent].push(i);
  }

  holdsAnswer(index: number): boolean {
    const { used, avoided } = decisionsOf(this.tree, index);
    const counts = this.#counts;
    return (
      this.subject.result.exactValue !== undefined &&
      used.every((e) => counts[e] > 0) &&
      avoided.every((e) => counts[e] === 0)
    );
  }

  /** Rounded, and for a case that branches, the best of its leaves. Absent if the case has no solution. */
  boundOf(index: number): Rational | undefined {
    if (this.#bounds.has(index)) return this.#bounds.get(index);
    const { dual } = this.tree[index];
    const found = dual
      ? [roundDown(this.#unrounded(index, dual), this.#unit)]
      : this.children[index].flatMap((i) => this.boundOf(i) ?? []);
    const best = found.filter((bound) => bound.compare(this.#least) >= 0).sort((a, b) => b.compare(a))[0];
    this.#bounds.set(index, best);
    return best;
  }

  /** What the answer weighs in this part. */
  get answer(): Rational {
    return sum(this.#weights.map((weight, e) => weight.times(whole(this.#counts[e]))));
  }

  /** What is left to choose in a case. */
  #remaining(index: number) {
    const { edges } = this.subject.figure;
    const { used, avoided } = decisionsOf(this.tree, index);
    const [low, high] = [this.#terms.low, this.#terms.high].map((bounds) =>
      bounds.map((bound, v) => (this.#inside.has(v) ? bound : 0)),
    );
    const outerEnds = edges.map(({ source, target }) => [source, target].filter((v) => !this.#inside.has(v)));
    const capacity = this.#terms.capacity.map((most, e) => (outerEnds[e].length < 2 ? most : 0));
    // The far end of a border edge may take it or leave it.
    for (const ends of outerEnds) if (ends.length === 1) high[ends[0]]++;
    for (const e of [...used, ...avoided]) capacity[e] = 0;
    for (const v of used.flatMap((e) => [edges[e].source, edges[e].target]))
      [low[v], high[v]] = [Math.max(0, low[v] - 1), high[v] - 1];
    return { low, high, capacity, used };
  }

  limitOf({ edges }: Penalty): number {
    const { length } = nodesOf(this.subject.figure, edges);
    return length === 4 || holdsForest(this.subject, length) ? length - 1 : edges.length - 1;
  }

  /** The terms of a case, with the weights after the bonus and the prices. */
  termsIn(index: number): Terms & { used: number[] } {
    const weights = [...this.#weights];
    for (const { edges, price } of this.tree[index].penalties ?? [])
      for (const e of edges) weights[e] = weights[e].minus(Rational.of(price));
    return { ...this.#terms, ...this.#remaining(index), weight: (e) => weights[e].times(whole(this.sense)) };
  }

  #unrounded(index: number, dual: Dual): Rational {
    const { figure, indexOf } = this.subject;
    const terms = this.termsIn(index);
    return sum([
      ledgerOf(dual, { edges: figure.edges, indexOf }, terms).bound,
      ...(this.tree[index].penalties ?? []).map((penalty) =>
        Rational.of(penalty.price).times(whole(this.limitOf(penalty))),
      ),
      sum(terms.used.map(terms.weight)).times(whole(this.sense)),
    ]);
  }
}
