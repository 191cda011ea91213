// The core in the calling thread, for callers that cannot wait. All that a call may need is loaded beforehand.
import type { SolverModule } from "../../build/wasm/solver.mjs";
import { callModule, instantiate, type Loaders } from "./core.ts";
import { needsLp } from "./jobs.ts";
import { messageOf } from "./message.ts";
import type { CallNow, Reply } from "./protocol.ts";
import { needsWide } from "./widen.ts";

/** The programs, each of which may fail to load. Only `narrow` is needed by every problem. */
export interface Programs {
  narrow(): Promise<Loaders>;
  wide(): Promise<Loaders>;
  highs: NonNullable<Loaders["highs"]>;
}

const unavailable = (detail: string): Reply<never> => ({ failure: "solver-unavailable", detail });

/** Rejects if the usual solver does not load. If another part is missing, only the problems that need it fail. */
export async function loadImmediate(programs: Programs): Promise<CallNow> {
  // In place of a part that did not load, there is the reason.
  const [narrow, wide, makeLp] = await Promise.all([
    programs.narrow().then(instantiate),
    programs.wide().then(instantiate).catch(messageOf),
    programs.highs().catch(messageOf),
  ]);
  const lpMissing = typeof makeLp === "string";
  let trapped = false;
  return (operation, request, onProgress) => {
    if (trapped) return unavailable("This solver has crashed. Call loadSolver again for a fresh one.");
    const host = { onProgress, makeLp: lpMissing ? undefined : makeLp, lpMissing };
    const run = (module: SolverModule) => callModule(module, operation, request, host);
    let reply = run(narrow);
    if (needsWide(reply))
      reply = typeof wide === "string" ? unavailable(`The solver did not load: ${wide}`) : run(wide);
    if (lpMissing && needsLp(reply)) return unavailable(`The LP solver did not load: ${makeLp}`);
    trapped = "failure" in reply && reply.failure !== "solver-unavailable";
    return reply;
  };
}
