import { browserStore, lastingStore } from "./storage.ts";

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
    if (reply.status >= 500) return undefined;
    const served = (await reply.text()) === "true";
    if (served) lastingStore.write("served", true);
    else lastingStore.remove("served");
    return served;
  } catch {
    return undefined;
  }
}

/** What `isServed` last found out. Offline, the ways to online homework stay, and its page says what it needs. */
export const wasServed = () => lastingStore.read("served") === true;
