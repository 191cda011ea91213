// The reader's choice of light or dark, which every page of the site follows. scheme.css acts on it.
import { browserStore } from "./storage.ts";

export const SCHEMES = { light: "Light", dark: "Dark", "light dark": "System" } as const;
export type Scheme = keyof typeof SCHEMES;

/** Applies a scheme and remembers it. Without one, applies the one remembered. */
export function applyScheme(chosen?: Scheme): Scheme {
  if (chosen) browserStore.writeText("scheme", chosen);
  const stored = browserStore.text("scheme");
  const scheme = stored === "light" || stored === "dark" ? stored : "light dark";
  document.documentElement.dataset.scheme = scheme;
  return scheme;
}
