import { solve } from "../../../../web/library/solver/solve.ts";
import type { Facts } from "../facts.ts";

export { reached } from "./covers.ts";

export const topRow = ({ nodes }: Facts) => nodes.filter((node) => node <= "f");

/** The size of a largest matching once there is one more edge. */
export async function sizeWith({ edges, document: { problem } }: Facts, edge: string) {
  const graph = { edges: [...edges, edge].map((each) => each.split("-") as [string, string]) };
  return (await solve({ graph, problem })).size;
}
