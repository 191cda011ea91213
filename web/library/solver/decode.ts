// From the core's reply to the result that users get.

import { CORE_METHODS, RELAXED_STARTS, STATUSES } from "../../../wasm/runtime/names.ts";
import type { CoreDistances, CoreProgress, CoreTotals, Operations } from "../../../wasm/runtime/protocol.ts";
import { decodeTrace } from "../methods/solving.ts";
import type { Exact } from "../model/duals.ts";
import { toExact, toUserWeight } from "../model/numbers.ts";
import type { Path, Progress, Result, UsedEdge, Worth } from "../model/result.ts";
import type { Model } from "../model/solving.ts";
import { decodeCertificate } from "./codecs.ts";
import { putInWords } from "./remark.ts";

export function usedEdges(counts: Float64Array, { ids, source, target }: Model): UsedEdge[] {
  const edges: UsedEdge[] = [];
  for (let index = 0; index < counts.length; index++) {
    if (counts[index] > 0)
      edges.push({ index, source: ids[source[index]], target: ids[target[index]], count: counts[index] });
  }
  return edges;
}

export function worthOf(totals: CoreTotals, model: Model): Worth {
  const exactValue = toUserWeight(totals.weight, model);
  return {
    value: Number(exactValue),
    exactValue,
    size: Number(totals.size),
    ...model.kind.worth?.(totals, model),
  };
}

/** The weight of a subgraph that has not been through the verifier. */
export function weightOf(counts: Float64Array, model: Model): Exact {
  return toUserWeight(
    counts.reduce((sum, count, e) => (count ? sum + BigInt(count) * BigInt(model.weight[e]) : sum), 0n),
    model,
  );
}

function decodePaths({ node, distance, target, firstEdge, edges }: CoreDistances, model: Model): Path[] {
  const listed = new Map(Array.from(target, (v, i) => [v, i]));
  return Array.from(node, (v, k) => {
    const exactDistance = toExact(distance[k], model.exponent);
    const path: Path = { target: model.ids[v], distance: Number(exactDistance), exactDistance };
    const i = listed.get(v);
    if (i !== undefined) path.edges = Array.from(edges.subarray(firstEdge[i], firstEdge[i + 1]));
    return path;
  });
}

const relaxedStart = (method: string) =>
  ` The degrees or capacities are large, so ${method.replace("-", " ")} solved the problem without blossoms, and the search went on from there.`;

export function decodeResult({ outcome, totals, trace }: Operations["solve"]["reply"], model: Model): Result {
  const { answer } = outcome;
  const startedFrom = outcome.startedFrom === undefined ? undefined : RELAXED_STARTS[outcome.startedFrom];
  const worth = totals && worthOf(totals, model);
  const certificate = decodeCertificate(answer.certificate, model);
  const exactBound = answer.bound === undefined ? undefined : toUserWeight(answer.bound, model);
  return {
    version: 1,
    status: STATUSES[answer.status],
    method: CORE_METHODS[outcome.method] as Result["method"],
    methodReason: putInWords(outcome.why, model).message + (startedFrom ? relaxedStart(startedFrom) : ""),
    ...(startedFrom && { startedFrom }),
    ...worth,
    ...(exactBound && { bound: Number(exactBound), exactBound }),
    edges: answer.counts ? usedEdges(answer.counts, model) : [],
    ...(answer.distances && { paths: decodePaths(answer.distances, model) }),
    ...(certificate.type === "negative-cycle" && { cycle: [...certificate.edges] }),
    ...(answer.walk && { walk: Array.from(answer.walk) }),
    certificate,
    // The core gives no reply that its verifier has not accepted.
    verified: true,
    warnings: [...model.warnings, ...(model.kind.advice?.(model.document.problem, model, worth) ?? [])],
    ...(trace && { trace: decodeTrace(trace, model) }),
  };
}

export function decodeProgress({ stage, done, total, best, bound }: CoreProgress, model: Model): Progress {
  return {
    stage,
    done,
    ...(total > 0 && { total }),
    ...(best && { best: { exactValue: weightOf(best, model), edges: usedEdges(best, model) } }),
    ...(bound !== undefined && { exactBound: toUserWeight(bound, model) }),
  };
}
