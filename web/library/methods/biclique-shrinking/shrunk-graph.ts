// The graph as Takazawa's paper has it, in which a block is two nodes and one chosen edge.

import type { EdgeMark, Figure, FigureEdge, FigureNode, Frame } from "../../model/frame.ts";
import type { State } from "./replay.ts";

/** The edge of the block `lit` is highlighted. */
export function shrunkGraph(figure: Figure, { blocks, chosen }: State, lit: number): Frame["derived"] {
  const nodes: FigureNode[] = [];
  const edges: FigureEdge[] = [];
  const marks: EdgeMark[] = [];
  const standsFor: number[] = [];
  const inner = new Set<number>();
  const add = (name: string, near: number[]) => {
    for (const v of near) standsFor[v] = nodes.length;
    return nodes.push({ name, near }) - 1;
  };
  for (const [id, block] of blocks) {
    const [source, target] = [add(`U${id + 1}`, block.left), add(`V${id + 1}`, block.right)];
    edges.push({ source, target });
    marks.push({ count: 1 });
    for (const e of block.edges) inner.add(e);
  }
  for (const [v, { name }] of figure.nodes.entries()) if (standsFor[v] === undefined) add(name, [v]);
  for (const [origin, { source, target, label }] of figure.edges.entries()) {
    if (inner.has(origin)) continue;
    edges.push({ source: standsFor[source], target: standsFor[target], label, origin });
    marks.push({ count: chosen[origin] });
  }
  const highlights = [{ edges: [[...blocks.keys()].indexOf(lit)] }];
  return { title: "Shrunk graph", figure: { nodes, edges }, edges: marks, highlights };
}
