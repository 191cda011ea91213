// What the player and the proof both say about a case of the search.

import { counted, signed } from "../../base/words.ts";
import { edgeNames, nodeNames, nodesOf } from "../../model/figure.ts";
import type { Figure, Highlight, Region } from "../../model/frame.ts";
import type { Penalty } from "../../model/methods/branch-and-bound.ts";
import { forbiddenIn } from "../../model/schema.ts";
import type { Subject } from "../../model/step.ts";

/** A larger tree is not drawn whole. */
export const MOST_CASES = 48;

export interface Case {
  parent?: number;
  without?: number;
  branch?: number[];
}

/** The edges that every solution of a case uses, and those that none does. */
export interface Decisions {
  used: number[];
  avoided: number[];
}

export function decisionsOf(cases: readonly Case[], index: number): Decisions {
  const [used, avoided] = [new Set<number>(), new Set<number>()];
  for (
    let { parent, without } = cases[index];
    parent !== undefined && without !== undefined;
    { parent, without } = cases[parent]
  ) {
    const branch = cases[parent].branch ?? [];
    avoided.add(without);
    for (const e of branch.slice(0, branch.indexOf(without)).reverse()) used.add(e);
  }
  return { used: [...used].reverse(), avoided: [...avoided].reverse() };
}

/** Such as `with a–b, without b–c`. Empty for the root. */
export function decisionText(figure: Figure, { used, avoided }: Decisions): string {
  const names = (edges: number[]) => edgeNames(figure, edges, 4);
  return [used.length > 0 && `with ${names(used)}`, avoided.length > 0 && `without ${names(avoided)}`]
    .filter(Boolean)
    .join(", ");
}

/** Whether every cycle on so many nodes is forbidden. */
export const holdsForest = ({ document }: Subject, nodes: number) =>
  nodes <= (forbiddenIn(document.problem)?.cycles ?? 0);

const CYCLES = ["loop", "pair of parallel edges", "triangle", "square"];

/** Such as `the triangle on a, b and c`. */
export function shapeName(subject: Subject, subgraph: readonly number[]): string {
  const { figure } = subject;
  const nodes = nodesOf(figure, subgraph);
  const [n, m] = [nodes.length, subgraph.length];
  const dense = n === 4 ? "square with chords" : `K(${n / 2},${n / 2})`;
  const shape =
    m === n ? (CYCLES[n - 1] ?? `cycle of ${n} edges`) : holdsForest(subject, n) ? counted(m, "edge") : dense;
  return `the ${shape} on ${nodeNames(figure, nodes)}`;
}

export function shapeHighlight(figure: Figure, edges: readonly number[]): Highlight {
  return { nodes: nodesOf(figure, edges), edges };
}

export function priceRegions(figure: Figure, penalties: readonly Penalty[]): Region[] {
  return penalties.map(({ edges, price }) => ({
    key: `p${edges.join(".")}`,
    kind: "set",
    nodes: nodesOf(figure, edges),
    value: `price ${signed(price)}`,
  }));
}
