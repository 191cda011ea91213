// What the drawing, the player and the proof all say about a cut.

import { counted, listed } from "../../base/words.ts";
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
  const teeth = new Set(cut.type === "blossom" ? cut.edges : []);
  const setsLeft = (e: number) =>
    sets.reduce((count, set) => count + Number(set.has(edges[e].source) !== set.has(edges[e].target)), 0);
  return {
    coefficient: (e) => (teeth.has(e) ? -1 : setsLeft(e)),
    least: { subtour: 2, blossom: 1 - teeth.size, comb: 3 * teethOf(cut).length + 1 }[cut.type],
  };
}

const MOST_NAMED = 8;

/** A subtour's set or a handle, such as `{a, b, c}`. */
export function setOf({ nodes }: Cut, figure: Figure): string {
  const names = nodes.map((v) => figure.nodes[v].name);
  return `{${names.length > MOST_NAMED ? listed(names, MOST_NAMED) : names.join(", ")}}`;
}

/** Such as "the comb with the handle {a, b, c} and 3 teeth". */
export function cutName(cut: Cut, figure: Figure): string {
  const set = setOf(cut, figure);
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
