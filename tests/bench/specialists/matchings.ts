// Families of assignments and matchings, and the programs that people solve them with.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import edmondsBlossom from "edmonds-blossom";
import { provide } from "../../../scripts/toolchain/programs.ts";
import type { ProblemDocument } from "../../../web/library/solver/index.ts";
import type { Edge } from "../families.ts";
import { root, scratch } from "../harness.ts";
import { type Draws, listOf, randomPairs } from "./draws.ts";
import { type Peer, timePerCall } from "./race.ts";

type Cost = (draws: Draws, row: number, column: number) => number | null;

export const integers: Cost = ({ upTo }) => upTo(1e6);
export const doubles: Cost = ({ real }) => real();
/** Machol and Wien's costs, on which every augmenting path is long. */
export const products: Cost = (_, row, column) => (row + 1) * (column + 1);

/** The same, but the first row cannot have the first column. */
export const productsButOne: Cost = (draws, row, column) =>
  row + column > 0 ? products(draws, row, column) : null;
export const integersOrEmpty: Cost = (draws, row, column) =>
  draws.below(10) < 3 ? null : integers(draws, row, column);

const CHEAPEST = { kind: "matching", perfect: true, objective: "min-weight" } as const;
const EVERY_ROW = { kind: "matching", maxCardinalityFirst: true, objective: "min-weight" } as const;

const costsOf = (cost: Cost, height: number, draws: Draws, width = height) =>
  listOf(height, (row) => listOf(width, (column) => cost(draws, row, column)));

/** The table is square, unless it is given a width. */
export const assignment = (cost: Cost, width?: number) => (height: number, draws: Draws) => ({
  graph: { matrix: costsOf(cost, height, draws, width) },
  problem: width ? EVERY_ROW : CHEAPEST,
});

/** The same as a list of edges, row by row. */
export const listedAssignment = (cost: Cost) => (order: number, draws: Draws) => {
  const edges = costsOf(cost, order, draws).flatMap((row, i) =>
    row.map((x, j): Edge => [i, order + j, Number(x)]),
  );
  return { graph: { edges }, problem: CHEAPEST };
};

const heaviest = (
  pairs: number[][],
  weigh: (u: number, v: number, edge: number) => number,
): ProblemDocument => ({
  graph: { edges: pairs.map(([u, v], e) => [u, v, weigh(u, v, e)]) },
  problem: { kind: "matching", objective: "max-weight" },
});

export const matchingDoubles = (nodes: number, draws: Draws) =>
  heaviest(randomPairs(nodes, 5 * nodes, draws), draws.real);

/** What becomes of an edge's weight. */
type Change = (draws: Draws, weight: number, edge: number) => number;

export const oneHeavier: Change = (_, weight, edge) => (edge === 0 ? weight + 1 : weight);
export const someRandom: Change = ({ below, upTo }, weight) => (below(100) === 0 ? upTo(2e6) : weight);
export const noisy: Change = ({ below }, weight) => weight + below(100);

/** Before the change, an edge weighs the sum of two numbers at its ends, so all perfect matchings tie. */
export const matchingPotentials =
  (change: Change = (_, weight) => weight) =>
  (nodes: number, draws: Draws) => {
    const potential = listOf(nodes, () => draws.upTo(1e6));
    return heaviest(randomPairs(nodes, 5 * nodes, draws), (u, v, e) =>
      change(draws, potential[u] + potential[v], e),
    );
  };

/** An edge weighs the gap between two numbers at its ends. */
export function matchingGaps(nodes: number, draws: Draws) {
  const place = listOf(nodes, () => draws.upTo(1e6));
  return heaviest(randomPairs(nodes, 5 * nodes, draws), (u, v) => Math.abs(place[u] - place[v]));
}

/** The average degree is 4. */
export function matchingTiny(nodes: number, { below, upTo }: Draws) {
  const all = listOf(nodes, (u) => listOf(u, (v) => [u, v])).flat();
  const pairs = all.filter(() => below(nodes - 1) < 4);
  return heaviest(pairs, () => upTo(100));
}

const edgesOf = ({ graph }: ProblemDocument) => graph.edges as Edge[];

export const scipy: Peer = {
  name: "SciPy",
  async prepare(_bench, document) {
    const python = await provide("python3");
    const costs = (document.graph.matrix?.flat() ?? edgesOf(document).map((edge) => edge[2])) as (
      | number
      | null
    )[];
    writeFileSync(
      `${scratch}/costs.bin`,
      Float64Array.from(costs, (cost) => cost ?? Infinity),
    );
    const words = [
      `${root}tests/bench/native/assignment.py`,
      `${scratch}/costs.bin`,
      document.graph.matrix?.length ?? Math.sqrt(costs.length),
      2,
    ];
    return async () => JSON.parse(execFileSync(python, words.map(String), { encoding: "utf8" }));
  },
};

/** MaxWeightedMatching, on 64-bit integers if the weights are whole and on doubles if not. */
export const lemonMatching: Peer = {
  name: "LEMON",
  async prepare(bench, document) {
    const edges = edgesOf(document);
    const nodes = edges.reduce((most, [u, v]) => Math.max(most, u + 1, v + 1), 0);
    writeFileSync(`${scratch}/graph.bin`, Float64Array.from([nodes, ...edges.flat()]));
    const problem = edges.every(([, , weight]) => Number.isInteger(weight)) ? "matching" : "doubles";
    return async () => bench.native("lemon", [`${scratch}/graph.bin`, problem, 2]);
  },
};

export const TINY_CALLS = 3000;

export const npmBlossom: Peer = {
  name: "edmonds-blossom",
  async prepare(bench, document) {
    const edges = edgesOf(document);
    const mate = edmondsBlossom(edges);
    const value = edges.reduce((sum, [u, v, weight]) => sum + (mate[u] === v ? weight : 0), 0);
    return async () => ({ ms: await timePerCall(bench, () => edmondsBlossom(edges), TINY_CALLS), value });
  },
};
