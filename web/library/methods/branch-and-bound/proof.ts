// The search tree as a proof: each leaf's bound is worked out again from its dual.
import { Rational, sum, whole } from "../../base/rational.ts";
import { counted, shown } from "../../base/words.ts";
import { barrierProof } from "../../kinds/subgraph/barrier.ts";
import { ledgerOf } from "../../kinds/subgraph/ledger.ts";
import { countsOf, indices, solutionLines, totalOf } from "../../kinds/subgraph/lines.ts";
import { roundDown, unitOf } from "../../kinds/subgraph/weight-unit.ts";
import { termsOf } from "../../kinds/terms.ts";
import type { Barrier, Dual } from "../../model/duals.ts";
import { edgeName } from "../../model/figure.ts";
import type { BranchingCertificate, Penalty } from "../../model/methods/branch-and-bound.ts";
import type { Proof, ProofLine, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { decisionsOf, decisionText, nodesOf, shapeHighlight, shapeName } from "./cases.ts";

type Part = BranchingCertificate["parts"][number];

/** Cases times edges. Past this, a leaf is worked out only when the reader comes to it. */
const MOST_WORK = 60_000;

/** The bounds of one part's cases. All are as when maximising, and include the bonus. */
export class Leaves {
  readonly sense: 1 | -1;
  readonly areFew: boolean;
  readonly #tree: Part["tree"];
  readonly #subject: Subject;
  readonly #terms: Terms;
  readonly #inside: Set<number>;
  readonly #weights: Rational[];
  readonly #unit: Rational;
  readonly #least: Rational;
  readonly #counts: number[];
  readonly #children: number[][];
  readonly #bounds = new Map<number, Rational | undefined>();

  constructor({ bonus = "0", parts }: BranchingCertificate, { nodes, tree }: Part, subject: Subject) {
    const { edges } = subject.figure;
    const terms = termsOf(subject.document);
    const extra = Rational.of(bonus);
    this.sense = terms.sense;
    this.areFew = parts.reduce((total, part) => total + part.tree.length, 0) * edges.length <= MOST_WORK;
    this.#tree = tree;
    this.#subject = subject;
    this.#terms = terms;
    this.#inside = new Set(nodes.map(subject.indexOf));
    this.#weights = edges.map(({ source }, e) =>
      this.#inside.has(source) ? terms.weight(e).times(whole(terms.sense)).plus(extra) : Rational.ZERO,
    );
    this.#unit = unitOf(this.#weights);
    const uses = (e: number) => Math.min(terms.capacity[e], terms.high[edges[e].source]);
    this.#least = sum(
      this.#weights.map((weight, e) => (weight.sign < 0 ? weight.times(whole(uses(e))) : Rational.ZERO)),
    );
    this.#counts = countsOf(subject);
    this.#children = tree.map(() => []);
    for (const [i, { parent }] of tree.entries()) if (parent !== undefined) this.#children[parent].push(i);
  }

  holdsAnswer(index: number): boolean {
    const { used, avoided } = decisionsOf(this.#tree, index);
    const counts = this.#counts;
    return (
      this.#subject.result.exactValue !== undefined &&
      used.every((e) => counts[e] > 0) &&
      avoided.every((e) => counts[e] === 0)
    );
  }

  /** Rounded, and for a case that branches, the best of its leaves. Absent if the case has no solution. */
  boundOf(index: number): Rational | undefined {
    if (this.#bounds.has(index)) return this.#bounds.get(index);
    const { dual } = this.#tree[index];
    const found = dual
      ? [roundDown(this.#account(index, dual).bound, this.#unit)]
      : this.#children[index].flatMap((i) => this.boundOf(i) ?? []);
    const best = found.filter((bound) => bound.compare(this.#least) >= 0).sort((a, b) => b.compare(a))[0];
    this.#bounds.set(index, best);
    return best;
  }

  lineOf(index: number): ProofLine {
    const { figure, result } = this.#subject;
    const { branch, dual, barrier } = this.#tree[index];
    const decisions = decisionsOf(this.#tree, index);
    const opening = decisionText(figure, decisions).replace(/^w/, "W");
    const known = !branch || this.areFew;
    const bound = known ? this.boundOf(index) : undefined;
    const answer = sum(
      this.#weights.map((weight, e) =>
        this.#counts[e] > 0 ? weight.times(whole(this.#counts[e])) : Rational.ZERO,
      ),
    );
    const judged: Partial<ProofLine> = known
      ? { value: bound ? `${this.sense > 0 ? "≤" : "≥"} ${shown(bound, this.sense)}` : "no solution" }
      : {};
    if (known && result.status !== "stopped")
      judged.holds = !bound || (result.status === "optimal" && bound.compare(answer) <= 0);
    if (branch) {
      const split = `lacks an edge of ${shapeName(figure, branch)}`;
      return {
        ...judged,
        text: opening ? `${opening}, a solution ${split}` : `Every solution ${split}`,
        highlight: shapeHighlight(figure, branch),
        lines: () => this.#children[index].map((i) => this.lineOf(i)),
      };
    }
    return {
      ...judged,
      text: opening || (dual ? "One dual bounds every solution" : "The degrees cannot be met"),
      highlight: { edges: decisions.avoided, tone: "bad" },
      lines: () => (dual ? this.#dualLines(index, dual) : barrier ? this.#barrierLines(index, barrier) : []),
    };
  }

  /** What is left to choose in a case. */
  #remaining(index: number) {
    const { edges } = this.#subject.figure;
    const { used, avoided } = decisionsOf(this.#tree, index);
    const [low, high] = [this.#terms.low, this.#terms.high].map((bounds) =>
      bounds.map((bound, v) => (this.#inside.has(v) ? bound : 0)),
    );
    const capacity = this.#terms.capacity.map((most, e) => (this.#inside.has(edges[e].source) ? most : 0));
    for (const e of [...used, ...avoided]) capacity[e] = 0;
    for (const v of used.flatMap((e) => [edges[e].source, edges[e].target]))
      [low[v], high[v]] = [Math.max(0, low[v] - 1), high[v] - 1];
    return { low, high, capacity, used };
  }

  #limitOf({ edges }: Penalty): number {
    return nodesOf(this.#subject.figure, edges).length === 4 ? 3 : edges.length - 1;
  }

  #account(index: number, dual: Dual) {
    const { figure, indexOf } = this.#subject;
    const { penalties = [] } = this.#tree[index];
    const weights = [...this.#weights];
    for (const { edges, price } of penalties)
      for (const e of edges) weights[e] = weights[e].minus(Rational.of(price));
    const rest = this.#remaining(index);
    const weight = (e: number) => (this.sense < 0 ? weights[e].negated() : weights[e]);
    const ledger = ledgerOf(dual, { edges: figure.edges, indexOf }, { ...this.#terms, ...rest, weight });
    const refunds = penalties.map((penalty) =>
      Rational.of(penalty.price).times(whole(this.#limitOf(penalty))),
    );
    const ofUsed = weights.map((value, e) => (rest.used.includes(e) ? value : Rational.ZERO));
    return { ledger, refunds, ofUsed, bound: sum([ledger.bound, sum(refunds), sum(ofUsed)]) };
  }

  #dualLines(index: number, dual: Dual): ProofLine[] {
    const { figure } = this.#subject;
    const { penalties = [] } = this.#tree[index];
    const { ledger, refunds, ofUsed, bound } = this.#account(index, dual);
    const term = (text: string, values: Rational[], about: (i: number) => ProofLine): ProofLine[] => {
      const items = indices(values).filter((i) => values[i].sign !== 0);
      const lines = () => items.map((i) => ({ ...about(i), value: shown(values[i], this.sense) }));
      return items.length === 0 ? [] : [{ text, value: shown(sum(values), this.sense), lines }];
    };
    const edge = (e: number) => ({ text: edgeName(figure, e), highlight: { edges: [e] } });
    const impossible = this.boundOf(index) ? "" : ", which no set of edges is poor enough to meet";
    return [
      ...term("The edges that this case must use", ofUsed, edge),
      ...term("Each price, given back for as many edges as a solution could pay it on", refunds, (p) => ({
        text: `${penalties[p].price} × ${this.#limitOf(penalties[p])} for ${shapeName(figure, penalties[p].edges)}`,
        highlight: shapeHighlight(figure, penalties[p].edges),
      })),
      ...term("The nodes' duals times the degrees that are left", ledger.ofNodes, (v) => ({
        text: figure.nodes[v].name,
        highlight: { nodes: [v] },
      })),
      ...term("Each blossom's z times the edges it can hold", ledger.ofBlossoms, (b) => ({
        text: `${shown(ledger.z[b])} × ${ledger.most[b]}`,
        highlight: { nodes: dual.blossoms[b].nodes.map(this.#subject.indexOf) },
      })),
      ...term("What the duals leave unpaid on the other edges", ledger.ofEdges, edge),
      { text: `The bound${impossible}`, value: shown(bound, this.sense) },
    ];
  }

  #barrierLines(index: number, barrier: Barrier): ProofLine[] {
    const { figure } = this.#subject;
    const { low, high, capacity } = this.#remaining(index);
    const id = (v: number) => figure.nodes[v].id ?? v;
    const graph = {
      nodes: figure.nodes.map((_, v) => ({ id: id(v), degree: [low[v], high[v]] as [number, number] })),
      edges: figure.edges.map(({ source, target }, e) => ({
        source: id(source),
        target: id(target),
        capacity: capacity[e],
      })),
    };
    const { lines } = barrierProof(barrier, {
      ...this.#subject,
      document: { graph, problem: { kind: "factor" } },
    });
    return lines.map((line) => (line.highlight?.regions ? { ...line, highlight: undefined } : line));
  }
}

export function proof(certificate: BranchingCertificate, subject: Subject): Proof {
  const { result, document, figure, indexOf } = subject;
  const { parts, bonus } = certificate;
  const terms = termsOf(document);
  const rootOf = (part: Part) => new Leaves(certificate, part, subject).lineOf(0);
  const partLine = (part: Part): ProofLine => ({
    text: `The part with ${figure.nodes[indexOf(part.nodes[0])].name}`,
    value: counted(part.nodes.length, "node"),
    highlight: { nodes: part.nodes.map(indexOf) },
    lines: () => [rootOf(part)],
  });
  const trees =
    parts.length <= 6
      ? parts.map(rootOf)
      : [{ text: `The graph falls into ${parts.length} parts`, lines: () => parts.map(partLine) }];

  const branched = parts.some(({ tree }) => tree.length > 1);
  const priced = parts.some(({ tree }) => tree.some(({ penalties }) => penalties));
  const idea = [
    parts.length > 1 && "Each part of the graph is bounded by itself.",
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
    bonus && `To put size first, every edge counts as ${bonus} better.`,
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
  return {
    idea,
    sides: { left, relation: !stopped ? "=" : terms.sense > 0 ? "≤" : "≥", right },
    lines: [
      ...solutionLines(subject, terms),
      { text: "The verifier finds nothing forbidden among them", holds: result.verified },
      ...trees,
    ],
  };
}
