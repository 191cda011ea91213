// The pseudocode of augmenting paths, with only the lines that a run needs.

import type { AugmentingPathsRun } from "../../model/methods/augmenting-paths.ts";
import type { CodeLine } from "../../model/step.ts";

export function codeFor({ events }: AugmentingPathsRun, priced: boolean, bounded: boolean): CodeLine[] {
  const has = (...kinds: string[]) => events.some(({ kind }) => kinds.includes(kind));
  const lines: (CodeLine | false)[] = [
    { id: "start", text: bounded ? "start each edge at its lower bound" : "start with no flow" },
    has("potentials", "cycle") && { id: "price", text: "find potentials, or a negative cycle" },
    has("fill") && { id: "fill", text: "fill the arcs of negative reduced cost" },
    has("balance", "surplus", "shortage") && {
      id: "balance",
      text: "balance each node along residual paths",
    },
    { id: "repeat", text: "while the residual network has a path to the sink" },
    {
      id: "path",
      text: priced ? "take one of the least reduced cost" : "take one with the fewest arcs",
      indent: 1,
    },
    priced && { id: "potentials", text: "add each node’s distance to its potential", indent: 1 },
    { id: "send", text: "send its bottleneck along it", indent: 1 },
    { id: "cut", text: "cut around the nodes that the source reaches" },
  ];
  return lines.filter((line) => line !== false);
}
