// The topics of the first six lessons: matchings, bipartite graphs and flows.

import type { Question } from "../../homework/question.ts";
import { QUESTIONS } from "../../homework/questions/index.ts";
import { bipartiteOf } from "../../homework/questions/textbook/bipartite.ts";
import { augmentingPaths, givenMatching, treePathCoach } from "../coaches/augmenting.ts";
import { cutCoach } from "../coaches/cuts.ts";
import { potentialsCoach } from "../coaches/prices.ts";
import { runCoach } from "../coaches/runs.ts";
import { safeEdgesCoach, safeEdgesSuffice } from "../coaches/safe-edges.ts";
import { coverCoach, hallCoach, hallSets, smallestCovers } from "../coaches/sides.ts";
import { freeNodes } from "../coaches/telling.ts";
import { grownTree } from "../coaches/trees.ts";
import { optimaOf } from "../exhaustive.ts";
import { lattice, network, table, twoSides } from "../graphs.ts";
import type { Level, Topic } from "../topic.ts";

export const LARGEST = { kind: "matching", objective: "max-cardinality" } as const;

const largestMatching = (title: string, size: number, edges: number, perfect = false): Level => ({
  title,
  ask: "solution",
  problem: { ...LARGEST, perfect },
  draw: (random) => lattice(random, size, edges),
  suits: (question) => safeEdgesSuffice(question) && optimaOf(question).length <= size / 2,
  filters: { "greedy-fails": true },
  nudge: "Taking whatever edge fits can leave you stuck. Begin with the nodes that have the least choice.",
  coach: safeEdgesCoach,
});

export const matchings: Topic = {
  title: "Matchings",
  levels: [
    largestMatching("Find a largest matching", 8, 9),
    largestMatching("Find a perfect matching", 10, 14, true),
    largestMatching("Find a largest matching among fourteen nodes", 14, 20),
  ],
};

/** Whether there are free nodes on both sides, and a search from those of one has some way to go. */
function takesSearching(question: Question): boolean {
  const matching = givenMatching(question);
  const free = freeNodes(question, matching);
  const roots = free.filter((v) => bipartiteOf(question).rows.includes(v));
  return (
    roots.length > 0 && roots.length < free.length && grownTree(question, matching, roots).far.length >= 2
  );
}

const augmentingPath = (title: string, size: number, edges: number, shortest: number, none = 0): Level => ({
  title,
  ask: "augmenting-path",
  problem: LARGEST,
  draw: (random) => lattice(random, size, edges, true),
  givesMatching: true,
  none,
  suits: (question, isNone) =>
    isNone
      ? augmentingPaths(question).length === 0 && takesSearching(question)
      : augmentingPaths(question)[0]?.length >= shortest,
  nudge:
    "Start at a free node. Take an unmatched edge, then a matched one, and so on, until you reach another free node.",
  coach: treePathCoach,
});

export const augmenting: Topic = {
  title: "Augmenting paths",
  levels: [
    augmentingPath("Find an augmenting path", 9, 10, 3),
    augmentingPath("Find a long augmenting path", 12, 15, 5),
    augmentingPath("Is there an augmenting path?", 16, 19, 7, 0.25),
  ],
};

const cover = (title: string, size: number, crowd: number): Level => ({
  title,
  ask: "vertex-cover",
  problem: LARGEST,
  draw: (random) => twoSides(random, size, size, random.between(3, crowd)),
  suits: (question) => smallestCovers(question).length <= 3,
  filters: { "needs-both-sides": true },
  nudge: "Find a largest matching first. A smallest cover has as many nodes as that matching has edges.",
  coach: coverCoach,
});

export const covers: Topic = {
  title: "Vertex covers",
  levels: [
    cover("Find a smallest vertex cover", 5, 3),
    cover("Cover a graph of twelve nodes", 6, 4),
    cover("Cover a graph of fourteen nodes", 7, 5),
  ],
};

const hallSet = (title: string, rows: number, crowd: number, none = 0): Level => ({
  title,
  ask: "hall-set",
  problem: LARGEST,
  draw: (random, isNone) => twoSides(random, rows, rows + 1, isNone ? 0 : crowd),
  none,
  suits: (question, isNone) => isNone || hallSets(question)[0]?.length === crowd,
  filters: { "needs-three-nodes": true },
  nudge: "Try to give every left node a partner. If one is left over, ask whom it competes with.",
  coach: hallCoach,
});

export const hall: Topic = {
  title: "Hall sets",
  levels: [
    hallSet("Find a Hall set", 5, 3),
    hallSet("Find a Hall set among six left nodes", 6, 4),
    hallSet("Is there a Hall set?", 7, 5, 0.25),
  ],
};

const FLOW = { kind: "flow", source: "s", sink: "t" } as const;

const maximumFlow = (title: string, size: number, edges: number): Level => ({
  title,
  ask: "run-ford-fulkerson",
  problem: FLOW,
  draw: (random) => network(random, size, edges),
  filters: { "can-need-backward-arc": true },
  nudge:
    "Look in the residual network. A path may use the room that is left on an edge, or go against an edge and undo its flow.",
  coach: runCoach("augmenting-paths"),
});

export const flows: Topic = {
  title: "Flows and cuts",
  levels: [
    maximumFlow("Find a maximum flow, path by path", 6, 9),
    {
      title: "Find a minimum cut",
      ask: "minimum-cut",
      problem: FLOW,
      draw: (random) => network(random, 8, 13),
      filters: { "inner-cut": true },
      nudge:
        "Find a maximum flow first. Then see which nodes the source still reaches in the residual network.",
      coach: cutCoach,
    },
    maximumFlow("Find a maximum flow in a network of ten nodes", 10, 17),
  ],
};

const CHEAPEST = { kind: "matching", objective: "min-weight", perfect: true } as const;

const hungarianRun = (title: string, size: number, gaps: number, most: number, shifts: string): Level => ({
  title,
  ask: "run-hungarian",
  problem: CHEAPEST,
  draw: (random) => table(random, size, random.between(0, gaps), most),
  filters: { [shifts]: true },
  nudge:
    "Give every row and every column a zero. If the zeros hold no assignment, cover them with the fewest lines and shift.",
  coach: runCoach("hungarian"),
});

export const hungarian: Topic = {
  title: "The Hungarian method",
  levels: [
    hungarianRun("Run the Hungarian method on a small table", 3, 1, 9, "one-shift"),
    {
      title: "Find the potentials that prove an assignment",
      ask: "potentials",
      problem: CHEAPEST,
      draw: (random) => table(random, 4, random.between(2, 4), 9),
      suits: async (question) =>
        Boolean(await QUESTIONS["run-hungarian"].filters?.["one-shift"].passes(question)),
      filters: { "needs-both-sides": true },
      nudge:
        "Give each row its smallest entry, and then each column what it can still take. You are done when the tight edges hold an assignment.",
      coach: potentialsCoach,
    },
    hungarianRun("Run the Hungarian method with two shifts or more", 4, 2, 15, "two-shifts"),
  ],
};
