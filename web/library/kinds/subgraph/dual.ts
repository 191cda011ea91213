// The proof by duals, and its unweighted form, the odd-set cover.
import { Rational } from "../../base/rational.ts";
import { blossomNumbers } from "../../methods/blossom/numbering.ts";
import type { DualCertificate, OddSetCover } from "../../model/certificate.ts";
import type { Dual, Exact } from "../../model/duals.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import { counted, edgeName, listed } from "../figure.ts";
import { shown, sum, sumText, type Terms, termsOf, whole } from "../terms.ts";
import { ledgerOf } from "./ledger.ts";
import { countsOf, degreesOf, forEach, indices, solutionLines, totalOf } from "./lines.ts";

/** The conditions that tie a dual on the user's graph to the result's edges, then the terms of its bound. */
export function dualLines(
  dual: Dual,
  subject: Subject,
  terms: Terms = termsOf(subject.document),
  numbers: readonly number[] = indices(dual.blossoms),
): { bound: Exact; lines: ProofLine[] } {
  const { figure } = subject;
  const { low, high, capacity, sense } = terms;
  const counts = countsOf(subject);
  const degrees = degreesOf(subject, counts);
  const ledger = ledgerOf(dual, { edges: figure.edges, indexOf: subject.indexOf }, terms, counts);
  const { y, z, cover, slack, price, most, held } = ledger;
  const turn = (value: Rational) => value.times(whole(sense));
  const relation = (sign: number) => "<=>"[sign * sense + 1];
  const [atLeast, atMost] = sense > 0 ? "≥≤" : "≤≥";
  const paid = `y(u) + y(v)${z.length === 0 ? "" : sense > 0 ? " + Σz" : " − Σz"}`;

  const edgeLine = (e: number) => {
    const { source, target } = figure.edges[e];
    const parts = [y[source], y[target], ...(cover[e].sign === 0 ? [] : [cover[e]])].map(turn);
    return {
      text: edgeName(figure, e),
      value: `${sumText(parts)} ${relation(slack[e].sign)} ${shown(terms.weight(e))}`,
    };
  };
  const roomy = indices(counts).filter((e) => counts[e] < capacity[e]);
  const chosen = indices(counts).filter((e) => counts[e] > 0);
  const tight = chosen.every((e) => slack[e].sign === 0);
  const ranged = indices(low).filter((v) => low[v] < high[v]);
  const matching = subject.document.problem.kind === "matching";
  const priced = (v: number) => price[v].sign === 0 || degrees[v] === (price[v].sign > 0 ? high[v] : low[v]);
  const numbered = new Map(numbers.map((number, b) => [number, b]));
  const isFull = (b: number) => z[b].sign === 0 || (z[b].sign > 0 && held[b] === most[b]);
  const blossomLine = (b: number) => ({
    text: `B${numbers[b] + 1}, z = ${shown(z[b])}`,
    value: `holds ${held[b]} of ${most[b]}`,
  });
  const conditions = [
    ...forEach(
      `Each edge that could still be taken has ${paid} ${atLeast} w`,
      "edges",
      roomy,
      (e) => slack[e].sign >= 0,
      edgeLine,
    ),
    ...forEach(
      tight ? `Each chosen edge is tight: ${paid} = w` : `Each chosen edge has ${paid} ${atMost} w`,
      "edges",
      chosen,
      (e) => slack[e].sign <= 0,
      edgeLine,
    ),
    ...forEach(
      matching && price.every(({ sign }) => sign >= 0)
        ? `Each y is ${atLeast} 0, and 0 at a free node`
        : "A node with a dual other than 0 is at the matching end of its degree range",
      "nodes",
      ranged,
      priced,
      (v) => ({ text: figure.nodes[v].name, value: `${shown(price[v], sense)}, degree ${degrees[v]}` }),
    ),
    ...forEach(
      "Each blossom has z ≥ 0, and is full if z > 0",
      "regions",
      [...numbered.keys()].sort((a, b) => a - b),
      (number) => isFull(numbered.get(number) ?? 0),
      (number) => blossomLine(numbered.get(number) ?? 0),
    ),
  ];

  const term = (
    text: string,
    kind: "nodes" | "edges" | "regions",
    values: Rational[],
    describe: (i: number) => string,
  ) => {
    const items = indices(values).filter((i) => values[i].sign !== 0);
    const light = (some: number[]) => ({
      [kind]: kind === "regions" ? some.map((b) => `b${numbers[b]}`) : some,
    });
    const lines = () =>
      items.map((i) => ({ text: describe(i), value: shown(values[i], sense), highlight: light([i]) }));
    return items.length === 0
      ? []
      : [{ text, value: shown(sum(values), sense), highlight: light(items), lines }];
  };
  const sums = [
    ...term(
      matching ? "The nodes' duals add up to" : "The nodes' duals times their degrees",
      "nodes",
      ledger.ofNodes,
      (v) => figure.nodes[v].name,
    ),
    ...term(
      "Each blossom's z times the edges it can hold",
      "regions",
      ledger.ofBlossoms,
      (b) => `B${numbers[b] + 1}: ${shown(z[b])} × ${most[b]}`,
    ),
    ...term("What the duals leave unpaid on full edges", "edges", ledger.ofEdges, (e) => edgeName(figure, e)),
  ];
  return { bound: String(turn(ledger.bound)), lines: [...conditions, ...sums] };
}

