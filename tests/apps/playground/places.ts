// A browser's storage, in memory.
import type { Places, Shelf } from "../../../web/apps/playground/work/autosave.ts";

export function shelfOf(room = Infinity): Shelf {
  const items = new Map<string, string>();
  return {
    keys: () => [...items.keys()],
    read: (key) => JSON.parse(items.get(key) ?? "null"),
    remove: (key) => void items.delete(key),
    write: (key, value) =>
      (items.has(key) || items.size < room) && Boolean(items.set(key, JSON.stringify(value))),
  };
}

/** Without a shelf, storage is blocked. */
export function tabOn(shelf = shelfOf(0), held?: unknown): Places {
  const write = (text: string) => {
    held = text;
  };
  return { shelf, tab: { read: () => held, write, branch() {} } };
}
