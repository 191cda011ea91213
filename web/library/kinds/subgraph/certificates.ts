// The certificates of matchings and factors, between the core's numbers and the user's ids and decimals.

import type { CoreDual, CoreListing, Integer, Tagged } from "../../../../wasm/runtime/protocol.ts";
import type { DualCertificate, OddSetCover } from "../../model/certificate.ts";
import {
  type CoreBarrier,
  decodeBarrier,
  decodeDual,
  encodeBarrier,
  encodeDual,
  namedNodes,
  toListing,
} from "../../model/dual-codec.ts";
import type { Barrier } from "../../model/duals.ts";
import { PLAIN, toExact } from "../../model/numbers.ts";
import type { CertificateCodec } from "../../model/solving.ts";
import { readList, readNodes, readUnits } from "../../model/untrusted.ts";

const dual: CertificateCodec<
  DualCertificate,
  Tagged & { weight: CoreDual; size?: CoreDual; bonus: Integer }
> = {
  decode: ({ weight, size, bonus }, model) => ({
    type: "dual",
    ...decodeDual(weight, model, model),
    ...(size && { size: decodeDual(size, model, PLAIN), bonus: toExact(bonus, model.exponent) }),
  }),
  encode: (given, model) => ({
    type: "dual",
    weight: encodeDual(given, "certificate", model, model),
    size: given.size === undefined ? undefined : encodeDual(given.size, "certificate.size", model, PLAIN),
    bonus: readUnits(given.bonus ?? 0, "certificate.bonus", model.exponent),
  }),
};

const oddSetCover: CertificateCodec<
  OddSetCover,
  Tagged & { nodes: Int32Array; setCount: number; sets: CoreListing }
> = {
  decode({ nodes, setCount, sets }, model) {
    const oddSets: OddSetCover["oddSets"] = Array.from({ length: setCount }, () => []);
    for (const [i, v] of sets.item.entries()) oddSets[sets.blossom[i]].push(model.ids[v]);
    return { type: "odd-set-cover", nodes: namedNodes(nodes, model), oddSets };
  },
  encode(given, model) {
    const sets = readList(given.oddSets, "certificate.oddSets").map((set, i) =>
      readNodes(set, `certificate.oddSets[${i}]`, model),
    );
    const nodes = readNodes(given.nodes, "certificate.nodes", model);
    return { type: "odd-set-cover", nodes, setCount: sets.length, sets: toListing(sets) };
  },
};

const barrier: CertificateCodec<Barrier, Tagged & CoreBarrier> = {
  decode: decodeBarrier,
  encode: (given, model) => ({ type: "barrier", ...encodeBarrier(given, "certificate", model) }),
};

export const certificates = { dual, "odd-set-cover": oddSetCover, barrier };
