// JSON.stringify in pieces, for a result whose text is more than memory or one string should hold.

/** How many values one piece may have. */
const MOST_VALUES = 20_000;
const SLICE = 1000;

/** What is left of `room` once the values within `value` are counted. It stops counting below 0. */
function roomAfter(value: unknown, room: number): number {
  let left = room - 1;
  if (typeof value !== "object" || value === null) return left;
  if (Array.isArray(value))
    for (let i = 0; i < value.length && left >= 0; i++) left = roomAfter(value[i], left);
  else for (const key in value) left = roomAfter((value as Record<string, unknown>)[key], left);
  return left;
}

const isSmall = (value: unknown) => roomAfter(value, MOST_VALUES) >= 0;

function* listPieces(list: unknown[]): Iterable<string> {
  for (let start = 0; start < list.length; start += SLICE) {
    const slice = list.slice(start, start + SLICE);
    yield start > 0 ? "," : "[";
    if (isSmall(slice)) {
      yield JSON.stringify(slice).slice(1, -1);
      continue;
    }
    for (const [i, item] of slice.entries()) {
      if (i > 0) yield ",";
      yield* jsonPieces(item ?? null);
    }
  }
  yield "]";
}

/** For plain data. */
export function* jsonPieces(value: unknown): Iterable<string> {
  if (isSmall(value) || "toJSON" in (value as object)) return yield JSON.stringify(value);
  if (Array.isArray(value)) return yield* listPieces(value);
  const fields = Object.entries(value as object).filter(([, field]) => field !== undefined);
  yield "{";
  for (const [i, [key, field]] of fields.entries()) {
    yield `${i > 0 ? "," : ""}${JSON.stringify(key)}:`;
    yield* jsonPieces(field);
  }
  yield "}";
}
