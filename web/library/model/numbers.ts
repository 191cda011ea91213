// Exact numbers on their way between the core's scaled integers and the user's decimals.

import type { Integer, Integers } from "../../../wasm/runtime/protocol.ts";
import { formatDecimal, gcd, Rational } from "../base/rational.ts";
import type { Exact } from "./duals.ts";

/** How the core's numbers relate to the user's. A `Model` is one. */
export interface Units {
  exponent: number;
  sense: 1 | -1;
}

/** For numbers that count edges or units of flow. */
export const PLAIN: Units = { exponent: 0, sense: 1 };

/** value / scale × 10^exponent. */
export function toExact(value: Integer, exponent: number, scale: Integer = 1): Exact {
  if (scale === 1) return formatDecimal(value, exponent);
  if (typeof value === "number" && (scale === 2 || scale === 4) && Math.abs(value) < 2 ** 46) {
    return value % scale === 0
      ? formatDecimal(value / scale, exponent)
      : formatDecimal((value * 100) / scale, exponent - 2);
  }
  if (scale === 2 || scale === 4) return formatDecimal(BigInt(value) * BigInt(100 / scale), exponent - 2);
  return Rational.fromDecimal({ digits: BigInt(value), exponent })
    .over(new Rational(BigInt(scale)))
    .toString();
}

/** A weight or node dual of the core as the user's decimal: its sign turns if the user minimises. */
export function toUserWeight(value: Integer, units: Units, scale: Integer = 1): Exact {
  return toExact(units.sense < 0 ? -value : value, units.exponent, scale);
}

export const negated = (values: Integers) =>
  Array.isArray(values) ? values.map((x) => -x) : values.map((x) => 0 - x);

export function packIntegers(values: bigint[]): Integers {
  const safe = BigInt(Number.MAX_SAFE_INTEGER);
  return values.every((x) => x <= safe && x >= -safe) ? Float64Array.from(values, Number) : values;
}

const MOST_SCALE = 2n ** 4096n;

/**
 * The user's numbers as the core's integers over one common `scale`. Undefined if that denominator would be
 * absurdly large.
 */
export function toCommonScale(
  columns: Rational[][],
  exponent: number,
): { scale: bigint; columns: Integers[] } | undefined {
  const unit = Rational.fromDecimal({ digits: 1n, exponent });
  const inUnits = exponent === 0 ? columns : columns.map((column) => column.map((x) => x.over(unit)));
  let scale = 1n;
  for (const { denominator } of inUnits.flat()) {
    if (scale % denominator !== 0n) scale *= denominator / gcd(scale, denominator);
    if (scale > MOST_SCALE) return undefined;
  }
  const scaled = (x: Rational) => x.numerator * (scale / x.denominator);
  return { scale, columns: inUnits.map((column) => packIntegers(column.map(scaled))) };
}
