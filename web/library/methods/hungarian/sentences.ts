// What the steps of the Hungarian method say.

import { Rational, sum } from "../../base/rational.ts";
import { counted, shown, signed, sumText } from "../../base/words.ts";
import { hallInWords } from "../../kinds/subgraph/hall.ts";
import { edgeName, edgeNames, nodeNames } from "../../model/figure.ts";
import type { Board, EventOf, State } from "./states.ts";

/** The method's rows are the table's columns if those are fewer, and are then called so. */
export interface Words {
  row: string;
  column: string;
  minimises: boolean;
  best: string;
}

const MOST_TERMS = 8;

export class Sentences {
  readonly words: Words;

  constructor(private readonly board: Board) {
    const [row, column] = board.run.transposed ? ["column", "row"] : ["row", "column"];
    const minimises = board.subject.terms.sense < 0;
    this.words = { row, column, minimises, best: minimises ? "smallest" : "greatest" };
  }

  #names = (nodes: readonly number[]) => nodeNames(this.board.subject.figure, nodes);

  /** Such as "row a", or "rows a and b". */
  #lines(noun: string, nodes: readonly number[]): string {
    return `${noun}${nodes.length > 1 ? "s" : ""} ${this.#names(nodes)}`;
  }

  /** Such as "row a and through columns x and y". */
  #both(nodes: readonly number[]): string {
    const { rows, columns } = this.board.table;
    const sides = Object.entries({ row: rows, column: columns }).map(([noun, side]) => {
      const some = side.filter((v) => nodes.includes(v));
      return some.length > 0 ? this.#lines(noun, some) : "";
    });
    return sides.filter(Boolean).join(" and through ");
  }

  #walk(nodes: readonly number[]): string {
    const names = nodes.map((v) => this.board.subject.figure.nodes[v].name);
    return (names.length > 10 ? [...names.slice(0, 5), "…", ...names.slice(-4)] : names).join("–");
  }

  start(): string {
    const { table, run } = this.board;
    const total = this.words.minimises ? "the least total cost" : "the greatest total weight";
    const aim = {
      perfect: `one cell in each row and each column, with ${total}`,
      weight: `cells of ${total}, no two in a row or a column`,
      "size-then-weight": `as many cells as possible, no two in a row or a column, and among such choices ${total}`,
    }[run.goal];
    const gaps = table.legible && table.edges.length < table.rows.length * table.columns.length;
    return `Each cell stands for the edge between its row and its column${gaps ? ", and a dash for no edge" : ""}. We look for ${aim}.`;
  }

  reduceRows(): string {
    const { row, best, minimises } = this.words;
    const orZero =
      this.board.run.goal === "weight" ? `, or 0 if that is ${minimises ? "smaller" : "greater"}` : "";
    const cost = minimises ? "w − p(row) − p(column)" : "p(row) + p(column) − w";
    return `Each ${row} takes its ${best} entry as its potential p${orZero}. The cells now show their reduced costs, ${cost}, and none is negative. The zeros are the edges of the equality graph.`;
  }

  reduceColumns(changed: readonly number[]): string {
    if (changed.length === 0)
      return "Each column that has an entry already has a zero, so the columns keep the potential 0.";
    return `There was no zero in ${this.#lines("column", changed)}. ${changed.length > 1 ? "Each" : "It"} takes its smallest entry off all its cells, and its potential makes up for that.`;
  }

  match({ edges }: EventOf<"match">, after: State): string {
    const { row, column } = this.words;
    const free = this.board.free(after, this.board.run.rows);
    const taken =
      edges.length > 0
        ? `Each ${row} in turn takes its first zero whose ${column} is free. That chooses ${edgeNames(this.board.subject.figure, edges)}`
        : "There is no zero to choose";
    return `${taken}, and leaves ${free.length > 0 ? this.#lines(row, free) : `no ${row}`} free.`;
  }

  path({ kind, nodes, edges }: EventOf<"augment" | "swap">): string {
    const { row, column } = this.words;
    const [first, last] = [nodes.slice(0, 1), nodes.slice(-1)].map(this.#names);
    if (edges.length === 1)
      return `The zero ${this.#walk(nodes)} joins the free ${row} ${first} to the free ${column} ${last}.`;
    const end =
      kind === "augment"
        ? `the free ${column} ${last}`
        : `${row} ${last}, which is at the floor and so may go unmatched`;
    return `The path ${this.#walk(nodes)} leads from the free ${row} ${first}, by zeros that are in turn not chosen and chosen, to ${end}.`;
  }

  flip({ kind, nodes, edges }: EventOf<"augment" | "swap">, after: State): string {
    const [added, dropped] = [0, 1].map((parity) =>
      edgeNames(
        this.board.subject.figure,
        edges.filter((_, i) => i % 2 === parity),
        5,
      ),
    );
    const change = dropped
      ? `Flipping the path chooses ${added}, and gives up ${dropped}.`
      : `The zero ${added} is chosen.`;
    return kind === "augment"
      ? `${change} The matching now has ${counted(after.chosen?.size ?? 0, "edge")}.`
      : `${change} Now ${this.words.row} ${this.#names(nodes.slice(-1))} is free instead of ${this.#names(nodes.slice(0, 1))}.`;
  }

  search({ reached }: EventOf<"cover">, state: State): string {
    const { row, column } = this.words;
    const { rows, columns } = this.board.run;
    const roots = this.board.free(state, rows).filter((v) => reached.includes(v));
    const met = columns.filter((v) => reached.includes(v));
    const from = `the free ${this.#lines(row, roots)}`;
    if (met.length === 0) return `There is no zero in ${from}, so no path of zeros starts there.`;
    const mates = rows.filter((v) => reached.includes(v) && !roots.includes(v));
    return `From ${from}, zeros lead to ${this.#lines(column, met)}, and chosen zeros lead on to ${this.#lines(row, mates)}. They reach no free ${column}.`;
  }

  cover({ lines }: EventOf<"cover">, { resting, chosen }: State): string {
    const { row, column } = this.words;
    if (lines.length === 0) return "The table has no zero, so no line is needed to cover the zeros.";
    const drawn = `${lines.length > 1 ? "Lines" : "A line"} through ${this.#both(lines)} cover${lines.length > 1 ? "" : "s"} every zero.`;
    const rule = `The ${column}s that were reached get a line, and so do the ${row}s that were not.`;
    const bound =
      resting.size === 0
        ? ` So no matching of zeros has more than ${counted(chosen?.size ?? 0, "edge")}.`
        : "";
    return `${rule} ${drawn}${bound}`;
  }

  smallest({ delta, edge, row: limit = 0 }: EventOf<"shift">, { floor }: State): string {
    if (edge !== undefined)
      return `The smallest entry that no line covers is δ = ${signed(delta)}, at ${edgeName(this.board.subject.figure, edge)}.`;
    return `The potential of ${this.#lines(this.words.row, [limit])} is δ = ${signed(delta)} away from the floor ${shown(floor ?? Rational.ZERO)}, where a ${this.words.row} may stay unmatched. No uncovered entry is as small.`;
  }

  shift({ delta, edge, row: limit = 0 }: EventOf<"shift">, reached: readonly number[]): string {
    const { row, column, minimises } = this.words;
    const [rows, columns] = [this.board.run.rows, this.board.run.columns].map((side) =>
      side.filter((v) => reached.includes(v)),
    );
    const [rises, falls] = minimises ? ["rises", "falls"] : ["falls", "rises"];
    const others =
      columns.length > 0 ? `, and ${falls} by as much in the covered ${this.#lines(column, columns)}` : "";
    const outcome =
      edge === undefined
        ? `${this.#lines(row, [limit])} is at the floor`
        : `${edgeName(this.board.subject.figure, edge)} is a new zero`;
    return `The potential ${rises} by δ = ${signed(delta)} in the uncovered ${this.#lines(row, rows)}${others}. So δ is taken off each uncovered entry and added to each that is covered twice. Now ${outcome}.`;
  }

  floor({ floor }: EventOf<"floor">): string {
    const { row, minimises } = this.words;
    return `The lines cover every entry, so no matching is larger. It remains to choose the ${row}s that stay unmatched. From now on a ${row} may do so once its potential has ${minimises ? "risen" : "fallen"} to ${signed(floor)}, the floor.`;
  }

  rest({ rows }: EventOf<"rest">, { floor = Rational.ZERO }: State): string {
    const [is, rests] = rows.length > 1 ? ["are", "They rest"] : ["is", "It rests"];
    return `The free ${this.#lines(this.words.row, rows)} ${is} at the floor ${shown(floor)}, so nothing is gained by a further search from there. ${rests}, unmatched.`;
  }

  hall(set: EventOf<"hall">, { potentials }: State): string {
    const { rows, columns } = this.board.table;
    const cause = potentials
      ? "The lines cover every entry, so no shift can make a new zero."
      : `The table has ${counted(rows.length, "row")} and ${counted(columns.length, "column")}.`;
    return `${cause} ${hallInWords(set, this.board.subject.figure)} This Hall set has more nodes than neighbours, so no matching is perfect.`;
  }

  optimal({ chosen = new Set(), potentials = [], resting, floor }: State): string {
    const { row, minimises } = this.words;
    const { table, subject } = this.board;
    const edges = table.rows.flatMap((v) => [...chosen].filter((e) => this.board.ends(e).includes(v)));
    const weights = edges.map(subject.terms.weight);
    const terms = weights.length > 1 && weights.length <= MOST_TERMS ? `${sumText(weights)} = ` : "";
    const all = resting.size === 0 || floor?.sign === 0;
    const counting = all ? potentials : edges.flatMap((e) => this.board.ends(e).map((v) => potentials[v]));
    const done = `Every ${row} is matched${resting.size > 0 ? " or rests" : ""}.`;
    const rival = this.board.run.goal === "weight" ? "matching" : "matching of this size";
    return `${done} In the table as it was given, the chosen cells add up to ${terms}${shown(sum(weights))}, and ${all ? "all the" : "their rows’ and columns’"} potentials add up to ${shown(sum(counting))} too. No reduced cost is negative, so no ${rival} ${minimises ? "costs less" : "weighs more"}.`;
  }
}
