// Numbers as files and people spell them. No digit is lost: what a double cannot hold stays a decimal string.
import { parseDecimal } from "../base/rational.ts";
import type { Warning } from "../model/result.ts";
import type { NodeId } from "../model/schema.ts";
import { offering } from "./readings.ts";
import { invalid, type Place, quote, tooLarge, warning } from "./refusals.ts";

export type Weight = number | string;

/** At most 15 digits, which every double gives back unchanged. */
const SHORT = /^-?(?=[\d.]{1,15}$)\d+(?:\.\d+)?$/;
const MINUS = /[−–—‐‑‒－]/g;

/** The commonest number by far, read without a pattern: up to 15 digits, with no sign and no leading zero. Else -1. */
function plainWhole(text: string): number {
  if (text.length === 0 || text.length > 15 || (text.length > 1 && text[0] === "0")) return -1;
  let value = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return -1;
    value = 10 * value + digit;
  }
  return value;
}

/** `7` is the integer, but `07` and `7.0` are names of their own. */
export function toId(text: string): NodeId {
  const whole = plainWhole(text);
  if (whole >= 0) return whole;
  return text[0] === "-" && plainWhole(text.slice(1)) > 0 ? Number(text) : text;
}

/** A decimal with a point, or undefined if the text is none. */
export function toWeight(text: string, place: Place): Weight | undefined {
  if (SHORT.test(text)) return Number(text) || 0;
  const plain = text.trim().replace(MINUS, "-");
  const exact = parseDecimal(plain);
  if (exact === "not-a-number") return undefined;
  if (exact === "too-large")
    throw tooLarge(place, `the number ${quote(text)} has too many digits or too large an exponent.`);
  const near = parseDecimal(Number(plain));
  const same = typeof near === "object" && near.digits === exact.digits && near.exponent === exact.exponent;
  return same ? Number(plain) || 0 : plain;
}

export function readWeight(text: string, place: Place, what = "weight"): Weight {
  const weight = toWeight(text, place);
  if (weight === undefined) throw invalid(place, `the ${what} ${quote(text)} is not a number.`);
  return weight;
}

/** A count in a header, or a node's number. It may be far past every limit: the caller checks that. */
export function readWhole(text: string | undefined, place: Place, what: string): number {
  if (text === undefined) throw invalid(place, `${what} is missing.`);
  const whole = plainWhole(text);
  if (whole >= 0) return whole;
  if (!/^\+?\d+(?:\.0*)?(?:e\+?\d+)?$/i.test(text))
    throw invalid(place, `${what} must be a whole number, not ${quote(text)}.`);
  return Number(text);
}

/** Without the dress that a spreadsheet gives a number: currency signs, spaces between thousands, (5) for −5, 70%. */
function undress(text: string): string {
  if (text.length > 100) return text;
  return text
    .replace(/[＋-９]/g, (wide) => wide.normalize("NFKC"))
    .replace(MINUS, "-")
    .replace(/^([-+(]?)\s?[$€£¥]\s?|\s?[$€£¥](?=\)?$)/, "$1")
    .replace(/^\((.*)\)$/, "-$1")
    .replace(/(?<=^[^e]*\d)\s?[%％]$/i, "e-2")
    .replace(/(?<=^[-+]?\d{1,3}(?:[\s'’]\d{3})*)[\s'’](?=\d{3}(?!\d))/g, "");
}

export function looksNumeric(text: string): boolean {
  return SHORT.test(text) || /^[-+]?[.,]?\d[\d.,]*(?:e[-+]?\d+)?$/i.test(undress(text));
}

/** A number with a slip or a unit, such as 1O or 5km. No column is named so. */
export function looksMistyped(text: string): boolean {
  const mended = text.replace(/[OoIl]/g, "1");
  return (/\d/.test(text) && looksNumeric(mended)) || /^[-+−]?\d[\d.,]*\s?(?!st|nd|rd|th)\D{1,3}$/.test(text);
}

type Mark = "." | ",";
const other = (mark: Mark): Mark => (mark === "." ? "," : ".");

/** The decimal mark that a number proves. 1,234 and 1.234 prove nothing. */
function provenMark(text: string): Mark | undefined {
  const marks = text.match(/[.,]/g) as Mark[] | null;
  if (!marks || /^[-+]?[1-9]\d{0,2}[.,]\d{3}(?:e-2)?$/.test(text)) return undefined;
  const last = marks[marks.length - 1];
  return marks.length > 1 && marks[0] === last ? other(last) : last;
}

export interface NumberStyle {
  decimal?: Mark;
  /** Files with semicolons come from places where the decimal mark is a comma. */
  semicolons?: boolean;
}

/** Finds the decimal mark that all of `cells` share. Where they leave it open, it refuses or warns. */
export function decimalMark(
  cells: readonly (string | undefined)[],
  placeOf: (index: number) => Place,
  style: NumberStyle,
  warnings: Warning[],
): Mark {
  if (style.decimal) return style.decimal;
  if (!style.semicolons && !cells.some((cell) => cell?.includes(","))) return ".";
  const proof: Partial<Record<Mark, number>> = {};
  let open: number | undefined;
  cells.forEach((cell, i) => {
    if (!cell || !/[.,]/.test(cell) || !looksNumeric(cell)) return;
    const mark = provenMark(undress(cell));
    if (mark) proof[mark] ??= i;
    else open ??= i;
  });
  const shown = (i: number) => quote(cells[i] ?? "");
  const { ".": point, ",": comma } = proof;
  if (point !== undefined && comma !== undefined) {
    const both = `${shown(comma)} has a decimal comma, but ${shown(point)} has a decimal point`;
    throw invalid(placeOf(Math.max(point, comma)), `${both}. Use one of them throughout.`);
  }
  if (comma !== undefined) return ",";
  if (point !== undefined || open === undefined) return ".";
  if (!style.semicolons) {
    const sentence = `the comma in ${shown(open)} may mark decimals or thousands. Write it without the comma, or say which mark is the decimal one.`;
    const refusal = invalid(placeOf(open), sentence, "ambiguous-number");
    throw offering(refusal, "Use", { decimal: "," }, { decimal: "." });
  }
  const mark = cells.some((cell) => cell?.includes(",")) ? "," : ".";
  const sentence = `commas and points may mark decimals or thousands, as in ${shown(open)}. The ${mark === "," ? "comma" : "point"} was read as the decimal mark.`;
  const remark = warning("ambiguous-number", placeOf(open), sentence);
  warnings.push(offering(remark, "Otherwise use", { decimal: other(mark) }));
  return mark;
}

const GROUPED = {
  ".": /^[-+]?[1-9]\d{0,2}(?:,\d{2,3})*,\d{3}(?:\.\d*)?$/,
  ",": /^[-+]?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?$/,
};

/** A number in a table's cell, or undefined if it is none. */
export function toCellWeight(text: string, mark: Mark, place: Place): Weight | undefined {
  const whole = plainWhole(text);
  if (whole >= 0) return whole;
  if (mark === "." && SHORT.test(text)) return Number(text) || 0;
  let plain = undress(text.trim());
  if (plain.includes(other(mark))) {
    if (!GROUPED[mark].test(plain)) return undefined;
    plain = plain.replaceAll(other(mark), "");
  }
  return toWeight(plain.replace(",", "."), place);
}
