// What a matching or a factor means for the people in it: who is left out, and how many got which choice.
import { range, total } from "../base/collections.ts";
import { listed } from "../base/words.ts";
import { figureOf } from "../kinds/drawing.ts";
import { solvingOf } from "../kinds/solving.ts";
import { edgesOf, listOf } from "../model/figure.ts";
import { listedGraph } from "../model/matrix.ts";
import type { Degree, ProblemDocument } from "../model/schema.ts";
import { boundsFor } from "./bounds.ts";
import { namesOf } from "./sides.ts";
import { type Chosen, hasSolution, statedSides } from "./table.ts";

export interface PlainAnswer {
  sentences: string[];
  /** The nodes without a partner. In a table, only rows count. */
  leftOut: number[];
  /** If the weights are ranks: how often each was given, from the best. */
  choices: { rank: number; count: number }[];
}

const ORDINALS = ["first", "second", "third", "fourth", "fifth"];

function countChoices(document: ProblemDocument, { edges: used }: Chosen): PlainAnswer["choices"] {
  const edges = edgesOf(document);
  const counts = new Map<number, number>();
  for (const { index, count } of used) {
    const rank = Number(edges[index].weight ?? 1);
    counts.set(rank, (counts.get(rank) ?? 0) + count);
  }
  return Array.from(counts, ([rank, count]) => ({ rank, count })).sort((a, b) => a.rank - b.rank);
}

function choiceSentence(choices: PlainAnswer["choices"]): string {
  const named = choices.filter(({ rank }) => ORDINALS[rank - 1]);
  const others = total(choices.map(({ count }) => count)) - total(named.map(({ count }) => count));
  const parts = named.map(({ rank, count }): [number, string] => [count, `their ${ORDINALS[rank - 1]}`]);
  if (others > 0) parts.push([others, "another"]);
  const told = parts.map(
    ([count, which], i) => `${count.toLocaleString("en-US")} ${i ? which : `got ${which} choice`}`,
  );
  return `${listed(told)}.`;
}

/** The columns that are taken, but have an empty place, such as a shift that is one person short. */
function partlyFilled(document: ProblemDocument, columns: number[], served: Float64Array): number[] {
  const { indexOf } = figureOf(document);
  const degrees = new Map<number, Degree | undefined>();
  for (const node of listOf(listedGraph(document.graph).nodes))
    if (typeof node === "object") degrees.set(indexOf(node.id), node.degree);
  return columns.filter((v) => {
    const [, most] = boundsFor(document.problem, degrees.get(v));
    return served[v] > 0 && served[v] < most && most < Infinity;
  });
}

/** Empty for other kinds, and where there is no solution. */
export function plainAnswer(document: ProblemDocument, chosen: Chosen): PlainAnswer {
  if (!solvingOf(document.problem.kind).isSubgraph || !hasSolution(chosen))
    return { sentences: [], leftOut: [], choices: [] };
  const { nodes, edges } = figureOf(document);
  const sides = statedSides(document);
  const served = new Float64Array(nodes.length);
  for (const { index, count } of chosen.edges)
    for (const v of [edges[index].source, edges[index].target]) served[v] += count;
  const without = (some: number[]) => some.filter((v) => !served[v]);
  const named = (some: number[]) => listed(some.map((v) => namesOf(document)[v]));
  const leftOut = without(sides?.rows ?? range(nodes.length));
  const untaken = without(sides?.columns ?? []);
  const unfilled = sides ? partlyFilled(document, sides.columns, served) : [];
  const choices = sides?.ranks ? countChoices(document, chosen) : [];
  const sentences = [
    choices.length > 0 && choiceSentence(choices),
    leftOut.length > 0
      ? `${named(leftOut)} ${leftOut.length > 1 ? "are" : "is"} left out.`
      : "Nobody is left out.",
    untaken.length > 0 && `Nobody takes ${named(untaken)}.`,
    unfilled.length > 0 && `${named(unfilled)} ${unfilled.length > 1 ? "have" : "has"} room for more.`,
  ];
  return { sentences: sentences.filter((sentence) => sentence !== false), leftOut, choices };
}