/** The last line of a proof of optimality. */
export function meets(value: Rational, bound: Rational, text = "The solution meets the bound"): ProofLine {
  const sign = value.compare(bound);
  return { text, value: `${shown(value)} ${"<=>"[sign + 1]} ${shown(bound)}`, holds: sign === 0 };
}

export function dualProof(certificate: DualCertificate, subject: Subject): Proof {
  const terms = termsOf(subject.document);
  const counts = countsOf(subject);
  const size = whole(counts.reduce((total, count) => total + count, 0));
  const bonus = Rational.of(certificate.bonus ?? 0).times(whole(terms.sense));
  const main = dualLines(
    certificate,
    subject,
    { ...terms, weight: (e) => terms.weight(e).plus(bonus) },
    blossomNumbers(certificate, subject),
  );
  const [value, bound] = [totalOf(counts, terms), Rational.of(main.bound).minus(bonus.times(size))];
  const lines = solutionLines(subject, terms);
  if (certificate.size) {
    const most = dualLines(certificate.size, subject, { ...terms, sense: 1, weight: () => whole(1) });
    // Its blossoms are not the ones that are drawn.
    const undrawn = (line: ProofLine) =>
      line.highlight?.regions ? { text: line.text, value: line.value, holds: line.holds } : line;
    lines.push({
      ...meets(size, Rational.of(most.bound), "A second dual shows that no solution has more edges"),
      lines: () => most.lines.map(undrawn),
    });
  }
  lines.push(...main.lines);
  if (bonus.sign !== 0)
    lines.push({
      text: `The dual is for weights shifted by ${shown(bonus)}; without that shift on ${size} edges`,
      value: shown(bonus.times(size), -1),
    });
  const better = !terms.weighted ? "have more edges" : terms.sense > 0 ? "weigh more" : "weigh less";
  const holders = certificate.blossoms.length > 0 ? "nodes and blossoms" : "nodes";
  return {
    idea: `The duals of the ${holders} pay for every edge, so no solution can ${better} than they add up to. This solution meets that bound.`,
    sides: {
      left: { name: "Primal value", value: shown(value) },
      relation: "=",
      right: { name: "Dual bound", value: shown(bound) },
    },
    lines: [...lines, meets(value, bound)],
  };
}

export function coverProof({ nodes, oddSets }: OddSetCover, subject: Subject): Proof {
  const { figure, indexOf } = subject;
  const terms = termsOf(subject.document);
  const cover = new Set(nodes.map(indexOf));
  const setsAt = figure.nodes.map((): number[] => []);
  for (const [i, set] of oddSets.entries()) for (const id of set) setsAt[indexOf(id)].push(i);
  const coveredBy = (e: number) => {
    const { source, target } = figure.edges[e];
    const end = [source, target].find((v) => cover.has(v));
    const set = setsAt[source].find((i) => setsAt[target].includes(i));
    return end !== undefined
      ? `ends at ${figure.nodes[end].name}`
      : set === undefined
        ? undefined
        : `lies in U${set + 1}`;
  };
  const usable = indices(figure.edges).filter(
    (e) => terms.capacity[e] > 0 && figure.edges[e].source !== figure.edges[e].target,
  );
  const halves = oddSets.map((set) => Math.floor(set.length / 2));
  const inSets = halves.reduce((total, half) => total + half, 0);
  const [size, bound] = [totalOf(countsOf(subject), terms), whole(cover.size + inSets)];
  const names = listed([...cover].map((v) => figure.nodes[v].name));
  const sets: ProofLine = {
    text: "An odd set of 2k + 1 nodes holds at most k matched edges",
    value: String(inSets),
    highlight: { regions: oddSets.map((_, i) => `b${i}`) },
    lines: () =>
      oddSets.map((set, i) => ({
        text: `U${i + 1}: ${counted(set.length, "node")}`,
        value: String(halves[i]),
        highlight: { regions: [`b${i}`] },
      })),
  };
  return {
    idea: "Every edge ends at a marked node or lies within an odd set. A matching can use each marked node once, and only so many edges within each set (Edmonds).",
    sides: {
      left: { name: "Matched edges", value: shown(size) },
      relation: "=",
      right: { name: "Odd-set cover", value: shown(bound) },
    },
    lines: [
      ...solutionLines(subject, terms),
      ...forEach(
        "Each edge is covered",
        "edges",
        usable,
        (e) => coveredBy(e) !== undefined,
        (e) => ({ text: edgeName(figure, e), value: coveredBy(e) }),
      ),
      ...(cover.size > 0
        ? [
            {
              text: `One edge for each marked node (${names})`,
              value: String(cover.size),
              highlight: { nodes: [...cover] },
            },
          ]
        : []),
      ...(oddSets.length > 0 ? [sets] : []),
      meets(size, bound, "The matching meets the bound"),
    ],
  };
}
