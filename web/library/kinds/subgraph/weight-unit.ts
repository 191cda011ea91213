// Both searching methods round their bounds to the weights that a solution can have.
import { parseDecimal, Rational } from "../../base/rational.ts";

/** The place of the last digit in use among some decimals: every sum of them is a multiple of it. */
export function unitOf(values: readonly Rational[]): Rational {
  let exponent = Infinity;
  for (const value of values) {
    const decimal = parseDecimal(String(value));
    if (typeof decimal === "object" && decimal.digits !== 0n) exponent = Math.min(exponent, decimal.exponent);
  }
  return Rational.fromDecimal({ digits: 1n, exponent: Number.isFinite(exponent) ? exponent : 0 });
}

export function roundDown(value: Rational, unit: Rational): Rational {
  const { numerator, denominator } = value.over(unit);
  return unit.times(new Rational((numerator < 0n ? numerator - denominator + 1n : numerator) / denominator));
}
