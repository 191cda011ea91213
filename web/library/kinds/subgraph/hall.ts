// A Hall set, which has fewer neighbours than nodes, as it is drawn and told.

import type { Barrier } from "../../model/duals.ts";
import { nodeNames } from "../../model/figure.ts";
import type { Figure, Marks, NodeMark } from "../../model/frame.ts";
import type { HallSet } from "../../model/methods/hopcroft-karp.ts";
import type { Subject } from "../../model/step.ts";

/** The barrier as a Hall set, if it is one: every degree is 1, T is the larger set, and T's edges all lead to S. */
export function hallSetOf({ S, T }: Barrier, { terms, figure, indexOf }: Subject): HallSet | undefined {
  if (T.length <= S.length || terms.low.some((least, v) => least !== 1 || terms.high[v] !== 1))
    return undefined;
  const [nodes, neighbours] = [T.map(indexOf), S.map(indexOf)];
  const [inT, inS] = [new Set(nodes), new Set(neighbours)];
  const escapes = (from: number, to: number) => inT.has(from) && !inS.has(to);
  const open = figure.edges.some(
    ({ source, target }, e) => terms.capacity[e] > 0 && (escapes(source, target) || escapes(target, source)),
  );
  return open ? undefined : { nodes, neighbours };
}

export function hallMarks(set: HallSet): Marks {
  const nodes: NodeMark[] = [];
  for (const v of set.neighbours) nodes[v] = { role: "barrier" };
  return { nodes, regions: [{ key: "hall", name: "Hall set", kind: "set", nodes: set.nodes }] };
}

export function hallInWords({ nodes, neighbours }: HallSet, figure: Figure): string {
  const [set, partners] = [nodes, neighbours].map((some) => nodeNames(figure, some));
  return partners ? `Only ${partners} can be matched with ${set}.` : `No edge leads to ${set}.`;
}
