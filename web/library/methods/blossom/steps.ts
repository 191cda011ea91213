// The steps of a run of the blossom engine.

import { provingOf } from "../../kinds/proving.ts";
import type { BlossomRun } from "../../model/methods/blossom.ts";
import type { RunView } from "../../model/proving.ts";
import type { Chapter, Subject } from "../../model/step.ts";
import { blossomChapter, runFigure } from "./chapter.ts";
import { Replay, Search } from "./search.ts";

/** The user's nodes in the order in which the search from the source makes them outer, which fixes their distances. */
function settled({ graph, start, events }: BlossomRun): number[] {
  const search = new Search(graph, start);
  const seen = new Set<number>();
  const order: number[] = [];
  for (const event of events) {
    search.apply(event);
    if (search.probe < 0 || !("labels" in event)) continue;
    const parts = event.labels.flatMap(({ part, label }) => (label === "outer" ? search.partOf(part) : []));
    for (const part of parts) {
      if (seen.has(part)) continue;
      seen.add(part);
      for (const child of search.blossomOf(part)?.children ?? []) parts.push(child);
      const origin = graph.nodes[part]?.origin;
      if (origin !== undefined) order.push(origin);
    }
  }
  return order;
}

function stateOf(search: Search): ReturnType<RunView["after"]> {
  const { nodeCount } = search;
  const blossoms: ReturnType<RunView["after"]>["blossoms"] = [];
  const add = (id: number, parent?: number) => blossoms.push({ id, parent, nodes: [], z: search.z(id) });
  for (const [id, blossom] of search.blossoms.entries())
    if (blossom && search.parent[nodeCount + id] < 0) add(id);
  for (const [i, { id, nodes }] of blossoms.entries())
    for (const child of search.blossoms[id]?.children ?? [])
      child < nodeCount ? nodes.push(child) : add(child - nodeCount, i);
  return { counts: search.counts, blossoms };
}

function viewOf(run: BlossomRun): RunView {
  const replay = new Replay(run);
  return { settled: () => settled(run), after: (events) => stateOf(replay.after(events)) };
}

/** As the kind tells it, or else as a search: on the user's graph, or beside it on the graph that it is reduced to. */
export function chapters(run: BlossomRun, subject: Subject): Chapter[] {
  const told = provingOf(subject.document.problem.kind).chapters?.(run, subject, viewOf(run));
  if (told) return told;
  const { graph } = run;
  const beside = graph.original
    ? undefined
    : { title: "Reduced graph", figure: runFigure(graph, subject.figure) };
  return [blossomChapter(run, subject, beside)];
}
