import { expect, it } from "vitest";
import { distancesCsv } from "../../../web/library/answers/distances.ts";
import { seededRandom } from "../../../web/library/base/random.ts";
import { allDistances } from "../../../web/library/solver/index.ts";
import { distances } from "../../exhaustive/search.ts";

it("agrees with walking every simple path, with negative edges and several components", async () => {
  const statuses = new Set<string>();
  for (let seed = 0; seed < 60; seed++) {
    const random = seededRandom(`distances ${seed}`);
    const nodes = [0, 1, 2, 3, 4, 5, 6];
    const pairs = random.shuffled(nodes.flatMap((u) => nodes.slice(0, u).map((v) => [u, v])));
    const edges = pairs
      .slice(0, 8)
      .map(([source, target]) => ({ source, target, weight: random.between(-4, 9) }));
    const rows = nodes.map((source) => distances(edges, source));
    const found = await allDistances({ graph: { nodes, edges } });
    statuses.add(found.status);
    if (rows.includes(undefined)) {
      expect(found).toMatchObject({ status: "negative-cycle", distances: [] });
      expect(found.cycle!.reduce((total, e) => total + edges[e].weight, 0)).toBeLessThan(0);
    } else expect(found.distances).toEqual(rows.map((row) => nodes.map((v) => row!.get(v) ?? null)));
  }
  expect(statuses.size).toBe(2);
});

it("is exact, needs no source, and writes names as text", async () => {
  const graph = {
    nodes: ["=x", "b", "c", "far"],
    edges: [
      ["=x", "b", "0.1"],
      ["b", "c", "-1e-30"],
    ],
  };
  const found = await allDistances({
    graph,
    problem: { kind: "shortest-paths", source: "c", targets: ["b"] },
  });
  expect(found).toEqual(await allDistances({ graph }));
  expect(found.verified).toBe(true);
  expect(distancesCsv(found, graph.nodes).split("\n")[1]).toBe(`"'=x",0,0.1,0.0${"9".repeat(29)},`);
  expect((await allDistances({ graph: { edges: [] } })).nodes).toEqual([]);
});

it("refuses another kind and too many nodes, and can be cancelled between rows", async () => {
  const graph = { edges: [["a", "b"]] };
  await expect(allDistances({ graph, problem: { kind: "flow" } } as any)).rejects.toMatchObject({
    path: "problem.kind",
  });
  await expect(allDistances(null as any)).rejects.toMatchObject({ code: "invalid-input" });
  const nodes = Array.from({ length: 3001 }, (_, v) => v);
  await expect(allDistances({ graph: { nodes, edges: [] } })).rejects.toMatchObject({ code: "too-large" });
  const stop = new AbortController();
  const run = allDistances({ graph }, { signal: stop.signal, onProgress: () => stop.abort() });
  await expect(run).rejects.toMatchObject({ code: "cancelled" });
});
