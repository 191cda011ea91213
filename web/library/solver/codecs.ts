// One codec for each type of certificate.

import { isLoaded } from "#extras";
import type { CertificateType, Tagged } from "../../../wasm/runtime/protocol.ts";
import { gathered, growing } from "../base/objects.ts";
import { KIND_SOLVING } from "../kinds/solving.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import type { Certificate } from "../model/certificate.ts";
import type { CertificateCodec, HandCodec, Model } from "../model/solving.ts";
import { Malformed, readObject } from "../model/untrusted.ts";

type Codecs = Record<Certificate["type"], CertificateCodec<Certificate>> & Record<CertificateType, HandCodec>;

const codecsWith = growing<Codecs>(() => ({
  ...gathered(Object.values(KIND_SOLVING).filter(isLoaded), "certificates"),
  ...gathered(Object.values(METHOD_SOLVING).filter(isLoaded), "certificates"),
}));

export function decodeCertificate(core: Tagged, model: Model): Certificate {
  return codecsWith(core.type)[core.type as Certificate["type"]].decode(core, model);
}

/** Undefined if the certificate's type cannot be renumbered. */
export const renumberingOf = ({ type }: Certificate) => codecsWith(type)[type].renumbered;

export function encodeCertificate(value: unknown, model: Model): Tagged {
  const given = readObject(value, "certificate");
  const codecs = codecsWith(typeof given.type === "string" ? given.type : "");
  if (typeof given.type !== "string" || !Object.hasOwn(codecs, given.type)) {
    throw new Malformed(`certificate.type must be one of ${Object.keys(codecs).join(", ")}.`);
  }
  return codecs[given.type as CertificateType].encode(given, model);
}
