// A search as a textbook draws it: each blossom is one node, and is opened only where a step is about its inside.
import { listed } from "../../base/words.ts";
import type { Region } from "../../model/frame.ts";
import type { BlossomEvent, Move } from "../../model/methods/blossom.ts";
import { forestOf } from "../../model/regions.ts";
import { MOST_LEADS } from "../../model/step.ts";
import type { Voice } from "./frame.ts";
import type { Search } from "./search.ts";
import { Survey } from "./survey.ts";

const MOST_MEMBERS = 7;

export const endsOf = (moves: readonly (Move | undefined)[]) =>
  moves.flatMap((move) => [move?.from ?? [], move?.to ?? []].flat());

/** By event: how many levels of blossoms an augmenting trail is lifted through. */
export function liftsOf(events: readonly BlossomEvent[], nodeCount: number): number[] {
  const parent = new Map<number, number>();
  const expanded = new Set<number>();
  const depthOf = (node: number) => {
    let depth = 0;
    for (let part = parent.get(node); part && !expanded.has(part) && depth < MOST_LEADS; depth++)
      part = parent.get(part);
    return depth;
  };
  return events.map((event) => {
    if (event.type === "expand") expanded.add(nodeCount + event.blossom);
    if (event.type === "shrink")
      for (const child of event.children)
        parent.set("node" in child ? child.node : nodeCount + child.blossom, nodeCount + event.blossom);
    return event.type === "augment"
      ? endsOf(event.trail).reduce((most, v) => Math.max(most, depthOf(v)), 0)
      : 0;
  });
}

/** The ends of those moves that the shrunk graph has no edge for. */
export function hiddenEnds(search: Search, moves: readonly (Move | undefined)[]): number[] {
  const isHidden = ({ from, to }: Move) =>
    from === null || to === null || search.top(from) === search.top(to);
  return endsOf(moves.filter((move) => move && isHidden(move)));
}

/** The nodes of which an event's sentence says what only the node itself can show, such as its dual. */
export function nodesToShow(event: BlossomEvent, search: Search, voice: Voice): number[] {
  switch (event.type) {
    case "plant":
      return voice.matching ? [] : event.labels.map(({ root }) => root);
    case "grow":
      return hiddenEnds(search, [event.move, event.labels[1]?.toParent]);
    case "augment":
      return endsOf(event.trail);
    case "dual-change":
      return hiddenEnds(search, [event.candidates[event.winner]?.move]);
    case "stop": {
      if (voice.matching && !voice.weighted) return [];
      const { degree } = new Survey(search);
      const least = (v: number) => (voice.matching ? search.graph.nodes[v].high : voice.low[v]);
      return search.graph.nodes.flatMap(({ high }, v) => (degree[v] < least(v) || degree[v] > high ? v : []));
    }
    default:
      return [];
  }
}

/** Which blossoms are open: those around the `shown` nodes, from the outside in, to so many `levels`. */
export class Opening {
  /** The blossoms of the innermost level that is open, as parts. */
  readonly newest = new Set<number>();
  readonly #open = new Set<number>();
  readonly #search: Search;

  constructor(search: Search, shown: readonly number[], levels = Infinity, levelsBefore = levels) {
    this.#search = search;
    for (const v of new Set(shown)) {
      for (const [level, part] of this.#around(v).slice(0, levels).entries()) {
        this.#open.add(part);
        if (level >= levelsBefore) this.newest.add(part);
      }
    }
  }

  /** Opens one more blossom, given as a part. */
  add(part: number): void {
    this.#open.add(part);
  }

  /** Outermost first. */
  #around(node: number): number[] {
    const { parent } = this.#search;
    const parts: number[] = [];
    for (let part = parent[node]; part >= 0; part = parent[part]) parts.push(part);
    return parts.reverse();
  }

  /** What is drawn for a node: itself, or the shrunk blossom that holds it. */
  readonly standIn = (node: number): number =>
    this.#around(node).find((part) => !this.#open.has(part)) ?? node;

  /** Folds the regions that are not open, and writes their nodes beside them. */
  fold(regions: readonly Region[], voice: Voice): Region[] {
    const forest = forestOf(regions);
    return regions.map((region, r) => {
      if (this.#open.has(this.#search.nodeCount + Number(region.key.slice(1)))) return region;
      const names = forest.members(r, MOST_MEMBERS + 1).map((v) => voice.node(v));
      const value =
        names.length > MOST_MEMBERS || listed(names).length > 24
          ? `${forest.size(r)} nodes`
          : `{${names.sort()}}`;
      return { ...region, folded: true, value };
    });
  }
}
