// The plain objects that documents are made of.
import type { EdgeObject, GraphDocument } from "../model/schema.ts";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Without the fields that are undefined. */
export function defined(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

export function edgeObject(edge: NonNullable<GraphDocument["edges"]>[number]): EdgeObject {
  if (!Array.isArray(edge)) return edge;
  const [source, target, weight] = edge;
  return weight === undefined ? { source, target } : { source, target, weight };
}
