// The player's steps for biclique shrinking: one for the start and one for each event.

import { Rational, sum } from "../../base/rational.ts";
import { counted, listed, shown, signed, sumText } from "../../base/words.ts";
import { edgeNames, nodeNames, nodesOf } from "../../model/figure.ts";
import type { EdgeMark, Frame, Highlight, Region } from "../../model/frame.ts";
import type { BicliqueEvent, BicliqueRun } from "../../model/methods/biclique-shrinking.ts";
import type { Chapter, CodeLine, Detail, Step, Subject } from "../../model/step.ts";
import type { Terms } from "../../model/terms.ts";
import { type Block, replay, type State } from "./replay.ts";
import { shapeName } from "./shape.ts";
import { shrunkGraph } from "./shrunk-graph.ts";

type Words = Pick<Step, "title" | "sentence" | "line"> & { highlights?: Highlight[] };
type EventOf<Type> = BicliqueEvent & { type: Type };

/** A larger graph is not drawn a second time, with its blocks shrunk. */
const MOST_SHRUNK_NODES = 40;

function codeFor({ t, goal }: BicliqueRun): CodeLine[] {
  const none = goal === "weight" ? "no path gains" : "there is none";
  return [
    { id: "start", text: "start with no edges" },
    { id: "repeat", text: "repeat" },
    { id: "search", text: "find a shortest path P between free nodes", indent: 1 },
    { id: "stop", text: `if ${none}, stop`, indent: 1 },
    ...(goal === "size" ? [] : [{ id: "duals", text: "move the duals until P is tight", indent: 1 }]),
    { id: "expand", text: "if P crosses blocks, expand them", indent: 1 },
    { id: "shrink", text: `else if P would close a ${shapeName(t)}, shrink it`, indent: 1 },
    { id: "augment", text: "else flip P, and move the holes on it", indent: 1 },
    { id: "release", text: "expand the blocks on P with r = 0", indent: 2 },
  ];
}

function detailOf(event: BicliqueEvent): Detail {
  if (event.type === "search") return event.delta === "0" ? "edge" : "event";
  return event.type === "release" ? "event" : "phase";
}

const blockName = (block: number) => `K${block + 1}`;
const blockKey = (block: number) => `k${block}`;

class Narrator {
  readonly #run: BicliqueRun;
  readonly #subject: Subject;
  readonly #terms: Terms;
  readonly #weighted: boolean;

  constructor(run: BicliqueRun, subject: Subject) {
    this.#run = run;
    this.#subject = subject;
    this.#terms = subject.terms;
    this.#weighted = run.goal !== "size";
  }

