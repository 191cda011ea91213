// The certificates of shortest paths, between the core's numbers and the user's ids and decimals.
import type { Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import type { NegativeCycle, PathTree, PathTreePart } from "../../model/certificate.ts";
import { readNodeDuals } from "../../model/dual-codec.ts";
import { toExact } from "../../model/numbers.ts";
import type { CertificateCodec, HandCodec } from "../../model/solving.ts";
import {
  readExact,
  readIndex,
  readIndices,
  readList,
  readNode,
  readObject,
  readScaled,
} from "../../model/untrusted.ts";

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

const potentials: HandCodec = {
  encode(given, model) {
    const y = readNodeDuals(given, "certificate", model, model);
    const { scale, columns } = readScaled([y], model.exponent, "certificate");
    return { type: "potentials", scale, y: columns[0] };
  },
};

export const certificates = { "path-tree": pathTree, "negative-cycle": negativeCycle, potentials };
