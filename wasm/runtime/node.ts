// `#runtime` in Node. A call runs in the calling thread, which is quickest, unless it has a signal: only a worker
// thread can be stopped in the middle of a run.

import { files } from "#node-files";
import { loadImmediate } from "./immediate.ts";
import { JobQueue } from "./jobs.ts";
import { cores, programs } from "./node/instance.ts";
import type { Call } from "./protocol.ts";
import { widening } from "./widen.ts";

export const core = cores.narrow;

function callerOf(width: keyof typeof cores): Call {
  const queue = new JobQueue({
    async start(listener) {
      const { Worker } = await import("node:worker_threads");
      const worker = new Worker(files.thread, { execArgv: files.threadFlags, workerData: width });
      worker.on("message", listener.message);
      worker.on("error", (error: NodeJS.ErrnoException) => {
        const failure = error.code === "ERR_WORKER_OUT_OF_MEMORY" ? "out-of-memory" : "internal";
        listener.crash({ failure, detail: error.message });
      });
      worker.on("exit", () =>
        listener.crash({ failure: "internal", detail: "The solver's thread stopped." }),
      );
      return {
        post(job) {
          worker.ref();
          worker.postMessage(job);
        },
        rest: () => worker.unref(),
        stop: () => void worker.terminate(),
      };
    },
  });
  return (operation, request, options) =>
    options?.signal
      ? queue.call(operation, request, options)
      : cores[width].call(operation, request, options?.onProgress);
}

export const call = widening(callerOf("narrow"), callerOf("wide"));

export const loadCallNow = () => loadImmediate(programs);

export const loadHighs = () => programs.highs();
