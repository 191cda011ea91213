// Puts what the core has to say into words.

import { type CoreRemark, REFUSAL_CODES } from "../../../wasm/runtime/protocol.ts";
import { BlossomLabError, type Witness } from "../base/error.ts";
import { gathered } from "../base/objects.ts";
import { show } from "../base/wording.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import { toUserWeight } from "../model/numbers.ts";
import type { Reason } from "../model/result.ts";
import type { Facts, Model, Sentences } from "../model/solving.ts";
import { sentences as choices } from "./choice.ts";
import { flaws } from "./flaws.ts";
import { refusals } from "./refusals.ts";

const SENTENCES: Sentences = {
  ...gathered(Object.values(METHOD_SOLVING), "sentences"),
  ...choices,
  ...flaws,
  ...refusals,
};

function factsOf(remark: CoreRemark, model: Model): Facts {
  const name = (v: number) => show(model.ids[v]);
  return {
    model,
    nodes: Array.from(remark.nodes, name),
    edges: Array.from(remark.edges, (e) => `${e} (${name(model.source[e])}–${name(model.target[e])})`),
    numbers: Array.from<number | bigint, bigint>(remark.numbers, BigInt),
    weight: (value, scale) => toUserWeight(value, model, scale),
  };
}

function witnessOf({ nodes, edges }: CoreRemark, { ids }: Model): Witness | undefined {
  if (nodes.length + edges.length === 0) return undefined;
  return {
    ...(nodes.length > 0 && { nodes: Array.from(nodes, (v) => ids[v]) }),
    ...(edges.length > 0 && { edges: Array.from(edges) }),
  };
}

export function putInWords(remark: CoreRemark, model: Model): { message: string; path?: string } {
  const said = Object.hasOwn(SENTENCES, remark.reason)
    ? SENTENCES[remark.reason](factsOf(remark, model))
    : remark.reason;
  return typeof said === "string" ? { message: said } : said;
}

export function toReason(flaw: CoreRemark, model: Model): Reason {
  const witness = witnessOf(flaw, model);
  return { code: flaw.reason, message: putInWords(flaw, model).message, ...(witness && { witness }) };
}

export function toError(
  { code, remark }: { code: number; remark: CoreRemark },
  model: Model,
): BlossomLabError {
  const kind = REFUSAL_CODES[code];
  if (kind === "internal" && !Object.hasOwn(SENTENCES, remark.reason)) {
    return new BlossomLabError(
      kind,
      `Blossom Lab has a bug: ${remark.reason}. Please report it with this problem.`,
    );
  }
  const { message, path = kind === "method-not-applicable" ? "method" : "" } = putInWords(remark, model);
  return new BlossomLabError(kind, message, {
    path,
    witness: witnessOf(remark, model),
    reason: remark.reason,
  });
}
