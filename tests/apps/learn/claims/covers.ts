import type { Facts } from "../facts.ts";

export const students = ["Ann", "Ben", "Cy", "Dee", "Eve", "Fay"];

/** The nodes of the alternating tree that grows from a free node of a bipartite graph. */
export function reached({ chosen, neighbours }: Facts, root: string): string[] {
  const pairs = chosen.map((edge) => edge.split("-"));
  const own = new Set([root]);
  for (const node of own)
    for (const other of neighbours(node))
      own.add(pairs.find((ends) => ends.includes(other))?.find((end) => end !== other) ?? root);
  return [...own, ...neighbours([...own])];
}
