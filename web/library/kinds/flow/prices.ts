// A dual on the split network of docs/certificates.md, read as prices at the user's nodes, and the bound that they give.
import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, listed, shown, sumText } from "../../base/words.ts";
import type { Dual } from "../../model/duals.ts";
import { edgeName } from "../../model/figure.ts";
import type { ProofLine } from "../../model/step.ts";
import { ledgerOf } from "../subgraph/ledger.ts";
import { addUp, forEach, indices, multiple, type Subtotal, type Term } from "../subgraph/lines.ts";
import type { FlowNetwork } from "./network.ts";

type Goal = "lowerBounds" | "amount" | "cost";

/** Units of one edge that are all worth the same. `source` and `target` are nodes of the split network. */
interface Piece {
  edge: number;
  name: string;
  source: number;
  target: number;
  worth: Rational;
  units: number;
}

/** The pieces that a flow may use, in the order of the certificate, and those that the lower bounds fix. */
function piecesOf(network: FlowNetwork, goal: Goal): { open: Piece[]; fixed: Piece[] } {
  const { lower, terms, subject } = network;
  const [open, fixed]: Piece[][] = [[], []];
  lower.forEach((least, edge) => {
    const [source, target] = network.ends[edge].map(({ node, enters }) => {
      const free = node === network.sink || (node === network.source && goal !== "cost");
      return free ? 2 * network.nodeCapacity.length : 2 * node + (enters ? 0 : 1);
    });
    const add = (list: Piece[], worth: Rational, units: number, which = "") =>
      list.push({ edge, name: edgeName(subject.figure, edge) + which, source, target, worth, units });
    const most = terms.capacity[edge];
    if (goal === "lowerBounds") {
      if (least > 0) add(open, whole(1), least, ", up to its lower bound");
      add(open, Rational.ZERO, most - least);
      return;
    }
    for (const [list, from, to] of [
      [fixed, 0, least],
      [open, least, most],
    ] as const) {
      if (goal === "amount") add(list, whole(network.outflow(edge)), to - from);
      else
        for (const { cost, units, place } of network.lots(edge, from, to))
          add(list, cost, units, place ? `, unit ${place}` : "");
    }
  });
  return { open, fixed };
}

/** The factor problem of the split network. Its edge v is the room that node v leaves unused. */
function splitOf(network: FlowNetwork, { open, fixed }: ReturnType<typeof piecesOf>, supply: number) {
  const free = 2 * network.nodeCapacity.length;
  const [degrees, room] = [0, 1].map(() => new Array<number>(free + 1).fill(0));
  degrees[2 * network.source + 1] = supply;
  for (const { source, target, units } of fixed) for (const at of [source, target]) degrees[at] -= units;
  for (const { source, target, units } of open) for (const at of [source, target]) room[at] += units;
  const passes = network.nodeCapacity.map((capacity, v) =>
    Math.max(0, Math.min(capacity, room[2 * v] - degrees[2 * v], room[2 * v + 1] - degrees[2 * v + 1])),
  );
  // The size of an unbounded one cancels out of any finite bound.
  const passing = passes.map((most, v) => ({
    source: 2 * v,
    target: 2 * v + 1,
    worth: Rational.ZERO,
    units: Number.isFinite(most) ? most : 0,
  }));
  for (const { source, target, units } of passing) for (const at of [source, target]) degrees[at] += units;
  degrees[free] = 0;
  return { passes, degrees, edges: [...passing, ...open] };
}

