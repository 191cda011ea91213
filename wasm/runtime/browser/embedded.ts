// `#programs` in the standalone script: the solver is inside, and what few problems need is in scripts beside it.
import { decompress as unlzma } from "lzma1";
import packedSolver from "../../../build/wasm/solver.wasm?lzma";
import type { Programs } from "../immediate.ts";
import { companionBeside, once } from "./beside.ts";
import type { Companion, CompanionName, Program } from "./program.ts";
import SolverWorker from "./worker.ts?worker&inline";

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

const gunzip = (bytes: Uint8Array<ArrayBuffer>) =>
  new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

async function loadCompanion<Name extends CompanionName>(name: Name) {
  const companion = await companionBeside<Companion<Name>>(name);
  const file = `blossom-lab.${name}.js`;
  if (!companion) throw new Error(`this problem needs ${file}. Put it beside blossom-lab.standalone.js.`);
  return { ...companion, binary: await gunzip(bytesOf(companion.packed)) };
}

const loadSolver = once(async () => new Uint8Array(unlzma(bytesOf(packedSolver))).buffer);
const loadLp = once(() => loadCompanion("lp"));
const loadWide = once(() => loadCompanion("wide"));

export async function loadProgram(withLp: boolean): Promise<Program> {
  const [solver, lp] = await Promise.all([loadSolver(), withLp ? loadLp() : undefined]);
  return { createWorker: () => new (lp?.Worker ?? SolverWorker)(), binaries: { solver, highs: lp?.binary } };
}

export async function loadWideProgram(withLp: boolean): Promise<Program> {
  const [{ Worker, binary }, lp] = await Promise.all([loadWide(), withLp ? loadLp() : undefined]);
  return { createWorker: () => new Worker(), binaries: { solver: binary, highs: lp?.binary } };
}

export const programs: Programs = {
  narrow: async () => ({ ...(await import("./glue.ts")), solver: loadSolver }),
  wide: () => loadWide().then(({ start, binary }) => ({ createModule: start, solver: async () => binary })),
  highs: () => loadLp().then(({ start, binary }) => start(binary)),
};
