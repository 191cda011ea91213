// The two sides of a question's graph, and the searches that find counterexamples in any set of its edges.

import { sidesOf } from "../../../answers/sides.ts";
import { cached } from "../../../base/collections.ts";
import { listed } from "../../../base/words.ts";
import { edgesAt, otherEnd } from "../../../kinds/by-hand/trails.ts";
import { figureOf } from "../../../kinds/drawing.ts";
import type { Given } from "../../../model/grading.ts";
import type { ProblemDocument } from "../../../model/schema.ts";
import type { Model } from "../../../model/solving.ts";
import { Malformed, readNodes } from "../../../model/untrusted.ts";
import { plainGraph } from "../../generator-1.ts";
import type { Question } from "../../question.ts";

/** A set on one side, with all of its neighbours. */
export interface Neighbourhood {
  nodes: number[];
  neighbours: number[];
}

const inOrder = (nodes: Iterable<number>) => [...nodes].sort((a, b) => a - b);

export const idsOf = ({ model }: Question, nodes: Iterable<number>) => Array.from(nodes, (v) => model.ids[v]);

export const namesOf = ({ names }: Question, nodes: number[], most?: number) =>
  listed(
    nodes.map((v) => names[v]),
    most,
  );

export const endsOf = ({ source, target }: Model, e: number) => [source[e], target[e]];

/** The answer's `nodes`. Throws `Malformed`. */
export function readSet({ model }: Question, given: Given): number[] {
  if (given.nodes === undefined) throw new Malformed('The answer needs "nodes".');
  return inOrder(new Set(readNodes(given.nodes, "answer.nodes", model)));
}

export function needsTwoSides({ document, model, settings }: Question): string | undefined {
  if (model.capacity.includes(0) || settings.variants?.capacities)
    return "This question needs every edge to be usable. Leave the capacities out.";
  return sidesOf(document)
    ? undefined
    : "This question needs a bipartite graph, but this one has a cycle of odd length.";
}

/** The rows and the columns. Unless its side is stated, a node without edges goes where it evens them. */
function twoSides(document: ProblemDocument): [number[], number[]] | undefined {
  const sides = sidesOf(document);
  if (!sides) return undefined;
  const { nodes, edges } = figureOf(document);
  const joined = new Set(edges.flatMap(({ source, target }) => [source, target]));
  const isPlaced = (v: number) => sides.stated || joined.has(v);
  const [rows, columns] = [sides.rows.filter(isPlaced), sides.columns.filter(isPlaced)];
  for (const v of nodes.keys()) if (!isPlaced(v)) (columns.length < rows.length ? columns : rows).push(v);
  return [inOrder(rows), inOrder(columns)];
}

/**
 * With each node's side stated, a graph that has no positions is drawn in two columns, and a variant that falls into
 * pieces keeps the sides of the whole.
 */
export const inTwoSides = cached((document: ProblemDocument): ProblemDocument => {
  const sides = twoSides(document);
  if (!sides) return document;
  const [graph, rows] = [plainGraph(document), new Set(sides[0])];
  const nodes = graph.nodes.map((node, v) => ({ ...node, side: rows.has(v) ? "row" : "column" }));
  return { ...document, graph: { ...graph, nodes } };
});

/** Where only the shape of the graph matters, nothing but leaving out edges changes the answer. */
export const someEdges = (document: ProblemDocument) => ({
  weights: undefined,
  dropEdges: Math.ceil(figureOf(document).edges.length / 6),
});

export const weightsNote = ({ shown }: Question) =>
  figureOf(shown).edges.some(({ label }) => label) ? " The weights play no part." : "";

/** Some edges of a bipartite graph. */
export class Bipartite {
  readonly #at: number[][];

  constructor(
    private readonly model: Model,
    readonly rows: number[],
    readonly columns: number[],
    readonly edges: number[],
  ) {
    this.#at = edgesAt(model, edges);
  }

  /** The side with fewer nodes, or the rows. */
  get short(): number[] {
    return this.columns.length < this.rows.length ? this.columns : this.rows;
  }

  get long(): number[] {
    return this.short === this.rows ? this.columns : this.rows;
  }

  get square(): boolean {
    return this.rows.length === this.columns.length;
  }

  /** The nodes that a full assignment must match. */
  get required(): number[] {
    return this.square ? [...this.rows, ...this.columns] : this.short;
  }

  at(v: number): number[] {
    return this.#at[v];
  }

