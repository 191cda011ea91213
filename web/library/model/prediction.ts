// "Predict the next step": what a reader is asked before a step, and how the guess is judged.

import type { Figure, Highlight } from "./frame.ts";

export type Guess = { choice: string } | { node: number } | { edge: number };

export interface Judgement {
  /** Whether the move is legal, whichever one the run takes. */
  right: boolean;
  why: string;
  /** Set if the move is legal and the run takes another. */
  differs?: boolean;
}

export interface Prediction {
  ask: string;
  /** What the reader may point at. */
  points?: "node" | "edge";
  /** The moves that have no place to point at. */
  choices?: string[];
  /** The part of a longer move that has been given so far. */
  begun?: Highlight;
  /** A move that is legal so far leads to a question about its rest. Undefined if the guess does not fit the question. */
  judge(guess: Guess): Judgement | Prediction | undefined;
}

/** By the position of the step that each comes before. One that turns out to have no question gives undefined. */
export type Predictions = Map<number, () => Prediction | undefined>;

/** The positions of a run's steps that have a title, in order. */
export type StepsTitled = (...titles: string[]) => number[];

export const wrong = (why: string): Judgement => ({ right: false, why });
export const right = (why: string, differs = false): Judgement => ({ right: true, why, differs });

/** The rules of a path that is given node by node. */
export interface PathRules {
  ask: string;
  /** The choice that says that there is no path, if that is on offer. */
  none?: string;
  /** What the run takes: the nodes of a path, or none. */
  taken: readonly number[];
  /** Why the run finds no path, if it finds none. */
  stuck?: string;
  starts: readonly number[];
  /** Why another node is no start. */
  notStart(name: string): string;
  /** The edge by which a path may go on to a neighbour, or why it may not. */
  step(nodes: readonly number[], to: number): number | string;
  isComplete(nodes: readonly number[]): boolean;
  /** What a complete path is. */
  praise: string;
}

/** The nodes that a guess adds to a path. An edge stands for its far end, and at first for both. */
function nodesGuessed({ edges }: Figure, starts: readonly number[], guess: Guess, last?: number): number[] {
  if (!("edge" in guess)) return "node" in guess ? [guess.node] : [];
  const { source, target } = edges[guess.edge];
  if (last === undefined) return starts.includes(target) ? [target, source] : [source, target];
  return [source, target].includes(last) ? [source + target - last] : [];
}

export function pathPrediction(figure: Figure, rules: PathRules): Prediction {
  const name = (v: number) => figure.nodes[v].name;
  const written = (nodes: readonly number[]) => nodes.map(name).join("–");
  const stepTo = (nodes: number[], to: number): number | string => {
    const last = nodes[nodes.length - 1];
    if (nodes.includes(to)) return `The path has been at ${name(to)} already.`;
    return edgesJoining(figure, last, to).length > 0
      ? rules.step(nodes, to)
      : `No edge joins ${name(last)} and ${name(to)}.`;
  };

  function extend(nodes: number[], edges: number[], [to, ...rest]: number[]): Judgement | Prediction {
    if (nodes.length === 0 && !rules.starts.includes(to)) return wrong(rules.notStart(name(to)));
    const edge = nodes.length > 0 ? stepTo(nodes, to) : [];
    if (typeof edge === "string") return wrong(edge);
    const [path, used] = [[...nodes, to], edges.concat(edge)];
    if (rules.isComplete(path))
      return right(`${written(path)} is ${rules.praise}.`, String(path) !== String(rules.taken));
    if (rest.length > 0) return extend(path, used, rest);
    const goesOn = figure.nodes.some((_, v) => typeof stepTo(path, v) === "number");
    return goesOn ? after(path, used) : wrong(`${written(path)} is a dead end. ${rules.stuck ?? ""}`.trim());
  }

  const after = (nodes: number[], edges: number[]): Prediction => ({
    ask: nodes.length > 0 ? `So far: ${written(nodes)}. Point at the next node.` : rules.ask,
    points: "node",
    choices: rules.none ? [rules.none] : undefined,
    begun: { nodes, edges },
    judge(guess) {
      if ("choice" in guess)
        return rules.stuck ? right(rules.stuck) : wrong(`There is one: ${written(rules.taken)}.`);
      const added = nodesGuessed(figure, rules.starts, guess, nodes.at(-1));
      return added.length > 0 && added[0] !== nodes.at(-1) ? extend(nodes, edges, added) : undefined;
    },
  });
  // Where only one node can be the start, there is nothing to decide about it.
  return { ...after(rules.starts.length === 1 ? [...rules.starts] : [], []), ask: rules.ask };
}

/** The edges between two nodes. */
export const edgesJoining = ({ edges }: Figure, u: number, v: number): number[] =>
  edges.flatMap(({ source, target }, e) =>
    (source === u && target === v) || (source === v && target === u) ? e : [],
  );
