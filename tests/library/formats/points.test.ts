import { describe, expect, it } from "vitest";
import { withAllPairs } from "../../../web/library/formats/all-pairs.ts";
import { toProblem, writeGraph } from "../../../web/library/formats/index.ts";
import type { ProblemStatement } from "../../../web/library/model/schema.ts";
import { solveAllPairs, solveToDraw } from "../../../web/library/solver/drawn.ts";
import { solve, verify } from "../../../web/library/solver/index.ts";
import { edgesOf, read, refusalOf } from "./support.ts";

/** Two far clusters of odd size, so that the best matching has an edge between points that are not neighbours. */
const clusters = (count: number) =>
  `x,y\n${Array.from({ length: count }, (_, v) => `${((v * 37) % 101) + (v < 21 ? 5000.5 : 0)},${(v * v) % 97}`).join("\n")}`;

describe("points", () => {
  it.each([
    "name,x,y\nA,0,0\nB,3,4",
    "Sites\n\nID;Y (m);X (m);Site;Demand\n1;0;0;A;7\n2;4,0;3;B;9",
    "name,x,y\n,km,km\nA,0,0\nB,3,4",
  ])("are found in %j", async (text) => {
    expect(await edgesOf(text)).toEqual([["A", "B", 5]]);
  });

  it("need no header if the format is given", async () => {
    for (const text of ["0 0\n3 4", "2\n1 0 0\n2 3 4"])
      expect(await edgesOf(text, { format: "points" })).toEqual([[1, 2, 5]]);
  });

  it("are not the jobs X, Y and Z, nor edges between x and y", async () => {
    expect((await read("Who,X,Y,Z\nA,1,2,3\nB,3,4,5")).format).toBe("cost-table");
    expect(await edgesOf("x,y,weight\n1,2,3\n2,3,4")).toHaveLength(2);
  });

  it("lie where they are, with north up, and are measured along the globe", async () => {
    const { graph } = await read("city,lon,lat\nWest,179.5,0\nEast,179.5 W,0\nNorth,179.5,1°N");
    // A degree of a great circle is 6,371.0088 π / 180 km.
    expect(graph.edges?.slice(0, 2)).toEqual([
      ["West", "East", 111.195],
      ["West", "North", 111.195],
    ]);
    const [west, east, north] = graph.nodes as unknown as { x: number; y: number }[];
    expect([west.x < east.x, north.y < west.y]).toEqual([true, true]);
    expect((await refusalOf("city,lat,lon\nA,139,35\nB,1,2")).message).toMatch(/^Line 2.*swapped/);
  });

  it("keep the decimal places that are asked for", async () => {
    expect(await edgesOf("name,x,y\nA,0,0\nB,1,1", { precision: 2 })).toEqual([["A", "B", 1.41]]);
  });

  it.each<ProblemStatement>([
    { kind: "matching", objective: "min-weight", maxCardinalityFirst: true },
    { kind: "matching" },
    { kind: "factor", objective: "min-weight", degree: 2 },
    { kind: "factor", degree: 60 },
    { kind: "shortest-paths", source: 1 },
  ])("give the answer over all pairs, on few edges, for %j", async (problem) => {
    const { document } = toProblem(await read(clusters(60)), problem);
    expect(document.graph.edges).toEqual([]);
    const listed = { ...document, graph: withAllPairs(document.graph) };
    expect(listed.graph.edges).toHaveLength(1770);
    const [result, drawn] = [await solve(document), await solveToDraw(document)];
    expect(await verify(listed, result)).toEqual({ valid: true, reasons: [] });
    expect([drawn.result.status, drawn.result.exactValue]).toEqual([result.status, result.exactValue]);
    expect(drawn.document.graph.edges?.length).toBeLessThanOrEqual(120);
    // The proof that is shown holds for all pairs.
    const all = {
      ...drawn.document,
      graph: { ...drawn.document.graph, distances: document.graph.distances },
    };
    if (!result.paths) expect(await verify(all, drawn.result)).toEqual({ valid: true, reasons: [] });
  });

  it("reject a proof that holds only for the listed edges", async () => {
    const { document } = toProblem(await read(clusters(20)));
    const edges = Array.from({ length: 10 }, (_, i): [number, number, number] => [i + 1, i + 11, 900]);
    const graph = { ...document.graph, edges };
    const result = await solve({ ...document, graph: { ...graph, distances: undefined } });
    expect((await verify({ ...document, graph }, result)).valid).toBe(false);
    expect(withAllPairs(graph).edges).toHaveLength(190);
  });

  it("are written with all their pairs, except as JSON", async () => {
    const { document } = toProblem(await read(clusters(30)));
    expect(await edgesOf(await writeGraph(document, "csv"))).toHaveLength(435);
    expect((await read(await writeGraph(document, "json"))).graph).toEqual(document.graph);
    const solved = await solveAllPairs(document);
    expect(await edgesOf(await writeGraph(solved.document, "csv", solved.result))).toHaveLength(15);
  });
});
