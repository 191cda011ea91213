import { Core, type Loaders } from "../core.ts";
import type { LpFactory } from "../highs.ts";
import type { JobMessage } from "../jobs.ts";
import type { Binaries } from "./program.ts";

/** The life of a worker: first the binaries arrive, then jobs. */
export function listen(
  createModule: Loaders["createModule"],
  loadHighs?: (binary: ArrayBuffer) => Promise<LpFactory>,
): void {
  globalThis.onmessage = ({ data: { solver, highs } }: MessageEvent<Binaries>) => {
    const core = new Core({
      createModule,
      solver: async () => solver,
      highs: loadHighs && highs && (() => loadHighs(highs)),
    });
    globalThis.onmessage = ({ data }: MessageEvent<JobMessage>) => {
      // Left as a rejection, a failure to reply would never reach the page.
      core.serve(data, (message) => postMessage(message)).catch(reportError);
    };
  };
}
