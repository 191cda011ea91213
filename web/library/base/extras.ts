// `#extras` in Node and on the site's own pages, which load everything at once. The element's builds do not: there,
// extras-beside.ts or extras-in-chunks.ts takes the place of this.

/** Call this before the first use of anything that scripts/build/extras.ts may have left out of the standalone script. */
export async function ready(..._things: unknown[]): Promise<void> {}

/** Loads the kinds and methods of these names that come late. Gives nothing if there is nothing to wait for. */
export function loadParts(..._names: unknown[]): Promise<unknown> | undefined {
  return undefined;
}

export const isLoaded = (_thing: unknown): boolean => true;
