// What a run on a reduced graph does to the user's own edges.

import type { Figure } from "../../model/frame.ts";
import type { BlossomRun } from "../../model/methods/blossom.ts";
import type { Chapter, CodeLine, Detail, Step } from "../../model/step.ts";

const MOST_IN_WALK = 14;

/** For the first step of a run that has `start.relaxed`. */
export const RELAXED =
  "A search from nothing would take too many steps here, so network simplex has done most of the work: this is its rounded answer, and the search only finishes it.";

/** One of the user's edges, walked from its source or from its target. */
export interface Stride {
  edge: number;
  forward: boolean;
}

export interface Push {
  /** In the order of the trail. */
  strides: Stride[];
  /** By edge, and never 0. */
  changes: Map<number, number>;
  amount: number;
}

/** The augmentations that change any of the user's edges. */
export function pushesOf({ graph, events }: BlossomRun): Push[] {
  return events.flatMap((event) => {
    if (event.type !== "augment") return [];
    const changes = new Map<number, number>();
    const strides = event.trail.flatMap(({ edge: piece = -1, from, change }) => {
      const { origin: edge, source } = graph.edges[piece] ?? {};
      if (edge === undefined) return [];
      changes.set(edge, (changes.get(edge) ?? 0) + change * event.amount);
      return { edge, forward: from === source };
    });
    for (const [edge, change] of changes) if (change === 0) changes.delete(edge);
    const push = { strides: strides.filter(({ edge }) => changes.has(edge)), changes, amount: event.amount };
    return changes.size > 0 ? push : [];
  });
}

/** The use of each of the user's edges at the start of a run, on top of `base`. */
export function startCounts({ graph, start }: BlossomRun, base: readonly number[]): number[] {
  const counts = [...base];
  for (const [e, { origin }] of graph.edges.entries())
    if (origin !== undefined) counts[origin] += start.counts[e];
  return counts;
}

export function pushed(start: readonly number[], pushes: readonly Push[]): number[] {
  const counts = [...start];
  for (const { changes } of pushes) for (const [edge, change] of changes) counts[edge] += change;
  return counts;
}

export const changedBy = ({ changes }: Pick<Push, "changes">, sign: number) =>
  [...changes].flatMap(([edge, change]) => (Math.sign(change) === sign ? edge : []));

export const lightsOf = (push: Pick<Push, "changes">) =>
  [
    { edges: changedBy(push, 1), tone: "good" },
    { edges: changedBy(push, -1), tone: "bad" },
  ] as const;

/** The node where a stride starts, and the one where it ends. */
export function endsOf({ edges }: Figure, { edge, forward }: Stride): number[] {
  return forward ? [edges[edge].source, edges[edge].target] : [edges[edge].target, edges[edge].source];
}

/** Such as `s→a←b`, with the middle of a long one left out. */
export function walkName(figure: Figure, strides: readonly Stride[]): string {
  const steps = strides.map((stride) => {
    const { ends } = figure.edges[stride.edge];
    const link = !ends || ends[0] === ends[1] ? "–" : (ends[0] === "out") === stride.forward ? "→" : "←";
    return link + figure.nodes[endsOf(figure, stride)[1]].name;
  });
  const told = steps.length > MOST_IN_WALK ? [...steps.slice(0, 5), "–…", ...steps.slice(-6)] : steps;
  return figure.nodes[endsOf(figure, strides[0])[0]].name + told.join("");
}

/** A chapter of one level between its first and its last step. */
export function plainChapter(title: string, code: CodeLine[], steps: (() => Step)[]): Chapter {
  const details = steps.map((_, i): Detail => (i === 0 || i === steps.length - 1 ? "phase" : "event"));
  return { title, code, details, step: (index) => steps[index]() };
}
