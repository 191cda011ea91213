// Numbers, sums and lists as they are written for a reader.
import { formatDecimal, parseDecimal, type Rational } from "./rational.ts";

/** JavaScript too turns to exponents beyond this. */
const LONGEST_PLAIN = 21;

/** A positive number whose digits end in no 0, with an exponent if it is far from 1. */
function scientific(digits: string, exponent: number): string {
  const power = exponent + digits.length - 1;
  return exponent > 5 || power < -6
    ? `${formatDecimal(BigInt(digits), 1 - digits.length)}e${power}`
    : formatDecimal(BigInt(digits), exponent);
}

/**
 * A number as text, exactly, with a true minus sign. A long one is parted at its runs of zeros and nines, so that
 * 10⁹⁹ − 3 reads `(1e99−3)`.
 */
export function signed(value: string | number | bigint): string {
  const text = String(value);
  const exact = text.length > LONGEST_PLAIN ? parseDecimal(text, Infinity) : "";
  if (typeof exact === "string") return text.replace(/^-/, "−").replace("e+", "e");
  const minus = exact.digits < 0n;
  const terms: string[] = [];
  for (let rest = minus ? -exact.digits : exact.digits; rest !== 0n; ) {
    const sign = rest < 0n ? -1n : 1n;
    const digits = String(rest * sign);
    const run = digits.search(/0{6}|9{6}/);
    const unit = 10n ** BigInt(run < 0 ? 0 : digits.length - run);
    const rounded = ((rest * sign + unit / 2n) / unit) * unit;
    const head = String(rounded).replace(/0+$/, "");
    terms.push(
      sign < 0n ? "−" : "+",
      scientific(head, exact.exponent + String(rounded).length - head.length),
    );
    rest -= rounded * sign;
  }
  const whole = terms.slice(1).join("") || "0";
  return `${minus ? "−" : ""}${terms.length > 2 ? `(${whole})` : whole}`;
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

/** `a, b and c`, cut short after `most` items. */
export function listed(items: readonly string[], most = 8): string {
  if (items.length > most)
    return `${items.slice(0, most - 1).join(", ")} and ${items.length - most + 1} more`;
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** `1 edge`, `2,000 edges`. */
export function counted(count: number | bigint, noun: string, plural = `${noun}s`): string {
  const digits = count < 1e15 ? count.toLocaleString("en-US") : count;
  return `${signed(digits)} ${Number(count) === 1 ? noun : plural}`;
}

/** How far a search's best value is from its bound, such as `0.42%`. Empty where a percentage would mean nothing. */
export function gapText(best?: string, bound?: string): string {
  const [a, b] = [Number(best), Number(bound)];
  return a * b > 0 ? `${Number(((100 * Math.abs(a - b)) / Math.abs(a)).toPrecision(2))}%` : "";
}

/** Text that stays text in HTML, SVG and XML. */
export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
