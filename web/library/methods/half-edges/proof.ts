// A certificate of the half-edge method, worked out term by term.

import type { Rational } from "../../base/rational.ts";
import { whole } from "../../base/rational.ts";
import { counted, shown, sumText } from "../../base/words.ts";
import { boundOf, dualLines, meets } from "../../kinds/subgraph/dual.ts";
import {
  addUp,
  countsOf,
  forEach,
  indices,
  relit,
  solutionLines,
  totalOf,
} from "../../kinds/subgraph/lines.ts";
import { edgeName, nodeNames } from "../../model/figure.ts";
import type { Highlight } from "../../model/frame.ts";
import type { HalfEdgesCertificate } from "../../model/methods/half-edges.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { numbered } from "./drawing.ts";
import { GadgetGraph, type Piece } from "./gadget-graph.ts";
import { GADGETS } from "./gadgets.ts";

/** The bound on the gadget graph. Each line lights the part of the user's graph that it comes from. */
function boundLines({ dual }: HalfEdgesCertificate, graph: GadgetGraph, subject: Subject, terms: Terms) {
  const { nodes, edges, pieces } = graph;
  const turn = (gain = whole(0)) => gain.times(whole(terms.sense));
  const { premises, sums } = dualLines(
    dual,
    { ...subject, figure: graph, indexOf: Number, result: { ...subject.result, edges: [] } },
    {
      ...terms,
      low: nodes.map(({ low }) => low),
      high: nodes.map(({ high }) => high),
      capacity: edges.map(() => 1),
      weight: (e) => turn(edges[e].gain),
    },
  );
  const held = addUp(
    "What the gadgets hold in any case",
    undefined,
    pieces.map(({ constant }, k) => ({
      item: k,
      value: turn(constant),
      describe: () => ({ text: `G${k + 1}` }),
    })),
  );
  const under = (lit: Highlight): Highlight => ({
    nodes: lit.nodes?.flatMap((v) => nodes[v].near),
    edges: lit.edges?.flatMap((e) => edges[e].origin ?? []),
  });
  return { sums: [...sums, ...held], lines: relit([...premises, ...sums, ...held], under) };
}

function gadgetLines({ pieces, gains }: GadgetGraph, { figure }: Subject, { sense }: Terms): ProofLine[] {
  const uses = new Int32Array(figure.nodes.length);
  for (const { nodes } of pieces) for (const v of nodes) uses[v]++;
  const sound = (k: number) => {
    const { nodes, replaced, potentials } = pieces[k];
    const splits = (r: Rational, i: number) =>
      r.plus(potentials[(i + 1) % nodes.length]).compare(gains[replaced[i]]) === 0;
    return nodes.every((v) => uses[v] === 1) && potentials.every(splits);
  };
  const halvesLine = ({ potentials }: Piece, e: number, i: number) => {
    const halves = [potentials[i], potentials[(i + 1) % potentials.length]].map((r) => r.times(whole(sense)));
    return {
      text: edgeName(figure, e),
      value: `${sumText(halves)} = ${shown(gains[e], sense)}`,
      highlight: { edges: [e] },
    };
  };
  const describe = (k: number) => ({
    text: `G${k + 1}: the ${GADGETS[pieces[k].kind].name} on ${nodeNames(figure, pieces[k].nodes)}`,
    highlight: { regions: [`g${k}`] },
    lines:
      pieces[k].potentials.length > 0
        ? () => pieces[k].replaced.map((e, i) => halvesLine(pieces[k], e, i))
        : undefined,
  });
  const text = `${counted(pieces.length, "gadget")}: no node is in two, and two halves always add up to their edge`;
  const highlight = { regions: pieces.map((_, k) => `g${k}`) };
  return forEach(text, "regions", indices(pieces), sound, describe).map((line) => ({ ...line, highlight }));
}

export function proof(certificate: HalfEdgesCertificate, subject: Subject): Proof {
  const terms = subject.terms;
  const graph = new GadgetGraph(numbered(certificate, subject), subject);
  const value = totalOf(countsOf(subject), terms);
  const { sums, lines } = boundLines(certificate, graph, subject, terms);
  return {
    idea:
      "Each outlined cycle is replaced by a gadget that can hold any allowed part of it. So every allowed 2-matching is " +
      "a solution of the gadget graph, and none is better than that graph's dual bound. This one meets it. " +
      "In a gadget, v(a,b) ends the half of a–b at a, and the nodes called u block halves.",
    sides: {
      left: { name: "Primal value", value: shown(value) },
      relation: "=",
      right: { name: "Dual bound", value: shown(boundOf(sums)) },
    },
    lines: [
      ...solutionLines(subject, terms),
      ...gadgetLines(graph, subject, terms),
      ...lines,
      meets(value, sums),
    ],
  };
}
