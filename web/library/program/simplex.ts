// The simplex method on exact fractions, for variables with bounds. Ties go by Bland's rule, so it cannot cycle.
import { range } from "../base/collections.ts";
import { Rational, whole } from "../base/rational.ts";
import type { Row } from "../model/program.ts";

export type Verdict = "optimal" | "infeasible" | "unbounded";
type Bounds = Pick<Row, "low" | "high">;

const ONE = whole(1);
const size = (value: Rational) => (value.sign < 0 ? value.negated() : value);
const bound = (value: number) => (Number.isFinite(value) ? whole(value) : undefined);
/** How near a proposed value must be to a bound to be taken for it. */
const NEAR = 1e-6;

/** Maximises. Each row's sum is one more variable, numbered after those given. */
export class Simplex {
  readonly values: Rational[];
  readonly #low: (Rational | undefined)[];
  readonly #high: (Rational | undefined)[];
  /** The variable of each line and each column of the tableau. A column's variable rests at a bound. */
  readonly #basic: number[] = [];
  readonly #resting: number[];
  readonly #lines: Rational[][] = [];
  readonly #gains: Rational[];
  #wasOptimal = false;

  constructor(gains: readonly Rational[], bounds: readonly Bounds[]) {
    this.#gains = [...gains];
    this.#resting = range(gains.length);
    this.#low = bounds.map(({ low }) => bound(low));
    this.#high = bounds.map(({ high }) => bound(high));
    this.values = bounds.map(({ low }) => whole(low));
  }

  addRow({ terms, low, high }: Bounds & Pick<Row, "terms">): void {
    const line = this.#resting.map((variable) => whole(terms.get(variable) ?? 0));
    this.#basic.forEach((variable, i) => {
      const times = terms.get(variable);
      if (times) addMultiple(line, this.#lines[i], whole(times));
    });
    this.#lines.push(line);
    this.#basic.push(this.values.length);
    this.values.push(this.#valueOf(line));
    this.#low.push(bound(low));
    this.#high.push(bound(high));
  }

