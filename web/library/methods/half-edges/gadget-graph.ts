// The gadget graph, numbered as in a certificate, to be drawn and explained. A result does not carry it.

import { HALF, Rational, sum } from "../../base/rational.ts";
import { termsOf } from "../../kinds/terms.ts";
import type { Figure, FigureNode } from "../../model/frame.ts";
import type { Gadget } from "../../model/methods/half-edges.ts";
import { forbiddenIn, forbidsEvery } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";
import { GADGETS } from "./gadgets.ts";

export interface GadgetNode extends FigureNode {
  near: number[];
  low: number;
  high: number;
}

export interface GadgetEdge {
  source: number;
  target: number;
  /** As it is maximised: negated if the user minimises. Absent on the edges of weight 0 inside a gadget. */
  gain?: Rational;
  /** The user's edge that it is, or is a part of. */
  origin?: number;
}

/** What one gadget does to the graph. */
export interface Piece extends Gadget<number> {
  replaced: number[];
  addedNodes: number[];
  addedEdges: number[];
  /** Of a triangle or square: r at each node. */
  potentials: Rational[];
  /** Of a double triangle or a K4: the gain that it holds whatever the engine chooses. */
  constant: Rational;
}

export class GadgetGraph {
  readonly nodes: GadgetNode[];
  readonly edges: GadgetEdge[] = [];
  readonly pieces: Piece[];
  /** The user's edges that no optimum uses. */
  readonly negative: number[];
  readonly gains: Rational[];
  readonly #figure: Figure;
  readonly #forbids: { triangles: boolean; squares: boolean };

  constructor(gadgets: Gadget<number>[], { document, figure }: Subject) {
    const { weight, sense } = termsOf(document);
    const forbid = forbiddenIn(document.problem);
    this.#forbids = {
      triangles: forbidsEvery(forbid, "triangles"),
      squares: forbidsEvery(forbid, "squares") || forbid?.bicliques === 2,
    };
    this.#figure = figure;
    this.gains = figure.edges.map((_, e) => (sense < 0 ? weight(e).negated() : weight(e)));
    this.negative = this.gains.flatMap((gain, e) => (gain.sign < 0 ? e : []));
    this.nodes = figure.nodes.map(({ name }, v) => ({ name, near: [v], low: 0, high: 2 }));

    const key = (a: number, b: number) => Math.min(a, b) * figure.nodes.length + Math.max(a, b);
    const between = new Map(figure.edges.map(({ source, target }, e) => [key(source, target), e]));
    this.pieces = gadgets.map(({ kind, nodes }) => {
      const replaced = GADGETS[kind].replaces.map(
        ([i, j]) => between.get(key(nodes[+i], nodes[+j])) as number,
      );
      return {
        kind,
        nodes,
        replaced,
        addedNodes: [],
        addedEdges: [],
        potentials: [],
        constant: Rational.ZERO,
      };
    });
    const gone = new Set([...this.negative, ...this.pieces.flatMap(({ replaced }) => replaced)]);
    figure.edges.forEach(({ source, target }, origin) => {
      if (!gone.has(origin)) this.edges.push({ source, target, gain: this.gains[origin], origin });
    });
    for (const piece of this.pieces) this.#add(piece, this.#weigh(piece));
  }

  /** Settles what a gadget holds in any case, and returns the gain of its added edges at each corner. */
  #weigh(piece: Piece): Rational[] {
    const { kind, nodes, replaced, potentials } = piece;
    if (kind === "triangle" || kind === "square") {
      const w = replaced.map((e) => this.gains[e]);
      potentials.push(kind === "triangle" ? w[0].plus(w[2]).minus(w[1]).times(HALF) : Rational.ZERO);
      for (let i = 1; i < nodes.length; i++) potentials.push(w[i - 1].minus(potentials[i - 1]));
      return potentials;
    }
    nodes.forEach((v, i) => {
      Object.assign(
        this.nodes[v],
        kind === "k4" || i % 2 ? { note: "left out" } : { high: 1, note: "deg 0–1" },
      );
    });
    piece.constant = this.#bestInside(piece, (first, third) => kind === "k4" || (first < 2 && third < 2));
    const withSecondAt = (tip: number) =>
      this.#bestInside(
        piece,
        (first, third) => (first === 2) === (tip === 0) && (third === 2) === (tip === 2),
      );
    return nodes.map((_, i) => withSecondAt(i).minus(piece.constant));
  }

  #add(piece: Piece, gains: Rational[]): void {
    const shape = GADGETS[piece.kind];
    const numbers = new Map(piece.nodes.map((v, i) => [String(i), v]));
    const corners = (digits: string) => Array.from(digits, (i) => piece.nodes[+i]);
    const isCycle = piece.potentials.length > 0;
    for (const [code, place] of Object.entries(shape.nodes)) {
      const name = `${code[0]}(${corners(code.slice(1))
        .map((v) => this.#figure.nodes[v].name)
        .join(",")})`;
      numbers.set(code, this.nodes.length);
      piece.addedNodes.push(this.nodes.length);
      this.nodes.push({ name, near: corners(place), small: true, low: Number(isCycle), high: 1 });
    }
    shape.edges.forEach((edge, i) => {
      const ends = edge.split("-");
      const [source, target] = ends.map((end) => numbers.get(end) as number);
      const corner = ends.find((end) => end.length === 1);
      // The three parts of each side of a cycle come first.
      const origin = isCycle ? piece.replaced[Math.floor(i / 3)] : undefined;
      piece.addedEdges.push(this.edges.length);
      this.edges.push({ source, target, gain: corner === undefined ? undefined : gains[+corner], origin });
    });
  }

  /** The heaviest allowed 2-matching among four nodes, with a condition on the degrees of the first and the third. */
  #bestInside({ kind, replaced }: Piece, fits: (atFirst: number, atThird: number) => boolean): Rational {
    let best = Rational.ZERO;
    for (let subset = 0; subset < 1 << replaced.length; subset++) {
      const taken = replaced.flatMap((_, i) => ((subset >> i) & 1 ? i : []));
      const degrees = [..."0123"].map(
        (v) => taken.filter((i) => GADGETS[kind].replaces[i].includes(v)).length,
      );
      if (Math.max(...degrees) > 2 || !fits(degrees[0], degrees[2])) continue;
      const full = degrees.filter((degree) => degree === 2).length;
      if ((full === 3 && this.#forbids.triangles) || (full === 4 && this.#forbids.squares)) continue;
      const gain = sum(taken.map((i) => this.gains[replaced[i]]));
      if (gain.compare(best) > 0) best = gain;
    }
    return best;
  }
}
