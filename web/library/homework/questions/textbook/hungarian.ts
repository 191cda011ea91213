// "Run the Hungarian method" on the table. The lines may be reduced in any order, and any smallest cover may be drawn.

import { Rational, sum, whole } from "../../../base/rational.ts";
import { counted, listed, shown, signed } from "../../../base/words.ts";
import type { Exact } from "../../../model/duals.ts";
import type { Frame, MatrixMargin } from "../../../model/frame.ts";
import { type Grade, incorrect } from "../../../model/grading.ts";
import type { NodeId } from "../../../model/schema.ts";
import type { Question } from "../../question.ts";
import { type Progress, playedBy, type Rules } from "../moves.ts";
import { matchingsOf, type QuestionType } from "../type.ts";
import {
  type Bipartite,
  bipartiteOf,
  confirmed,
  confirmHallSet,
  endsOf,
  idsOf,
  inTwoSides,
  namesOf,
  needsTwoSides,
  withRequired,
} from "./bipartite.ts";
import { boardOf, dualOf, needsWeights, reducedCosts } from "./table.ts";

/** A filter tries every smallest cover, of which n rows can have 2ⁿ⁻¹. */
const MOST_LINES = 12;

type Move =
  | { type: "reduce"; node: NodeId; delta: Exact }
  | { type: "cover"; nodes: NodeId[] }
  | { type: "shift"; delta: Exact }
  | { type: "assign"; edges: number[] }
  | { type: "stop" };

interface Position extends Progress {
  potentials: Rational[];
  /** By edge: what the table shows. */
  entries: Rational[];
  /** A smallest cover of the zeros, until the entries change. */
  lines?: number[];
  chosen?: number[];
}

const positionOf = (question: Question, potentials: Rational[]): Position => ({
  potentials,
  entries: reducedCosts(question, potentials),
});

const start = (question: Question) =>
  positionOf(
    question,
    question.model.ids.map(() => Rational.ZERO),
  );

const zerosOf = (question: Question, { entries }: Position) =>
  bipartiteOf(question).only((e) => entries[e].sign === 0);

const lineName = (question: Question, v: number) =>
  `${bipartiteOf(question).rows.includes(v) ? "row" : "column"} ${question.names[v]}`;

const sideName = ({ rows }: Bipartite, side: number[]) => (side === rows ? "row" : "column");

const smallestOf = ({ entries }: Position, edges: number[]): number | undefined =>
  [...edges].sort((a, b) => entries[a].compare(entries[b]))[0];

/** Takes `delta` from the entries of the lines `down`, and adds it to those of the lines `up`. */
function changed(
  question: Question,
  { potentials }: Position,
  delta: Rational,
  down: number[],
  up: number[] = [],
): Position {
  const step = delta.times(whole(question.terms.sense));
  const next = potentials.map((p, v) =>
    down.includes(v) ? p.minus(step) : up.includes(v) ? p.plus(step) : p,
  );
  return positionOf(question, next);
}

/** Only the long side's potentials fall behind, so that those of its lines that stay unassigned can remain 0. */
function shifted(question: Question, position: Position, lines: number[], delta: Rational): Position {
  const { short, long } = bipartiteOf(question);
  const [down, up] = [short.filter((v) => !lines.includes(v)), long.filter((v) => lines.includes(v))];
  return changed(question, position, delta, down, up);
}

/** Why `delta` is not the smallest of some entries, which `place` names. */
function whyNotSmallest(
  question: Question,
  position: Position,
  edges: number[],
  delta: Exact,
  place: string,
): Grade | undefined {
  const e = smallestOf(position, edges) as number;
  const excess = Rational.of(delta).compare(position.entries[e]);
  if (excess === 0) return undefined;
  if (excess < 0)
    return incorrect(
      "no-new-zero",
      `Every entry ${place} is larger than ${signed(delta)}, so none would become 0.`,
      { edges },
    );
  const feedback = `The entry ${shown(position.entries[e])} at ${question.edgeName(e)} is smaller than ${signed(delta)}, and would become negative.`;
  return incorrect("negative-entry", feedback, { edges: [e] });
}

