/**
 * Whether `blossom-lab serve` is behind this site, for a page one folder below the root. Undefined if nothing answers.
 * The site's own service.json says `false`, and the server answers `true` in its place.
 */
export async function isServed(): Promise<boolean | undefined> {
  try {
    const reply = await fetch("../service.json");
    return reply.status >= 500 ? undefined : (await reply.text()) === "true";
  } catch {
    return undefined;
  }
}
