// Reads the core's certificate and trace for this method, and puts its reasons into words.

import { BICLIQUE_EVENTS, BICLIQUE_GOALS } from "../../../../wasm/runtime/names.ts";
import type { Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import { decodeNodeDuals, readNodeDuals } from "../../model/dual-codec.ts";
import type {
  BicliqueCertificate,
  BicliqueEvent,
  BicliqueRun,
} from "../../model/methods/biclique-shrinking.ts";
import { toExact, toUserWeight } from "../../model/numbers.ts";
import type { CertificateCodec, Facts, MethodSolving, Model, Sentences } from "../../model/solving.ts";
import { Malformed, readExact, readList, readNodes, readObject, readScaled } from "../../model/untrusted.ts";
import { sideSize } from "./shape.ts";

interface CoreBicliqueDual {
  scale: Integer;
  y: Integers;
  r: Integers;
  left: Int32Array;
  right: Int32Array;
  bonus: Integer;
}

export interface CoreCertificate extends Tagged {
  z?: Int32Array;
  dual?: CoreBicliqueDual;
}

function decodeDual(dual: CoreBicliqueDual, model: Model): Omit<BicliqueCertificate, "type"> {
  const { ids, exponent } = model;
  const t = sideSize(model.document);
  const side = (nodes: Int32Array, k: number) =>
    Array.from(nodes.subarray(k * t, (k + 1) * t), (v) => ids[v]);
  return {
    nodeDuals: decodeNodeDuals(dual, model, model),
    bicliques: Array.from(dual.r as ArrayLike<Integer>, (r, k) => ({
      left: side(dual.left, k),
      right: side(dual.right, k),
      dual: toExact(r, exponent, dual.scale),
    })),
    ...(Number(dual.bonus) !== 0 && { bonus: toExact(dual.bonus, exponent, dual.scale) }),
  };
}

function encodeDual(given: Record<string, unknown>, model: Model): CoreBicliqueDual {
  const y = readNodeDuals(given, "certificate", model, model);
  const t = sideSize(model.document);
  const sides = { left: [] as number[], right: [] as number[] };
  const r = readList(given.bicliques, "certificate.bicliques").map((item, k) => {
    const at = `certificate.bicliques[${k}]`;
    const biclique = readObject(item, at);
    for (const name of ["left", "right"] as const) {
      const nodes = readNodes(biclique[name], `${at}.${name}`, model);
      if (t > 0 && nodes.length !== t) throw new Malformed(`${at}.${name} must list ${t} nodes.`);
      for (const v of nodes) sides[name].push(v);
    }
    return readExact(biclique.dual, `${at}.dual`);
  });

  const bonus = readExact(given.bonus ?? 0, "certificate.bonus");
  const { scale, columns } = readScaled([y, r, [bonus]], model.exponent, "certificate");
  const [left, right] = [Int32Array.from(sides.left), Int32Array.from(sides.right)];
  return { scale, y: columns[0], r: columns[1], left, right, bonus: columns[2][0] };
}

const certificate: CertificateCodec<BicliqueCertificate, CoreCertificate> = {
  decode: ({ z, dual }, model) => ({
    type: "biclique-shrinking",
    ...(z && { Z: Array.from(z, (v) => model.ids[v]) }),
    ...(dual && decodeDual(dual, model)),
  }),
  encode: (given, model) => ({
    type: "biclique-shrinking",
    z: given.Z === undefined ? undefined : readNodes(given.Z, "certificate.Z", model),
    dual: (given.nodeDuals ?? given.bicliques) === undefined ? undefined : encodeDual(given, model),
  }),
};

interface CoreEvent {
  kind: number;
  nodes: Int32Array;
  edges: Int32Array;
  blocks: Int32Array;
  holes: Int32Array;
  delta: Integer;
  y: Integers;
}

interface CoreRun {
  t: number;
  goal: number;
  left: Int32Array;
  level: Integer;
  events: CoreEvent[];
}

function decodeEvent(core: CoreEvent, t: number, model: Model): BicliqueEvent {
  const type = BICLIQUE_EVENTS[core.kind];
  const [nodes, edges, blocks] = [core.nodes, core.edges, core.blocks].map((list) => Array.from(list));
  const delta = toExact(core.delta, model.exponent);
  const changed = core.y.length > 0 && {
    duals: Array.from(core.y as ArrayLike<Integer>, (y) => toUserWeight(y, model)),
  };
  switch (type) {
    case "search":
      return { type, from: nodes[0], to: nodes[1], path: edges, delta, ...changed };
    case "shrink": {
      const [left, right] = [nodes.slice(0, t), nodes.slice(t)];
      return { type, block: blocks[0], left, right, edges, hole: core.holes[0], ...changed };
    }
    case "augment":
      return { type, flipped: edges, holes: blocks.map((block, i) => ({ block, edge: core.holes[i] })) };
    case "stop":
      return { type, delta, ...changed };
    case "expand":
    case "release":
      return { type, blocks };
  }
}

function decodeRun(core: unknown, model: Model): BicliqueRun {
  const { t, goal, left, level, events } = core as CoreRun;
  return {
    method: "biclique-shrinking",
    t,
    goal: BICLIQUE_GOALS[goal],
    left: Array.from(left),
    level: toUserWeight(level, model),
    events: events.map((event) => decodeEvent(event, t, model)),
  };
}

const few = (names: string[]) => (names.length > 9 ? [...names.slice(0, 8), "…"] : names).join(", ");

/** A degree as the document would state it. */
export const degreeText = ({ numbers: [low, high] }: Facts) =>
  low === high ? `${low}` : `[${low}, ${high}]`;

const sentences = {
  "not-simple": ({ nodes, edges }) => ({
    message: `This method needs a simple graph, but ${
      edges.length === 1 ? `edge ${edges[0]} is a loop` : `two edges join ${nodes[0]} and ${nodes[1]}`
    }.`,
    path: "graph.edges",
  }),
  "not-vertex-induced": ({ nodes, numbers, weight }) => ({
    message:
      `The weights on the square ${nodes.join(", ")} are not vertex-induced: one pair of opposite edges weighs ` +
      `${weight(numbers[0])} and the other ${weight(numbers[1])}. This method needs the two to be equal.`,
    path: "graph.edges",
  }),
  "bicliques-forbid": () => ({
    message: "Biclique shrinking needs a problem that forbids squares or bicliques.",
    path: "problem.forbid",
  }),
  "bicliques-degree": (facts) => ({
    message:
      `Biclique shrinking needs each degree to be b or [0, b] with b at most ${facts.numbers[2]}, but that of ` +
      `node ${facts.nodes[0]} is ${degreeText(facts)}.`,
    path: "problem.degree",
  }),
  "bicliques-mixed-degrees": ({ nodes }) => ({
    message: `Biclique shrinking needs all degrees exact or all from 0, but that of node ${nodes[0]} is exact and that of node ${nodes[1]} is a range.`,
    path: "problem.degree",
  }),

  "not-a-biclique": ({ nodes }) =>
    `The nodes ${few(nodes)} are not the two sides of a complete bipartite subgraph.`,
  "biclique-negative-dual": ({ nodes }) => `The biclique on ${few(nodes)} has a negative dual.`,
  "biclique-set-missing": () => "The certificate needs a set Z to prove that no solution has more edges.",
  "biclique-dual-missing": () => "The certificate needs node duals to bound the weight.",
  "biclique-set-not-tight": ({ numbers: [bound, size] }) =>
    `The set Z allows ${bound} edges, but the solution has ${size}.`,
  "biclique-set-leaves-room": ({ numbers: [bound, ends] }) =>
    `The set Z allows ${bound} edges, which have enough ends for degrees that add up to ${ends}.`,
  "biclique-dual-not-tight": ({ numbers: [bound, scale, total], weight }) =>
    `The duals give the bound ${weight(bound, scale)}, but the solution weighs ${weight(total)}.`,
} satisfies Sentences;

export const solving = {
  title: "Biclique shrinking (Takazawa)",
  kinds: ["factor"],
  certificates: { "biclique-shrinking": certificate },
  sentences,
  decodeRun,
} satisfies MethodSolving;
