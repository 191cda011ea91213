// `#programs` in the module builds: the WebAssembly files lie beside the script.
import highsUrl from "highs/runtime?url&no-inline";
import solverUrl from "../../../build/wasm/solver.wasm?url&no-inline";
import wideUrl from "../../../build/wasm/wide/wide.wasm?url&no-inline";
import { once, type Program } from "./program.ts";

async function download(url: string): Promise<ArrayBuffer> {
  const response = await fetch(url).catch(() => {
    throw new Error(`${url} could not be fetched.`);
  });
  if (!response.ok) throw new Error(`${url} gave HTTP status ${response.status}.`);
  return response.arrayBuffer();
}

const loadSolver = once(() => download(solverUrl));
const loadHighs = once(() => download(highsUrl));

export async function loadProgram(withLp: boolean): Promise<Program> {
  const [script, solver, highs] = await Promise.all([
    withLp ? import("./lp-worker.ts?worker&inline") : import("./worker.ts?worker&inline"),
    loadSolver(),
    withLp ? loadHighs() : undefined,
  ]);
  return { createWorker: () => new script.default(), binaries: { solver, highs } };
}

export const loadWideProgram = once(async (): Promise<Program> => {
  const [script, solver] = await Promise.all([import("./wide-worker.ts?worker&inline"), download(wideUrl)]);
  return { createWorker: () => new script.default(), binaries: { solver } };
});
