import { describe, expect, it } from "vitest";
import { seeded } from "../../../web/library/base/random.ts";
import { distance, inRings, lineDistance } from "../../../web/library/drawing/geometry.ts";
import { buildScene } from "../../../web/library/drawing/scene.ts";
import type { Random } from "../../../web/library/drawing/stress.ts";
import type { Figure, Point, Region } from "../../../web/library/model/frame.ts";

function scatter(random: Random, count: number, size: number, apart: number): Point[] {
  const points: Point[] = [];
  while (points.length < count) {
    const point = { x: random() * size, y: random() * size };
    if (points.every((other) => distance(point, other) > apart)) points.push(point);
  }
  return points;
}

/** Random nested sets: of neighbouring nodes if `local`, else from all over the drawing. */
function nestedSets(random: Random, points: Point[], local: boolean): Region[] {
  const regions: Region[] = [];
  let parts = points.map((at, node): { at: Point; node?: number; region?: number } => ({ at, node }));
  while (parts.length > 4 && regions.length < 7) {
    const first = random() < 0.6 ? parts[0] : parts[Math.floor(random() * parts.length)];
    const rank = new Map(
      parts.map((part) => [part, part === first ? -1 : local ? distance(part.at, first.at) : random()]),
    );
    parts.sort((a, b) => rank.get(a)! - rank.get(b)!);
    const children = parts.slice(0, random() < 0.7 ? 3 : 1 + Math.floor(random() * 5));
    for (const { region } of children) if (region !== undefined) regions[region].parent = regions.length;
    parts = [{ at: first.at, region: regions.length }, ...parts.slice(children.length)];
    regions.push({ key: `b${regions.length}`, nodes: children.flatMap(({ node }) => node ?? []) });
  }
  return regions;
}

function paneOf(random: Random, points: Point[], regions: Region[]) {
  const pick = () => Math.floor(random() * points.length);
  const figure: Figure = {
    nodes: points.map((point, v) => ({ name: String(v), ...point })),
    edges: points.flatMap((_, source) => [0, 1].map(() => ({ source, target: pick() }))),
  };
  return buildScene(figure, { regions }).panes[0];
}

describe("outlines", () => {
  it("hold exactly their members, clear of every node, and nest, on random layouts", () => {
    let [traced, nested] = [0, 0];
    for (let seed = 0; seed < 50; seed++) {
      const random = seeded(seed);
      const points = scatter(random, 8 + (seed % 17), 450, 48);
      const { outlines, forest } = paneOf(random, points, nestedSets(random, points, seed % 3 > 0));
      expect(outlines.size).toBe(forest.regions.length);
      for (const [r, rings] of outlines) {
        const place = `seed ${seed}, region ${r}`;
        const inside = points.flatMap((point, v) => (inRings(rings, point) ? v : []));
        expect(inside, place).toEqual(forest.members(r).sort((a, b) => a - b));
        const gap = (point: Point) =>
          Math.min(...rings.map((ring) => lineDistance([...ring, ring[0]], point)));
        expect(Math.min(...points.map(gap)), place).toBeGreaterThan(11);
        if (rings.length > 1) traced++;
        const around = outlines.get(forest.parent(r));
        if (!around) continue;
        nested++;
        expect(
          rings.flat().filter((point) => !inRings(around, point)),
          place,
        ).toEqual([]);
        expect(
          around.flat().filter((point) => inRings(rings, point)),
          place,
        ).toEqual([]);
      }
    }
    expect(traced).toBeGreaterThan(10);
    expect(nested).toBeGreaterThan(100);
  });

  it("still hold exactly their members when nodes overlap, stand in a line or are far apart", () => {
    for (let seed = 0; seed < 9; seed++) {
      const random = seeded(seed);
      const points = [
        () => scatter(random, 14, 60, 0.5),
        () => Array.from({ length: 12 }, (_, i) => ({ x: 40 * i, y: 0 })),
        () => scatter(random, 14, 200_000, 1),
      ][seed % 3]();
      const { outlines, forest } = paneOf(random, points, nestedSets(random, points, false));
      for (const [r, rings] of outlines) {
        const inside = points.flatMap((point, v) => (inRings(rings, point) ? v : []));
        expect(inside, `seed ${seed}, region ${r}`).toEqual(forest.members(r).sort((a, b) => a - b));
      }
    }
  });

  it("make room for a node that is moved in among the members", () => {
    const triangle = [
      { x: 0, y: 0 },
      { x: 300, y: 0 },
      { x: 150, y: 260 },
    ];
    const middle = { x: 150, y: 90 };
    const holdsMiddle = (other: Point) =>
      inRings(
        paneOf(seeded(1), [...triangle, other], [{ key: "b", nodes: [0, 1, 2] }]).outlines.get(0)!,
        middle,
      );
    expect([{ x: 900, y: 0 }, middle, { x: 900, y: 0 }].map(holdsMiddle)).toEqual([true, false, true]);
  });

  it("give way to a single node when folded, and the outlines around follow", () => {
    const points = scatter(seeded(1), 7, 400, 70);
    const figure = {
      nodes: points.map((point, v) => ({ name: String(v), ...point })),
      edges: [
        { source: 0, target: 1 },
        { source: 1, target: 5 },
      ],
    };
    const regions = [
      { key: "in", parent: 1, nodes: [0, 1, 2] },
      { key: "out", nodes: [3, 4] },
    ];
    const { shown, curves, outlines, discs } = buildScene(figure, { regions }, { folded: new Set(["in"]) })
      .panes[0];
    expect(shown).toEqual([0, 3, 4, 5, 6]);
    expect(curves[0]).toBeUndefined();
    expect(distance(curves[1]![0], discs[0])).toBeCloseTo(discs[0].r);
    expect([...outlines.keys()]).toEqual([1]);
    expect(shown.filter((v) => inRings(outlines.get(1)!, discs[v]))).toEqual([0, 3, 4]);
  });
});
