// Predicting the Hungarian method: each path of zeros, and the entry that limits each shift.

import { shown } from "../../base/words.ts";
import { edgeName } from "../../model/figure.ts";
import type { HungarianRun } from "../../model/methods/hungarian.ts";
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
import { Board, type EventOf } from "./states.ts";

function predictPath(board: Board, index: number): Prediction | undefined {
  const { run, subject } = board;
  const { figure, terms } = subject;
  const [event, state] = [run.events[index], board.state(index)];
  // Near the floor, a path may also end at a matched row.
  if (event.kind === "swap") return undefined;
  const [row, column] = run.transposed ? ["column", "row"] : ["row", "column"];
  const starts = board.free(state, run.rows).filter((v) => !state.resting.has(v));
  const ends = board.free(state, run.columns);
  const from = starts.length === 1 ? `the free ${row} ${figure.nodes[starts[0]].name}` : `a free ${row}`;
  return pathPrediction(figure, {
    ask: `Does an alternating path of zeros lead from ${from} to a free ${column}? Point at its nodes in order.`,
    none: "There is none",
    taken: event.kind === "augment" ? event.nodes : [],
    stuck: event.kind === "cover" ? `The zeros hold no such path, so the search must stop short.` : undefined,
    starts,
    notStart: (name) => `${name} is not a free ${row} that still needs a partner.`,
    step(nodes, next) {
      const edges = edgesJoining(figure, nodes[nodes.length - 1], next);
      const name = edgeName(figure, edges[0]);
      if (nodes.length % 2 === 0)
        return (
          edges.find((e) => state.chosen?.has(e)) ??
          `From a ${column} the path must follow its chosen zero, and ${name} is not that.`
        );
      return (
        edges.find((e) => terms.capacity[e] > 0 && board.reducedCost(state, e).sign === 0) ??
        `The entry at ${name} is not 0.`
      );
    },
    isComplete: (nodes) => ends.includes(nodes[nodes.length - 1]),
    praise: "an augmenting path of zeros",
  });
}

function predictSmallest(board: Board, index: number, smallest: number): Prediction {
  const { lines } = board.run.events[index - 1] as EventOf<"cover">;
  const state = board.state(index);
  const least = board.reducedCost(state, smallest);
  return {
    ask: "Which entry limits the change of the potentials? Point at its cell or its edge.",
    points: "edge",
    judge(guess) {
      if (!("edge" in guess)) return undefined;
      const { edge } = guess;
      const [name, entry] = [edgeName(board.subject.figure, edge), board.reducedCost(state, edge)];
      if (board.ends(edge).some((v) => lines.includes(v)))
        return wrong(`A line covers ${name}, and only the uncovered entries fall.`);
      return entry.compare(least) === 0
        ? right(`${name} has ${shown(entry)}, and no uncovered entry is smaller.`, edge !== smallest)
        : wrong(`${name} has ${shown(entry)}, but an uncovered entry is only ${shown(least)}.`);
    },
  };
}

export function predictions(run: HungarianRun, subject: Subject, titled: StepsTitled): Predictions {
  const board = new Board(run, subject);
  const [searches, shifts] = [titled("Path", "Search"), titled("Smallest entry")];
  const found: Predictions = new Map();
  run.events.forEach((event, index) => {
    const edge = event.kind === "shift" ? event.edge : undefined;
    if (edge !== undefined) found.set(shifts.shift() as number, () => predictSmallest(board, index, edge));
    else if (["augment", "swap", "cover"].includes(event.kind))
      found.set(searches.shift() as number, () => predictPath(board, index));
  });
  return found;
}
