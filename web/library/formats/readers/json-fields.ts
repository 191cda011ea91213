// JSON's values as the names and attributes that a builder takes.
import { isObject } from "../../base/objects.ts";
import { invalid } from "../refusals.ts";

export type Fields = Record<string, unknown>;

export const isScalar = (value: unknown) => typeof value === "string" || typeof value === "number";

/** A field as a builder takes it; empty if it means nothing to us. */
export function textOf(name: string, value: unknown): string {
  if (isScalar(value)) return String(value);
  if (Array.isArray(value) && value.every(isScalar)) return value.join(name === "degree" ? ".." : " ");
  return name === "weight" && value !== null ? JSON.stringify(value) : "";
}

export const attributesOf = (fields: Fields) =>
  Object.keys(fields).map((name): [string, string] => [name, textOf(name, fields[name])]);

/** NetworkX writes a tuple such as a grid's node as [0, 1], and a running D3 layout puts whole nodes at an edge's ends. */
export function nameOf(value: unknown, place: string): string {
  if (isScalar(value)) return String(value);
  if (Array.isArray(value)) return `(${value.map((part) => nameOf(part, place)).join(", ")})`;
  if (isObject(value) && isScalar(value.id)) return String(value.id);
  throw invalid(
    place,
    value === undefined ? "this is missing." : "a node's id must be a string or a number.",
  );
}
