// `#extras` in every build but the standalone script, where extras-beside.ts takes its place.

/** Call this before the first use of anything that scripts/build/extras.ts may have left out of the standalone script. */
export async function ready(..._things: unknown[]): Promise<void> {}