  /** Moves to the vertex that some rounded values of all the variables suggest. Bad ones only cost time. */
  startNear(proposed: ArrayLike<number>): void {
    const boundNear = (variable: number) =>
      [this.#low[variable], this.#high[variable]].find(
        (at) => at && Math.abs(Number(at.numerator) - proposed[variable]) < NEAR,
      );
    for (const [column, variable] of [...this.#resting].entries()) {
      const line = boundNear(variable)
        ? -1
        : this.#basic.findIndex((other, i) => this.#lines[i][column].sign !== 0 && boundNear(other));
      if (line >= 0) this.#pivot(line, column);
    }
    for (const variable of this.#resting)
      this.values[variable] = boundNear(variable) ?? this.values[variable];
    for (const [i, variable] of this.#basic.entries()) this.values[variable] = this.#valueOf(this.#lines[i]);
  }

  solve(): Verdict {
    const verdict = this.#reachFeasible() ? this.#improve() : "infeasible";
    this.#wasOptimal = verdict === "optimal";
    return verdict;
  }

  /** By variable: what the optimum gains for each unit that the bound at which it rests is raised. */
  prices(): Rational[] {
    const prices = this.values.map(() => Rational.ZERO);
    for (const [column, variable] of this.#resting.entries()) prices[variable] = this.#gains[column];
    return prices;
  }

  #valueOf(line: readonly Rational[]): Rational {
    return line.reduce(
      (all, times, k) => (times.sign ? all.plus(times.times(this.values[this.#resting[k]])) : all),
      Rational.ZERO,
    );
  }

  /** How far a variable may still move up (1) or down (-1): negative if it is past the bound, and absent if there is none. */
  #room(variable: number, way: number): Rational | undefined {
    const value = this.values[variable];
    return way > 0 ? this.#high[variable]?.minus(value) : this.#low[variable]?.negated().plus(value);
  }

  #canMove(variable: number, way: number): boolean {
    return way !== 0 && (this.#room(variable, way)?.sign ?? 1) > 0;
  }

  /** The dual simplex method. After a row is added to an optimum, it keeps the prices optimal too. */
  #reachFeasible(): boolean {
    for (;;) {
      const wayBack = (variable: number) =>
        -([1, -1].find((way) => this.#room(variable, way)?.sign === -1) ?? 0);
      const line = least(this.#basic, (i) => (wayBack(this.#basic[i]) ? Rational.ZERO : undefined));
      if (line < 0) return true;
      const [leaving, row] = [this.#basic[line], this.#lines[line]];
      const way = wayBack(leaving);
      const column = least(this.#resting, (k) => {
        if (!this.#canMove(this.#resting[k], way * row[k].sign)) return undefined;
        return this.#wasOptimal ? size(this.#gains[k].over(row[k])) : Rational.ZERO;
      });
      if (column < 0) return false;
      const target = (way > 0 ? this.#low : this.#high)[leaving] as Rational;
      this.#move(column, target.minus(this.values[leaving]).over(row[column]));
      this.#pivot(line, column);
    }
  }

  /** The primal simplex method, by the steepest column unless it is stalling. */
  #improve(): Verdict {
    for (let stalled = 0; ; ) {
      const column = least(this.#resting, (k) => {
        if (!this.#canMove(this.#resting[k], this.#gains[k].sign)) return undefined;
        return stalled > this.#basic.length ? Rational.ZERO : size(this.#gains[k]).negated();
      });
      if (column < 0) return "optimal";
      const way = this.#gains[column].sign;
      const reach = (i: number) => {
        const times = this.#lines[i][column];
        return times.sign === 0 ? undefined : this.#room(this.#basic[i], way * times.sign)?.over(size(times));
      };
      const line = least(this.#basic, reach);
      const [own, blocked] = [this.#room(this.#resting[column], way), line < 0 ? undefined : reach(line)];
      const step = blocked && (!own || blocked.compare(own) < 0) ? blocked : own;
      if (!step) return "unbounded";
      stalled = step.sign === 0 ? stalled + 1 : 0;
      this.#move(column, way > 0 ? step : step.negated());
      if (step === blocked) this.#pivot(line, column);
    }
  }

  #move(column: number, by: Rational): void {
    const { values } = this;
    values[this.#resting[column]] = values[this.#resting[column]].plus(by);
    this.#basic.forEach((variable, i) => {
      const times = this.#lines[i][column];
      if (times.sign !== 0) values[variable] = values[variable].plus(times.times(by));
    });
  }

  #pivot(line: number, column: number): void {
    const pivot = this.#lines[line][column];
    const solved = this.#lines[line].map((times) => (times.sign === 0 ? times : times.over(pivot).negated()));
    solved[column] = ONE.over(pivot);
    this.#lines[line] = solved;
    for (const other of [...this.#lines, this.#gains]) {
      const times = other[column];
      if (other === solved || times.sign === 0) continue;
      other[column] = Rational.ZERO;
      addMultiple(other, solved, times);
    }
    [this.#basic[line], this.#resting[column]] = [this.#resting[column], this.#basic[line]];
  }
}

function addMultiple(line: Rational[], other: readonly Rational[], times: Rational): void {
  for (let k = 0; k < line.length; k++)
    if (other[k].numerator !== 0n) line[k] = line[k].plus(other[k].times(times));
}

/** The place with the least key, and of those the least variable; -1 if none has a key. */
function least(variables: readonly number[], keyOf: (place: number) => Rational | undefined): number {
  let best: { place: number; key: Rational } | undefined;
  for (let place = 0; place < variables.length; place++) {
    const key = keyOf(place);
    if (key && (!best || (key.compare(best.key) || variables[place] - variables[best.place]) < 0))
      best = { place, key };
  }
  return best?.place ?? -1;
}
