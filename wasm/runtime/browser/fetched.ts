// `#programs` in the module builds: the WebAssembly files lie beside the script.

import highsUrl from "highs/runtime?url&no-inline";
import solverUrl from "../../../build/wasm/solver.wasm?url&no-inline";
import wideUrl from "../../../build/wasm/wide/wide.wasm?url&no-inline";
import type { Programs } from "../immediate.ts";
import { once } from "./beside.ts";
import type { Program } from "./program.ts";

async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url).catch(() => {
    throw new Error(`${url} could not be fetched.`);
  });
  if (!response.ok) throw new Error(`${url} gave HTTP status ${response.status}.`);
  return response.arrayBuffer();
}

const loadSolver = once(() => download(solverUrl));
const loadHighs = once(() => download(highsUrl));
const loadWide = once(() => download(wideUrl));

export async function loadProgram(withLp: boolean): Promise<Program> {
  const [script, solver, highs] = await Promise.all([
    withLp ? import("./lp-worker.ts?worker&inline") : import("./worker.ts?worker&inline"),
    loadSolver(),
    withLp ? loadHighs() : undefined,
  ]);
  return { createWorker: () => new script.default(), binaries: { solver, highs } };
}

export async function loadWideProgram(withLp: boolean): Promise<Program> {
  const [script, solver, highs] = await Promise.all([
    withLp ? import("./wide-lp-worker.ts?worker&inline") : import("./wide-worker.ts?worker&inline"),
    loadWide(),
    withLp ? loadHighs() : undefined,
  ]);
  return { createWorker: () => new script.default(), binaries: { solver, highs } };
}

export const programs: Programs = {
  narrow: async () => ({
    createModule: (await import("../../../build/wasm/solver.mjs")).default,
    solver: loadSolver,
  }),
  wide: async () => ({
    createModule: (await import("../../../build/wasm/wide/wide.mjs")).default,
    solver: loadWide,
  }),
  highs: async () => (await import("./highs-from.ts")).highsFrom(await loadHighs()),
};
