// The cases of a certificate, with their bounds worked out again. The arithmetic is for the reader, and decides nothing.

import { cached, range } from "../../base/collections.ts";
import { Rational, sum, whole } from "../../base/rational.ts";
import type { TourCertificate, TourLeaf } from "../../model/methods/branch-and-cut.ts";
import type { Subject } from "../../model/step.ts";
import type { Decisions } from "../branch-and-bound/cases.ts";
import { type Cut, numbered, rowOf, teethOf } from "./cuts.ts";

/** With more than this many edges to price in all leaves, a bound is worked out only when its leaf is opened. */
const MOST_PRICED = 30_000;

/** How a case came about. The root has none of it. */
export interface Origin {
  parent?: number;
  edge?: number;
  used?: boolean;
}

export function decisionsOf(origins: readonly Origin[], index: number): Decisions {
  const decisions: Decisions = { used: [], avoided: [] };
  for (let at = origins[index]; at.parent !== undefined && at.edge !== undefined; at = origins[at.parent])
    decisions[at.used ? "used" : "avoided"].unshift(at.edge);
  return decisions;
}

/** The numbers of a proof are lengths, which are the weights times this. */
export const lengthSign = ({ terms }: Subject) => -terms.sense;

export const lengthOf = (subject: Subject, edge: number) =>
  subject.terms.weight(edge).times(whole(lengthSign(subject)));

/** A bound on lengths, rounded up to the last decimal place of the weights. */
export function roundedUp(bound: Rational, { terms }: Subject): Rational {
  const unit = Rational.fromDecimal({ digits: 1n, exponent: terms.model.exponent });
  const { numerator, denominator } = bound.over(unit);
  return whole((numerator + (numerator > 0n ? denominator - 1n : 0n)) / denominator).times(unit);
}

/** The terms of a leaf's bound. */
export interface Leaf {
  y: Rational[];
  cuts: { index: number; dual: Rational; least: number }[];
  /** The reduced lengths of the edges that the case uses, and the negative ones of those that it leaves open. */
  used: [edge: number, reduced: Rational][];
  negative: [edge: number, reduced: Rational][];
  /** How many edges it leaves open. */
  open: number;
  bound: Rational;
}

class Cases {
  readonly cuts: Cut[];
  readonly origins: Origin[];
  readonly areFew: boolean;
  /** No tour is longer than this. */
  readonly longest: Rational;
  readonly #lengths: Rational[];
  readonly #usable: number[];
  readonly #leaves = new Map<number, Leaf>();
  readonly tree: TourCertificate["tree"];
  readonly subject: Subject;

  constructor({ cuts, tree }: TourCertificate, subject: Subject) {
    const { edges } = subject.figure;
    [this.tree, this.subject] = [tree, subject];
    this.cuts = cuts.map((cut) => numbered(cut, subject));
    this.origins = tree.map(() => ({}));
    tree.forEach((each, parent) => {
      if (!("branch" in each)) return;
      this.origins[each.without] = { parent, edge: each.branch, used: false };
      this.origins[each.with] = { parent, edge: each.branch, used: true };
    });
    this.areFew = arePricedAtOnce(tree, subject);
    this.#lengths = edges.map((_, e) => lengthOf(subject, e));
    this.longest = sum(this.#lengths.filter(({ sign }) => sign > 0));
    this.#usable = range(edges.length).filter(
      (e) => edges[e].source !== edges[e].target && subject.terms.capacity[e] > 0,
    );
  }

  /** Rounded up. For a branch it is the lesser of its cases'. */
  bound(index: number): Rational {
    const each = this.tree[index];
    if (!("branch" in each)) return roundedUp(this.leaf(index).bound, this.subject);
    const [first, second] = [this.bound(each.without), this.bound(each.with)];
    return first.compare(second) < 0 ? first : second;
  }

  /** Whether the bound shows that the case has no tour at all. */
  isEmpty = (index: number) => this.bound(index).compare(this.longest) > 0;

  leaf(index: number): Leaf {
    const leaf = this.#leaves.get(index) ?? this.#price(index);
    this.#leaves.set(index, leaf);
    return leaf;
  }

  #price(index: number): Leaf {
    const { figure, indexOf } = this.subject;
    const given = this.tree[index] as TourLeaf;
    const y = figure.nodes.map(() => Rational.ZERO);
    for (const { node, dual } of given.nodeDuals) y[indexOf(node)] = Rational.of(dual);
    const cuts = given.cutDuals.map(({ cut, dual }) => ({
      index: cut,
      dual: Rational.of(dual),
      ...rowOf(this.cuts[cut], figure),
    }));
    // A cut charges an edge at most once for each set that holds an end. Doubles then rule out most edges.
    const most = y.map(Number);
    const size = most.map(Math.abs);
    for (const { index, dual } of cuts) {
      for (const v of [this.cuts[index].nodes, ...teethOf(this.cuts[index])].flat()) {
        most[v] += Number(dual);
        size[v] += Number(dual);
      }
    }
    const { weight, exponent } = this.subject.terms.model;
    const isSurelyPositive = (e: number) => {
      const { source, target } = figure.edges[e];
      const doubt = 1e-9 * (size[source] + size[target]) + 1e-290;
      return Number(`${-weight[e]}e${exponent}`) - most[source] - most[target] > doubt;
    };
    const priced = (e: number): [number, Rational] => {
      const { source, target } = figure.edges[e];
      const charges = cuts.flatMap(({ coefficient, dual }) => {
        const times = coefficient(e);
        return times === 0 ? [] : dual.times(whole(times));
      });
      return [e, this.#lengths[e].minus(sum([y[source], y[target], ...charges]))];
    };
    const decisions = decisionsOf(this.origins, index);
    const decided = new Set([...decisions.used, ...decisions.avoided]);
    const open = this.#usable.filter((e) => !decided.has(e));
    const used = decisions.used.map(priced);
    const negative = open
      .filter((e) => !isSurelyPositive(e))
      .map(priced)
      .filter(([, reduced]) => reduced.sign < 0);
    const bound = sum([
      ...y,
      ...y,
      ...cuts.map(({ dual, least }) => dual.times(whole(least))),
      ...[...used, ...negative].map(([, reduced]) => reduced),
    ]);
    return { y, cuts, used, negative, open: open.length, bound };
  }
}

export type { Cases };

export const arePricedAtOnce = (tree: TourCertificate["tree"], { figure }: Subject) =>
  ((tree.length + 1) / 2) * figure.edges.length <= MOST_PRICED;

export const casesOf = cached(
  (certificate: TourCertificate, subject: Subject) => new Cases(certificate, subject),
  (_, subject) => subject,
);