function reduce(question: Question, position: Position, v: number, delta: Exact): Position | Grade {
  const graph = bipartiteOf(question);
  const [name, witness] = [lineName(question, v), { nodes: idsOf(question, [v]) }];
  if (!graph.required.includes(v)) {
    const feedback = `Some ${sideName(graph, graph.long)}s will stay unassigned, so reducing ${name} could change which assignment is best.`;
    return incorrect("long-side-reduced", feedback, witness);
  }
  if (graph.at(v).length === 0) return incorrect("empty-line", `There is no entry in ${name}.`, witness);
  return (
    whyNotSmallest(question, position, graph.at(v), delta, `of ${name}`) ?? {
      ...changed(question, position, Rational.of(delta), [v]),
      sentence: `You subtract ${signed(delta)} from ${name}.`,
    }
  );
}

function whyNotReduced(question: Question, { entries }: Position): Grade | undefined {
  const e = entries.findIndex(({ sign }) => sign < 0);
  const feedback = () => `The entry at ${question.edgeName(e)} is still negative. Reduce the table first.`;
  return e < 0 ? undefined : incorrect("negative-entry", feedback(), { edges: [e] });
}

function cover(question: Question, position: Position, lines: number[]): Position | Grade {
  const zeros = zerosOf(question, position);
  const [missed] = zeros.missedBy(lines);
  if (missed !== undefined)
    return incorrect("zero-uncovered", `No line covers the zero at ${question.edgeName(missed)}.`, {
      edges: [missed],
    });
  const fewest = zeros.smallestCover();
  if (fewest.length < lines.length) {
    const through = fewest.length > 0 ? `: those through ${namesOf(question, fewest, MOST_LINES)}` : "";
    return incorrect("too-many-lines", `Fewer lines cover all the zeros${through}.`, {
      instead: { nodes: idsOf(question, fewest) },
    });
  }
  return {
    ...position,
    lines,
    sentence: `${counted(lines.length, "line covers", "lines cover")} all the zeros, and no fewer do.`,
  };
}

/** The entries that no line covers, or else why the lines allow neither a shift nor a stop. */
function uncovered(question: Question, position: Position): number[] | Grade {
  const { lines } = position;
  const graph = bipartiteOf(question);
  if (!lines) return incorrect("no-cover", "First cover the zeros with as few lines as possible.");
  if (lines.length < graph.short.length) return graph.missedBy(lines);
  const feedback = `The zeros need ${counted(lines.length, "line")}, so they hold a whole assignment already.`;
  return incorrect("assignment-exists", feedback, { instead: { edges: assignmentIn(question, position) } });
}

function shift(question: Question, position: Position, delta: Exact): Position | Grade {
  const edges = uncovered(question, position);
  if ("verdict" in edges) return edges;
  const { lines = [] } = position;
  if (edges.length === 0)
    return incorrect("all-covered", "The lines cover every entry, so there is nothing to subtract.", {
      nodes: idsOf(question, lines),
    });
  return (
    whyNotSmallest(question, position, edges, delta, "that is not covered") ?? {
      ...shifted(question, position, lines, Rational.of(delta)),
      sentence: `You subtract ${signed(delta)} from the uncovered entries, and add it where two lines cross.`,
    }
  );
}

/** In a rectangular table, the lines of the long side that have a potential. An optimal assignment uses them all. */
const charged = (question: Question, { potentials }: Position) =>
  bipartiteOf(question).long.filter((v) => potentials[v].sign !== 0);

const assignmentIn = (question: Question, position: Position) =>
  zerosOf(question, position).largestMatching(charged(question, position));

function assign(question: Question, position: Position, chosen: number[]): Position | Grade {
  const { model, terms } = question;
  const dear = chosen.find((e) => position.entries[e].sign !== 0);
  if (dear !== undefined)
    return incorrect(
      "not-a-zero",
      `The entry at ${question.edgeName(dear)} is ${shown(position.entries[dear])}, not 0.`,
      { edges: [dear] },
    );
  const inLine = (v: number) => chosen.filter((e) => endsOf(model, e).includes(v));
  const crowded = [...model.ids.keys()].find((v) => inLine(v).length > 1);
  if (crowded !== undefined)
    return incorrect("line-used-twice", `More than one zero is chosen in ${lineName(question, crowded)}.`, {
      edges: inLine(crowded),
    });
  const { short } = bipartiteOf(question);
  const left = [...short, ...charged(question, position)].find((v) => inLine(v).length === 0);
  if (left !== undefined) {
    const why = short.includes(left)
      ? ""
      : " Its potential is not 0, so an assignment without it is not the best.";
    return incorrect("line-unassigned", `No zero is chosen in ${lineName(question, left)}.${why}`, {
      nodes: [model.ids[left]],
    });
  }
  const sentence = `The chosen zeros are an assignment of weight ${shown(sum(chosen.map(terms.weight)))}, which is the sum of the potentials.`;
  return { ...position, lines: undefined, chosen, over: true, sentence };
}

