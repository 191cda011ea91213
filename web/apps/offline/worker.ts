// The service worker, which keeps a copy of the site's files. Workbox downloads them, and checks each against its hash.
// It answers only for those files, so the API, the LTI routes and service.json never pass through it.
import { PrecacheController } from "workbox-precaching";
import { handOver, isOnlineOnly, isPart, keysInUse, type Ledger, pathIn, type Release } from "./releases.ts";

/** One download, and every path at which the site has its content. */
export interface SiteFile {
  paths: string[];
  integrity: string;
}

/** The build fills this in, so any change to the site changes this script, which is what a browser looks at. */
declare const SITE_FILES: SiteFile[];
// Each mention of that name becomes a copy of the list.
const files = SITE_FILES;

// TypeScript cannot have the types of a page and of a service worker in one project.
interface WorkerEvent extends Event {
  waitUntil(work: Promise<unknown>): void;
  respondWith(reply: Promise<Response> | Response): void;
  request: Request;
  clientId: string;
  data: unknown;
}
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: {
    get(id: string): Promise<{ url: string } | undefined>;
    matchAll(): Promise<{ id: string }[]>;
    claim(): Promise<void>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: string, listener: (event: WorkerEvent) => void): void;
};

const root = self.registration.scope;
const cacheName = `blossom-lab ${root}`;
const LEDGER = `${root}?ledger`;

const downloads = new PrecacheController({ cacheName });
downloads.addToCacheList(
  files.map(({ paths: [url], integrity }) => ({
    url,
    integrity,
    // Without a revision, a file whose name holds its hash may come from the browser's own cache.
    revision: /^(assets|element\/chunks)\//.test(url) ? null : integrity,
  })),
);
const release: Release = Object.fromEntries(
  files.flatMap(({ paths }) => paths.map((path) => [path, downloads.getCacheKeyForURL(paths[0])])),
);
const has = (path: string) => Object.hasOwn(release, path);

const kept = async (key?: string) => (key ? caches.match(key, { cacheName }) : undefined);
const readLedger = async (): Promise<Ledger | undefined> => (await kept(LEDGER))?.json();
/** A browser stops an idle worker, so the ledger is stored, and read again by the first request. */
let ledger: Promise<Ledger | undefined> | undefined;

async function takeOver(): Promise<void> {
  const open = (await self.clients.matchAll()).map(({ id }) => id);
  const next = handOver(await readLedger(), release, open);
  const cache = await caches.open(cacheName);
  await cache.put(LEDGER, new Response(JSON.stringify(next)));
  const { installing, waiting } = self.registration;
  // A still newer release would lose what it has downloaded. It clears up when its own turn comes.
  if (!installing && !waiting) {
    const used = keysInUse(next).add(LEDGER);
    for (const { url } of await cache.keys()) if (!used.has(url)) await cache.delete(url);
  }
  // The tab of the first visit can then load its late parts offline too.
  await self.clients.claim();
}

async function answer({ request, clientId }: WorkerEvent, path: string): Promise<Response> {
  const opening = request.mode === "navigate";
  const page = opening ? path : pathIn(root, (await self.clients.get(clientId))?.url ?? "");
  ledger ??= readLedger();
  const own = (!opening && (await ledger)?.tabs[clientId]) || release;
  const copy = () => kept(own[path] ?? release[path]);
  if (page && own[page] && !isOnlineOnly(page)) return (await copy()) ?? fetch(request);
  // A page that came from the server takes its parts from there too, or it could mix two releases.
  return fetch(request).catch(async () => (await copy()) ?? Response.error());
}

self.addEventListener("install", (event) => void downloads.install(event));
self.addEventListener("activate", (event) => event.waitUntil(takeOver()));
self.addEventListener("message", ({ data }) => data === "take-over" && void self.skipWaiting());
self.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  const path = pathIn(root, url);
  if (method !== "GET" || path === undefined) return;
  if (has(path) || isPart(path)) event.respondWith(answer(event, path));
  // A page's links are relative, and need the slash.
  else if (mode === "navigate" && has(`${path}/index.html`))
    event.respondWith(Response.redirect(`${root}${path}/${new URL(url).search}`));
});
