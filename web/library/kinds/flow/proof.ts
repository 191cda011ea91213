// The proofs for flows: a cut, duals on the split network of docs/certificates.md, or a ray.

import { total } from "../../base/collections.ts";
import { whole } from "../../base/rational.ts";
import { sumText } from "../../base/words.ts";
import type { FlowCertificate, FlowRay } from "../../model/certificate.ts";
import { edgeName } from "../../model/figure.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { boundOf, meets } from "../subgraph/dual.ts";
import type { Subtotal } from "../subgraph/lines.ts";
import { addUp, countsOf, forEach, indices, multiple, sides, tallyOn } from "../subgraph/lines.ts";
import { overloadInWords } from "./flaws.ts";
import { FlowNetwork } from "./network.ts";
import { type Overload, overloadOf } from "./overload.ts";
import { priceLines } from "./prices.ts";

const amountText = (amount: number) => (Number.isFinite(amount) ? String(amount) : "∞");

function conservation(network: FlowNetwork, counts: readonly number[], text: string): ProofLine[] {
  const { nodeCapacity, source, sink } = network;
  const { nodes } = network.subject.figure;
  const { into, out } = network.traffic(counts);
  const inner = indices(nodes).filter((v) => v !== source && v !== sink);
  const capped = inner.filter((v) => Number.isFinite(nodeCapacity[v]));
  return [
    ...forEach(
      text,
      "nodes",
      inner,
      (v) => into[v] === out[v],
      (v) => ({ text: nodes[v].name, value: `${into[v]} in, ${out[v]} out` }),
    ),
    ...forEach(
      "No node takes more than its capacity",
      "nodes",
      capped,
      (v) => into[v] <= nodeCapacity[v],
      (v) => ({ text: nodes[v].name, value: `${into[v]} ≤ ${nodeCapacity[v]}` }),
    ),
  ];
}

function feasibility(network: FlowNetwork, counts: readonly number[]): ProofLine[] {
  const { lower, terms, subject } = network;
  const within = (e: number) => lower[e] <= counts[e] && counts[e] <= terms.capacity[e];
  return [
    ...forEach("Each edge's flow is within its bounds", "edges", indices(counts), within, (e) => ({
      text: edgeName(subject.figure, e),
      value: `${lower[e]} ≤ ${counts[e]} ≤ ${amountText(terms.capacity[e])}`,
    })),
    ...conservation(network, counts, "What enters a node leaves it, but at the source and the sink"),
  ];
}

function amountLine(network: FlowNetwork, counts: readonly number[], text: string): Subtotal[] {
  return tallyOn(network.subject, "edges")(text, indices(counts), (e) => counts[e] * network.outflow(e));
}

function costLine(network: FlowNetwork, counts: readonly number[], text: string): Subtotal[] {
  const describe = (e: number) => {
    const lots = network.lots(e, 0, counts[e]);
    const formula =
      lots.length > 1 ? sumText(lots.map(({ cost }) => cost)) : multiple(counts[e], [lots[0].cost]);
    return { text: edgeName(network.subject.figure, e), formula };
  };
  return addUp(
    text,
    "edges",
    counts.map((count, e) => ({ item: e, value: network.cost(e, count), describe: () => describe(e) })),
  );
}

function cutLines(network: FlowNetwork, { sourceSide, cutNodes = [] }: NonNullable<FlowCertificate["cut"]>) {
  const { subject, terms, lower, nodeCapacity } = network;
  const [near, through] = [sourceSide, cutNodes].map((ids) => new Set(ids.map(subject.indexOf)));
  const crossing = (leaves: boolean) =>
    indices(lower).filter((e) => {
      const [tail, head] = [...network.ends[e]].sort((a, b) => Number(a.enters) - Number(b.enters));
      return near.has(tail.node) === leaves && (near.has(head.node) || through.has(head.node)) !== leaves;
    });
  const parts: ProofLine = {
    text: "The cut parts the source from the sink",
    holds: near.has(network.source) && !near.has(network.sink),
    highlight: { regions: ["cut"] },
  };
  const [onNodes, onEdges] = [tallyOn(subject, "nodes"), tallyOn(subject, "edges")];
  const sums = [
    ...onEdges("The edges that leave the source's side can carry", crossing(true), (e) => terms.capacity[e]),
    ...onNodes("The nodes that the cut passes through can take", [...through], (v) => nodeCapacity[v]),
    ...onEdges("The edges that lead back must carry", crossing(false), (e) => -lower[e]),
  ];
  return { conditions: [parts], sums };
}

const PRICES =
  "Each node has a price, which is 0 at the sink. A unit on an edge is charged the price p(u) where it leaves and credited the price p(v) where it arrives. Along a flow these cancel, so only the edges that still gain can make a difference.";

