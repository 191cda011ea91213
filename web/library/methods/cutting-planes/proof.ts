// The bound of docs/methods/cutting-planes.md, term by term.

import { Rational, sum, whole } from "../../base/rational.ts";
import { listed, shown, sumText } from "../../base/words.ts";
import { boundOf } from "../../kinds/subgraph/dual.ts";
import type { Term } from "../../kinds/subgraph/lines.ts";
import {
  addUp,
  countsOf,
  degreesOf,
  forEach,
  indices,
  multiple,
  solutionLines,
  totalOf,
} from "../../kinds/subgraph/lines.ts";
import { roundDown, unitOf } from "../../kinds/subgraph/weight-unit.ts";
import { edgeNames } from "../../model/figure.ts";
import type { CuttingPlanesCertificate } from "../../model/methods/cutting-planes.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";

/** A forbidden triangle or any other edge. By its bit mask, each subset but a whole triangle has the terms of its worth. */
interface Block {
  edges: number[];
  choices: Rational[][];
}

const picked = (edges: number[], choice: number) => edges.filter((_, i) => choice & (1 << i));

/** The terms of the bound, with the user's signs. */
function ledgerOf(
  certificate: CuttingPlanesCertificate,
  subject: Subject,
  { low, high, sense, weight }: Terms,
) {
  const { figure, indexOf } = subject;
  const b = degreesOf(subject, Array(figure.edges.length).fill(1)).map((degree, v) =>
    Math.max(low[v], Math.min(degree, high[v])),
  );
  const pi = b.map(() => Rational.ZERO);
  for (const { node, dual } of certificate.nodeDuals) pi[indexOf(node)] = Rational.of(dual);
  const gain = (e: number) => [
    weight(e),
    pi[figure.edges[e].source].negated(),
    pi[figure.edges[e].target].negated(),
  ];

  const inTriangles = new Set(certificate.triangles.flat());
  const singles = indices(figure.edges).filter((e) => !inTriangles.has(e));
  const blocks = [...certificate.triangles, ...singles.map((e) => [e])].map(
    (edges): Block => ({
      edges,
      choices: Array.from({ length: edges.length === 3 ? 7 : 2 }, (_, choice) =>
        picked(edges, choice).flatMap(gain),
      ),
    }),
  );
  const forSlack = pi.map((value) => [value.negated()]);
  const cuts = certificate.cuts.map((cut) => {
    const [inside, f] = [new Set(cut.nodes.map(indexOf)), new Set(cut.edges)];
    const reward = Rational.of(cut.dual).times(whole(sense));
    const leaves = (e: number) => inside.has(figure.edges[e].source) !== inside.has(figure.edges[e].target);
    for (const v of inside) forSlack[v].push(reward);
    for (const { edges, choices } of blocks.filter((block) => block.edges.some(leaves))) {
      const inF = edges.filter((e) => f.has(e)).length;
      choices.forEach((terms, choice) => {
        if ((picked(edges, choice).filter(leaves).length + inF) % 2) terms.push(reward);
      });
    }
    const degrees = [...inside].reduce((total, v) => total + b[v], 0);
    return { reward, degrees, size: f.size, leaving: cut.edges.every(leaves) };
  });
  const ofNodes = pi.map((value, v): Term => {
    const unused = sum(forSlack[v]).sign * sense > 0 ? b[v] - low[v] : 0;
    const describe = () => ({
      text: figure.nodes[v].name + (unused ? `, with ${unused} unused` : ""),
      formula: multiple(b[v], [value]) + (unused ? ` + ${unused} × (${sumText(forSlack[v])})` : ""),
    });
    return { item: v, value: value.times(whole(b[v])).plus(sum(forSlack[v]).times(whole(unused))), describe };
  });
  return { blocks, cuts, ofNodes };
}

