import { describe, expect, it } from "vitest";
import { seeded } from "../../../web/library/base/random.ts";
import { pointOn } from "../../../web/library/drawing/curves.ts";
import { boxAt, distance, lineDistance } from "../../../web/library/drawing/geometry.ts";
import { glowShapes } from "../../../web/library/drawing/glow.ts";
import { hitIn, linkAt } from "../../../web/library/drawing/hit.ts";
import { layOut } from "../../../web/library/drawing/layout.ts";
import { buildScene } from "../../../web/library/drawing/scene.ts";
import { textWidth } from "../../../web/library/drawing/shapes.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import type { Figure, Frame } from "../../../web/library/model/frame.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";

const matching = (graph: ProblemDocument["graph"]) => figureOf({ graph, problem: { kind: "matching" } });
const row = (...ids: string[]) => ids.map((id, i) => ({ id, x: 100 * i, y: 0 }));

function randomFigure(seed: number, count: number, edges: number): Figure {
  const random = seeded(seed);
  const pick = () => Math.floor(random() * count);
  return matching({
    nodes: Array.from({ length: count }, (_, v) => (seed % 2 ? v : `person ${v}`)),
    edges: Array.from({ length: edges }, () => [pick(), pick(), pick() * 7]),
  });
}

const closest = (points: { x: number; y: number }[]) =>
  Math.min(...points.map((a, i) => Math.min(...points.slice(0, i).map((b) => distance(a, b)))));

