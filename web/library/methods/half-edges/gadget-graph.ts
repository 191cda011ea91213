// The gadget graph, numbered as in a certificate, to be drawn and explained. A result does not carry it.
import { Rational } from "../../base/rational.ts";
import { HALF, sum, termsOf } from "../../kinds/terms.ts";
import type { Figure, FigureNode } from "../../model/frame.ts";
import type { Gadget } from "../../model/methods/half-edges.ts";
import type { Subject } from "../../model/step.ts";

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

/** The pairs among four nodes: a square, the diagonal of a double triangle, and the other diagonal. */
const PAIRS = [0, 1, 2, 3]
  .map((i) => [i, (i + 1) % 4])
  .concat([
    [1, 3],
    [0, 2],
  ]);
const PAIR_COUNTS = { triangle: 3, square: 4, "double-triangle": 5, k4: 6 };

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
    const forbid = document.problem.kind === "factor" ? document.problem.forbid : undefined;
    this.#forbids = {
      triangles: forbid?.triangles === "all",
      squares: Boolean(forbid?.squares) || forbid?.bicliques === 2,
    };
    this.#figure = figure;
    this.gains = figure.edges.map((_, e) => (sense < 0 ? weight(e).negated() : weight(e)));
    this.negative = this.gains.flatMap((gain, e) => (gain.sign < 0 ? e : []));
    this.nodes = figure.nodes.map(({ name }, v) => ({ name, near: [v], low: 0, high: 2 }));

    const key = (a: number, b: number) => Math.min(a, b) * figure.nodes.length + Math.max(a, b);
    const between = new Map(figure.edges.map(({ source, target }, e) => [key(source, target), e]));
    this.pieces = gadgets.map(({ kind, nodes }) => {
      const pairs = PAIRS.slice(0, PAIR_COUNTS[kind]);
      const replaced = pairs.map(([i, j]) => between.get(key(nodes[i], nodes[j % nodes.length])) as number);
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
    for (const piece of this.pieces) {
      const bare =
        piece.kind === "k4"
          ? piece.nodes
          : piece.kind === "double-triangle"
            ? [piece.nodes[1], piece.nodes[3]]
            : [];
      for (const v of bare) this.nodes[v].note = "left out";
      if (piece.kind === "k4") piece.constant = this.#bestInside(piece, () => true);
      else if (piece.kind === "double-triangle") this.#addDoubleTriangle(piece);
      else this.#addCycle(piece);
    }
  }

  /** `near` may name a node several times, to lie closer to it. */
  #addNode(piece: Piece, letter: string, of: number[], near: number[], low: number): number {
    const name = `${letter}(${of.map((v) => this.#figure.nodes[v].name).join(",")})`;
    piece.addedNodes.push(this.nodes.length);
    return this.nodes.push({ name, near, small: true, low, high: 1 }) - 1;
  }

  #addEdge(piece: Piece, source: number, target: number, gain?: Rational, origin?: number): void {
    piece.addedEdges.push(this.edges.push({ source, target, gain, origin }) - 1);
  }

  #addCycle(piece: Piece): void {
    const { nodes, replaced, potentials } = piece;
    const k = nodes.length;
    const w = replaced.map((e) => this.gains[e]);
    potentials.push(k === 3 ? w[0].plus(w[2]).minus(w[1]).times(HALF) : Rational.ZERO);
    for (let i = 1; i < k; i++) potentials.push(w[i - 1].minus(potentials[i - 1]));
    const sides = nodes.map((p, i) => {
      const q = nodes[(i + 1) % k];
      const after = this.#addNode(piece, "v", [p, q], [p, p, q], 1);
      const before = this.#addNode(piece, "v", [q, p], [q, q, p], 1);
      this.#addEdge(piece, p, after, potentials[i], replaced[i]);
      this.#addEdge(piece, after, before, undefined, replaced[i]);
      this.#addEdge(piece, before, q, potentials[(i + 1) % k], replaced[i]);
      return { after, before };
    });
    const guards =
      k === 3
        ? nodes.map((p) => this.#addNode(piece, "u", [p], [...nodes, p, p], 1))
        : [0, 1].map((i) =>
            this.#addNode(
              piece,
              "u",
              [nodes[i], nodes[i + 2]],
              [...nodes, nodes[2 * i], nodes[2 * i + 1]],
              1,
            ),
          );
    const hub = k === 3 ? this.#addNode(piece, "u", nodes, nodes, 1) : undefined;
    sides.forEach(({ after }, i) => {
      const guard = guards[i % guards.length];
      this.#addEdge(piece, guard, after);
      this.#addEdge(piece, guard, sides[(i + k - 1) % k].before);
      if (hub !== undefined) this.#addEdge(piece, guard, hub);
    });
  }

  #addDoubleTriangle(piece: Piece): void {
    const [a, c, b, d] = piece.nodes;
    piece.constant = this.#bestInside(piece, (atA, atB) => atA < 2 && atB < 2);
    const middle = this.#addNode(piece, "u", [a, b], [a, c, b, d], 0);
    for (const tip of [a, b]) Object.assign(this.nodes[tip], { high: 1, note: "deg 0–1" });
    this.#addEdge(
      piece,
      middle,
      a,
      this.#bestInside(piece, (atA, atB) => atA === 2 && atB < 2).minus(piece.constant),
    );
    this.#addEdge(
      piece,
      middle,
      b,
      this.#bestInside(piece, (atA, atB) => atA < 2 && atB === 2).minus(piece.constant),
    );
  }

  /** The heaviest allowed 2-matching among four nodes, with a condition on the degrees of the first and the third. */
  #bestInside({ replaced }: Piece, fits: (atFirst: number, atThird: number) => boolean): Rational {
    let best = Rational.ZERO;
    for (let subset = 0; subset < 1 << replaced.length; subset++) {
      const taken = replaced.flatMap((_, i) => ((subset >> i) & 1 ? i : []));
      const degrees = [0, 1, 2, 3].map((v) => taken.filter((i) => PAIRS[i].includes(v)).length);
      if (Math.max(...degrees) > 2 || !fits(degrees[0], degrees[2])) continue;
      const full = degrees.filter((degree) => degree === 2).length;
      if ((full === 3 && this.#forbids.triangles) || (full === 4 && this.#forbids.squares)) continue;
      const gain = sum(taken.map((i) => this.gains[replaced[i]]));
      if (gain.compare(best) > 0) best = gain;
    }
    return best;
  }
}
