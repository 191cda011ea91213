// The proofs for flows: a cut, duals on the split network of docs/certificates.md, or a ray.
import { Rational } from "../../base/rational.ts";
import type { FlowCertificate, FlowRay } from "../../model/certificate.ts";
import type { Dual } from "../../model/duals.ts";
import type { EdgeObject } from "../../model/schema.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { edgeName, edgesOf } from "../figure.ts";
import { meets } from "../subgraph/dual.ts";
import { ledgerOf } from "../subgraph/ledger.ts";
import { countsOf, forEach, indices } from "../subgraph/lines.ts";
import { shown, sum, type Terms, termsOf, whole } from "../terms.ts";

const amountText = (amount: number) => (Number.isFinite(amount) ? String(amount) : "∞");
const total = (amounts: number[]) => amounts.reduce((all, amount) => all + amount, 0);

class FlowNetwork {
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

  cost(edge: number, units: number): Rational {
    const costs = this.terms.costs?.(edge) ?? [];
    return costs.length > 0 ? sum(costs.slice(0, units)) : this.terms.weight(edge).times(whole(units));
  }

  conservation(counts: readonly number[], text: string): ProofLine[] {
    const { nodes } = this.subject.figure;
    const [into, out] = [nodes.map(() => 0), nodes.map(() => 0)];
    counts.forEach((count, e) => {
      for (const { node, enters } of this.endsOf(e)) (enters ? into : out)[node] += count;
    });
    const inner = indices(nodes).filter((v) => v !== this.source && v !== this.sink);
    const capped = inner.filter((v) => Number.isFinite(this.nodeCapacity[v]));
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
        (v) => into[v] <= this.nodeCapacity[v],
        (v) => ({
          text: nodes[v].name,
          value: `${into[v]} ≤ ${this.nodeCapacity[v]}`,
        }),
      ),
    ];
  }

  feasibility(counts: readonly number[]): ProofLine[] {
    const { lower, terms } = this;
    const within = (e: number) => lower[e] <= counts[e] && counts[e] <= terms.capacity[e];
    return [
      ...forEach("Each edge's flow is within its bounds", "edges", indices(counts), within, (e) => ({
        text: edgeName(this.subject.figure, e),
        value: `${lower[e]} ≤ ${counts[e]} ≤ ${amountText(terms.capacity[e])}`,
      })),
      ...this.conservation(counts, "What enters a node leaves it, but at the source and the sink"),
    ];
  }

  /** The most that a dual on the split network allows of the lower bounds' units, the amount, or the negated cost. */
  bound(dual: Dual, goal: "lowerBounds" | "amount" | "cost", amount = 0): Rational {
    const { lower, terms } = this;
    const free = 2 * this.nodeCapacity.length;
    const pieces = this.nodeCapacity.map((capacity, v) => ({
      source: 2 * v,
      target: 2 * v + 1,
      gain: Rational.ZERO,
      capacity,
    }));
    const [demand, room] = [0, 1].map(() => new Array<number>(free + 1).fill(0));
    const fixed: Rational[] = [];
    if (goal === "cost") demand[2 * this.source + 1] = amount;
    this.edges.forEach((_, e) => {
      const costs = terms.costs?.(e) ?? [];
      const [source, target] = this.endsOf(e).map(({ node, enters }) =>
        node === this.sink || (node === this.source && goal !== "cost") ? free : 2 * node + (enters ? 0 : 1),
      );
      const add = (gain: Rational, capacity: number) => {
        pieces.push({ source, target, gain, capacity });
        for (const at of [source, target]) room[at] += capacity;
      };
      const rest = terms.capacity[e] - lower[e];
      if (goal === "lowerBounds") {
        if (lower[e] > 0) add(whole(1), lower[e]);
        add(Rational.ZERO, rest);
        return;
      }
      for (const at of [source, target]) demand[at] -= lower[e];
      fixed.push(goal === "amount" ? whole(this.outflow(e) * lower[e]) : this.cost(e, lower[e]).negated());
      if (goal === "amount") add(whole(this.outflow(e)), rest);
      else if (costs.length > 0) for (const cost of costs.slice(lower[e])) add(cost.negated(), 1);
      else add(terms.weight(e).negated(), rest);
    });
    // Edge v stands for the room that node v leaves unused, so both halves of v want that much more.
    const degrees = demand.map((wanted, at) => (at === free ? 0 : wanted));
    this.nodeCapacity.forEach((capacity, v) => {
      const most = Math.max(
        0,
        Math.min(capacity, room[2 * v] - demand[2 * v], room[2 * v + 1] - demand[2 * v + 1]),
      );
      // The size of an unbounded one cancels out of any finite bound.
      pieces[v].capacity = Number.isFinite(most) ? most : 0;
      for (const at of [2 * v, 2 * v + 1]) degrees[at] += pieces[v].capacity;
    });
    const split = {
      low: degrees,
      high: degrees,
      capacity: pieces.map(({ capacity }) => capacity),
      weighted: true,
    } as const;
    const network = { edges: pieces, indexOf: Number };
    // The duals of costs have the signs of a problem that minimises.
    const sense = goal === "cost" ? -1 : 1;
    const weight = (e: number) => pieces[e].gain.times(whole(sense));
    return ledgerOf(dual, network, { ...split, sense, weight }).bound.plus(sum(fixed));
  }

  cut({ sourceSide, cutNodes = [] }: NonNullable<FlowCertificate["cut"]>): {
    capacity: number;
    lines: ProofLine[];
  } {
    const { figure, indexOf } = this.subject;
    const [near, through] = [new Set(sourceSide.map(indexOf)), new Set(cutNodes.map(indexOf))];
    const crossing = (leaves: boolean) =>
      indices(figure.edges).filter((e) => {
        const [tail, head] = this.endsOf(e).sort((a, b) => Number(a.enters) - Number(b.enters));
        return near.has(tail.node) === leaves && (near.has(head.node) || through.has(head.node)) !== leaves;
      });
    const groups = [
      ["The edges that leave the source's side can carry", "edges", crossing(true), this.terms.capacity],
      ["The nodes that the cut passes through can take", "nodes", [...through], this.nodeCapacity],
      [
        "The edges that lead back must carry",
        "edges",
        crossing(false).filter((e) => this.lower[e] > 0),
        this.lower.map((least) => -least),
      ],
    ] as const;
    const lines = groups.flatMap(([text, kind, items, amounts]) => {
      const line = (i: number) => ({
        text: kind === "edges" ? edgeName(figure, i) : figure.nodes[i].name,
        value: shown(whole(amounts[i])),
        highlight: { [kind]: [i] },
      });
      const value = shown(whole(total(items.map((i) => amounts[i]))));
      return items.length === 0
        ? []
        : { text, value, highlight: { [kind]: items }, lines: () => items.map(line) };
    });
    const parts = {
      text: "The cut parts the source from the sink",
      holds: near.has(this.source) && !near.has(this.sink),
      highlight: { regions: ["cut"] },
    };
    return {
      capacity: total(groups.flatMap(([, , items, amounts]) => items.map((i) => amounts[i]))),
      lines: [parts, ...lines],
    };
  }

  dualCases({ nodeDuals }: Dual): () => ProofLine[] {
    const y = new Map(nodeDuals.map(({ node, dual }) => [Number(node), shown(Rational.of(dual))]));
    return () =>
      this.subject.figure.nodes.map(({ name }, v) => ({
        text: name,
        value: `${y.get(2 * v) ?? 0} in, ${y.get(2 * v + 1) ?? 0} out`,
        highlight: { nodes: [v] },
      }));
  }
}

