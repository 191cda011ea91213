// The layers of a phase as a graph of their own, which runs from left to right.

import type { Figure, FigureNode } from "../../model/frame.ts";
import type { HopcroftKarpPhase } from "../../model/methods/hopcroft-karp.ts";

export class LayerGraph {
  readonly figure: Figure;
  /** By the user's node: its layer. */
  readonly layerOf = new Map<number, number>();
  readonly #nodes = new Map<number, number>();
  readonly #edges: Map<number, number>;

  constructor({ layers, edges }: HopcroftKarpPhase, user: Figure) {
    // Tall layers stand closer, so that they fit a phone.
    const pitch = layers.some(({ length }) => length > 4) ? 0.7 : 1;
    const nodes = layers.flatMap((layer, depth) =>
      layer.map((v, place): FigureNode => {
        this.layerOf.set(v, depth);
        this.#nodes.set(v, this.#nodes.size);
        const shift = { x: 1.25 * depth, y: pitch * (place - (layer.length - 1) / 2) };
        return { name: user.nodes[v].name, near: [v], x: 0, y: 0, shift };
      }),
    );
    this.#edges = new Map(edges.map((e, i) => [e, i]));
    this.figure = {
      nodes,
      edges: edges.map((origin) => {
        const [source, target] = this.nodes([user.edges[origin].source, user.edges[origin].target]);
        return { source, target, origin };
      }),
    };
  }

  /** The numbers here of those of the user's nodes that are in a layer. */
  nodes(some: readonly number[] = []): number[] {
    return some.flatMap((v) => this.#nodes.get(v) ?? []);
  }

  edges(some: readonly number[] = []): number[] {
    return some.flatMap((e) => this.#edges.get(e) ?? []);
  }
}
