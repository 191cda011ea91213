// Fresh graphs that are easy to read on a phone: at most four nodes across, and edges that cross only between two sides.
// An address names a question by its seed, so what a seed draws here must never change.

import { disjointSets, range, total } from "../base/collections.ts";
import type { Random } from "../base/random.ts";
import type { PlainGraph } from "../homework/generator-1.ts";
import type { Point } from "../model/frame.ts";

type Pair = [number, number];

const SPACING = 100;
const ROW_NAMES = "abcdefghijklmnopqr";
/** A table takes the first four at most, which avoids the letters of p(u) + p(v) ≤ w(uv). */
const COLUMN_NAMES = "qrstuvwx";

const squared = (a: Point, b: Point) => (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);

const graphOf = (names: string, points: Point[], pairs: Pair[]): PlainGraph => ({
  nodes: points.map((point, v) => ({ id: names[v], ...point })),
  edges: pairs.map(([u, v]) => ({ source: names[u], target: names[v] })),
});

/** The `size` points of a lattice that are nearest to some place, in reading order. */
function patch(random: Random, size: number, square: boolean): Point[] {
  const points = range(16).map((i) => {
    const [row, column] = [i >> 2, i % 4];
    return square
      ? { x: column * SPACING, y: row * SPACING }
      : { x: (column + (row % 2) / 2) * SPACING, y: row * 0.87 * SPACING };
  });
  const centre = { x: random.between(90, 240), y: random.between(70, 200) };
  const away = points.map((point) => squared(point, centre) * random.between(10, 30));
  const nearest = range(16).sort((a, b) => away[a] - away[b] || a - b);
  return points.filter((_, i) => nearest.indexOf(i) < size);
}

/** A spanning tree of the `pairs` and then more of them, or undefined if they do not connect the nodes. */
function connected(random: Random, size: number, pairs: Pair[], count: number): Pair[] | undefined {
  const { find, unite } = disjointSets(size);
  const [tree, spare]: Pair[][] = [[], []];
  for (const [u, v] of random.shuffled(pairs)) {
    (find(u) === find(v) ? spare : tree).push([u, v]);
    unite(u, v);
  }
  if (tree.length < size - 1 || pairs.length < count) return undefined;
  return [...tree, ...spare].slice(0, count).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
}

/** A connected part of the triangular lattice with about so many edges, or of the square one, which is bipartite. */
export function lattice(random: Random, size: number, edges: number, square = false): PlainGraph | undefined {
  const points = patch(random, size, square);
  const pairs = range(size).flatMap((v) =>
    range(v).flatMap((u): Pair[] =>
      squared(points[u], points[v]) < 1.1 * SPACING * SPACING ? [[u, v]] : [],
    ),
  );
  const kept = connected(random, size, pairs, edges + random.between(-1, 1));
  const moved = points.map(({ x, y }) => ({ x: x + random.between(-7, 7), y: y + random.between(-7, 7) }));
  return kept && graphOf(ROW_NAMES, moved, kept);
}

/** With the nodes furthest to the left and to the right renamed s and t. */
export function withEnds({ nodes, edges }: PlainGraph): PlainGraph {
  const across = [...nodes].sort((a, b) => Number(a.x) - Number(b.x));
  const names = new Map([
    [across[0].id, "s"],
    [across[across.length - 1].id, "t"],
  ]);
  for (const { id } of nodes) if (!names.has(id)) names.set(id, ROW_NAMES[names.size - 2]);
  const name = (id: string | number) => names.get(id) ?? id;
  return {
    nodes: nodes.map((node) => ({ ...node, id: name(node.id) })),
    edges: edges.map((edge) => ({ ...edge, source: name(edge.source), target: name(edge.target) })),
  };
}

/** A network from s to t, most of whose edges lead to the right. Every other node has a way in and a way out. */
export function network(random: Random, size: number, count: number): PlainGraph | undefined {
  const plain = lattice(random, size, count);
  if (!plain) return undefined;
  const { nodes, edges: undirected } = withEnds(plain);
  const x = new Map(nodes.map((node) => [node.id, Number(node.x)]));
  const edges = undirected.map(({ source, target }) => {
    const run = (x.get(target) ?? 0) - (x.get(source) ?? 0);
    const mayTurn =
      Math.abs(run) < 0.75 * SPACING && ![source, target].some((id) => id === "s" || id === "t");
    const turned = run < 0 !== (mayTurn && random.next() < 0.3);
    return {
      source: turned ? target : source,
      target: turned ? source : target,
      capacity: random.between(1, 9),
    };
  });
  const passes = nodes.every(
    ({ id }) =>
      (id === "s" || edges.some(({ target }) => target === id)) &&
      (id === "t" || edges.some(({ source }) => source === id)),
  );
  return passes ? { nodes, edges } : undefined;
}

function sided(rows: number, columns: number, pairs: Pair[]): PlainGraph {
  const side = (count: number, x: number) => range(count).map((i) => ({ x, y: (i - (count - 1) / 2) * 54 }));
  const names = ROW_NAMES.slice(0, rows) + COLUMN_NAMES.slice(0, columns);
  const graph = graphOf(
    names,
    [...side(rows, 0), ...side(columns, 230)],
    pairs.map(([row, column]) => [row, rows + column]),
  );
  return { ...graph, nodes: graph.nodes.map((node, v) => ({ ...node, side: v < rows ? "row" : "column" })) };
}

/** A bipartite graph in two columns, in which some `crowd` of the left nodes share fewer neighbours than that. */
export function twoSides(
  random: Random,
  rows: number,
  columns: number,
  crowd: number,
): PlainGraph | undefined {
  const crowded = random.shuffled(range(rows)).slice(0, crowd);
  const wanted = random.shuffled(range(columns)).slice(0, crowd - 1);
  const pairs = range(rows).flatMap((row) => {
    const [choice, count] = crowded.includes(row) ? [wanted, 2] : [range(columns), random.between(2, 3)];
    return random
      .shuffled(choice)
      .slice(0, count)
      .map((column): Pair => [row, column]);
  });
  const joined = pairs.map(([row, column]): Pair => [row, rows + column]);
  if (!connected(random, rows + columns, joined, 0)) return undefined;
  // Each right node stands at about the height of its neighbours, so that fewer edges cross.
  const heights = range(columns).map((column) => {
    const own = pairs.flatMap((pair) => (pair[1] === column ? pair[0] : []));
    return total(own) / own.length + random.between(-10, 10) / 10;
  });
  const order = range(columns).sort((a, b) => heights[a] - heights[b] || a - b);
  const placed = pairs.map(([row, column]): Pair => [row, order.indexOf(column)]);
  return sided(
    rows,
    columns,
    placed.sort((a, b) => a[0] - b[0] || a[1] - b[1]),
  );
}

/** A square table of costs, with `gaps` cells left out. */
export function table(random: Random, size: number, gaps: number, most: number): PlainGraph {
  const missing = random.shuffled(range(size * size)).slice(0, gaps);
  const cells = range(size * size).filter((cell) => !missing.includes(cell));
  const pairs = cells.map((cell): Pair => [Math.floor(cell / size), cell % size]);
  return weighed(sided(size, size, pairs), () => random.between(1, most));
}

export const weighed = ({ nodes, edges }: PlainGraph, weight: (edge: number) => number): PlainGraph => ({
  nodes,
  edges: edges.map((edge, e) => ({ ...edge, weight: weight(e) })),
});
