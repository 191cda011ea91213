// Predicting a phase of Hopcroft and Karp's method: how long its paths are, and then each path.

import { counted } from "../../base/words.ts";
import type { HopcroftKarpPhase, HopcroftKarpRun } from "../../model/methods/hopcroft-karp.ts";
import {
  edgesJoining,
  type Prediction,
  type Predictions,
  pathPrediction,
  right,
  type StepsTitled,
  wrong,
} from "../../model/prediction.ts";
import type { Subject } from "../../model/step.ts";

/** By half the number of edges, rounded down. */
const LENGTHS = ["1", "3", "5", "7 or more"];
const NONE = "There is none";

function predictLength({ layers, paths }: HopcroftKarpPhase): Prediction {
  const length = layers.length - 1;
  const [truth, why] =
    paths.length > 0
      ? [LENGTHS[Math.min(length >> 1, LENGTHS.length - 1)], `A shortest one has ${counted(length, "edge")}.`]
      : [NONE, "No alternating path joins two free nodes."];
  return {
    ask: "How many edges has a shortest augmenting path now?",
    choices: [...LENGTHS, NONE],
    judge: (guess) => ("choice" in guess ? (guess.choice === truth ? right : wrong)(why) : undefined),
  };
}

export function predictions(run: HopcroftKarpRun, { figure }: Subject, titled: StepsTitled): Predictions {
  const name = (v: number) => figure.nodes[v].name;

  function predictPath(index: number, rank: number): Prediction {
    const { layers, edges, paths } = run.phases[index];
    const matched = new Set([
      ...run.start.flatMap((e) => [figure.edges[e].source, figure.edges[e].target]),
      ...run.phases.slice(0, index).flatMap((phase) => phase.paths.flatMap(({ nodes }) => nodes)),
    ]);
    const used = new Set(paths.slice(0, rank).flatMap(({ nodes }) => nodes));
    const starts = layers[0].filter((v) => !used.has(v));
    return pathPrediction(figure, {
      ask: `Which path through the layers comes next? Point at its nodes in order, from ${starts.length === 1 ? name(starts[0]) : "layer 0"}.`,
      taken: paths[rank].nodes,
      starts,
      notStart: (node) => `${node} is not a node of layer 0 that is still unused.`,
      step(nodes, next) {
        if (used.has(next)) return `${name(next)} lies on an earlier path of this phase.`;
        const edge = edgesJoining(figure, nodes[nodes.length - 1], next).find((e) => edges.includes(e));
        return edge !== undefined && layers[nodes.length]?.includes(next)
          ? edge
          : `The step to ${name(next)} does not lead on to the next layer.`;
      },
      isComplete: (nodes) => nodes.length === layers.length && !matched.has(nodes[nodes.length - 1]),
      praise: "a shortest augmenting path",
    });
  }

  const searched = run.phases.filter(({ layers }) => layers.length > 0);
  const paths = run.phases.flatMap((phase, index) =>
    phase.paths.map((_, rank) => () => predictPath(index, rank)),
  );
  return new Map([
    ...titled("Layers", "Stop").map((position, i) => [position, () => predictLength(searched[i])] as const),
    ...titled("Path").map((position, i) => [position, paths[i]] as const),
  ]);
}
