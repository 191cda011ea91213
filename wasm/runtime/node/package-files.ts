// `#node-files` in the bundles. dist/runtime/ is seen from dist/, and by the worker thread from inside.
import type { files as checkoutFiles } from "./checkout-files.ts";

const folder = import.meta.url.endsWith("/runtime/thread.mjs") ? "./" : "./runtime/";
const inRuntime = (name: string) => new URL(folder + name, import.meta.url);

export const files: typeof checkoutFiles = {
  solver: inRuntime("solver.wasm"),
  wide: inRuntime("wide.wasm"),
  highs: inRuntime("highs.wasm"),
  thread: inRuntime("thread.mjs"),
  // Some of the parent's flags, such as --input-type, would stop a worker from starting.
  threadFlags: [],
};
