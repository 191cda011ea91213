// The player's steps for the Hungarian method: one for each event.

import { shown, signed } from "../../base/words.ts";
import { totalOf } from "../../kinds/subgraph/lines.ts";
import { edgeNames, nodeNames } from "../../model/figure.ts";
import type { HungarianEvent, HungarianRun } from "../../model/methods/hungarian.ts";
import type { Chapter, Step, Subject } from "../../model/step.ts";

function tell(event: HungarianEvent, { figure }: Subject): [title: string, sentence: string] {
  const names = (nodes: number[]) => nodeNames(figure, nodes) || "no nodes";
  switch (event.kind) {
    case "match":
      return ["Match", `The first matching takes ${edgeNames(figure, event.edges) || "no edges"}.`];
    case "augment":
    case "swap":
      return ["Flip", `The path along ${edgeNames(figure, event.edges)} is flipped.`];
    case "cover":
      return ["Cover", `Lines through ${names(event.lines)} cover all the zeros.`];
    case "shift":
      return ["Shift", `The potentials of the reached nodes move by ${signed(event.delta)}.`];
    case "floor":
      return [
        "Floor",
        `No matching is larger. A node may stay free at the potential ${signed(event.floor)}.`,
      ];
    case "rest":
      return ["Rest", `It is best to leave ${names(event.rows)} free.`];
    case "hall":
      return ["Hall set", `There are too few partners for ${names(event.nodes)}.`];
    default:
      return ["Reduce", "Each node of one side takes the potential of its best edge."];
  }
}

export function chapters({ events }: HungarianRun, subject: Subject): Chapter[] {
  function step(index: number): Step {
    const counts = subject.figure.edges.map(() => 0);
    let potentials: string[] = [];
    for (const event of events.slice(0, index + 1)) {
      if ("potentials" in event) ({ potentials } = event);
      if ("edges" in event) for (const e of event.edges) counts[e] ^= 1;
    }
    const [title, sentence] = tell(events[index], subject);
    const nodes = potentials.map((potential) => ({ dual: signed(potential) }));
    const facts = [{ name: "Weight", value: shown(totalOf(counts, subject.terms)) }];
    return { title, sentence, facts, frame: { nodes, edges: counts.map((count) => ({ count })) } };
  }
  return [{ title: "The Hungarian method", code: [], details: events.map(() => "phase"), step }];
}
