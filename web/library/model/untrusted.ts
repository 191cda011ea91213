// Readers for a result that anyone may have written. Each throws Malformed, naming the place.

import type { Integers } from "../../../wasm/runtime/protocol.ts";
import { isObject } from "../base/objects.ts";
import { Rational } from "../base/rational.ts";
import { toCommonScale } from "./numbers.ts";
import type { Model } from "./solving.ts";

export class Malformed extends Error {}

/** The nodes that a certificate may name: the user's, or those of a reduced graph. */
export type Nodes = Pick<Model, "ids" | "indexOf">;

/** The nodes 0 to count − 1 of a reduced graph. */
export function numberedNodes(count: number): Nodes {
  const ids = new Array<number>(count);
  for (let v = 0; v < count; v++) ids[v] = v;
  return {
    ids,
    indexOf: (id) => (typeof id === "number" && Number.isInteger(id) && id >= 0 && id < count ? id : -1),
  };
}

export function readObject(value: unknown, place: string): Record<string, unknown> {
  if (!isObject(value)) throw new Malformed(`${place} must be an object.`);
  return value;
}

/** A missing list is an empty one. */
export function readList(value: unknown, place: string): unknown[] {
  if (value !== undefined && !Array.isArray(value)) throw new Malformed(`${place} must be a list.`);
  return value ? Array.from(value) : [];
}

export function readIndex(value: unknown, place: string, count = 2 ** 31 - 1): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= 0 && value < count) return value;
  throw new Malformed(`${place} must be a whole number below ${count}.`);
}

export function readIndices(value: unknown, place: string, count?: number): Int32Array {
  return Int32Array.from(readList(value, place), (item, i) => readIndex(item, `${place}[${i}]`, count));
}

export function readNode(value: unknown, place: string, nodes: Nodes): number {
  const index = nodes.indexOf(value);
  if (index < 0) throw new Malformed(`${place} is not a node of the graph.`);
  return index;
}

export function readNodes(value: unknown, place: string, nodes: Nodes): Int32Array {
  return Int32Array.from(readList(value, place), (item, i) => readNode(item, `${place}[${i}]`, nodes));
}

export function readExact(value: unknown, place: string): Rational {
  const number = Rational.parse(value);
  if (!number) throw new Malformed(`${place} must be a decimal or a fraction.`);
  return number;
}

export function readScaled(
  columns: Rational[][],
  exponent: number,
  place: string,
): { scale: bigint; columns: Integers[] } {
  const scaled = toCommonScale(columns, exponent);
  if (!scaled) throw new Malformed(`The fractions in ${place} have too large a common denominator.`);
  return scaled;
}

/** How often each edge is used, from indices (one for each use) or `{ index, count }` entries. */
export function readCounts(value: unknown, place: string, edgeCount: number): Float64Array {
  const counts = new Float64Array(edgeCount);
  readList(value, place).forEach((item, i) => {
    const { index, count = 1 } =
      typeof item === "number" ? { index: item } : readObject(item, `${place}[${i}]`);
    const e = readIndex(index, `The edge index at ${place}[${i}]`, edgeCount);
    counts[e] += readIndex(count, `${place}[${i}].count`, Number.MAX_SAFE_INTEGER - counts[e]);
  });
  return counts;
}

/** A number that must be a whole multiple of 10^exponent, as that multiple. */
export function readUnits(value: unknown, place: string, exponent: number): bigint {
  const units = readExact(value, place).over(Rational.fromDecimal({ digits: 1n, exponent }));
  if (units.denominator !== 1n)
    throw new Malformed(`${place} has more decimals than any sum of the weights.`);
  return units.numerator;
}
