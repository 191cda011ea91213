// `#programs` in the standalone script: the solver is inside, and what few problems need is in scripts beside it.
import { decompress as unlzma } from "lzma1";
import createModule from "../../../build/wasm/solver.mjs";
import packedSolver from "../../../build/wasm/solver.wasm?lzma";
import type { Programs } from "../immediate.ts";
import { type Companion, type CompanionName, companionKey, once, type Program } from "./program.ts";
import SolverWorker from "./worker.ts?worker&inline";

const ownScript = globalThis.document?.currentScript as HTMLScriptElement | null | undefined;

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

const gunzip = (bytes: Uint8Array<ArrayBuffer>) =>
  new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();

/** Resolves whether or not the script was there. */
function runScriptBeside(own: HTMLScriptElement, file: string): Promise<unknown> {
  const script = document.createElement("script");
  script.src = new URL(file, own.src).href;
  script.nonce = own.nonce;
  return new Promise((resolve) => {
    script.onload = script.onerror = resolve;
    document.head.append(script);
  }).finally(() => script.remove());
}

async function loadCompanion<Name extends CompanionName>(name: Name) {
  const file = `blossom-lab.${name}.js`;
  const loaded = () => (globalThis as Record<symbol, Companion<Name> | undefined>)[companionKey(name)];
  if (!loaded() && ownScript?.src) await runScriptBeside(ownScript, file);
  const companion = loaded();
  if (!companion) throw new Error(`this problem needs ${file}. Put it beside blossom-lab.standalone.js.`);
  return { ...companion, binary: await gunzip(bytesOf(companion.packed)) };
}

const loadSolver = once(async () => new Uint8Array(unlzma(bytesOf(packedSolver))).buffer);
const loadLp = once(() => loadCompanion("lp"));

export async function loadProgram(withLp: boolean): Promise<Program> {
  const [solver, lp] = await Promise.all([loadSolver(), withLp ? loadLp() : undefined]);
  return { createWorker: () => new (lp?.Worker ?? SolverWorker)(), binaries: { solver, highs: lp?.binary } };
}

export const loadWideProgram = once(async (): Promise<Program> => {
  const { Worker, binary } = await loadCompanion("wide");
  return { createWorker: () => new Worker(), binaries: { solver: binary } };
});

export const programs: Programs = {
  narrow: async () => ({ createModule, solver: loadSolver }),
  wide: () =>
    loadCompanion("wide").then(({ start, binary }) => ({ createModule: start, solver: async () => binary })),
  highs: () => loadLp().then(({ start, binary }) => start(binary)),
};