export function proof(certificate: CuttingPlanesCertificate, subject: Subject): Proof {
  const { figure, result } = subject;
  const given = subject.terms;
  const infeasible = result.status === "infeasible";
  const terms = infeasible ? { ...given, weight: () => Rational.ZERO } : given;
  const { sense } = terms;
  const { blocks, cuts, ofNodes } = ledgerOf(certificate, subject, terms);
  const names = (edges: number[]) => edgeNames(figure, edges) || "no edge";

  const best = blocks.map(({ choices }) => {
    const worth = choices.map(sum);
    return indices(worth).reduce((a, b) => (worth[b].compare(worth[a]) * sense > 0 ? b : a));
  });
  const ofBlocks = blocks.map(({ edges, choices }, i): Term => {
    const text = () => `Of ${names(edges)}, taking ${names(picked(edges, best[i]))}`;
    return {
      item: edges[0],
      value: sum(choices[best[i]]),
      describe: () => ({ text: text(), formula: sumText(choices[best[i]]) }),
    };
  });
  const choicesLine = ({ edges, choices }: Block, i: number): ProofLine => ({
    text: names(edges),
    highlight: { edges },
    lines: () =>
      choices.map((parts, choice) => ({
        text: `Taking ${names(picked(edges, choice))}`,
        value: `${sumText(parts)} ${sense > 0 ? "≤" : "≥"} ${shown(ofBlocks[i].value)}`,
      })),
  });
  const sums = [
    ...addUp("Each node's degree times its dual, and what unused degree can earn", "nodes", ofNodes),
    ...addUp(
      "The best choice of each triangle and other edge: weights, less the duals of their ends, with each broken cut's dual",
      "edges",
      ofBlocks,
    ),
    ...addUp(
      "Each cut's dual is taken back, since every solution earns it at least once",
      "regions",
      cuts.map(({ reward }, c) => ({
        item: c,
        value: reward.negated(),
        describe: () => ({ text: `S${c + 1}` }),
      })),
    ),
  ];
  const bound = boundOf(sums).times(whole(sense));
  const boundText = sumText(sums.map(({ total }) => total));
  const lines: ProofLine[] = [
    ...forEach(
      "Each cut has a dual of at least 0, and its degrees and listed edges add up to an odd number",
      "regions",
      indices(cuts),
      (c) =>
        cuts[c].reward.sign * sense >= 0 && cuts[c].leaving && (cuts[c].degrees + cuts[c].size) % 2 === 1,
      (c) => ({
        text: `S${c + 1} = {${listed(certificate.cuts[c].nodes.map((id) => figure.nodes[subject.indexOf(id)].name))}} with ${names(certificate.cuts[c].edges)}, dual ${shown(cuts[c].reward, sense)}`,
        value: `${cuts[c].degrees} + ${cuts[c].size} = ${cuts[c].degrees + cuts[c].size}`,
        highlight: {
          nodes: certificate.cuts[c].nodes.map(subject.indexOf),
          edges: certificate.cuts[c].edges,
        },
      }),
    ),
    ...sums,
    { text: "All the choices of each triangle and other edge", lines: () => blocks.map(choicesLine) },
  ];
  const idea =
    "The degrees and cuts are given prices, and each triangle and each other edge then makes its best choice alone. No solution beats the total. A choice breaks a cut if its edges that leave the set, and the listed ones among its triangle or edge, are odd in number.";
  const right = { name: "Bound", value: shown(bound, sense) };
  const beyond = sense > 0 ? ">" : "<";
  if (infeasible) {
    const last = {
      text: "A solution would weigh 0, which is beyond the bound",
      value: `0 ${beyond} ${boundText}`,
      holds: bound.sign < 0,
    };
    return {
      idea: `Let every weight be 0. ${idea}`,
      sides: { left: { name: "Any solution", value: "0" }, relation: beyond, right },
      lines: [...lines, last],
    };
  }

  const counts = countsOf(subject);
  const value = totalOf(counts, terms);
  const rounded = roundDown(bound, unitOf(indices(counts).map(terms.weight)));
  const exact = rounded.compare(bound) === 0;
  const used = (t: number) => certificate.triangles[t].filter((e) => counts[e] > 0).length;
  return {
    idea: `${idea} This solution meets the total${exact ? "" : ", once it is rounded to a weight that a solution can have"}.`,
    sides: {
      left: { name: "Solution", value: shown(value) },
      relation: "=",
      right: { name: exact ? "Bound" : "Rounded bound", value: shown(rounded, sense) },
    },
    lines: [
      ...solutionLines(subject, terms),
      ...forEach(
        "No forbidden triangle is whole",
        "edges",
        indices(certificate.triangles),
        (t) => used(t) < 3,
        (t) => ({
          text: names(certificate.triangles[t]),
          value: `${used(t)} of 3`,
          highlight: { edges: certificate.triangles[t] },
        }),
      ).map((line) => ({ ...line, highlight: { edges: certificate.triangles.flat() } })),
      ...lines,
      {
        text: exact
          ? "The solution meets the bound"
          : `The bound, ${sums.length > 1 ? `${boundText} = ` : ""}${right.value}, rounds to the solution's weight`,
        value: `${shown(value)} = ${exact ? boundText : shown(rounded, sense)}`,
        holds: rounded.times(whole(sense)).compare(value) === 0,
      },
    ],
  };
}