function stop(question: Question, position: Position): Position | Grade {
  const graph = bipartiteOf(question);
  const empty = graph.required.find((v) => graph.at(v).length === 0);
  const done = (why: string) => ({ ...position, over: true, sentence: `${why}, so there is no assignment.` });
  if (empty !== undefined) return done(`There is no entry in ${lineName(question, empty)}`);
  const edges = position.lines
    ? uncovered(question, position)
    : incorrect("no-cover", "To show that there is no assignment, cover every entry with too few lines.");
  if ("verdict" in edges) return edges;
  if (edges.length === 0) return done("Too few lines cover every entry");
  return incorrect("entry-uncovered", "Some entries are not covered, so the method can go on.", { edges });
}

function play(question: Question, position: Position, move: Move): Position | Grade {
  const { indexOf } = question.model;
  if (move.type === "reduce") return reduce(question, position, indexOf(move.node), move.delta);
  if (move.type === "stop") return stop(question, position);
  if (move.type === "shift") return shift(question, position, move.delta);
  return (
    whyNotReduced(question, position) ??
    (move.type === "cover"
      ? cover(question, position, move.nodes.map(indexOf))
      : assign(question, position, move.edges))
  );
}

function describe(question: Question, move: Move): string {
  const { indexOf } = question.model;
  if (move.type === "reduce")
    return `subtract ${signed(move.delta)} from ${lineName(question, indexOf(move.node))}`;
  if (move.type === "cover")
    return `cover ${namesOf(question, move.nodes.map(indexOf), 2 * MOST_LINES) || "nothing"}`;
  if (move.type === "shift") return `shift by ${signed(move.delta)}`;
  if (move.type === "stop") return "stop";
  return `assign ${
    listed(
      move.edges.map((e) => question.edgeName(e)),
      MOST_LINES,
    ) || "nothing"
  }`;
}

const frame = (question: Question, { potentials, lines, chosen }: Position) =>
  boardOf(question).frame(
    { potentials, chosen: chosen && new Set(chosen), resting: new Set() },
    { covered: lines },
  );

/** Draws the lines of a cover while they are being picked. */
function withLines(drawn: Frame, { nodes = [] }: { nodes?: readonly number[] }): Frame {
  const { matrix } = drawn;
  if (!matrix?.margins || nodes.length === 0) return drawn;
  const mark = (lines: MatrixMargin[]) =>
    lines.map((line) => ({ ...line, covered: nodes.includes(line.node) }));
  return {
    ...drawn,
    matrix: {
      ...matrix,
      margins: { rows: mark(matrix.margins.rows), columns: mark(matrix.margins.columns) },
    },
  };
}

const RULES: Rules<Position, Move> = {
  tools: [
    {
      type: "reduce",
      title: "Reduce",
      pick: { key: "node", label: "Row or column", placeholder: "Pick its name, or type it" },
      number: { key: "delta", label: "Subtract from it" },
    },
    {
      type: "cover",
      title: "Cover",
      pick: {
        key: "nodes",
        label: "Rows and columns that cover the zeros",
        placeholder: "Pick their names, or type a, b",
      },
      preview: withLines,
      next: "shift",
    },
    {
      type: "shift",
      title: "Shift",
      number: { key: "delta", label: "Subtract from the uncovered entries" },
      next: "cover",
    },
    {
      type: "assign",
      title: "Assign",
      pick: { key: "edges", label: "Zeros of the assignment", placeholder: "Pick cells, or type a-x, b-y" },
      ends: true,
    },
  ],
  stop: "There is no assignment",
  unjudged: "Keep track of the table on paper.",
  start,
  play,
  describe,
  frame,
  noted: (question) => frame(question, start(question)),
  async share(question, position) {
    if (!position.sentence || whyNotReduced(question, position)) return 0;
    return assignmentIn(question, position).length / Math.max(1, bipartiteOf(question).short.length);
  },
  confirm(question, { chosen, potentials }) {
    const graph = bipartiteOf(question);
    if (chosen) {
      const result = { status: "optimal", edges: chosen, certificate: dualOf(question, potentials) };
      return confirmed(withRequired(question, graph.required, true), result);
    }
    return confirmHallSet(
      question,
      graph.required,
      graph.hallSet(graph.short) ?? { nodes: [], neighbours: [] },
    );
  },
};

