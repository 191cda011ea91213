// The alternating tree in a bipartite graph, which finds an augmenting path, a vertex cover or a Hall set.

import type { Question } from "../../homework/question.ts";
import { endsOf } from "../../homework/questions/textbook/bipartite.ts";
import { otherEnd } from "../../kinds/by-hand/trails.ts";
import type { Frame } from "../../model/frame.ts";
import { type Prediction, right, wrong } from "../../model/prediction.ts";
import { edgesAtNodes } from "../exhaustive.ts";
import { type Move, matchingFrame, sayNodes } from "./telling.ts";

export interface Tree {
  /** The roots, and the nodes that matched edges have led to. */
  near: number[];
  /** The nodes that unmatched edges have led to. */
  far: number[];
  /** By node: the edges that lead to it from its root. */
  ways: Map<number, number[]>;
  /** A free node that it has reached. */
  end?: number;
}

const STUCK = "It cannot grow";

/** The edges by which a tree can grow, those nearest to a root first. */
const exits = (question: Question, { near, ways }: Tree) =>
  near.flatMap((from) =>
    edgesAtNodes(question)
      [from].map((edge) => ({ from, edge, to: otherEnd(question.model, edge, from) }))
      .filter(({ to }) => !ways.has(to)),
  );

/** Each state of the search, up to the first free node. It does not see past an odd cycle. */
function growTree(question: Question, matching: readonly number[], roots: number[]): Tree[] {
  const trees: Tree[] = [{ near: roots, far: [], ways: new Map(roots.map((v) => [v, []])) }];
  for (const tree of trees) {
    const [exit] = tree.end === undefined ? exits(question, tree) : [];
    if (!exit) break;
    const { from, edge, to } = exit;
    const way = [...(tree.ways.get(from) ?? []), edge];
    const next: Tree = {
      near: [...tree.near],
      far: [...tree.far, to],
      ways: new Map(tree.ways).set(to, way),
    };
    const matched = edgesAtNodes(question)[to].find((e) => matching.includes(e));
    if (matched === undefined) next.end = to;
    else {
      const partner = otherEnd(question.model, matched, to);
      next.near.push(partner);
      next.ways.set(partner, [...way, matched]);
    }
    trees.push(next);
  }
  return trees;
}

export const grownTree = (question: Question, matching: readonly number[], roots: number[]) =>
  growTree(question, matching, roots).at(-1) as Tree;

function treeFrame(question: Question, matching: number[], { ways }: Tree): Frame {
  const { nodes, edges } = matchingFrame(question, matching);
  for (const e of [...ways.values()].flat()) edges[e] = { ...edges[e], role: "tree" };
  return { nodes, edges, highlights: [{ nodes: [...ways.keys()] }] };
}

function predict(question: Question, matching: number[], tree: Tree): Prediction {
  const legal = exits(question, tree);
  const { names } = question;
  const way = ({ from, to }: (typeof legal)[number]) => `from ${names[from]} to the new node ${names[to]}`;
  return {
    ask: "Along which edge can the search grow next?",
    points: "edge",
    choices: [STUCK],
    judge(guess) {
      if ("node" in guess) return undefined;
      if ("choice" in guess)
        return legal.length > 0
          ? wrong(`An unmatched edge still leads ${way(legal[0])}.`)
          : right(`Every edge at ${sayNodes(question, tree.near)} leads to a node that has been reached.`);
      const exit = legal.find(({ edge }) => edge === guess.edge);
      if (exit) return right(`An alternating path can go on ${way(exit)}.`, exit !== legal[0]);
      const name = question.edgeName(guess.edge);
      const reached = endsOf(question.model, guess.edge).filter((v) => tree.ways.has(v));
      if (reached.length === 2) return wrong(`Both ends of ${name} have been reached already.`);
      if (reached.length === 0)
        return wrong(
          `The search has not reached either end of ${name}${matching.includes(guess.edge) ? ", and a step starts with an unmatched edge" : ""}.`,
        );
      return wrong(
        `An unmatched edge led to ${names[reached[0]]}, so only its matched edge may come next, and not ${name}.`,
      );
    },
  };
}

/** The steps after the roots are planted, up to a free node or until the search is stuck. */
export function treeMoves(question: Question, matching: number[], roots: number[]): Move[] {
  const { names } = question;
  const trees = growTree(question, matching, roots);
  const moves = trees.slice(1).map((tree, i): Move => {
    const [{ from, edge, to }] = exits(question, trees[i]);
    const onwards =
      tree.end === undefined
        ? `, and its matched edge on to ${names[tree.near[tree.near.length - 1]]}`
        : ", which is free";
    return {
      title: "Grow",
      sentence: `The unmatched edge ${question.edgeName(edge)} leads from ${names[from]} to ${names[to]}${onwards}.`,
      frame: treeFrame(question, matching, tree),
      before: predict(question, matching, trees[i]),
    };
  });
  const last = trees[trees.length - 1];
  if (last.end !== undefined) return moves;
  const stuck = {
    title: "Stuck",
    sentence: `Every edge at ${sayNodes(question, last.near)} leads to a node that has been reached, and the search has met no other free node.`,
    frame: treeFrame(question, matching, last),
    before: predict(question, matching, last),
  };
  return [...moves, stuck];
}

/** The first step: the matching, with the roots lit. */
export const planted = (question: Question, matching: number[], roots: number[], sentence: string): Move => ({
  title: "Start",
  sentence,
  frame: { ...matchingFrame(question, matching), highlights: [{ nodes: roots }] },
});
