import type { Integer, Tagged } from "../../../wasm/runtime/protocol.ts";
import type { Model } from "./model.ts";

/** Translates one type of certificate between the core's numbers and the user's ids and decimals. */
export interface CertificateCodec<Public, Core extends Tagged = Tagged> {
  decode(core: Core, model: Model): Public;
  /** Trusts nothing: throws `Malformed` on anything that is not a certificate of this type. */
  encode(given: Record<string, unknown>, model: Model): Core;
}

/** The facts of a remark from the core, ready to put into a sentence. */
export interface Facts {
  model: Model;
  /** Node ids, quoted. */
  nodes: string[];
  /** Such as `3 ("a"–"b")`. */
  edges: string[];
  numbers: bigint[];
  /** A weight in the core's units and sense, divided by `scale`, as the user's decimal. */
  weight(value: Integer, scale?: Integer): string;
}

/** One sentence for each reason that the core can give. `path` says where in the document a refusal points. */
export type Sentences = Record<string, (facts: Facts) => string | { message: string; path: string }>;
