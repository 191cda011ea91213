// Scales exact decimal weights to integers over one power of ten.

import type { Integers } from "../../../wasm/runtime/protocol.ts";
import { LIMITS } from "../base/limits.ts";
import { type Decimal, parseDecimal } from "../base/rational.ts";
import { invalid, show, tooLarge } from "../base/wording.ts";
import { packIntegers } from "./numbers.ts";

export interface ScaledWeights {
  values: Integers;
  exponent: number;
}

/**
 * Without a big integer, if all have at most 15 digits over a common power of ten. Such a decimal is the shortest of its
 * double, so finding one that divides back to the double has found the right one.
 */
function scaleShort(numbers: Float64Array): ScaledWeights | undefined {
  let places = 0;
  let power = 1;
  for (let i = 0; i < numbers.length; i++) {
    const x = numbers[i];
    if (Number.isInteger(x)) continue;
    while (Math.round(x * power) / power !== x) {
      if (++places > 15) return undefined;
      power *= 10;
    }
  }
  const most = places === 0 ? Number.MAX_SAFE_INTEGER : 1e15 - 1;
  const values = places === 0 ? numbers : numbers.map((x) => Math.round(x * power));
  for (let i = 0; i < values.length; i++) if (Math.abs(values[i]) > most) return undefined;
  return { values, exponent: -places || 0 };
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
