// Node warns of a leak once a signal has more than ten listeners, so all the jobs on one signal share a single one.
const reactions = new WeakMap<AbortSignal, Set<() => void>>();

function reactToAll(this: AbortSignal): void {
  for (const react of reactions.get(this) ?? []) react();
}

/** Calls `react` when the signal is aborted. The function that it gives takes that back. */
export function onAbort(signal: AbortSignal, react: () => void): () => void {
  const waiting = reactions.get(signal) ?? new Set();
  reactions.set(signal, waiting.add(react));
  if (waiting.size === 1) signal.addEventListener("abort", reactToAll, { once: true });
  return () => {
    waiting.delete(react);
    if (waiting.size === 0) signal.removeEventListener("abort", reactToAll);
  };
}
