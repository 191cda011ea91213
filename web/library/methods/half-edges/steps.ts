// The player's steps for the half-edge method: the gadgets, the engine's run beside the graph, and the way back.

import { type Rational, sum, whole } from "../../base/rational.ts";
import { counted, listed, shown, sumText } from "../../base/words.ts";
import { chosenMarks, edgeName, edgeNames, nodeNames, nodesOf } from "../../model/figure.ts";
import type { EdgeMark, Frame, Highlight, Marks, Tone } from "../../model/frame.ts";
import type { HalfEdgesRun } from "../../model/methods/half-edges.ts";
import type { Chapter, CodeLine, Moment, Step, Subject } from "../../model/step.ts";
import { chapterOf } from "../../model/step.ts";
import { blossomChapter } from "../blossom/chapter.ts";
import { gadgetRegion } from "./drawing.ts";
import { GadgetGraph, type Piece } from "./gadget-graph.ts";
import { GADGETS } from "./gadgets.ts";

const CODE: CodeLine[] = [
  { id: "find", text: "set negative edges aside, and find the forbidden cycles" },
  { id: "each", text: "for each forbidden cycle C" },
  { id: "spare", text: "if a neighbouring cycle offers a way out of C, spare it", indent: 1 },
  { id: "replace", text: "else replace C by a gadget", indent: 1 },
  { id: "solve", text: "solve the gadget graph by the blossom algorithm" },
  { id: "recover", text: "give each gadget the best edges that fit" },
  { id: "clean", text: "open each spared cycle that is chosen whole" },
];

const twice = (value: Rational) => value.plus(value);

/** What the chapters share: the gadget graph, its drawing, and words for parts of the user's graph. */
function settingOf(run: HalfEdgesRun, subject: Subject) {
  const { figure, terms } = subject;
  const graph = new GadgetGraph(run.gadgets, subject);
  const doubled = graph.edges.map(({ gain, ...edge }) => ({ ...edge, label: gain && shown(twice(gain)) }));
  const derived = { title: "Gadget graph, weights doubled", figure: { nodes: graph.nodes, edges: doubled } };
  const regions = graph.pieces.map((piece, k) => ({
    ...gadgetRegion(piece, k),
    value: piece.potentials.length > 0 ? undefined : `holds ${shown(piece.constant, terms.sense)}`,
  }));
  const weight = (edges: readonly number[]) => shown(sum(edges.map(terms.weight)));
  return {
    ...{ run, figure, graph, derived, regions, weight, sense: terms.sense },
    cycleName: (edges: number[]) =>
      `${edges.length === 3 ? "triangle" : "square"} on ${nodeNames(figure, nodesOf(figure, edges))}`,
    pieceName: ({ kind, nodes }: Piece) => `${GADGETS[kind].name} on ${nodeNames(figure, nodes)}`,
    /** Such as `3 + 4 = 7`. */
    worth(edges: readonly number[]): string {
      if (!terms.weighted) return counted(edges.length, "edge");
      const parts = edges.map(terms.weight).map((w) => (w.sign < 0 ? `(${shown(w)})` : shown(w)));
      return `${edges.length > 1 ? `${parts.join(" + ")} = ` : ""}${weight(edges)}`;
    },
    /** The user's graph with the gadgets outlined, and the gadget graph beside it if `beside` is given. */
    frame(chosen: Iterable<number>, highlights: Highlight[], beside?: Marks): Frame {
      const edges: EdgeMark[] = [];
      for (const e of graph.negative) edges[e] = { role: "removed" };
      return {
        edges: chosenMarks(chosen, edges),
        regions,
        highlights,
        derived: beside && { ...derived, ...beside },
      };
    },
  };
}

type Setting = ReturnType<typeof settingOf>;

const changes = (bad: number[], good: number[]): Highlight[] => [
  { edges: bad, tone: "bad" },
  { edges: good, tone: "good" },
];

