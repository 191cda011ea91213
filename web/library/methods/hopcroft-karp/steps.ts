// The player's steps for Hopcroft and Karp's method: the layers of each phase, its paths, and König's and Hall's proofs.

import { cached } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import { hallInWords, hallMarks } from "../../kinds/subgraph/hall.ts";
import { nodeNames } from "../../model/figure.ts";
import type { EdgeMark, Frame, Highlight, NodeMark, Region } from "../../model/frame.ts";
import type { HallSet, HopcroftKarpPhase, HopcroftKarpRun } from "../../model/methods/hopcroft-karp.ts";
import {
  type Chapter,
  type CodeLine,
  chapterOf,
  type Moment,
  type Step,
  type Subject,
} from "../../model/step.ts";
import { LayerGraph } from "./layers.ts";

const CODE: CodeLine[] = [
  { id: "repeat", text: "repeat" },
  { id: "layer", text: "layer the graph from the free left nodes", indent: 1 },
  { id: "stop", text: "if no layer has a free right node, stop", indent: 1 },
  { id: "path", text: "find disjoint paths through the layers", indent: 1 },
  { id: "augment", text: "flip them all", indent: 1 },
  { id: "cover", text: "cover: left nodes not reached, right nodes reached" },
  { id: "hall", text: "Hall set: the nodes that one side’s free nodes reach" },
];

/** A longer path is written with a gap. */
const MOST_NAMED = 12;

/** The matching at some moment. */
interface State {
  chosen: Set<number>;
  isFree(node: number): boolean;
}

class Narrator {
  readonly #run: HopcroftKarpRun;
  readonly #subject: Subject;
  readonly #graphOf = cached((phase: HopcroftKarpPhase) => new LayerGraph(phase, this.#subject.figure));

  constructor(run: HopcroftKarpRun, subject: Subject) {
    this.#run = run;
    this.#subject = subject;
  }

  readonly #names = (nodes: readonly number[]) => nodeNames(this.#subject.figure, nodes);

  /** After the first `phases` phases. */
  #state(phases = this.#run.phases.length): State {
    const chosen = new Set(this.#run.start);
    for (const { paths } of this.#run.phases.slice(0, phases))
      for (const e of paths.flatMap(({ edges }) => edges)) if (!chosen.delete(e)) chosen.add(e);
    const { edges } = this.#subject.figure;
    const matched = new Set([...chosen].flatMap((e) => [edges[e].source, edges[e].target]));
    return { chosen, isFree: (v) => !matched.has(v) };
  }

  #plainFrame({ chosen, isFree }: State): { nodes: NodeMark[]; edges: EdgeMark[] } {
    const { nodes, edges } = this.#subject.figure;
    return {
      nodes: nodes.map((_, v) => ({ free: isFree(v) })),
      edges: edges.map((_, e) => ({ count: Number(chosen.has(e)) })),
    };
  }

