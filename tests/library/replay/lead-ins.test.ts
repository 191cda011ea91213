// The steps that lead up to others: the search for a cut, and the building of a shortest-path tree.
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { range, total } from "../../../web/library/base/collections.ts";
import { seeded } from "../../../web/library/base/random.ts";
import { decodeLink, encodeLink } from "../../../web/library/formats/link.ts";
import { figureOf } from "../../../web/library/kinds/drawing.ts";
import {
  cutForest,
  edgesLeaving,
  sharesOf,
  starOf,
} from "../../../web/library/methods/cutting-planes/star-graph.ts";
import type { CuttingPlanesRun } from "../../../web/library/model/methods/cutting-planes.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import type { Detail } from "../../../web/library/model/step.ts";
import { type Story, storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { BLOSSOM_CLAIMS } from "./blossom-claims.ts";
import { CLAIMS } from "./method-claims.ts";
import { untruths } from "./truth.ts";

const titlesOf = (story: Story, positions: number[]) =>
  positions.map((position) => story.step(position).title);

/** Three triangles among seven nodes, and some more edges. */
function withTriangles(seed: number): ProblemDocument {
  const random = seeded(seed);
  const pick = (count: number) => Math.floor(random() * count);
  const triangles = ["abc", "cde", "efg"].map((names) => [...names] as [string, string, string]);
  const others = ["ad", "af", "ag", "bd", "be", "bf", "bg", "cg", "df"].filter(() => random() < 0.5);
  const edges: [string, string, number][] = [
    ...triangles.flatMap((names) =>
      names.map((v, i): [string, string, number] => [v, names[(i + 1) % 3], 5 + pick(5)]),
    ),
    ...others.map(([u, v]): [string, string, number] => [u, v, 1 + pick(5)]),
  ];
  const degree = seed % 2 ? 2 : ([0, 1 + (seed % 4) / 2] as [number, number]);
  return {
    graph: { edges },
    problem: { kind: "factor", degree, forbid: { triangles } },
    method: "cutting-planes",
  };
}

it("the shares add up to the point, the trees hold minimum cuts, and each row comes from its cut of the star graph", async () => {
  const seen = { links: 0, cuts: 0, sides: 0 };
  for (const seed of range(40)) {
    const document = withTriangles(seed);
    const result = await solve(document, { trace: true });
    const { triangles, rounds } = result.trace!.runs[0] as CuttingPlanesRun;
    for (const { point, search, cuts } of rounds.slice(0, -1)) {
      triangles.forEach((triangle, t) => {
        const y = sharesOf(search!, t);
        expect(total(y)).toBeCloseTo(1, 4);
        for (const [i, e] of triangle.entries())
          expect(total(y.filter((_, J) => J & (1 << i)))).toBeCloseTo(
            point!.x[point!.edges.indexOf(e)] ?? 0,
            4,
          );
      });
      const star = starOf(figureOf(document), triangles, search!);
      const forest = cutForest(star, search!);
      const nodes = range(star.figure.nodes.length);
      const capacities = range(2 ** nodes.length).map((set) =>
        total(
          star.figure.edges.map(
            ({ source, target }, e) => (((set >> source) ^ (set >> target)) & 1) * star.capacities[e],
          ),
        ),
      );
      forest.figure.edges.forEach(({ source, target }, link) => {
        const separating = capacities.filter((_, set) => ((set >> source) ^ (set >> target)) & 1);
        expect(forest.capacities[link]).toBeCloseTo(Math.min(...separating), 4);
        seen.links++;
      });
      search!.cuts.forEach(({ nodes: side, edges }, c) => {
        const left = total(
          edgesLeaving(star.figure, side).map((e) =>
            edges.includes(e) ? 1 - star.values[e] : star.values[e],
          ),
        );
        expect(left).toBeLessThan(1);
        expect(cuts[c].side).toBeLessThan(left + 1e-4);
        expect(side.filter((v) => v < 7).sort()).toEqual(cuts[c].nodes);
        const crossed = edgesLeaving(forest.figure, side).length;
        expect(crossed).toBeLessThan(2);
        seen[crossed ? "sides" : "cuts"]++;
      });
    }
    if (seed < 4)
      expect(
        untruths(document, result, { claims: CLAIMS["cutting-planes"], view: "outlined", spacing: 260 }),
      ).toEqual([]);
  }
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(3);
});

it("a released trace of cutting planes opens, and its steps keep their positions in a new one", async () => {
  const { document, result } = JSON.parse(readFileSync("tests/fixtures/cutting-planes/v1.json", "utf8"));
  const [old, fresh] = [storyOf(document, result), storyOf(document, await solve(document, { trace: true }))];
  const positions = old.positions("edge");
  expect(positions).toEqual(range(old.length));
  expect(titlesOf(fresh, positions)).toEqual(titlesOf(old, positions));
  expect(titlesOf(fresh, fresh.positions("event").slice(1, 8))).toEqual([
    "Solve",
    "Shares",
    "Star graph",
    "Cut trees",
    "Try a cut",
    "Odd cut",
    "Cut",
  ]);
  expect(old.nearest(1.3, "shrunk")).toBe(2);
});

it("each step of building a shortest-path tree is true of its picture, with ties and zero weights too", async () => {
  let cycles = 0;
  for (const seed of range(16)) {
    const random = seeded(seed);
    const pairs = range(7).flatMap((u) => range(u).flatMap((v) => (random() < 0.45 ? [[u, v]] : [])));
    const edges = pairs.map(([u, v]): [string, string, number] => [
      "tbcdefg"[u],
      "tbcdefg"[v],
      Math.floor(random() * 6) - 1,
    ]);
    const document: ProblemDocument = {
      graph: { nodes: ["t"], edges },
      problem: { kind: "shortest-paths", source: "t" },
    };
    const result = await solve(document, { trace: true });
    const story = storyOf(document, result);
    const last = {
      length: story.length,
      step: story.step.bind(story),
      positions: (detail: Detail) =>
        story.positions(detail).filter((position) => position > story.length - 2),
    };
    expect(
      untruths(document, result, { story: last, claims: BLOSSOM_CLAIMS, view: "outlined", spacing: 260 }),
      `seed ${seed}`,
    ).toEqual([]);
    cycles += titlesOf(story, story.positions("event")).filter((title) => title === "Cycle").length;
  }
  expect(cycles).toBeGreaterThan(15);
});

it.each(["blossom", "algebraic"] as const)(
  "ten or more steps before the answer of %s are numbered in hundredths, which links keep",
  async (method) => {
    const edges = range(12).map((v): [number, number, number] => [v, v + 1, -1]);
    const document: ProblemDocument = {
      graph: { edges },
      problem: { kind: "shortest-paths", source: 0 },
      method,
    };
    const story = storyOf(document, await solve(document, { trace: true }));
    const between = story.positions("event").filter((position) => !Number.isInteger(position));
    expect(titlesOf(story, between)).toEqual(["Levels", ...Array(13).fill("Leaf"), "Root"]);
    expect(between[0]).toBe(Number(`${story.length - 2}.01`));
    for (const step of between)
      expect(story.nearest(decodeLink(encodeLink({ document, step })).step!, "shrunk")).toBe(step);
    expect(story.step(story.length - 1).title).toBe("Answer");
  },
);
