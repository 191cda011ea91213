// The size and the name of the forbidden biclique.

import type { ProblemDocument } from "../../model/schema.ts";
import { forbiddenIn, forbidsEvery } from "../../model/schema.ts";

/** The t of the forbidden K_{t,t}, or 0. Without squares there is no larger one either. */
export function sideSize({ problem }: ProblemDocument): number {
  const forbid = forbiddenIn(problem);
  return forbidsEvery(forbid, "squares") ? 2 : (forbid?.bicliques ?? 0);
}

/** `square`, or such as `K₃,₃`. */
export function shapeName(t: number): string {
  const low = String(t).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return t === 2 ? "square" : `K${low},${low}`;
}