const SPLIT = "Split each node into a way in and a way out, and a flow is a factor.";

export function flowProof(certificate: FlowCertificate, subject: Subject): Proof {
  const network = new FlowNetwork(subject);
  if (certificate.lowerBounds) {
    const required = whole(total(network.lower));
    const most = network.bound(certificate.lowerBounds, "lowerBounds");
    const edges = indices(network.lower).filter((e) => network.lower[e] > 0);
    return {
      idea: `${SPLIT} Duals of that factor problem bound how many of the required units any flow can carry.`,
      sides: {
        left: { name: "Units required", value: shown(required) },
        relation: ">",
        right: { name: "Dual bound", value: shown(most) },
      },
      lines: [
        { text: "The lower bounds add up to", value: shown(required), highlight: { edges } },
        {
          text: "The duals allow fewer of them",
          value: shown(most),
          holds: most.compare(required) < 0,
          lines: network.dualCases(certificate.lowerBounds),
        },
      ],
    };
  }
  const counts = countsOf(subject);
  const amount = network.amount(counts);
  const lines = network.feasibility(counts);
  const cut = certificate.cut && network.cut(certificate.cut);
  const empty = { nodeDuals: [], blossoms: [] };
  const most = cut ? whole(cut.capacity) : network.bound(certificate.amount ?? empty, "amount");
  if (cut) lines.push(...cut.lines, meets(whole(amount), most, "The flow fills the cut"));
  else
    lines.push({
      ...meets(whole(amount), most, "The amount meets its dual bound"),
      lines: network.dualCases(certificate.amount ?? empty),
    });
  const idea = cut
    ? "All flow must cross the cut, and this flow fills it."
    : `${SPLIT} Duals of that factor problem bound the amount.`;
  if (!certificate.cost) {
    const right = { name: cut ? "Cut" : "Dual bound", value: shown(most) };
    return {
      idea,
      sides: { left: { name: "Flow", value: shown(whole(amount)) }, relation: "=", right },
      lines,
    };
  }
  const cost = sum(counts.map((count, e) => network.cost(e, count)));
  const least = network.bound(certificate.cost, "cost", amount).negated();
  return {
    idea: `${idea} Prices at the nodes show that no flow of the same amount is cheaper.`,
    sides: {
      left: { name: "Cost", value: shown(cost) },
      relation: "=",
      right: { name: "Dual bound", value: shown(least) },
    },
    lines: [
      ...lines,
      {
        ...meets(cost, least, "The cost meets the bound of the prices"),
        lines: network.dualCases(certificate.cost),
      },
    ],
  };
}

export function rayProof({ start, direction }: FlowRay, subject: Subject): Proof {
  const network = new FlowNetwork(subject);
  const [from, along] = [start, direction].map((edges) => {
    const counts = subject.figure.edges.map(() => 0);
    for (const { index, count } of edges) counts[index] += count;
    return counts;
  });
  const edges = direction.map(({ index }) => index);
  const gain = network.amount(along);
  const cost = sum(along.map((count, e) => network.cost(e, count)));
  const highlight = { edges };
  return {
    idea: "Here is one flow, and a direction that can be added to it any number of times, each time for the better.",
    lines: [
      ...network.feasibility(from),
      {
        text: "The direction uses only unbounded edges",
        holds: edges.every((e) => network.terms.capacity[e] === Infinity),
        highlight,
      },
      ...network.conservation(along, "The direction too is conserved at each node").slice(0, 1),
      gain > 0
        ? { text: "Each time, it adds to the amount", value: String(gain), holds: true, highlight }
        : {
            text: "Each time, it lowers the cost at the same amount",
            value: shown(cost),
            holds: gain === 0 && cost.sign < 0,
            highlight,
          },
    ],
  };
}
