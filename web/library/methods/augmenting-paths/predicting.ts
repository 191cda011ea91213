// Predicting the paths of a maximum flow. As in Ford and Fulkerson's method, any path of the residual network will do.

import { edgeName } from "../../model/figure.ts";
import type { AugmentingPathsRun } from "../../model/methods/augmenting-paths.ts";
import {
  edgesJoining,
  type Prediction,
  type Predictions,
  pathPrediction,
  type StepsTitled,
} from "../../model/prediction.ts";
import type { Subject } from "../../model/step.ts";
import { ResidualNetwork } from "./residual.ts";

export function predictions(run: AugmentingPathsRun, subject: Subject, titled: StepsTitled): Predictions {
  const { figure, terms } = subject;
  const isPlain = run.events.every(({ kind }) => kind === "augment" || kind === "cut");
  if (terms.weighted || run.split.length > 0 || !isPlain) return new Map();
  const residual = new ResidualNetwork(run, subject);
  const { source, sink } = residual.network;
  const [from, to] = [source, sink].map((v) => figure.nodes[v].name);

  function predict(index: number): Prediction {
    const [event, state] = [run.events[index], residual.after(index)];
    return pathPrediction(figure, {
      ask: `Which augmenting path comes next? Point at its nodes in order, from ${from} to ${to}.`,
      none: "No path is left",
      taken: event.kind === "augment" ? event.nodes : [],
      stuck:
        event.kind === "cut" ? `No path of the residual network leads from ${from} to ${to}.` : undefined,
      starts: [source],
      notStart: () => `An augmenting path starts at ${from}.`,
      step(nodes, next) {
        const arcs = edgesJoining(figure, nodes[nodes.length - 1], next).map((arc) => ({
          arc,
          backward: run.arcs[arc].tail === next,
        }));
        const name = edgeName(figure, arcs[0].arc);
        return (
          arcs.find((arc) => residual.offer(arc, state).room > 0)?.arc ??
          (arcs[0].backward
            ? `That goes against ${name}, which has no flow to undo.`
            : `Edge ${name} is full.`)
        );
      },
      isComplete: (nodes) => nodes.at(-1) === sink,
      praise: "an augmenting path: it has room all the way",
    });
  }
  return new Map(titled("Path", "Cut").map((position, index) => [position, () => predict(index)]));
}
