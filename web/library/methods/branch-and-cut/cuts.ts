// What the drawing, the player and the proof all say about a cut.

import { counted } from "../../base/words.ts";
import { nodeNames } from "../../model/figure.ts";
import type { Figure, Highlight, Region } from "../../model/frame.ts";
import type { TourCut } from "../../model/methods/branch-and-cut.ts";
import type { Subject } from "../../model/step.ts";

export type Cut = TourCut<number>;

export function numbered(cut: TourCut, { indexOf }: Subject): Cut {
  const nodes = cut.nodes.map(indexOf);
  return cut.type === "comb"
    ? { ...cut, nodes, teeth: cut.teeth.map((tooth) => tooth.map(indexOf)) }
    : { ...cut, nodes };
}

export const teethOf = (cut: Cut) => (cut.type === "comb" ? cut.teeth : []);

/** The cut as a·x ≥ b: each edge's a, and b. */
export function rowOf(cut: Cut, { edges }: Figure): { coefficient(edge: number): number; least: number } {
  const sets = [cut.nodes, ...teethOf(cut)].map((nodes) => new Set(nodes));
  const listed = new Set(cut.type === "blossom" ? cut.edges : []);
  const setsLeft = (e: number) =>
    sets.reduce((count, set) => count + Number(set.has(edges[e].source) !== set.has(edges[e].target)), 0);
  return {
    coefficient: (e) => (listed.has(e) ? -1 : setsLeft(e)),
    least: { subtour: 2, blossom: 1 - listed.size, comb: 3 * teethOf(cut).length + 1 }[cut.type],
  };
}

/** Such as "the comb with the handle {a, b and c} and 3 teeth". */
export function cutName(cut: Cut, figure: Figure): string {
  const set = `{${nodeNames(figure, cut.nodes)}}`;
  if (cut.type === "subtour") return `the subtour cut of ${set}`;
  const teeth = cut.type === "comb" ? cut.teeth : cut.edges;
  return `the ${cut.type} with the handle ${set} and ${counted(teeth.length, "tooth", "teeth")}`;
}

export const cutHighlight = (cut: Cut): Highlight => ({
  nodes: [...new Set([cut.nodes, ...teethOf(cut)].flat())],
  edges: cut.type === "blossom" ? cut.edges : [],
});

/** The outline of the set or handle, with `more` on it, and those of the teeth. */
export function cutRegions(cut: Cut, key: string, more: Partial<Region>): Region[] {
  const edges = cut.type === "blossom" ? cut.edges : undefined;
  return [
    { key, name: cut.type === "subtour" ? "S" : "H", kind: "cut", nodes: cut.nodes, edges, ...more },
    ...teethOf(cut).map(
      (nodes, t): Region => ({ key: `${key}t${t}`, name: `T${t + 1}`, kind: "set", nodes }),
    ),
  ];
}
