// The state of a blossom search, and the one place that knows how an event changes it.
import { Rational } from "../../base/rational.ts";
import type {
  Base,
  BlossomEvent,
  BlossomRun,
  Labelling,
  Move,
  Part,
  RunGraph,
} from "../../model/methods/blossom.ts";

export interface Blossom {
  children: number[];
  /** `cycle[i]` leads from child i to the next. */
  cycle: Move[];
  base: number;
  /** η, the move that leaves it at its base. */
  baseMove?: Move;
}

/**
 * Parts are numbers here: a node is itself, and blossom b is the number of nodes plus b. Duals are kept lazily, so an
 * event costs no more than its own size: each part stores its share of the dual changes as of the clock's zero.
 */
export class Search {
  readonly graph: RunGraph;
  /** Whether the search has ended. */
  stopped = false;
  /** In a run for distances: the node that has been asked for one edge, or -1. */
  probe = -1;
  /** How often each edge is used, and each node's slack edge. */
  counts: number[];
  slack: number[];
  /** By id; none once it is expanded. */
  blossoms: (Blossom | undefined)[] = [];
  /** By part: the blossom just around it, as a part, or -1. */
  parent: number[];
  /** By maximal part: 1 for outer, -1 for inner, 0 for none; the root of its tree, or -1; its move to its parent. */
  label: number[];
  root: number[];
  toParent: (Move | undefined)[] = [];
  private readonly startDuals: readonly Rational[];
  private shares: Rational[];
  private clock = Rational.ZERO;

  constructor(graph: RunGraph, start: BlossomRun["start"]) {
    this.graph = graph;
    this.counts = [...start.counts];
    this.slack = [...start.slack];
    this.startDuals = start.duals.map((dual) => Rational.of(dual));
    this.shares = graph.nodes.map(() => Rational.ZERO);
    this.parent = graph.nodes.map(() => -1);
    this.label = graph.nodes.map(() => 0);
    this.root = graph.nodes.map(() => -1);
  }

  clone(): this {
    const copy = Object.create(Object.getPrototypeOf(this));
    for (const [key, value] of Object.entries(this))
      copy[key] = Array.isArray(value) && key !== "startDuals" ? value.slice() : value;
    return copy;
  }

  get nodeCount(): number {
    return this.graph.nodes.length;
  }

  partOf(part: Part): number {
    return "node" in part ? part.node : this.nodeCount + part.blossom;
  }

  blossomOf(part: number): Blossom | undefined {
    return part < this.nodeCount ? undefined : this.blossoms[part - this.nodeCount];
  }

  /** The maximal part that holds a part, or the child of `within` that does. */
  top(part: number, within = -1): number {
    let top = part;
    while (this.parent[top] !== within && this.parent[top] >= 0) top = this.parent[top];
    return top;
  }

  /** The sum of the dual changes while this part was maximal: positive for those in which it was outer. */
  share(part: number): Rational {
    const label = this.label[part];
    return label === 0 ? this.shares[part] : this.shares[part][label > 0 ? "plus" : "minus"](this.clock);
  }

  /** `above` is the sum of the shares of the blossoms around the node, if the caller knows it. */
  y(node: number, above?: Rational): Rational {
    let total = above ?? Rational.ZERO;
    for (let part = above ? -1 : this.parent[node]; part >= 0; part = this.parent[part])
      total = total.plus(this.share(part));
    return this.startDuals[node].minus(total.plus(this.share(node)));
  }

  z(blossom: number): Rational {
    const share = this.share(this.nodeCount + blossom);
    return share.plus(share);
  }

  /** Changes this state. Clone it first to keep the old one. */
  apply(event: BlossomEvent): this {
    if (event.type === "dual-change") this.clock = this.clock.plus(Rational.of(event.delta));
    else if (event.type === "shrink") this.shrink(event.blossom, event.children, event.cycle);
    else if (event.type === "demand") [this.probe, this.stopped] = [event.node, false];
    else if (event.type === "expand") this.expand(event.blossom);
    else if (event.type === "augment") {
      this.push(event.trail, event.amount);
      for (const root of event.released)
        for (let part = this.root.indexOf(root); part >= 0; part = this.root.indexOf(root, part + 1))
          this.relabel(part);
    } else if (event.type === "stop") {
      this.push(event.moves, 1);
      this.stopped = true;
    }
    if ("bases" in event) for (const base of event.bases) this.rebase(base);
    if ("labels" in event)
      for (const labelling of event.labels) this.relabel(this.partOf(labelling.part), labelling);
    return this;
  }

  /** Applies moves to the counts alone. */
  push(moves: readonly Move[], amount: number): void {
    for (const { edge, from, to, change } of moves) {
      if (edge === undefined) this.slack[from ?? to ?? 0] += change * amount;
      else this.counts[edge] += change * amount;
    }
  }

  private relabel(part: number, labelling?: Labelling): void {
    const share = this.share(part);
    const label = labelling ? (labelling.label === "outer" ? 1 : -1) : 0;
    this.shares[part] = label === 0 ? share : share[label > 0 ? "minus" : "plus"](this.clock);
    this.label[part] = label;
    this.root[part] = labelling?.root ?? -1;
    this.toParent[part] = labelling?.toParent;
  }

  private shrink(id: number, parts: Part[], cycle: Move[]): void {
    const part = this.nodeCount + id;
    const children = parts.map((child) => this.partOf(child));
    for (const child of children) {
      this.relabel(child);
      this.parent[child] = part;
    }
    this.blossoms[id] = { children, cycle, base: this.blossomOf(children[0])?.base ?? children[0] };
    [this.parent[part], this.label[part], this.root[part], this.shares[part]] = [-1, 0, -1, Rational.ZERO];
  }

  private expand(id: number): void {
    this.relabel(this.nodeCount + id);
    for (const child of this.blossoms[id]?.children ?? []) this.parent[child] = -1;
    this.blossoms[id] = undefined;
  }

  private rebase({ blossom: id, node, move }: Base): void {
    const blossom = this.blossoms[id];
    if (blossom) this.blossoms[id] = { ...blossom, base: node, baseMove: move };
  }
}

/** Gives the state after any number of a run's events, from the nearest of a few dozen snapshots. */
export class Replay {
  readonly #events: readonly BlossomEvent[];
  readonly #snapshots: Search[];
  readonly #interval: number;

  constructor({ graph, start, events }: BlossomRun) {
    this.#events = events;
    this.#snapshots = [new Search(graph, start)];
    this.#interval = Math.max(64, Math.ceil(events.length / 32));
  }

  after(count: number): Search {
    const nearest = Math.min(Math.floor(count / this.#interval), this.#snapshots.length - 1);
    const search = this.#snapshots[nearest].clone();
    for (let done = nearest * this.#interval; done < count; ) {
      search.apply(this.#events[done++]);
      if (done === this.#snapshots.length * this.#interval) this.#snapshots.push(search.clone());
    }
    return search;
  }
}
