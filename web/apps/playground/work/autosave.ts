// Work is kept in two places. The tab's own copy survives a reload, also where storage is blocked. The shelf
// (localStorage) outlives the tab and holds one draft for each drawing, under "blossom-lab.draft.<id>".
//
// A draft on the shelf is overwritten only by a tab that has seen its latest revision. Any other tab forks it, so two
// tabs never undo each other's work, and nothing is ever evicted to make room.

import * as v from "valibot";
import type { SetAside } from "../../../library/editing/edits.ts";
import type { ProblemDocument, ProblemStatement } from "../../../library/model/schema.ts";
import { attempt, lastingStore } from "../../../ui/kit/storage.ts";
import type { Typed } from "./typed-text.ts";

const PREFIX = "draft.";

/** All of a drawing that outlasts a reload. */
export interface Contents {
  document: ProblemDocument;
  /** What was typed in the Text panel, where that says more than the document: a comment, or a line to be mended. */
  typed?: Typed;
  setAside?: SetAside;
  /** The problem that came with the format of a file, such as a table of costs. No other graph inherits it. */
  implied?: ProblemStatement;
}

export interface Draft extends Contents {
  version: 1;
  id: string;
  /** The page load that wrote it, and how many saves that load had made. */
  writer: string;
  revision: number;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** In the tab's copy: the shelf would not take it. */
  stranded?: boolean;
  /** In the tab's copy: the page load that holds it, which need not be the one that wrote it. */
  holder?: string;
}

/** A drawing's place on the shelf, and the revision that was there when this tab last looked. */
export interface Slot {
  id: string;
  seen?: Pick<Draft, "writer" | "revision">;
}

export type Shelf = Pick<typeof lastingStore, "read" | "write" | "remove" | "keys">;

export interface Places {
  shelf: Shelf;
  tab: {
    read(): unknown;
    write(text: string): void;
    /** Leaves the present copy where the Back button finds it. */
    branch(): void;
  };
}

/** `tab-only`: the shelf is full or blocked, so the work survives a reload but not closing the tab. */
export type SaveOutcome = "saved" | "tab-only" | "unsaved" | "deleted";

const draftSchema = v.object({
  version: v.literal(1),
  id: v.string(),
  savedAt: v.number(),
  document: v.object({ graph: v.object({}) }),
});

export const readDraft = (value: unknown) => (v.is(draftSchema, value) ? (value as Draft) : undefined);

const newId = () => Array.from(crypto.getRandomValues(new Uint32Array(2)), (n) => n.toString(36)).join("");

export const newSlot = (): Slot => ({ id: newId() });
export const slotOf = ({ id, writer, revision }: Draft): Slot => ({ id, seen: { writer, revision } });

export class Autosave {
  readonly #places: Places;
  readonly #writer = newId();
  #revision = 0;

  constructor(places: Places) {
    this.#places = places;
  }

  #shelved(id: string): Draft | undefined {
    return readDraft(this.#places.shelf.read(PREFIX + id));
  }

  /** Every draft on the shelf, newest first. Entries that this release cannot read are left alone. */
  list(): Draft[] {
    return this.#places.shelf
      .keys()
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => this.#shelved(key.slice(PREFIX.length)) ?? [])
      .sort((a, b) => b.savedAt - a.savedAt);
  }

  /** What this tab held before a reload. */
  ownDraft(): Draft | undefined {
    const own = readDraft(attempt(() => JSON.parse(String(this.#places.tab.read()))));
    const shelved = own && this.#shelved(own.id);
    // A save made while the page was going away may have reached the shelf alone.
    if (!shelved || shelved.writer !== (own.holder ?? own.writer)) return own;
    return shelved.writer !== own.writer || shelved.revision > own.revision ? shelved : own;
  }

  #writeToTab(draft: Draft): boolean {
    try {
      this.#places.tab.write(JSON.stringify({ ...draft, holder: this.#writer }));
      return true;
    } catch {
      return false;
    }
  }

  /** Keeps a drawing for a reload of this tab, and leaves the shelf as it is. */
  hold({ id, seen }: Slot, contents: Contents, stranded?: boolean): void {
    const stamp = seen ?? { writer: this.#writer, revision: 0 };
    this.#writeToTab({ version: 1, id, ...stamp, savedAt: Date.now(), ...contents, stranded });
  }

  /** Moves `slot` to a new place if another tab has written to it. */
  save(slot: Slot, contents: Contents, savedAt = Date.now()): SaveOutcome {
    const there = this.#shelved(slot.id);
    if (there && (there.writer !== slot.seen?.writer || there.revision !== slot.seen.revision))
      Object.assign(slot, { id: newId(), seen: undefined });
    const stamp = { writer: this.#writer, revision: ++this.#revision };
    const draft: Draft = { version: 1, id: slot.id, ...stamp, savedAt, ...contents };
    if (!this.#places.shelf.write(PREFIX + slot.id, draft))
      return this.#writeToTab({ ...draft, stranded: true }) ? "tab-only" : "unsaved";
    slot.seen = stamp;
    this.#writeToTab(draft);
    return "saved";
  }

  holds({ id }: Slot): boolean {
    return this.#shelved(id) !== undefined;
  }

  remove(id: string): void {
    this.#places.shelf.remove(PREFIX + id);
  }
}

/** The tab's copy lives in its history entry. Writing it drops a share link from the address, which it outdates. */
export function browserPlaces(): Places {
  return {
    shelf: lastingStore,
    tab: {
      read: () => history.state?.draft,
      write: (draft) => history.replaceState({ draft }, "", location.pathname + location.search),
      branch: () => history.state && history.pushState(null, ""),
    },
  };
}
