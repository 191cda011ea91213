// One codec for each type of certificate.

import type { CoreDual, CoreListing, Integer, Integers, Tagged } from "../../../wasm/runtime/protocol.ts";
import { certificate as bicliques } from "../methods/biclique-shrinking/solving.ts";
import { certificate as branching } from "../methods/branch-and-bound/solving.ts";
import { certificate as cuttingPlanes } from "../methods/cutting-planes/solving.ts";
import { certificate as halfEdges } from "../methods/half-edges/solving.ts";
import type {
  Barrier,
  Certificate,
  DualCertificate,
  FlowCertificate,
  FlowRay,
  NegativeCycle,
  OddSetCover,
  PathTree,
  PathTreePart,
} from "../model/certificate.ts";
import type { CertificateCodec } from "../model/codec.ts";
import {
  type CoreBarrier,
  decodeBarrier,
  decodeDual,
  encodeBarrier,
  encodeDual,
  toListing,
} from "../model/dual-codec.ts";
import type { Model } from "../model/model.ts";
import { PLAIN, toExact } from "../model/numbers.ts";
import {
  Malformed,
  numberedNodes,
  readCounts,
  readExact,
  readIndex,
  readIndices,
  readList,
  readNode,
  readNodes,
  readObject,
  readScaled,
  readUnits,
} from "../model/untrusted.ts";

const named = (nodes: Int32Array, { ids }: Model) => Array.from(nodes, (v) => ids[v]);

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
    return { type: "odd-set-cover", nodes: named(nodes, model), oddSets };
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

const LINKS = ["parent", "exit", "next", "nextEdge"] as const;
type CorePathTree = Tagged &
  Record<"node" | (typeof LINKS)[number], Int32Array> & { z: Integers; scale: Integer };

const pathTree: CertificateCodec<PathTree, CorePathTree> = {
  decode: (core, model) => ({
    type: "path-tree",
    parts: Array.from(core.node, (v, i) => {
      const dual = toExact(core.z[i], model.exponent, core.scale);
      const part: PathTreePart = v < 0 ? { dual } : { node: model.ids[v], dual };
      for (const link of LINKS) if (core[link][i] >= 0) part[link] = core[link][i];
      return part;
    }),
  }),
  encode(given, model) {
    const at = (i: number, field: string) => `certificate.parts[${i}]${field}`;
    const parts = readList(given.parts, "certificate.parts").map((part, i) => readObject(part, at(i, "")));
    const column = (field: string, read: (value: unknown, place: string) => number = readIndex) =>
      Int32Array.from(parts, (part, i) =>
        part[field] === undefined ? -1 : read(part[field], at(i, `.${field}`)),
      );
    const { scale, columns } = readScaled(
      [parts.map((part, i) => readExact(part.dual, at(i, ".dual")))],
      model.exponent,
      "the tree",
    );
    const [parent, exit, next, nextEdge] = LINKS.map((link) => column(link));
    const node = column("node", (value, place) => readNode(value, place, model));
    return { type: "path-tree", node, parent, exit, next, nextEdge, z: columns[0], scale };
  },
};

const negativeCycle: CertificateCodec<NegativeCycle, Tagged & { edges: Int32Array }> = {
  decode: ({ edges }) => ({ type: "negative-cycle", edges: Array.from(edges) }),
  encode: (given, model) => ({
    type: "negative-cycle",
    edges: readIndices(given.edges, "certificate.edges", model.source.length),
  }),
};

const GOALS = ["lowerBounds", "amount", "cost"] as const;
type CoreFlow = Tagged &
  Partial<Record<(typeof GOALS)[number], CoreDual>> & {
    cut?: { sourceSide: Int32Array; cutNodes: Int32Array };
  };
const unitsOf = (goal: string, { exponent }: Model) =>
  goal === "cost" ? ({ exponent, sense: -1 } as const) : PLAIN;

const flow: CertificateCodec<FlowCertificate, CoreFlow> = {
  decode(core, model) {
    const certificate: FlowCertificate = { type: "flow" };
    if (core.cut)
      certificate.cut = {
        sourceSide: named(core.cut.sourceSide, model),
        cutNodes: named(core.cut.cutNodes, model),
      };
    for (const goal of GOALS) {
      const proof = core[goal];
      if (proof)
        certificate[goal] = decodeDual(proof, numberedNodes(2 * model.ids.length), unitsOf(goal, model));
    }
    return certificate;
  },
  encode(given, model) {
    const core: CoreFlow = { type: "flow" };
    if (given.cut !== undefined) {
      const { sourceSide, cutNodes } = readObject(given.cut, "certificate.cut");
      core.cut = {
        sourceSide: readNodes(sourceSide, "certificate.cut.sourceSide", model),
        cutNodes: readNodes(cutNodes, "certificate.cut.cutNodes", model),
      };
    }
    for (const goal of GOALS) {
      if (given[goal] === undefined) continue;
      core[goal] = encodeDual(
        given[goal],
        `certificate.${goal}`,
        numberedNodes(2 * model.ids.length),
        unitsOf(goal, model),
      );
    }
    return core;
  },
};

const sparse = (counts: Float64Array) =>
  Array.from(counts, (count, index) => ({ index, count })).filter(({ count }) => count > 0);

const ray: CertificateCodec<FlowRay, Tagged & { start: Float64Array; direction: Float64Array }> = {
  decode: ({ start, direction }) => ({ type: "ray", start: sparse(start), direction: sparse(direction) }),
  encode: (given, { source }) => ({
    type: "ray",
    start: readCounts(given.start, "certificate.start", source.length),
    direction: readCounts(given.direction, "certificate.direction", source.length),
  }),
};

const CODECS: Record<Certificate["type"], CertificateCodec<Certificate>> = {
  dual,
  "odd-set-cover": oddSetCover,
  barrier,
  "path-tree": pathTree,
  "negative-cycle": negativeCycle,
  flow,
  ray,
  "biclique-shrinking": bicliques,
  "half-edges": halfEdges,
  "cutting-planes": cuttingPlanes,
  "branch-and-bound": branching,
};

export function decodeCertificate(core: Tagged, model: Model): Certificate {
  return CODECS[core.type as Certificate["type"]].decode(core, model);
}

export function encodeCertificate(value: unknown, model: Model): Tagged {
  const given = readObject(value, "certificate");
  if (typeof given.type !== "string" || !Object.hasOwn(CODECS, given.type)) {
    throw new Malformed(`certificate.type must be one of ${Object.keys(CODECS).join(", ")}.`);
  }
  return CODECS[given.type as Certificate["type"]].encode(given, model);
}
