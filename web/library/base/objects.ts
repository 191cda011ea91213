export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Without the fields that are undefined. */
export function defined(fields: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

type Intersection<Union> = (Union extends unknown ? (each: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;

/** One object with all that the rows of a table hold under `key`. Its type knows each key, so a missing one is an error. */
export function gathered<Row extends Record<Key, object>, Key extends string>(
  rows: Row[],
  key: Key,
): Intersection<Row[Key]> {
  return Object.assign({}, ...rows.map((row) => row[key]));
}

/** A copy in which every typed array is a plain one, as JSON needs. */
export function withPlainLists(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, withPlainLists);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withPlainLists(item)]));
}
