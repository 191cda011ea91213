import { describe, expect, test } from "vitest";
import { FAMILIES, generate, type PlainGraph, type Recipe } from "../../../web/library/editing/generators.ts";
import { GRAPH_NAMES, type GraphName, namedGraph } from "../../../web/library/editing/named-graphs.ts";

const families = Object.keys(FAMILIES) as Recipe["family"][];
const around = ({ edges }: PlainGraph, id: unknown) =>
  edges.flatMap(({ source, target }) => (source === id ? [target] : target === id ? [source] : []));
const degrees = (graph: PlainGraph) => [...new Set(graph.nodes.map(({ id }) => around(graph, id).length))];
const isSimple = ({ edges }: PlainGraph) =>
  new Set(edges.filter((e) => e.source !== e.target).map((e) => String([e.source, e.target].sort()))).size ===
  edges.length;

function girth(graph: PlainGraph): number {
  const lengths = graph.edges.map((edge) => {
    const rest = { ...graph, edges: graph.edges.filter((other) => other !== edge) };
    const distance = new Map([[edge.source, 1]]);
    for (const [u, d] of distance)
      for (const v of around(rest, u)) if (!distance.has(v)) distance.set(v, d + 1);
    return distance.get(edge.target) ?? Infinity;
  });
  return Math.min(...lengths);
}

describe("generators", () => {
  test.each(families)("%s graphs are simple and repeatable at every size", (family) => {
    for (const nodes of [3, 4, 7, 12, 40]) {
      for (const edges of [undefined, 0, 1000]) {
        const graph = generate({ family, nodes, edges, seed: nodes });
        expect(isSimple(graph)).toBe(true);
        expect(graph.nodes.length - nodes).toBeLessThan(3);
        expect(generate({ family, nodes, edges, seed: nodes })).toEqual(graph);
      }
    }
    expect(generate({ family, nodes: 12, seed: 1 })).not.toEqual(generate({ family, nodes: 12, seed: 2 }));
  });

  test("each family has its shape", () => {
    expect(degrees(generate({ family: "cubic", nodes: 21, seed: 1 }))).toEqual([3]);
    expect(degrees(generate({ family: "triangles", nodes: 18, seed: 1 }))).toEqual([3]);
    expect(girth(generate({ family: "bipartite", nodes: 10, edges: 20, seed: 1 }))).toBe(4);
    for (const family of ["random", "geometric", "bipartite"] as const) {
      expect(generate({ family, nodes: 30, edges: 70, seed: 1 }).edges).toHaveLength(70);
    }
  });

  test("a seed names the same graph in every release", () => {
    const { edges } = generate({ family: "random", nodes: 5, seed: "week 1" });
    expect(edges.map((e) => `${e.source}${e.target}${e.weight}`).join(" ")).toMatchInlineSnapshot(
      `"ae8 be9 ce4 de1 ad8 ab4 ac9 bc5"`,
    );
  });

  test("senseless recipes are refused", () => {
    expect(() => generate({ family: "random", nodes: 1e12, seed: 1 })).toThrow(/at most/);
    expect(() => generate({ family: "complete", nodes: 4000, seed: 1 })).toThrow(/at most/);
    expect(() => generate({ family: "random", nodes: Number.NaN, seed: 1 })).toThrow(/whole number/);
    expect(() => generate({ family: "random", nodes: 5, seed: 1, weights: [9, 1] })).toThrow(/smaller first/);
    expect(() => generate({ family: "cubic", nodes: 6, seed: 1, weights: "length" })).toThrow(/no lengths/);
  });
});

const NAMED: Record<GraphName, [nodes: number, edges: number, girth: number, degrees: number[]]> = {
  "Petersen graph": [10, 15, 5, [3]],
  "Cubic graph with no perfect matching": [16, 24, 3, [3]],
  "Friendship graph": [7, 9, 3, [6, 2]],
  K4: [4, 6, 3, [3]],
  K5: [5, 10, 3, [4]],
  "K3,3": [6, 9, 4, [3]],
  "K4,4": [8, 16, 4, [4]],
  Wheel: [7, 12, 3, [3, 6]],
  Prism: [6, 9, 3, [3]],
  Cube: [8, 12, 4, [3]],
  Dodecahedron: [20, 30, 5, [3]],
  "Heawood graph": [14, 21, 6, [3]],
  "Frucht graph": [12, 18, 3, [3]],
  "Möbius–Kantor graph": [16, 24, 6, [3]],
  "Desargues graph": [20, 30, 6, [3]],
  "Grötzsch graph": [11, 20, 4, [4, 3, 5]],
};

test.each(GRAPH_NAMES)("%s has its known order, size, girth and degrees", (name) => {
  const graph = namedGraph(name);
  expect([graph.nodes.length, graph.edges.length, girth(graph), degrees(graph)]).toEqual(NAMED[name]);
});
