// Families of flows from "s" to "t", and LEMON's methods for them.
import { writeFileSync } from "node:fs";
import type { ProblemDocument } from "../../../web/library/solver/index.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";
import { scratch } from "../harness.ts";
import { type Draws, listOf, randomPairs } from "./draws.ts";
import { latticePairs, SQUARE, sideOf } from "./lattices.ts";
import type { Peer } from "./race.ts";

type Id = number | string;
type Ends = ["in" | "out", "in" | "out"];

const arc = (source: Id, target: Id, capacity: number, more: { weight?: number; ends?: Ends } = {}) => ({
  source,
  target,
  capacity,
  ...more,
});
type Arc = ReturnType<typeof arc>;

const flow = (edges: Arc[], objective: "max-flow" | "min-cost-max-flow" = "max-flow"): ProblemDocument => ({
  graph: { edges },
  problem: { kind: "flow", objective, source: "s", sink: "t" },
});

/** `count` arcs from the source and as many to the sink, at the nodes that `ends` gives. */
const terminals = (count: number, capacity: number, ends: (index: number) => [number, number]) =>
  listOf(count, ends).flatMap(([fed, drained]) => [arc("s", fed, capacity), arc(drained, "t", capacity)]);

/** Five arcs for each node. The source feeds the first tenth of the nodes, and the last tenth feed the sink. */
function network(nodes: number, draws: Draws, supply: number, more = () => ({})) {
  const inner = randomPairs(nodes, 5 * nodes, draws).map(([u, v]) => arc(u, v, draws.upTo(1000), more()));
  return inner.concat(terminals(Math.ceil(nodes / 10), supply, (v) => [v, nodes - 1 - v]));
}

export const random = (nodes: number, draws: Draws) => flow(network(nodes, draws, 1000));

export function bipartite(nodes: number, { below }: Draws) {
  const half = Math.ceil(nodes / 2);
  const across = listOf(5 * half, () => arc(below(half), half + below(half), 1));
  return flow(across.concat(terminals(half, 1, (v) => [v, half + v])));
}

/** From the left side to the right one, with arcs both ways. */
export function grid(nodes: number, { upTo }: Draws) {
  const side = sideOf(nodes);
  const inner = latticePairs(side, SQUARE).flatMap(([u, v]) => [
    arc(u, v, upTo(1000)),
    arc(v, u, upTo(1000)),
  ]);
  return flow(inner.concat(terminals(side, 10_000, (row) => [row * side, (row + 1) * side - 1])));
}

export function minCost(nodes: number, draws: Draws) {
  const more = () => ({ weight: draws.upTo(1000) });
  return flow(network(nodes, draws, 10_000, more), "min-cost-max-flow");
}

const ENDS: Ends[] = [
  ["out", "in"],
  ["out", "in"],
  ["out", "out"],
  ["in", "in"],
];

export function bidirected(nodes: number, draws: Draws) {
  const more = () => ({ weight: draws.upTo(1000), ends: ENDS[draws.below(ENDS.length)] });
  return flow(network(nodes, draws, 10_000, more), "min-cost-max-flow");
}

/** Preflow, followed by NetworkSimplex if there are costs. */
export const lemon: Peer = {
  name: "LEMON",
  async prepare(bench, document) {
    const { core, ids, source, target, capacity, weight } = readProblem(document);
    if (core.type !== "flow") throw new Error("This peer solves flows.");
    const arcs = Array.from(source, (tail, e) => [tail, target[e], capacity[e], Number(weight[e])]);
    writeFileSync(
      `${scratch}/flow.bin`,
      Int32Array.from([ids.length, core.source, core.sink].concat(arcs.flat())),
    );
    return async () =>
      bench.native("lemon_flow", [`${scratch}/flow.bin`, core.minCost ? "cost" : "amount", 2]);
  },
};
