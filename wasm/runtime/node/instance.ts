import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { files } from "#node-files";
import createNarrow from "../../../build/wasm/solver.mjs";
import createWide from "../../../build/wasm/wide/wide.mjs";
import { Core } from "../core.ts";

/** This thread's cores. Neither loads anything until it is called. */
export const cores = {
  narrow: new Core({
    createModule: createNarrow,
    solver: () => readFile(files.solver),
    highs: async () => (await import("highs")).default({ locateFile: () => fileURLToPath(files.highs) }),
  }),
  wide: new Core({ createModule: createWide, solver: () => readFile(files.wide) }),
};
