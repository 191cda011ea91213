// What a reduction of a matching or a factor supplies.
import type { Frame } from "../model/frame.ts";
import type { Subject } from "../model/step.ts";

export interface Reduction {
  title: string;
  /** Why it does not apply, if it does not. */
  obstacle(subject: Subject): string | undefined;
  /** Known without building it. */
  size(subject: Subject): { nodes: number; edges: number };
  /** The reduced graph, with the solution that uses each of the user's edges so many times. */
  build(subject: Subject, counts: readonly number[]): NonNullable<Frame["derived"]> & { sentence: string };
}

/** How often each edge can be used at all, given the degrees at its ends. */
export const usableCounts = ({ figure, terms: { capacity, high } }: Subject) =>
  figure.edges.map(({ source, target }, e) =>
    Math.min(
      capacity[e],
      source === target ? Math.floor(high[source] / 2) : Math.min(high[source], high[target]),
    ),
  );
