// The certificate between the core's numbers and the user's.

import { TOUR_CUTS } from "../../../../wasm/runtime/names.ts";
import type { Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import { total } from "../../base/collections.ts";
import { counted } from "../../base/words.ts";
import { readNodeDuals } from "../../model/dual-codec.ts";
import type { TourCertificate, TourCut } from "../../model/methods/branch-and-cut.ts";
import { toExact } from "../../model/numbers.ts";
import type { Model } from "../../model/solving.ts";
import {
  Malformed,
  readExact,
  readIndex,
  readIndices,
  readList,
  readNodes,
  readObject,
  readScaled,
} from "../../model/untrusted.ts";

const MOST_LEFT_OUT = 1_000_000;

export interface CoreCut {
  kind: number;
  nodes: Int32Array;
  edges: Int32Array;
  teeth: Int32Array[];
}

interface CoreCase {
  /** -1 in a leaf. */
  branch: number;
  without: number;
  with: number;
  dual: { nodeDuals: Integers; cuts: Int32Array; cutDuals: Integers };
}

interface CoreCertificate extends Tagged {
  scale: Integer;
  cuts: CoreCut[];
  tree: CoreCase[];
}

export function decodeCut<Node>(cut: CoreCut, name: (v: number) => Node): TourCut<Node> {
  const [type, nodes] = [TOUR_CUTS[cut.kind], Array.from(cut.nodes, name)];
  if (type === "blossom") return { type, nodes, edges: Array.from(cut.edges) };
  if (type === "comb") return { type, nodes, teeth: cut.teeth.map((tooth) => Array.from(tooth, name)) };
  return { type, nodes };
}

/** The core's scale is a power of ten, so this needs no fractions. */
export const toLength = (value: Integer, scale: Integer, { exponent }: Model) =>
  toExact(value, exponent - (String(scale).length - 1));

export function decode(tagged: Tagged, model: Model): TourCertificate {
  const { scale, cuts, tree } = tagged as CoreCertificate;
  const exact = (value: Integer) => toLength(value, scale, model);
  return {
    type: "branch-and-cut",
    cuts: cuts.map((cut) => decodeCut(cut, (v) => model.ids[v])),
    tree: tree.map(({ dual, ...split }) =>
      split.branch >= 0
        ? split
        : {
            nodeDuals: model.ids.map((node, v) => ({ node, dual: exact(dual.nodeDuals[v]) })),
            cutDuals: Array.from(dual.cuts, (cut, i) => ({ cut, dual: exact(dual.cutDuals[i]) })),
          },
    ),
  };
}

function encodeCut(item: unknown, at: string, model: Model): CoreCut {
  const { type, nodes, edges, teeth } = readObject(item, at);
  const kind = (TOUR_CUTS as readonly unknown[]).indexOf(type);
  if (kind < 0) throw new Malformed(`${at}.type must be one of ${TOUR_CUTS.join(", ")}.`);
  return {
    kind,
    nodes: readNodes(nodes, `${at}.nodes`, model),
    edges: readIndices(edges, `${at}.edges`, model.source.length),
    teeth: readList(teeth, `${at}.teeth`).map((tooth, t) => readNodes(tooth, `${at}.teeth[${t}]`, model)),
  };
}

function readCase(item: unknown, at: string, cutCount: number, model: Model) {
  const given = readObject(item, at);
  // What is missing is the verifier's to name.
  const place = (key: string, count?: number) =>
    given[key] === undefined ? -1 : readIndex(given[key], `${at}.${key}`, count);
  const split = {
    branch: place("branch", model.source.length),
    without: place("without"),
    with: place("with"),
  };
  const priced = readList(given.cutDuals, `${at}.cutDuals`).map((entry, i) =>
    readObject(entry, `${at}.cutDuals[${i}]`),
  );
  const cuts = Int32Array.from(priced, ({ cut }, i) => readIndex(cut, `${at}.cutDuals[${i}].cut`, cutCount));
  if (new Set(cuts).size < cuts.length) throw new Malformed(`${at}.cutDuals names a cut twice.`);
  return {
    split,
    cuts,
    duals: [
      split.branch < 0 ? readNodeDuals(given, at, model, { exponent: model.exponent, sense: 1 }) : [],
      priced.map(({ dual }, i) => readExact(dual, `${at}.cutDuals[${i}].dual`)),
    ],
  };
}

/** A dual that is left out is 0, so a short text could otherwise stand for more numbers than fit in memory. */
function refuseSparseTree(tree: readonly unknown[], { ids }: Model): void {
  const leftOut = tree.map((item, i) => {
    const { branch, nodeDuals } = readObject(item, `certificate.tree[${i}]`);
    return branch === undefined
      ? ids.length - readList(nodeDuals, `certificate.tree[${i}].nodeDuals`).length
      : 0;
  });
  if (total(leftOut) > MOST_LEFT_OUT)
    throw new Malformed(
      `The cases of certificate.tree may leave out at most ${counted(MOST_LEFT_OUT, "node dual")} in all.`,
    );
}

export function encode(given: Record<string, unknown>, model: Model): CoreCertificate {
  const cuts = readList(given.cuts, "certificate.cuts").map((item, c) =>
    encodeCut(item, `certificate.cuts[${c}]`, model),
  );
  const listed = readList(given.tree, "certificate.tree");
  refuseSparseTree(listed, model);
  const cases = listed.map((item, i) => readCase(item, `certificate.tree[${i}]`, cuts.length, model));
  const duals = cases.flatMap((each) => each.duals);
  const { scale, columns } = readScaled(duals, model.exponent, "certificate");
  const tree = cases.map((each, i) => ({
    ...each.split,
    dual: { nodeDuals: columns[2 * i], cuts: each.cuts, cutDuals: columns[2 * i + 1] },
  }));
  return { type: "branch-and-cut", scale, cuts, tree };
}

/** Removing an edge that it does not name can only raise a leaf's bound. */
export function renumbered(
  certificate: TourCertificate,
  numberOf: (edge: number) => number,
): TourCertificate {
  return {
    ...certificate,
    cuts: certificate.cuts.map((cut) =>
      cut.type === "blossom" ? { ...cut, edges: cut.edges.map(numberOf) } : cut,
    ),
    tree: certificate.tree.map((each) =>
      "branch" in each ? { ...each, branch: numberOf(each.branch) } : each,
    ),
  };
}
