// The player's steps for the Hungarian method, on the table and on the equality graph at once.

import { hallMarks } from "../../kinds/subgraph/hall.ts";
import type { HungarianRun } from "../../model/methods/hungarian.ts";
import {
  type Chapter,
  chapterOf,
  type Detail,
  type Moment,
  type Step,
  type Subject,
} from "../../model/step.ts";
import { codeOf } from "./code.ts";
import { Sentences } from "./sentences.ts";
import { Board, type EventOf, type Look, type State } from "./states.ts";

export function chapters(run: HungarianRun, subject: Subject): Chapter[] {
  const board = new Board(run, subject);
  const say = new Sentences(board);
  const moments: Moment[] = [];
  /** A step that shows the state after so many events. */
  function add(
    detail: Detail,
    title: string,
    line: string | undefined,
    events: number,
    tell: (state: State) => [string, Look?],
  ): void {
    moments.push([
      detail,
      (): Step => {
        const state = board.state(events);
        const [sentence, look] = tell(state);
        return { title, line, sentence, frame: board.frame(state, look), facts: board.facts(state) };
      },
    ]);
  }

  add("phase", "Start", undefined, 0, () => [say.start()]);
  run.events.forEach((event, before) => {
    const after = before + 1;
    /** A shift, a floor and the Hall set of a square table each follow a cover. */
    const cover = run.events[before - 1] as EventOf<"cover"> | undefined;
    const covering = { covered: cover?.lines, search: cover };
    switch (event.kind) {
      case "reduce-rows":
        return add("phase", `Reduce the ${say.words.row}s`, event.kind, after, () => [
          say.reduceRows(),
          { litLines: run.rows },
        ]);
      case "reduce-columns":
        return add("phase", "Reduce the columns", event.kind, after, ({ potentials = [] }) => {
          const changed = run.columns.filter((v) => potentials[v].sign !== 0);
          return [say.reduceColumns(changed), { litLines: changed }];
        });
      case "match":
        return add("phase", "Choose zeros", event.kind, after, (state) => [say.match(event, state)]);
      case "augment":
      case "swap": {
        const path = event.edges;
        add("event", "Path", event.kind, before, () => [say.path(event), { path, litCells: path }]);
        const title = event.kind === "swap" ? "Swap" : "Augment";
        return add("phase", title, event.kind, after, (state) => [say.flip(event, state), { path }]);
      }
      case "cover":
        add("event", "Search", "augment", before, (state) => [
          say.search(event, state),
          { search: event, litLines: event.reached },
        ]);
        return add("event", "Cover", event.kind, before, (state) => [
          say.cover(event, state),
          { search: event, covered: event.lines },
        ]);
      case "shift": {
        const limit = event.edge === undefined ? { litLines: [event.row ?? 0] } : { litCells: [event.edge] };
        const title = event.edge === undefined ? "Way to the floor" : "Smallest entry";
        add("event", title, "smallest", before, (state) => [
          say.smallest(event, state),
          { ...covering, ...limit },
        ]);
        return add("phase", "Shift", event.kind, after, () => [
          say.shift(event, cover?.reached ?? []),
          { ...covering, ...limit, litLines: cover?.reached },
        ]);
      }
      case "floor":
        return add("phase", "Floor", event.kind, after, (state) => [
          say.floor(event),
          { ...covering, litLines: board.free(state, run.rows) },
        ]);
      case "rest":
        return add("phase", "Rest", event.kind, after, (state) => [
          say.rest(event, state),
          { litLines: event.rows },
        ]);
      case "hall":
        moments.push([
          "phase",
          () => {
            const state = board.state(after);
            const inSet = new Set(event.nodes);
            const litCells = board.table.edges.filter((e) => board.ends(e).some((v) => inSet.has(v)));
            const { matrix } = board.frame(state, { covered: cover?.lines, litLines: event.nodes, litCells });
            const frame = { ...hallMarks(event), matrix, highlights: [{ edges: litCells }] };
            return {
              title: "Hall set",
              line: event.kind,
              sentence: say.hall(event, state),
              frame,
              facts: board.facts(state),
            };
          },
        ]);
    }
  });
  if (run.events.at(-1)?.kind !== "hall")
    add("phase", "Optimal", "optimal", run.events.length, (state) => [say.optimal(state), { given: true }]);
  return [chapterOf("The Hungarian method", codeOf(run, say.words), moments)];
}
