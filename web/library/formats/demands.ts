// The nodes' supplies and demands, as the problem of the cheapest flow that meets them.
import type { NodeId } from "../model/schema.ts";
import { toCellWeight } from "./numbers.ts";
import { type Place, quote } from "./refusals.ts";
import type { Network } from "./types.ts";

/** An attribute `demand`, or with the sign -1 an attribute `supply`. */
export type Amount = [id: NodeId, sign: 1 | -1, text: string, place: Place];

/** Undefined unless some node gives and some node takes. */
export function readDemands(given: Amount[], isTaken: (name: string) => boolean): Network["demands"] {
  const sums = new Map<NodeId, number>();
  let fault: [Place, string] | undefined;
  for (const [id, sign, text, place] of given) {
    const amount = Number(toCellWeight(text, ".", place));
    if (!Number.isInteger(amount))
      fault ??= [place, `a supply or demand must be a whole number, not ${quote(text)}.`];
    sums.set(id, (sums.get(id) ?? 0) + sign * (amount || 0));
  }
  const amounts = [...sums].filter(([, amount]) => amount !== 0);
  if (!amounts.some(([, amount]) => amount > 0) || !amounts.some(([, amount]) => amount < 0))
    return undefined;
  const fresh = (name: string): string => (isTaken(name) ? fresh(`${name}'`) : name);
  return { amounts, source: fresh("source"), sink: fresh("sink"), fault };
}
