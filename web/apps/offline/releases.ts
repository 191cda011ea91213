// Which kept file answers a request. A tab keeps the release that it was opened with, for as long as it is open.

/** For each path from the site's root, the key of its file in the cache. */
export type Release = Record<string, string | undefined>;

export interface Ledger {
  version: 1;
  current: Release;
  /** The tabs that were opened with an earlier release, by their ids. */
  tabs: Record<string, Release>;
}

/** The ledger once `next` has taken over while these tabs are open. */
export function handOver(before: Ledger | undefined, next: Release, open: string[]): Ledger {
  const tabs = before ? open.map((id) => [id, before.tabs[id] ?? before.current]) : [];
  return { version: 1, current: next, tabs: Object.fromEntries(tabs) };
}

export const keysInUse = ({ current, tabs }: Ledger) =>
  new Set([current, ...Object.values(tabs)].flatMap((release) => Object.values(release)));

/** The file that an address names, from the site's root. A query means something only to the page. */
export function pathIn(root: string, address: string): string | undefined {
  const [bare] = address.split(/[?#]/);
  return bare.startsWith(root) ? bare.replace(/\/$/, "/index.html").slice(root.length) : undefined;
}

/** The page of online homework must match its server. Its copy only ever says that it needs a connection. */
export const isOnlineOnly = (path: string) => path.startsWith("course/");

/** Whether an earlier release may have had this file, although the present one does not. */
export const isPart = (path: string) => /^(assets|element)\//.test(path);