  /** The graph beside the layers of a phase, of which those past `depth` are not reached yet. */
  #layeredFrame(index: number, state: State, highlights: Highlight[], depth = Infinity): Frame {
    const phase = this.#run.phases[index];
    const graph = this.#graphOf(phase);
    const { nodes, edges } = this.#plainFrame(state);
    const isReached = (v: number) => (graph.layerOf.get(v) ?? 0) <= depth;
    const columns = phase.layers.slice(0, depth + 1).map(
      (layer, k): Region => ({
        key: `layer${k}`,
        name: `layer ${k}`,
        kind: "set",
        nodes: graph.nodes(layer),
      }),
    );
    const derived = {
      title: `The layers of phase ${index + 1}`,
      figure: graph.figure,
      regions: columns,
      nodes: phase.layers
        .flat()
        .map((v): NodeMark => ({ ...nodes[v], role: isReached(v) ? undefined : "muted" })),
      edges: phase.edges.map((e): EdgeMark => {
        const { source, target } = this.#subject.figure.edges[e];
        return { ...edges[e], role: isReached(source) && isReached(target) ? undefined : "muted" };
      }),
      highlights: highlights.map(({ nodes, edges, tone }) => ({
        nodes: graph.nodes(nodes),
        edges: graph.edges(edges),
        tone,
      })),
    };
    return { nodes, edges, highlights, derived };
  }

  #facts({ chosen }: State, index?: number): Step["facts"] {
    const size = { name: "Edges", value: String(chosen.size) };
    return index === undefined ? [size] : [{ name: "Phase", value: String(index + 1) }, size];
  }

  start(): Step {
    const { left, right, start } = this.#run;
    const state = this.#state(0);
    const sides =
      left.length > 0 && right.length > 0
        ? `The left side is ${this.#names(left)}, and the right side is ${this.#names(right)}. `
        : "";
    const begun =
      start.length > 0 ? `The given matching has ${counted(start.length, "edge")}` : "No edge is matched yet";
    return {
      title: "Start",
      line: "repeat",
      sentence: `${sides}${begun}. A node without a partner is free.`,
      facts: this.#facts(state),
      frame: { ...this.#plainFrame(state), highlights: [{ nodes: left }] },
    };
  }

  layer(index: number, depth: number): Step {
    const layer = this.#run.phases[index].layers[depth];
    const state = this.#state(index);
    const names = this.#names(layer);
    const sentence =
      depth === 0
        ? `The search starts from every free left node at once, so layer 0 is ${names}.`
        : depth % 2 === 1
          ? `Unmatched edges lead on to ${names}, in layer ${depth}. No node there is free.`
          : `Matched edges lead back to the left side, and layer ${depth} is ${names}.`;
    const frame = this.#layeredFrame(index, state, [{ nodes: layer }], depth);
    return { title: "Layer", line: "layer", sentence, facts: this.#facts(state, index), frame };
  }

  layers(index: number): Step {
    const { layers, paths } = this.#run.phases[index];
    const state = this.#state(index);
    const depth = layers.length - 1;
    const ends = paths.length > 0 ? layers[depth].filter(state.isFree) : [];
    const from = `The search from ${this.#names(layers[0])}`;
    const sentence =
      paths.length > 0
        ? `${from} first meets ${ends.length > 1 ? "free nodes" : "a free node"} in layer ${depth}, namely ${this.#names(ends)}. So a shortest augmenting path has ${counted(depth, "edge")}.`
        : `${from} ends in layer ${depth}, and has met no free right node. There is no augmenting path, so the matching is a largest one.`;
    return {
      title: paths.length > 0 ? "Layers" : "Stop",
      line: paths.length > 0 ? "layer" : "stop",
      sentence,
      facts: this.#facts(state, index),
      frame: this.#layeredFrame(index, state, [{ nodes: [...layers[0], ...ends] }]),
    };
  }

  path(index: number, rank: number): Step {
    const { paths } = this.#run.phases[index];
    const state = this.#state(index);
    const names = paths[rank].nodes.map((v) => this.#subject.figure.nodes[v].name);
    if (names.length > MOST_NAMED) names.splice(MOST_NAMED / 2, names.length - MOST_NAMED, "…");
    const apart =
      rank === 0 ? "" : `, which shares no node with the ${rank === 1 ? "path" : "paths"} before it`;
    const last = rank === paths.length - 1 ? " The nodes that are left hold no other such path." : "";
    const earlier = paths.slice(0, rank).flatMap(({ edges }) => edges);
    return {
      title: "Path",
      line: "path",
      sentence: `Going from each layer to the next finds the path ${names.join("–")}${apart}.${last}`,
      facts: this.#facts(state, index),
      frame: this.#layeredFrame(index, state, [{ edges: earlier }, paths[rank]]),
    };
  }

  augment(index: number): Step {
    const { paths } = this.#run.phases[index];
    const state = this.#state(index + 1);
    const flipped = paths.flatMap(({ edges }) => edges);
    const [added, dropped] = [true, false].map((now) => flipped.filter((e) => state.chosen.has(e) === now));
    const drops = dropped.length > 0 ? ` and drops ${counted(dropped.length, "edge")}` : "";
    return {
      title: "Augment",
      line: "augment",
      sentence: `Flipping ${paths.length === 1 ? "the path" : "the paths"} adds ${counted(added.length, "edge")}${drops}. The matching now has ${counted(state.chosen.size, "edge")}.`,
      facts: this.#facts(state, index),
      frame: this.#layeredFrame(index, state, [
        { edges: added, tone: "good" },
        { edges: dropped, tone: "bad" },
      ]),
    };
  }

  /** Where the cover comes from: the layers of the search that found no path. */
  reading(): Step {
    const { cover, phases } = this.#run;
    const state = this.#state();
    const frame = this.#layeredFrame(phases.length - 1, state, [{ nodes: cover }]);
    return {
      title: "Choose the cover",
      line: "cover",
      sentence: `Take the left nodes outside the layers and the right nodes inside them: ${this.#names(cover)}.`,
      facts: this.#facts(state),
      frame,
    };
  }

  cover(searched: boolean): Step {
    const { cover } = this.#run;
    const state = this.#state();
    const { nodes, edges } = this.#plainFrame(state);
    for (const v of cover) nodes[v] = { role: "barrier" };
    const taken = searched ? "" : `Every left node is matched. Take them all: ${this.#names(cover)}. `;
    const sentence =
      cover.length === 0
        ? "The graph has no edges, so nothing needs to be covered."
        : `${taken}Every edge ends at this vertex cover of ${counted(cover.length, "node")}, and no two matched edges can share a node, so no matching is larger (König).`;
    return {
      title: "Vertex cover",
      line: "cover",
      sentence,
      facts: this.#facts(state),
      frame: { nodes, edges, highlights: [{ nodes: cover }] },
    };
  }

  hall(set: HallSet): Step {
    const state = this.#state();
    const { nodes, edges } = this.#plainFrame(state);
    const marks = hallMarks(set);
    const members = new Set(set.nodes);
    const atSet = this.#subject.figure.edges.flatMap(({ source, target }, e) =>
      members.has(source) || members.has(target) ? e : [],
    );
    const short = counted(set.nodes.length - set.neighbours.length, "node");
    return {
      title: "Hall set",
      line: "hall",
      sentence: `${hallInWords(set, this.#subject.figure)} So every matching leaves at least ${short} of this set free (Hall).`,
      facts: this.#facts(state),
      frame: {
        ...marks,
        nodes: nodes.map((mark, v) => marks.nodes?.[v] ?? mark),
        edges,
        highlights: [{ edges: atSet }],
      },
    };
  }
}

export function chapters(run: HopcroftKarpRun, subject: Subject): Chapter[] {
  const tell = new Narrator(run, subject);
  const phases = run.phases.flatMap(({ layers, paths }, index): Moment[] => {
    if (layers.length === 0) return [];
    const moments: Moment[] = [
      ...layers.slice(0, -1).map((_, depth): Moment => ["edge", () => tell.layer(index, depth)]),
      ["phase", () => tell.layers(index)],
      ...paths.map((_, rank): Moment => ["event", () => tell.path(index, rank)]),
    ];
    return paths.length > 0 ? [...moments, ["phase", () => tell.augment(index)]] : moments;
  });
  const searched = run.cover.length > 0 && run.phases[run.phases.length - 1].layers.length > 0;
  return [
    chapterOf("Hopcroft–Karp", CODE, [
      ["phase", () => tell.start()],
      ...phases,
      ...(searched ? [["event", () => tell.reading()] satisfies Moment] : []),
      ["phase", () => tell.cover(searched)],
      ...run.hallSets.map((set): Moment => ["phase", () => tell.hall(set)]),
    ]),
  ];
}
