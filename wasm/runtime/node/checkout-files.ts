// `#node-files` when the sources run as they are, in tests and benchmarks.
const inCheckout = (path: string) => new URL(`../../../${path}`, import.meta.url);

export const files = {
  solver: inCheckout("build/wasm/solver.wasm"),
  wide: inCheckout("build/wasm/wide/wide.wasm"),
  highs: inCheckout("node_modules/highs/build/highs.wasm"),
  thread: inCheckout("wasm/runtime/node/thread.ts"),
  threadFlags: ["--import", inCheckout("scripts/typescript.mjs").href],
};
