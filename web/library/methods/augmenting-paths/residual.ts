// The flow after any number of events, and its residual network as a graph to draw.

import { Rational } from "../../base/rational.ts";
import { shown, signed } from "../../base/words.ts";
import { FlowNetwork } from "../../kinds/flow/network.ts";
import type { Figure, FigureEdge, FigureNode, Marks } from "../../model/frame.ts";
import type { AugmentingPathsRun, ResidualArc } from "../../model/methods/augmenting-paths.ts";
import type { Unsolved } from "../../model/step.ts";

export interface State {
  /** By arc. */
  flow: number[];
  /** By node. Absent while costs play no part. */
  potentials?: string[];
}

export interface ResidualPicture extends Marks {
  title: string;
  figure: Figure;
  /** The edges of the figure that some residual arcs are. Those without room are not drawn. */
  edgesOf(arcs: readonly ResidualArc[]): number[];
}

export const amountText = (amount: number) => (amount === Infinity ? "∞" : signed(amount));

export class ResidualNetwork {
  readonly network: FlowNetwork<Unsolved>;
  /** A node with a capacity is entered as v⁻ and left as v⁺. */
  readonly nodes: FigureNode[];
  /** By arc. */
  readonly lower: number[];
  readonly capacity: number[];
  readonly arcs: AugmentingPathsRun["arcs"];
  readonly #run: AugmentingPathsRun;

  constructor(run: AugmentingPathsRun, subject: Unsolved) {
    this.#run = run;
    this.arcs = run.arcs;
    this.network = new FlowNetwork(subject);
    const { lower, terms, nodeCapacity } = this.network;
    this.lower = [...lower, ...run.split.map(() => 0)];
    this.capacity = [...terms.capacity, ...run.split.map((v) => nodeCapacity[v])];
    const { nodes } = subject.figure;
    const half = (v: number, sign: string, x: number) => ({
      name: nodes[v].name + sign,
      near: [v],
      shift: { x, y: 0 },
    });
    this.nodes = [
      ...nodes.map(({ name, terminal }, v) =>
        Number.isFinite(nodeCapacity[v]) ? half(v, "⁻", -0.45) : { name, terminal, near: [v] },
      ),
      ...run.split.map((v) => half(v, "⁺", 0.45)),
    ];
  }

  /** The user's edges are the first arcs. */
  isEdge = (arc: number) => arc < this.network.lower.length;

  /** The user's node that a node here is, or is a half of. */
  userNode = (v: number) => this.nodes[v].near?.[0] ?? v;

  after(eventCount: number): State {
    const state: State = { flow: [...this.lower] };
    const { events } = this.#run;
    const endless = events.some((event) => event.kind === "cycle" && event.endless);
    if (this.network.terms.weighted && !endless) state.potentials = this.nodes.map(() => "0");
    for (const event of events.slice(0, eventCount)) {
      if ("potentials" in event) state.potentials = event.potentials;
      if (event.kind === "fill")
        for (const [i, arc] of event.arcs.entries()) state.flow[arc] += event.units[i];
      if (!("bottleneck" in event) || event.bottleneck === "unbounded") continue;
      for (const { arc, backward } of event.arcs)
        state.flow[arc] += backward ? -event.bottleneck : event.bottleneck;
    }
    return state;
  }

  /** What enters each node less what leaves it, or 0 at the source and the sink. */
  surpluses({ flow }: State): number[] {
    const surplus = this.nodes.map(() => 0);
    this.arcs.forEach(({ tail, head }, arc) => {
      surplus[tail] -= flow[arc];
      surplus[head] += flow[arc];
    });
    surplus[this.network.source] = surplus[this.network.sink] = 0;
    return surplus;
  }

  /** The cost of the next unit, and how many can be sent at that cost. */
  offer({ arc, backward }: ResidualArc, { flow }: State): { room: number; cost: Rational } {
    const { terms } = this.network;
    const all = backward ? flow[arc] - this.lower[arc] : this.capacity[arc] - flow[arc];
    if (all === 0 || !terms.weighted || !this.isEdge(arc)) return { room: all, cost: Rational.ZERO };
    const lots = backward
      ? this.network.lots(arc, this.lower[arc], flow[arc]).reverse()
      : this.network.lots(arc, flow[arc], this.capacity[arc]);
    const [{ cost }] = lots;
    const dearer = lots.findIndex((lot) => lot.cost.compare(cost) !== 0);
    return { room: dearer < 0 ? all : dearer, cost: backward ? cost.negated() : cost };
  }

  picture(state: State): ResidualPicture {
    const potentials = state.potentials?.map((potential) => Rational.of(potential));
    const drawn = new Map<number, number>();
    const keyOf = ({ arc, backward }: ResidualArc) => 2 * arc + Number(backward);
    const edges: FigureEdge[] = [];
    const marks: NonNullable<Marks["edges"]> = [];
    this.arcs.forEach(({ tail, head }, arc) => {
      for (const backward of [false, true]) {
        const { room, cost } = this.offer({ arc, backward }, state);
        if (room === 0) continue;
        const [source, target] = backward ? [head, tail] : [tail, head];
        const price = potentials
          ? ` @ ${shown(cost.plus(potentials[source]).minus(potentials[target]))}`
          : "";
        const origin = this.isEdge(arc) ? arc : undefined;
        drawn.set(keyOf({ arc, backward }), edges.length);
        edges.push({ source, target, ends: ["out", "in"], label: amountText(room) + price, origin });
        marks.push(backward ? { role: "backward" } : undefined);
      }
    });
    return {
      title: potentials ? "Residual network: room @ reduced cost" : "Residual network",
      figure: { nodes: this.nodes, edges, scale: this.#run.split.length > 0 ? 1.35 : 1 },
      nodes: this.surpluses(state).map((surplus, v) => ({
        dual: potentials && shown(potentials[v]),
        value: surplus > 0 ? `${surplus} over` : surplus < 0 ? `${-surplus} short` : undefined,
      })),
      edges: marks,
      edgesOf: (arcs) => arcs.flatMap((arc) => drawn.get(keyOf(arc)) ?? []),
    };
  }
}
