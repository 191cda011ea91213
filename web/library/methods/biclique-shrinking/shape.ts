// The size and the name of the forbidden biclique.
import type { ProblemDocument } from "../../model/schema.ts";

/** The t of the forbidden K_{t,t}. */
export function sideSize({ problem }: ProblemDocument): number {
  const forbid = problem.kind === "factor" ? problem.forbid : undefined;
  return forbid?.squares ? 2 : (forbid?.bicliques ?? 2);
}

/** `square`, or such as `K₃,₃`. */
export function shapeName(t: number): string {
  const low = String(t).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return t === 2 ? "square" : `K${low},${low}`;
}
