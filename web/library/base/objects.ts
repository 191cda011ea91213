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

/** Gives an object that has `key` if any can. It is made again on a miss, since more may have been loaded since. */
export function growing<Table extends object>(make: () => Table): (key: string) => Table {
  let table: Table | undefined;
  return (key) => {
    if (!table || !Object.hasOwn(table, key)) table = make();
    return table;
  };
}

/** A copy in which every typed array is a plain one, as JSON needs. */
export function withPlainLists(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, withPlainLists);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withPlainLists(item)]));
}
