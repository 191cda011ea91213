// What people type into a field, as values of the document. Each reader throws an error that says what it wants, and
// reads an empty field as "the default".
import { BlossomLabError } from "../base/error.ts";
import { LIMITS } from "../base/limits.ts";
import { formatDecimal, parseDecimal } from "../base/rational.ts";
import type { NodeObject } from "./schema.ts";

function refuse(text: string, wanted: string): never {
  const shown = text.length > 24 ? `${text.slice(0, 24)}…` : text;
  throw new BlossomLabError("invalid-input", `“${shown}” is not ${wanted}.`);
}

/** A JSON number where that is exact, else a decimal string. */
export function exactNumber(decimal: string): number | string {
  return String(Number(decimal)) === decimal ? Number(decimal) : decimal;
}

export function readWeight(text: string): number | string | undefined {
  const typed = text.trim().replaceAll("−", "-");
  if (typed === "") return undefined;
  if (/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed)) refuse(text, "clear: write 1500 or 1.5, with no comma");
  const decimal = parseDecimal(typed.replace(",", "."));
  if (decimal === "too-large") refuse(text, `within the limit of 1e±${LIMITS.exponent}`);
  if (decimal === "not-a-number") refuse(text, "a number such as 3 or −2.5");
  return Math.abs(decimal.exponent) > 40
    ? `${decimal.digits}e${decimal.exponent}`
    : exactNumber(formatDecimal(decimal.digits, decimal.exponent));
}

export function readCount(text: string, wanted = "a whole number from 0 to a billion"): number | undefined {
  const typed = text.trim();
  if (typed === "") return undefined;
  return /^\d+$/.test(typed) && Number(typed) <= LIMITS.count ? Number(typed) : refuse(text, wanted);
}

export function readCapacity(text: string): number | "unbounded" | undefined {
  if (/^(∞|inf(inity)?|unbounded)$/i.test(text.trim())) return "unbounded";
  return readCount(text, "a whole number or “unbounded”");
}

export function readDegree(text: string): NodeObject["degree"] {
  if (text.trim() === "") return undefined;
  const wanted = "a degree such as 2, or a range such as 0..2";
  const match =
    /^(\d+)(?:\s*(?:\.\.|[-–,]|to)\s*(\d+|∞|inf|unbounded))?$/.exec(text.trim()) ?? refuse(text, wanted);
  const [low, high] = [Number(match[1]), Number(match[2] ?? match[1])];
  if (Number.isNaN(high) && low <= LIMITS.count) return [low, "unbounded"];
  if (!(low <= high) || high > LIMITS.count) refuse(text, wanted);
  return match[2] === undefined ? low : [low, high];
}

export function readCosts(text: string): (number | string)[] | undefined {
  const costs = text.split(/[\s,;]+/).flatMap((item) => readWeight(item) ?? []);
  return costs.length > 0 ? costs : undefined;
}

export const degreeText = (degree: NodeObject["degree"]): string =>
  Array.isArray(degree) ? degree.join("..") : String(degree ?? "");
