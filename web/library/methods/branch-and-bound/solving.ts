// Reads the core's certificate and trace for this method, and puts its reasons into words.

import { SEARCH_EVENTS } from "../../../../wasm/runtime/names.ts";
import type { CoreDual, Integer, Integers, Tagged } from "../../../../wasm/runtime/protocol.ts";
import { gcd } from "../../base/rational.ts";
import {
  type CoreBarrier,
  decodeBarrier,
  decodeDual,
  encodeBarrier,
  encodeDual,
} from "../../model/dual-codec.ts";
import type { Dual } from "../../model/duals.ts";
import type {
  BranchingCertificate,
  BranchingRun,
  Penalty,
  SearchCase,
  SearchEvent,
} from "../../model/methods/branch-and-bound.ts";
import { packIntegers, toExact, toUserWeight } from "../../model/numbers.ts";
import type { CertificateCodec, MethodSolving, Model, Sentences } from "../../model/solving.ts";
import {
  Malformed,
  type Nodes,
  readExact,
  readIndex,
  readIndices,
  readList,
  readNodes,
  readObject,
  readScaled,
} from "../../model/untrusted.ts";

interface CorePenalty {
  edges: Int32Array;
  price: Integer;
}

interface CoreCase {
  parent: number;
  without: number;
  branch: Int32Array;
  dual?: CoreDual;
  penalties: CorePenalty[];
  barrier?: CoreBarrier;
}

interface CoreCertificate extends Tagged {
  parts: { nodes: Int32Array; tree: CoreCase[] }[];
  bonus: Integer;
  borders: Int32Array;
  shares: Integers;
}

/** The nodes of a part, numbered by their place in it. */
function nodesOf(part: Int32Array, model: Model): Nodes {
  const places = new Map(Array.from(part, (v, place) => [v, place]));
  return { ids: Array.from(part, (v) => model.ids[v]), indexOf: (id) => places.get(model.indexOf(id)) ?? -1 };
}

function decodePenalties(penalties: CorePenalty[], scale: Integer, model: Model): Penalty[] {
  return penalties.map(({ edges, price }) => ({
    edges: Array.from(edges),
    price: toExact(price, model.exponent, scale),
  }));
}

/** A tree may hold millions of duals, and decimals over a power of ten are much the quickest to write. */
function decodeLeafDual(dual: CoreDual, nodes: Nodes, model: Model): Dual {
  const factor = 10_000 / Number(dual.scale);
  const [y, z] = [dual.y, dual.z].map((values) =>
    Float64Array.from<Integer>(values, (x) => Number(x) * factor),
  );
  if (!Number.isInteger(factor) || !y.every(Number.isSafeInteger) || !z.every(Number.isSafeInteger))
    return decodeDual(dual, nodes, model);
  return decodeDual({ ...dual, scale: 1, y, z }, nodes, { exponent: model.exponent - 4, sense: model.sense });
}

function decodeCase(core: CoreCase, nodes: Nodes, model: Model): SearchCase {
  const made: SearchCase = core.parent < 0 ? {} : { parent: core.parent, without: core.without };
  if (core.barrier) return { ...made, barrier: decodeBarrier(core.barrier, nodes) };
  if (!core.dual) return { ...made, branch: Array.from(core.branch) };
  made.dual = decodeLeafDual(core.dual, nodes, model);
  made.dual.nodeDuals = made.dual.nodeDuals.filter(({ dual }) => dual !== "0");
  if (core.penalties.length > 0) made.penalties = decodePenalties(core.penalties, core.dual.scale, model);
  return made;
}

const times = (values: Integers, factor: bigint) =>
  factor === 1n ? values : packIntegers(Array.from<Integer, bigint>(values, (x) => BigInt(x) * factor));

