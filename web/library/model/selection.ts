/** Nodes and edges by their positions in the document's lists. */
export interface Selection {
  readonly nodes: readonly number[];
  readonly edges: readonly number[];
}

/** One node or edge. */
export interface Item {
  kind: "node" | "edge";
  index: number;
}

export const NOTHING: Selection = { nodes: [], edges: [] };

export const sizeOf = ({ nodes, edges }: Selection): number => nodes.length + edges.length;

export function only({ kind, index }: Item): Selection {
  return kind === "node" ? { nodes: [index], edges: [] } : { nodes: [], edges: [index] };
}

/** The item, if exactly one is selected. */
export function single(selection: Selection): Item | undefined {
  if (sizeOf(selection) !== 1) return undefined;
  const { nodes, edges } = selection;
  return nodes.length > 0 ? { kind: "node", index: nodes[0] } : { kind: "edge", index: edges[0] };
}

export function holds({ nodes, edges }: Selection, { kind, index }: Item): boolean {
  return (kind === "node" ? nodes : edges).includes(index);
}

export function union(a: Selection, b: Selection): Selection {
  return { nodes: [...new Set([...a.nodes, ...b.nodes])], edges: [...new Set([...a.edges, ...b.edges])] };
}

export function toggled(selection: Selection, item: Item): Selection {
  if (!holds(selection, item)) return union(selection, only(item));
  const list = item.kind === "node" ? "nodes" : "edges";
  return { ...selection, [list]: selection[list].filter((index) => index !== item.index) };
}
