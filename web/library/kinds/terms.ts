// The numbers of a problem, exactly, for proofs and exercises.
import { Rational } from "../base/rational.ts";
import { signed } from "../base/signed.ts";
import type { ProblemDocument } from "../model/schema.ts";
import { readProblem } from "./solving.ts";

export interface Terms {
  low: number[];
  high: number[];
  /** `Infinity` if unbounded. */
  capacity: number[];
  /** -1 if the problem minimises. */
  sense: 1 | -1;
  /** Whether weights count, and not just edges. */
  weighted: boolean;
  /** As the user gave it; 1 where only edges are counted. */
  weight(edge: number): Rational;
  /** For a flow: the price of each further unit, if the edge lists them. */
  costs?(edge: number): Rational[];
}

const known = new WeakMap<ProblemDocument, Terms>();

/** Throws if the solver would refuse the document. */
export function termsOf(document: ProblemDocument): Terms {
  const terms = known.get(document) ?? readTerms(document);
  known.set(document, terms);
  return terms;
}

function readTerms(document: ProblemDocument): Terms {
  const { low, high, capacity, weight, sense, exponent, core } = readProblem(document);
  const { problem } = document;
  const objective =
    problem.kind === "shortest-paths"
      ? "min-weight"
      : (problem.objective ?? (problem.kind === "flow" ? "max-flow" : "max-weight"));
  const exact = (value: number | bigint) =>
    Rational.fromDecimal({ digits: BigInt(value) * BigInt(sense), exponent });
  return {
    low: Array.from(low),
    high: Array.from(high),
    capacity: Array.from(capacity),
    sense: objective.startsWith("min") ? -1 : 1,
    weighted: objective !== "max-cardinality" && objective !== "max-flow",
    weight: (e) => exact(weight[e]),
    costs: (e) =>
      core.type === "flow"
        ? Array.from<number | bigint, Rational>(
            core.costs.slice(core.firstCost[e], core.firstCost[e + 1]),
            exact,
          )
        : [],
  };
}

export const whole = (value: number | bigint) => new Rational(BigInt(value));
export const HALF = new Rational(1n, 2n);

export function sum(values: Iterable<Rational>): Rational {
  let total = Rational.ZERO;
  for (const value of values) if (value.sign !== 0) total = total.plus(value);
  return total;
}

/** With a true minus sign, and turned if `sense` is -1. */
export function shown(value: Rational, sense = 1): string {
  return signed(String(sense < 0 ? value.negated() : value));
}

/** `1 + 2 − 3`. */
export function sumText(terms: readonly Rational[]): string {
  const texts = terms.map((term, i) =>
    i === 0 ? shown(term) : term.sign < 0 ? `− ${shown(term, -1)}` : `+ ${shown(term)}`,
  );
  return texts.join(" ") || "0";
}
