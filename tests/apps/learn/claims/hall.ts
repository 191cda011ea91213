import { solve } from "../../../../web/library/solver/solve.ts";
import type { Facts } from "../facts.ts";

export { reached, students as people } from "./covers.ts";

/** The size of a largest matching once there is one more edge. */
export async function sizeWith({ edges, document: { problem } }: Facts, edge: string) {
  const graph = { edges: [...edges, edge].map((each) => each.split("-") as [string, string]) };
  return (await solve({ graph, problem })).size;
}

/** Whether an edge from one of these nodes to the other side makes a largest matching larger. */
export async function anyOfferHelps(figure: Facts, nodes: string): Promise<boolean> {
  const otherSide = figure.edges.map((edge) => edge.split("-")[1]);
  const offers = nodes.split(" ").flatMap((node) => [...new Set(otherSide)].map((end) => `${node}-${end}`));
  return (await Promise.all(offers.map((edge) => sizeWith(figure, edge)))).some(
    (size) => size !== figure.size,
  );
}
