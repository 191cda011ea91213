// A table of costs in a lesson: what its cells show, and what is said to a reader who works on it.
import { range, total } from "../../../library/base/collections.ts";
import { counted, signed } from "../../../library/base/words.ts";
import type { Standing } from "./task.ts";

/** Its cells are numbered row by row. Its lines are the rows and then the columns. */
export interface Table {
  rows: string[];
  columns: string[];
  weights: number[];
}

export interface TableMarks {
  /** One for each line. With them, the cells show their slacks. */
  potentials?: number[];
  chosen?: number[];
  glow?: number[];
  good?: number[];
  bad?: number[];
}

export interface TableTask {
  table: Table;
  /** An answer is a list of cells for `solution`, and a number for each line for `potentials`. */
  ask: "solution" | "potentials";
  start: number[];
  answer: number[];
  /** The cost of the cheapest assignment. */
  best: number;
}

function linesOf({ rows, columns }: Table, cell: number): [number, number] {
  return [Math.floor(cell / columns.length), rows.length + (cell % columns.length)];
}

export const lineName = ({ rows, columns }: Table, line: number) =>
  line < rows.length ? `row ${rows[line]}` : `column ${columns[line - rows.length]}`;

export const cellName = (table: Table, cell: number) =>
  linesOf(table, cell)
    .map((line) => [...table.rows, ...table.columns][line])
    .join("–");

const slacksOf = (table: Table, potentials: number[]) =>
  table.weights.map((weight, cell) => weight - total(linesOf(table, cell).map((line) => potentials[line])));

/** The number that each cell shows, and its classes. */
export function cellsOf(table: Table, { potentials, ...marks }: TableMarks) {
  return (potentials ? slacksOf(table, potentials) : table.weights).map((entry, cell) => {
    const tones = Object.entries(marks).flatMap(([tone, cells]) => (cells?.includes(cell) ? tone : []));
    const sign = !potentials || entry > 0 ? [] : [entry === 0 ? "tight" : "bad"];
    return { text: signed(entry), classes: [...tones, ...sign].join(" ") };
  });
}

export const marksOf = ({ ask }: TableTask, answer: number[]): TableMarks =>
  ask === "solution" ? { chosen: answer } : { potentials: answer };

/** The chosen cells after a pick, which replaces any in its row or its column. */
export function withCell(table: Table, chosen: number[], cell: number): number[] {
  const lines = linesOf(table, cell);
  const apart = chosen.filter((other) => !linesOf(table, other).some((line) => lines.includes(line)));
  return chosen.includes(cell) ? apart : [...apart, cell].sort((a, b) => a - b);
}

function judgeCells({ table, best }: TableTask, chosen: number[]): Standing {
  const weights = chosen.map((cell) => table.weights[cell]);
  const sum = `${weights.length > 1 ? `${weights.map(signed).join(" + ")} = ` : ""}${signed(total(weights))}`;
  const left = table.rows.length - chosen.length;
  if (left > 0) return { state: "open", text: `You have ${sum} so far, with ${counted(left, "row")} to go.` };
  return total(weights) === best
    ? { state: "done", text: `The total is ${sum}. Nothing does better.` }
    : { state: "stuck", text: `The total is ${sum}, which is not the least.` };
}

function judgePotentials({ table, best }: TableTask, potentials: number[]): Standing {
  const slacks = slacksOf(table, potentials);
  const negative = range(slacks.length).filter((cell) => slacks[cell] < 0);
  const sum = `The potentials add up to ${signed(total(potentials))}`;
  if (negative.length > 0) {
    const which = negative.length > 1 ? `${negative.length} slacks are` : "a slack is";
    return { state: "wrong", text: `${sum}, but that proves nothing while ${which} negative.` };
  }
  return total(potentials) === best
    ? { state: "done", text: `${sum}, and no slack is negative. The sum can go no higher.` }
    : { state: "open", text: `${sum}, and no slack is negative. The sum can go higher.` };
}

export const judgeTable = (task: TableTask, answer: number[]): Standing =>
  (task.ask === "solution" ? judgeCells : judgePotentials)(task, answer);
