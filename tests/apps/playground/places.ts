// A browser's storage, in memory.
import type { Places, Shelf } from "../../../web/apps/playground/work/autosave.ts";

export function shelfOf(room = Infinity): Shelf {
  const items = new Map<string, string>();
  return {
    get length() {
      return items.size;
    },
    key: (i) => [...items.keys()][i],
    getItem: (key) => items.get(key) ?? null,
    removeItem: (key) => void items.delete(key),
    setItem(key, value) {
      if (!items.has(key) && items.size >= room) throw new DOMException("Full", "QuotaExceededError");
      items.set(key, value);
    },
  };
}

/** Without a shelf, storage is blocked. */
export function tabOn(shelf: Shelf | undefined, held?: unknown): Places {
  const blocked = () => {
    throw new DOMException("Blocked", "SecurityError");
  };
  const write = (text: string) => {
    held = text;
  };
  return { shelf: () => shelf ?? blocked(), tab: { read: () => held, write, branch() {} } };
}
