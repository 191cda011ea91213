// `#extras` in the module builds for browsers, where each part that comes late is a chunk. See scripts/build/extras.ts.
import { parts } from "#late-parts";
import { BlossomLabError } from "./error.ts";
import { standInFor, supply } from "./stand-ins.ts";

export { isLoaded } from "./stand-ins.ts";

const arrived = new Set<unknown>();

const missing = (why = "") =>
  new BlossomLabError("solver-unavailable", `The script for this kind of problem did not load${why}.`);

export const standIn = (module: string, name: string) => standInFor(module, name, missing);

export async function ready(): Promise<void> {}

export function loadParts(...names: unknown[]): Promise<unknown> | undefined {
  const due = parts.filter((part) => !arrived.has(part) && part.names.some((name) => names.includes(name)));
  if (due.length === 0) return undefined;
  return Promise.all(
    due.map(async (part) => {
      const { modules } = await part.load().catch((error) => Promise.reject(missing(`: ${error.message}`)));
      supply(modules);
      arrived.add(part);
    }),
  );
}