/** The reason that the drawing shows. */
function overloadProof(overload: Overload, { subject, lower, terms, nodeCapacity }: FlowNetwork): Proof {
  const { inward, forced, limiting, cutNodes, times, required, room = 0n } = overload;
  const [must, can] = inward ? ["into", "out"] : ["out of", "in"];
  const [onNodes, onEdges] = [tallyOn(subject, "nodes"), tallyOn(subject, "edges")];
  const needs = onEdges(`The units forced ${must} the outlined nodes`, forced, (e) => times[e] * lower[e]);
  const allows = [
    ...onEdges(`The edges that lead ${can} can carry`, limiting, (e) => times[e] * terms.capacity[e]),
    ...onNodes("The marked nodes can take", cutNodes, (v) => nodeCapacity[v]),
  ];
  return {
    idea: `What enters a set of nodes must leave it. At the outlined nodes, ${overloadInWords(overload)} (Hoffman).`,
    sides: sides(["Units required", whole(required)], ">", ["Units possible", whole(room)]),
    lines: [
      ...needs,
      ...allows,
      { ...meets(whole(required), allows, "More is needed than there is"), holds: required > room },
    ],
  };
}

function noFlowProof(dual: NonNullable<FlowCertificate["lowerBounds"]>, network: FlowNetwork): Proof {
  const { subject, lower } = network;
  const overload = overloadOf(subject.terms.model, dual);
  if (overload) return overloadProof(overload, network);
  const required = whole(total(lower));
  const { conditions, sums } = priceLines(network, dual, "lowerBounds");
  const most = boundOf(sums);
  return {
    idea: `Let each unit within a lower bound be worth 1. ${PRICES} That bounds how many of the required units any flow can carry.`,
    sides: sides(["Units required", required], ">", ["Dual bound", most]),
    lines: [
      ...tallyOn(subject, "edges")("The lower bounds add up to", indices(lower), (e) => lower[e]),
      ...conditions,
      ...sums,
      { ...meets(required, sums, "The prices allow fewer of them"), holds: most.compare(required) < 0 },
    ],
  };
}

export function flowProof(certificate: FlowCertificate, subject: Subject): Proof {
  const network = new FlowNetwork(subject);
  if (certificate.lowerBounds) return noFlowProof(certificate.lowerBounds, network);
  const counts = countsOf(subject);
  const amount = network.amount(counts);
  const { cut } = certificate;
  const most = cut
    ? cutLines(network, cut)
    : priceLines(network, certificate.amount ?? { nodeDuals: [], blossoms: [] }, "amount");
  const feasible = [
    ...feasibility(network, counts),
    ...amountLine(network, counts, "The units that leave the source"),
  ];
  const greatest = meets(
    whole(amount),
    most.sums,
    cut ? "The flow fills the cut" : "The amount meets the bound of the prices",
  );
  const idea = cut
    ? "All flow must cross the cut, and this flow fills it."
    : `Let each unit out of the source be worth 1. ${PRICES}`;
  if (!certificate.cost) {
    return {
      idea,
      sides: sides(["Flow", whole(amount)], "=", [cut ? "Cut" : "Dual bound", boundOf(most.sums)]),
      lines: [...feasible, ...most.conditions, ...most.sums, greatest],
    };
  }
  const cost = network.totalCost(counts);
  const least = priceLines(network, certificate.cost, "cost", amount);
  return {
    idea: `${idea} ${cut ? PRICES : "A second set of prices does the same for the cost."} So no flow of the same amount is cheaper.`,
    sides: sides(["Cost", cost], "=", ["Dual bound", boundOf(least.sums)]),
    lines: [
      ...feasible,
      { ...greatest, lines: () => [...most.conditions, ...most.sums] },
      ...costLine(network, counts, "The flow costs"),
      ...least.conditions,
      ...least.sums,
      meets(cost, least.sums, "The cost meets the bound of the prices"),
    ],
  };
}

export function rayProof({ start, direction }: FlowRay, subject: Subject): Proof {
  const network = new FlowNetwork(subject);
  const [from, along] = [start, direction].map((edges) => countsOf(subject, edges));
  const edges = direction.map(({ index }) => index);
  const gain = network.amount(along);
  const cost = network.totalCost(along);
  const highlight = { edges };
  return {
    idea: "Here is one flow, and a direction that can be added to it any number of times, each time for the better.",
    lines: [
      ...feasibility(network, from),
      {
        text: "The direction uses only unbounded edges",
        holds: edges.every((e) => network.terms.capacity[e] === Infinity),
        highlight,
      },
      ...conservation(network, along, "The direction too is conserved at each node").slice(0, 1),
      ...tallyOn(subject, "edges")("The direction adds this many units in all", edges, (e) => along[e]),
      ...(gain > 0
        ? amountLine(network, along, "Each time, that adds to the amount")
        : costLine(network, along, "Each time, at the same amount, that changes the cost by")
      ).map((line) => ({ ...line, holds: gain > 0 || (gain === 0 && cost.sign < 0) })),
    ],
  };
}
