// Takes a drawing that is too large for the shelf across the reload for a new release, in the browser's cache.
import { tabStore } from "../../../ui/kit/storage.ts";
import { type Draft, readDraft } from "./autosave.ts";

const CACHE = "blossom-lab carried";
const NOTE = "carried";

/** Rejects if the browser has no room for it there either. */
export async function carry(draft: Draft): Promise<void> {
  const key = `/carried/${draft.id}`;
  await (await caches.open(CACHE)).put(key, new Response(JSON.stringify(draft)));
  if (!tabStore.writeText(NOTE, key)) throw new Error("The tab cannot note where its drawing is.");
}

/** Takes out what this tab has put there, if anything. */
export async function collect(): Promise<Draft | undefined> {
  const key = tabStore.text(NOTE);
  if (!key) return undefined;
  const cache = await caches.open(CACHE);
  const draft = readDraft(await (await cache.match(key))?.json());
  tabStore.remove(NOTE);
  await cache.delete(key);
  return draft;
}
