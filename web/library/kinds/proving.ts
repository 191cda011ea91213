// The kinds of problem as the Proof panel, the player, Explore and the terminal explain them.

import type { Certificate } from "../model/certificate.ts";
import type { CertificateReading, KindProving } from "../model/proving.ts";
import type { Kind } from "../model/schema.ts";
import { proving as factor } from "./factor/proving.ts";
import { proving as flow } from "./flow/proving.ts";
import { proving as matching } from "./matching/proving.ts";
import { proving as paths } from "./paths/proving.ts";
import { proving as postman } from "./postman/proving.ts";
import { proving as tJoin } from "./t-join/proving.ts";
import { proving as tour } from "./tour/proving.ts";

const KINDS: { [K in Kind]: KindProving<K> } = {
  matching,
  factor,
  "shortest-paths": paths,
  flow,
  "t-join": tJoin,
  postman,
  tour,
};

export const provingOf = (kind: Kind) => KINDS[kind] as KindProving;

/** Undefined for a certificate that a method brings with it. */
export function readingOf(kind: Kind, { type }: Certificate) {
  return provingOf(kind).certificates[type] as CertificateReading<Certificate> | undefined;
}
