// The search tree as a proof: each case with its bound, and each leaf with the terms of that bound.

import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, shown, signed, sumText } from "../../base/words.ts";
import { barrierProof } from "../../kinds/subgraph/barrier.ts";
import { boundOf, dualLines } from "../../kinds/subgraph/dual.ts";
import type { Term } from "../../kinds/subgraph/lines.ts";
import { addUp, countsOf, indices, multiple, solutionLines, totalOf } from "../../kinds/subgraph/lines.ts";
import type { Barrier, Dual } from "../../model/duals.ts";
import { edgeName } from "../../model/figure.ts";
import type { BranchingCertificate } from "../../model/methods/branch-and-bound.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { decisionsOf, decisionText, shapeHighlight, shapeName } from "./cases.ts";

import { Leaves, type Part } from "./leaves.ts";

/** More parts than this are folded into one line. */
const MOST_PARTS = 6;

function caseLine(leaves: Leaves, index: number): ProofLine {
  const { figure, result } = leaves.subject;
  const { branch, dual, barrier } = leaves.tree[index];
  const decisions = decisionsOf(leaves.tree, index);
  const opening = decisionText(figure, decisions).replace(/^w/, "W");
  const known = !branch || leaves.areFew;
  const bound = known ? leaves.boundOf(index) : undefined;
  const judged: Partial<ProofLine> = known
    ? { value: bound ? `${leaves.sense > 0 ? "≤" : "≥"} ${shown(bound, leaves.sense)}` : "no solution" }
    : {};
  if (known && result.status !== "stopped")
    judged.holds = !bound || (result.status === "optimal" && bound.compare(leaves.answer) <= 0);
  if (branch) {
    const split = `lacks an edge of ${shapeName(leaves.subject, branch)}`;
    return {
      ...judged,
      text: opening ? `${opening}, a solution ${split}` : `Every solution ${split}`,
      highlight: shapeHighlight(figure, branch),
      lines: () => leaves.children[index].map((i) => caseLine(leaves, i)),
    };
  }
  return {
    ...judged,
    text: opening || (dual ? "One dual bounds every solution" : "The degrees cannot be met"),
    highlight: { edges: decisions.avoided, tone: "bad" },
    lines: () =>
      dual ? leafLines(leaves, index, dual) : barrier ? barrierLines(leaves, index, barrier) : [],
  };
}

function leafLines(leaves: Leaves, index: number, dual: Dual): ProofLine[] {
  const { subject, sense } = leaves;
  const { figure } = subject;
  const { penalties = [] } = leaves.tree[index];
  const terms = leaves.termsIn(index);
  const given = subject.terms;
  const { premises, sums } = dualLines(dual, subject, terms);
  const used = terms.used.map(
    (e): Term => ({ item: e, value: terms.weight(e), describe: () => ({ text: edgeName(figure, e) }) }),
  );
  const refunds = penalties.map((penalty, p): Term => {
    const [price, limit] = [Rational.of(penalty.price).times(whole(sense)), leaves.limitOf(penalty)];
    const describe = () => ({
      text: `For ${shapeName(subject, penalty.edges)}`,
      formula: multiple(limit, [price]),
    });
    return { item: p, value: price.times(whole(limit)), describe };
  });
  const all = [
    ...addUp("The edges that this case must use", "edges", used),
    ...addUp("Each price, given back for as many edges as a solution could pay it on", undefined, refunds),
    ...sums,
  ];
  const changed = indices(figure.edges).filter(
    (e) =>
      (terms.capacity[e] > 0 || terms.used.includes(e)) && terms.weight(e).compare(given.weight(e)) !== 0,
  );
  const weightLine = (e: number) => {
    const parts = [given.weight(e), terms.weight(e).minus(given.weight(e))];
    return {
      text: edgeName(figure, e),
      value: `${sumText(parts)} = ${shown(terms.weight(e))}`,
      highlight: { edges: [e] },
    };
  };
  const impossible = leaves.boundOf(index) ? "" : ", which no set of edges is poor enough to meet";
  const adding = all.length > 1 ? `${sumText(all.map(({ total }) => total))} = ` : "";
  return [
    ...(changed.length > 0
      ? [{ text: "The weights after any bonus, shares and prices", lines: () => changed.map(weightLine) }]
      : []),
    ...premises,
    ...all,
    { text: `The bound before rounding${impossible}`, value: adding + shown(boundOf(all)) },
  ];
}

