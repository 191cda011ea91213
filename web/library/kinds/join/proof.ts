// Moats and islands as proofs that can be checked by hand.
import { range } from "../../base/collections.ts";
import { Rational, sum } from "../../base/rational.ts";
import { counted, shown, sumText } from "../../base/words.ts";
import type { Island, Moats } from "../../model/certificate.ts";
import { edgeName } from "../../model/figure.ts";
import { RegionForest } from "../../model/regions.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { addUp, countsOf, degreesOf, forEach, multiple, sides } from "../subgraph/lines.ts";
import { Nesting } from "../subgraph/nesting.ts";
import { moatRegions } from "./drawing.ts";
import { type Parities, paritiesOf } from "./parities.ts";
import { lengthOf, setName } from "./words.ts";

/** An edge that crosses more moats than this shows only their sum. */
const MOST_TERMS = 8;

function ideaOf({ postman, given, boundary }: Parities): string {
  const room = "No edge crosses more width than it weighs";
  if (postman)
    return `A moat surrounds an odd number of odd nodes, so an odd number of edges cross it. A closed walk crosses it an even number of times, so it repeats one of them. ${room}, so the repeats weigh at least as much as all the widths.`;
  const shore = boundary.size > 0 ? " and no boundary node" : "";
  return given.includes(1)
    ? `Start from the negative edges, and call a node odd if they give it the wrong parity. A moat surrounds an odd number of odd nodes${shore}, so a T-join must take or give up an edge across it, which costs |w|. No edge crosses more width than its |w|, so the changes cost at least as much as all the widths.`
    : `A moat surrounds an odd number of terminals${shore}, so every T-join has an edge across it. ${room}, so every T-join weighs at least as much as all the widths.`;
}

function solutionLines(
  subject: Subject,
  { postman, given, terminals, boundary, wrong }: Parities,
  counts: number[],
): ProofLine[] {
  const { figure } = subject;
  const degrees = degreesOf(subject, counts);
  const faulty = new Set(wrong(counts));
  const rule = postman
    ? "The walk leaves each node as often as it arrives"
    : `Each terminal has an odd degree, and each other node${boundary.size > 0 ? " off the boundary" : ""} an even one`;
  const nodes = range(degrees.length).filter((v) => !boundary.has(v));
  const nodeLine = (v: number) => ({
    text: `${figure.nodes[v].name}${terminals.has(v) ? ", a terminal" : ""}`,
    value: `degree ${degrees[v]}`,
  });
  const required = range(counts.length).filter((e) => postman && given[e]);
  const edgeLine = (e: number) => ({ text: edgeName(figure, e), value: counted(counts[e], "time") });
  return [
    ...forEach("The walk takes every edge", "edges", required, (e) => counts[e] > 0, edgeLine),
    ...forEach(rule, "nodes", nodes, (v) => !faulty.has(v), nodeLine),
  ];
}

