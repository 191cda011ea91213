import { call } from "#runtime";
import { CORE_METHODS } from "../../../wasm/runtime/names.ts";
import type { CallOptions, Operation, Operations, Reply, Settings } from "../../../wasm/runtime/protocol.ts";
import { BlossomLabError } from "../base/error.ts";
import { isMatrix } from "../model/matrix.ts";
import type { Model } from "../model/solving.ts";
import { toError } from "./remark.ts";

/** Runs an operation of the core about a model, and throws its refusal or failure as a BlossomLabError. */
export async function ask<O extends Operation>(
  operation: O,
  request: Operations[O]["request"],
  model: Model,
  options?: CallOptions,
): Promise<Operations[O]["reply"]> {
  return valueIn(await call(operation, request, options), model);
}

export function valueIn<O extends Operation>(reply: Reply<O>, model: Model): Operations[O]["reply"] {
  if ("refusal" in reply) throw toError(reply.refusal, model);
  if (!("failure" in reply)) return reply.value;
  const messages = {
    "out-of-memory": "The solver ran out of memory. Try a smaller graph; the next solve starts afresh.",
    internal: `The solver crashed (${reply.detail}). Please report it with this problem; the next solve starts afresh.`,
    "solver-unavailable": reply.detail,
    cancelled: "The run was cancelled.",
  };
  throw new BlossomLabError(reply.failure, messages[reply.failure]);
}

export function settingsOf({ document }: Model): Settings {
  const { method = "auto", seed = 1, timeLimit } = document;
  const rowCount = isMatrix(document.graph) ? document.graph.matrix?.length : undefined;
  return { method: CORE_METHODS.indexOf(method), trace: false, seed: seed % 2 ** 32, timeLimit, rowCount };
}
