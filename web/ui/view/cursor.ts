// Moving through a drawing by keyboard: from node to node, along edges, and out of and into blossoms.

import { describeEdge, describeNode, describeRegion } from "../../library/drawing/describe.ts";
import { distance, heading } from "../../library/drawing/geometry.ts";
import type { Hit } from "../../library/drawing/hit.ts";
import type { Pane } from "../../library/drawing/pane.ts";
import type { Figure, Point } from "../../library/model/frame.ts";

export const KEY_HELP =
  "Arrow keys move between nodes, and comma and full stop go through them in order. Square brackets go through a " +
  "node's edges, and O follows one. B goes out to the blossom around, Shift B back in, and F folds it. Enter picks. " +
  "Plus, minus and zero zoom. T opens the table of edges.";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** Empty if the drawing no longer has it. */
export function describeHit({ figure, marks, forest }: Pane, hit: Hit): string {
  if (hit.kind === "region")
    return forest.find(hit.key) < 0 ? "" : describeRegion(figure, marks, forest.find(hit.key));
  if (hit.kind === "node") return figure.nodes[hit.index] ? describeNode(figure, marks, hit.index) : "";
  return figure.edges[hit.index] ? describeEdge(figure, marks, hit.index) : "";
}

/** Where a node or an edge is after an edit, an undo or a change of document. Nowhere, if it has gone. */
export function followed(hit: Hit, before: Figure, now: Figure): Hit | undefined {
  if (hit.kind === "region") return hit;
  const idsIn = ({ nodes, edges }: Figure) =>
    hit.kind === "node"
      ? nodes.map(({ id }) => String(id))
      : edges.map(({ source, target }) => JSON.stringify([nodes[source].id, nodes[target].id]));
  const [was, ids] = [idsIn(before), idsIn(now)];
  // Renaming and reversing leave it in its place.
  const stays = ids[hit.index] === was[hit.index] || ids.length === was.length;
  const index = stays ? hit.index : ids.indexOf(was[hit.index]);
  return index in ids ? { kind: hit.kind, index } : undefined;
}

export class Cursor {
  /** The node that the cursor is at, or came from. */
  #node = 0;

  /** Where a key leads: the same place if there is nothing that way, and undefined if it is no key of movement. */
  move(pane: Pane, from: Hit | undefined, key: string): Hit | undefined {
    const { figure, forest, discs } = pane;
    if (!(ARROWS[key] || /^[[\].,obB]$/.test(key)) || discs.length === 0) return undefined;
    if (!from || !describeHit(pane, from)) return this.#arrive(pane, 0);
    const here = this.#locate(pane, from);
    const far = (e: number) => {
      const { source, target } = figure.edges[e];
      return discs[source] === discs[here] ? target : source;
    };
    const around = figure.edges.flatMap(({ source, target }, e) =>
      discs[source] === discs[here] || discs[target] === discs[here] ? e : [],
    );
    const arrow = ARROWS[key];
    if (arrow) {
      const along = from.kind === "edge" ? [from.index] : around;
      const next = nearest(pane, here, along.map(far), arrow) ?? nearest(pane, here, discs.keys(), arrow);
      return this.#arrive(pane, next ?? here);
    }
    if (key === "." || key === ",") {
      const step = key === "." ? 1 : discs.length - 1;
      let next = (here + step) % discs.length;
      while (next !== here && discs[next] === discs[here]) next = (next + step) % discs.length;
      return this.#arrive(pane, next);
    }
    if (key === "o") return from.kind === "edge" ? this.#arrive(pane, far(from.index)) : from;
    if (key === "[" || key === "]") {
      const at = from.kind === "edge" ? around.indexOf(from.index) : key === "]" ? -1 : 0;
      const index = around.at((at + (key === "]" ? 1 : -1)) % around.length);
      return index === undefined ? from : { kind: "edge", index };
    }
    const chain: number[] = [];
    for (let r = forest.around(here); r >= 0; r = forest.parent(r)) chain.push(r);
    const level =
      (from.kind === "region" ? chain.indexOf(forest.find(from.key)) : -1) + (key === "b" ? 1 : -1);
    if (level < 0) return { kind: "node", index: here };
    return level < chain.length ? { kind: "region", key: forest.regions[chain[level]].key } : from;
  }

  #locate({ figure, forest }: Pane, hit: Hit): number {
    const nodes =
      hit.kind === "region"
        ? forest.members(forest.find(hit.key))
        : hit.kind === "node"
          ? [hit.index]
          : [figure.edges[hit.index].source, figure.edges[hit.index].target];
    if (!nodes.includes(this.#node)) this.#node = nodes[0] ?? 0;
    return this.#node;
  }

  #arrive({ folds, discs, forest }: Pane, index: number): Hit {
    this.#node = index;
    for (const [v, r] of folds)
      if (discs[v] === discs[index]) return { kind: "region", key: forest.regions[r].key };
    return { kind: "node", index };
  }
}

/** The nearest of the nodes that lie roughly in a direction. */
function nearest({ discs }: Pane, from: number, nodes: Iterable<number>, arrow: Point): number | undefined {
  let best: number | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const v of nodes) {
    const unit = heading(discs[from], discs[v]);
    const aim = unit.x * arrow.x + unit.y * arrow.y;
    const cost = distance(discs[from], discs[v]) / (aim * aim);
    if (aim > 0.4 && cost > 0 && cost < least) [best, least] = [v, cost];
  }
  return best;
}
