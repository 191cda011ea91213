import { expect, test } from "vitest";
import { range } from "../../../web/library/base/collections.ts";
import { predictionsOf } from "../../../web/library/methods/predicting.ts";
import type { Guess } from "../../../web/library/model/prediction.ts";
import { subjectOf } from "../../../web/library/replay/answer.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/solve.ts";
import { edges, randomGraph, randomNetwork, randomTable } from "../homework/support.ts";
import { everyReply } from "./support.ts";

async function asked(document: any, initial?: number[]) {
  const result = await solve(document, { trace: true, initial });
  const subject = subjectOf(document, result);
  return [...predictionsOf(subject)].flatMap(([position, make]) => {
    const prediction = make();
    if (!prediction) return [];
    const replies = everyReply(subject.figure, prediction);
    const { nodes, edges: all } = subject.figure;
    const said = (guess: Guess) =>
      "choice" in guess
        ? guess.choice
        : "node" in guess
          ? nodes[guess.node].name
          : nodes[all[guess.edge].source].name + nodes[all[guess.edge].target].name;
    const those = (differs: boolean) =>
      replies
        .filter(([, reply]) => reply.right && reply.differs === differs)
        .map(([guesses]) => guesses.map(said).join(""));
    return {
      prediction,
      replies,
      taken: those(false),
      others: those(true),
      step: storyOf(document, result).step(position),
    };
  });
}

const LARGEST = { kind: "matching", objective: "max-cardinality" };

test("every edge that the search could use is right, and only the run's own is not called another", async () => {
  const [first] = await asked(
    { graph: { edges: edges("ab bc ac cd de") }, problem: LARGEST, method: "blossom" },
    [1],
  );
  expect([...first.taken, ...first.others].sort()).toEqual(["ab", "ac", "cd", "de"]);
  expect(first.taken).toHaveLength(1);
  expect(first.step.sentence).toContain([...first.taken[0]].join("–"));
  expect(first.prediction.judge({ edge: 1 })).toMatchObject({
    right: false,
    why: expect.stringContaining("is matched"),
  });
  expect(first.prediction.judge({ choice: "End the search" })).toMatchObject({ right: false });
});

test("any path of the residual network is right, also one that undoes flow", async () => {
  const arcs = "sa ab bt sc cd db ae ef ft"
    .split(" ")
    .map(([source, target]) => ({ source, target, capacity: 1 }));
  const problem = { kind: "flow", source: "s", sink: "t" };
  const [first, second, last] = await asked({ graph: { edges: arcs }, problem, method: "augmenting-paths" });
  expect([first.taken, first.others.sort()]).toEqual([["abt"], ["aeft", "cdbt"]]);
  expect([second.taken, second.others]).toEqual([["cdbaeft"], []]);
  expect([last.taken, last.others]).toEqual([["No path is left"], []]);
});

const PROBLEMS: Record<string, (seed: string) => any> = {
  "largest matchings": (seed) => ({ graph: randomGraph(seed, 7, 11), problem: LARGEST, method: "blossom" }),
  "heaviest matchings": (seed) => ({
    graph: randomGraph(seed, 7, 12),
    problem: { kind: "matching" },
    method: "blossom",
  }),
  "cheapest perfect matchings": (seed) => ({
    graph: randomGraph(seed, 6, 12),
    problem: { kind: "matching", perfect: true, objective: "min-weight" },
    method: "blossom",
  }),
  "Hopcroft–Karp": (seed) => ({
    graph: randomTable(seed, 5, 5, 10),
    problem: LARGEST,
    method: "hopcroft-karp",
  }),
  "the Hungarian method": (seed) => ({
    graph: randomTable(seed, 4, 3 + (seed.length % 2), 13),
    problem: { kind: "matching", maxCardinalityFirst: seed.endsWith("1") },
    method: "hungarian",
  }),
  flows(seed) {
    const { nodes, edges: arcs, problem } = randomNetwork(seed, 6, 11);
    return { graph: { nodes, edges: arcs }, problem, method: "augmenting-paths" };
  },
};

test.each(Object.keys(PROBLEMS))(
  "in runs for %s, the step that follows is always a right guess",
  async (name) => {
    let count = 0;
    for (const seed of range(12)) {
      const { graph, ...rest } = PROBLEMS[name](`predict ${seed}`);
      for (const { replies, taken } of await asked({
        graph: { nodes: graph.nodes, edges: graph.edges },
        ...rest,
      })) {
        count++;
        expect(taken).toHaveLength(1);
        for (const [, { why }] of replies) expect(why).toMatch(/^(?!.*undefined).+\.$/);
      }
    }
    expect(count).toBeGreaterThan(12);
  },
);

test("a method whose legal moves are not known asks nothing", async () => {
  expect(
    await asked({ graph: { edges: edges("ab1 bc1 ac1") }, problem: { kind: "factor", degree: 2 } }),
  ).toEqual([]);
});
