// `#node-files` in the bundles. dist/runtime/ is seen from dist/, or else from a folder in it: by the worker thread
// and by the chunks that the library's entries share.
import type { files as checkoutFiles } from "./checkout-files.ts";

const folder = /\/(runtime\/thread\.mjs|node\/chunk-[^/]*)$/.test(import.meta.url)
  ? "../runtime/"
  : "./runtime/";
const inRuntime = (name: string) => new URL(folder + name, import.meta.url);

export const files: typeof checkoutFiles = {
  solver: inRuntime("solver.wasm"),
  wide: inRuntime("wide.wasm"),
  highs: inRuntime("highs.wasm"),
  thread: inRuntime("thread.mjs"),
  // Some of the parent's flags, such as --input-type, would stop a worker from starting.
  threadFlags: [],
};
