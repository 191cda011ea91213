// Inputs that people really bring, each against the program that they would otherwise pick for it.
import type { Bench } from "./harness.ts";
import * as matchings from "./specialists/matchings.ts";
import { measure, type Row } from "./specialists/race.ts";

const { assignment, listedAssignment, integers, doubles, products, scipy, lemonMatching } = matchings;

const FAMILIES: Row[] = [
  { name: "assignmentIntegers", size: 1000, make: assignment(integers), peer: scipy, target: 1 },
  { name: "assignmentDoubles", size: 1000, make: assignment(doubles), peer: scipy, target: 2 },
  { name: "assignmentProducts", size: 700, make: assignment(products), peer: scipy, target: 1.5 },
  { name: "listedIntegers", size: 1000, make: listedAssignment(integers), peer: scipy },
  { name: "listedDoubles", size: 1000, make: listedAssignment(doubles), peer: scipy },
  {
    name: "matchingDoubles",
    size: 30_000,
    make: matchings.matchingDoubles,
    peer: lemonMatching,
    target: 0.6,
  },
  {
    name: "matchingPotentials",
    size: 8000,
    make: matchings.matchingPotentials,
    peer: lemonMatching,
    target: 1,
  },
  {
    name: "matchingTiny",
    size: 10,
    make: matchings.matchingTiny,
    peer: matchings.npmBlossom,
    calls: matchings.TINY_CALLS,
    target: 2,
  },
];

export default async function (bench: Bench) {
  for (const row of FAMILIES) if (row.name.startsWith(bench.selection.only)) await measure(bench, row);
}
