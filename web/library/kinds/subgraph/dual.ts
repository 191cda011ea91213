// The proof by duals, and its unweighted form, the odd-set cover.

import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, listed, shown, sumText } from "../../base/words.ts";
import type { DualCertificate, OddSetCover } from "../../model/certificate.ts";
import type { Dual } from "../../model/duals.ts";
import { edgeName } from "../../model/figure.ts";
import type { NodeId } from "../../model/schema.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { freeNodeLines } from "./hall-proof.ts";
import { ledgerOf } from "./ledger.ts";
import {
  addUp,
  bonusNote,
  countsOf,
  degreesOf,
  forEach,
  indices,
  multiple,
  type Subtotal,
  sides,
  solutionLines,
  tallyOn,
  totalOf,
} from "./lines.ts";

/** The z that cover an edge are written out if there are at most this many. */
export const MOST_Z = 5;
/** With more, they are looked up only for an edge that the reader opens. */
export const MOST_BLOSSOMS = 200;

/**
 * The conditions that tie a dual on the user's graph to the result's edges, and the terms of its bound. Without
 * `numbers` its blossoms are not drawn, so their members are listed. `bonus` is added to every weight.
 * The `premises` are what the bound needs whichever edges are chosen, for a dual that is not tied to the result.
 */
export function dualLines(
  dual: Dual,
  subject: Subject,
  terms: Terms,
  { numbers, bonus = Rational.ZERO }: { numbers?: readonly number[]; bonus?: Rational } = {},
): { conditions: ProofLine[]; premises: ProofLine[]; sums: Subtotal[] } {
  const { figure, indexOf } = subject;
  const { low, high, capacity, sense } = terms;
  const counts = countsOf(subject);
  const degrees = degreesOf(subject, counts);
  const weight = (e: number) => terms.weight(e).plus(bonus);
  const ledger = ledgerOf(dual, { edges: figure.edges, indexOf }, { ...terms, weight }, counts);
  const { y, z, cover, slack, price, most, held } = ledger;
  const turn = (value: Rational) => value.times(whole(sense));
  const relation = (sign: number) => "<=>"[sign * sense + 1];
  const [atLeast, atMost] = sense > 0 ? "≥≤" : "≤≥";
  const paid = `y(u) + y(v)${z.length === 0 ? "" : sense > 0 ? " + Σz" : " − Σz"}`;

  const numberOf = (b: number) => numbers?.[b] ?? b;
  const blossoms = indices(z).sort((a, b) => numberOf(a) - numberOf(b));
  const nameOf = (b: number) => `${numbers ? "B" : "U"}${numberOf(b) + 1}`;
  const lit = numbers && "regions";
  const membersOf = (b: number) => {
    const { nodes, edges = [], lowNodes = [] } = dual.blossoms[b];
    const names = (ids: NodeId[]) => ids.map((id) => figure.nodes[indexOf(id)].name);
    const children = () => dual.blossoms.flatMap(({ parent }, child) => (parent === b ? nameOf(child) : []));
    const parts = [
      !numbers && listed([...names(nodes), ...children()], 12),
      !numbers && edges.length > 0 && `marking ${listed(edges.map((e) => edgeName(figure, e)))}`,
      lowNodes.length > 0 && `counting the range of ${listed(names(lowNodes))}`,
    ].filter(Boolean);
    return parts.length > 0 ? ` (${parts.join("; ")})` : "";
  };
  const weightTerms = (e: number) => [terms.weight(e), ...(bonus.sign === 0 ? [] : [bonus])];
  /** An edge's name, with the z that cover it to unfold, and the terms that pay for it. */
  const payment = (e: number) => {
    const { source, target } = figure.edges[e];
    const covering = () => ledger.covering(e).filter((b) => z[b].sign !== 0);
    const all = z.length <= MOST_BLOSSOMS ? covering().map((b) => z[b]) : undefined;
    const few = all !== undefined && all.length <= MOST_Z;
    const lines = () => covering().map((b) => ({ text: nameOf(b), value: `z = ${shown(z[b])}` }));
    return {
      words: { text: edgeName(figure, e), lines: few || cover[e].sign === 0 ? undefined : lines },
      parts: [y[source], y[target], ...(few ? all : cover[e].sign === 0 ? [] : [cover[e]])].map(turn),
    };
  };
  const edgeLine = (e: number) => {
    const { words, parts } = payment(e);
    return { ...words, value: `${sumText(parts)} ${relation(slack[e].sign)} ${sumText(weightTerms(e))}` };
  };
  const roomy = indices(counts).filter((e) => counts[e] < capacity[e]);
  const chosen = indices(counts).filter((e) => counts[e] > 0);
  const tight = chosen.every((e) => slack[e].sign === 0);
  const ranged = indices(low).filter((v) => low[v] < high[v]);
  const matching = high.every((degree) => degree === 1);
  const priced = (v: number) => price[v].sign === 0 || degrees[v] === (price[v].sign > 0 ? high[v] : low[v]);
  const isFull = (b: number) => z[b].sign === 0 || (z[b].sign > 0 && held[b] === most[b]);
  const blossomLine = (b: number) => ({
    text: `${nameOf(b)}${membersOf(b)}, z = ${shown(z[b])}`,
    value: `holds ${held[b]} of ${most[b]}`,
    highlight: { regions: numbers ? [`b${numberOf(b)}`] : [] },
  });
  const priceTerms = (v: number) =>
    (price[v].compare(y[v]) === 0 ? [y[v]] : [y[v], price[v].minus(y[v])]).map(turn);
  const conditions = [
    ...forEach(
      `Each edge that could still be taken has ${paid} ${atLeast} w`,
      "edges",
      roomy,
      (e) => slack[e].sign >= 0,
      edgeLine,
    ),
    ...forEach(
      tight ? `Each chosen edge is tight: ${paid} = w` : `Each chosen edge has ${paid} ${atMost} w`,
      "edges",
      chosen,
      (e) => slack[e].sign <= 0,
      edgeLine,
    ),
    ...forEach(
      matching && price.every(({ sign }) => sign >= 0)
        ? `Each y is ${atLeast} 0, and 0 at a free node`
        : `A node whose dual is ${sense > 0 ? "above" : "below"} 0 has its greatest degree, and one whose dual is ${sense > 0 ? "below" : "above"} 0 its least`,
      "nodes",
      ranged,
      priced,
      (v) => ({ text: figure.nodes[v].name, value: `${sumText(priceTerms(v))}, degree ${degrees[v]}` }),
    ),
    ...forEach("Each blossom has z ≥ 0, and is full if z > 0", "regions", blossoms, isFull, blossomLine).map(
      (line) => ({ ...line, highlight: { regions: numbers?.map((number) => `b${number}`) } }),
    ),
  ];

  const nodeFormula = (v: number) => {
    const atLow = price[v].sign < 0 && low[v] < high[v];
    if (!atLow || priceTerms(v).length === 1) return multiple(atLow ? low[v] : high[v], [turn(y[v])]);
    return `${multiple(high[v], [turn(y[v])])} − ${high[v] - low[v]} × (${sumText(priceTerms(v))})`;
  };
  const sums = [
    ...addUp(
      matching ? "The nodes' duals add up to" : "Each node's degree times its dual",
      "nodes",
      ledger.ofNodes.map((value, v) => ({
        item: v,
        value: turn(value),
        describe: () => ({ text: figure.nodes[v].name, formula: nodeFormula(v) }),
      })),
    ),
    ...addUp(
      `The edges that each blossom can hold, times ${sense > 0 ? "" : "minus "}its z`,
      lit,
      blossoms.map((b) => ({
        item: numberOf(b),
        value: turn(ledger.ofBlossoms[b]),
        describe: () => ({
          text: `${nameOf(b)}: half of ${counted(ledger.ends[b], matching ? "node" : "edge end")}, rounded down`,
          formula: multiple(most[b], [turn(z[b])]),
        }),
      })),
    ),
    ...addUp(
      "What the duals leave unpaid on full edges",
      "edges",
      ledger.ofEdges.map((value, e) => ({
        item: e,
        value: turn(value),
        describe: () => {
          const { words, parts } = payment(e);
          return {
            ...words,
            formula: multiple(capacity[e], [...weightTerms(e), ...parts.map((part) => part.negated())]),
          };
        },
      })),
    ),
  ];
  const paidFor = indices(slack).filter((e) => capacity[e] > 0 && ledger.ofEdges[e].sign === 0);
  const premises = [
    ...forEach(
      "Each blossom has z ≥ 0",
      "regions",
      blossoms,
      (b) => z[b].sign >= 0,
      (b) => ({ text: nameOf(b) + membersOf(b), value: `z = ${shown(z[b])}` }),
    ),
    ...forEach(
      `Each edge with no term below has ${paid} ${atLeast} w`,
      "edges",
      paidFor,
      (e) => slack[e].sign >= 0,
      edgeLine,
    ),
  ];
  return { conditions, premises, sums };
}

