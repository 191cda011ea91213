// Scales exact decimal weights to integers over one power of ten.

import type { Decimals, Integers } from "../../../wasm/runtime/protocol.ts";
import { cached } from "../base/collections.ts";
import { LIMITS } from "../base/limits.ts";
import { type Decimal, parseDecimal } from "../base/rational.ts";
import { invalid, show, tooLarge } from "../base/wording.ts";
import { negated, packIntegers } from "./numbers.ts";

export interface ScaledWeights<Values = Integers> {
  values: Values;
  exponent: number;
}

/**
 * Without a big integer, if all have at most 15 digits over a common power of ten. Such a decimal is the shortest of its
 * double, so finding one that divides back to the double has found the right one.
 */
function scaleShort(numbers: Float64Array): ScaledWeights | undefined {
  let places = 0;
  let power = 1;
  let largest = 0;
  for (let i = 0, { length } = numbers; i < length; i++) {
    const x = numbers[i];
    if (Math.abs(x) > largest) largest = Math.abs(x);
    if (Number.isInteger(x)) continue;
    while (Math.round(x * power) / power !== x) {
      if (++places > 15) return undefined;
      power *= 10;
    }
  }
  if (Math.round(largest * power) > (places === 0 ? Number.MAX_SAFE_INTEGER : 1e15 - 1)) return undefined;
  return {
    values: places === 0 ? numbers : numbers.map((x) => Math.round(x * power)),
    exponent: -places || 0,
  };
}

/**
 * The place of the last digit among the shortest decimals of some doubles. Only a few are printed, since a double that is
 * more than 10^e from its neighbours needs no digit below that.
 */
function lowestPlace(doubles: Float64Array): number {
  let lowest = Infinity;
  let coarse = Infinity;
  for (let i = 0; i < doubles.length; i++) {
    if (Math.abs(doubles[i]) > coarse || doubles[i] === 0) continue;
    lowest = Math.min(lowest, (parseDecimal(doubles[i]) as Decimal).exponent);
    coarse = 2 ** (53 + Math.floor(lowest * Math.log2(10)));
  }
  return lowest;
}

export function readDecimal(value: number | string, path: string): Decimal {
  const decimal = parseDecimal(value);
  if (decimal === "too-large") {
    const limits = `${LIMITS.numberLength} characters and an exponent of ±${LIMITS.exponent}`;
    throw tooLarge(path, `The weight ${show(value)} is beyond the limits of ${limits}.`);
  }
  if (decimal === "not-a-number") {
    const hint = /^\s*-?\d+,\d+\s*$/.test(String(value)) ? " Write a decimal point, not a comma." : "";
    throw invalid(path, `The weight ${show(value)} is not a finite decimal number.${hint}`);
  }
  return decimal;
}

/** `scaleWeights` times `sense`, as far as possible left for the core to do, which needs no copy and no big integer. */
export function scaleLazily(
  sense: 1 | -1,
  ...given: Parameters<typeof scaleWeights>
): ScaledWeights<Integers | Decimals> {
  const [doubles, texts] = given;
  const scaled = texts.size > 0 ? scaleWeights(...given) : scaleShort(doubles);
  if (!scaled) {
    const exponent = lowestPlace(doubles);
    return { values: { doubles, exponent, sense }, exponent };
  }
  if (sense > 0) return scaled;
  const { values, exponent } = scaled;
  return { values: Array.isArray(values) ? negated(values) : { doubles: values, sense }, exponent };
}

const spelledOut = cached(({ doubles, sense }: Decimals) => {
  const { values } = scaleWeights(doubles, new Map(), String);
  return sense < 0 ? negated(values) : values;
});

export const integersOf = (weights: Integers | Decimals) =>
  "doubles" in weights ? spelledOut(weights) : weights;

/** `texts` has the weights that are NaN in `numbers`. The result may share `numbers`. */
export function scaleWeights(
  numbers: Float64Array,
  texts: Map<number, string>,
  pathOf: (index: number) => string,
): ScaledWeights {
  for (const [i, text] of texts) {
    if (text.length <= 15 && /^-?\d+(\.\d+)?$/.test(text)) numbers[i] = Number(text);
  }
  const short = scaleShort(numbers);
  if (short) return short;

  let lowest = Infinity;
  const decimals = Array.from(numbers, (x, i) => {
    const given = texts.get(i) ?? x;
    const decimal =
      typeof given === "number" ? (parseDecimal(given) as Decimal) : readDecimal(given, pathOf(i));
    if (decimal.digits !== 0n) lowest = Math.min(lowest, decimal.exponent);
    return decimal;
  });
  const exponent = lowest === Infinity ? 0 : lowest;
  const powers: bigint[] = [];
  const ten = (power: number) => {
    powers[power] ??= 10n ** BigInt(power);
    return powers[power];
  };
  const values = decimals.map(({ digits, exponent: own }) =>
    digits === 0n ? 0n : digits * ten(own - exponent),
  );
  return { values: packIntegers(values), exponent };
}