  step(index: number): Step {
    const { nodes, edges } = this.#subject.figure;
    const state = replay(this.#run, nodes.length, edges.length, index);
    const { highlights, ...words } = index === 0 ? this.#start() : this.#tell(index - 1, state);
    const chosen = edges.flatMap((_, e) => (state.chosen[e] ? this.#terms.weight(e) : []));
    const facts = [{ name: "Edges", value: String(chosen.length) }];
    if (this.#weighted) facts.push({ name: "Weight", value: shown(sum(chosen)) });
    const frame: Frame = { ...this.#frame(state), highlights };
    const event = this.#run.events[index - 1];
    if (event?.type === "shrink" && nodes.length <= MOST_SHRUNK_NODES)
      frame.derived = shrunkGraph(this.#subject.figure, state, event.block);
    return { ...words, facts, frame };
  }

  /** What the duals of its ends leave of an edge's weight, counted as a gain. */
  #surplus(e: number, { duals }: State): Rational {
    const { source, target } = this.#subject.figure.edges[e];
    const rest = this.#terms.weight(e).minus(Rational.of(duals[source])).minus(Rational.of(duals[target]));
    return this.#terms.sense < 0 ? rest.negated() : rest;
  }

  #frame(state: State): Frame {
    const { figure } = this.#subject;
    const degree = new Int32Array(figure.nodes.length);
    const edges = figure.edges.map(({ source, target }, e): EdgeMark => {
      degree[source] += state.chosen[e];
      degree[target] += state.chosen[e];
      const surplus = this.#weighted ? this.#surplus(e, state) : undefined;
      const value = surplus?.sign ? `(${shown(surplus, -1)})` : undefined;
      if (state.chosen[e]) return { count: 1, value };
      return surplus ? { role: value ? "loose" : "tight", value } : {};
    });
    const regions = Array.from(state.blocks, ([id, { left, right, hole }]): Region => {
      edges[hole] = { role: "removed", value: "hole" };
      const value = this.#weighted ? `r = ${shown(this.#surplus(hole, state))}` : undefined;
      return { key: blockKey(id), name: blockName(id), kind: "set", nodes: [...left, ...right], value };
    });
    const nodes = figure.nodes.map((_, v) => ({
      free: degree[v] < this.#terms.high[v],
      dual: this.#weighted ? signed(state.duals[v]) : undefined,
    }));
    return { nodes, edges, regions };
  }

  readonly #names = (nodes: readonly number[]) => nodeNames(this.#subject.figure, nodes);
  readonly #edges = (edges: readonly number[]) => edgeNames(this.#subject.figure, edges, 6);

  #start(): Words {
    const { left, level } = this.#run;
    const sides =
      left.length > 0 ? ` Paths will start at the free nodes of one side: ${this.#names(left)}.` : "";
    const duals = this.#weighted
      ? ` The duals are 0 there and ${signed(level)} on the other side, which pays for every edge.`
      : "";
    return {
      title: "Start",
      line: "start",
      sentence: `No edge is chosen.${sides}${duals}`,
      highlights: [{ nodes: left }],
    };
  }

  #tell(index: number, state: State): Words {
    const event = this.#run.events[index];
    const before = this.#run.events[index - 1];
    const path = before?.type === "search" ? before.path : [];
    switch (event.type) {
      case "search":
        return this.#search(event, state, index);
      case "shrink":
        return this.#shrink(event, path);
      case "augment":
        return this.#augment(event, path, state);
      case "stop":
        return this.#stop(event);
      default:
        return this.#expand(event, path, index);
    }
  }

  #search({ from, to, path, delta }: EventOf<"search">, { blocks }: State, index: number): Words {
    const ends = new Set(nodesOf(this.#subject.figure, path));
    const met = [...blocks].filter(([, { left, right }]) => [...left, ...right].some((v) => ends.has(v)));
    const jumps =
      met.length > 0
        ? ` Each side of ${listed(
            met.map(([id]) => blockName(id)),
            3,
          )} counts as one node.`
        : "";
    const found = `A shortest path leads from ${this.#names([from])} to ${this.#names([to])}, along ${this.#edges(path)}.${jumps}`;
    const highlights = [{ nodes: [from, to], edges: path }];
    if (delta === "0") {
      const sentence = this.#weighted
        ? `${found} The path is tight already.`
        : found.replace("A shortest", "An alternating");
      return { title: "Search", line: "search", sentence, highlights };
    }
    const { nodes, edges } = this.#subject.figure;
    const earlier = replay(this.#run, nodes.length, edges.length, index);
    const gaps = path
      .map((e) => this.#surplus(e, earlier))
      .filter(({ sign }) => sign !== 0)
      .map((gap) => (gap.sign < 0 ? gap.negated() : gap));
    const length = gaps.length > 1 ? `${sumText(gaps)} = ${signed(delta)}` : signed(delta);
    const sentence = `${found} Its edges were ${length} from being tight, so the duals move by up to that much.`;
    return { title: "Move duals", line: "duals", sentence, highlights };
  }

  #shrink({ block, left, right, hole }: EventOf<"shrink">, path: number[]): Words {
    const shape = `${shapeName(this.#run.t)} on ${this.#names([...left, ...right])}`;
    const duals = this.#weighted ? " Its duals are set so that all of its edges are tight." : "";
    return {
      title: "Shrink",
      line: "shrink",
      sentence:
        `Adding ${this.#edges([hole])} would complete the ${shape}, so the path is not flipped. It becomes the block ` +
        `${blockName(block)}, with that edge as its hole, and each of its sides now acts as one node.${duals}`,
      highlights: [{ edges: path.filter((e) => e !== hole) }, { edges: [hole], tone: "bad" }],
    };
  }

  #augment({ flipped, holes }: EventOf<"augment">, path: number[], { chosen }: State): Words {
    const [added, dropped] = [path.filter((e) => chosen[e]), path.filter((e) => !chosen[e])];
    const drops = dropped.length > 0 ? ` and drops ${this.#edges(dropped)}` : "";
    const lastHoles = new Map(holes.map(({ block, edge }) => [block, edge]));
    const moves = Array.from(
      lastHoles,
      ([block, edge]) => `that of ${blockName(block)} to ${this.#edges([edge])}`,
    );
    const moved =
      moves.length > 0
        ? ` To make room, ${listed(moves, 3).replace(/^that (of \w+)/, "the hole $1 moves")}.`
        : "";
    return {
      title: "Augment",
      line: "augment",
      sentence: `Flipping the path adds ${this.#edges(added)}${drops}.${moved}`,
      highlights: [
        { edges: flipped.filter((e) => chosen[e]), tone: "good" },
        { edges: flipped.filter((e) => !chosen[e]), tone: "bad" },
      ],
    };
  }

  #expand({ type, blocks }: EventOf<"expand" | "release">, path: number[], index: number): Words {
    const { nodes, edges } = this.#subject.figure;
    const earlier = replay(this.#run, nodes.length, edges.length, index).blocks;
    const members = blocks.flatMap((id) => {
      const { left, right } = earlier.get(id) as Block;
      return [...left, ...right];
    });
    const names = listed(blocks.map(blockName));
    const [it, is] = blocks.length > 1 ? ["they", "are"] : ["it", "is"];
    const sentence =
      type === "expand"
        ? `The path crosses ${names}, where r has fallen to 0. So ${it} ${is} expanded, and the search goes on among the single nodes.`
        : this.#weighted
          ? `With r = 0, ${names} ${is} of no use to the proof, and ${is} expanded.`
          : `The path went through ${names}, which ${is} now expanded again.`;
    return { title: "Expand", line: type, sentence, highlights: [{ nodes: members, edges: path }] };
  }

  #stop({ delta }: EventOf<"stop">): Words {
    const { result } = this.#subject;
    const stop = { title: "Stop", line: "stop" };
    const free = `${shapeName(this.#run.t)}-free`;
    if (result.status === "infeasible") {
      return {
        ...stop,
        sentence: `No path is left, and some nodes still lack an edge: there is no ${free} factor.`,
      };
    }
    const [size, value] = [counted(result.size ?? 0, "edge"), signed(result.exactValue ?? 0)];
    if (this.#run.goal === "weight") {
      const last = delta === "0" ? "" : ` after a last step of ${signed(delta)}`;
      return {
        ...stop,
        sentence: `Every free node has dual 0${last}, so no path gains anything. The weight ${value} is optimal.`,
      };
    }
    const best = this.#weighted ? ` The duals show that ${value} is the best weight at that size.` : "";
    return { ...stop, sentence: `No path is left, so no ${free} solution has more than ${size}.${best}` };
  }
}

export function chapters(run: BicliqueRun, subject: Subject): Chapter[] {
  const narrator = new Narrator(run, subject);
  const details: Detail[] = ["phase", ...run.events.map(detailOf)];
  return [
    { title: "Biclique shrinking", code: codeFor(run), details, step: (index) => narrator.step(index) },
  ];
}
