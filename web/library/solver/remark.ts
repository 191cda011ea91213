// Puts what the core has to say into words.

import { isLoaded } from "#extras";
import { REFUSAL_CODES } from "../../../wasm/runtime/names.ts";
import type { CoreRefusal, CoreRemark } from "../../../wasm/runtime/protocol.ts";
import { BlossomLabError, type Witness } from "../base/error.ts";
import { gathered, growing } from "../base/objects.ts";
import { show } from "../base/wording.ts";
import { KIND_SOLVING } from "../kinds/solving.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import { toUserWeight } from "../model/numbers.ts";
import type { Reason } from "../model/result.ts";
import type { Facts, Model, Sentences, Wording } from "../model/solving.ts";
import { sentences as choices } from "./choice.ts";
import { refusals } from "./refusals.ts";

const sentencesWith = growing<Required<Sentences>>(() => ({
  ...gathered(Object.values(KIND_SOLVING).filter(isLoaded), "sentences"),
  ...gathered(Object.values(METHOD_SOLVING).filter(isLoaded), "sentences"),
  ...choices,
  ...refusals,
}));

function factsOf(remark: CoreRemark, model: Model, wording: Wording): Facts {
  const {
    node = (v: number) => show(model.ids[v]),
    edge = (e: number) => `${e} (${node(model.source[e])}–${node(model.target[e])})`,
    blossom = String,
  } = wording;
  return {
    model,
    nodes: Array.from(remark.nodes, (v) => node(v)),
    edges: Array.from(remark.edges, (e) => edge(e)),
    blossom,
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

export function putInWords(
  remark: CoreRemark,
  model: Model,
  wording: Wording = {},
): { message: string; path?: string } {
  const sentence = wording.sentences?.[remark.reason] ?? sentencesWith(remark.reason)[remark.reason];
  const said = sentence(factsOf(remark, model, wording));
  return typeof said === "string" ? { message: said } : said;
}

export function toReason(flaw: CoreRemark, model: Model, wording?: Wording): Reason {
  const witness = witnessOf(flaw, model);
  return {
    code: flaw.reason,
    message: putInWords(flaw, model, wording).message,
    ...(witness && { witness }),
  };
}

export function toError({ code, remark, detail }: CoreRefusal, model: Model): BlossomLabError {
  const kind = REFUSAL_CODES[code];
  const { message, path = kind === "method-not-applicable" ? "method" : "" } = putInWords(remark, model);
  if (detail) return new BlossomLabError(kind, `${message}: ${detail}. Please report it with this problem.`);
  return new BlossomLabError(kind, message, {
    path,
    witness: witnessOf(remark, model),
    reason: remark.reason,
  });
}
