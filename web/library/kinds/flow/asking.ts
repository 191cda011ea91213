// A flow as homework: how to read its network, how two flows compare, and which proofs it can need.

import { gcd } from "../../base/rational.ts";
import type { Asked, KindAsking, ProofType } from "../../model/asking.ts";
import { edgesOf } from "../../model/figure.ts";
import type { EdgeObject } from "../../model/schema.ts";
import type { Model } from "../../model/solving.ts";
import { readCounts } from "../../model/untrusted.ts";
import { compareValues, countsAnswer, valueAnswer } from "../by-hand/counts.ts";
import { isPriced } from "./drawing.ts";
import { findPrices } from "./hand-prices.ts";
import { FLOW_PROOFS } from "./hand-proofs.ts";
import { Balance, type FlowCore, overloadOf } from "./overload.ts";

const isBidirected = (edges: EdgeObject[]) => edges.some(({ ends }) => ends && ends[0] === ends[1]);
const coreOf = ({ core }: Model) => core as FlowCore;

/** How to read a network, as far as this one needs. */
function note({ document, problem, model }: Asked<"flow">): string {
  const edges = edgesOf(document);
  const { nodeCapacity, source, sink } = coreOf(model);
  const bounded = edges.some(({ lower }) => lower);
  const sentences = [
    `An edge shows its ${bounded ? "capacity, or the least and the most that it may carry" : "capacity"}.`,
    isPriced(problem) &&
      `After @ comes the cost of a unit${edges.some(({ costs }) => costs) ? ", or that of each unit in turn" : ""}.`,
    nodeCapacity.some((most, v) => Number.isFinite(most) && v !== source && v !== sink) &&
      "A node with ≤ lets at most that much through.",
    isBidirected(edges) &&
      "A unit on an edge with two heads enters both ends, or leaves both, as they point.",
  ];
  return sentences.filter(Boolean).join(" ");
}

const solution = countsAnswer({
  noun: "flow",
  repeats: true,
  compare: (model, a, b) =>
    coreOf(model).minCost ? (a.flow ?? 0) - (b.flow ?? 0) || -compareValues(a, b) : compareValues(a, b),
  describe: (model, { exactValue, flow }) =>
    coreOf(model).minCost ? `amount ${flow} and cost ${exactValue}` : `amount ${exactValue}`,
  trails(model) {
    const { core, ends } = new Balance(model);
    return {
      enters: (e, side) => ends[e][side].enters,
      isInner: (v) => v !== core.source && v !== core.sink,
    };
  },
  endless({ certificate }) {
    if (certificate.type !== "ray") return undefined;
    const { direction } = certificate;
    const common = Number(direction.reduce((divisor, { count }) => gcd(divisor, BigInt(count)), 0n));
    const add = direction.flatMap(({ index, count }) => new Array<number>(count / common).fill(index));
    return { add, remove: [] };
  },
});

export const asking: KindAsking<"flow"> = {
  goal(question) {
    const { problem } = question;
    return `a maximum flow${isPriced(problem) ? " of least cost" : ""} from ${question.nameOf(problem.source)} to ${question.nameOf(problem.sink)}`;
  },
  note,
  quantity: (problem) => (isPriced(problem) ? "cost" : "amount"),
  edgeHeading: "Capacity",
  solution,
  value: valueAnswer,
  proofs: FLOW_PROOFS,
  offered(_, edges, none) {
    if (!none) return [isBidirected(edges) ? "json" : "flow"];
    const bounded = edges.some(({ lower }) => lower);
    const endless = edges.some(({ capacity }) => capacity === "unbounded");
    const when = (holds: boolean, type: ProofType) => (holds ? [type] : []);
    return [
      ...when(bounded, "violated-cut"),
      ...when(endless, "ray"),
      ...when(bounded && isBidirected(edges), "json"),
    ];
  },
  byHand(question, { certificate, edges }) {
    if (certificate.type !== "flow") return undefined;
    const { model } = question;
    const { cut, cost, lowerBounds } = certificate;
    if (cut && cost)
      return { type: "flow", cut, ...findPrices(question, readCounts(edges, "edges", model.source.length)) };
    const overload = lowerBounds && overloadOf(model, lowerBounds);
    if (!overload) return undefined;
    const [nodes, cutNodes] = [overload.nodes, overload.cutNodes].map((list) =>
      list.map((v) => model.ids[v]),
    );
    return { type: "violated-cut", nodes, cutNodes };
  },
  renamed: (problem, node) => ({ ...problem, source: node(problem.source), sink: node(problem.sink) }),
  capacities: () => ({ usual: true }),
};
