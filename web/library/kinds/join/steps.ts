// The engine's run for a join, told as moats that grow on the user's graph. A blossom is a moat of width z / 2. The
// loops and the even parts of the counts, with which the engine makes up its degrees, do not show.
import { HALF, Rational, sum } from "../../base/rational.ts";
import { listed, shown, signed } from "../../base/words.ts";
import { edgeName, edgeNames, nodeNames } from "../../model/figure.ts";
import type { Highlight, Region } from "../../model/frame.ts";
import type { BlossomEvent, BlossomRun } from "../../model/methods/blossom.ts";
import type { RunView } from "../../model/proving.ts";
import { RegionForest } from "../../model/regions.ts";
import type { Chapter, CodeLine, Step, Subject } from "../../model/step.ts";
import { totalOf } from "../subgraph/lines.ts";
import { plainChapter, RELAXED } from "../subgraph/projection.ts";
import { joinMarks, moatRegion } from "./drawing.ts";
import { type Parities, paritiesOf } from "./parities.ts";
import { setName } from "./words.ts";

/** The lines after the kind's own first one, which has the id `start`. */
export const MOAT_CODE: CodeLine[] = [
  { id: "loop", text: "while some node has the wrong parity:" },
  { id: "widen", indent: 1, text: "widen the moats around such nodes until an edge is full" },
  { id: "swap", indent: 1, text: "if full edges lead from one to another, swap along them" },
  { id: "stop", text: "the widths prove that nothing is lighter" },
];

class MoatTeller {
  readonly #run: BlossomRun;
  readonly #subject: Subject;
  readonly #view: RunView;
  readonly #parities: Parities;

