// The potentials and the matching after each event, and how they are drawn on the table and the equality graph.

import { Rational, sum, whole } from "../../base/rational.ts";
import { shown } from "../../base/words.ts";
import { entriesName, Table, type TableLook } from "../../kinds/subgraph/table.ts";
import type { EdgeMark, Frame, Highlight, NodeMark } from "../../model/frame.ts";
import type { HungarianEvent, HungarianRun } from "../../model/methods/hungarian.ts";
import type { Step, Unsolved } from "../../model/step.ts";

export type EventOf<Kind> = HungarianEvent & { kind: Kind };

export interface State {
  /** Absent until the rows have been reduced. */
  potentials?: Rational[];
  /** Absent until zeros have been chosen. */
  chosen?: Set<number>;
  resting: Set<number>;
  floor?: Rational;
}

/** What a step adds to the picture of its state. */
export interface Look extends Pick<TableLook, "litCells" | "litLines" | "covered" | "path"> {
  /** Shows the weights, and not the reduced costs. */
  given?: boolean;
  search?: EventOf<"cover">;
  highlights?: Highlight[];
}

export class Board {
  readonly table: Table;

  constructor(
    readonly run: HungarianRun,
    readonly subject: Unsolved,
  ) {
    const { rows, columns, transposed } = run;
    this.table = transposed ? new Table(subject, columns, rows) : new Table(subject, rows, columns);
  }

  /** After so many events. */
  state(events: number): State {
    const state: State = {
      resting: new Set(),
      floor: this.run.goal === "weight" ? Rational.ZERO : undefined,
    };
    let potentials: string[] | undefined;
    for (const event of this.run.events.slice(0, events)) {
      if ("potentials" in event) ({ potentials } = event);
      if (event.kind === "floor") state.floor = Rational.of(event.floor);
      if (event.kind === "rest") for (const v of event.rows) state.resting.add(v);
      if (!("edges" in event)) continue;
      state.chosen ??= new Set();
      for (const e of event.edges) if (!state.chosen.delete(e)) state.chosen.add(e);
    }
    return { ...state, potentials: potentials?.map((potential) => Rational.of(potential)) };
  }

  ends(edge: number): number[] {
    const { source, target } = this.subject.figure.edges[edge];
    return [source, target];
  }

  /** Those of some nodes that have no chosen edge. */
  free({ chosen = new Set() }: State, nodes: readonly number[]): number[] {
    const matched = new Set([...chosen].flatMap((e) => this.ends(e)));
    return nodes.filter((v) => !matched.has(v));
  }

  reducedCost({ potentials = [] }: State, edge: number): Rational {
    const { terms } = this.subject;
    const paid = sum(this.ends(edge).map((v) => potentials[v]));
    return paid.minus(terms.weight(edge)).times(whole(terms.sense));
  }

  frame(state: State, { given, search, highlights, ...marked }: Look = {}): Frame {
    const { figure, terms } = this.subject;
    const { potentials, chosen, resting } = state;
    const costs = potentials && figure.edges.map((_, e) => this.reducedCost(state, e));
    const matrix = this.table.picture({
      ...marked,
      ...(costs && !given
        ? { title: "Reduced costs", entry: (e: number) => costs[e], reduced: true }
        : { title: entriesName(this.subject), entry: terms.weight }),
      potentials,
      chosen,
    });
    if (!costs) return { matrix, highlights };

    const nodes = potentials.map((potential): NodeMark => ({ dual: shown(potential) }));
    if (chosen) for (const v of this.free(state, [...nodes.keys()])) nodes[v].free = true;
    for (const v of resting) nodes[v].value = "rests";
    const rows = new Set(this.run.rows);
    for (const v of search?.reached ?? []) nodes[v].role = rows.has(v) ? "outer" : "inner";
    const forest = new Set(search?.forest);
    const edges = costs.map((cost, e): EdgeMark => {
      if (terms.capacity[e] === 0) return { role: "muted" };
      // The table has the numbers. Edges that are not zeros stay as faint lines, so that the equality graph stands out.
      const unlabelled = { label: "", said: `reduced cost ${shown(cost)}` };
      if (cost.sign !== 0) return { ...unlabelled, role: "muted" };
      return { ...unlabelled, role: forest.has(e) ? "tree" : "tight", count: chosen?.has(e) ? 1 : undefined };
    });
    const lit = { nodes: marked.litLines, edges: marked.path ?? marked.litCells };
    return { nodes, edges, matrix, highlights: highlights ?? [lit] };
  }

  facts({ potentials, chosen, floor }: State): Step["facts"] {
    const { terms } = this.subject;
    const facts = {
      Matched: chosen && whole(chosen.size),
      [terms.sense < 0 ? "Cost" : "Weight"]: chosen && sum([...chosen].map(terms.weight)),
      Potentials: potentials && sum(potentials),
      Floor: floor,
    };
    return Object.entries(facts).flatMap(([name, value]) => (value ? { name, value: shown(value) } : []));
  }
}
