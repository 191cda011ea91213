// Lines that many proofs have.

import { type Rational, sum, whole } from "../../base/rational.ts";
import { shown, signed, sumText } from "../../base/words.ts";
import type { Use } from "../../model/drawing.ts";
import { edgeName } from "../../model/figure.ts";
import type { Highlight } from "../../model/frame.ts";
import type { ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";

export const indices = (list: ArrayLike<unknown>) => Array.from({ length: list.length }, (_, i) => i);

type Lit = "nodes" | "edges" | "regions";

const lightOf = (kind: Lit, some: readonly number[]): Highlight => ({
  [kind]: kind === "regions" ? some.map((b) => `b${b}`) : some,
});

/** A line whose value the reader can add up. */
export interface Subtotal extends ProofLine {
  total: Rational;
}

/** One term of a sum: what it belongs to, and how its value comes about. */
export interface Term {
  item: number;
  value: Rational;
  describe(): { text: string; formula?: string; lines?: ProofLine["lines"] };
}

/** A sum with its terms, but for those that are 0. Nothing if all are. */
export function addUp(text: string, kind: Lit | undefined, all: readonly Term[]): Subtotal[] {
  const terms = all.filter(({ value }) => value.sign !== 0);
  const light = (some: readonly Term[]) =>
    kind &&
    lightOf(
      kind,
      some.map(({ item }) => item),
    );
  const lines = () =>
    terms.map((term): ProofLine => {
      const { formula, ...words } = term.describe();
      const value = shown(term.value);
      return {
        ...words,
        value: formula && formula !== value ? `${formula} = ${value}` : value,
        highlight: light([term]),
      };
    });
  const total = sum(terms.map(({ value }) => value));
  return terms.length === 0 ? [] : [{ text, value: shown(total), total, highlight: light(terms), lines }];
}

/** Adds up a whole number for each of some nodes or edges. */
export function tallyOn({ figure }: Subject, kind: "nodes" | "edges") {
  const name = (i: number) => (kind === "edges" ? edgeName(figure, i) : figure.nodes[i].name);
  return (text: string, items: readonly number[], of: (item: number) => number) => {
    const terms = items.map((i) => ({ item: i, value: whole(of(i)), describe: () => ({ text: name(i) }) }));
    return addUp(text, kind, terms);
  };
}

/** The two numbers at the head of a proof, each with its name. */
export function sides(left: [string, Rational], relation: "=" | "<" | ">", right: [string, Rational]) {
  const [first, second] = [left, right].map(([name, value]) => ({ name, value: shown(value) }));
  return { left: first, relation, right: second };
}

/** `3 × (1 − 4)`, or `1 − 4` if it is taken once. */
export function multiple(count: number, terms: readonly Rational[]): string {
  const text = sumText(terms);
  return count === 1
    ? text
    : `${signed(count)} × ${terms.length > 1 || terms[0].sign < 0 ? `(${text})` : text}`;
}

/** A condition on each of some nodes, edges or blossoms. Nothing if there are none. */
export function forEach(
  text: string,
  kind: Lit,
  items: readonly number[],
  holds: (item: number) => boolean,
  describe: (item: number) => Omit<ProofLine, "holds">,
): ProofLine[] {
  const light = (some: readonly number[]) => lightOf(kind, some);
  const lines = () =>
    items.map((item) => ({ highlight: light([item]), ...describe(item), holds: holds(item) }));
  return items.length === 0 ? [] : [{ text, holds: items.every(holds), highlight: light(items), lines }];
}

/** With most edges first, the duals do not fit the weights as they are drawn. */
export function bonusNote({ result: { certificate }, terms }: Subject): string {
  if (certificate.type !== "dual" || !Number(certificate.bonus)) return "";
  const way = terms.sense > 0 ? "raised" : "lowered";
  return `The duals are for weights ${way} by ${signed(certificate.bonus ?? 0)}.`;
}

/** How often the result, or another list of uses, has each edge. */
export function countsOf({ figure, result }: Subject, uses: readonly Use[] = result.edges): number[] {
  const counts = figure.edges.map(() => 0);
  for (const { index, count } of uses) counts[index] += count;
  return counts;
}

export function degreesOf({ figure }: Subject, counts: readonly number[]): number[] {
  const degrees = figure.nodes.map(() => 0);
  figure.edges.forEach(({ source, target }, e) => {
    degrees[source] += counts[e];
    degrees[target] += counts[e];
  });
  return degrees;
}

export function totalOf(counts: readonly number[], terms: Terms) {
  return sum(counts.flatMap((count, e) => (count > 0 ? terms.weight(e).times(whole(count)) : [])));
}

/** That the chosen edges are a solution, and what they are worth. */
export function solutionLines(subject: Subject, terms: Terms): ProofLine[] {
  const { figure } = subject;
  const { low, high, capacity } = terms;
  const counts = countsOf(subject);
  const degrees = degreesOf(subject, counts);
  const chosen = indices(counts).filter((e) => counts[e] > 0);
  const rule = high.every((most, v) => most === 1 && low[v] === low[0])
    ? `Each node has ${low[0] ? "exactly" : "at most"} one chosen edge`
    : "Each node has a degree that it may have";
  const degreeLine = (v: number) => ({
    text: figure.nodes[v].name,
    value:
      low[v] === high[v]
        ? `${degrees[v]} = ${high[v]}`
        : `${low[v] > 0 ? `${low[v]} ≤ ` : ""}${degrees[v]} ≤ ${high[v]}`,
  });
  const repeated = chosen.filter((e) => counts[e] > 1 || capacity[e] !== 1);
  const useLine = (e: number) => ({
    text: edgeName(figure, e),
    value: `${counts[e]} ≤ ${String(capacity[e]).replace("Infinity", "∞")}`,
  });
  return [
    ...forEach(
      rule,
      "nodes",
      indices(degrees),
      (v) => low[v] <= degrees[v] && degrees[v] <= high[v],
      degreeLine,
    ),
    ...forEach(
      "No edge is used more often than it may be",
      "edges",
      repeated,
      (e) => counts[e] <= capacity[e],
      useLine,
    ),
    {
      text: terms.weighted ? "The chosen edges weigh" : "The chosen edges number",
      value: shown(totalOf(counts, terms)),
      highlight: { edges: chosen },
      lines: () =>
        chosen.map((e) => ({
          text: edgeName(figure, e),
          value: multiple(counts[e], [terms.weight(e)]),
          highlight: { edges: [e] },
        })),
    },
  ];
}

/** The same lines, to any depth, with other highlights. */
export function relit(lines: readonly ProofLine[], light: (highlight: Highlight) => Highlight): ProofLine[] {
  return lines.map(({ highlight, lines: inner, ...line }) => ({
    ...line,
    highlight: highlight && light(highlight),
    lines: inner && (() => relit(inner(), light)),
  }));
}