/** The first of `lines` that is not reduced, with its smallest entry. */
function unreduced(question: Question, position: Position, lines: number[]): [number, Rational] | undefined {
  for (const v of lines) {
    const e = smallestOf(position, bipartiteOf(question).at(v));
    if (e !== undefined && position.entries[e].sign !== 0) return [v, position.entries[e]];
  }
  return undefined;
}

function choose(question: Question, position: Position): Move {
  const graph = bipartiteOf(question);
  const line = unreduced(question, position, graph.required);
  if (line) return { type: "reduce", node: question.model.ids[line[0]], delta: String(line[1]) };
  const edges = assignmentIn(question, position);
  if (edges.length === graph.short.length) return { type: "assign", edges };
  if (!position.lines)
    return { type: "cover", nodes: idsOf(question, zerosOf(question, position).smallestCover()) };
  const e = smallestOf(position, graph.missedBy(position.lines));
  return e === undefined ? { type: "stop" } : { type: "shift", delta: String(position.entries[e]) };
}

/** Whether so many shifts can end a run that reduces one whole side and then the other, whichever covers it draws. */
function canEndWithin(question: Question, shifts: number): boolean {
  const graph = bipartiteOf(question);
  function ends(position: Position, left: number): boolean {
    const zeros = zerosOf(question, position);
    const matching = zeros.largestMatching();
    if (matching.length === graph.short.length) return true;
    // A smallest cover has one end of each edge of a largest matching.
    const covers = matching
      .reduce<number[][]>(
        (all, e) => all.flatMap((lines) => endsOf(question.model, e).map((v) => [...lines, v])),
        [[]],
      )
      .filter((lines) => zeros.missedBy(lines).length === 0);
    return covers.some((lines) => {
      const e = smallestOf(position, graph.missedBy(lines));
      return (
        e === undefined ||
        (left > 0 && ends(shifted(question, position, lines, position.entries[e]), left - 1))
      );
    });
  }
  const orders = graph.square ? [graph.required, [...graph.columns, ...graph.rows]] : [graph.required];
  return orders.some((order) => {
    let position = start(question);
    for (const v of order) {
      const line = unreduced(question, position, [v]);
      if (line) position = changed(question, position, line[1], [v]);
    }
    return ends(position, shifts);
  });
}

export const hungarian: QuestionType = {
  ...playedBy(RULES, choose),
  title: "Run the Hungarian method",
  task(question) {
    const graph = bipartiteOf(question);
    const [short, long] = [graph.short, graph.long].map((side) => sideName(graph, side));
    const maximises = question.terms.sense > 0;
    return `Run the Hungarian method on the table, to give each ${short} a ${long} of its own at the ${maximises ? "greatest" : "least"} weight.${maximises ? " The table starts with every weight negated." : ""} Reduce ${graph.square ? "rows and columns" : `the ${short}s`}, cover the zeros with the fewest lines and shift, until you can assign zeros. Every legal move counts as right.`;
  },
  draw: (question) => frame(question, start(question)),
  async keyLines(question, { moves = [] }) {
    const chosen = moves.at(-1)?.edges;
    return [chosen ? `Optimal weight: ${sum(chosen.map(question.terms.weight))}` : "There is no assignment."];
  },
  latePart: "assignment",
  misfit: needsWeights,
  arranged: inTwoSides,
  unfitGraph: (question) =>
    needsTwoSides(question) ??
    (bipartiteOf(question).long.length > MOST_LINES
      ? `A table that is worked by hand may have at most ${MOST_LINES} rows and ${MOST_LINES} columns.`
      : undefined),
  caution: ({ problem }) =>
    matchingsOf(problem)?.sizeFirst || ("perfect" in problem && problem.perfect)
      ? undefined
      : "On the table, students must assign the whole of the smaller side, even where a smaller matching would be better.",
  filters: {
    "has-answer": {
      title: "There is an assignment",
      passes: async (question) => !bipartiteOf(question).hallSet(bipartiteOf(question).short),
    },
    "one-shift": {
      title: "Needs a change of potentials",
      passes: async (question) => !canEndWithin(question, 0),
    },
    "two-shifts": {
      title: "Needs two changes of potentials",
      passes: async (question) => !canEndWithin(question, 1),
    },
  },
};
