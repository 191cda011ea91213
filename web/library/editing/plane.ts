// A grid drawing of a planar graph has no crossings but is full of slivers. This spreads it out under forces, after
// Bertault, "A force-directed algorithm that preserves edge-crossing properties": no node moves more than a third of the
// way to an edge, nor an edge's ends a third of the way to a node, so nothing ever crosses.
import type { FigureEdge, Point } from "../model/frame.ts";

const LENGTH = 110;
/** Pairs of a node and an edge to look at in all. Larger graphs get fewer rounds, and very large ones none. */
const EFFORT = 2e7;

function round(points: Point[], edges: FigureEdge[], heat: number): Point[] {
  const force = points.map(({ x, y }) => ({ x: -x * 0.03, y: -y * 0.05 }));
  const room = points.map(() => heat);
  const push = (v: number, x: number, y: number, strength: number) => {
    force[v].x += x * strength;
    force[v].y += y * strength;
  };
  points.forEach((p, v) => {
    for (let u = 0; u < v; u++) {
      const [x, y] = [p.x - points[u].x, p.y - points[u].y];
      const strength = (LENGTH ** 2 / (x * x + y * y)) ** 1.5;
      push(v, x, y, strength);
      push(u, x, y, -strength);
    }
  });
  for (const { source, target } of edges) {
    const a = points[source];
    const [dx, dy] = [points[target].x - a.x, points[target].y - a.y];
    push(source, dx, dy, 0.8);
    push(target, dx, dy, -0.8);
    for (let v = 0; v < points.length; v++) {
      if (v === source || v === target) continue;
      const p = points[v];
      const along = Math.min(1, Math.max(0, ((p.x - a.x) * dx + (p.y - a.y) * dy) / (dx * dx + dy * dy)));
      const x = p.x - a.x - along * dx;
      const y = p.y - a.y - along * dy;
      const gap = Math.sqrt(x * x + y * y);
      if (gap > 3 * LENGTH) continue;
      for (const w of [v, source, target]) room[w] = Math.min(room[w], gap / 3);
      const strength = (Math.max(0, 0.8 * LENGTH - gap) / gap) ** 2 * 3;
      push(v, x, y, strength);
      push(source, x, y, -strength * (1 - along));
      push(target, x, y, -strength * along);
    }
  }
  return points.map(({ x, y }, v) => {
    const step = Math.min(0.1, room[v] / Math.hypot(force[v].x, force[v].y));
    return { x: x + force[v].x * step, y: y + force[v].y * step };
  });
}

/** `grid` is a drawing on whole coordinates with straight edges that do not cross. */
export function relaxPlane(grid: Point[], edges: FigureEdge[]): Point[] {
  const proper = edges.filter(({ source, target }) => source !== target);
  const middle = grid.length / 3;
  // Shearing turns the grid's right-angled outer triangle into an equilateral one.
  let points = grid.map(({ x, y }) => ({ x: (x + y / 2 - 1.5 * middle) * 70, y: (middle - y) * 60 }));
  const rounds = Math.min(500, Math.floor(EFFORT / (grid.length * (grid.length + proper.length))));
  for (let i = 0; i < rounds; i++) points = round(points, proper, 1 + 40 * (1 - i / rounds));
  return points;
}
