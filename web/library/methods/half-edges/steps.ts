// The player's steps for the half-edge method: the gadgets, the engine's run beside the graph, and the way back.
import { type Rational, sum } from "../../base/rational.ts";
import { counted, listed, shown, sumText } from "../../base/words.ts";
import { termsOf } from "../../kinds/terms.ts";
import { edgeName } from "../../model/figure.ts";
import type { EdgeMark, Figure, Frame, Highlight, Marks, NodeMark } from "../../model/frame.ts";
import type { HalfEdgesRun } from "../../model/methods/half-edges.ts";
import type { Chapter, CodeLine, Detail, Step, Subject } from "../../model/step.ts";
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

const DERIVED_TITLE = "Gadget graph, weights doubled";

type Moment = [Detail, () => Step];

function chapterOf(title: string, moments: Moment[]): Chapter {
  return {
    title,
    code: CODE,
    details: moments.map(([detail]) => detail),
    step: (index) => moments[index][1](),
  };
}

const twice = (value: Rational) => value.plus(value);

function chosenMarks(edges: Iterable<number>, marks: EdgeMark[] = []): EdgeMark[] {
  for (const e of edges) marks[e] = { count: 1 };
  return marks;
}

class Narrator {
  readonly #run: HalfEdgesRun;
  readonly #subject: Subject;
  readonly #graph: GadgetGraph;
  readonly #derived: { title: string; figure: Figure };
  readonly #sense: 1 | -1;

