import type { factsOf } from "../facts.ts";

/** The nodes that are inner when the search gives up. */
export function innerNodes({ nodes, steps }: Awaited<ReturnType<typeof factsOf>>): string[] {
  const stop = steps.find(({ title }) => title === "Stop");
  return nodes.filter((_, v) => stop?.frame.nodes?.[v]?.role === "inner");
}