function howReplaced({ figure, graph, sense }: Setting, piece: Piece): string {
  const names = (...corners: number[]) =>
    nodeNames(
      figure,
      corners.map((i) => piece.nodes[i]),
    );
  const constant = shown(piece.constant, sense);
  if (piece.kind === "k4")
    return `is a component by itself. It is left out, and its best edges, found by trying all, weigh ${constant}.`;
  if (piece.kind === "double-triangle")
    return `becomes one node between ${names(0, 2)}. With one edge at each of those two it holds ${constant}. An edge to the new node stands for a second edge at that tip, and weighs what that adds.`;
  const halves = piece.potentials.map((r, i) => `${shown(twice(r))} at ${names(i)}`);
  return (
    `has each edge cut in two halves, which weigh ${listed(halves)}, ${sense < 0 ? "negated and " : ""}doubled. ` +
    `The half of ${edgeName(figure, piece.replaced[0])} at ${names(0)} ends in ${graph.nodes[piece.addedNodes[0]].name}. ` +
    "Each small node needs exactly one edge, so the inner ones block two halves, and the cycle is never whole."
  );
}

function building(setting: Setting): Chapter {
  const { run, figure, graph, sense, frame, cycleName, worth } = setting;
  const { negative, pieces } = graph;
  const overview = (): Step => {
    const worse = sense < 0 ? "positive" : "negative";
    const aside =
      negative.length > 0
        ? `No optimum uses a ${worse} edge, so ${edgeNames(figure, negative)} can go. `
        : "";
    const spared =
      run.spared.length > 0 ? `, and ${counted(run.spared.length, "cycle")} can do without one` : "";
    const found =
      pieces.length > 0 || spared
        ? `The forbidden cycles call for ${pieces.length === 0 ? "no gadget" : counted(pieces.length, "gadget")}${spared}.`
        : "There is no forbidden cycle to worry about.";
    const edges = [
      ...pieces.flatMap(({ replaced }) => replaced),
      ...run.spared.flatMap(({ cycle }) => cycle),
    ];
    return {
      title: "Find cycles",
      line: "find",
      sentence: aside + found,
      frame: frame([], changes(edges, [])),
    };
  };
  const spare = ({ cycle, witness }: HalfEdgesRun["spared"][number]): Step => {
    const shared = witness.filter((e) => cycle.includes(e));
    const why =
      witness.length === 4 && shared.length === 1
        ? `shares only ${edgeNames(figure, shared)} with it`
        : `differs from it in one node and is no worse (${worth(witness)} against ${worth(cycle)})`;
    const sentence = `The ${cycleName(cycle)} needs no gadget. The ${cycleName(witness)} ${why}, so it can be opened later at no loss.`;
    const way = witness.filter((e) => !cycle.includes(e));
    return { title: "Spare", line: "spare", sentence, frame: frame([], changes(cycle, way)) };
  };
  const replace = (piece: Piece): Step => {
    const beside = { highlights: [{ nodes: piece.addedNodes, edges: piece.addedEdges }] };
    const sentence = `The ${setting.pieceName(piece)} ${howReplaced(setting, piece)}`;
    return {
      title: "Gadget",
      line: "replace",
      sentence,
      frame: frame([], [{ edges: piece.replaced }], beside),
    };
  };
  const sentence =
    `The gadget graph has ${counted(graph.nodes.length, "node")} and ${counted(graph.edges.length, "edge")}, and nothing is forbidden in it. ` +
    `Its weights are ${sense < 0 ? "negated, since the engine maximises, and " : ""}doubled, which keeps the halves whole. An edge without a number weighs 0.`;
  return chapterOf("Gadgets", CODE, [
    ["phase", overview],
    ...run.spared.map((each): Moment => ["event", () => spare(each)]),
    ...pieces.map((piece): Moment => ["event", () => replace(piece)]),
    ["phase", () => ({ title: "Gadget graph", line: "solve", sentence, frame: frame([], [], {}) })],
  ]);
}

