import loadHighs, { type InitOptions } from "highs";
import type { HighsModule } from "../highs.ts";

export async function highsFrom(binary: ArrayBuffer): Promise<HighsModule> {
  const module = await WebAssembly.compile(binary);
  // This build of HiGHS ignores `wasmBinary` and `wasmModule`, but has Emscripten's hook.
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) =>
      WebAssembly.instantiate(module, imports).then(done, reject);
    loadHighs({ instantiateWasm } as InitOptions).then(resolve, reject);
  });
}
