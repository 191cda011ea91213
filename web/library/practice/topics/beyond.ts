// The topics that go beyond matchings: factors, negative edges, forbidden cycles and tours.

import { range } from "../../base/collections.ts";
import type { Random } from "../../base/random.ts";
import type { PlainGraph } from "../../homework/generator-1.ts";
import type { Question } from "../../homework/question.ts";
import { otherEnd } from "../../kinds/by-hand/trails.ts";
import { branchingCoach, casesOf, MOST_CASES } from "../coaches/branching.ts";
import { factorCoach, obviousPath, pathCoach } from "../coaches/swaps.ts";
import { edgesAtNodes, gain, optimaOf, relaxedSolutions, solutionsOf, weightOf } from "../exhaustive.ts";
import { lattice, weighed, withEnds } from "../graphs.ts";
import type { Level, Topic } from "../topic.ts";

const weighted = (size: number, edges: number) => (random: Random) => {
  const graph = lattice(random, size, edges);
  return graph && weighed(graph, () => random.between(1, 9));
};

/** Each node may have up to three edges, and fewer than it could if it has a choice. */
function withBounds(random: Random, graph?: PlainGraph): PlainGraph | undefined {
  const nodes = graph?.nodes.map((node) => {
    const { length } = graph.edges.filter(({ source, target }) => source === node.id || target === node.id);
    return {
      ...node,
      degree: [0, random.between(1, Math.max(1, Math.min(3, length - 1)))] as [number, number],
    };
  });
  return graph && nodes && nodes.filter(({ degree }) => degree[1] > 1).length >= 3
    ? { ...graph, nodes }
    : undefined;
}

const BOUNDS = "in which each node’s degree is in the range written beside it";

export const factors: Topic = {
  title: "Factors",
  levels: [
    {
      title: "Find a largest b-matching",
      ask: "solution",
      problem: { kind: "factor", objective: "max-cardinality" },
      words: { noun: "b-matching", goal: `a b-matching with the most edges, ${BOUNDS}` },
      draw: (random) => withBounds(random, lattice(random, 7, 10)),
      suits: (question) => optimaOf(question).length <= 3,
      filters: { "greedy-fails": true },
      nudge:
        "When no edge fits, start at a node with room. Take an edge, give one up at its far end, and go on until you reach another node with room.",
      coach: factorCoach,
    },
    {
      title: "Find a cheapest 2-factor",
      ask: "solution",
      problem: { kind: "factor", objective: "min-weight", degree: 2 },
      words: {
        noun: "2-factor",
        goal: "a 2-factor of least weight, in which every node has degree exactly 2",
      },
      draw: weighted(9, 16),
      suits: (question) => solutionsOf(question).length >= 4 && optimaOf(question).length === 1,
      filters: { "greedy-fails": true },
      nudge:
        "A node with only two edges needs both. Once you have any 2-factor, swap along alternating cycles that make it cheaper.",
      coach: factorCoach,
    },
    {
      title: "Find a heaviest b-matching",
      ask: "solution",
      problem: { kind: "factor", objective: "max-weight" },
      words: { noun: "b-matching", goal: `a b-matching of greatest weight, ${BOUNDS}` },
      draw: (random) => withBounds(random, weighted(8, 12)(random)),
      suits: (question) => optimaOf(question).length === 1,
      filters: { "greedy-fails": true },
      nudge:
        "The heaviest edge is not always worth its place. Look for an alternating path or cycle whose new edges outweigh those that it gives up.",
      coach: factorCoach,
    },
  ],
};

/** The distance to t by the usual rule, which settles the nearest node for good, and is wrong with negative edges. */
function settledDistance(question: Question): number {
  const { model } = question;
  const [open, settled] = [new Map([[model.indexOf("s"), 0]]), new Set<number>()];
  for (;;) {
    const [v, distance] = [...open].reduce((least, each) => (each[1] < least[1] ? each : least));
    if (v === model.indexOf("t")) return distance;
    open.delete(v);
    settled.add(v);
    for (const e of edgesAtNodes(question)[v]) {
      const w = otherEnd(model, e, v);
      if (!settled.has(w)) open.set(w, Math.min(open.get(w) ?? Infinity, distance + weightOf(question, e)));
    }
  }
}

