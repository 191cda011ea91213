import { range } from "../base/collections.ts";
import { BlossomLabError } from "../base/error.ts";
import { layOut } from "../drawing/layout.ts";
import { figureOf } from "../kinds/drawing.ts";
import type { EditorDocument } from "../model/editable.ts";
import type { Figure, Point } from "../model/frame.ts";
import { planarLayout, readProblem } from "../solver/internal.ts";
import { moveNodes } from "./edits.ts";
import { columns, ring } from "./generators.ts";
import { relaxPlane } from "./plane.ts";

export const LAYOUTS = {
  force: "Force",
  circle: "Circle",
  bipartite: "Bipartite",
  planar: "Planar",
} as const;
export type Layout = keyof typeof LAYOUTS;

function adjacency({ nodes, edges }: Figure): [node: number, edge: number][][] {
  const around = nodes.map((): [number, number][] => []);
  edges.forEach(({ source, target }, e) => {
    around[source].push([target, e]);
    around[target].push([source, e]);
  });
  return around;
}

/** In depth-first order, so that paths and cycles run along the rim. */
function circle(figure: Figure): Point[] {
  const around = adjacency(figure);
  const size = around.length;
  const rim = ring(size, Math.max(140, size * 16));
  const points: Point[] = [];
  const stack = range(size).reverse();
  let placed = 0;
  for (let u = stack.pop(); u !== undefined; u = stack.pop()) {
    if (points[u]) continue;
    const [x, y] = rim[placed++];
    points[u] = { x, y };
    for (const [v] of around[u].toSorted(([a], [b]) => b - a)) if (!points[v]) stack.push(v);
  }
  return points;
}

/** The side of each node. Throws, with an odd cycle as the witness, if there are no two sides. */
function sides(figure: Figure): number[] {
  const around = adjacency(figure);
  const depth = around.map(() => -1);
  const back: [node: number, edge: number][] = [];
  for (const root of range(around.length)) {
    if (depth[root] >= 0) continue;
    depth[root] = 0;
    const queue = [root];
    for (const u of queue) {
      for (const [v, e] of around[u]) {
        if (depth[v] < 0) {
          depth[v] = depth[u] + 1;
          back[v] = [u, e];
          queue.push(v);
        } else if (depth[v] === depth[u]) {
          const edges = [e];
          for (let [a, b] = [u, v]; a !== b; [a, b] = [back[a][0], back[b][0]])
            edges.push(back[a][1], back[b][1]);
          const message = `This graph is not bipartite: the marked cycle has odd length ${edges.length}.`;
          throw new BlossomLabError("method-not-applicable", message, { witness: { edges } });
        }
      }
    }
  }
  return depth.map((d) => d % 2);
}

/** Two columns, each sorted by where its nodes' neighbours are, which takes out most crossings. */
function bipartite(figure: Figure): Point[] {
  const around = adjacency(figure);
  const side = sides(figure);
  const lists = [0, 1].map((s) => range(side.length).filter((v) => side[v] === s));
  const height = side.map((_, v) => v / side.length);
  for (let sweep = 1; sweep <= 8; sweep++) {
    const list = lists[sweep % 2];
    for (const u of list)
      height[u] = around[u].reduce((sum, [v]) => sum + height[v], 0) / around[u].length || 0;
    list.sort((u, v) => height[u] - height[v]);
    for (const [i, u] of list.entries()) height[u] = (i + 0.5) / list.length;
  }
  const places = columns(lists[0].length, lists[1].length);
  const points: Point[] = [];
  for (const [i, v] of lists.flat().entries()) points[v] = { x: places[i][0], y: places[i][1] };
  return points;
}

async function planar(figure: Figure): Promise<Point[]> {
  const graph = { nodes: range(figure.nodes.length), edges: figure.edges.map((e) => [e.source, e.target]) };
  const grid = await planarLayout(readProblem({ graph, problem: { kind: "matching" } }));
  if (!grid) {
    throw new BlossomLabError(
      "method-not-applicable",
      "This graph is not planar: every drawing has a crossing.",
    );
  }
  return relaxPlane(
    figure.nodes.map((_, v) => ({ x: grid.x[v], y: grid.y[v] })),
    figure.edges,
  );
}

/** Moves every node. Throws a BlossomLabError if the graph has no such drawing. */
export async function arrange(document: EditorDocument, layout: Layout, seed = 1): Promise<EditorDocument> {
  const force = (figure: Figure) => layOut(figure, { seed, fresh: true });
  const points = await { force, circle, bipartite, planar }[layout](figureOf(document));
  const rounded = points.map(({ x, y }) => ({ x: Math.round(x) || 0, y: Math.round(y) || 0 }));
  return moveNodes(document, new Map(rounded.entries()));
}
