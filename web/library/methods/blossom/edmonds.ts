// Edmonds' algorithm for a person to run: which moves are legal, why the others are not, and what each one does.
//
// These rules are part of the stored format of exercises. Every node starts with y = half the largest weight. A grow
// step takes an edge and the matched edge behind it. An augmentation ends a stage: the forest is dropped, blossoms with
// z = 0 are opened, and every free node is a root again. Blossoms are numbered in the order in which they are made.
import { BlossomLabError } from "../../base/error.ts";
import { HALF, Rational, whole } from "../../base/rational.ts";
import { shown } from "../../base/words.ts";
import { figureOf } from "../../kinds/drawing.ts";
import { termsOf } from "../../kinds/terms.ts";
import type { Highlight } from "../../model/frame.ts";
import type { BlossomEvent, Candidate, RunGraph } from "../../model/methods/blossom.ts";
import type { ProblemDocument } from "../../model/schema.ts";
import { augment, expand, grow, linkFrom, plant, shrink } from "./forest-moves.ts";
import { Voice } from "./frame.ts";
import { Search as AnySearch } from "./search.ts";
import { Narrator } from "./sentences.ts";
import { Survey } from "./survey.ts";

export type Play =
  | { type: "grow" | "shrink" | "augment"; edge: number }
  | { type: "dual-change"; delta: string }
  | { type: "expand"; blossom: number }
  | { type: "stop" };

export interface Illegal {
  code: string;
  message: string;
  highlight: Highlight;
}

export interface Search extends AnySearch {
  readonly voice: Voice;
  /** Whether y must keep its sign, so that the search ends when the free nodes reach 0. */
  readonly grounded: boolean;
}

/** The start of a search for a matching problem that the solver accepts. With weights, `initial` must be tight. */
export function startEdmonds(document: ProblemDocument, initial: readonly number[] = []): Search {
  const { problem } = document;
  if (problem.kind !== "matching")
    throw new BlossomLabError("invalid-input", "Edmonds' algorithm is for matching problems.", {
      path: "problem.kind",
    });
  const figure = figureOf(document);
  const { low, capacity, sense, weighted, weight } = termsOf(document);
  const grounded = weighted && !problem.perfect && !problem.maxCardinalityFirst;
  const weights = figure.edges.map((_, e) => (weighted ? weight(e).times(whole(sense)) : Rational.ZERO));
  const usable = (e: number) => figure.edges[e].source !== figure.edges[e].target && capacity[e] > 0;
  const offers = [...weights.filter((_, e) => usable(e)), ...(grounded ? [Rational.ZERO] : [])];
  const largest = offers.reduce(
    (most, each) => (each.compare(most) > 0 ? each : most),
    offers[0] ?? Rational.ZERO,
  );

  const counts = figure.edges.map(() => 0);
  const covered = new Set<number>();
  for (const e of initial) {
    const edge = figure.edges[e];
    const fault =
      !edge || !usable(e) || covered.has(edge.source) || covered.has(edge.target)
        ? "The edges to start from are not a matching."
        : weights[e].compare(largest) !== 0 &&
          "With weights, a run can start only from edges of the best weight: no others are tight.";
    if (fault) throw new BlossomLabError("invalid-input", fault, { witness: { edges: edge ? [e] : [] } });
    counts[e] = 1;
    covered.add(edge.source).add(edge.target);
  }
  const graph: RunGraph = {
    purpose: weighted ? "solve" : "size",
    original: true,
    nodes: low.map((least) => ({ low: least, high: 1 })),
    edges: figure.edges.map(({ source, target }, e) => ({
      source,
      target,
      weight: String(weights[e]),
      capacity: usable(e) ? 1 : 0,
    })),
  };
  const start = { duals: low.map(() => String(largest.times(HALF))), slack: low.map(() => 0), counts };
  const search = Object.assign(new AnySearch(graph, start), {
    voice: new Voice(graph, figure, termsOf(document), weighted),
    grounded,
  });
  return search.apply(plant(search));
}

/** The id of the maximal blossom that holds a node. */
export function blossomAt(search: Search, node: number): number | undefined {
  const part = search.top(node);
  return part >= search.nodeCount ? part - search.nodeCount : undefined;
}

/** An edge as a move that starts at an outer end, if it has one. */
function outward(search: Search, edge: number) {
  const { source, target } = search.graph.edges[edge];
  return linkFrom(search, edge, search.label[search.top(source)] > 0 ? source : target);
}

