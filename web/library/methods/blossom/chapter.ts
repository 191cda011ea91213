// A run of the blossom engine as steps for the player.

import { whole } from "../../base/rational.ts";
import { counted, shown, signed } from "../../base/words.ts";
import { RELAXED } from "../../kinds/subgraph/projection.ts";
import { edgesOf } from "../../model/figure.ts";
import type { Figure, FigureNode, Frame } from "../../model/frame.ts";
import type { BlossomEvent, BlossomRun, RunGraph } from "../../model/methods/blossom.ts";
import type { Chapter, CodeLine, Detail, Step, Subject } from "../../model/step.ts";
import { searchMarks, Voice } from "./frame.ts";
import { Replay, type Search } from "./search.ts";
import { Narrator, type Telling, told } from "./sentences.ts";
import { endsOf, hiddenEnds, liftsOf, nodesToShow, Opening } from "./shrunk.ts";
import { weightOf } from "./survey.ts";

/** A longer trail is swapped in one step at every level of detail. */
const MOST_FLIPS = 24;

function pseudocode({ weighted, matching, sense }: Voice): CodeLine[] {
  const [down, up] = sense > 0 ? "−+" : "+−";
  const lines: [string, number, string | false][] = [
    [
      "start",
      0,
      weighted
        ? `start with y(u) + y(v) ${sense > 0 ? "≥" : "≤"} w(uv) on all unused edges`
        : `start with any ${matching ? "matching" : "set of edges"}`,
    ],
    ["plant", 0, `make each ${matching ? "free node" : "node short of its degree"} the root of a tree`],
    ["loop", 0, "repeat"],
    [
      "scan",
      1,
      `if ${weighted ? "a tight" : "an"} edge uv ${matching ? "leaves an outer node u" : "continues a tree's trail at u"}:`,
    ],
    ["grow", 2, `v in no tree: grow${matching ? " by v and its partner" : " the tree to v"}`],
    ["shrink", 2, `v ${matching ? "outer, " : ""}in the same tree: shrink the cycle`],
    ["path", 2, `v ${matching ? "outer, " : ""}in another tree: join the roots`],
    ["augment", 3, `and swap the edges along that ${matching ? "path" : "trail"}`],
    ["expand", 1, `else if an inner blossom ${weighted ? "has z = 0" : "is left"}: expand it`],
    ["delta", 1, weighted && "else find the largest δ that keeps the duals feasible"],
    ["dual", 2, weighted && `outer: y ${down} δ, z + 2δ; inner: y ${up} δ, z − 2δ`],
    [
      "stop",
      0,
      weighted
        ? `until ${matching ? "every free node has y = 0" : "no root is left"}, or δ has no limit`
        : "until nothing applies",
    ],
  ];
  return lines.flatMap(([id, indent, text]) => (text ? { id, indent, text } : []));
}

const degreeText = ({ low, high }: RunGraph["nodes"][number]) =>
  `deg ${low === high ? high : `${low}–${high}`}`;

/** A reduced graph, with each node named after the user's node that it stands for. */
export function runFigure(graph: RunGraph, original: Figure): Figure {
  const copies = new Map<number | undefined, number[]>();
  for (const [v, { origin }] of graph.nodes.entries()) {
    if (!copies.has(origin)) copies.set(origin, []);
    copies.get(origin)?.push(v);
  }
  const split = ["lower-bounds", "ray", "amount", "cost"].includes(graph.purpose);
  const uniform = graph.nodes.every((node) => degreeText(node) === degreeText(graph.nodes[0]));
  let added = 0;
  const nodes = graph.nodes.map((node, v): FigureNode => {
    const note = uniform || split ? undefined : degreeText(node);
    if (node.origin === undefined) return { name: `*${++added}`, note };
    const twins = copies.get(node.origin) ?? [];
    const rank = twins.indexOf(v);
    const mark = twins.length === 2 && split ? "⁻⁺"[rank] : "′".repeat(Math.min(rank, 3));
    const shift = twins.length === 2 && split ? { x: rank === 0 ? -0.42 : 0.42, y: 0 } : undefined;
    return { name: original.nodes[node.origin].name + mark, near: [node.origin], shift, note };
  });
  const weighted = graph.edges.some(({ weight }) => weight !== "0");
  const edges = graph.edges.map(({ source, target, weight, origin }) => ({
    source,
    target,
    origin,
    label: weighted && (weight !== "0" || !split) ? signed(weight) : undefined,
  }));
  return { nodes, edges };
}

