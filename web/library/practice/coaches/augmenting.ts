// "Find an augmenting path", in a bipartite graph and through a blossom, and "find a blossom".

import { cached } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import type { Question } from "../../homework/question.ts";
import { bipartiteOf, endsOf } from "../../homework/questions/textbook/bipartite.ts";
import type { Answer } from "../../model/answer.ts";
import type { BlossomEvent } from "../../model/methods/blossom.ts";
import { edgesAtNodes, nearest, pathsFrom, without } from "../exhaustive.ts";
import type { Coach, Hint } from "../topic.ts";
import { mostEdges, onChosenEdges, together } from "./edges.ts";
import {
  byHand,
  byMethod,
  chosenEdges,
  freeNodes,
  type Move,
  matchingFrame,
  runOf,
  sayNodes,
  sayWalk,
  walkOf,
} from "./telling.ts";
import { grownTree, planted, treeMoves } from "./trees.ts";

export const givenMatching = ({ settings }: Question) => settings.matching ?? [];

const alternates = (question: Question) => (edge: number, taken: number) =>
  givenMatching(question).includes(edge) === (taken % 2 === 1);

/** Each once from either end, the shortest first. */
export const augmentingPaths = cached((question: Question): number[][] => {
  const free = freeNodes(question, givenMatching(question));
  return free
    .flatMap((start) => pathsFrom(question, start, (v) => free.includes(v), alternates(question)))
    .sort((a, b) => a.length - b.length);
});

/** Each with its base, and the free node that its stem starts at. */
export const blossomsOf = cached((question: Question) => {
  const at = edgesAtNodes(question);
  return freeNodes(question, givenMatching(question)).flatMap((root) =>
    [...at.keys()]
      .flatMap((end) => pathsFrom(question, root, (v) => v === end, alternates(question)))
      .filter(({ length }) => length % 2 === 0)
      .flatMap((path) => {
        const { nodes } = walkOf(question, path, "path", root);
        return nodes.flatMap((base, i) => {
          const closing = at[base].find((e) => endsOf(question.model, e).includes(nodes[path.length]));
          const closes = i % 2 === 0 && i < path.length && closing !== undefined;
          return closes ? { root, base, edges: [...path.slice(i), closing] } : [];
        });
      }),
  );
});

/** Every augmenting path has one end among the free nodes of a side. */
function rootsOf(question: Question): number[] {
  const free = freeNodes(question, givenMatching(question));
  const [path] = augmentingPaths(question);
  if (path) return [walkOf(question, path, "path").nodes[0]];
  return free.filter((v) => bipartiteOf(question).rows.includes(v));
}

const pathHints: Pick<Coach, "pointer" | "nearly"> = {
  async pointer(question, answer) {
    const paths = augmentingPaths(question);
    if (paths.length === 0) {
      const roots = rootsOf(question);
      return {
        text: `Any augmenting path would have an end at ${roots.length > 1 ? "one of " : ""}${sayNodes(question, roots)}. Grow the alternating tree from there, and see whether it ever meets another free node.`,
        lights: [{ nodes: roots }],
      };
    }
    const path = nearest(paths, chosenEdges(answer));
    const { nodes } = walkOf(question, path, "path");
    const ends = [nodes[0], nodes[path.length]];
    return together(onChosenEdges(question, answer, paths, "augmenting path"), {
      text: `A path of ${counted(path.length, "edge")} will do, between the free nodes ${sayNodes(question, ends)}.`,
      lights: [{ nodes: ends }],
    });
  },
  async nearly(question, answer): Promise<Hint> {
    const paths = augmentingPaths(question);
    if (paths.length > 0) return mostEdges(question, answer, paths, "augmenting path");
    const roots = rootsOf(question);
    const reached = without([...grownTree(question, givenMatching(question), roots).ways.keys()], roots);
    return {
      text: `Alternating paths from ${sayNodes(question, roots)} reach only ${sayNodes(question, reached)}, and none of those is free.`,
      lights: [{ nodes: [...roots, ...reached] }],
    };
  },
};

function foundByTree(question: Question): number[] | undefined {
  const { ways, end } = grownTree(question, givenMatching(question), rootsOf(question));
  return end === undefined ? undefined : ways.get(end);
}

