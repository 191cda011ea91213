// The module that Emscripten writes from wasm/bindings.
declare module "*/solver.mjs" {
  export interface SolverModule {
    call(
      operation: string,
      request: unknown,
      host: { onProgress?: unknown; makeLp?: unknown; lpMissing?: boolean },
    ): unknown;
    HEAPU8: Uint8Array;
  }
  export default function createModule(options: {
    wasmBinary: BufferSource;
    locateFile(name: string): string;
  }): Promise<SolverModule>;
}

declare module "*/wide.mjs" {
  export { default } from "*/solver.mjs";
}
