// Cycles and bicliques of a small simple graph, each as a bit mask of its edges.

export interface Shape {
  nodes: number;
  pairs: [number, number][];
}

function subsets(items: number[], size: number): number[][] {
  if (size === 0) return [[]];
  return items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

const nodesOf = ({ nodes }: Shape) => Array.from({ length: nodes }, (_, v) => v);

/** The mask of these pairs, in a list that is empty unless all are edges. */
function maskOf({ pairs }: Shape, wanted: number[][]): number[] {
  let mask = 0;
  for (const [a, b] of wanted) {
    const e = pairs.findIndex(([u, v]) => (u === a && v === b) || (u === b && v === a));
    if (e < 0) return [];
    mask |= 1 << e;
  }
  return [mask];
}

export function triangles(shape: Shape): { nodes: [number, number, number]; mask: number }[] {
  return subsets(nodesOf(shape), 3).flatMap(([a, b, c]) =>
    maskOf(shape, subsets([a, b, c], 2)).map((mask) => ({
      nodes: [a, b, c] as [number, number, number],
      mask,
    })),
  );
}

/** Every K_{t,t}; for t = 2, the squares. */
export function bicliques(shape: Shape, t: number): number[] {
  return subsets(nodesOf(shape), t).flatMap((left) => {
    const others = nodesOf(shape).filter((v) => v > left[0] && !left.includes(v));
    return subsets(others, t).flatMap((right) =>
      maskOf(
        shape,
        left.flatMap((u) => right.map((v) => [u, v])),
      ),
    );
  });
}

/** Every cycle of at most so many edges, with its nodes in order. */
export function cycles(shape: Shape, most: number): { nodes: number[]; mask: number }[] {
  const extend = (nodes: number[], mask: number): { nodes: number[]; mask: number }[] => {
    const last = nodes[nodes.length - 1];
    const closing = nodes[1] < last ? maskOf(shape, [[last, nodes[0]]]) : [];
    const further = nodesOf(shape).filter((v) => nodes.length < most && v > nodes[0] && !nodes.includes(v));
    return [
      ...closing.map((edge) => ({ nodes, mask: mask | edge })),
      ...further.flatMap((v) =>
        maskOf(shape, [[last, v]]).flatMap((edge) => extend([...nodes, v], mask | edge)),
      ),
    ];
  };
  return nodesOf(shape).flatMap((v) => extend([v], 0));
}

export function isBipartite({ nodes, pairs }: Shape): boolean {
  const sides = Array.from({ length: 2 ** nodes }, (_, side) => side);
  return sides.some((side) => pairs.every(([u, v]) => ((side >> u) ^ (side >> v)) & 1));
}

export function isSubcubic(shape: Shape): boolean {
  return nodesOf(shape).every((v) => shape.pairs.filter((pair) => pair.includes(v)).length <= 3);
}
