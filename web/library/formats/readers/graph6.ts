// McKay's graph6, sparse6 and digraph6: one graph a line, in characters that carry six bits each.

import { counted } from "../../base/words.ts";
import { plainNetwork } from "../network.ts";
import { checkSize, invalid, quote } from "../refusals.ts";
import { eachLine } from "../text.ts";
import type { GraphFile, Reader, ReadOptions } from "../types.ts";
import { splitGraph6 } from "./graph6-line.ts";

type Visit = (u: number, v: number) => void;

const bitAt = (data: string, i: number) => ((data.charCodeAt(Math.floor(i / 6)) - 63) >> (5 - (i % 6))) & 1;

/** The upper triangle by columns, or for a directed graph the whole matrix by rows. */
function eachDenseEdge(data: string, n: number, directed: boolean, visit: Visit): void {
  let bit = 0;
  for (let v = 0; v < n; v++) {
    for (let u = 0; u < (directed ? n : v); u++) {
      if (bitAt(data, bit++)) visit(directed ? v : u, directed ? u : v);
    }
  }
}

/** Pairs (b, x): b moves on to the next node; x jumps ahead to node x, or else joins x to the current node. */
function eachSparseEdge(data: string, n: number, visit: Visit): void {
  const width = 32 - Math.clz32(Math.max(n - 1, 0));
  for (let bit = 0, v = 0; bit + width < 6 * data.length; ) {
    v += bitAt(data, bit++);
    let x = 0;
    for (let i = 0; i < width; i++) x = 2 * x + bitAt(data, bit++);
    if (v >= n) return;
    if (x > v) v = x;
    else visit(x, v);
  }
}

function open(content: string, line: number): { n: number; prefix: string; eachEdge(visit: Visit): void } {
  const parts = splitGraph6(content);
  if (!parts) {
    const odd = /[^?-~]/.exec(content.replace(/^(?:>>\w+<<)?[:&]?/, ""));
    const cause = odd ? `it cannot hold ${quote(odd[0])}` : "it ends within its number of nodes";
    throw invalid(
      line,
      content[0] === ";"
        ? "incremental sparse6 is not supported. Pass it through copyg -s."
        : `this is not graph6 or sparse6: ${cause}.`,
    );
  }
  const { n, prefix, data, length } = parts;
  checkSize(line, n, 0);
  if (length !== data.length)
    throw invalid(
      line,
      `a graph on ${counted(n, "node")} takes ${counted(length, "character")} after its size, but this has ${data.length}.`,
    );
  const eachEdge = (visit: Visit) =>
    prefix === ":" ? eachSparseEdge(data, n, visit) : eachDenseEdge(data, n, prefix === "&", visit);
  return { n, prefix, eachEdge };
}

/** `firstLine` is the number of the text's first line, for a caller that reads a long stream piece by piece. */
export function readGraph6(text: string, firstLine = 1, options: ReadOptions = {}): GraphFile[] {
  const graphs: ReturnType<typeof open>[] = [];
  let [nodes, edges] = [0, 0];
  // A few characters can stand for very many nodes and edges, so count them all before making any.
  eachLine(text, (content, offset) => {
    if (/^(?:#|>>\w+<<$|>[A-Z] )/.test(content)) return;
    const line = offset + firstLine - 1;
    const graph = open(content, line);
    nodes += Math.max(graph.n, 1);
    graph.eachEdge(() => checkSize(line, nodes, ++edges));
    checkSize(line, nodes, edges);
    graphs.push(graph);
  });
  return graphs.map(({ n, prefix, eachEdge }) => {
    const graph = {
      ...(prefix === "&" && { directed: true }),
      nodes: Array.from({ length: n }, (_, v) => v),
      edges: [] as [number, number][],
    };
    eachEdge((u, v) => graph.edges.push([u, v]));
    return {
      format: prefix === ":" ? "sparse6" : "graph6",
      graph,
      network: plainNetwork(prefix === "&", options),
      warnings: [],
    };
  });
}

export const read: Reader = (text, options) => readGraph6(text, 1, options);
