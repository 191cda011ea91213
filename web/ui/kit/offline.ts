// Starts the service worker of web/apps/offline, and watches for a new release. Only the built site's own pages run this.
import { BEFORE_UPDATE, lastingStore } from "./storage.ts";

const HOUR_MS = 3_600_000;
/** An upload is finished by then, so an update that still fails will go on failing. */
const PATIENCE_MS = 24 * HOUR_MS;

/** Waits until the page has what it needs, so that the first solve has the connection to itself. */
function whenSettled(then: () => void): void {
  const solves = document.querySelector("bl-playground, blossom-lab");
  let timer = setTimeout(then, solves ? 30_000 : 2000);
  const observer = new PerformanceObserver((list) => {
    if (!list.getEntries().some(({ name }) => name.endsWith(".wasm"))) return;
    observer.disconnect();
    clearTimeout(timer);
    timer = setTimeout(then, 1000);
  });
  observer.observe({ type: "resource", buffered: true });
}

/** Whether the host now has no worker, or has a page at its address. Rejects if the host cannot be reached. */
async function workerHasGone(root: string): Promise<boolean> {
  const { status, ok, redirected, headers } = await fetch(`${root}service-worker.js`, { cache: "no-store" });
  const isPage = ok && !redirected && Boolean(headers.get("content-type")?.includes("html"));
  return status === 404 || status === 410 || isPage;
}

/** Whether a worker that is installing gets all its files. */
const installs = (worker: ServiceWorker) =>
  new Promise<boolean>((resolve) =>
    worker.addEventListener("statechange", () => resolve(worker.state !== "redundant")),
  );

function watch(registration: ServiceWorkerRegistration, root: string): void {
  const failingSince = `update-failing-since ${root}`;
  // Online homework always comes from its server, so it is never out of date after a reload.
  let offered = location.href.startsWith(`${root}course/`);
  const offer = () => {
    if (offered) return;
    offered = true;
    document.head.append(Object.assign(document.createElement("script"), { src: `${root}update-notice.js` }));
  };
  const look = () =>
    registration.waiting && registration.active && navigator.serviceWorker.controller && offer();
  const follow = () => registration.installing?.addEventListener("statechange", look);
  registration.addEventListener("updatefound", follow);
  follow();
  look();

  /** Whether the copy can never be brought up to date, as when the host has begun to change the files that it sends. */
  async function isStranded(): Promise<boolean> {
    try {
      await registration.update();
    } catch {
      return workerHasGone(root);
    }
    if (!registration.installing || (await installs(registration.installing))) {
      lastingStore.remove(failingSince);
      return false;
    }
    const since = Number(lastingStore.read(failingSince) ?? Date.now());
    lastingStore.write(failingSince, since);
    // This rejects if it was only the connection that broke.
    return (await workerHasGone(root)) || Date.now() - since > PATIENCE_MS;
  }

  // A browser keeps its last good worker for ever, and would show that copy in place of whatever is there now.
  const check = async () => {
    if (!(await isStranded().catch(() => false))) return;
    lastingStore.remove(failingSince);
    await registration.unregister();
    offer();
  };
  if (navigator.serviceWorker.controller) void check();
  setInterval(check, HOUR_MS);
}

/** `root` is the site's address, with its slash. */
export function keepOffline(root: string): void {
  // A frame is on someone else's page.
  if (window.top !== window || !("serviceWorker" in navigator)) return;
  // A figure that the reader has edited is stored nowhere.
  addEventListener(
    "problem-change",
    () => addEventListener(BEFORE_UPDATE, (event) => event.preventDefault()),
    {
      once: true,
    },
  );
  const { serviceWorker, connection } = navigator as Navigator & { connection?: { saveData?: boolean } };
  let watching = false;
  const begin = (registration?: ServiceWorkerRegistration) => {
    if (!registration || watching) return;
    watching = true;
    watch(registration, root);
  };
  // Where the browser or the host's policy forbids a worker, the site works as it does online.
  const register = () => serviceWorker.register(`${root}service-worker.js`).then(begin, () => {});
  addEventListener("load", () => {
    if (serviceWorker.controller?.scriptURL === `${root}service-worker.js`)
      void serviceWorker.getRegistration().then(begin);
    else if (!connection?.saveData) whenSettled(register);
  });
}