/** What sets a run apart from the others of its solve. */
function preface(
  run: BlossomRun,
  voice: Voice,
  { result, document, terms }: Subject,
): { title: string; why: string } {
  const { graph } = run;
  if (!graph.original) {
    const name = graph.purpose === "gadget" ? "Gadget graph" : "Reduced graph";
    return { title: name, why: `The search runs on the ${name.toLowerCase()}.` };
  }
  if (graph.purpose === "size" && terms.weighted)
    return {
      title: "Most edges",
      why: "Weights are ignored at first: every edge counts 1, to find out how many edges are possible.",
    };
  if (!voice.reweighted) {
    const unit =
      voice.weighted && !(terms.weighted && edgesOf(document).some(({ weight }) => weight !== undefined));
    return { title: "Blossom algorithm", why: unit ? "Here every edge counts 1." : "" };
  }
  const bonus = shown(weightOf(graph, 0).minus(terms.weight(0).times(whole(voice.sense))));
  const runs = result.trace?.runs ?? [];
  const when = runs.indexOf(run) > 1 ? "That left too few edges, so this time" : "Now";
  return {
    title: "Best of the largest",
    why: `${when} every weight is ${voice.sense > 0 ? "raised" : "lowered"} by ${bonus}, in favour of more edges.`,
  };
}

function opening(search: Search, voice: Voice): string {
  const size = search.counts.reduce((total, count) => total + count, 0);
  const start =
    size === 0
      ? `The search starts from the empty ${voice.matching ? "matching" : "solution"}.`
      : `The search starts with ${counted(size, "edge")} chosen.`;
  if (!voice.weighted || search.nodeCount === 0) return start;
  const first = search.y(0);
  const equal = search.graph.nodes.every((_, v) => search.y(v).compare(first) === 0);
  const duals = equal
    ? `Every node gets the dual y = ${shown(first, voice.sense)}`
    : "Each node gets a dual y";
  const rule = `y(u) + y(v) ${voice.sense > 0 ? "≥" : "≤"} w(uv)`;
  return `${start} ${duals}, so that ${rule} on every unused edge. The gap is the edge's slack, and only tight edges, with slack 0, may be taken.`;
}

/** One step: of which event (-1 for the start), and which moment of it. */
interface Moment {
  event: number;
  kind: "scan" | "candidate" | "found" | "flip" | "event";
  index: number;
}

type Told = Telling & { counts?: number[]; open?: Opening };

/** In a matching the engine grows to an inner node and then to its partner. The textbook has one step for both. */
export function withPartners(events: readonly BlossomEvent[]): BlossomEvent[] {
  const joined: BlossomEvent[] = [];
  for (const event of events) {
    const last = joined.at(-1);
    const follows =
      event.type === "grow" && event.move.change < 0 && last?.type === "grow" && last.labels.length === 1;
    if (follows && last.labels[0].label === "inner" && last.labels[0].root === event.labels[0].root)
      joined[joined.length - 1] = { ...last, labels: [...last.labels, ...event.labels] };
    else joined.push(event);
  }
  return joined;
}

export function momentsOf(events: readonly BlossomEvent[]): { moments: Moment[]; details: Detail[] } {
  const moments: Moment[] = [{ event: -1, kind: "event", index: 0 }];
  const details: Detail[] = ["phase"];
  events.forEach((each, event) => {
    const add = (kind: Moment["kind"], detail: Detail, count = 1) => {
      for (let index = 0; index < count; index++) {
        moments.push({ event, kind, index });
        details.push(detail);
      }
    };
    if ("move" in each && each.move.edge !== undefined) add("scan", "edge");
    if (each.type === "dual-change") add("candidate", "edge", each.candidates.length);
    if (each.type === "augment" && each.trail.length > 1) {
      add("found", "event");
      if (each.trail.length <= MOST_FLIPS) add("flip", "edge", each.trail.length);
    }
    add("event", each.type === "augment" || event === events.length - 1 ? "phase" : "event");
  });
  return { moments, details };
}