describe("the scene", () => {
  it("writes nearly every label, and none over another or over a node", () => {
    for (let seed = 0; seed < 12; seed++) {
      const figure = randomFigure(seed, 16, 24);
      const frame = {
        nodes: figure.nodes.map(() => ({ dual: "12.5" })),
        regions: [{ key: "b", name: "B1", dual: "3", nodes: [0, 1, 2] }],
      };
      const { front, panes } = buildScene(figure, frame);
      const labels = front.flatMap((shape) =>
        shape.kind === "text" && !/^n\d+t$/.test(shape.key) ? shape : [],
      );
      expect(labels.filter(({ part }) => part === "weight").length).toBeGreaterThanOrEqual(23);
      expect(labels.filter(({ part }) => part === "dual").length).toBeGreaterThanOrEqual(15);
      const boxes = [
        ...labels.map((label) => boxAt(label, textWidth(label.text, label.size), label.size)),
        ...panes[0].discs.map((disc) => boxAt(disc, 1.4 * disc.r, 1.4 * disc.r)),
      ];
      const clashes = boxes.filter((a, i) =>
        boxes
          .slice(0, i)
          .some((b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom),
      );
      expect(clashes, `seed ${seed}`).toEqual([]);
    }
  });

  it("keeps parallel edges and loops apart, so that each can be picked", () => {
    const scene = buildScene(
      matching({
        nodes: row("a", "b"),
        edges: [
          ["a", "b"],
          ["b", "a"],
          ["a", "b"],
          ["a", "a"],
          ["a", "a"],
        ],
      }),
      {},
    );
    const middles = scene.panes[0].curves.map((curve) => pointOn(curve!, 0.5));
    expect(closest(middles)).toBeGreaterThan(12);
    expect(middles.map((point) => hitIn(scene, scene.panes[0], point, 5))).toEqual(
      [0, 1, 2, 3, 4].map((index) => ({ kind: "edge", index })),
    );
  });

  it("bends an edge around a node that it does not end at", () => {
    const { curves, discs } = buildScene(matching({ nodes: row("a", "b", "c"), edges: [["a", "c"]] }), {})
      .panes[0];
    const course = Array.from({ length: 21 }, (_, i) => pointOn(curves[0]!, i / 20));
    expect(lineDistance(course, discs[1])).toBeGreaterThan(discs[1].r + 4);
  });

  it("links a matrix and a derived graph to the edges that they stand for", () => {
    const figure = matching({ nodes: row("a", "b"), edges: [["a", "b"]] });
    const derived = {
      nodes: [0, 1].map((v) => ({ name: "x", near: [v] })),
      edges: [{ source: 0, target: 1, origin: 0 }],
    };
    const frame: Frame = {
      derived: { title: "Gadget", figure: derived },
      matrix: {
        title: "Matrix",
        rows: ["a", "b"],
        columns: ["a", "b"],
        cells: [{ row: 0, column: 1, edge: 0 }],
      },
    };
    const scene = buildScene(figure, frame);
    const { box } = scene.spots[0];
    expect(linkAt(scene, { x: box.left + 2, y: box.top + 2 }, 5)).toEqual({ edges: [0] });
    expect(linkAt(scene, pointOn(scene.panes[1].curves[0]!, 0.5), 5)).toEqual({ edges: [0] });
    expect(glowShapes(scene, [{ edges: [0] }]).under).toHaveLength(3);
  });

  it("draws a large graph in bulk, and in detail where little of it is in sight", () => {
    const nodes = Array.from({ length: 900 }, (_, id) => ({
      id,
      x: 100 * (id % 30),
      y: 100 * Math.floor(id / 30),
    }));
    const figure = matching({ nodes, edges: nodes.slice(30).map(({ id }) => [id, id - 30, 1]) });
    expect(buildScene(figure, {}).front.length).toBeLessThan(30);
    const point = buildScene(figure, { edges: [{ count: 1 }, { fraction: 0.5 }] }).front;
    expect(point.filter(({ dash }) => dash).map(({ part }) => part)).toEqual(["edge fraction"]);
    const near = buildScene(figure, {}, { window: { left: -50, top: -50, right: 250, bottom: 150 } });
    const names = near.front.flatMap((shape) =>
      shape.kind === "text" && shape.part === "name" ? shape.text : [],
    );
    expect(names).toEqual(["0", "1", "2", "30", "31", "32"]);
  });

  it("labels only the chosen edges of a dense graph", () => {
    const figure = randomFigure(1, 20, 190);
    const { front } = buildScene(figure, { edges: [{ count: 1 }] });
    expect(front.filter(({ part }) => part === "weight")).toMatchObject([{ text: figure.edges[0].label }]);
  });

  it("draws 50,000 nested blossoms", () => {
    const depth = 50_000;
    const nodes = Array.from({ length: 2 * depth + 1 }, (_, v) => ({
      name: "",
      x: 100 * (v >> 1),
      y: 100 * (v % 2),
    }));
    const edges = nodes.slice(1).map((_, v) => ({ source: v, target: v + 1 }));
    const regions = Array.from({ length: depth }, (_, b) => ({
      key: `b${b}`,
      nodes: [2 * b + 1, 2 * b + 2],
      parent: b + 1 < depth ? b + 1 : undefined,
    }));
    const scene = buildScene({ nodes, edges }, { regions }, { folded: new Set(["b9"]) });
    expect(scene.panes[0].tinted).toEqual([depth - 1]);
    expect(scene.panes[0].shown).toHaveLength(nodes.length - 19);
    expect(glowShapes(scene, [{ regions: ["b20"] }]).under).not.toHaveLength(0);
  });
});

describe("the layout", () => {
  it("repeats with its seed and keeps nodes apart", () => {
    for (const [count, edges] of [
      [2, 0],
      [12, 60],
      [30, 25],
      [60, 120],
      [400, 600],
    ]) {
      const figure = randomFigure(count, count, edges);
      const points = layOut(figure, { seed: 3 });
      expect(layOut(figure, { seed: 3 })).toEqual(points);
      expect(closest(points), `${count} nodes`).toBeGreaterThan(45);
    }
    expect(layOut(randomFigure(1, 20, 30), { seed: 1 })).not.toEqual(
      layOut(randomFigure(1, 20, 30), { seed: 2 }),
    );
  });

  it("unfolds a grid, small or large", () => {
    for (const side of [5, 20]) {
      const cells = Array.from({ length: side * side }, (_, v) => v);
      const edges = cells.flatMap((v) =>
        [v % side ? v - 1 : -1, v - side].filter((u) => u >= 0).map((u): [number, number] => [u, v]),
      );
      const points = layOut(matching({ nodes: cells, edges }));
      const lengths = edges.map(([u, v]) => distance(points[u], points[v]));
      expect(Math.max(...lengths) / Math.min(...lengths)).toBeLessThan(2);
      expect(distance(points[0], points.at(-1)!)).toBeGreaterThan(1.1 * (side - 1) * Math.min(...lengths));
    }
  });

  it("winds a long chain up, and keeps its neighbours together", () => {
    const edges = Array.from({ length: 300 }, (_, v): [number, number] => [v, v + 1]);
    const points = layOut(matching({ edges }));
    expect(Math.max(...points.map((point) => distance(point, points[0])))).toBeLessThan(3000);
    expect(Math.max(...edges.map(([u, v]) => distance(points[u], points[v])))).toBeLessThan(250);
    expect(closest(points)).toBeGreaterThan(45);
  });

  it("moves no node that has a position, and puts the others beside their neighbours", () => {
    const points = layOut(
      matching({
        nodes: [...row("a", "b"), "lone"],
        edges: [
          ["b", "c"],
          ["c", "d"],
        ],
      }),
    );
    expect(points.slice(0, 2)).toEqual([
      { x: 0, y: 0 },
      { x: 100, y: 0 },
    ]);
    expect(closest(points)).toBeGreaterThan(60);
    expect(distance(points[1], points[3])).toBeLessThan(150);
  });
});

it("keeps every label of a small network that is squeezed onto a phone", () => {
  const places = [
    [0, 80],
    [140, 0],
    [280, 0],
    [200, 160],
    [420, 80],
  ];
  const figure = {
    nodes: places.map(([x, y], v) => ({ name: "sabct"[v], x, y })),
    edges: [
      [0, 1],
      [1, 2],
      [2, 4],
      [1, 3],
      [0, 3],
      [3, 4],
    ].map(([source, target]) => ({ source, target, label: "1/2 @ 1" })),
  };
  const frame = { edges: figure.edges.map(() => ({ count: 1 })) };
  for (const spread of [0.4, 0.45, 0.5, 0.55, 0.6]) {
    const { front } = buildScene(figure, frame, { spread });
    expect(
      front.filter(({ part }) => part === "weight"),
      `spread ${spread}`,
    ).toHaveLength(6);
  }
});

it("leaves out the labels of a crowded graph sooner than those of a small one", () => {
  const labels = (count: number, pixel: number) => {
    const nodes = Array.from({ length: count }, (_, v) => ({ name: "v", x: 100 * v, y: 0 }));
    const edges = nodes.slice(1).map((_, v) => ({ source: v, target: v + 1, label: "1" }));
    return buildScene({ nodes, edges }, {}, { pixel }).front.filter(({ part }) => part === "weight").length;
  };
  expect([labels(10, 1.8), labels(200, 1.8), labels(200, 1.2)]).toEqual([9, 0, 199]);
});
