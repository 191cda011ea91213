// The step at which the player stands, kept for a reload. It changes too often for the tab's history entry.
import type { Shared } from "../../../library/formats/link.ts";

export type Place = Omit<Shared, "document">;

const KEY = "blossom-lab.place";

/** `of` names the drawing or the link. A place without a step says that the player is closed. */
export function keepPlace(of: string, place: Place): void {
  try {
    sessionStorage.setItem(KEY, JSON.stringify({ version: 1, of, place }));
  } catch {
    // Without storage, a reload shows the answer.
  }
}

export function keptPlace(of: string): Place | undefined {
  try {
    const kept = JSON.parse(sessionStorage.getItem(KEY) ?? "");
    return kept.version === 1 && kept.of === of ? kept.place : undefined;
  } catch {
    return undefined;
  }
}
