// Duals and barriers, which many certificates are made of.

import type { CoreDual, CoreListing } from "../../../wasm/runtime/protocol.ts";
import { Rational } from "../base/rational.ts";
import type { Barrier, Blossom, Dual } from "./duals.ts";
import { toExact, toUserWeight, type Units } from "./numbers.ts";
import {
  Malformed,
  type Nodes,
  readExact,
  readIndex,
  readIndices,
  readList,
  readNode,
  readNodes,
  readObject,
  readScaled,
} from "./untrusted.ts";

export interface CoreBarrier {
  s: Int32Array;
  t: Int32Array;
}

export function decodeNodeDuals(
  core: Pick<CoreDual, "y" | "scale">,
  { ids }: Pick<Nodes, "ids">,
  units: Units,
): Dual["nodeDuals"] {
  // Large graphs with few distinct weights repeat their duals, and a lookup is cheaper than a new string.
  const slots = 2 ** Math.min(16, 32 - Math.clz32(ids.length));
  const lastWith = new Int32Array(slots).fill(-1);
  const { y, scale } = core;
  const duals: Dual["nodeDuals"] = new Array(ids.length);
  for (let v = 0; v < ids.length; v++) {
    const slot = (Math.imul(Number(y[v]), 0x9e3779b1) >>> 16) & (slots - 1);
    const known = lastWith[slot] >= 0 && y[lastWith[slot]] === y[v];
    if (!known) lastWith[slot] = v;
    duals[v] = { node: ids[v], dual: known ? duals[lastWith[slot]].dual : toUserWeight(y[v], units, scale) };
  }
  return duals;
}

export function decodeDual(core: CoreDual, { ids }: Nodes, units: Units): Dual {
  const nodeDuals = decodeNodeDuals(core, { ids }, units);
  const blossoms: Blossom[] = [];
  core.parent.forEach((parent, b) => {
    const dual = toExact(core.z[b], units.exponent, core.scale);
    blossoms.push(parent < 0 ? { nodes: [], dual } : { parent, nodes: [], dual });
  });
  core.nodes.item.forEach((v, i) => {
    blossoms[core.nodes.blossom[i]].nodes.push(ids[v]);
  });
  core.edges.item.forEach((e, i) => {
    const blossom = blossoms[core.edges.blossom[i]];
    blossom.edges ??= [];
    blossom.edges.push(e);
  });
  core.lowNodes.item.forEach((v, i) => {
    const blossom = blossoms[core.lowNodes.blossom[i]];
    blossom.lowNodes ??= [];
    blossom.lowNodes.push(ids[v]);
  });
  return { nodeDuals, blossoms };
}

/** Lists the items of each blossom in turn. */
export function toListing(lists: Int32Array[]): CoreListing {
  const size = lists.reduce((sum, list) => sum + list.length, 0);
  const listing = { blossom: new Int32Array(size), item: new Int32Array(size) };
  let next = 0;
  lists.forEach((list, b) => {
    listing.item.set(list, next);
    listing.blossom.fill(b, next, next + list.length);
    next += list.length;
  });
  return listing;
}

/** The `nodeDuals` of `given`, by node and with the core's sign. */
export function readNodeDuals(
  given: Record<string, unknown>,
  place: string,
  nodes: Nodes,
  units: Units,
): Rational[] {
  const y = nodes.ids.map(() => Rational.ZERO);
  const seen = new Set<number>();
  readList(given.nodeDuals, `${place}.nodeDuals`).forEach((item, i) => {
    const at = `${place}.nodeDuals[${i}]`;
    const entry = readObject(item, at);
    const v = readNode(entry.node, `${at}.node`, nodes);
    if (seen.has(v)) throw new Malformed(`${at} gives a second dual for its node.`);
    seen.add(v);
    const dual = readExact(entry.dual, `${at}.dual`);
    y[v] = units.sense < 0 ? dual.negated() : dual;
  });
  return y;
}

export function encodeDual(value: unknown, place: string, nodes: Nodes, units: Units): CoreDual {
  const given = readObject(value, place);
  const y = readNodeDuals(given, place, nodes, units);
  const at = (b: number) => `${place}.blossoms[${b}]`;
  const blossoms = readList(given.blossoms, `${place}.blossoms`).map((item, b) => readObject(item, at(b)));
  const z = blossoms.map(({ dual }, b) => readExact(dual, `${at(b)}.dual`));
  const { scale, columns } = readScaled([y, z], units.exponent, place);
  return {
    scale,
    y: columns[0],
    z: columns[1],
    parent: Int32Array.from(blossoms, ({ parent }, b) =>
      parent === undefined || parent === null ? -1 : readIndex(parent, `${at(b)}.parent`, blossoms.length),
    ),
    nodes: toListing(blossoms.map((blossom, b) => readNodes(blossom.nodes, `${at(b)}.nodes`, nodes))),
    edges: toListing(blossoms.map((blossom, b) => readIndices(blossom.edges, `${at(b)}.edges`))),
    lowNodes: toListing(
      blossoms.map((blossom, b) => readNodes(blossom.lowNodes, `${at(b)}.lowNodes`, nodes)),
    ),
  };
}

export function decodeBarrier(core: CoreBarrier, { ids }: Nodes): Barrier {
  return { type: "barrier", S: Array.from(core.s, (v) => ids[v]), T: Array.from(core.t, (v) => ids[v]) };
}

export function encodeBarrier(value: unknown, place: string, nodes: Nodes): CoreBarrier {
  const given = readObject(value, place);
  return { s: readNodes(given.S, `${place}.S`, nodes), t: readNodes(given.T, `${place}.T`, nodes) };
}

export const namedNodes = (nodes: Int32Array, { ids }: Nodes) => Array.from(nodes, (v) => ids[v]);
