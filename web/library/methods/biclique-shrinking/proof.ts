// A certificate of biclique shrinking, worked out term by term.
import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, listed, shown, signed } from "../../base/words.ts";
import { meets } from "../../kinds/subgraph/dual.ts";
import { countsOf, solutionLines, totalOf } from "../../kinds/subgraph/lines.ts";
import { termsOf } from "../../kinds/terms.ts";
import { edgeName } from "../../model/figure.ts";
import type { BicliqueCertificate } from "../../model/methods/biclique-shrinking.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { partsOf } from "./drawing.ts";
import { shapeName, sideSize } from "./shape.ts";

function sizeLines(certificate: BicliqueCertificate, subject: Subject, { high }: Terms) {
  const t = sideSize(subject.document);
  const { figure } = subject;
  const { inZ, inside, components } = partsOf(certificate, subject);
  const outside = figure.nodes.flatMap((_, v) => (inZ.has(v) ? [] : v));
  const room = outside.reduce((total, v) => total + high[v], 0);
  const names = (nodes: number[]) => listed(nodes.map((v) => figure.nodes[v].name));
  const lines: ProofLine[] = [
    {
      text: `Edges that the degrees allow at the ${counted(outside.length, "node")} outside Z`,
      value: String(room),
      highlight: { nodes: outside },
      lines: () =>
        outside.map((v) => ({ text: names([v]), value: String(high[v]), highlight: { nodes: [v] } })),
    },
    { text: "Edges with both ends in Z", value: String(inside.length), highlight: { edges: inside } },
    {
      text: `One less for each component of Z that is a ${shapeName(t)}`,
      value: signed(-components.length),
      highlight: { nodes: components.flat() },
      lines: () => components.map((nodes) => ({ text: names(nodes), value: "−1", highlight: { nodes } })),
    },
  ];
  return { bound: room + inside.length - components.length, lines };
}

/** A line that adds up its terms. */
function total(name: string, terms: { text: string; value: Rational; highlight: ProofLine["highlight"] }[]) {
  const value = sum(terms.map((term) => term.value));
  const highlight = {
    nodes: terms.flatMap((term) => term.highlight?.nodes ?? []),
    edges: terms.flatMap((term) => term.highlight?.edges ?? []),
  };
  const lines = () => terms.map((term) => ({ ...term, value: shown(term.value) }));
  return { value, line: { text: name, value: shown(value), highlight, ...(terms.length > 0 && { lines }) } };
}

function weightLines(certificate: BicliqueCertificate, subject: Subject, terms: Terms) {
  const { figure, indexOf, result } = subject;
  const { low, high, weight, sense } = terms;
  const t = sideSize(subject.document);
  const better = (value: Rational) => (sense < 0 ? value.negated() : value);
  const y = figure.nodes.map(() => Rational.ZERO);
  for (const { node, dual } of certificate.nodeDuals ?? []) y[indexOf(node)] = Rational.of(dual);
  const nodeTerms = y.flatMap((dual, v) => {
    if (dual.sign === 0) return [];
    const degree = better(dual).sign > 0 ? high[v] : low[v];
    const product = `${figure.nodes[v].name}: ${degree} × ${shown(dual)}`;
    return { text: product, value: dual.times(whole(degree)), highlight: { nodes: [v] } };
  });

  const pair = (a: number, b: number) => Math.min(a, b) * y.length + Math.max(a, b);
  const load = new Map<number, Rational>();
  const blockTerms = (certificate.bicliques ?? []).map(({ left, right, dual }, k) => {
    const r = Rational.of(dual);
    for (const key of left.flatMap((a) => right.map((b) => pair(indexOf(a), indexOf(b))))) {
      load.set(key, r.plus(load.get(key) ?? Rational.ZERO));
    }
    const highlight = { nodes: [...left, ...right].map(indexOf) };
    return { text: `K${k + 1}: ${t * t - 1} × ${dual}`, value: better(r.times(whole(t * t - 1))), highlight };
  });

  const bonus = Rational.of(certificate.bonus ?? 0);
  const edgeTerms = figure.edges.flatMap(({ source, target }, e) => {
    const r = load.get(pair(source, target)) ?? Rational.ZERO;
    load.delete(pair(source, target));
    const rest = better(weight(e).minus(y[source]).minus(y[target])).plus(bonus).minus(r);
    return rest.sign > 0 ? { text: edgeName(figure, e), value: better(rest), highlight: { edges: [e] } } : [];
  });

  const parts = [
    total("Each node's degree times its dual", nodeTerms),
    total(`Each listed ${shapeName(t)} has at most ${t * t - 1} edges, times its dual r`, blockTerms),
    total("What the duals leave unpaid of single edges", edgeTerms),
  ];
  if (bonus.sign !== 0) {
    const value = better(bonus).times(whole(-(result.size ?? 0)));
    const name = `The duals are for weights that are ${shown(bonus)} better, which is taken back for each edge`;
    parts.push({ value, line: { ...total(name, []).line, value: shown(value) } });
  }
  return { bound: sum(parts.map(({ value }) => value)), lines: parts.map(({ line }): ProofLine => line) };
}

export function proof(certificate: BicliqueCertificate, subject: Subject): Proof {
  const { result } = subject;
  const terms = termsOf(subject.document);
  const shape = shapeName(sideSize(subject.document));
  const value = totalOf(countsOf(subject), terms);
  const size = certificate.Z && sizeLines(certificate, subject, terms);
  const sizeIdea = `A chosen edge has an end outside the node set Z or lies within Z, where each ${shape} must lose an edge.`;
  if (size && !certificate.nodeDuals) {
    const right = { name: "Bound from Z", value: String(size.bound) };
    if (result.status !== "infeasible") {
      const left = { name: "Chosen edges", value: String(result.size) };
      return {
        idea: `${sizeIdea} So no solution has more edges.`,
        sides: { left, relation: "=", right },
        lines: [...solutionLines(subject, terms), ...size.lines, meets(value, whole(size.bound))],
      };
    }
    const ends = terms.low.reduce((all, degree) => all + degree, 0);
    const left = { name: "Edges that the degrees need", value: String(ends / 2) };
    const short = {
      text: "A factor needs more edges than that",
      value: `${left.value} > ${right.value}`,
      holds: ends > 2 * size.bound,
    };
    return {
      idea: `${sizeIdea} That leaves too few for a factor.`,
      sides: { left, relation: ">", right },
      lines: [...size.lines, short],
    };
  }

  const { bound, lines } = weightLines(certificate, subject, terms);
  if (size) {
    const holds = size.bound === result.size;
    lines.unshift({
      text: `No solution has more edges. ${sizeIdea}`,
      value: `${result.size} = ${size.bound}`,
      holds,
      lines: () => size.lines,
    });
  }
  return {
    idea:
      `Every edge is paid for by the duals of its two ends, of each listed ${shape} around it, or by itself. ` +
      `A solution cannot use a whole ${shape}, so none ${size ? "of this size " : ""}weighs ${terms.sense < 0 ? "less" : "more"} than the sum below.`,
    sides: {
      left: { name: "Primal value", value: shown(value) },
      relation: "=",
      right: { name: "Dual bound", value: shown(bound) },
    },
    lines: [...solutionLines(subject, terms), ...lines, meets(value, bound)],
  };
}
