// The worker that takes over once a problem needs a linear program.
import loadHighs, { type InitOptions } from "highs";
import createModule from "../../../build/wasm/solver.mjs";
import { listen } from "./listen.ts";

listen(createModule, async (binary) => {
  const module = await WebAssembly.compile(binary);
  // This build of HiGHS ignores `wasmBinary` and `wasmModule`, but has Emscripten's hook.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
      WebAssembly.instantiate(module, imports).then(done, reject);
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
});