function barrierLines(leaves: Leaves, index: number, barrier: Barrier): ProofLine[] {
  const { subject } = leaves;
  const { lines } = barrierProof(barrier, {
    ...subject,
    terms: { ...subject.terms, ...leaves.termsIn(index) },
  });
  return lines.map((line) => (line.highlight?.regions ? { ...line, highlight: undefined } : line));
}

export function proof(certificate: BranchingCertificate, subject: Subject): Proof {
  const { result, figure, indexOf, terms } = subject;
  const { parts, bonus, borders } = certificate;
  const leavesOf = (part: Part) => new Leaves(certificate, part, subject);
  const rootOf = (part: Part) => caseLine(leavesOf(part), 0);
  const partLine = (part: Part): ProofLine => ({
    text: `The part with ${figure.nodes[indexOf(part.nodes[0])].name}`,
    value: counted(part.nodes.length, "node"),
    highlight: { nodes: part.nodes.map(indexOf) },
    lines: () => [rootOf(part)],
  });
  const trees =
    parts.length <= MOST_PARTS
      ? parts.map(rootOf)
      : [{ text: `The graph falls into ${parts.length} parts`, lines: () => parts.map(partLine) }];

  const branched = parts.some(({ tree }) => tree.length > 1);
  const priced = parts.some(({ tree }) => tree.some(({ penalties }) => penalties));
  const idea = [
    parts.length > 1 && "Each part of the graph is bounded by itself.",
    borders?.length && "An edge between two parts counts in both, and they share its weight.",
    branched
      ? "A solution lacks an edge of every forbidden subgraph, so it falls into one of the cases below. In each, duals bound the weight, or the degrees cannot be met."
      : "No cases are needed.",
    priced &&
      "The duals are for weights with a price on the edges of some forbidden subgraphs, which a solution can never pay in full.",
    !branched &&
      !priced &&
      (result.status === "infeasible"
        ? "There is no solution even with nothing forbidden."
        : "The bound holds even with nothing forbidden."),
    bonus && `To put size first, every edge counts as ${signed(bonus)} better.`,
  ]
    .filter(Boolean)
    .join(" ");
  if (result.exactValue === undefined) return { idea, lines: trees };

  const left = { name: "Solution", value: shown(totalOf(countsOf(subject), terms)) };
  const stopped = result.status === "stopped";
  const right = {
    name: "Bound",
    value: shown(Rational.of(result.exactBound ?? result.exactValue)),
  };
  const few = parts.length <= MOST_PARTS && parts.every((part) => leavesOf(part).areFew);
  const summed = !stopped && few && (parts.length > 1 || bonus);
  const adding = (): ProofLine => {
    const bounds = parts.map((part) => leavesOf(part).boundOf(0) ?? Rational.ZERO);
    const refund = bonus ? [Rational.of(bonus).times(whole(-(result.size ?? 0)))] : [];
    const all = [...bounds, ...refund].map((term) => term.times(whole(terms.sense)));
    return {
      text: `The bounds add up to the solution's weight${bonus ? `, without the bonus of its ${counted(result.size ?? 0, "edge")}` : ""}`,
      value: `${left.value} = ${sumText(all)}`,
      holds: shown(sum(all)) === left.value,
    };
  };
  return {
    idea,
    sides: { left, relation: !stopped ? "=" : terms.sense > 0 ? "≤" : "≥", right },
    lines: [
      ...solutionLines(subject, terms),
      { text: "The verifier finds nothing forbidden among them" },
      ...trees,
      ...(summed ? [adding()] : []),
    ],
  };
}
