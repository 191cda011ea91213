// The browser's storage, which may be blocked or full. Every key of ours starts with the same prefix.
const PREFIX = "blossom-lab.";

/** The window hears this before a reload for a new release. Whoever holds unsaved work prevents its default. */
export const BEFORE_UPDATE = "bl-before-update";
/** Saving that takes time goes in its list. The reload waits for that, and is held back if it fails. */
export type BeforeUpdate = CustomEvent<Promise<unknown>[]>;

/** Whether another tab has changed what is stored under this key. */
export const concerns = (event: StorageEvent, key: string) => event.key === PREFIX + key;

export function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Holds JSON values. If the browser will not take one, `write` gives false, and with `holding` it lasts as long as the page. */
function store(area: () => Storage, holding = true) {
  const unstored = new Map<string, string>();
  const text = (key: string) => unstored.get(key) ?? attempt(() => area().getItem(PREFIX + key)) ?? "";
  const object = (event: Event) => unstored.size > 0 && event.preventDefault();
  function writeText(key: string, value: string): boolean {
    unstored.set(key, value);
    attempt(() => {
      area().setItem(PREFIX + key, value);
      unstored.delete(key);
    });
    if (unstored.has(key)) globalThis.addEventListener?.(BEFORE_UPDATE, object);
    return holding ? !unstored.has(key) : !unstored.delete(key);
  }
  return {
    text,
    writeText,
    read: (key: string): unknown => attempt(() => JSON.parse(text(key))),
    write: (key: string, value: unknown) => writeText(key, JSON.stringify(value)),
    remove(key: string): void {
      unstored.delete(key);
      attempt(() => area().removeItem(PREFIX + key));
    },
    keys(): string[] {
      const stored = (attempt(() => Object.keys(area())) ?? []).filter((key) => key.startsWith(PREFIX));
      return [...new Set([...stored.map((key) => key.slice(PREFIX.length)), ...unstored.keys()])];
    },
  };
}

/** Outlives the tab, and is shared with other tabs. */
export const browserStore = store(() => localStorage);
/** The same, with only what has really been stored. */
export const lastingStore = store(() => localStorage, false);
export const tabStore = store(() => sessionStorage);
