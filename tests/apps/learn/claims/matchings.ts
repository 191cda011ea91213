import type { Facts } from "../facts.ts";

/** The size of the smallest matching that cannot grow, by trying every matching. */
export function smallestMaximal(figure: Facts, taken: string[] = [], from = 0): number {
  if (figure.isMaximal(taken)) return taken.length;
  const sizes = figure.edges.map((edge, e) =>
    e >= from && figure.isMatching([...taken, edge])
      ? smallestMaximal(figure, [...taken, edge], e + 1)
      : Infinity,
  );
  return Math.min(...sizes);
}