/** What an edge would be used for if it were tight. */
function useOf(search: Search, edge: number): "grow" | "shrink" | "augment" | undefined {
  const { from, to, change } = outward(search, edge);
  const [a, b] = [search.top(from), search.top(to)];
  if (
    a === b ||
    change < 0 ||
    search.graph.edges[edge].capacity === 0 ||
    search.label[a] <= 0 ||
    search.label[b] < 0
  )
    return undefined;
  return search.label[b] === 0 ? "grow" : search.root[a] === search.root[b] ? "shrink" : "augment";
}

/** Everything that limits a dual change, the strictest first. */
function limits(search: Search): Candidate[] {
  const survey = new Survey(search);
  const found: [Rational, Omit<Candidate, "delta">][] = [];
  search.label.forEach((label, part) => {
    const isRoot = part < search.nodeCount && survey.degree[part] === 0;
    if (search.grounded && isRoot)
      found.push([survey.y(part), { kind: "ground", move: { from: part, to: null, change: 1 } }]);
    if (label < 0 && search.blossomOf(part))
      found.push([search.share(part), { kind: "expand", blossom: part - search.nodeCount }]);
  });
  search.graph.edges.forEach((_, edge) => {
    const use = useOf(search, edge);
    if (!use) return;
    const { slack } = survey.cover(edge);
    found.push([
      use === "grow" ? slack : slack.times(HALF),
      { kind: use === "grow" ? "grow" : "meet", move: outward(search, edge) },
    ]);
  });
  return found.sort(([a], [b]) => a.compare(b)).map(([delta, rest]) => ({ ...rest, delta: String(delta) }));
}

const USES = {
  grow: "leads to a node in no tree, so it grows the tree",
  shrink: "joins two outer nodes of one tree, so it closes a blossom",
  augment: "joins outer nodes of two trees, so it gives an augmenting path",
};

function edgeFault(search: Search, type: keyof typeof USES, edge: number): [string, string] | undefined {
  const { voice, graph } = search;
  if (!Number.isInteger(edge) || !graph.edges[edge]) return ["no-such-edge", "The graph has no such edge."];
  const name = `Edge ${voice.edge(edge)}`;
  const { from, to, change } = outward(search, edge);
  const [a, b] = [search.top(from), search.top(to)];
  if (graph.edges[edge].capacity === 0)
    return [
      "unusable",
      `${name} ${from === to ? "is a loop" : "has capacity 0"}, so no matching can use it.`,
    ];
  if (a === b)
    return ["inside-blossom", `${name} lies inside blossom ${voice.part(a)}, which counts as one node.`];
  if (change < 0)
    return ["matched", `${name} is matched. A step starts with an unmatched edge at an outer node.`];
  if (search.label[a] <= 0)
    return ["no-outer-end", `Neither end of ${voice.edge(edge)} is outer. Trees grow only from outer nodes.`];
  if (search.label[b] < 0)
    return [
      "inner-end",
      `${name} leads to ${voice.part(b)}, which is inner already, so it opens no new alternating path.`,
    ];
  const { slack } = new Survey(search).cover(edge);
  if (slack.sign !== 0)
    return [
      "not-tight",
      `${name} is not tight: ${new Narrator(voice, search).arithmetic(edge)} leaves slack ${shown(slack)}.`,
    ];
  const use = useOf(search, edge) ?? type;
  return use === type ? undefined : ["wrong-step", `${name} ${USES[use]}.`];
}

function expandFault(search: Search, blossom: number): [string, string] | undefined {
  const part = search.nodeCount + blossom;
  if (!Number.isInteger(blossom) || !search.blossoms[blossom])
    return ["no-such-blossom", "There is no such blossom."];
  const name = search.voice.part(part);
  if (search.parent[part] >= 0)
    return [
      "not-maximal",
      `${name} lies inside ${search.voice.part(search.top(part))}, which must be expanded first.`,
    ];
  if (search.label[part] >= 0)
    return [
      "not-inner",
      `${name} is ${search.label[part] > 0 ? "outer" : "in no tree"}. Only an inner blossom is expanded.`,
    ];
  const z = search.z(blossom);
  return z.sign === 0
    ? undefined
    : ["positive-dual", `${name} has z = ${shown(z)}. A blossom is expanded only when its z is 0.`];
}