export function moatsProof(certificate: Moats, subject: Subject): Proof {
  const { figure, terms } = subject;
  const parities = paritiesOf(subject);
  const { postman, given, odd, boundary, called } = parities;
  const counts = countsOf(subject);
  const regions = moatRegions(certificate, subject);
  const forest = new RegionForest(regions);
  const widths = certificate.moats.map(({ width }) => Rational.of(width));
  const nesting = new Nesting(
    regions.map(({ parent }) => parent),
    widths,
  );
  const home = figure.nodes.map(() => -1);
  for (const [i, { nodes }] of regions.entries()) for (const v of nodes) home[v] = i;
  const inEach = (nodes: Iterable<number>) => {
    const held = widths.map(() => 0);
    for (const v of nodes) if (home[v] >= 0) held[home[v]]++;
    return nesting.accumulate(held);
  };
  const [oddIn, boundaryIn] = [inEach(odd), inEach(boundary)];
  const nameOf = (i: number) => setName(figure, forest, i);

  const crossing = (e: number) => {
    const [a, b] = [home[figure.edges[e].source], home[figure.edges[e].target]];
    const around = nesting.common(a, b);
    const width = sum([a, b].map((end) => nesting.total(end).minus(nesting.total(around))));
    return { width, moats: () => [...nesting.chain(a, around), ...nesting.chain(b, around).reverse()] };
  };
  const crossers = range(counts.length).filter((e) => terms.capacity[e] > 0 && crossing(e).width.sign > 0);
  const crossingLine = (e: number) => {
    const { width, moats } = crossing(e);
    const crossed = moats();
    const parts =
      crossed.length > 1 && crossed.length <= MOST_TERMS
        ? `${sumText(crossed.map((i) => widths[i]))} = `
        : "";
    return {
      text: edgeName(figure, e),
      value: `${parts}${shown(width)} ≤ ${shown(lengthOf(subject, e))}`,
      highlight: { edges: [e], regions: crossed.map((i) => `b${i}`) },
    };
  };

  const weigh = (text: string, uses: number[]) =>
    addUp(
      text,
      "edges",
      uses.flatMap((count, e) => {
        if (count === 0) return [];
        const describe = () => ({ text: edgeName(figure, e), formula: multiple(count, [terms.weight(e)]) });
        return { item: e, value: terms.weight(e).times(Rational.of(count)), describe };
      }),
    );
  const weight = weigh(postman ? "The walk weighs" : "The chosen edges weigh", counts);
  const bound = [
    ...weigh(postman ? "All edges, taken once, weigh" : "The negative edges weigh", given),
    ...addUp(
      "The widths of the moats add up to",
      "regions",
      widths.map((value, item) => ({ item, value, describe: () => ({ text: nameOf(item) }) })),
    ),
  ];
  const [left, right] = [weight, bound].map((lines) => sum(lines.map(({ total }) => total)));
  const boundName = postman
    ? "Edges and moats"
    : given.includes(1)
      ? "Negative edges and moats"
      : "Width of the moats";
  return {
    idea: ideaOf(parities),
    sides: sides([postman ? "Weight of the walk" : "Weight of the join", left], "=", [boundName, right]),
    lines: [
      ...solutionLines(subject, parities, counts),
      ...weight,
      ...forEach(
        `Each moat surrounds an odd number of ${called}s${boundary.size > 0 ? ", and no boundary node" : ""}`,
        "regions",
        range(widths.length),
        (i) => oddIn[i] % 2 === 1 && boundaryIn[i] === 0 && widths[i].sign >= 0,
        (i) => ({ text: nameOf(i), value: counted(oddIn[i], called) }),
      ),
      ...forEach(
        `No edge crosses more width than ${postman || !given.includes(1) ? "it weighs" : "its |w|"}`,
        "edges",
        crossers,
        (e) => crossing(e).width.compare(lengthOf(subject, e)) <= 0,
        crossingLine,
      ),
      ...bound,
    ],
  };
}

export function islandProof(island: Island, subject: Subject): Proof {
  const { figure, terms, indexOf } = subject;
  const { postman, terminals, boundary } = paritiesOf(subject);
  const nodes = island.nodes.map(indexOf);
  const inside = new Set(nodes);
  const withEnds = (count: number) =>
    range(figure.edges.length).filter((e) => {
      const { source, target } = figure.edges[e];
      return terms.capacity[e] > 0 && Number(inside.has(source)) + Number(inside.has(target)) === count;
    });
  const closed = {
    text: "No edge leaves the island",
    holds: withEnds(1).length === 0,
    highlight: { regions: ["island"] },
  };
  if (postman) {
    const line = (text: string, edges: number[]) => ({
      text,
      value: counted(edges.length, "edge"),
      holds: edges.length > 0,
      highlight: { edges },
    });
    return {
      idea: "A walk that takes an edge on the island and an edge outside it has to get from one to the other.",
      lines: [
        line("The island has an edge", withEnds(2)),
        line("So has the rest of the graph", withEnds(0)),
        closed,
      ],
    };
  }
  const held = nodes.filter((v) => terminals.has(v));
  return {
    idea: "The degrees within a set of nodes add up to an even number. So if an odd number of them must be odd and the others even, a chosen edge has to leave the set.",
    lines: [
      {
        text: "The island has an odd number of terminals",
        value: String(held.length),
        holds: held.length % 2 === 1,
        highlight: { nodes: held },
      },
      ...(boundary.size > 0
        ? [
            {
              text: "It has no boundary node",
              holds: !nodes.some((v) => boundary.has(v)),
              highlight: { nodes },
            },
          ]
        : []),
      closed,
    ],
  };
}
