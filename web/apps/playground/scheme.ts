export const SCHEMES = { light: "Light", dark: "Dark", "light dark": "System" } as const;
export type Scheme = keyof typeof SCHEMES;

const KEY = "blossom-lab.scheme";

/** Applies a scheme and remembers it. Without one, applies the one remembered. */
export function applyScheme(chosen?: Scheme): Scheme {
  let scheme = chosen ?? "light dark";
  try {
    if (chosen) localStorage.setItem(KEY, chosen);
    const stored = localStorage.getItem(KEY);
    if (stored === "light" || stored === "dark") scheme = stored;
  } catch {
    // Without storage, the choice lasts for this visit.
  }
  document.documentElement.dataset.scheme = scheme;
  return scheme;
}
