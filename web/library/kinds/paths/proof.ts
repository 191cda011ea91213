// The proofs of distances and of a negative cycle.

import { HALF, Rational, sum } from "../../base/rational.ts";
import { shown, sumText } from "../../base/words.ts";
import type { NegativeCycle, PathTree } from "../../model/certificate.ts";
import { edgeName } from "../../model/figure.ts";
import type { Proof, Subject } from "../../model/step.ts";
import { MOST_BLOSSOMS, MOST_Z } from "../subgraph/dual.ts";
import { degreesOf, forEach, indices, sides } from "../subgraph/lines.ts";
import { Nesting } from "../subgraph/nesting.ts";
import { cyclesOf, isPlain } from "./drawing.ts";

export function pathTreeProof({ parts }: PathTree, subject: Subject): Proof {
  const { figure, result, indexOf } = subject;
  const { weight, capacity } = subject.terms;
  const z = parts.map(({ dual }) => Rational.of(dual));
  const nesting = new Nesting(
    parts.map(({ parent }) => parent),
    z,
  );
  const leaf = figure.nodes.map(() => -1);
  const exits = figure.edges.map((): number[] => []);
  parts.forEach(({ node, exit }, p) => {
    if (node !== undefined) leaf[indexOf(node)] = p;
    if (exit !== undefined) exits[exit].push(p);
  });
  const d = figure.nodes.map(() => Rational.ZERO);
  const paths = result.paths ?? [];
  for (const { target, exactDistance } of paths) d[indexOf(target)] = Rational.of(exactDistance);
  const name = (v: number) => figure.nodes[v].name;
  const reached = indices(leaf).filter((v) => leaf[v] >= 0);
  const met = indices(figure.edges).filter(
    (e) => capacity[e] > 0 && Math.max(leaf[figure.edges[e].source], leaf[figure.edges[e].target]) >= 0,
  );
  const cycles = cyclesOf(parts);
  const partName = (p: number) => {
    const { node } = parts[p];
    return node !== undefined ? name(indexOf(node)) : cycles.has(p) ? `B${(cycles.get(p) ?? 0) + 1}` : "All";
  };
  /** The z of some parts as a sum. Many are given as one number, which unfolds. */
  const zSum = (total: Rational, some: () => number[]) => {
    const counting = () => some().filter((p) => z[p].sign !== 0);
    const all = parts.length <= MOST_BLOSSOMS ? counting() : undefined;
    if (all && all.length <= MOST_Z) return { terms: all.map((p) => z[p]) };
    return {
      terms: [total],
      lines: () => counting().map((p) => ({ text: partName(p), value: `z = ${shown(z[p])}` })),
    };
  };
  const around = (e: number) => nesting.common(leaf[figure.edges[e].source], leaf[figure.edges[e].target]);
  const lengths = (e: number) => [d[figure.edges[e].source], d[figure.edges[e].target], weight(e)];
  const covered = (e: number) => sum([nesting.total(around(e)), ...exits[e].map((p) => z[p])]);
  const margin = (e: number) => sum(lengths(e)).compare(covered(e));
  const edgeLine = (e: number) => {
    const { terms, lines } = zSum(covered(e), () => [...nesting.chain(around(e)).reverse(), ...exits[e]]);
    return {
      text: edgeName(figure, e),
      value: `${sumText(lengths(e))} ${"<=>"[margin(e) + 1]} ${sumText(terms)}`,
      lines,
    };
  };
  const nodeLine = (v: number) => {
    const { terms, lines } = zSum(nesting.total(leaf[v]), () => nesting.chain(leaf[v]).reverse());
    return { text: name(v), value: `${shown(d[v])} = ½ × (${sumText(terms)})`, lines };
  };
  const partLine = (p: number) => {
    const { node, exit } = parts[p];
    const regions = node === undefined ? [cycles.has(p) ? `b${cycles.get(p)}` : "all"] : [];
    return {
      text: `${partName(p)}${exit === undefined ? "" : `, with the exit ${edgeName(figure, exit)}`}`,
      value: `z = ${shown(z[p])}`,
      highlight: {
        regions,
        nodes: node === undefined ? [] : [indexOf(node)],
        edges: exit === undefined ? [] : [exit],
      },
    };
  };
  const half = (v: number) => nesting.total(leaf[v]).times(HALF);
  const listed = new Map(
    paths.flatMap(({ target, edges }) => (edges?.length ? [[indexOf(target), edges] as const] : [])),
  );
  const pathWeight = (v: number) => sum((listed.get(v) ?? []).map(weight));
  const [only] = listed.size === 1 ? listed.keys() : [];
  const within = (e: number) => leaf[figure.edges[e].source] >= 0 && leaf[figure.edges[e].target] >= 0;
  const exitOf = (v: number) => parts[leaf[v]].exit ?? -1;
  /** The distance of an edge's end, and that of its other end with the edge's weight. */
  const step = (e: number, v: number) => [
    d[v],
    d[figure.edges[e].source ^ figure.edges[e].target ^ v],
    weight(e),
  ];
  const gap = ([to, ...from]: Rational[]) => to.compare(sum(from));
  const stepText = (terms: Rational[]) =>
    `${shown(terms[0])} ${"<=>"[gap(terms) + 1]} ${sumText(terms.slice(1))}`;
  const uphill = (e: number) => {
    const { source, target } = figure.edges[e];
    return step(e, d[source].compare(d[target]) > 0 ? source : target);
  };
  const plain = isPlain(subject);
  const plainLines = () => [
    ...forEach(
      "Each node but the source is reached by an edge with d(v) = d(u) + w",
      "nodes",
      reached.filter((v) => exitOf(v) >= 0),
      (v) => gap(step(exitOf(v), v)) === 0,
      (v) => ({ text: `${name(v)}, by ${edgeName(figure, exitOf(v))}`, value: stepText(step(exitOf(v), v)) }),
    ),
    ...forEach(
      "No edge is a short cut: d(v) ≤ d(u) + w at its further end v",
      "edges",
      met,
      (e) => gap(uphill(e)) <= 0,
      (e) => ({ text: edgeName(figure, e), value: stepText(uphill(e)) }),
    ),
  ];
  const nestedLines = () => [
    ...forEach(
      "Each z but that of the outermost part is at most 0",
      "nodes",
      indices(parts).reverse(),
      (p) => z[p].sign <= 0 || parts[p].parent === undefined,
      partLine,
    ).map((line) => ({ ...line, highlight: undefined })),
    ...forEach(
      "Each d(v) is half the Σz of the parts that hold v",
      "nodes",
      reached,
      (v) => half(v).compare(d[v]) === 0,
      nodeLine,
    ),
    ...forEach(
      "Each edge has d(u) + d(v) + w ≥ Σz of the parts that cover it",
      "edges",
      met,
      (e) => margin(e) >= 0,
      edgeLine,
    ),
  ];
  return {
    idea: plain
      ? "The source has distance 0. No edge leads to a node for less than its distance d, so no path does. And each node has an edge that leads to it for exactly that (Bellman)."
      : "Where an edge may weigh 0 or less, shortest paths form a tree of nested cycles. Its parts are the single nodes, the cycles, and all the nodes together. Each has a dual z, and covers the edges inside it and its exit. The duals show that no path beats its distance d, and that no cycle is negative (Gabow and Sankowski).",
    sides:
      only === undefined
        ? undefined
        : sides([`Path to ${name(only)}`, pathWeight(only)], "=", ["Dual bound", half(only)]),
    lines: [
      ...forEach(
        "Each listed path weighs its distance",
        "nodes",
        [...listed.keys()],
        (v) => pathWeight(v).compare(d[v]) === 0,
        (v) => ({
          text: `to ${name(v)}`,
          value: `${(listed.get(v)?.length ?? 0) > 1 ? `${sumText((listed.get(v) ?? []).map(weight))} = ` : ""}${shown(pathWeight(v))}`,
          highlight: { edges: listed.get(v) },
        }),
      ),
      {
        text: "No edge leaves the nodes that are reached",
        holds: met.every(within),
        highlight: { nodes: reached },
      },
      ...(plain ? plainLines() : nestedLines()),
    ],
  };
}

export function negativeCycleProof({ edges }: NegativeCycle, subject: Subject): Proof {
  const { figure } = subject;
  const { weight } = subject.terms;
  const total = sum(edges.map(weight));
  const onCycle = new Set(edges);
  const degrees = degreesOf(
    subject,
    figure.edges.map((_, e) => Number(onCycle.has(e))),
  );
  const highlight = { edges };
  return {
    idea: "The cycle is its own proof: it can be reached from the source, repeats no edge, and weighs less than nothing.",
    sides: sides(["The cycle's weight", total], "<", ["Zero", Rational.ZERO]),
    lines: [
      {
        text: "The edges close up, and none comes twice",
        holds: onCycle.size === edges.length && degrees.every((degree) => degree % 2 === 0),
        highlight,
      },
      {
        text: "Their weights add up to less than 0",
        value: shown(total),
        holds: total.sign < 0,
        highlight,
        lines: () =>
          edges.map((e) => ({
            text: edgeName(figure, e),
            value: shown(weight(e)),
            highlight: { edges: [e] },
          })),
      },
    ],
  };
}
