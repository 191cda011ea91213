// The topics of matchings in graphs with odd cycles.

import { range } from "../../base/collections.ts";
import type { Question } from "../../homework/question.ts";
import { oddComponents } from "../../kinds/by-hand/trails.ts";
import {
  augmentingPaths,
  blossomCoach,
  blossomEvents,
  blossomsOf,
  givenMatching,
  liftedPathCoach,
} from "../coaches/augmenting.ts";
import { barrierCoach, structureOf } from "../coaches/barriers.ts";
import { dualsCoach } from "../coaches/prices.ts";
import { runCoach } from "../coaches/runs.ts";
import { freeNodes } from "../coaches/telling.ts";
import { grownTree } from "../coaches/trees.ts";
import { subsets } from "../exhaustive.ts";
import { lattice, weighed } from "../graphs.ts";
import type { Level, Topic } from "../topic.ts";
import { LARGEST } from "./bipartite.ts";

/** Whether an augmenting path starts at a free node whose plain tree misses it, and the run shrinks a blossom to find one. */
async function hidesPath(question: Question): Promise<boolean> {
  const matching = givenMatching(question);
  const free = freeNodes(question, matching);
  if (free.length !== 2 || !(augmentingPaths(question)[0]?.length >= 5)) return false;
  if (free.every((root) => grownTree(question, matching, [root]).end !== undefined)) return false;
  return (
    (await blossomEvents(question)).find(({ type }) => type === "shrink" || type === "augment")?.type ===
    "shrink"
  );
}

export const blossoms: Topic = {
  title: "Blossoms",
  levels: [
    {
      title: "Find a blossom",
      ask: "blossom",
      problem: LARGEST,
      draw: (random) => lattice(random, 9, 12),
      givesMatching: true,
      // No blossom lies right at a free node, so each takes a search.
      suits: (question) =>
        augmentingPaths(question).length === 0 &&
        blossomsOf(question).every(({ root, base }) => root !== base),
      filters: { "needs-blossom": true },
      nudge:
        "Grow an alternating tree from a free node. An edge between two of its outer nodes closes a blossom.",
      coach: blossomCoach,
    },
    {
      title: "Find an augmenting path through a blossom",
      ask: "augmenting-path",
      problem: LARGEST,
      draw: (random) => lattice(random, 10, 13),
      givesMatching: true,
      suits: hidesPath,
      filters: { "needs-blossom": true },
      nudge: "If the search gets stuck at an odd cycle, try going round that cycle the other way.",
      coach: liftedPathCoach,
    },
    {
      title: "Run Edmonds’ algorithm",
      ask: "run",
      problem: LARGEST,
      draw: (random) => lattice(random, 12, 17),
      givesMatching: true,
      suits: hidesPath,
      nudge:
        "Look at the unmatched edges at outer nodes. One to a node in no tree grows it, one to an outer node of the same tree shrinks a blossom, and one to an outer node of another tree augments.",
      coach: runCoach("blossom"),
    },
  ],
};

/** Whether the barrier takes `size` nodes and no fewer, and leaves more than single nodes. */
function needsBarrier(question: Question, size: number): boolean {
  const nodes = [...question.model.ids.keys()];
  const excess = (removed: number[]) => oddComponents(question.model, removed).length - removed.length;
  const reaches = (count: number) => subsets(nodes, count).some((removed) => excess(removed) >= 2);
  if (range(size).some(reaches) || !reaches(size)) return false;
  const { barrier, odd } = structureOf(question);
  return barrier.length === size && odd.some(({ length }) => length > 1);
}

const barrier = (title: string, size: number, edges: number, removed: number, perfect: boolean): Level => ({
  title,
  ask: "proof",
  problem: { ...LARGEST, perfect },
  draw: (random) => lattice(random, size, edges),
  none: Number(perfect),
  suits: (question) => needsBarrier(question, removed),
  proof: "barrier",
  nudge:
    "Each odd component has a node to spare, which only a removed node can take. Look for a few nodes whose removal leaves many odd components.",
  coach: barrierCoach,
});

export const tutteBerge: Topic = {
  title: "Barriers",
  levels: [
    barrier("Show that no perfect matching exists", 8, 9, 1, true),
    barrier("Find a barrier of several nodes", 10, 13, 2, true),
    barrier("Prove that a matching is a largest one", 12, 15, 2, false),
  ],
};

/** With even weights, halves are seldom needed. */
const heaviest = (size: number, edges: number): Pick<Level, "problem" | "draw"> => ({
  problem: { kind: "matching", objective: "max-weight" },
  draw(random) {
    const graph = lattice(random, size, edges);
    return graph && weighed(graph, () => 2 * random.between(1, 7));
  },
});

export const duals: Topic = {
  title: "Duals",
  levels: [
    {
      ...heaviest(5, 6),
      title: "Prove a heaviest matching with node duals",
      ask: "proof",
      filters: { "greedy-fails": true, "needs-blossom": false },
      nudge:
        "Use complementary slackness. A free node has the dual 0, and the duals at the ends of a matched edge add up to exactly its weight.",
      coach: dualsCoach,
    },
    {
      ...heaviest(6, 8),
      title: "Prove a heaviest matching with an odd set",
      ask: "proof",
      filters: { "needs-blossom": true },
      nudge:
        "Half edges round an odd cycle beat every matching here, so node duals alone cannot do. Add that cycle’s nodes as a blossom, which is an odd set with a dual z.",
      coach: dualsCoach,
    },
    {
      ...heaviest(6, 8),
      title: "Run Edmonds’ algorithm with weights",
      ask: "run",
      filters: { "needs-blossom": true, "greedy-fails": true },
      nudge:
        "Grow, shrink and augment along tight edges only. When none offers a step, change the duals by as much as they allow.",
      coach: runCoach("blossom"),
    },
  ],
};
