// A T-join on a large grid, against our own perfect matching of the same grid.
import { type ProblemDocument, type ProblemStatement, solve } from "../../web/library/solver/index.ts";
import { type Edge, MOST_WEIGHT, seeded } from "./families.ts";
import { type Bench, rounded } from "./harness.ts";
import { solverTime } from "./timing.ts";

const [WIDE, HIGH] = [400, 250];
const NODES = WIDE * HIGH;

function grid(mostWeight: number): Edge[] {
  const below = seeded(1);
  const edges: Edge[] = [];
  for (let v = 0; v < NODES; v++) {
    if ((v + 1) % WIDE > 0) edges.push([v, v + 1, 1 + below(mostWeight)]);
    if (v + WIDE < NODES) edges.push([v, v + WIDE, 1 + below(mostWeight)]);
  }
  return edges;
}

function someNodes(count: number): number[] {
  const below = seeded(2);
  const nodes = new Set<number>();
  while (nodes.size < count) nodes.add(below(NODES));
  return [...nodes];
}

export default async function run(bench: Bench): Promise<void> {
  for (const mostWeight of [MOST_WEIGHT, 100]) {
    const graph = { edges: grid(mostWeight) };
    const time = async (problem: ProblemStatement) => {
      const document: ProblemDocument = { graph, problem };
      return { whole: await bench.cpu(() => solve(document), 3), solver: await solverTime(document, 3) };
    };
    const matching = await time({ kind: "matching", perfect: true, objective: "min-weight" });
    const join = await time({ kind: "t-join", terminals: someNodes(NODES / 50) });
    for (const [part, words] of [
      ["whole", "whole call"],
      ["solver", "solver alone"],
    ] as const) {
      bench.report({
        name: `T-join, grid of 100,000 nodes with 2% terminals and weights up to ${mostWeight}, ${words}`,
        value: join[part] / matching[part],
        unit: "× our perfect matching",
        target: { atMost: 5 },
        detail: `${rounded(join[part])} ms against ${rounded(matching[part])} ms`,
      });
    }
  }
}
