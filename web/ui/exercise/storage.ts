// This browser's localStorage. Where that is blocked or full, what is written lasts as long as the page.
import type { Shelf } from "../../library/homework/kept-work.ts";

const PREFIX = "blossom-lab.";
const unstored = new Map<string, string>();

function guarded<T>(act: () => T): T | undefined {
  try {
    return act();
  } catch {
    return undefined;
  }
}

export const browserShelf: Shelf = {
  read: (key) => guarded(() => JSON.parse(unstored.get(key) ?? localStorage.getItem(PREFIX + key) ?? "")),
  write(key, value) {
    const text = JSON.stringify(value);
    try {
      localStorage.setItem(PREFIX + key, text);
      unstored.delete(key);
    } catch {
      unstored.set(key, text);
    }
    return !unstored.has(key);
  },
  keys() {
    const stored = (guarded(() => Object.keys(localStorage)) ?? []).filter((key) => key.startsWith(PREFIX));
    return [...new Set([...stored.map((key) => key.slice(PREFIX.length)), ...unstored.keys()])];
  },
};
