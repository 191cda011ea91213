import loadHighs, { type InitOptions } from "highs";
import { type LpFactory, makeLpFactory } from "../highs.ts";

export async function highsFrom(binary: ArrayBuffer): Promise<LpFactory> {
  const module = await WebAssembly.compile(binary);
  // This build of HiGHS ignores `wasmBinary` and `wasmModule`, but has Emscripten's hook.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
      WebAssembly.instantiate(module, imports).then(done, reject);
    loadHighs({ instantiateWasm } as InitOptions)
      .then(makeLpFactory)
      .then(resolve, reject);
  });
}
