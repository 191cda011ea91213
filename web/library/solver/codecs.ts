// One codec for each type of certificate.

import type { CertificateType, Tagged } from "../../../wasm/runtime/protocol.ts";
import { gathered } from "../base/objects.ts";
import { KIND_SOLVING } from "../kinds/solving.ts";
import { METHOD_SOLVING } from "../methods/solving.ts";
import type { Certificate } from "../model/certificate.ts";
import type { CertificateCodec, HandCodec, Model } from "../model/solving.ts";
import { Malformed, readObject } from "../model/untrusted.ts";

const CODECS: Record<Certificate["type"], CertificateCodec<Certificate>> &
  Record<CertificateType, HandCodec> = {
  ...gathered(Object.values(KIND_SOLVING), "certificates"),
  ...gathered(Object.values(METHOD_SOLVING), "certificates"),
};

export function decodeCertificate(core: Tagged, model: Model): Certificate {
  return CODECS[core.type as Certificate["type"]].decode(core, model);
}

export function encodeCertificate(value: unknown, model: Model): Tagged {
  const given = readObject(value, "certificate");
  if (typeof given.type !== "string" || !Object.hasOwn(CODECS, given.type)) {
    throw new Malformed(`certificate.type must be one of ${Object.keys(CODECS).join(", ")}.`);
  }
  return CODECS[given.type as CertificateType].encode(given, model);
}
