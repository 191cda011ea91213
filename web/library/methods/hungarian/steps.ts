// The player's steps for the Hungarian method, on the table and on the equality graph at once.

import { hallMarks } from "../../kinds/subgraph/hall.ts";
import type { Frame } from "../../model/frame.ts";
import type { HungarianEvent, HungarianRun } from "../../model/methods/hungarian.ts";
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

/** The step of a Hall set shows the set on the graph, in place of the equality graph. */
function hallFrame(board: Board, state: State, set: EventOf<"hall">, covered?: number[]): Frame {
  const members = new Set(set.nodes);
  const litCells = board.table.edges.filter((e) => board.ends(e).some((v) => members.has(v)));
  const { matrix } = board.frame(state, { covered, litLines: set.nodes, litCells });
  return { ...hallMarks(set), matrix, highlights: [{ edges: litCells }] };
}

export function chapters(run: HungarianRun, subject: Subject): Chapter[] {
  const board = new Board(run, subject);
  const say = new Sentences(board);

  /** A step that shows the state after so many events. */
  function moment(
    detail: Detail,
    title: string,
    line: string | undefined,
    events: number,
    tell: (state: State) => [string, Look?],
  ): Moment {
    const step = (): Step => {
      const state = board.state(events);
      const [sentence, look] = tell(state);
      return { title, line, sentence, frame: board.frame(state, look), facts: board.facts(state) };
    };
    return [detail, step];
  }

  function momentsOf(event: HungarianEvent, before: number): Moment[] {
    const ahead = (title: string, line: string, tell: (state: State) => [string, Look?]) =>
      moment("event", title, line, before, tell);
    const done = (title: string, tell: (state: State) => [string, Look?]) =>
      moment("phase", title, event.kind, before + 1, tell);
    /** A shift, a floor and the Hall set of a square table each follow a cover. */
    const cover = run.events[before - 1] as EventOf<"cover"> | undefined;
    const covering = { covered: cover?.lines, search: cover };
    switch (event.kind) {
      case "reduce-rows":
        return [done(`Reduce the ${say.words.row}s`, () => [say.reduceRows(), { litLines: run.rows }])];
      case "reduce-columns": {
        const changed = run.columns.filter((v) => event.potentials[v] !== "0");
        return [done("Reduce the columns", () => [say.reduceColumns(changed), { litLines: changed }])];
      }
      case "match":
        return [done("Choose zeros", (state) => [say.match(event, state)])];
      case "augment":
      case "swap": {
        const path = event.edges;
        return [
          ahead("Path", event.kind, () => [say.path(event), { path, litCells: path }]),
          done(event.kind === "swap" ? "Swap" : "Augment", (state) => [say.flip(event, state), { path }]),
        ];
      }
      case "cover": {
        const { reached, lines } = event;
        return [
          ahead("Search", "augment", (state) => [
            say.search(event, state),
            { search: event, litLines: reached },
          ]),
          ahead("Cover", "cover", (state) => [say.cover(event, state), { search: event, covered: lines }]),
        ];
      }
      case "shift": {
        const limit = event.edge === undefined ? { litLines: [event.row ?? 0] } : { litCells: [event.edge] };
        const title = event.edge === undefined ? "Way to the floor" : "Smallest entry";
        const reached = cover?.reached ?? [];
        return [
          ahead(title, "smallest", (state) => [say.smallest(event, state), { ...covering, ...limit }]),
          done("Shift", () => [say.shift(event, reached), { ...covering, ...limit, litLines: reached }]),
        ];
      }
      case "floor":
        return [
          done("Floor", (state) => [
            say.floor(event),
            { ...covering, litLines: board.free(state, run.rows) },
          ]),
        ];
      case "rest":
        return [done("Rest", (state) => [say.rest(event, state), { litLines: event.rows }])];
      case "hall": {
        const [detail, step] = done("Hall set", (state) => [say.hall(event, state)]);
        return [
          [detail, () => ({ ...step(), frame: hallFrame(board, board.state(before), event, cover?.lines) })],
        ];
      }
    }
  }

  const moments = [
    moment("phase", "Start", undefined, 0, () => [say.start()]),
    ...run.events.flatMap(momentsOf),
  ];
  if (run.events.at(-1)?.kind !== "hall")
    moments.push(
      moment("phase", "Optimal", "optimal", run.events.length, (state) => [
        say.optimal(state),
        { given: true },
      ]),
    );
  return [chapterOf("The Hungarian method", codeOf(run, say.words), moments)];
}
