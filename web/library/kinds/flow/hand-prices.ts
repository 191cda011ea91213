// Node potentials as a student's proof of a least cost: the dual that they stand for, and where a wrong one fails.
import { Rational, sum } from "../../base/rational.ts";
import { shown } from "../../base/words.ts";
import type { NodeNumbers } from "../../model/answer.ts";
import type { Asked, Claim } from "../../model/asking.ts";
import type { Dual } from "../../model/duals.ts";
import { type Given, readNumber } from "../../model/grading.ts";
import type { Reason } from "../../model/result.ts";
import { readCounts, readList, readNode, readObject } from "../../model/untrusted.ts";
import { Balance } from "./overload.ts";

/** A unit that passes through a node pays its toll, so the potential is that much higher on the way out. */
interface Prices {
  potentials: Rational[];
  tolls: Rational[];
}

function readPrices({ model, names }: Asked, certificate: Given): Prices {
  const column = (key: keyof Prices, noun: string) => {
    const values = model.ids.map(() => Rational.ZERO);
    readList(certificate[key], `certificate.${key}`).forEach((item, i) => {
      const entry = readObject(item, `certificate.${key}[${i}]`);
      const v = readNode(entry.node, `certificate.${key}[${i}].node`, model);
      values[v] = readNumber(String(entry.dual).trim() || "0", `The ${noun} of ${names[v]}`);
    });
    return values;
  };
  const [potentials, tolls] = [column("potentials", "potential"), column("tolls", "toll")];
  // Only differences count along directed edges, and the verifier holds the sink's potential at 0.
  const base = model.core.type === "flow" ? potentials[model.core.sink] : Rational.ZERO;
  return { potentials: potentials.map((value) => value.minus(base)), tolls };
}

/** The prices as the verifier takes them: a dual on the split network. */
function splitDual({ potentials, tolls }: Prices): Dual {
  const nodeDuals = potentials.flatMap((value, v) => [
    { node: 2 * v, dual: String(value) },
    { node: 2 * v + 1, dual: String(value.plus(tolls[v]).negated()) },
  ]);
  return { nodeDuals, blossoms: [] };
}

/** The cost of one more unit on an edge, and that of its last unit, where the bounds allow the change. */
function margins({ terms }: Asked, { core, capacity }: Balance, e: number, count: number) {
  const price = (unit: number) => terms.costs?.(e)[unit] ?? terms.weight(e);
  return {
    next: count < capacity[e] ? price(count) : undefined,
    last: count > core.lower[e] ? price(count - 1) : undefined,
  };
}

/** Whether as much enters each node as its capacity allows. */
function fullNodes({ ends, core }: Balance, counts: Float64Array): boolean[] {
  const room = Array.from(core.nodeCapacity);
  for (const [e, both] of ends.entries())
    for (const { node, enters } of both) if (enters) room[node] -= counts[e];
  return room.map((left) => left === 0);
}

/** Where complementary slackness fails, for prices that the verifier has rejected. */
function explainPrices(question: Asked, counts: Float64Array, prices: Prices): Reason | undefined {
  const { model, names } = question;
  const { potentials, tolls } = prices;
  const balance = new Balance(model);
  const full = fullNodes(balance, counts);
  for (const [v, toll] of tolls.entries()) {
    if (toll.sign === 0 || (toll.sign > 0 && full[v])) continue;
    const message = `The toll of ${names[v]} is ${shown(toll)}, but only a full node may have one, and none is negative.`;
    return { code: "toll-not-allowed", message, witness: { nodes: [model.ids[v]] } };
  }
  for (const [e, ends] of balance.ends.entries()) {
    const shift = sum(
      ends.map(({ node, enters }) =>
        enters ? potentials[node].negated() : potentials[node].plus(tolls[node]),
      ),
    );
    const { next, last } = margins(question, balance, e, counts[e]);
    const [more, less] = [next?.plus(shift), last?.plus(shift)];
    const name = question.edgeName(e);
    if (more && more.sign < 0) {
      const message = `Edge ${name} has room for more, but its reduced cost is ${shown(more)}, below 0.`;
      return { code: "edge-violated", message, witness: { edges: [e] } };
    }
    if (less && less.sign > 0) {
      const message = `Edge ${name} could carry less, but its reduced cost is ${shown(less)}, above 0.`;
      return { code: "edge-not-tight", message, witness: { edges: [e] } };
    }
  }
  return undefined;
}

export async function judgePrices(
  question: Asked,
  proof: Given,
  { edges, verify }: Claim,
): Promise<Reason | undefined> {
  const prices = readPrices(question, proof);
  const fault = await verify({ ...proof, cost: splitDual(prices) });
  if (fault?.code !== "cost-unproved") return fault;
  return (
    explainPrices(question, readCounts(edges, "answer.edges", question.model.source.length), prices) ?? fault
  );
}

/** Prices that prove a cheapest directed flow, by Bellman and Ford on its residual network. */
export function findPrices(question: Asked, counts: Float64Array): Record<keyof Prices, NodeNumbers> {
  const { model } = question;
  const balance = new Balance(model);
  const full = fullNodes(balance, counts);
  const arcs: [number, number, Rational][] = [];
  for (const v of model.ids.keys()) {
    arcs.push([2 * v + 1, 2 * v, Rational.ZERO]);
    if (!full[v]) arcs.push([2 * v, 2 * v + 1, Rational.ZERO]);
  }
  balance.ends.forEach((ends, e) => {
    const [tail, head] = ends[0].enters ? [ends[1].node, ends[0].node] : [ends[0].node, ends[1].node];
    const { next, last } = margins(question, balance, e, counts[e]);
    if (next) arcs.push([2 * tail + 1, 2 * head, next]);
    if (last) arcs.push([2 * head, 2 * tail + 1, last.negated()]);
  });
  const height = new Array<Rational>(2 * model.ids.length).fill(Rational.ZERO);
  for (let round = 0, changed = true; changed && round <= height.length; round++) {
    changed = false;
    for (const [from, to, cost] of arcs) {
      const reached = height[from].plus(cost);
      if (reached.compare(height[to]) >= 0) continue;
      height[to] = reached;
      changed = true;
    }
  }
  const base = height[2 * balance.core.source];
  const column = (value: (v: number) => Rational) =>
    model.ids.map((node, v) => ({ node, dual: String(value(v)) }));
  return {
    potentials: column((v) => height[2 * v].minus(base)),
    tolls: column((v) => height[2 * v + 1].minus(height[2 * v])).filter(({ dual }) => dual !== "0"),
  };
}
