// A certificate of biclique shrinking, worked out term by term.

import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, shown, sumText } from "../../base/words.ts";
import { boundOf, meets } from "../../kinds/subgraph/dual.ts";
import type { Term } from "../../kinds/subgraph/lines.ts";
import {
  addUp,
  countsOf,
  forEach,
  indices,
  multiple,
  solutionLines,
  totalOf,
} from "../../kinds/subgraph/lines.ts";
import { edgeName, nodeNames } from "../../model/figure.ts";
import type { BicliqueCertificate } from "../../model/methods/biclique-shrinking.ts";
import type { Proof, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { partsOf } from "./drawing.ts";
import { shapeName, sideSize } from "./shape.ts";

function sizeLines(certificate: BicliqueCertificate, subject: Subject, { high }: Terms) {
  const t = sideSize(subject.document);
  const { figure } = subject;
  const { inZ, inside, components } = partsOf(certificate, subject);
  const outside = figure.nodes.flatMap((_, v) => (inZ.has(v) ? [] : v));
  const names = (nodes: number[]) => nodeNames(figure, nodes);
  const term = (item: number, value: number, text: string): Term => ({
    item,
    value: whole(value),
    describe: () => ({ text }),
  });
  const lines = [
    ...addUp(
      "Edges that the degrees allow at the nodes outside Z",
      "nodes",
      outside.map((v) => term(v, high[v], names([v]))),
    ),
    ...addUp(
      "Edges with both ends in Z",
      "edges",
      inside.map((e) => term(e, 1, edgeName(figure, e))),
    ),
    ...addUp(
      `One less for each component of Z that is a ${shapeName(t)}`,
      undefined,
      components.map((nodes, k) => term(k, -1, names(nodes))),
    ),
  ];
  return { bound: boundOf(lines), lines };
}

function weightLines(certificate: BicliqueCertificate, subject: Subject, terms: Terms) {
  const { figure, indexOf, result } = subject;
  const { low, high, weight, sense } = terms;
  const t = sideSize(subject.document);
  const better = (value: Rational) => (sense < 0 ? value.negated() : value);
  const y = figure.nodes.map(() => Rational.ZERO);
  for (const { node, dual } of certificate.nodeDuals ?? []) y[indexOf(node)] = Rational.of(dual);
  const nodeTerms = y.map((dual, v): Term => {
    const degree = better(dual).sign > 0 ? high[v] : low[v];
    const describe = () => ({ text: figure.nodes[v].name, formula: multiple(degree, [dual]) });
    return { item: v, value: dual.times(whole(degree)), describe };
  });

  const pair = (a: number, b: number) => Math.min(a, b) * y.length + Math.max(a, b);
  const load = new Map<number, Rational[]>();
  const blockTerms = (certificate.bicliques ?? []).map(({ left, right, dual }, k): Term => {
    const r = better(Rational.of(dual));
    for (const key of left.flatMap((a) => right.map((b) => pair(indexOf(a), indexOf(b)))))
      load.set(key, [...(load.get(key) ?? []), r]);
    const describe = () => ({ text: `K${k + 1}`, formula: multiple(t * t - 1, [r]) });
    return { item: k, value: r.times(whole(t * t - 1)), describe };
  });

  const bonus = better(Rational.of(certificate.bonus ?? 0));
  const unpaid = figure.edges.map(({ source, target }, e) => {
    const paid = [y[source], y[target], ...(load.get(pair(source, target)) ?? [])];
    load.delete(pair(source, target));
    return [weight(e), ...(bonus.sign === 0 ? [] : [bonus]), ...paid.map((part) => part.negated())];
  });
  const isPaid = (e: number) => better(sum(unpaid[e])).sign <= 0;
  const edgeTerms = unpaid.map(
    (parts, e): Term => ({
      item: e,
      value: isPaid(e) ? Rational.ZERO : sum(parts),
      describe: () => ({ text: edgeName(figure, e), formula: sumText(parts) }),
    }),
  );
  const size = result.size ?? 0;
  const refund = {
    item: 0,
    value: bonus.times(whole(-size)),
    describe: () => ({ text: counted(size, "edge"), formula: multiple(size, [bonus.negated()]) }),
  };
  const blockLight = { regions: blockTerms.map((_, k) => `k${k}`) };
  const sums = [
    ...addUp("Each node's degree times its dual", "nodes", nodeTerms),
    ...addUp(
      `Each listed ${shapeName(t)} has at most ${t * t - 1} edges, times ${sense < 0 ? "minus " : ""}its r`,
      undefined,
      blockTerms,
    ).map((line) => ({ ...line, highlight: blockLight })),
    ...addUp("What the duals leave unpaid of single edges", "edges", edgeTerms),
    ...addUp(
      `The duals are for weights that are ${shown(better(bonus))} better, which is taken back`,
      undefined,
      [refund],
    ),
  ];
  const paid = forEach(
    "The duals leave nothing unpaid of the other edges",
    "edges",
    indices(unpaid).filter(isPaid),
    isPaid,
    (e) => ({
      text: edgeName(figure, e),
      value: `${sumText(unpaid[e])} ${sense > 0 ? "≤" : "≥"} 0`,
    }),
  );
  return { sums, lines: [...sums, ...paid] };
}

export function proof(certificate: BicliqueCertificate, subject: Subject): Proof {
  const { result } = subject;
  const terms = subject.terms;
  const shape = shapeName(sideSize(subject.document));
  const value = totalOf(countsOf(subject), terms);
  const size = certificate.Z && sizeLines(certificate, subject, terms);
  const sizeIdea = `A chosen edge has an end outside the node set Z or lies within Z, where each ${shape} must lose an edge.`;
  if (size && !certificate.nodeDuals) {
    const right = { name: "Bound from Z", value: shown(size.bound) };
    if (result.status !== "infeasible") {
      const left = { name: "Chosen edges", value: String(result.size) };
      return {
        idea: `${sizeIdea} So no solution has more edges.`,
        sides: { left, relation: "=", right },
        lines: [...solutionLines(subject, terms), ...size.lines, meets(value, size.lines)],
      };
    }
    const ends = terms.low.reduce((all, degree) => all + degree, 0);
    const left = { name: "Edges that the degrees need", value: String(ends / 2) };
    const short = {
      text: "A factor needs more edges than that",
      value: `${left.value} > ${sumText(size.lines.map(({ total }) => total))}`,
      holds: whole(ends).compare(size.bound.plus(size.bound)) > 0,
    };
    return {
      idea: `${sizeIdea} That leaves too few for a factor.`,
      sides: { left, relation: ">", right },
      lines: [...size.lines, short],
    };
  }

  const { sums, lines } = weightLines(certificate, subject, terms);
  if (size) {
    const largest = meets(whole(result.size ?? 0), size.lines, `No solution has more edges. ${sizeIdea}`);
    lines.unshift({ ...largest, lines: () => size.lines });
  }
  return {
    idea:
      `Every edge is paid for by the duals of its two ends, of each listed ${shape} around it, or by itself. ` +
      `A solution cannot use a whole ${shape}, so none ${size ? "of this size " : ""}weighs ${terms.sense < 0 ? "less" : "more"} than the sum below.`,
    sides: {
      left: { name: "Primal value", value: shown(value) },
      relation: "=",
      right: { name: "Dual bound", value: shown(boundOf(sums)) },
    },
    lines: [...solutionLines(subject, terms), ...lines, meets(value, sums)],
  };
}