function recovering(setting: Setting): Chapter {
  const { run, figure, graph, sense, frame, weight, cycleName } = setting;
  const { pieces } = graph;
  const taken = new Set(run.gadgetSolution);
  const told = (title: string, line: string, sentence: string, ...drawn: [number[], Highlight[], Marks?]) => {
    return {
      title,
      line,
      sentence,
      frame: frame(...drawn),
      facts: [{ name: "Weight", value: weight(drawn[0]) }],
    };
  };
  const beside = (lit: number[], tone?: Tone) => ({
    edges: chosenMarks(taken),
    highlights: [{ edges: lit, tone }],
  });
  /** The user's edges once so many gadgets are read back. */
  const read = (count: number) => {
    const unread = new Set(pieces.slice(count).flatMap(({ replaced }) => replaced));
    return run.recovered.filter((e) => !unread.has(e));
  };
  /** The same after so many exchanges. */
  const cleaned = (count: number) =>
    run.exchanges
      .slice(0, count)
      .reduce(
        (edges, { removed, added }) => [...edges.filter((e) => !removed.includes(e)), ...added],
        run.recovered,
      );

  const copied = "The engine is done. The edges that it chose outside the gadgets are copied to the graph.";
  const recover = (piece: Piece, k: number) => {
    const edges = piece.replaced.filter((e) => run.recovered.includes(e));
    const gets = edges.length > 0 ? `${edgeNames(figure, edges)}, worth ${setting.worth(edges)}` : "no edge";
    const sentence = `The ${setting.pieceName(piece)} gets ${gets}: the best that the degrees leave room for without a forbidden cycle.`;
    const lit = piece.addedEdges.filter((e) => taken.has(e));
    return told("Read back", "recover", sentence, read(k + 1), changes([], edges), beside(lit));
  };
  const exchanges = run.exchanges.flatMap(({ index, removed, added }, i): Moment[] => {
    const { cycle } = run.spared[index];
    const chosen = `The ${cycleName(cycle)} had no gadget, and is chosen whole.`;
    const opened = `Exchanging ${edgeNames(figure, removed)} for ${edgeNames(figure, added)} opens the ${cycleName(cycle)}, and keeps the weight.`;
    return [
      ["event", () => told("Forbidden cycle", "clean", chosen, cleaned(i), changes(cycle, []))],
      ["phase", () => told("Clean up", "clean", opened, cleaned(i + 1), changes(removed, added))],
    ];
  });
  const done = () => {
    const start =
      exchanges.length > 0
        ? "No forbidden cycle is left."
        : "No forbidden cycle is chosen, so there is nothing to clean up.";
    const optimum = shown(twice(sum(run.gadgetSolution.flatMap((e) => graph.edges[e].gain ?? []))));
    const held = pieces.flatMap(({ constant }) => (constant.sign === 0 ? [] : constant.times(whole(sense))));
    const before = held.length > 0 || sense < 0 ? `${sumText(held)} ${sense < 0 ? "−" : "+"} ` : "";
    const sentence = `${start} The gadget graph's optimum weighs ${optimum}, so no allowed 2-matching is better than ${before}½ × ${optimum} = ${weight(run.recovered)}, the weight of this one.`;
    const step = told("Done", "clean", sentence, cleaned(Infinity), [], beside(run.gadgetSolution, "good"));
    return { ...step, facts: [...step.facts, { name: "Gadget graph's optimum", value: optimum }] };
  };
  return chapterOf("Back to the graph", CODE, [
    ["phase", () => told("Copy", "recover", copied, read(0), [], beside([]))],
    ...pieces.map((piece, k): Moment => ["event", () => recover(piece, k)]),
    ...exchanges,
    ["phase", done],
  ]);
}

/** Inside a gadget there is no room for all the names, weights and slacks, so only those that a step is about are written. */
function labelled({ graph, regions }: Setting, step: Step): Step {
  const { derived } = step.frame;
  if (!derived) return step;
  const lit = new Set(derived.highlights?.flatMap(({ edges = [] }) => edges));
  const searching = !CODE.some(({ id }) => id === step.line);
  const nodes = graph.nodes.map(({ name, small }, v) => ({
    ...derived.nodes?.[v],
    named: small && step.sentence.includes(name),
  }));
  const edges = graph.edges.map(({ gain }, e) => {
    const mark = derived.edges?.[e];
    if (gain || !searching) return mark;
    return lit.has(e) ? { ...mark, label: "0" } : { ...mark, value: undefined };
  });
  return { ...step, frame: { ...step.frame, regions, derived: { ...derived, nodes, edges } } };
}

export function chapters(run: HalfEdgesRun, subject: Subject): Chapter[] {
  const setting = settingOf(run, subject);
  return [building(setting), blossomChapter(run.engine, subject, setting.derived), recovering(setting)].map(
    ({ shrunk, ...chapter }) => ({
      ...chapter,
      step: (index) => labelled(setting, chapter.step(index)),
      shrunk: shrunk && { ...shrunk, step: (index, stage) => labelled(setting, shrunk.step(index, stage)) },
    }),
  );
}
