// Numbers and sums as a reader takes them from the page: exactly, and with their signs.
import { Rational } from "../../../web/library/base/rational.ts";

const PLAIN = String.raw`\d+(?:\.\d+)?(?:e[+-]?\d+)?`;
const VULGAR: Record<string, string> = { "½": "1/2", "⅓": "1/3", "⅔": "2/3", "¼": "1/4", "¾": "3/4" };

/** The pattern of one number. A long one may be written in parts, as `(1e99+3)`. */
export const NUMBER = String.raw`−?(?:\(${PLAIN}(?:[+−]${PLAIN})+\)|${PLAIN}|[½⅓⅔¼¾])`;
/** The pattern of a sum such as `2 + 3 × (4 − 1)`. */
export const SUM = String.raw`−?\(*?${NUMBER}\)*(?: [+−×] \(*?${NUMBER}\)*)*`;

/** The value of a number or a sum. Throws if the text is anything else. */
export function evaluate(text: string): Rational {
  const tokens: string[] = text.match(new RegExp(String.raw`${PLAIN}|\S`, "g")) ?? [];
  const take = (token: string) => tokens[0] === token && tokens.shift();
  const factor = (): Rational => {
    if (take("−")) return factor().negated();
    if (!take("(")) return Rational.of(VULGAR[tokens[0]] ? VULGAR[tokens.shift()!] : (tokens.shift() ?? ""));
    const inside = sum();
    if (!take(")")) throw new RangeError(`Not a sum: ${text}`);
    return inside;
  };
  const product = () => {
    let value = factor();
    while (tokens[0] === "×" || tokens[0] === "/")
      value = value[tokens.shift() === "×" ? "times" : "over"](factor());
    return value;
  };
  const sum = () => {
    let value = product();
    while (tokens[0] === "+" || tokens[0] === "−")
      value = value[tokens.shift() === "+" ? "plus" : "minus"](product());
    return value;
  };
  const value = sum();
  if (tokens.length > 0) throw new RangeError(`Not a sum: ${text}`);
  return value;
}

/** The numbers in a text, but for the digits in a name such as `B1`. */
export function numbersIn(text: string): Rational[] {
  const pattern = new RegExp(String.raw`(?<![\p{L}\d.*])${NUMBER}`, "gu");
  return Array.from(text.matchAll(pattern), ([number]) => evaluate(number));
}

export const same = (a?: Rational, b?: Rational) => a !== undefined && b !== undefined && a.compare(b) === 0;

/** Each comparison of sums in a text that is false, such as `2 + 3 = 6`. */
export function falseSums(text: string): string[] {
  const chain = new RegExp(String.raw`(?<![\p{L}\d.)/+−-]|[+−×] )${SUM}(?: [=<>≤≥] ${SUM})+`, "gu");
  const signs: Record<string, number[]> = { "=": [0], "<": [-1], ">": [1], "≤": [-1, 0], "≥": [0, 1] };
  return Array.from(text.matchAll(chain), ([found]) => found).filter((found) => {
    // The chain may stand in brackets of the sentence's own.
    const excess = found.split("(").length - found.split(")").length;
    const parts = (excess < 0 ? found.slice(0, excess) : found.slice(excess)).split(/ ([=<>≤≥]) /);
    return parts.some(
      (part, i) =>
        i % 2 === 1 && !signs[part].includes(evaluate(parts[i - 1]).compare(evaluate(parts[i + 1]))),
    );
  });
}
