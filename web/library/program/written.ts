// A program and its dual as they are written down: one relation to a line, and a name for each variable.
import { BlossomLabError } from "../base/error.ts";
import { Rational, sum, whole } from "../base/rational.ts";
import type { Highlight } from "../model/frame.ts";
import type { Cut, Name, Program, Row, Variable } from "../model/program.ts";

export type Relation = "≤" | "=" | "≥";
/** A coefficient, and the number of a variable. */
export type Term = [times: Rational, variable: number];

export interface Line {
  family: string;
  terms: Term[];
  relation: Relation;
  right: Rational;
  highlight: Highlight;
}

/** Variable i of one side belongs to line i of the other. */
export interface Side {
  sense: 1 | -1;
  /** A variable that is not `free` is at least 0. */
  variables: { name: Name; free?: boolean; highlight: Highlight }[];
  objective: Term[];
  lines: Line[];
}

export interface Written {
  primal: Side;
  dual: Side;
  /** The dual's variables at the prices given. */
  dualPoint: Rational[];
}

const highlightOf = ({ edge, node = 0 }: Variable): Highlight =>
  edge === undefined ? { nodes: [node] } : { edges: [edge] };

/** Gives a name back, with a number if it has been given before, as those of parallel edges are. */
function distinctNames(): (name: Name) => Name {
  const taken = new Set<string>();
  return ({ letter, index }) => {
    let own = index;
    for (let copy = 2; taken.has(letter + own); copy++) own = `${index}(${copy})`;
    taken.add(letter + own);
    return { letter, index: own };
  };
}

/** `prices` go by variable, then by balance, other row and cut, as `Simplex` gives them. */
export function writtenOut(
  program: Program,
  cuts: readonly Cut[],
  prices: readonly Rational[] = [],
): Written {
  const { sense } = program;
  const named = distinctNames();
  const variables = program.variables.map((variable) => ({
    name: named(variable.name),
    highlight: highlightOf(variable),
  }));
  const primal: Side = {
    sense,
    variables,
    objective: program.variables.map(({ cost }, j) => [cost, j]),
    lines: [],
  };
  const dual: Side = {
    sense: sense > 0 ? -1 : 1,
    variables: [],
    objective: [],
    lines: variables.map(({ highlight }, j) => ({
      family: "One constraint for each variable of the primal",
      terms: [],
      relation: sense > 0 ? "≥" : "≤",
      right: program.variables[j].cost,
      highlight,
    })),
  };
  const dualPoint: Rational[] = [];

  function write(
    { family, terms, low, high, highlight, dual: name }: Row,
    price = Rational.ZERO,
    lowLetter = name.letter,
  ) {
    const relations: [Relation, number][] =
      low === high
        ? [["=", high]]
        : [
            ["≥", low],
            ["≤", high],
          ];
    for (const [relation, right] of relations.filter(([, bound]) => Number.isFinite(bound))) {
      // Signs are chosen so that the dual variable of an inequality is never negative.
      const way = relation === "=" ? sense : relation === "≤" ? 1 : -1;
      const [i, sign] = [primal.lines.length, whole(way * sense)];
      const own = Array.from(terms, ([j, times]): Term => [whole(times), j]);
      primal.lines.push({ family, terms: own, relation, right: whole(right), highlight });
      const letter = relation === "≥" ? lowLetter : name.letter;
      dual.variables.push({ name: named({ ...name, letter }), free: relation === "=", highlight });
      dual.objective.push([sign.times(whole(right)), i]);
      for (const [times, j] of own) dual.lines[j].terms.push([sign.times(times), i]);
      dualPoint.push(relation === "=" || price.sign === way ? price.times(whole(way)) : Rational.ZERO);
    }
  }

  const rows = [...program.balances, ...program.others];
  rows.forEach((row, i) => {
    const edges = [...row.terms.keys()].flatMap((j) => program.variables[j].edge ?? []);
    write(
      { ...row, highlight: { edges, ...row.highlight } },
      prices[variables.length + i],
      row.high === Infinity ? undefined : "r",
    );
  });
  program.variables.forEach(({ low, high }, j) => {
    const { name, highlight } = variables[j];
    const bounds = { low: low > 0 ? low : -Infinity, high };
    write(
      { family: "Bounds", dual: { ...name, letter: "u" }, terms: new Map([[j, 1]]), ...bounds, highlight },
      prices[j],
      "l",
    );
  });
  for (const [k, cut] of cuts.entries())
    write(
      { ...cut, dual: { letter: "z", index: String(k + 1) } },
      prices[variables.length + rows.length + k],
    );
  for (const side of [primal, dual]) side.objective = side.objective.filter(([times]) => times.sign !== 0);
  return { primal, dual, dualPoint };
}

export const valueAt = (terms: readonly Term[], point: readonly Rational[]) =>
  sum(terms.map(([times, variable]) => times.times(point[variable])));

function isFeasible({ variables, lines }: Side, point: readonly Rational[]): boolean {
  const holds = ({ terms, relation, right }: Line) =>
    [0, { "≤": -1, "=": 0, "≥": 1 }[relation]].includes(valueAt(terms, point).compare(right));
  return lines.every(holds) && variables.every(({ free }, j) => free || point[j].sign >= 0);
}

/** Two feasible points of equal value prove each other optimal. This reads only what the reader is shown. */
export function checkOptimum({ primal, dual, dualPoint }: Written, point: readonly Rational[]): void {
  const equal = valueAt(primal.objective, point).compare(valueAt(dual.objective, dualPoint)) === 0;
  if (!equal || !isFeasible(primal, point) || !isFeasible(dual, dualPoint))
    throw new BlossomLabError("internal", "An optimum of the linear program failed its check.");
}

/** A sum in any notation. `term` is given the size of the coefficient, unless that is 1. */
export function sumIn<T>(
  terms: readonly Term[],
  term: (sign: "" | "+" | "−", times: Rational | undefined, variable: number) => T,
): T[] {
  return terms.map(([times, variable], k) => {
    const size = times.sign < 0 ? times.negated() : times;
    return term(
      times.sign < 0 ? "−" : k > 0 ? "+" : "",
      size.compare(whole(1)) === 0 ? undefined : size,
      variable,
    );
  });
}