const shortestPath = (title: string, size: number, edges: number, negative: number, none = 0): Level => ({
  title,
  ask: "solution",
  problem: { kind: "shortest-paths", source: "s", targets: ["t"] },
  draw(random) {
    const graph = lattice(random, size, edges);
    const paying = random.shuffled(range(graph?.edges.length ?? 0)).slice(0, negative);
    return (
      graph &&
      weighed(withEnds(graph), (e) => (paying.includes(e) ? -random.between(2, 5) : random.between(1, 9)))
    );
  },
  none,
  note: none ? undefined : "A path repeats no node.",
  suits(question) {
    const [best] = solutionsOf(question);
    const obvious = Math.min(settledDistance(question), obviousPath(question).value);
    return best.value < obvious && best.edges.length >= negative + 2;
  },
  nudge: `A detour can pay if it takes in a negative edge, but no node may be visited twice.${none ? " First make sure that no cycle is negative." : ""}`,
  coach: pathCoach,
});

export const negativeEdges: Topic = {
  title: "Negative edges",
  levels: [
    shortestPath("Find a shortest path", 6, 8, 1),
    shortestPath("Find a shortest path with several negative edges", 8, 12, 2),
    shortestPath("A shortest path, or a negative cycle?", 10, 15, 3, 0.25),
  ],
};

/** Whether ignoring the ban does better, with a few answers to choose from and a branching that can be done by hand. */
function needsBranching(question: Question, leastCases: number): boolean {
  const { length } = casesOf(question);
  if (length < leastCases || length > MOST_CASES) return false;
  const allowed = solutionsOf(question);
  return (
    optimaOf(question).length < allowed.length &&
    gain(question, relaxedSolutions(question)[0], allowed[0]) > 0
  );
}

const banned = (leastCases: number): Pick<Level, "ask" | "suits" | "filters" | "nudge" | "coach"> => ({
  ask: "solution",
  suits: (question) => needsBranching(question, leastCases),
  filters: { "restriction-matters": true },
  nudge:
    "First ignore the ban. If the best answer then holds a forbidden cycle, one of that cycle’s edges has to go, so try each.",
  coach: branchingCoach,
});

export const shortCycles: Topic = {
  title: "Short cycles",
  levels: [
    {
      ...banned(4),
      title: "Find a heaviest 2-matching without triangles",
      problem: { kind: "factor", objective: "max-weight", degree: [0, 2], forbid: { triangles: "all" } },
      words: {
        noun: "2-matching",
        goal: "a 2-matching of greatest weight that holds no triangle. Every node may have degree at most 2",
      },
      draw: weighted(6, 8),
    },
    {
      ...banned(4),
      title: "Find a cheapest 2-factor without triangles",
      problem: { kind: "factor", objective: "min-weight", degree: 2, forbid: { triangles: "all" } },
      words: {
        noun: "2-factor",
        goal: "a 2-factor of least weight that holds no triangle. Every node must have degree exactly 2",
      },
      draw: weighted(9, 16),
    },
    {
      ...banned(7),
      title: "Find a heaviest 2-matching without triangles or squares",
      problem: { kind: "factor", objective: "max-weight", degree: [0, 2], forbid: { cycles: 4 } },
      words: {
        noun: "2-matching",
        goal: "a 2-matching of greatest weight that holds no triangle and no square. Every node may have degree at most 2",
      },
      draw: weighted(7, 11),
    },
  ],
};

const tour = (title: string, size: number, edges: number, leastCases: number): Level => ({
  title,
  ask: "solution",
  problem: { kind: "tour" },
  draw: weighted(size, edges),
  suits: (question) => needsBranching(question, leastCases),
  filters: { "needs-cuts": true },
  nudge:
    "A cheapest 2-factor is a lower bound. If it falls into subtours, a tour must miss an edge of each, so try leaving those out one by one.",
  coach: branchingCoach,
});

export const tours: Topic = {
  title: "Tours",
  levels: [
    tour("Find a shortest tour", 8, 14, 4),
    tour("Find a shortest tour of ten nodes", 10, 17, 4),
    tour("Find a shortest tour of twelve nodes", 12, 21, 6),
  ],
};
