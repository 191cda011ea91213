// Small tools for lists and maps.
export const range = (size: number): number[] => Array.from({ length: size }, (_, i) => i);

export const total = (values: readonly number[]) => values.reduce((all, value) => all + value, 0);

/** The indices of the items that have each key, in order. */
export function indicesBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item, index: number) => Key,
): Map<Key, number[]> {
  const groups = new Map<Key, number[]>();
  for (const [index, key] of Array.from(items, keyOf).entries())
    if (!groups.get(key)?.push(index)) groups.set(key, [index]);
  return groups;
}

/** `make`, run once for each object that `keyOf` gives, by default the first argument. Replace such objects; never change them. */
export function cached<Args extends [object, ...unknown[]], Value>(
  make: (...args: Args) => Value,
  keyOf = (...args: Args): object => args[0],
): (...args: Args) => Value {
  const known = new WeakMap<object, Value>();
  return (...args) => {
    const key = keyOf(...args);
    if (!known.has(key)) known.set(key, make(...args));
    return known.get(key) as Value;
  };
}

/** Sets of the numbers below `size`, each alone at first. `find` gives one member that stands for its set. */
export function disjointSets(size: number) {
  const parent = range(size);
  function find(member: number): number {
    let v = member;
    while (parent[v] !== v) v = parent[v] = parent[parent[v]];
    return v;
  }
  function unite(a: number, b: number): void {
    parent[find(a)] = find(b);
  }
  return { find, unite };
}

/** Whether two pieces of plain data are written alike, so the order of their keys counts. */
export const sameJson = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
