import { LIMITS } from "./limits.ts";

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** A sum in a result has no exponent, and reaches from the first digit of the largest weight to the last of the smallest. */
const LONGEST_IN_RESULT = 2 * (LIMITS.numberLength + LIMITS.exponent) + 200;

/** The value digits × 10^exponent. */
export interface Decimal {
  digits: bigint;
  exponent: number;
}

/** Reads a decimal exactly, without trailing zeros. A number means the shortest decimal of its double. */
export function parseDecimal(
  value: number | string,
  longest: number = LIMITS.numberLength,
): Decimal | "not-a-number" | "too-large" {
  const text = String(value).trim();
  if (text.length > longest) return /^[\d.e+-]+$/i.test(text) ? "too-large" : "not-a-number";
  const match = DECIMAL.exec(text);
  if (!match) return "not-a-number";
  const [, sign, whole, fraction = "", power = "0"] = match;
  const all = whole + fraction;
  if (all === "") return "not-a-number";
  let end = all.length;
  while (end > 0 && all[end - 1] === "0") end--;
  if (end === 0) return { digits: 0n, exponent: 0 };
  if (Math.abs(Number(power)) > LIMITS.exponent) return "too-large";
  return { digits: BigInt(sign + all.slice(0, end)), exponent: Number(power) + whole.length - end };
}

/** digits × 10^exponent as a plain decimal, with no exponent. */
export function formatDecimal(digits: bigint | number, exponent: number): string {
  const text = String(digits);
  if (exponent === 0 || text === "0") return text;
  if (exponent > 0) return text + "0".repeat(exponent);
  const sign = text[0] === "-" ? "-" : "";
  const padded = text.slice(sign.length).padStart(1 - exponent, "0");
  const point = padded.length + exponent;
  let end = padded.length;
  while (end > point && padded[end - 1] === "0") end--;
  return sign + padded.slice(0, point) + (end > point ? `.${padded.slice(point, end)}` : "");
}

export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [a < 0n ? -a : a, b < 0n ? -b : b];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** An exact fraction in lowest terms. */
export class Rational {
  static readonly ZERO = new Rational(0n);
  readonly numerator: bigint;
  readonly denominator: bigint;

  constructor(numerator: bigint, denominator = 1n) {
    if (denominator === 0n) throw new RangeError("Division by zero");
    const common = denominator === 1n ? 1n : gcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
    this.numerator = numerator / common;
    this.denominator = denominator / common;
  }

  static fromDecimal({ digits, exponent }: Decimal): Rational {
    const power = 10n ** BigInt(Math.abs(exponent));
    return exponent >= 0 ? new Rational(digits * power) : new Rational(digits, power);
  }

  /** Reads `2.5`, `"2.5e3"` or `"1/3"`; anything else gives undefined. */
  static parse(value: unknown): Rational | undefined {
    if (typeof value !== "number" && typeof value !== "string") return undefined;
    const parts = String(value)
      .split("/", 3)
      .map((part) => parseDecimal(part, LONGEST_IN_RESULT));
    const [above, below] = parts;
    if (typeof above === "string" || typeof below === "string" || parts.length > 2) return undefined;
    if (!below) return Rational.fromDecimal(above);
    return below.digits === 0n ? undefined : Rational.fromDecimal(above).over(Rational.fromDecimal(below));
  }

  /** Like `parse`, for values that are known to be numbers. */
  static of(value: number | string | bigint): Rational {
    const result = typeof value === "bigint" ? new Rational(value) : Rational.parse(value);
    if (!result) throw new RangeError(`Not a number: ${value}`);
    return result;
  }

  plus(other: Rational): Rational {
    const above = this.numerator * other.denominator + other.numerator * this.denominator;
    return new Rational(above, this.denominator * other.denominator);
  }

  minus(other: Rational): Rational {
    return this.plus(other.negated());
  }

  times(other: Rational): Rational {
    return new Rational(this.numerator * other.numerator, this.denominator * other.denominator);
  }

  over(other: Rational): Rational {
    return new Rational(this.numerator * other.denominator, this.denominator * other.numerator);
  }

  negated(): Rational {
    return new Rational(-this.numerator, this.denominator);
  }

  get sign(): number {
    return this.numerator > 0n ? 1 : this.numerator < 0n ? -1 : 0;
  }

  /** -1, 0 or 1 as this is less than, equal to or greater than `other`. */
  compare(other: Rational): number {
    return this.minus(other).sign;
  }

  /** A plain decimal if there is one, else a fraction such as `1/3`. */
  toString(): string {
    let rest = this.denominator;
    let places = 0;
    for (let common = gcd(rest, 10n); common > 1n; common = gcd(rest, 10n)) {
      rest /= common;
      places++;
    }
    if (rest !== 1n) return `${this.numerator}/${this.denominator}`;
    return formatDecimal((this.numerator * 10n ** BigInt(places)) / this.denominator, -places);
  }
}

export const whole = (value: number | bigint) => new Rational(BigInt(value));

export const HALF = new Rational(1n, 2n);

export function sum(values: Iterable<Rational>): Rational {
  let total = Rational.ZERO;
  for (const value of values) if (value.sign !== 0) total = total.plus(value);
  return total;
}
