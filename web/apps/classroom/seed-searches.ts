// The searches, one for each exercise of a draft, for seeds that pass its filters.
import { findSeeds, type SeedSearch } from "../../library/homework/fairness.ts";
import type { Exercise } from "../../library/homework/sheet.ts";
import { activeFilters, type Draft, fairnessKey } from "./draft.ts";

const SEEDS_KEPT = 200;

interface Search {
  key: string;
  stop: AbortController;
  busy: boolean;
  state?: SeedSearch;
}

interface Listener {
  progressed(): void;
  found(id: string, seeds: number[]): void;
  failed(error: unknown): void;
}

export class SeedSearches {
  readonly #byId = new Map<string, Search>();
  readonly #listener: Listener;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  get(id: string): Search | undefined {
    return this.#byId.get(id);
  }

  stop(): void {
    for (const { stop } of this.#byId.values()) stop.abort();
    this.#byId.clear();
  }

  /** Starts a search for each exercise that lacks its seeds, and stops those that an edit has outdated. */
  follow(draft: Draft): void {
    for (const item of draft.sheet.exercises) {
      const { id = "", variants } = item.exercise;
      const filters = activeFilters(draft, item);
      const key = fairnessKey(item) + filters;
      const last = this.#byId.get(id);
      if (last?.key === key && (last.busy || variants?.seeds || !last.state?.seeds.length)) continue;
      last?.stop.abort();
      this.#byId.delete(id);
      if (filters.length > 0 && !variants?.seeds) void this.#search(id, key, item, filters);
    }
  }

  async #search(id: string, key: string, item: Exercise, filters: string[]): Promise<void> {
    const search: Search = { key, stop: new AbortController(), busy: true };
    const { signal } = search.stop;
    const { progressed, found, failed } = this.#listener;
    this.#byId.set(id, search);
    const onProgress = (state: SeedSearch) => {
      if (state.tried % 50 !== 0) return;
      search.state = { ...state };
      progressed();
    };
    try {
      search.state = await findSeeds(item, filters, {
        count: SEEDS_KEPT,
        mostTries: 20 * SEEDS_KEPT,
        signal,
        onProgress,
      });
    } catch (error) {
      search.state = undefined;
      if (!signal.aborted) failed(error);
    }
    search.busy = false;
    if (!signal.aborted && search.state?.seeds.length) found(id, search.state.seeds);
    progressed();
  }
}