/** The dual and the prices of a leaf, over one scale. */
function encodeLeaf(given: Record<string, unknown>, place: string, nodes: Nodes, model: Model) {
  const dual = encodeDual(given.dual, `${place}.dual`, nodes, model);
  const at = (p: number) => `${place}.penalties[${p}]`;
  const penalties = readList(given.penalties, `${place}.penalties`).map((item, p) => readObject(item, at(p)));
  const prices = penalties.map(({ price }, p) => readExact(price, `${at(p)}.price`));
  const scaled = readScaled([prices], model.exponent, place);
  const common = gcd(scaled.scale, BigInt(dual.scale));
  const [forDual, forPrices] = [scaled.scale / common, BigInt(dual.scale) / common];
  return {
    dual: {
      ...dual,
      scale: BigInt(dual.scale) * forDual,
      y: times(dual.y, forDual),
      z: times(dual.z, forDual),
    },
    penalties: penalties.map(({ edges }, p) => ({
      edges: readIndices(edges, `${at(p)}.edges`, model.source.length),
      price: BigInt(scaled.columns[0][p]) * forPrices,
    })),
  };
}

function encodeCase(value: unknown, place: string, nodes: Nodes, model: Model): CoreCase {
  const given = readObject(value, place);
  const edgeCount = model.source.length;
  if ([given.branch, given.dual, given.barrier].filter((one) => one !== undefined).length !== 1)
    throw new Malformed(`${place} must have one of branch, dual and barrier.`);
  return {
    parent: given.parent === undefined ? -1 : readIndex(given.parent, `${place}.parent`),
    without: given.without === undefined ? -1 : readIndex(given.without, `${place}.without`, edgeCount),
    branch: readIndices(given.branch, `${place}.branch`, edgeCount),
    barrier:
      given.barrier === undefined ? undefined : encodeBarrier(given.barrier, `${place}.barrier`, nodes),
    ...(given.dual === undefined
      ? { dual: undefined, penalties: [] }
      : encodeLeaf(given, place, nodes, model)),
  };
}

function encodeBorders(value: unknown, model: Model) {
  const place = "certificate.borders";
  const given = readList(value, place).map((item, i) => readObject(item, `${place}[${i}]`));
  const shares = given.map(({ share }, i) => readExact(share, `${place}[${i}].share`));
  const scaled = readScaled(
    [model.sense < 0 ? shares.map((share) => share.negated()) : shares],
    model.exponent,
    place,
  );
  if (scaled.scale !== 1n) throw new Malformed(`${place} must have no more decimal places than the weights.`);
  return {
    borders: Int32Array.from(given, ({ edge }, i) =>
      readIndex(edge, `${place}[${i}].edge`, model.source.length),
    ),
    shares: scaled.columns[0],
  };
}

const bonusOf = (bonus: Integer, model: Model) =>
  BigInt(bonus) === 0n ? {} : { bonus: toExact(bonus, model.exponent) };

/** A leaf of a few bytes takes a number for every node of its part. The solver's own proofs stay far below this. */
const MOST_DUALS = 50_000_000;

const certificate: CertificateCodec<BranchingCertificate> = {
  decode(tagged, model) {
    const core = tagged as CoreCertificate;
    const parts = core.parts.map((part) => {
      const nodes = nodesOf(part.nodes, model);
      return { nodes: nodes.ids, tree: part.tree.map((one) => decodeCase(one, nodes, model)) };
    });
    const borders = Array.from(core.borders, (edge, i) => ({
      edge,
      share: toUserWeight(core.shares[i], model),
    }));
    return {
      type: "branch-and-bound",
      parts,
      ...(borders.length > 0 && { borders }),
      ...bonusOf(core.bonus, model),
    };
  },

  encode(given, model): CoreCertificate {
    let room = MOST_DUALS + 100 * model.ids.length;
    const parts = readList(given.parts, "certificate.parts").map((item, p) => {
      const place = `certificate.parts[${p}]`;
      const part = readObject(item, place);
      const members = readNodes(part.nodes, `${place}.nodes`, model);
      const nodes = nodesOf(members, model);
      const cases = readList(part.tree, `${place}.tree`);
      room -= cases.length * members.length;
      if (room < 0) throw new Malformed(`${place}.tree has too many cases to check.`);
      const tree = cases.map((one, i) => encodeCase(one, `${place}.tree[${i}]`, nodes, model));
      return { nodes: members, tree };
    });
    const bonus = readScaled(
      [[readExact(given.bonus ?? 0, "certificate.bonus")]],
      model.exponent,
      "certificate.bonus",
    );
    if (bonus.scale !== 1n)
      throw new Malformed("certificate.bonus must have no more decimal places than the weights.");
    return {
      type: "branch-and-bound",
      parts,
      bonus: bonus.columns[0][0],
      ...encodeBorders(given.borders, model),
    };
  },
};