  constructor(run: HalfEdgesRun, subject: Subject) {
    this.#run = run;
    this.#subject = subject;
    this.#graph = new GadgetGraph(run.gadgets, subject);
    this.#sense = termsOf(subject.document).sense;
    const edges = this.#graph.edges.map(({ gain, ...edge }) => ({
      ...edge,
      label: gain && shown(twice(gain)),
    }));
    this.#derived = { title: DERIVED_TITLE, figure: { nodes: this.#graph.nodes, edges } };
  }

  building(): Chapter {
    return chapterOf("Gadgets", [
      ["phase", () => this.#overview()],
      ...this.#run.spared.map((_, i): Moment => ["event", () => this.#spare(i)]),
      ...this.#graph.pieces.map((_, k): Moment => ["event", () => this.#replace(k)]),
      ["phase", () => this.#built()],
    ]);
  }

  /** The gadgets stay outlined on the user's graph while the engine runs, and a lit edge shows even a weight of 0. */
  solving(): Chapter {
    const chapter = blossomChapter(this.#run.engine, this.#subject, this.#derived);
    const regions = this.#run.gadgets.map(gadgetRegion);
    const step = (index: number) => {
      const plain = chapter.step(index);
      const derived = { ...this.#derived, ...plain.frame.derived };
      const edges = [...(derived.edges ?? [])];
      for (const e of derived.highlights?.flatMap((light) => light.edges ?? []) ?? [])
        if (!this.#graph.edges[e].gain) edges[e] = { ...edges[e], label: "0" };
      return { ...plain, frame: { ...plain.frame, regions, derived: { ...derived, edges } } };
    };
    return { ...chapter, step };
  }

  recovering(): Chapter {
    return chapterOf("Back to the graph", [
      ["phase", () => this.#copy()],
      ...this.#graph.pieces.map((_, k): Moment => ["event", () => this.#recover(k)]),
      ...this.#run.exchanges.flatMap((_, i): Moment[] => [
        ["event", () => this.#exchange(i, false)],
        ["phase", () => this.#exchange(i, true)],
      ]),
      ["phase", () => this.#done()],
    ]);
  }

  /** There is no room for the names of all the small nodes, so those that a sentence speaks of get theirs. */
  naming(chapter: Chapter): Chapter {
    const step = (index: number): Step => {
      const plain = chapter.step(index);
      const { derived } = plain.frame;
      if (!derived) return plain;
      const nodes = derived.figure.nodes.map(({ name, small }, v): NodeMark | undefined =>
        small && plain.sentence.includes(name) ? { ...derived.nodes?.[v], named: true } : derived.nodes?.[v],
      );
      return { ...plain, frame: { ...plain.frame, derived: { ...derived, nodes } } };
    };
    return { ...chapter, step };
  }

  #names(nodes: readonly number[]): string {
    return listed(nodes.map((v) => this.#subject.figure.nodes[v].name));
  }

  #edges(edges: readonly number[]): string {
    return listed(edges.map((e) => edgeName(this.#subject.figure, e)));
  }

  #cycle(edges: readonly number[]): string {
    const ends = edges.flatMap((e) => [
      this.#subject.figure.edges[e].source,
      this.#subject.figure.edges[e].target,
    ]);
    return `${edges.length === 3 ? "triangle" : "square"} on ${this.#names([...new Set(ends)])}`;
  }

  #piece({ kind, nodes }: Piece): string {
    return `${GADGETS[kind].name} on ${this.#names(nodes)}`;
  }

  #weight(edges: readonly number[]): string {
    return shown(sum(edges.map((e) => this.#graph.gains[e])), this.#sense);
  }

  /** Such as `3 + 4 = 7`. */
  #sum(edges: readonly number[]): string {
    const { weight, weighted } = termsOf(this.#subject.document);
    if (!weighted) return counted(edges.length, "edge");
    const terms = edges.map((e) => (weight(e).sign < 0 ? `(${shown(weight(e))})` : shown(weight(e))));
    return `${edges.length > 1 ? `${terms.join(" + ")} = ` : ""}${this.#weight(edges)}`;
  }

  /** The user's graph with the gadgets outlined, and the gadget graph beside it if `beside` is given. */
  #frame(chosen: Iterable<number>, highlights: Highlight[], beside?: Marks): Frame {
    const edges: EdgeMark[] = [];
    for (const e of this.#graph.negative) edges[e] = { role: "removed" };
    const regions = this.#graph.pieces.map((piece, k) => ({
      ...gadgetRegion(piece, k),
      value: piece.potentials.length > 0 ? undefined : `holds ${shown(piece.constant, this.#sense)}`,
    }));
    const marks = { edges: chosenMarks(chosen, edges), regions, highlights };
    return beside ? { ...marks, derived: { ...this.#derived, ...beside } } : marks;
  }

  #overview(): Step {
    const { negative, pieces } = this.#graph;
    const { spared } = this.#run;
    const worse = this.#sense < 0 ? "positive" : "negative";
    const aside =
      negative.length > 0 ? `No optimum uses a ${worse} edge, so ${this.#edges(negative)} can go. ` : "";
    const found =
      pieces.length + spared.length === 0
        ? "There is no forbidden cycle to worry about."
        : `The forbidden cycles call for ${pieces.length === 0 ? "no gadget" : counted(pieces.length, "gadget")}${
            spared.length > 0 ? `, and ${counted(spared.length, "cycle")} can do without one` : ""
          }.`;
    const edges = [...pieces.flatMap(({ replaced }) => replaced), ...spared.flatMap(({ cycle }) => cycle)];
    return {
      title: "Find cycles",
      line: "find",
      sentence: aside + found,
      frame: this.#frame([], [{ edges, tone: "bad" }]),
    };
  }

  #spare(i: number): Step {
    const { cycle, witness } = this.#run.spared[i];
    const shared = witness.filter((e) => cycle.includes(e));
    const why =
      witness.length === 4 && shared.length === 1
        ? `shares only ${this.#edges(shared)} with it`
        : `differs from it in one node and is no worse (${this.#sum(witness)} against ${this.#sum(cycle)})`;
    const highlights: Highlight[] = [
      { edges: cycle, tone: "bad" },
      { edges: witness.filter((e) => !cycle.includes(e)), tone: "good" },
    ];
    return {
      title: "Spare",
      line: "spare",
      sentence: `The ${this.#cycle(cycle)} needs no gadget. The ${this.#cycle(witness)} ${why}, so it can be opened later at no loss.`,
      frame: this.#frame([], highlights),
    };
  }

  #howReplaced(piece: Piece): string {
    const constant = shown(piece.constant, this.#sense);
    if (piece.kind === "k4")
      return `is a component by itself. It is left out, and its best edges, found by trying all, weigh ${constant}.`;
    if (piece.kind === "double-triangle") {
      const tips = this.#names([piece.nodes[0], piece.nodes[2]]);
      return (
        `becomes one node between ${tips}. With one edge at each of those two it holds ${constant}. ` +
        "An edge to the new node stands for a second edge at that tip, and weighs what that adds."
      );
    }
    const halves = piece.nodes.map((v, i) => `${shown(twice(piece.potentials[i]))} at ${this.#names([v])}`);
    const [first] = piece.addedNodes;
    return (
      `has each edge cut in two halves, which weigh ${listed(halves)}, ${this.#sense < 0 ? "negated and " : ""}doubled. ` +
      `The half of ${this.#edges([piece.replaced[0]])} at ${this.#names([piece.nodes[0]])} ends in ${this.#graph.nodes[first].name}. ` +
      "Each small node needs exactly one edge, so the inner ones block two halves, and the cycle is never whole."
    );
  }

  #replace(k: number): Step {
    const piece = this.#graph.pieces[k];
    const beside = { highlights: [{ nodes: piece.addedNodes, edges: piece.addedEdges }] };
    return {
      title: "Gadget",
      line: "replace",
      sentence: `The ${this.#piece(piece)} ${this.#howReplaced(piece)}`,
      frame: this.#frame([], [{ edges: piece.replaced }], beside),
    };
  }

  #built(): Step {
    const { nodes, edges } = this.#graph;
    const negated = this.#sense < 0 ? "negated, since the engine maximises, and " : "";
    return {
      title: "Gadget graph",
      line: "solve",
      sentence:
        `The gadget graph has ${counted(nodes.length, "node")} and ${counted(edges.length, "edge")}, and nothing is ` +
        `forbidden in it. Its weights are ${negated}doubled, which keeps the halves whole. An edge without a number weighs 0.`,
      frame: this.#frame([], [], {}),
    };
  }

  /** A step after the engine's run, with the gadgets from `pending` on not yet read back. */
  #reading(words: Omit<Step, "frame">, pending: number, lit?: Piece): Step {
    const { pieces } = this.#graph;
    const unread = new Set(pieces.slice(pending).flatMap(({ replaced }) => replaced));
    const chosen = this.#run.recovered.filter((e) => !unread.has(e));
    const taken = new Set(this.#run.gadgetSolution);
    const beside = {
      edges: chosenMarks(taken),
      highlights: [{ edges: lit?.addedEdges.filter((e) => taken.has(e)) }],
    };
    const added = lit?.replaced.filter((e) => chosen.includes(e));
    const frame = this.#frame(chosen, [{ edges: added, tone: "good" }], beside);
    return { ...words, frame, facts: [{ name: "Weight", value: this.#weight(chosen) }] };
  }

  #copy(): Step {
    const sentence =
      "The engine is done. The edges that it chose outside the gadgets are copied to the graph.";
    return this.#reading({ title: "Copy", line: "recover", sentence }, 0);
  }

  #recover(k: number): Step {
    const piece = this.#graph.pieces[k];
    const edges = piece.replaced.filter((e) => this.#run.recovered.includes(e));
    const gets = edges.length > 0 ? `${this.#edges(edges)}, worth ${this.#sum(edges)}` : "no edge";
    const sentence = `The ${this.#piece(piece)} gets ${gets}: the best that the degrees leave room for without a forbidden cycle.`;
    return this.#reading({ title: "Read back", line: "recover", sentence }, k + 1, piece);
  }

  /** A step of the clean-up, after the first `exchanges`. */
  #cleaning(words: Omit<Step, "frame">, exchanges: number, highlights: Highlight[], beside?: Marks): Step {
    const chosen = new Set(this.#run.recovered);
    for (const { removed, added } of this.#run.exchanges.slice(0, exchanges)) {
      for (const e of removed) chosen.delete(e);
      for (const e of added) chosen.add(e);
    }
    const frame = this.#frame(chosen, highlights, beside);
    return { ...words, frame, facts: [{ name: "Weight", value: this.#weight([...chosen]) }] };
  }

  #exchange(i: number, made: boolean): Step {
    const { index, removed, added } = this.#run.exchanges[i];
    const { cycle } = this.#run.spared[index];
    if (!made) {
      const sentence = `The ${this.#cycle(cycle)} had no gadget, and is chosen whole.`;
      return this.#cleaning({ title: "Forbidden cycle", line: "clean", sentence }, i, [
        { edges: cycle, tone: "bad" },
      ]);
    }
    const sentence = `Exchanging ${this.#edges(removed)} for ${this.#edges(added)} opens the ${this.#cycle(cycle)}, and keeps the weight.`;
    const highlights: Highlight[] = [
      { edges: removed, tone: "bad" },
      { edges: added, tone: "good" },
    ];
    return this.#cleaning({ title: "Clean up", line: "clean", sentence }, i + 1, highlights);
  }

  #done(): Step {
    const { exchanges } = this.#run;
    const start =
      exchanges.length > 0
        ? "No forbidden cycle is left."
        : "No forbidden cycle is chosen, so there is nothing to clean up.";
    const { edges, pieces } = this.#graph;
    const { gadgetSolution, recovered } = this.#run;
    const optimum = twice(sum(gadgetSolution.flatMap((e) => edges[e].gain ?? [])));
    const held = pieces.flatMap(({ constant }) =>
      constant.sign === 0 ? [] : this.#sense < 0 ? constant.negated() : constant,
    );
    const half = `½ × ${shown(optimum)}`;
    const bound =
      held.length > 0 || this.#sense < 0 ? `${sumText(held)} ${this.#sense < 0 ? "−" : "+"} ${half}` : half;
    const sentence = `${start} The gadget graph's optimum weighs ${shown(optimum)}, so no allowed 2-matching is better than ${bound} = ${this.#weight(recovered)}, the weight of this one.`;
    const step = this.#cleaning({ title: "Done", line: "clean", sentence }, exchanges.length, [], {
      highlights: [{ edges: gadgetSolution, tone: "good" }],
      edges: chosenMarks(gadgetSolution),
    });
    return {
      ...step,
      facts: [...(step.facts ?? []), { name: "Gadget graph's optimum", value: shown(optimum) }],
    };
  }
}

export function chapters(run: HalfEdgesRun, subject: Subject): Chapter[] {
  const narrator = new Narrator(run, subject);
  return [narrator.building(), narrator.solving(), narrator.recovering()].map((chapter) =>
    narrator.naming(chapter),
  );
}