/** The prices, what they must satisfy, and the terms of their bound. `amount` is what the source sends, for `cost`. */
export function priceLines(
  network: FlowNetwork,
  dual: Dual,
  goal: Goal,
  amount = 0,
): { conditions: ProofLine[]; sums: Subtotal[] } {
  const { nodes } = network.subject.figure;
  const pieces = piecesOf(network, goal);
  const { passes, degrees, edges } = splitOf(network, pieces, amount);
  const sense = goal === "cost" ? -1 : 1;
  const ledger = ledgerOf(
    dual,
    { edges, indexOf: Number },
    {
      low: degrees,
      high: degrees,
      capacity: edges.map(({ units }) => units),
      weighted: true,
      sense,
      weight: (e) => edges[e].worth,
    },
  );
  const turn = (value: Rational) => value.times(whole(sense));
  const y = ledger.y.map(turn);
  const [arriving, leaving] = [nodes.map((_, v) => y[2 * v].negated()), nodes.map((_, v) => y[2 * v + 1])];
  const sets = (e: number) =>
    ledger.covering(e).flatMap((b) => (ledger.z[b].sign === 0 ? [] : turn(ledger.z[b]).negated()));
  const gains = (terms: Rational[]) => sum(terms).sign * sense > 0;

  // Ends where flow is not conserved are counted at the price 0.
  const margin = ({ worth, source, target }: Piece) => [worth, y[source].negated(), y[target].negated()];
  const open = pieces.open.map((piece, i) => ({
    ...piece,
    terms: [...margin(piece), ...sets(nodes.length + i)],
  }));
  const through = nodes.map(({ name }, v) => {
    const [rise, bySets] = [[leaving[v], arriving[v].negated()], sets(v)];
    // The units that do not pass the node are on its edge of the split network, where the sets count them.
    const terms = sum(rise).compare(sum(bySets)) * sense >= 0 ? rise : bySets;
    return { edge: v, name, units: passes[v], terms };
  });
  type Lot = (typeof through)[number];
  const termOf = ({ edge, name, units, terms }: Lot): Term => ({
    item: edge,
    value: Number.isFinite(units) ? sum(terms).times(whole(units)) : Rational.ZERO,
    describe: () => ({ text: name, formula: multiple(units, terms) }),
  });
  const counts = ({ units, terms }: Lot) => gains(terms) && Number.isFinite(units);
  const rest = open.filter((lot) => lot.units > 0 && !counts(lot));
  const worth = `${goal === "cost" ? "cost" : "worth"} − p(u) + p(v)${dual.blossoms.length === 0 ? "" : sense > 0 ? " − Σz" : " + Σz"}`;
  const [gaining, losing] = sense > 0 ? [">", "≤"] : ["<", "≥"];
  const same = (v: number) => arriving[v].compare(leaving[v]) === 0;
  // A price on a side where no edge ends would only confuse.
  const used = new Set([...open, ...pieces.fixed].flatMap(({ source, target }) => [source, target]));
  const priceOf = (v: number) =>
    same(v) || (!used.has(2 * v) && passes[v] === 0)
      ? shown(leaving[v])
      : `${shown(arriving[v])} on arriving, ${shown(leaving[v])} on leaving`;
  const priced = indices(nodes).filter(
    (v) => v !== network.sink && (v !== network.source || goal === "cost"),
  );
  const endless = through.filter(({ units, terms }) => !Number.isFinite(units) && sum(terms).sign !== 0);

  const half = (at: number | string) =>
    `${nodes[Number(at) >> 1].name} ${Number(at) % 2 ? "leaving" : "arriving"}`;
  const setName = (b: number) => {
    const { nodes: halves, edges: marked = [] } = dual.blossoms[b];
    const children = dual.blossoms.flatMap(({ parent }, child) => (parent === b ? `U${child + 1}` : []));
    const names = marked.map((e) =>
      e < nodes.length ? `the room at ${nodes[e].name}` : open[e - nodes.length].name,
    );
    return `U${b + 1} (${listed([...halves.map(half), ...children], 12)}${names.length > 0 ? `; marking ${listed(names)}` : ""})`;
  };
  const source = {
    edge: network.source,
    name: nodes[network.source].name,
    units: amount,
    terms: [leaving[network.source]],
  };
  return {
    conditions: [
      {
        text: `The prices, which are 0 at the ${goal === "cost" ? "" : "source and the "}sink`,
        lines: () =>
          priced.map((v) => ({ text: nodes[v].name, value: `p = ${priceOf(v)}`, highlight: { nodes: [v] } })),
      },
      ...forEach(
        `Edges that gain nothing, with ${worth} ${losing} 0`,
        "edges",
        indices(rest),
        (i) => !gains(rest[i].terms),
        (i) => ({
          text: rest[i].name,
          value: `${sumText(rest[i].terms)} ${"<=>"[sum(rest[i].terms).sign + 1]} 0`,
          highlight: { edges: [rest[i].edge] },
        }),
      ).map((line) => ({ ...line, highlight: { edges: rest.map(({ edge }) => edge) } })),
      ...forEach(
        "Nothing is gained by passing a node that has no limit",
        "nodes",
        endless.map(({ edge }) => edge),
        (v) => !gains(through[v].terms),
        (v) => ({ text: nodes[v].name, value: `${sumText(through[v].terms)} ${losing} 0` }),
      ),
    ],
    sums: [
      ...addUp("The units that the source sends, times its price", "nodes", [termOf(source)]),
      ...addUp(
        `Edges that gain, with ${worth} ${gaining} 0, at their capacity`,
        "edges",
        open.filter(counts).map(termOf),
      ),
      ...addUp(
        "The units that lower bounds force, reckoned in the same way",
        "edges",
        pieces.fixed.map((piece) => termOf({ ...piece, terms: margin(piece) })),
      ),
      ...addUp(
        `Nodes whose price ${sense > 0 ? "rises" : "falls"} between arriving and leaving${dual.blossoms.length > 0 ? ", or that a set covers" : ""}, at the most that can pass`,
        "nodes",
        through.map(termOf),
      ),
      ...addUp(
        `Sets whose parity matters: the units that each can hold, times ${sense > 0 ? "" : "minus "}its z`,
        undefined,
        ledger.ofBlossoms.map((value, b) => ({
          item: b,
          value: turn(value),
          describe: () => ({
            text: `${setName(b)}: half of ${counted(ledger.ends[b], "end")}, rounded down`,
            formula: multiple(ledger.most[b], [turn(ledger.z[b])]),
          }),
        })),
      ),
    ],
  };
}