  only(keeps: (edge: number) => boolean): Bipartite {
    return new Bipartite(this.model, this.rows, this.columns, this.edges.filter(keeps));
  }

  neighbours(nodes: number[]): number[] {
    return inOrder(new Set(nodes.flatMap((v) => this.#at[v].map((e) => otherEnd(this.model, e, v)))));
  }

  /** The edges with no end among `nodes`. */
  missedBy(nodes: Iterable<number>): number[] {
    const set = new Set(nodes);
    return this.edges.filter((e) => !endsOf(this.model, e).some((v) => set.has(v)));
  }

  /** What alternating paths reach from free nodes of one side, with the edge to each far node, up to the first free one. */
  #search(matched: Map<number, number>, from: number[]) {
    const [near, far] = [new Set(from), new Map<number, number>()];
    for (const v of near) {
      for (const e of this.#at[v]) {
        const w = otherEnd(this.model, e, v);
        if (far.has(w)) continue;
        far.set(w, e);
        const back = matched.get(w);
        if (back === undefined) return { near, far, end: w };
        near.add(otherEnd(this.model, back, w));
      }
    }
    return { near, far };
  }

  /** The matched edge at each node, after trying to match each of `nodes` in turn. A matched node stays matched. */
  #match(nodes: number[]): Map<number, number> {
    const matched = new Map<number, number>();
    for (const start of nodes) {
      if (matched.has(start)) continue;
      const { far, end } = this.#search(matched, [start]);
      for (let w = end; w !== undefined; ) {
        const e = far.get(w) as number;
        const v = otherEnd(this.model, e, w);
        const old = matched.get(v);
        matched.set(v, e).set(w, e);
        w = old === undefined ? undefined : otherEnd(this.model, old, v);
      }
    }
    return matched;
  }

  /** A largest matching, which covers as many as it can of the nodes `first` of the long side. */
  largestMatching(first: number[] = []): number[] {
    return inOrder(new Set(this.#match([...first, ...this.short]).values()));
  }

  /** König's smallest vertex cover. */
  smallestCover(): number[] {
    const { short } = this;
    const matched = this.#match(short);
    const { near, far } = this.#search(
      matched,
      short.filter((v) => !matched.has(v)),
    );
    return inOrder([...short.filter((v) => !near.has(v)), ...far.keys()]);
  }

  /** A Hall set among some nodes of one side, unless they can all be matched. */
  hallSet(among: number[]): Neighbourhood | undefined {
    const matched = this.#match(among);
    const free = among.find((v) => !matched.has(v));
    if (free === undefined) return undefined;
    const { near, far } = this.#search(matched, [free]);
    return { nodes: inOrder(near), neighbours: inOrder(far.keys()) };
  }
}

/** The whole graph of a question that has passed `needsTwoSides`. */
export const bipartiteOf = cached(({ document, model }: Question): Bipartite => {
  const sides = twoSides(document);
  if (!sides) throw new Error("The graph of this question is not bipartite.");
  return new Bipartite(model, ...sides, [...model.source.keys()]);
});

/** The problem on the same graph in which the `required` nodes must be matched, and the others may be. */
export function withRequired(question: Question, required: number[], weighted: boolean): Question {
  const { model, terms } = question;
  const needed = new Set(required);
  const nodes = model.ids.map((id, v) => ({ id, degree: [Number(needed.has(v)), 1] as [number, number] }));
  const edges = Array.from(model.source, (u, e) => ({
    source: model.ids[u],
    target: model.ids[model.target[e]],
    weight: String(terms.weight(e)),
  }));
  const objective = !weighted ? "max-cardinality" : terms.sense < 0 ? "min-weight" : "max-weight";
  return question.about({ graph: { nodes, edges }, problem: { kind: "factor", degree: [0, 1], objective } });
}

/** Throws unless the verifier accepts what a grader has found to be right. */
export async function confirmed(question: Question, result: object): Promise<void> {
  const fault = await question.faultIn(result);
  if (fault) throw new Error(`The verifier does not accept an answer that seemed right: ${fault.message}`);
}

/** Has the verifier confirm that the `required` nodes cannot all be matched, because of this set. */
export const confirmHallSet = (
  question: Question,
  required: number[],
  { nodes, neighbours }: Neighbourhood,
) =>
  confirmed(withRequired(question, required, false), {
    status: "infeasible",
    edges: [],
    certificate: { type: "barrier", S: idsOf(question, neighbours), T: idsOf(question, nodes) },
  });
