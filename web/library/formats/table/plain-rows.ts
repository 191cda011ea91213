// Scans rows of two plain names and perhaps a plain number, and makes no string or object for a row.
import { LIMITS } from "../../base/limits.ts";
import type { PackedEdges } from "../../model/packed.ts";
import { toId, toWeight } from "../numbers.ts";
import type { Delimiter } from "./rows.ts";

export interface PlainRows {
  /** As they are written, by node. */
  names: string[];
  edges: PackedEdges;
}

/** Nothing in it can be a comment, an arrow, an attribute, a formula or padding. */
const PLAIN_NAME = /^(?!.*--)[\p{L}\p{N}_](?:[\p{L}\p{N}_.@:/ -]*[\p{L}\p{N}_.])?$/u;
const PLAIN_NUMBER = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/;
const [NEWLINE, QUOTE, MINUS, POINT, ZERO] = Array.from('\n"-.0', (letter) => letter.charCodeAt(0));
const POWERS = Array.from({ length: 16 }, (_, places) => Number(`1e${places}`));
/** Names that were made to collide would make this table slow. */
const MOST_PROBES = 200;

/** A slot has a name's hash, its last eight letters as two words, and one more than its number. */
const SLOT = 4;

/** Numbers the names where they stand in the text. A Map would need a new string for each look-up. */
class Names {
  readonly list: string[] = [];
  #slots = new Int32Array(2 ** 12);

  /** -1 for a name that is not plain. */
  numberOf(text: string, start: number, end: number): number {
    let hash = 0;
    let high = 0;
    let low = 0;
    let widest = 0;
    for (let at = start; at < end; at++) {
      const code = text.charCodeAt(at);
      hash = Math.imul(hash ^ (hash >>> 15) ^ code, 0x9e3779b1);
      high = (high << 8) | (low >>> 24);
      low = (low << 8) | code;
      widest |= code;
    }
    // The two words hold all of a short name, which spares a look at a string far away in memory. The hash's last bit says so.
    const short = end - start <= 8 && widest < 256;
    hash = ((hash ^ (hash >>> 15)) << 1) | (short ? 1 : 0);
    const slots = this.#slots;
    const mask = slots.length - SLOT;
    let slot = hash & mask;
    for (let probes = 0; slots[slot + 3] > 0; slot = (slot + SLOT) & mask) {
      if (++probes > MOST_PROBES) return -1;
      if (slots[slot] !== hash || slots[slot + 1] !== high || slots[slot + 2] !== low) continue;
      const number = slots[slot + 3] - 1;
      if (short || this.list[number] === text.slice(start, end)) return number;
    }
    const name = text.slice(start, end);
    if (name.length > 200 || !PLAIN_NAME.test(name)) return -1;
    slots[slot] = hash;
    slots[slot + 1] = high;
    slots[slot + 2] = low;
    slots[slot + 3] = this.list.push(name);
    if (2 * SLOT * this.list.length > slots.length) this.#grow();
    return this.list.length - 1;
  }

  #grow(): void {
    const [old, slots] = [this.#slots, new Int32Array(2 * this.#slots.length)];
    const mask = slots.length - SLOT;
    for (let i = 0; i < old.length; i += SLOT) {
      if (old[i + 3] === 0) continue;
      let slot = old[i] & mask;
      while (slots[slot + 3] > 0) slot = (slot + SLOT) & mask;
      for (let k = 0; k < SLOT; k++) slots[slot + k] = old[i + k];
    }
    this.#slots = slots;
  }
}

/** NaN unless it is a plain number that a double holds exactly. */
function weightIn(text: string, start: number, end: number, wholeOnly: boolean): number {
  const first = text.charCodeAt(start) === MINUS ? start + 1 : start;
  let digits = 0;
  let point = end - 1;
  let at = first;
  for (; at < end; at++) {
    const code = text.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) digits = 10 * digits + code - ZERO;
    else if (code === POINT && !wholeOnly && point === end - 1 && at > first && at < point) point = at;
    else break;
  }
  // Both numbers are exact, so their quotient is the double nearest to the decimal.
  if (at === end && end > first && end - first <= 15)
    return (first > start ? 0 - digits : digits) / POWERS[end - 1 - point];
  const cell = text.slice(start, end);
  if (wholeOnly || !PLAIN_NUMBER.test(cell)) return Number.NaN;
  const weight = String(Number(cell)) === cell ? Number(cell) : toWeight(cell, 0);
  return typeof weight === "number" ? weight : Number.NaN;
}

function countLines(text: string, start: number, end: number): number {
  let count = 1;
  for (let at = text.indexOf("\n", start); at >= 0 && at < end; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The rows from the offset `start` on. Nothing, unless every one of them is plain. */
export function scanRows(
  text: string,
  start: number,
  delimiter: Delimiter,
  weighted: boolean,
): PlainRows | undefined {
  let end = text.length;
  while (text.charCodeAt(end - 1) === NEWLINE) end--;
  const count = countLines(text, start, end);
  if (count > LIMITS.edges) return undefined;
  const [source, target] = [new Int32Array(count), new Int32Array(count)];
  const weight = weighted ? new Float64Array(count) : undefined;
  const [names, separator] = [new Names(), delimiter.charCodeAt(0)];
  let at = start;

  /** Reads a name, and moves past the character `stop` that must follow it. */
  function readName(stop: number): number {
    const quoted = text.charCodeAt(at) === QUOTE;
    const last = quoted ? QUOTE : stop;
    const first = quoted ? at + 1 : at;
    let next = first;
    while (next < end && text.charCodeAt(next) !== last) next++;
    at = next + (quoted ? 2 : 1);
    const closed = at > end ? stop === NEWLINE && at === end + 1 : text.charCodeAt(at - 1) === stop;
    return closed ? names.numberOf(text, first, next) : -1;
  }

  for (let e = 0; e < count; e++) {
    source[e] = readName(separator);
    target[e] = readName(weight ? separator : NEWLINE);
    if (source[e] < 0 || target[e] < 0) return undefined;
    if (!weight) continue;
    const stop = e + 1 < count ? text.indexOf("\n", at) : end;
    // Beside semicolons, a point may group thousands.
    weight[e] = weightIn(text, at, stop, delimiter === ";");
    if (Number.isNaN(weight[e])) return undefined;
    at = stop + 1;
  }
  return { names: names.list, edges: { ids: names.list.map(toId), source, target, weight } };
}
