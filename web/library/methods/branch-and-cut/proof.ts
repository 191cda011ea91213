// The search tree as a proof: each case with its bound, and each leaf with the terms of that bound.

import { Rational, whole } from "../../base/rational.ts";
import { counted, shown, sumText } from "../../base/words.ts";
import { addUp, countsOf, degreesOf, forEach, indices, multiple } from "../../kinds/subgraph/lines.ts";
import { edgeName } from "../../model/figure.ts";
import type { TourCertificate } from "../../model/methods/branch-and-cut.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { decisionText } from "../branch-and-bound/cases.ts";
import { type Cases, casesOf, decisionsOf, type Leaf, lengthOf, lengthSign } from "./cases.ts";
import { cutHighlight, cutName } from "./cuts.ts";

function cutLines({ cuts, subject }: Cases, leaf: Leaf): ProofLine[] {
  if (leaf.cuts.length === 0) return [];
  const total = leaf.cuts.reduce((all, { dual, least }) => all.plus(dual.times(whole(least))), Rational.ZERO);
  const lines = () =>
    leaf.cuts.map(({ index, dual, least }) => ({
      text: `C${index + 1}, ${cutName(cuts[index], subject.figure)}`,
      value: `${multiple(least, [dual])} = ${shown(dual.times(whole(least)))}`,
      holds: dual.sign >= 0,
      highlight: cutHighlight(cuts[index]),
    }));
  return [
    { text: "Each cut's dual, times the least that a tour gives that cut", value: shown(total), lines },
  ];
}

function leafLines(cases: Cases, index: number): ProofLine[] {
  const { figure } = cases.subject;
  const leaf = cases.leaf(index);
  const ofEdges = (priced: Leaf["used"]) =>
    priced.map(([item, value]) => ({ item, value, describe: () => ({ text: edgeName(figure, item) }) }));
  const ofNodes = leaf.y.map((y, item) => ({
    item,
    value: y.plus(y),
    describe: () => ({ text: figure.nodes[item].name, formula: multiple(2, [y]) }),
  }));
  const negative = addUp(
    `The negative reduced lengths among all ${counted(leaf.open, "open edge")}`,
    "edges",
    ofEdges(leaf.negative),
  );
  const rounded = cases.bound(index);
  return [
    ...addUp("Each node's dual, for both of its edges", "nodes", ofNodes),
    ...cutLines(cases, leaf),
    ...addUp("The reduced lengths of the edges that this case must use", "edges", ofEdges(leaf.used)),
    ...(negative.length > 0
      ? negative
      : [{ text: `None of the ${counted(leaf.open, "open edge")} has a negative reduced length` }]),
    { text: "These add up to the bound", value: shown(leaf.bound) },
    ...(rounded.compare(leaf.bound) === 0
      ? []
      : [
          {
            text: "No length has more decimal places than the weights, so it is rounded up",
            value: shown(rounded),
          },
        ]),
    ...(cases.isEmpty(index)
      ? [
          {
            text: "That is more than all positive lengths together",
            value: `${shown(rounded)} > ${shown(cases.longest)}`,
            holds: true,
          },
        ]
      : []),
  ];
}

function caseLine(cases: Cases, index: number): ProofLine {
  const { subject } = cases;
  const { figure, result } = subject;
  const each = cases.tree[index];
  const decisions = decisionsOf(cases.origins, index);
  const opening = decisionText(figure, decisions).replace(/^w/, "W");
  const judged = (): Partial<ProofLine> => {
    if (cases.isEmpty(index)) return { value: "no tour", holds: true };
    const claimed = Rational.parse(result.exactBound ?? result.exactValue)?.times(whole(lengthSign(subject)));
    const bound = cases.bound(index);
    return { value: `≥ ${shown(bound)}`, holds: claimed !== undefined && bound.compare(claimed) >= 0 };
  };
  const known = cases.areFew ? judged() : {};
  if ("branch" in each) {
    const split = `avoids ${edgeName(figure, each.branch)} or uses it`;
    return {
      ...known,
      text: opening ? `${opening}, a tour ${split}` : `Every tour ${split}`,
      highlight: { edges: [each.branch] },
      lines: () => [each.without, each.with].map((i) => caseLine(cases, i)),
    };
  }
  return {
    ...known,
    text:
      opening ||
      (known.value === "no tour" ? "One set of duals leaves room for" : "One set of duals bounds every tour"),
    highlight: { edges: [...decisions.used, ...decisions.avoided] },
    lines: () => leafLines(cases, index),
  };
}

function tourLines(subject: Subject): ProofLine[] {
  const { figure, result } = subject;
  const degrees = degreesOf(subject, countsOf(subject));
  const walk = result.walk ?? result.edges.map(({ index }) => index);
  const lengths = walk.map((e) => lengthOf(subject, e));
  const degreeLine = (v: number) => ({ text: figure.nodes[v].name, value: `${degrees[v]} = 2` });
  return [
    ...forEach(
      "Each node has two chosen edges",
      "nodes",
      indices(degrees),
      (v) => degrees[v] === 2,
      degreeLine,
    ),
    {
      text: "They form one cycle, whose length is",
      value: shown(Rational.of(result.exactValue ?? 0), lengthSign(subject)),
      highlight: { edges: walk },
      lines: () =>
        walk.map((e, i) => ({
          text: edgeName(figure, e),
          value: sumText([lengths[i]]),
          highlight: { edges: [e] },
        })),
    },
  ];
}

export function proof(certificate: TourCertificate, subject: Subject): Proof {
  const { result, figure } = subject;
  if (certificate.tree.length === 0) {
    const line = { text: "The graph has too few nodes", value: `${figure.nodes.length} < 3`, holds: true };
    return { idea: "A tour needs at least 3 nodes.", lines: [line] };
  }
  const sign = lengthSign(subject);
  const idea = [
    sign < 0 &&
      "The heaviest tour is the shortest if each edge's length is its negated weight, as it is below.",
    certificate.tree.length > 1 &&
      `Every tour falls into one of ${counted((certificate.tree.length + 1) / 2, "case")}, by the edges that it uses and avoids.`,
    `A tour has two edges at each node${certificate.cuts.length > 0 ? " and obeys every cut" : ""}, so any duals for these give a bound that it cannot be shorter than.`,
    "An edge's reduced length is what is left after the duals of its ends and its cuts.",
    result.status === "infeasible" && "Here the bound is more than any tour could have, so there is none.",
  ]
    .filter(Boolean)
    .join(" ");
  const root = caseLine(casesOf(certificate, subject), 0);
  if (result.exactValue === undefined) return { idea, lines: [root] };
  const side = (name: string, value: string) => ({ name, value: shown(Rational.of(value)) });
  return {
    idea,
    sides: {
      left: side("Tour", result.exactValue),
      relation: result.status === "optimal" ? "=" : sign > 0 ? "≥" : "≤",
      right: side("Bound", result.exactBound ?? result.exactValue),
    },
    lines: [...tourLines(subject), root],
  };
}
