// Predicting the steps of a search for a matching. The rules of edmonds.ts say which moves are legal.

import { signed } from "../../base/words.ts";
import type { BlossomEvent, BlossomRun } from "../../model/methods/blossom.ts";
import { type Judgement, type Prediction, type Predictions, right, wrong } from "../../model/prediction.ts";
import type { Subject } from "../../model/step.ts";
import { momentsOf, withPartners } from "./chapter.ts";
import { legalPlays, type Play, type Search, whyIllegal } from "./edmonds.ts";
import { partners } from "./forest-moves.ts";
import { Voice } from "./frame.ts";
import { Replay } from "./search.ts";

const CHOICES = { "dual-change": "Change the duals", expand: "Expand a blossom", stop: "End the search" };

const EFFECTS = {
  grow: "leads from an outer node to a node in no tree, so the tree can grow",
  shrink: "joins two outer nodes of one tree, so it closes a blossom",
  augment: "joins outer nodes of two trees, so it completes an augmenting path",
};

const isPlayed = (play: Play, event: BlossomEvent) =>
  play.type === event.type && (!("edge" in play) || ("move" in event && event.move.edge === play.edge));

/** Why a move is legal. */
function reason({ voice }: Search, play: Play): string {
  if (play.type === "stop") return "No step is left that could improve the matching.";
  if (play.type === "expand")
    return `B${play.blossom + 1} is an inner blossom${voice.weighted ? " with z = 0" : ""}, so it can be expanded.`;
  if (play.type === "dual-change")
    return `No tight edge offers a step, so the duals change, by δ = ${signed(play.delta)}.`;
  return `The ${voice.weighted ? "tight " : ""}edge ${voice.edge(play.edge)} ${EFFECTS[play.type]}.`;
}

function predict(search: Search, event: BlossomEvent): Prediction | undefined {
  const legal = legalPlays(search);
  const taken = legal.find((play) => isPlayed(play, event));
  const matched = partners(search);
  // From a given start, the engine may leave a free node out of the forest. The textbook's rules do not cover that.
  if (!taken || search.graph.nodes.some((_, v) => !matched[v] && search.label[search.top(v)] === 0))
    return undefined;
  const verdict = (play: Play | undefined, fault: string): Judgement =>
    play ? right(reason(search, play), play !== taken) : wrong(fault);
  const { weighted } = search.voice;
  const offered = { "dual-change": weighted, expand: search.blossoms.some(Boolean), stop: true };
  const types = (Object.keys(CHOICES) as (keyof typeof CHOICES)[]).filter((type) => offered[type]);
  return {
    ask: "What comes next? Point at an edge, or choose a move.",
    points: "edge",
    choices: types.map((type) => CHOICES[type]),
    judge(guess) {
      if ("node" in guess) return undefined;
      if ("edge" in guess)
        return verdict(
          legal.find((play) => "edge" in play && play.edge === guess.edge),
          whyIllegal(search, { type: "grow", edge: guess.edge })?.message ?? "",
        );
      const play = [taken, ...legal].find(({ type }) =>
        types.some((own) => own === type && CHOICES[own] === guess.choice),
      );
      const fault = guess.choice === CHOICES.expand ? "No blossom can be expanded now." : "Not yet.";
      return verdict(play, `${fault} ${reason(search, taken)}`);
    },
  };
}

export function predictions(run: BlossomRun, { document, figure, terms }: Subject): Predictions {
  const { problem } = document;
  const found: Predictions = new Map();
  if (problem.kind !== "matching" || !run.graph.original) return found;
  const events = withPartners(run.events);
  const replay = new Replay({ ...run, events });
  const weighted = terms.weighted && run.graph.purpose !== "size";
  const rules = {
    voice: new Voice(run.graph, figure, terms, weighted),
    grounded: weighted && !problem.perfect,
  };
  const { moments, details } = momentsOf(events);
  const asked = new Set([-1]);
  moments.forEach(({ event }, index) => {
    if (details[index] === "edge" || asked.has(event)) return;
    asked.add(event);
    found.set(index, () => predict(Object.assign(replay.after(event), rules), events[event]));
  });
  return found;
}