function endOfSearch(question: Question): Move[] {
  const [matching, path] = [givenMatching(question), foundByTree(question)];
  const frame = matchingFrame(question, matching);
  if (!path)
    return [
      { title: "Answer", sentence: "There is no augmenting path, so this matching is a largest one.", frame },
    ];
  const [added, dropped] = [without(path, matching), path.filter((e) => matching.includes(e))];
  const { nodes } = walkOf(question, path, "path", rootsOf(question)[0]);
  return [
    {
      title: "Answer",
      sentence: `${sayWalk(question, nodes)} alternates and joins two free nodes, so it is an augmenting path.`,
      frame: { ...frame, highlights: [{ edges: path }] },
    },
    {
      title: "Flip",
      sentence: `Flipping the path adds ${counted(added.length, "edge")} and drops ${dropped.length}, so the matching grows to ${matching.length + 1}.`,
      frame: {
        ...matchingFrame(question, [...without(matching, dropped), ...added]),
        highlights: [
          { edges: added, tone: "good" },
          { edges: dropped, tone: "bad" },
        ],
      },
    },
  ];
}

export const treePathCoach: Coach = {
  ...pathHints,
  async worked(question) {
    const [matching, roots] = [givenMatching(question), rootsOf(question)];
    const from = sayNodes(question, roots);
    const start = foundByTree(question)
      ? `Grow an alternating tree from a free node. Here ${from} is the root. If its tree got stuck, you would try another.`
      : `In a bipartite graph, an augmenting path has one end on each side. So search from all the free nodes of one side, which here means ${from}.`;
    return byHand([
      planted(question, matching, roots, start),
      ...treeMoves(question, matching, roots),
      ...endOfSearch(question),
    ]);
  },
  async key(question) {
    const edges = foundByTree(question);
    return edges ? { edges } : { infeasible: true };
  },
};

/** The events of Edmonds' algorithm from the given matching. A recorded run is the same in every release. */
export async function blossomEvents(question: Question): Promise<BlossomEvent[]> {
  const { trace } = await runOf(question, "blossom");
  return trace?.runs.flatMap((run) => (run.method === "blossom" ? run.events : [])) ?? [];
}

/** The edges of the first cycle that the run shrinks, or of the first path that it swaps. */
async function firstFound(
  question: Question,
  type: "shrink" | "augment",
): Promise<Answer & { edges: number[] }> {
  const event = (await blossomEvents(question)).find((each) => each.type === type);
  const moves = event?.type === "shrink" ? event.cycle : event?.type === "augment" ? event.trail : [];
  return { edges: moves.flatMap(({ edge }) => edge ?? []) };
}

export const liftedPathCoach: Coach = {
  ...pathHints,
  async worked(question) {
    const answer = await firstFound(question, "augment");
    const sentence = `${sayWalk(question, walkOf(question, answer.edges, "path").nodes)} is an augmenting path for the given matching.`;
    return byMethod(question, "blossom", { until: "Augment", answer, sentence });
  },
  key: (question) => firstFound(question, "augment"),
};

const cyclesOf = (question: Question) => blossomsOf(question).map(({ edges }) => edges);

export const blossomCoach: Coach = {
  async pointer(question, answer) {
    const cycles = cyclesOf(question);
    const { root, edges } = blossomsOf(question)[cycles.indexOf(nearest(cycles, chosenEdges(answer)))];
    return together(onChosenEdges(question, answer, cycles, "blossom"), {
      text: `Follow alternating paths from the free node ${question.names[root]}. They lead to a blossom of ${counted(edges.length, "edge")}.`,
      lights: [{ nodes: [root] }],
    });
  },
  nearly: async (question, answer) => mostEdges(question, answer, cyclesOf(question), "blossom"),
  async worked(question) {
    const answer = await firstFound(question, "shrink");
    const sentence = `The odd cycle ${sayWalk(question, walkOf(question, answer.edges, "cycle").nodes)} is a blossom.`;
    return byMethod(question, "blossom", { until: "Shrink", answer, sentence });
  },
  key: (question) => firstFound(question, "shrink"),
};
