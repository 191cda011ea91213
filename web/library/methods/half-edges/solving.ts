// Reads the core's certificate and trace for this method, and puts its reasons into words.

import { GADGET_KINDS } from "../../../../wasm/runtime/names.ts";
import type { CoreDual, Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import { decodeDual, encodeDual } from "../../model/dual-codec.ts";
import type { Gadget, HalfEdgesCertificate, HalfEdgesRun } from "../../model/methods/half-edges.ts";
import type { CertificateCodec, MethodSolving, Model, Sentences } from "../../model/solving.ts";
import { Malformed, numberedNodes, readList, readNodes, readObject } from "../../model/untrusted.ts";
import { degreeText } from "../biclique-shrinking/solving.ts";
import { type CoreBlossomRun, decodeBlossomRun } from "../blossom/solving.ts";
import { GADGETS } from "./gadgets.ts";

const ADDED_NODES = GADGET_KINDS.map((kind) => Object.keys(GADGETS[kind].nodes).length);

interface CoreGadgets {
  kinds: Int32Array;
  nodes: Int32Array;
}

export interface CoreCertificate extends Tagged {
  gadgets: CoreGadgets;
  dual: CoreDual;
}

function decodeGadgets<Node>({ kinds, nodes }: CoreGadgets, name: (v: number) => Node): Gadget<Node>[] {
  return Array.from(kinds, (index, k) => {
    const kind = GADGET_KINDS[index];
    return { kind, nodes: Array.from(nodes.subarray(4 * k, 4 * k + GADGETS[kind].corners), name) };
  });
}

function encodeGadgets(value: unknown, model: Model): CoreGadgets {
  const list = readList(value, "certificate.gadgets");
  const nodes = new Int32Array(4 * list.length).fill(-1);
  const kinds = Int32Array.from(list, (item, k) => {
    const at = `certificate.gadgets[${k}]`;
    const gadget = readObject(item, at);
    const kind = (GADGET_KINDS as readonly unknown[]).indexOf(gadget.kind);
    if (kind < 0) throw new Malformed(`${at}.kind must be one of ${GADGET_KINDS.join(", ")}.`);
    const corners = readNodes(gadget.nodes, `${at}.nodes`, model);
    const size = GADGETS[GADGET_KINDS[kind]].corners;
    if (corners.length !== size) throw new Malformed(`${at}.nodes must list ${size} nodes.`);
    nodes.set(corners, 4 * k);
    return kind;
  });
  return { kinds, nodes };
}

function gadgetNodes({ kinds }: CoreGadgets, model: Model) {
  return numberedNodes(kinds.reduce((count, kind) => count + ADDED_NODES[kind], model.ids.length));
}

function multiplied(values: Integers, factor: number): Integers {
  if (values instanceof Float64Array) {
    const products = new Float64Array(values.length);
    let i = 0;
    for (; i < values.length && Math.abs(values[i] * factor) <= Number.MAX_SAFE_INTEGER; i++)
      products[i] = values[i] * factor;
    if (i === values.length) return products;
  }
  return Array.from(values as ArrayLike<Integer>, (x) => BigInt(x) * BigInt(factor));
}

/** The dual with every y and z multiplied. */
function times(dual: CoreDual, factor: number): CoreDual {
  return { ...dual, y: multiplied(dual.y, factor), z: multiplied(dual.z, factor) };
}

// The core doubles the gadget graph's weights to keep them whole. A certificate is in the user's own units, so its
// numbers are halved: five times as many tenths.
const certificate: CertificateCodec<HalfEdgesCertificate, CoreCertificate> = {
  decode: ({ gadgets, dual }, model) => ({
    type: "half-edges",
    gadgets: decodeGadgets(gadgets, (v) => model.ids[v]),
    dual: decodeDual(times(dual, 5), gadgetNodes(gadgets, model), {
      exponent: model.exponent - 1,
      sense: model.sense,
    }),
  }),
  encode(given, model) {
    const gadgets = encodeGadgets(given.gadgets, model);
    const dual = encodeDual(given.dual, "certificate.dual", gadgetNodes(gadgets, model), model);
    return { type: "half-edges", gadgets, dual: times(dual, 2) };
  },
};

interface CoreRun {
  gadgets: CoreGadgets;
  spared: { cycle: Int32Array; witness: Int32Array }[];
  engine: CoreBlossomRun;
  gadgetSolution: Int32Array;
  recovered: Int32Array;
  exchanges: { index: number; removed: Int32Array; added: Int32Array }[];
}

function decodeRun(core: unknown, model: Model): HalfEdgesRun {
  const run = core as CoreRun;
  return {
    method: "half-edges",
    gadgets: decodeGadgets(run.gadgets, (v) => v),
    spared: run.spared.map(({ cycle, witness }) => ({ cycle: [...cycle], witness: [...witness] })),
    engine: decodeBlossomRun(run.engine, model),
    gadgetSolution: [...run.gadgetSolution],
    recovered: [...run.recovered],
    exchanges: run.exchanges.map(({ index, removed, added }) => ({
      index,
      removed: [...removed],
      added: [...added],
    })),
  };
}

const sentences = {
  "not-subcubic": ({ nodes, edges }) => ({
    message: `The half-edge method needs a subcubic graph, with at most 3 edges at each node, but node ${nodes[0]} has ${edges.length}.`,
    path: "graph.edges",
  }),
  "half-edges-forbid": () => ({
    message:
      "The half-edge method needs a problem that forbids all triangles, all squares or both, and lists no triangles.",
    path: "problem.forbid",
  }),
  "half-edges-size-first": () => ({
    message: "The half-edge method does not take maxCardinalityFirst.",
    path: "problem.maxCardinalityFirst",
  }),
  "half-edges-degree": (facts) => ({
    message: `The half-edge method needs every degree to be [0, 2], but that of node ${facts.nodes[0]} is ${degreeText(facts)}.`,
    path: "problem.degree",
  }),

  "gadgets-do-not-apply": ({ nodes }) =>
    `Gadgets prove nothing here: they are for 2-matchings in simple subcubic graphs, which fails at node ${nodes[0]}.`,
  "gadgets-overlap": ({ nodes }) => `Node ${nodes[0]} is listed twice among the gadgets.`,
  "gadget-not-forbidden": ({ nodes }) =>
    `The gadget on ${nodes.join(", ")} rules out a cycle that is allowed.`,
  "gadget-misshapen": ({ nodes }) =>
    `The edges among ${nodes.join(", ")}, without the negative ones, do not have the shape that their gadget needs.`,
  "gadget-not-vertex-induced": ({ nodes }) =>
    `The weights on the square ${nodes.join(", ")} are not vertex-induced, so its edges have no halves.`,
  "gadget-dual-invalid": () =>
    "The dual is not one of the gadget graph: a blossom has a negative dual, or lists nodes or edges that it cannot.",
  "gadget-dual-not-tight": ({ numbers: [bound, scale, total], weight }) =>
    `The gadget graph's duals give the bound ${weight(bound, scale)}, but the solution weighs ${weight(total)}.`,
} satisfies Sentences;

export const solving = {
  title: "Half-edges (Paluch, Wasylkiewicz)",
  kinds: ["factor"],
  certificates: { "half-edges": certificate },
  sentences,
  decodeRun,
} satisfies MethodSolving;