function mayStop(search: Search, first?: Candidate): boolean {
  if (!first) return true;
  if (search.grounded) return first.kind === "ground" && first.delta === "0";
  // An augmenting path needs two free nodes. With weights too, the matching is then the best of its size.
  return new Set(search.root.filter((root) => root >= 0)).size < 2;
}

/** Undefined if the move is legal. */
export function whyIllegal(search: Search, play: Play): Illegal | undefined {
  const fault = (found: [string, string] | undefined, highlight: Highlight = {}): Illegal | undefined =>
    found && { code: found[0], message: found[1], highlight: { ...highlight, tone: "bad" } };
  if (search.stopped) return fault(["stopped", "The algorithm has stopped already."]);
  if (play.type === "expand")
    return fault(expandFault(search, play.blossom), { regions: [`b${play.blossom}`] });
  if (play.type !== "dual-change" && play.type !== "stop")
    return fault(edgeFault(search, play.type, play.edge), {
      edges: search.graph.edges[play.edge] ? [play.edge] : [],
    });

  const { voice } = search;
  const narrator = new Narrator(voice, search);
  const [first] = limits(search);
  if (play.type === "stop") {
    if (mayStop(search, first)) return undefined;
    const free = search.root.find((root) => root >= 0) ?? 0;
    if (search.grounded) {
      const message = `The free node ${voice.node(free)} has y = ${shown(search.y(free), voice.sense)}. The algorithm stops only when every free node has y = 0.`;
      return fault(["not-finished", message], { nodes: [free] });
    }
    const message = `The search is not over: ${voice.weighted && first.delta !== "0" ? "a dual change would let it go on" : "there is still a step to take"}.`;
    return fault(["not-finished", message]);
  }
  if (!voice.weighted) return fault(["no-duals", "Without weights there are no duals to change."]);
  const delta = Rational.parse(play.delta);
  if (!delta || delta.sign <= 0)
    return fault(["not-positive", "δ must be a positive number, such as 2, 0.5 or 1/2."]);
  if (!first) return fault(["no-limit", "Nothing limits δ, so no dual change would bring a new step."]);
  if (delta.compare(Rational.of(first.delta)) <= 0) return undefined;
  return fault(
    ["too-far", `δ = ${shown(delta)} is too much: ${narrator.limit(first)}.`],
    narrator.lights(first),
  );
}

/** Every legal move. Of the dual changes it lists the largest; any smaller one is legal too. */
export function legalPlays(search: Search): Play[] {
  if (search.stopped) return [];
  const all = limits(search);
  const plays = all.flatMap(({ kind, delta, move, blossom = 0 }): Play[] => {
    if (delta !== "0" || kind === "ground") return [];
    const edge = move?.edge ?? 0;
    return [kind === "expand" ? { type: "expand", blossom } : { type: useOf(search, edge) ?? "grow", edge }];
  });
  if (all.length > 0 && all[0].delta !== "0") plays.push({ type: "dual-change", delta: all[0].delta });
  return mayStop(search, all[0]) ? [...plays, { type: "stop" }] : plays;
}

function eventOf(search: Search, play: Play): BlossomEvent {
  if (play.type === "stop") return { type: "stop", moves: [], bases: [] };
  if (play.type === "expand") return expand(search, play.blossom);
  if (play.type !== "dual-change")
    return { grow, shrink, augment }[play.type](search, outward(search, play.edge));
  const delta = String(Rational.of(play.delta));
  const candidates = limits(search).slice(0, 1);
  return { type: "dual-change", delta, candidates, winner: candidates[0].delta === delta ? 0 : -1 };
}

/** The search after a legal move, which leaves the given one as it is. Throws if the move is illegal. */
export function applyPlay(
  search: Search,
  play: Play,
): { search: Search; sentence: string; events: BlossomEvent[] } {
  const illegal = whyIllegal(search, play);
  if (illegal) throw new BlossomLabError("invalid-input", illegal.message, { reason: illegal.code });
  const events = [eventOf(search, play)];
  const { sentence } = new Narrator(search.voice, search).event(events[0]);
  const next = search.clone().apply(events[0]);
  const follow = (event: BlossomEvent) => {
    events.push(event);
    next.apply(event);
  };
  if (play.type === "augment") {
    for (let b = next.blossoms.length - 1; b >= 0; b--) {
      const spent = next.blossoms[b] && next.parent[next.nodeCount + b] < 0 && next.z(b).sign === 0;
      if (spent) follow({ type: "expand", blossom: b, labels: [] });
    }
    follow(plant(next));
  }
  return { search: next, sentence, events };
}
