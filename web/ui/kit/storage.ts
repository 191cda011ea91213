// The browser's storage, which may be blocked or full. Every key of ours starts with the same prefix.
const PREFIX = "blossom-lab.";

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Holds JSON values. What the browser will not take lasts as long as the page, and `write` then gives false. */
function store(area: () => Storage) {
  const unstored = new Map<string, string>();
  const text = (key: string) => unstored.get(key) ?? attempt(() => area().getItem(PREFIX + key)) ?? "";
  function writeText(key: string, value: string): boolean {
    unstored.set(key, value);
    attempt(() => {
      area().setItem(PREFIX + key, value);
      unstored.delete(key);
    });
    return !unstored.has(key);
  }
  return {
    text,
    writeText,
    read: (key: string): unknown => attempt(() => JSON.parse(text(key))),
    write: (key: string, value: unknown) => writeText(key, JSON.stringify(value)),
    keys(): string[] {
      const stored = (attempt(() => Object.keys(area())) ?? []).filter((key) => key.startsWith(PREFIX));
      return [...new Set([...stored.map((key) => key.slice(PREFIX.length)), ...unstored.keys()])];
    },
  };
}

/** Outlives the tab, and is shared with other tabs. */
export const browserStore = store(() => localStorage);
export const tabStore = store(() => sessionStorage);
