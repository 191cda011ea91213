// A certificate of the half-edge method, worked out term by term.
import { type Rational, sum, whole } from "../../base/rational.ts";
import { counted, listed, shown } from "../../base/words.ts";
import { meets } from "../../kinds/subgraph/dual.ts";
import { ledgerOf } from "../../kinds/subgraph/ledger.ts";
import { countsOf, forEach, indices, solutionLines, totalOf } from "../../kinds/subgraph/lines.ts";
import { termsOf } from "../../kinds/terms.ts";
import { edgeName } from "../../model/figure.ts";
import type { Highlight } from "../../model/frame.ts";
import type { HalfEdgesCertificate } from "../../model/methods/half-edges.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { numbered } from "./drawing.ts";
import { GadgetGraph } from "./gadget-graph.ts";
import { GADGETS } from "./gadgets.ts";

/** The terms of the bound on the gadget graph. Each lights the part of the user's graph that it comes from. */
function boundLines({ dual }: HalfEdgesCertificate, graph: GadgetGraph, terms: Terms) {
  const { nodes, edges, pieces } = graph;
  const { sense } = terms;
  const ledger = ledgerOf(
    dual,
    { edges, indexOf: Number },
    {
      ...terms,
      low: nodes.map(({ low }) => low),
      high: nodes.map(({ high }) => high),
      capacity: edges.map(() => 1),
      weight: (e) => (edges[e].gain ?? whole(0)).times(whole(sense)),
    },
  );
  const under = (members: number[]): Highlight => ({ nodes: members.flatMap((v) => nodes[v].near) });
  const term = (
    text: string,
    values: Rational[],
    describe: (i: number) => [string, Highlight],
  ): ProofLine[] => {
    const items = indices(values).filter((i) => values[i].sign !== 0);
    const lines = () =>
      items.map((i) => {
        const [name, highlight] = describe(i);
        return { text: name, value: shown(values[i], sense), highlight };
      });
    return items.length === 0 ? [] : [{ text, value: shown(sum(values), sense), lines }];
  };
  const constants = pieces.map(({ constant }) => constant);
  const lines = [
    ...term("The duals of the gadget graph's nodes times their degrees", ledger.ofNodes, (v) => [
      nodes[v].name,
      under([v]),
    ]),
    ...term("Each of its blossoms' z times the edges it can hold", ledger.ofBlossoms, (b) => [
      `B${b + 1}: ${shown(ledger.z[b])} × ${ledger.most[b]}`,
      under(dual.blossoms[b].nodes.map(Number)),
    ]),
    ...term("What the duals leave unpaid of its edges", ledger.ofEdges, (e) => {
      const { source, target, origin } = edges[e];
      return [edgeName(graph, e), origin === undefined ? under([source, target]) : { edges: [origin] }];
    }),
    ...term("What the gadgets hold in any case", constants, (k) => [`G${k + 1}`, { regions: [`g${k}`] }]),
  ];
  return { bound: ledger.bound.plus(sum(constants)).times(whole(sense)), lines };
}

function gadgetLines({ pieces, gains }: GadgetGraph, { figure }: Subject): ProofLine[] {
  const uses = new Int32Array(figure.nodes.length);
  for (const { nodes } of pieces) for (const v of nodes) uses[v]++;
  const sound = (k: number) => {
    const { nodes, replaced, potentials } = pieces[k];
    const splits = (r: Rational, i: number) =>
      r.plus(potentials[(i + 1) % nodes.length]).compare(gains[replaced[i]]) === 0;
    return nodes.every((v) => uses[v] === 1) && potentials.every(splits);
  };
  const describe = (k: number) => ({
    text: `G${k + 1}: the ${GADGETS[pieces[k].kind].name} on ${listed(pieces[k].nodes.map((v) => figure.nodes[v].name))}`,
    highlight: { regions: [`g${k}`] },
  });
  const text = `${counted(pieces.length, "gadget")}: no node is in two, and two halves always add up to their edge`;
  const highlight = { regions: pieces.map((_, k) => `g${k}`) };
  return forEach(text, "regions", indices(pieces), sound, describe).map((line) => ({ ...line, highlight }));
}

export function proof(certificate: HalfEdgesCertificate, subject: Subject): Proof {
  const terms = termsOf(subject.document);
  const graph = new GadgetGraph(numbered(certificate, subject), subject);
  const value = totalOf(countsOf(subject), terms);
  const { bound, lines } = boundLines(certificate, graph, terms);
  return {
    idea:
      "Each outlined cycle is replaced by a gadget that can hold any allowed part of it. So every allowed 2-matching is " +
      "a solution of the gadget graph, and none is better than that graph's dual bound. This one meets it.",
    sides: {
      left: { name: "Primal value", value: shown(value) },
      relation: "=",
      right: { name: "Dual bound", value: shown(bound) },
    },
    lines: [...solutionLines(subject, terms), ...gadgetLines(graph, subject), ...lines, meets(value, bound)],
  };
}