interface CoreEvent {
  kind: number;
  node: number;
  parent: number;
  without: number;
  edges: Int32Array;
  forbidden: Int32Array;
  value: Integer;
  scale: Integer;
  penalties: CorePenalty[];
}

function decodeEvent(core: CoreEvent, model: Model): SearchEvent {
  const type = SEARCH_EVENTS[core.kind];
  const place =
    core.parent < 0 ? { case: core.node } : { case: core.node, parent: core.parent, without: core.without };
  const [edges, forbidden] = [Array.from(core.edges), Array.from(core.forbidden)];
  if (type === "restart") return { type };
  if (type === "empty") return { type, ...place };
  if (type === "branch") return { type, case: core.node, forbidden };
  if (type === "improve")
    return { type, ...(core.node >= 0 && place), edges, weight: toUserWeight(core.value, model) };
  const [value, scale] = [BigInt(core.value), BigInt(core.scale)];
  return {
    type,
    ...place,
    edges,
    forbidden,
    bound: toUserWeight(value, model, scale),
    rounded: toUserWeight((value < 0n ? value - scale + 1n : value) / scale, model),
    penalties: decodePenalties(core.penalties, scale, model),
  };
}

function decodeRun(tagged: unknown, model: Model): BranchingRun {
  const core = tagged as {
    nodes: Int32Array;
    bonus: Integer;
    events: CoreEvent[];
    finished: boolean;
  };
  return {
    method: "branch-and-bound",
    nodes: Array.from(core.nodes),
    ...bonusOf(core.bonus, model),
    events: core.events.map((event) => decodeEvent(event, model)),
    finished: core.finished,
  };
}

const sentences = {
  "forbidden-triangle": ({ nodes }) => `The chosen edges hold the forbidden triangle ${nodes.join(", ")}.`,
  "forbidden-square": ({ nodes }) => `The chosen edges hold the forbidden square ${nodes.join(", ")}.`,
  "forbidden-cycle": ({ nodes }) =>
    `The chosen edges hold a forbidden cycle of length ${nodes.length}, through ${nodes.join(", ")}.`,
  "needs-branching": () => ({
    message: 'Only "branch-and-bound" can forbid listed squares, or cycles of more than four edges.',
    path: "problem.forbid",
  }),
  "forbidden-biclique": ({ nodes }) => {
    const t = nodes.length / 2;
    const [left, right] = [nodes.slice(0, t).join(", "), nodes.slice(t).join(", ")];
    return `The chosen edges hold a forbidden K_{${t},${t}}: each of ${left} is joined to each of ${right}.`;
  },
  "not-forbidden": ({ edges }) =>
    `The certificate takes these edges for a forbidden subgraph, and they are not one: ${edges.join(", ")}.`,
  "case-missing": ({ edges }) => `The search tree lacks the case without edge ${edges[0]}.`,
  "edge-between-parts": ({ edges }) =>
    `Edge ${edges[0]} leaves its part of the certificate, and has no share.`,
  "penalty-negative": () => "A penalty has a negative price.",
  "search-bonus-too-small": () =>
    "The bonus must be more than all the weights together, without their signs.",
  "search-allows-solution": () => "The search tree leaves room for a solution.",
  "search-allows-better": ({ numbers, weight }) =>
    `The search tree leaves room for a solution of weight ${weight(numbers[0])}.`,
} satisfies Sentences;

export const solving = {
  title: "Branch and bound",
  kinds: ["factor"],
  settings: ["timeLimit"],
  takesInitial: true,
  certificates: { "branch-and-bound": certificate },
  sentences,
  decodeRun,
} satisfies MethodSolving;
