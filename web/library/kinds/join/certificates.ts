// Moats and islands, between the core's numbers and the user's.
import type { CoreListing, Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import type { Island, Moat, Moats } from "../../model/certificate.ts";
import { toExact } from "../../model/numbers.ts";
import type { CertificateCodec } from "../../model/solving.ts";
import { readExact, readIndex, readList, readNodes, readObject, readScaled } from "../../model/untrusted.ts";

export interface CoreMoats extends Tagged {
  scale: Integer;
  width: Integers;
  parent: Int32Array;
  nodes: CoreListing;
}

const moats: CertificateCodec<Moats, CoreMoats> = {
  decode(core, { ids, exponent }) {
    const moats = Array.from(core.parent, (parent, i): Moat => {
      const width = toExact(core.width[i], exponent, core.scale);
      return parent < 0 ? { nodes: [], width } : { parent, nodes: [], width };
    });
    for (const [i, v] of core.nodes.item.entries()) moats[core.nodes.blossom[i]].nodes.push(ids[v]);
    return { type: "moats", moats };
  },
  encode(given, model) {
    const place = (i: number) => `certificate.moats[${i}]`;
    const moats = readList(given.moats, "certificate.moats").map((moat, i) => readObject(moat, place(i)));
    const widths = moats.map(({ width }, i) => readExact(width, `${place(i)}.width`));
    const { scale, columns } = readScaled([widths], model.exponent, "certificate.moats");
    const members = moats.map(({ nodes }, i) => Array.from(readNodes(nodes, `${place(i)}.nodes`, model)));
    return {
      type: "moats",
      scale,
      width: columns[0],
      parent: Int32Array.from(moats, ({ parent }, i) =>
        parent === undefined ? -1 : readIndex(parent, `${place(i)}.parent`, moats.length),
      ),
      nodes: {
        blossom: Int32Array.from(members.flatMap((nodes, i) => nodes.map(() => i))),
        item: Int32Array.from(members.flat()),
      },
    };
  },
};

const island: CertificateCodec<Island, Tagged & { nodes: Int32Array }> = {
  decode: ({ nodes }, { ids }) => ({ type: "island", nodes: Array.from(nodes, (v) => ids[v]) }),
  encode: (given, model) => ({ type: "island", nodes: readNodes(given.nodes, "certificate.nodes", model) }),
};

export const certificates = { moats, island };
