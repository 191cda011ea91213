// Inputs that people really bring, each against the program that they would otherwise pick for it.
import type { Bench } from "./harness.ts";
import * as flows from "./specialists/flows.ts";
import * as lattices from "./specialists/lattices.ts";
import * as matchings from "./specialists/matchings.ts";
import { measure, type Row } from "./specialists/race.ts";

const { assignment, listedAssignment, integers, doubles, products, scipy, lemonMatching } = matchings;

const FAMILIES: Row[] = [
  { name: "assignmentIntegers", size: 1000, make: assignment(integers), peer: scipy, target: 1 },
  { name: "assignmentDoubles", size: 1000, make: assignment(doubles), peer: scipy, target: 2 },
  { name: "assignmentProducts", size: 700, make: assignment(products), peer: scipy, target: 1.5 },
  { name: "tableOneEmpty", size: 700, make: assignment(matchings.productsButOne), peer: scipy, target: 1.5 },
  { name: "tableOneWider", size: 700, make: assignment(products, 701), peer: scipy, target: 1.5 },
  { name: "tableWideProducts", size: 250, make: assignment(products, 1000), peer: scipy },
  { name: "tableWideIntegers", size: 250, make: assignment(integers, 1000), peer: scipy },
  { name: "tableManyEmpty", size: 1000, make: assignment(matchings.integersOrEmpty), peer: scipy },
  { name: "listedIntegers", size: 1000, make: listedAssignment(integers), peer: scipy },
  { name: "listedDoubles", size: 1000, make: listedAssignment(doubles), peer: scipy },
  {
    name: "matchingDoubles",
    size: 30_000,
    make: matchings.matchingDoubles,
    peer: lemonMatching,
    target: 0.6,
  },
  ...Object.entries({
    matchingPotentials: matchings.matchingPotentials(),
    potentialsOneEdge: matchings.matchingPotentials(matchings.oneHeavier),
    potentialsSomeEdges: matchings.matchingPotentials(matchings.someRandom),
    potentialsNoise: matchings.matchingPotentials(matchings.noisy),
    potentialsGaps: matchings.matchingGaps,
  }).map(([name, make]) => ({ name, size: 8000, make, peer: lemonMatching, target: 1 })),
  {
    name: "matchingTiny",
    size: 10,
    make: matchings.matchingTiny,
    peer: matchings.npmBlossom,
    calls: matchings.TINY_CALLS,
    target: 2,
  },
  { name: "flowRandom", size: 30_000, make: flows.random, peer: flows.lemon, target: 2 },
  { name: "flowBipartite", size: 60_000, make: flows.bipartite, peer: flows.lemon, target: 1.5 },
  { name: "flowGrid", size: 40_000, make: flows.grid, peer: flows.lemon, target: 1.5 },
  { name: "flowMinCost", size: 10_000, make: flows.minCost, peer: flows.lemon, target: 1.5 },
  { name: "flowBidirected", sizes: [3000, 12_000], make: flows.bidirected, target: 1.5 },
  { name: "latticeTriangular", sizes: [300, 10_000], make: lattices.withoutTriangles, target: 1.3 },
  { name: "latticeSquare", sizes: [300, 10_000], make: lattices.withoutSquares, target: 1.3 },
];

export default async function (bench: Bench) {
  for (const row of FAMILIES) if (row.name.startsWith(bench.selection.only)) await measure(bench, row);
}