/** A run on a gadget graph is drawn beside the user's, as `beside` has it. */
export function blossomChapter(
  run: BlossomRun,
  subject: Subject,
  beside?: { title: string; figure: Figure },
): Chapter {
  const { graph } = run;
  const events = graph.nodes.every(({ high }) => high <= 1) ? withPartners(run.events) : run.events;
  const weighted =
    (!beside && subject.terms.weighted) ||
    graph.edges.some(({ weight }) => weight !== "0") ||
    events.some(({ type }) => type === "dual-change");
  const voice = new Voice(
    graph,
    beside?.figure ?? subject.figure,
    beside ? undefined : subject.terms,
    weighted,
  );
  const { title, why } = preface(run, voice, subject);
  const { moments, details } = momentsOf(events);
  let replay: Replay | undefined;

  /** It leaves `search` as the step shows it. Halfway along a trail only `counts` have changed. */
  const tell = ({ event: at, kind, index }: Moment, search: Search, names = voice): Told => {
    const event = events[at];
    const start = () => [why, run.start.relaxed && RELAXED, opening(search, voice)].filter(Boolean).join(" ");
    if (!event) return told("Start", "start", start());
    const narrator = new Narrator(names, search);
    if (kind === "scan" && "move" in event) return narrator.scan(event);
    if (kind === "candidate" && event.type === "dual-change")
      return narrator.candidate(event.candidates[index]);
    if (kind === "found" && event.type === "augment") return narrator.found(event);
    if (kind === "flip" && event.type === "augment") {
      const halfway = search.clone();
      halfway.push(event.trail.slice(0, index + 1), event.amount);
      return { ...narrator.flip(event, index, halfway.counts), counts: halfway.counts };
    }
    const telling = narrator.event(event);
    search.apply(event);
    return telling;
  };

  let lifts: number[] | undefined;
  const leads = (index: number): number => {
    const { event, kind } = moments[index];
    lifts ??= liftsOf(events, graph.nodes.length);
    return kind === "found" ? lifts[event] : Number(kind === "event" && events[event]?.type === "shrink");
  };

  /** Like `tell`, with the blossoms shrunk. */
  const tellShrunk = (index: number, stage: number, search: Search): Told => {
    const { event: at, kind, index: rank } = moments[index];
    const event = events[at];
    const last = stage === leads(index);
    if (kind === "found" && event.type === "augment" && leads(index) > 0) {
      const open = new Opening(search, endsOf(event.trail), last ? Infinity : stage, Math.max(0, stage - 1));
      return { ...new Narrator(voice.seeing(open.standIn), search).lifted(event, [...open.newest]), open };
    }
    if (kind === "event" && event?.type === "shrink") {
      const open = new Opening(search, last ? [] : hiddenEnds(search, [event.move]));
      const narrator = new Narrator(voice.seeing(open.standIn), search);
      const telling = last ? narrator.contracted(event) : narrator.cycle(event);
      search.apply(event);
      if (!last) open.add(search.partOf({ blossom: event.blossom }));
      return { ...telling, open };
    }
    let seen: number[] = [];
    if (kind === "scan" && "move" in event) seen = hiddenEnds(search, [event.move]);
    else if (kind === "candidate" && "candidates" in event)
      seen = hiddenEnds(search, [event.candidates[rank].move]);
    else if (event) seen = nodesToShow(event, search, voice);
    const open = new Opening(search, seen);
    return { ...tell(moments[index], search, voice.seeing(open.standIn)), open };
  };

  /** With a `stage`, the blossoms are shrunk. */
  const step = (index: number, stage?: number): Step => {
    replay ??= new Replay({ ...run, events });
    const search = replay.after(Math.max(0, moments[index].event));
    const { highlights, counts, open, ...words } =
      stage === undefined ? tell(moments[index], search) : tellShrunk(index, stage, search);
    const { marks, facts } = searchMarks(search, voice, counts);
    marks.highlights = highlights;
    if (open) marks.regions = open.fold(marks.regions ?? [], voice);
    const origins = highlights.map(({ edges = [], tone }) => ({
      edges: edges.flatMap((e) => beside?.figure.edges[e].origin ?? []),
      tone,
    }));
    const frame: Frame = beside ? { highlights: origins, derived: { ...beside, ...marks } } : marks;
    return { ...words, frame, facts };
  };
  return { title, code: pseudocode(voice), details, step: (index) => step(index), shrunk: { leads, step } };
}
