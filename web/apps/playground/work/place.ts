// The step at which the player stands, kept for a reload. It changes too often for the tab's history entry.
import type { Shared } from "../../../library/formats/link.ts";
import type { Method } from "../../../library/model/schema.ts";
import { tabStore } from "../../../ui/kit/storage.ts";

export interface Place extends Omit<Shared, "document"> {
  /** Whose steps these are, if not those of the document's own method. */
  method?: Method;
}

/** `of` names the drawing or the link. A place without a step says that the player is closed. */
export function keepPlace(of: string, place: Place): void {
  tabStore.write("place", { version: 1, of, place });
}

export function keptPlace(of: string): Place | undefined {
  const kept = Object(tabStore.read("place"));
  return kept.version === 1 && kept.of === of ? kept.place : undefined;
}
