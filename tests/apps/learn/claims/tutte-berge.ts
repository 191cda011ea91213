import type { Facts } from "../facts.ts";

/** The nodes that are inner when the search gives up. */
export function innerNodes({ nodes, steps }: Facts): string[] {
  const stop = steps.find(({ title }) => title === "Stop");
  return nodes.filter((_, v) => stop?.frame.nodes?.[v]?.role === "inner");
}
