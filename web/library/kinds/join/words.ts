// What the proof and the steps both say of moats.
import type { Rational } from "../../base/rational.ts";
import type { Figure } from "../../model/frame.ts";
import type { RegionForest } from "../../model/regions.ts";
import type { Subject } from "../../model/step.ts";

const MOST_NAMED = 6;

/** A moat has no name but its nodes, such as `{a, b}`. */
export function setName({ nodes }: Figure, forest: RegionForest, moat: number): string {
  const members = forest.members(moat, MOST_NAMED).sort((a, b) => a - b);
  const more = forest.size(moat) - members.length;
  return `{${members.map((v) => nodes[v].name).join(", ")}${more > 0 ? ` and ${more} more` : ""}}`;
}

/** |w|, which is how much width an edge has room for. */
export function lengthOf({ terms }: Subject, edge: number): Rational {
  const weight = terms.weight(edge);
  return weight.sign < 0 ? weight.negated() : weight;
}
