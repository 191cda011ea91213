// Workers are made from text and handed their WebAssembly as bytes. They load nothing themselves, so the same ones
// serve another origin, a bundled app and file://.
import type { Loaders } from "../core.ts";
import type { LpFactory } from "../highs.ts";

/** A worker's first message. */
export interface Binaries {
  solver: ArrayBuffer;
  highs?: ArrayBuffer;
}

/** What `loadProgram` of `#programs` gives. */
export interface Program {
  createWorker(): Worker;
  binaries: Binaries;
}

/** The standalone script's optional companions, blossom-lab.lp.js and blossom-lab.wide.js. */
export type CompanionName = "lp" | "wide";

/** What a companion leaves in `globalThis[companionKey(name)]`: a worker, and the WebAssembly that only it needs. */
export interface Companion<Name extends CompanionName> {
  Worker: new () => Worker;
  packed: string;
  /** Starts that WebAssembly in the page's own thread. */
  start: { lp: (binary: ArrayBuffer) => Promise<LpFactory>; wide: Loaders["createModule"] }[Name];
}