/** The last line of a proof of optimality. A bound that is given as its subtotals is written as their sum. */
export function meets(
  value: Rational,
  bound: Rational | readonly Subtotal[],
  text = "The solution meets the bound",
): ProofLine {
  const terms = bound instanceof Rational ? [bound] : bound.map(({ total }) => total);
  const sign = value.compare(sum(terms));
  return { text, value: `${shown(value)} ${"<=>"[sign + 1]} ${sumText(terms)}`, holds: sign === 0 };
}

export const boundOf = (sums: readonly Subtotal[]) => sum(sums.map(({ total }) => total));

export function dualProof(certificate: DualCertificate, subject: Subject): Proof {
  const terms = subject.terms;
  const counts = countsOf(subject);
  const size = counts.reduce((total, count) => total + count, 0);
  const bonus = Rational.of(certificate.bonus ?? 0).times(whole(terms.sense));
  const { conditions, sums } = dualLines(certificate, subject, terms, {
    numbers: subject.blossomNumbers(certificate),
    bonus,
  });
  const lines = solutionLines(subject, terms);
  if (certificate.size) {
    const most = dualLines(certificate.size, subject, { ...terms, sense: 1, weight: () => whole(1) });
    lines.push({
      ...meets(
        whole(size),
        most.sums,
        "A second dual, for weights of 1, shows that no solution has more edges",
      ),
      lines: () => [...most.conditions, ...most.sums],
    });
  }
  const describe = () => ({ text: counted(size, "edge"), formula: multiple(size, [bonus.negated()]) });
  const refund = { item: 0, value: bonus.times(whole(-size)), describe };
  sums.push(...addUp("What was added to each weight is taken off again", undefined, [refund]));
  const value = totalOf(counts, terms);
  const better = !terms.weighted ? "have more edges" : terms.sense > 0 ? "weigh more" : "weigh less";
  const holders = certificate.blossoms.length > 0 ? "nodes and blossoms" : "nodes";
  const rival = certificate.size ? "solution with as many edges" : "solution";
  return {
    idea: `The duals of the ${holders} pay for every edge, so no ${rival} can ${better} than they add up to. This solution meets that bound. ${bonusNote(subject)}`.trim(),
    sides: sides(["Primal value", value], "=", ["Dual bound", boundOf(sums)]),
    lines: [...lines, ...conditions, ...sums, meets(value, sums)],
  };
}

