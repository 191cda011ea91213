// The constraints of forbidden subgraphs: of the k edges of each, at most k − 1 are chosen.
import type { CoreForbidden } from "../../../../wasm/runtime/protocol.ts";
import { range } from "../../base/collections.ts";
import { Rational, sum, whole } from "../../base/rational.ts";
import { tooLarge } from "../../base/wording.ts";
import { nodesOf } from "../../model/figure.ts";
import type { Figure } from "../../model/frame.ts";
import { type Cut, PROGRAM_LIMITS } from "../../model/program.ts";
import { nearlyFullCycles } from "./cycle-rows.ts";

const ONE = whole(1);
const MOST_TRIES = 500_000;

/** For each node of a subgraph in turn: the earlier ones that it is joined to, and one whose number it must exceed. */
type Pattern = { joins: number[]; above?: number }[];

const TRIANGLE: Pattern = [{ joins: [] }, { joins: [0], above: 0 }, { joins: [0, 1], above: 1 }];

/** The two sides take turns. A square is the biclique with two nodes on each side. */
const biclique = (side: number): Pattern =>
  range(2 * side).map((i) => ({
    joins: range(i).filter((k) => (i - k) % 2 === 1),
    above: i === 0 ? undefined : Math.max(0, i - 2),
  }));

/** A function to call at each step of a search, with the number of subgraphs found so far. */
function budget(): (found: number) => void {
  let tries = 0;
  return (found) => {
    if (++tries > MOST_TRIES || found > PROGRAM_LIMITS.subgraphs)
      throw tooLarge(
        "problem.forbid",
        "This graph has too many forbidden subgraphs to write a constraint for each.",
      );
  };
}

/** The edges of each copy of the pattern whose values lack less than 1 in all of being full. */
function copiesOf(pattern: Pattern, { nodes, edges }: Figure, point: readonly Rational[]): number[][] {
  const between = nodes.map(() => new Map<number, number[]>());
  edges.forEach(({ source, target }, e) => {
    if (source === target || point[e].sign === 0) return;
    const parallel = [...(between[source].get(target) ?? []), e];
    between[source].set(target, parallel);
    between[target].set(source, parallel);
  });
  const copies: number[][] = [];
  const spend = budget();
  function extend(placed: number[], taken: number[], lack: Rational, joins: readonly number[]): void {
    spend(copies.length);
    if (joins.length > 0) {
      for (const e of between[placed[placed.length - 1]].get(placed[joins[0]]) ?? []) {
        const more = lack.plus(ONE.minus(point[e]));
        if (more.compare(ONE) < 0) extend(placed, [...taken, e], more, joins.slice(1));
      }
    } else if (placed.length === pattern.length) copies.push(taken);
    else {
      const { joins: next, above } = pattern[placed.length];
      for (const v of next.length > 0 ? between[placed[next[0]]].keys() : nodes.keys())
        if (!placed.includes(v) && (above === undefined || v > placed[above]))
          extend([...placed, v], taken, lack, next);
    }
  }
  extend([], [], Rational.ZERO, []);
  return copies;
}

export function brokenSubgraphs(figure: Figure, forbid: CoreForbidden, point: readonly Rational[]): Cut[] {
  const listed = (all: Int32Array, size: number) =>
    range(all.length / size)
      .map((i) => Array.from(all.subarray(size * i, size * i + size)))
      .filter((edges) => sum(edges.map((e) => point[e])).compare(whole(size - 1)) > 0);
  const cycles = forbid.cycles > 0 ? nearlyFullCycles(figure, forbid.cycles, point, budget()) : [];
  const side = forbid.bicliques;
  const found: [string, number[][]][] = [
    ["loop", cycles.filter(({ length }) => length === 1)],
    ["parallel pair", cycles.filter(({ length }) => length === 2)],
    ["triangle", forbid.allTriangles ? copiesOf(TRIANGLE, figure, point) : listed(forbid.triangles, 3)],
    [
      "square",
      forbid.allSquares || side === 2 ? copiesOf(biclique(2), figure, point) : listed(forbid.squares, 4),
    ],
    ["cycle", cycles.filter(({ length }) => length > 4)],
    ["biclique", side > 2 && 2 * side <= figure.nodes.length ? copiesOf(biclique(side), figure, point) : []],
  ];
  return found.flatMap(([subject, copies]) =>
    copies.map((edges) => ({
      family: `Forbidden ${subject}s`,
      subject,
      forbidden: true,
      nodes: nodesOf(figure, edges),
      terms: new Map(edges.toSorted((a, b) => a - b).map((e) => [e, 1])),
      low: -Infinity,
      high: edges.length - 1,
      highlight: { edges },
    })),
  );
}
