import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { files } from "#node-files";
import createNarrow from "../../../build/wasm/solver.mjs";
import createWide from "../../../build/wasm/wide/wide.mjs";
import { Core } from "../core.ts";
import { makeLpFactory } from "../highs.ts";
import type { Programs } from "../immediate.ts";

const narrow = { createModule: createNarrow, solver: () => readFile(files.solver) };
const wide = { createModule: createWide, solver: () => readFile(files.wide) };
const highs = async () =>
  makeLpFactory(await (await import("highs")).default({ locateFile: () => fileURLToPath(files.highs) }));

/** This thread's cores. Neither loads anything until it is called. */
export const cores = { narrow: new Core({ ...narrow, highs }), wide: new Core({ ...wide, highs }) };

export const programs: Programs = { narrow: async () => narrow, wide: async () => wide, highs };
