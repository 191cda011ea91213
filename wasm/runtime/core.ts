// One instance of the WebAssembly core, in the calling thread.
import type createModule from "../../build/wasm/solver.mjs";
import type { SolverModule } from "../../build/wasm/solver.mjs";
import type { LpFactory } from "./highs.ts";
import { type JobMessage, needsLp, type ThreadMessage } from "./jobs.ts";
import { messageOf } from "./message.ts";
import type { CoreProgress, Operation, Operations, Reply } from "./protocol.ts";

/** How a platform finds the WebAssembly programs. */
export interface Loaders {
  /** The script that Emscripten wrote for this very `solver`. */
  createModule: typeof createModule;
  solver(): Promise<BufferSource>;
  /** Called only once a problem needs a linear program. Without it, such a problem is refused. */
  highs?(): Promise<LpFactory>;
}

export async function instantiate({ createModule, solver }: Loaders): Promise<SolverModule> {
  return createModule({ wasmBinary: await solver(), locateFile: (name) => name });
}

/** Never throws. After a reply that is a failure, the module must not be used again. */
export function callModule<O extends Operation>(
  module: SolverModule,
  operation: O,
  request: Operations[O]["request"],
  host: Parameters<SolverModule["call"]>[2],
): Reply<O> {
  try {
    return module.call(operation, request, host) as Reply<O>;
  } catch (error) {
    const detail = messageOf(error);
    return { failure: /out of memory|allocat/i.test(detail) ? "out-of-memory" : "internal", detail };
  }
}

export class Core {
  readonly #loaders: Loaders;
  #module?: Promise<SolverModule>;
  #makeLp?: LpFactory;

  constructor(loaders: Loaders) {
    this.#loaders = loaders;
  }

  /** Never rejects. After a trap the instance is dropped, and the next call gets a fresh one. */
  async call<O extends Operation>(
    operation: O,
    request: Operations[O]["request"],
    onProgress?: (progress: CoreProgress) => void,
    lpFault?: string,
  ): Promise<Reply<O>> {
    let module: SolverModule;
    try {
      module = await this.#load();
    } catch (error) {
      this.#module = undefined;
      return { failure: "solver-unavailable", detail: `The solver did not load: ${messageOf(error)}` };
    }
    const host = { onProgress, makeLp: this.#makeLp, lpMissing: lpFault !== undefined };
    const reply = callModule(module, operation, request, host);
    if ("failure" in reply) this.#module = undefined;
    if (!needsLp(reply) || host.makeLp) return reply;
    if (host.lpMissing)
      return { failure: "solver-unavailable", detail: `The LP solver did not load: ${lpFault}` };
    if (!this.#loaders.highs) return reply;
    try {
      this.#makeLp ??= await this.#loaders.highs();
    } catch (error) {
      // `auto` can do without, once it is told.
      return this.call(operation, request, onProgress, messageOf(error));
    }
    return this.call(operation, request, onProgress);
  }

  /** A worker's side of the job queue. */
  async serve(job: JobMessage, send: (message: ThreadMessage) => void): Promise<void> {
    const onProgress = job.wantsProgress ? (progress: CoreProgress) => send({ progress }) : undefined;
    send({ reply: await this.call(job.operation, job.request, onProgress, job.lpFault) });
  }

  /** The size of the WebAssembly memory, which never shrinks. */
  async memoryBytes(): Promise<number> {
    return (await this.#load()).HEAPU8.length;
  }

  /** Gives up the instance, and so its memory. The next call gets a fresh one. */
  release(): void {
    this.#module = undefined;
  }

  #load(): Promise<SolverModule> {
    this.#module ??= instantiate(this.#loaders);
    return this.#module;
  }
}