export function coverProof({ nodes, oddSets }: OddSetCover, subject: Subject): Proof {
  const { figure, indexOf } = subject;
  const terms = subject.terms;
  const cover = new Set(nodes.map(indexOf));
  const setsAt = figure.nodes.map((): number[] => []);
  for (const [i, set] of oddSets.entries()) for (const id of set) setsAt[indexOf(id)].push(i);
  const coveredBy = (e: number) => {
    const { source, target } = figure.edges[e];
    const end = [source, target].find((v) => cover.has(v));
    const set = setsAt[source].find((i) => setsAt[target].includes(i));
    return end !== undefined
      ? `ends at ${figure.nodes[end].name}`
      : set === undefined
        ? undefined
        : `lies in U${set + 1}`;
  };
  const usable = indices(figure.edges).filter(
    (e) => terms.capacity[e] > 0 && figure.edges[e].source !== figure.edges[e].target,
  );
  const sums = [
    ...tallyOn(subject, "nodes")("One edge for each marked node", [...cover], () => 1),
    ...addUp(
      "An odd set of 2k + 1 nodes holds at most k matched edges",
      "regions",
      oddSets.map(({ length }, i) => ({
        item: i,
        value: whole(Math.floor(length / 2)),
        describe: () => ({ text: `U${i + 1}: ${counted(length, "node")}` }),
      })),
    ),
  ];
  const [size, bound] = [totalOf(countsOf(subject), terms), boundOf(sums)];
  const nodesAlone = oddSets.length === 0;
  return {
    idea: nodesAlone
      ? "Every edge ends at a marked node, so these are a vertex cover. No two edges of a matching share a node, so it cannot have more edges than there are marked nodes. In a bipartite graph the two numbers always meet (König)."
      : "Every edge ends at a marked node or lies within an odd set. A matching can use each marked node once, and only so many edges within each set (Edmonds).",
    sides: sides(["Matched edges", size], "=", [nodesAlone ? "Vertex cover" : "Odd-set cover", bound]),
    lines: [
      ...solutionLines(subject, terms),
      ...forEach(
        "Each edge is covered",
        "edges",
        usable,
        (e) => coveredBy(e) !== undefined,
        (e) => ({ text: edgeName(figure, e), value: coveredBy(e) }),
      ),
      ...sums,
      meets(size, sums, "The matching meets the bound"),
      ...(nodesAlone ? freeNodeLines(subject) : []),
    ],
  };
}
