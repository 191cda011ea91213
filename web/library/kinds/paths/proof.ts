// The proofs of distances and of a negative cycle.
import { Rational } from "../../base/rational.ts";
import type { NegativeCycle, PathTree } from "../../model/certificate.ts";
import type { Proof, Subject } from "../../model/step.ts";
import { edgeName } from "../figure.ts";
import { degreesOf, forEach, indices } from "../subgraph/lines.ts";
import { Nesting } from "../subgraph/nesting.ts";
import { HALF, shown, sum, sumText, termsOf } from "../terms.ts";

export function pathTreeProof({ parts }: PathTree, subject: Subject): Proof {
  const { figure, result, indexOf } = subject;
  const { weight, capacity } = termsOf(subject.document);
  const z = parts.map(({ dual }) => Rational.of(dual));
  const nesting = new Nesting(
    parts.map(({ parent }) => parent),
    z,
  );
  const leaf = figure.nodes.map(() => -1);
  const asExit = figure.edges.map(() => Rational.ZERO);
  parts.forEach(({ node, exit }, p) => {
    if (node !== undefined) leaf[indexOf(node)] = p;
    if (exit !== undefined) asExit[exit] = asExit[exit].plus(z[p]);
  });
  const d = figure.nodes.map(() => Rational.ZERO);
  const paths = result.paths ?? [];
  for (const { target, exactDistance } of paths) d[indexOf(target)] = Rational.of(exactDistance);
  const name = (v: number) => figure.nodes[v].name;
  const reached = indices(leaf).filter((v) => leaf[v] >= 0);
  const met = indices(figure.edges).filter(
    (e) => capacity[e] > 0 && Math.max(leaf[figure.edges[e].source], leaf[figure.edges[e].target]) >= 0,
  );
  const sidesOf = (e: number) => {
    const { source, target } = figure.edges[e];
    return {
      terms: [d[source], d[target], weight(e)],
      covered: nesting.total(nesting.common(leaf[source], leaf[target])).plus(asExit[e]),
    };
  };
  const margin = (e: number) => sum(sidesOf(e).terms).compare(sidesOf(e).covered);
  const edgeLine = (e: number) => ({
    text: edgeName(figure, e),
    value: `${sumText(sidesOf(e).terms)} ${"<=>"[margin(e) + 1]} ${shown(sidesOf(e).covered)}`,
  });
  const half = (v: number) => nesting.total(leaf[v]).times(HALF);
  const listed = new Map(
    paths.flatMap(({ target, edges }) => (edges?.length ? [[indexOf(target), edges] as const] : [])),
  );
  const pathWeight = (v: number) => sum((listed.get(v) ?? []).map(weight));
  const [only] = listed.size === 1 ? listed.keys() : [];
  const within = (e: number) => leaf[figure.edges[e].source] >= 0 && leaf[figure.edges[e].target] >= 0;
  return {
    idea: "With negative edges, shortest paths form a tree of nested cycles. Each part of that tree has a dual z, and a part covers the edges inside it and its exit. The duals show that no path beats its distance d, and that no cycle is negative (Gabow and Sankowski).",
    sides:
      only === undefined
        ? undefined
        : {
            left: { name: `Path to ${name(only)}`, value: shown(pathWeight(only)) },
            relation: "=",
            right: { name: "Dual bound", value: shown(half(only)) },
          },
    lines: [
      ...forEach(
        "Each listed path weighs its distance",
        "nodes",
        [...listed.keys()],
        (v) => pathWeight(v).compare(d[v]) === 0,
        (v) => ({
          text: `to ${name(v)}`,
          value: shown(pathWeight(v)),
          highlight: { edges: listed.get(v) },
        }),
      ),
      {
        text: "No edge leaves the nodes that are reached",
        holds: met.every(within),
        highlight: { nodes: reached },
      },
      {
        text: "Each z but the root's is at most 0",
        holds: z.every(({ sign }, p) => sign <= 0 || parts[p].parent === undefined),
      },
      ...forEach(
        "Each d(v) is half the Σz of the parts that hold v",
        "nodes",
        reached,
        (v) => half(v).compare(d[v]) === 0,
        (v) => ({
          text: name(v),
          value: `${shown(d[v])} = ½ × ${shown(nesting.total(leaf[v]))}`,
        }),
      ),
      ...forEach(
        "Each edge has d(u) + d(v) + w ≥ Σz of the parts that cover it",
        "edges",
        met,
        (e) => margin(e) >= 0,
        edgeLine,
      ),
    ],
  };
}

export function negativeCycleProof({ edges }: NegativeCycle, subject: Subject): Proof {
  const { figure } = subject;
  const { weight } = termsOf(subject.document);
  const total = sum(edges.map(weight));
  const onCycle = new Set(edges);
  const degrees = degreesOf(
    subject,
    figure.edges.map((_, e) => Number(onCycle.has(e))),
  );
  const highlight = { edges };
  return {
    idea: "The cycle is its own proof: it can be reached from the source, repeats no edge, and weighs less than nothing.",
    sides: {
      left: { name: "The cycle's weight", value: shown(total) },
      relation: "<",
      right: { name: "Zero", value: "0" },
    },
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
