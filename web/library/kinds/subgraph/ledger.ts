// The bound that a dual proves, term by term. docs/certificates.md has the formula.
import { Rational, sum, whole } from "../../base/rational.ts";
import type { Dual } from "../../model/duals.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Terms } from "../../model/terms.ts";
import { Nesting } from "./nesting.ts";

interface Network {
  edges: readonly { source: number; target: number }[];
  indexOf(id: NodeId): number;
}

/** All as when maximising: for a problem that minimises, y, the slacks and the bound have their signs turned. */
export interface Ledger {
  y: Rational[];
  z: Rational[];
  /** By edge: the Σz that covers it, and y(u) + y(v) + Σz − w. */
  cover: Rational[];
  slack: Rational[];
  /** The blossoms whose z make up an edge's Σz. It takes time for each level of nesting. */
  covering(edge: number): number[];
  /** By node: y, with the z of the blossoms that count it at its lower bound. */
  price: Rational[];
  /** By blossom: the edge ends that it counts, the most edges that it can so hold, and how many it does. */
  ends: number[];
  most: number[];
  held: number[];
  /** The terms of the bound. */
  ofNodes: Rational[];
  ofBlossoms: Rational[];
  ofEdges: Rational[];
  bound: Rational;
}

export function ledgerOf(
  dual: Dual,
  { edges, indexOf }: Network,
  terms: Terms,
  counts: readonly number[] = [],
): Ledger {
  const { low, high, capacity, sense } = terms;
  const turn = (value: Rational) => (sense < 0 ? value.negated() : value);
  const y = high.map(() => Rational.ZERO);
  for (const { node, dual: value } of dual.nodeDuals) y[indexOf(node)] = turn(Rational.of(value));
  const z = dual.blossoms.map((blossom) => Rational.of(blossom.dual));
  const nesting = new Nesting(
    dual.blossoms.map(({ parent }) => parent),
    z,
  );
  const [ends, held] = [z.map(() => 0), z.map(() => 0)];
  const homes = high.map((): number[] => []);
  dual.blossoms.forEach(({ nodes }, b) => {
    for (const v of nodes.map(indexOf)) {
      homes[v].push(b);
      ends[b] += high[v];
    }
  });

  const degrees = high.map(() => 0);
  const chains = edges.map((): number[][] => []);
  const cover = edges.map(({ source, target }, e) => {
    const around = homes[source]
      .flatMap((a) => homes[target].map((b) => nesting.common(a, b)))
      .filter((b) => b >= 0);
    for (const b of around) {
      held[b] += counts[e] ?? 0;
      chains[e].push([b]);
    }
    for (const v of [source, target]) degrees[v] += counts[e] ?? 0;
    return sum(around.map((b) => nesting.total(b)));
  });
  const price = [...y];
  dual.blossoms.forEach(({ edges: leaving = [], lowNodes = [] }, b) => {
    for (const e of leaving) {
      // It counts up to the first blossom that holds both its ends.
      const meet = (v: number) => Math.max(-1, ...homes[v].map((home) => nesting.common(b, home)));
      const [p, q] = [meet(edges[e].source), meet(edges[e].target)];
      const inside = nesting.depth(p) < nesting.depth(q) ? p : q;
      chains[e].push([b, inside]);
      cover[e] = cover[e].plus(nesting.total(b)).minus(nesting.total(inside));
      for (const [at, sign] of inside < 0
        ? [[b, 1]]
        : [
            [b, 1],
            [inside, -1],
          ]) {
        ends[at] += Number.isFinite(capacity[e]) ? sign * capacity[e] : 0;
        held[at] += sign * (counts[e] ?? 0);
      }
    }
    for (const v of lowNodes.map(indexOf)) {
      price[v] = price[v].plus(nesting.total(b));
      ends[b] += high[v] - low[v];
      held[b] += high[v] - degrees[v];
    }
  });

  const most = nesting.accumulate(ends).map((count) => Math.floor(count / 2));
  const slack = edges.map(({ source, target }, e) =>
    sum([y[source], y[target], cover[e]]).minus(turn(terms.weight(e))),
  );
  const ofNodes = y.map((value, v) =>
    value
      .times(whole(high[v]))
      .minus(price[v].sign < 0 ? price[v].times(whole(high[v] - low[v])) : Rational.ZERO),
  );
  const ofBlossoms = z.map((value, b) => value.times(whole(most[b])));
  // An unbounded edge that is not paid for breaks a condition, which the proof shows; it has no term.
  const ofEdges = slack.map((value, e) =>
    value.sign < 0 && Number.isFinite(capacity[e]) ? value.times(whole(-capacity[e])) : Rational.ZERO,
  );
  const bound = sum([ofNodes, ofBlossoms, ofEdges].map(sum));
  return {
    y,
    z,
    cover,
    slack,
    covering: (e) => chains[e].flatMap(([from, until]) => nesting.chain(from, until)),
    price,
    ends,
    most,
    held: nesting.accumulate(held),
    ofNodes,
    ofBlossoms,
    ofEdges,
    bound,
  };
}
