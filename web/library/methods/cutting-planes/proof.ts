// The bound of docs/methods/cutting-planes.md, term by term.
import { Rational, sum, whole } from "../../base/rational.ts";
import { listed, shown } from "../../base/words.ts";
import { countsOf, degreesOf, forEach, indices, solutionLines, totalOf } from "../../kinds/subgraph/lines.ts";
import { roundDown, unitOf } from "../../kinds/subgraph/weight-unit.ts";
import { termsOf } from "../../kinds/terms.ts";
import { edgeName } from "../../model/figure.ts";
import type { CuttingPlanesCertificate } from "../../model/methods/cutting-planes.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { cornersOf } from "./drawing.ts";

/** A forbidden triangle or any other edge, with what each subset but a whole triangle is worth, by its bit mask. */
interface Block {
  edges: number[];
  worth: Rational[];
}

const picked = ({ edges }: Block, choice: number) => edges.filter((_, i) => choice & (1 << i));
const bestChoice = ({ worth }: Block) =>
  indices(worth).reduce((a, b) => (worth[b].compare(worth[a]) > 0 ? b : a));

/** The terms of the bound, as when maximising. */
function ledgerOf(
  certificate: CuttingPlanesCertificate,
  subject: Subject,
  { low, high, sense, weight }: Terms,
) {
  const { figure, indexOf } = subject;
  const turn = (value: Rational) => value.times(whole(sense));
  const b = degreesOf(subject, Array(figure.edges.length).fill(1)).map((degree, v) =>
    Math.max(low[v], Math.min(degree, high[v])),
  );
  const pi = b.map(() => Rational.ZERO);
  for (const { node, dual } of certificate.nodeDuals) pi[indexOf(node)] = turn(Rational.of(dual));
  const gains = figure.edges.map(({ source, target }, e) =>
    turn(weight(e)).minus(pi[source]).minus(pi[target]),
  );

  const inTriangles = new Set(certificate.triangles.flat());
  const singles = indices(gains).filter((e) => !inTriangles.has(e));
  const blocks = [...certificate.triangles, ...singles.map((e) => [e])].map((edges) => {
    const block: Block = { edges, worth: [] };
    for (let choice = 0; choice < (edges.length === 3 ? 7 : 2); choice++)
      block.worth.push(sum(picked(block, choice).map((e) => gains[e])));
    return block;
  });
  const forSlack = pi.map((value) => value.negated());
  const cuts = certificate.cuts.map((cut) => {
    const [inside, f, dual] = [new Set(cut.nodes.map(indexOf)), new Set(cut.edges), Rational.of(cut.dual)];
    const leaves = (e: number) => inside.has(figure.edges[e].source) !== inside.has(figure.edges[e].target);
    for (const v of inside) forSlack[v] = forSlack[v].plus(dual);
    for (const block of blocks.filter(({ edges }) => edges.some(leaves))) {
      const inF = block.edges.filter((e) => f.has(e)).length;
      block.worth = block.worth.map((worth, choice) =>
        (picked(block, choice).filter(leaves).length + inF) % 2 ? worth.plus(dual) : worth,
      );
    }
    return {
      dual,
      degrees: [...inside].reduce((total, v) => total + b[v], 0),
      size: f.size,
      leaving: cut.edges.every(leaves),
    };
  });
  const ofNodes = pi.map((value, v) =>
    value.times(whole(b[v])).plus(forSlack[v].times(whole(forSlack[v].sign > 0 ? b[v] - low[v] : 0))),
  );
  const ofBlocks = blocks.map((block) => block.worth[bestChoice(block)]);
  const ofCuts = sum(cuts.map(({ dual }) => dual)).negated();
  return { blocks, cuts, ofNodes, ofBlocks, ofCuts, bound: sum([sum(ofNodes), sum(ofBlocks), ofCuts]) };
}

export function proof(certificate: CuttingPlanesCertificate, subject: Subject): Proof {
  const { figure, result } = subject;
  const given = termsOf(subject.document);
  const infeasible = result.status === "infeasible";
  const terms = infeasible ? { ...given, weight: () => Rational.ZERO } : given;
  const { sense } = terms;
  const { blocks, cuts, ofNodes, ofBlocks, ofCuts, bound } = ledgerOf(certificate, subject, terms);
  const names = (edges: number[]) => listed(edges.map((e) => edgeName(figure, e))) || "no edge";

  const blockLines = (text: string, size: number): ProofLine[] => {
    const some = indices(blocks).filter((i) => blocks[i].edges.length === size && ofBlocks[i].sign !== 0);
    const lineOf = (i: number) => {
      const edges = picked(blocks[i], bestChoice(blocks[i]));
      const corners = listed(cornersOf(figure, blocks[i].edges).map((v) => figure.nodes[v].name));
      const text =
        size === 3
          ? `Of ${corners}: ${names(edges)}`
          : `${edges.length > 0 ? "Taking" : "Leaving"} ${names(blocks[i].edges)}`;
      return { text, value: shown(ofBlocks[i], sense), highlight: { edges: blocks[i].edges } };
    };
    const highlight = { edges: some.flatMap((i) => blocks[i].edges) };
    return some.length === 0
      ? []
      : [
          {
            text,
            value: shown(sum(some.map((i) => ofBlocks[i])), sense),
            highlight,
            lines: () => some.map(lineOf),
          },
        ];
  };
  const lines: ProofLine[] = [
    ...forEach(
      "Each cut has a dual of at least 0, and its degrees and listed edges add up to an odd number",
      "regions",
      indices(cuts),
      (c) => cuts[c].dual.sign >= 0 && cuts[c].leaving && (cuts[c].degrees + cuts[c].size) % 2 === 1,
      (c) => ({
        text: `S${c + 1} = {${listed(certificate.cuts[c].nodes.map((id) => figure.nodes[subject.indexOf(id)].name))}} with ${names(certificate.cuts[c].edges)}, dual ${cuts[c].dual}`,
        value: `${cuts[c].degrees} + ${cuts[c].size}`,
        highlight: {
          nodes: certificate.cuts[c].nodes.map(subject.indexOf),
          edges: certificate.cuts[c].edges,
        },
      }),
    ),
    {
      text: "The nodes' duals times their degrees",
      value: shown(sum(ofNodes), sense),
      lines: () =>
        ofNodes.map((value, v) => ({
          text: figure.nodes[v].name,
          value: shown(value, sense),
          highlight: { nodes: [v] },
        })),
    },
    ...blockLines("The best allowed choice in each forbidden triangle, at these prices", 3),
    ...blockLines("The better choice for each other edge", 1),
    ...(cuts.length > 0
      ? [{ text: "Each cut's dual, which every solution earns at least once", value: shown(ofCuts, sense) }]
      : []),
  ];
  const idea =
    "The degrees and cuts are given prices, and each triangle and each other edge then makes its best choice alone. No solution beats the total.";
  const right = { name: "Bound", value: shown(bound, sense) };
  const beyond = sense > 0 ? ">" : "<";
  if (infeasible) {
    const last = {
      text: "A solution would weigh 0, which is beyond the bound",
      value: `0 ${beyond} ${right.value}`,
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
    idea: `${idea} This solution meets it${exact ? "" : ", once it is rounded to a weight that a solution can have"}.`,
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
          : `The bound, ${right.value}, rounds to the solution's weight`,
        value: `${shown(value)} = ${shown(rounded, sense)}`,
        holds: rounded.times(whole(sense)).compare(value) === 0,
      },
    ],
  };
}
