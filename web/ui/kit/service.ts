import { browserStore } from "./storage.ts";

/** The sheet that this browser last published, packed as in a link. The server holds it, so the editor may let it go. */
export const lastPublished = {
  keep: (packed: string) => browserStore.writeText("published", packed),
  is: (packed: string) => browserStore.text("published") === packed,
  forget: () => browserStore.remove("published"),
};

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