  constructor(run: BlossomRun, subject: Subject, view: RunView) {
    [this.#run, this.#subject, this.#view, this.#parities] = [run, subject, view, paritiesOf(subject)];
  }

  /** The user's edges whose use an event changes. */
  swapped(event: BlossomEvent): number[] {
    const odd = new Set<number>();
    for (const { edge = -1 } of event.type === "augment" && event.amount % 2 === 1 ? event.trail : []) {
      const origin = this.#run.graph.edges[edge]?.origin;
      if (origin !== undefined && !odd.delete(origin)) odd.add(origin);
    }
    return [...odd];
  }

  /** The solution and the moats after so many events. */
  #after(done: number) {
    const { postman, given, wrong } = this.#parities;
    const state = this.#view.after(done);
    const counts = [...given];
    for (const [piece, { origin }] of this.#run.graph.edges.entries())
      if (origin !== undefined && state.counts[piece] % 2 === 1)
        counts[origin] = postman ? 2 : 1 - given[origin];
    const regions: Region[] = [];
    const widths = new Map<string, Rational>();
    // The moat that stands for each blossom. One of width 0 passes its nodes on to the moat around it.
    const moatOf: (number | undefined)[] = [];
    for (const [i, { id, parent = -1, nodes, z }] of state.blossoms.entries()) {
      const width = z.times(HALF);
      moatOf[i] = moatOf[parent];
      if (width.sign > 0) {
        moatOf[i] = regions.push(moatRegion(`m${id}`, String(width), [], moatOf[parent])) - 1;
        widths.set(`m${id}`, width);
      }
      for (const v of nodes) regions[moatOf[i] ?? -1]?.nodes.push(v);
    }
    return { counts, regions, widths, forest: new RegionForest(regions), wrong: wrong(counts) };
  }

  #step(done: number, title: string, line: string, sentence: string, highlights: Highlight[] = []): Step {
    const { counts, regions, widths, wrong } = this.#after(done);
    const { terms } = this.#subject;
    const marks = joinMarks(this.#parities, counts, regions);
    for (const v of wrong) marks.nodes[v] = { ...marks.nodes[v], free: true };
    const facts = [
      { name: "Weight", value: shown(totalOf(counts, terms)) },
      { name: "Bound", value: shown(sum([totalOf(this.#parities.given, terms), ...widths.values()])) },
      { name: "Widths", value: shown(sum(widths.values())) },
    ];
    return { title, line, sentence, facts, frame: { ...marks, highlights } };
  }

  start(opening: string): Step {
    const { wrong } = this.#after(0);
    const names = nodeNames(this.#subject.figure, wrong);
    const rest = wrong.length === 0 ? "No node has the wrong parity." : `The parity is wrong at ${names}.`;
    return this.#step(
      0,
      "Start",
      "start",
      `${opening} ${this.#run.start.relaxed ? `${RELAXED} ` : ""}${rest}`,
    );
  }

  widen(index: number, { delta, candidates, winner }: BlossomEvent & { type: "dual-change" }): Step {
    const { figure } = this.#subject;
    const [before, after] = [this.#after(index), this.#after(index + 1)];
    const wider = ({ widths, forest }: typeof after, other: typeof after) => {
      const keys = [...widths].flatMap(([key, width]) =>
        width.compare(other.widths.get(key) ?? Rational.ZERO) > 0 ? key : [],
      );
      const names = listed(
        keys.map((key) => setName(figure, forest, forest.find(key))),
        4,
      );
      return {
        keys,
        named: (verb: string) =>
          keys.length > 1 ? `moats around ${names} ${verb}` : `moat around ${names} ${verb}s`,
      };
    };
    const [grown, shrunk] = [wider(after, before), wider(before, after)];
    const narrowing =
      shrunk.keys.length > 0
        ? `, and the ${shrunk.named("narrow")} by as much, so that full edges stay full`
        : "";
    const full = this.#run.graph.edges[candidates[winner].move?.edge ?? -1]?.origin;
    const limit =
      full === undefined
        ? "That brings a moat to width 0, and it goes."
        : `Now ${edgeName(figure, full)} is full: the moats that it crosses add up to its ${this.#subject.terms.weight(full).sign < 0 ? "|w|" : "weight"}.`;
    const sentence = `The ${grown.named("widen")} by ${signed(delta)}${narrowing}. ${limit}`;
    const step = this.#step(
      index + 1,
      "Widen",
      "widen",
      sentence,
      full === undefined ? [] : [{ edges: [full] }],
    );
    return { ...step, facts: [...(step.facts ?? []), { name: "δ", value: signed(delta) }] };
  }

  swap(index: number, edges: number[]): Step {
    const { figure } = this.#subject;
    const [before, after] = [this.#after(index), this.#after(index + 1)];
    const [added, dropped] = [1, -1].map((sign) =>
      edges.filter((e) => after.counts[e] - before.counts[e] === sign),
    );
    const [take, drop] = this.#parities.postman ? ["repeats", "no longer repeats"] : ["takes", "gives up"];
    const did = [
      added.length > 0 && `${take} ${edgeNames(figure, added, 6)}`,
      dropped.length > 0 && `${drop} ${edgeNames(figure, dropped, 6)}`,
    ].filter(Boolean);
    const only = (some: number[], others: number[]) => {
      const left = new Set(others);
      return some.filter((v) => !left.has(v));
    };
    const [mended, spoilt] = [only(before.wrong, after.wrong), only(after.wrong, before.wrong)];
    const effect = [
      mended.length > 0 && `right at ${nodeNames(figure, mended)}`,
      spoilt.length > 0 && `wrong at ${nodeNames(figure, spoilt)}`,
    ].filter(Boolean);
    const result =
      effect.length > 0
        ? `The parity is now ${effect.join(", but ")}.`
        : "No parity that counts has changed.";
    const sentence = `Along full edges, the ${this.#parities.postman ? "postman" : "join"} ${did.join(", and ")}. ${result}`;
    const lights: Highlight[] = [
      { edges: added, nodes: mended, tone: "good" },
      { edges: dropped, tone: "bad" },
    ];
    return this.#step(index + 1, "Swap", "swap", sentence, lights);
  }

  stop(): Step {
    const done = this.#run.events.length;
    const { widths } = this.#after(done);
    const total = shown(sum(widths.values()));
    const paid = this.#parities.postman
      ? "the repeated edges weigh"
      : this.#parities.given.includes(1)
        ? "the changes have cost"
        : "the chosen edges weigh";
    const proof =
      widths.size > 0
        ? `The widths add up to ${total}, which is just what ${paid}.`
        : "That has cost nothing, so no moat is needed.";
    return this.#step(done, "Stop", "stop", `Every node has the right parity. ${proof}`);
  }
}

/** `opening` says which edges are taken to begin with. */
export function moatChapter(
  run: BlossomRun,
  subject: Subject,
  view: RunView,
  code: CodeLine[],
  opening: string,
): Chapter {
  const teller = new MoatTeller(run, subject, view);
  const steps = run.events.flatMap((event, i) => {
    if (event.type === "dual-change")
      return Rational.of(event.delta).sign > 0 ? () => teller.widen(i, event) : [];
    const edges = teller.swapped(event);
    return edges.length > 0 ? () => teller.swap(i, edges) : [];
  });
  return plainChapter("Growing moats", code, [() => teller.start(opening), ...steps, () => teller.stop()]);
}
