// `#runtime` in a page: one worker for everything on it, started by the first call.
import { loadProgram, loadWideProgram, programs } from "#programs";
import type { Program } from "./browser/program.ts";
import { JobQueue } from "./jobs.ts";
import type { Call } from "./protocol.ts";
import { widening } from "./widen.ts";

const NO_WORKER =
  "The solver's worker did not start. If the page has a content security policy, it must allow `worker-src blob:`.";

function inWorker(load: (withLp: boolean) => Promise<Program>): Call {
  const queue = new JobQueue({
    async start(listener, withLp) {
      const { createWorker, binaries } = await load(withLp);
      const worker = createWorker();
      let spoke = false;
      const crash = (detail: string) => listener.crash({ failure: "internal", detail });
      worker.onmessage = (event) => {
        spoke = true;
        listener.message(event.data);
      };
      worker.onmessageerror = () => crash("The solver's answer did not arrive.");
      worker.onerror = (event) => {
        event.preventDefault();
        // A worker that a policy blocks reports an error with no message.
        if (spoke || event.message) crash(event.message || "The solver's worker stopped.");
        else listener.crash({ failure: "solver-unavailable", detail: NO_WORKER });
      };
      worker.postMessage(binaries);
      return { post: (job) => worker.postMessage(job), stop: () => worker.terminate() };
    },
  });
  return (operation, request, options) => queue.call(operation, request, options);
}

export const call = widening(inWorker(loadProgram), inWorker(loadWideProgram));

export const loadCallNow = async () => (await import("./immediate.ts")).loadImmediate(programs);

export const loadHighs = () => programs.highs();
