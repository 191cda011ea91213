import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { copyPart, pastePart, readPart } from "../../../web/library/editing/clipboard.ts";
import { sameProblem, toEditable } from "../../../web/library/editing/document.ts";
import * as edits from "../../../web/library/editing/edits.ts";
import { setKind } from "../../../web/library/editing/edits.ts";
import { generate } from "../../../web/library/editing/generators.ts";
import { History } from "../../../web/library/editing/history.ts";
import { arrange } from "../../../web/library/editing/layouts.ts";
import { namedGraph } from "../../../web/library/editing/named-graphs.ts";
import { actionsFor, fieldsFor } from "../../../web/library/editing/properties.ts";
import { makeVertexInduced } from "../../../web/library/editing/vertex-induced.ts";
import { figureOf, problemInWords } from "../../../web/library/kinds/drawing.ts";
import { changeEdges, changeNodes, type EditorDocument } from "../../../web/library/model/editable.ts";
import { KINDS } from "../../../web/library/model/schema.ts";
import type { Selection } from "../../../web/library/model/selection.ts";
import { readCapacity, readDegree, readWeight } from "../../../web/library/model/typed-values.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { readProblem } from "../../../web/library/solver/internal.ts";

/** The document after one of the buttons for a selection. */
function pressed(document: EditorDocument, selection: Selection, n = 0): EditorDocument {
  const actions = actionsFor(document, selection);
  return actions[n % actions.length]?.run().document ?? document;
}

const editable = (graph: object, problem: object = { kind: "matching" }) => toEditable({ graph, problem });
const edgesOf = (text: string) => ({
  edges: text.split(" ").map(([u, v, ...w]) => [u, v, Number(w.join("") || 1)]),
});

function frozen<T>(value: T): T {
  if (typeof value === "object" && value !== null) for (const item of Object.values(value)) frozen(item);
  return Object.freeze(value);
}

describe("documents", () => {
  test("every node is listed and placed, and what the file said is kept", () => {
    const { graph } = editable({
      name: "g",
      nodes: [{ id: 1, x: 0.125, y: 3, colour: "red" }],
      links: [["1", "b", "0.10"]],
    });
    expect(graph).toEqual({
      name: "g",
      nodes: [
        { id: 1, x: 0.125, y: 3, colour: "red" },
        { id: "b", x: expect.any(Number), y: expect.any(Number) },
      ],
      edges: [{ source: "1", target: "b", weight: "0.10" }],
    });
  });

  test("a problem that the solver refuses can be edited, but a wrong form cannot", () => {
    expect(editable(edgesOf("ab"), { kind: "flow", source: "a", sink: "gone" }).graph.nodes).toHaveLength(2);
    expect(() => editable(edgesOf("ab"), { kind: "matchng" })).toThrow(/matching/);
    expect(() => editable({ nodes: [1, "1"], edges: [] })).toThrow();
  });

  test("only a change that can alter the answer asks for a new one", () => {
    const document = editable(edgesOf("ab bc"));
    expect(sameProblem(document, edits.moveNodes(document, new Map([[0, { x: 5, y: 5 }]])))).toBe(true);
    expect(sameProblem(document, changeNodes(document, [0], { degree: 2 }))).toBe(false);
    expect(sameProblem(document, changeEdges(document, [0], { weight: 2 }))).toBe(false);
  });
});

describe("edits", () => {
  const steps: ((document: EditorDocument, v: (k: number) => number, n: number) => EditorDocument)[] = [
    (d, _, n) => edits.addNode(d, { x: n, y: -n }),
    (d, v) => edits.addEdge(d, v(0), v(1)),
    (d, v) => (d.graph.nodes.length > 3 ? edits.remove(d, { nodes: [v(0)], edges: [] }) : d),
    (d, _, n) =>
      edits.remove(d, { nodes: [], edges: d.graph.edges.length ? [n % d.graph.edges.length] : [] }),
    (d, v, n) =>
      d.graph.nodes.some(({ id }) => id === "abcxyz1"[n % 7]) ? d : edits.rename(d, v(0), "abcxyz1"[n % 7]),
    (d, v) =>
      pastePart(d, readPart(JSON.stringify(copyPart(d, { nodes: [v(0), v(1)], edges: [] })))!, { x: 9, y: 9 })
        .document,
    (d, _, n) => edits.setKind(d, KINDS[n % KINDS.length]),
    (d, v, n) => pressed(d, { nodes: [v(0)], edges: [] }, n),
    (d, v, n) => pressed(d, { nodes: [...new Set([v(0), v(1), v(2)])], edges: [] }, n),
  ];

  test("any series of them leaves a valid problem, and undo and redo retrace it", () => {
    const forbid = { triangles: [["a", "b", "c"], { edges: [3, 4, 6] }] };
    const start = frozen(editable(edgesOf("ab bc ca cd de ec ec"), { kind: "factor", degree: 2, forbid }));
    const series = fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(9999)), {
      maxLength: 25,
      size: "max",
    });
    const property = fc.property(series, (list) => {
      let history = History.of(start);
      const seen = [start];
      for (const [step, n] of list) {
        const size = history.document.graph.nodes.length;
        const document = frozen(step(history.document, (k) => Math.floor(n / 30 ** k) % size, n));
        expect(readProblem(document).ids).toHaveLength(document.graph.nodes.length);
        if (document !== history.document) seen.push(document);
        history = history.apply({ label: "edit", document });
      }
      for (const document of seen.toReversed()) {
        expect(history.document).toBe(document);
        history = history.undo();
      }
      for (const document of seen) {
        expect(history.document).toBe(document);
        history = history.redo();
      }
    });
    fc.assert(property, { seed: 4, numRuns: 80 });
  });

  test("a triangle among parallel edges is marked by index, and follows its edges", () => {
    const document = editable(edgesOf("xa ab bc ca ca"), { kind: "factor", degree: 2 });
    expect(actionsFor(document, { nodes: [], edges: [0, 1, 2] })).toEqual([]);
    const marked = pressed(document, { nodes: [], edges: [1, 2, 4] });
    expect(edits.remove(marked, { nodes: [0], edges: [] }).problem).toHaveProperty("forbid.triangles", [
      { edges: [0, 1, 3] },
    ]);
    expect(edits.remove(marked, { nodes: [], edges: [4] }).problem).toEqual(document.problem);
    expect(pressed(marked, { nodes: [], edges: [4, 2, 1] }).problem).toEqual(document.problem);
  });

  test("typed values are read exactly, or refused", () => {
    expect(["−2,5", "1e3", "0.12345678901234567891", ""].map(readWeight)).toEqual([
      -2.5,
      1000,
      "0.12345678901234567891",
      undefined,
    ]);
    expect(["2", "0..2", "1 – 3"].map(readDegree)).toEqual([2, [0, 2], [1, 3]]);
    expect(["∞", "7"].map(readCapacity)).toEqual(["unbounded", 7]);
    for (const text of ["x", "1,500", "1e999999999"]) expect(() => readWeight(text)).toThrow(/is not/);
    for (const text of ["2..1", "-1", "1.5"]) expect(() => readDegree(text)).toThrow(/is not/);
  });

  test("the problem is put in words", () => {
    const words = (problem: object) => problemInWords(editable(edgesOf("ab"), problem));
    expect(words({ kind: "matching", perfect: true, objective: "min-weight" })).toBe(
      "Minimum-weight perfect matching",
    );
    expect(words({ kind: "factor", degree: [0, 2], forbid: { triangles: "all", squares: "all" } })).toBe(
      "Maximum-weight triangle- and square-free 2-matching",
    );
  });
});

describe("making weights vertex-induced", () => {
  const problem = { kind: "factor", degree: [0, 2], forbid: { squares: "all" } };

  test("lets the methods that refused them run", async () => {
    let refused = 0;
    for (let seed = 0; seed < 16; seed++) {
      const [family, method] =
        seed % 2 ? (["cubic", "half-edges"] as const) : (["bipartite", "biclique-shrinking"] as const);
      const document = { ...editable(generate({ family, nodes: 8, edges: 14, seed }), problem), method };
      await solve(document).catch((error) => {
        refused += Number(error.reason === "not-vertex-induced");
      });
      const mended = makeVertexInduced(document);
      expect((await solve(mended)).method).toBe(document.method);
      expect(makeVertexInduced(mended)).toBe(mended);
    }
    expect(refused).toBeGreaterThan(8);
  });

  test("changes little, and nothing away from the square at fault", () => {
    const document = editable(edgesOf("ab7.5 bc4 cd6 da5 de9 ef1 fg2 gh4 he3"), problem);
    const changes = makeVertexInduced(document).graph.edges.map(
      ({ weight }, e) => Number(weight) - Number(document.graph.edges[e].weight),
    );
    expect(changes.slice(4)).toEqual([0, 0, 0, 0, 0]);
    expect(changes.reduce((sum, change) => sum + Math.abs(change), 0)).toBeCloseTo(4.5);
  });
});

describe("layouts", () => {
  function crossings(document: EditorDocument): number {
    const { nodes } = document.graph;
    const ends = figureOf(document).edges.map(({ source, target }) => [nodes[source], nodes[target]]);
    const side = ([a, b]: typeof nodes, p: (typeof nodes)[0]) =>
      (b.x - a.x) * (p.y - a.y) - (b.y - a.y) * (p.x - a.x);
    const splits = (e: typeof nodes, f: typeof nodes) => side(e, f[0]) * side(e, f[1]) < 0;
    return ends.flatMap((e) => ends.filter((f) => splits(e, f) && splits(f, e))).length / 2;
  }

  test("planar has no crossing, and refuses a graph that needs one", async () => {
    for (const graph of [
      namedGraph("Dodecahedron"),
      namedGraph("Frucht graph"),
      edgesOf("ab ab bb cd"),
      { nodes: ["a"] },
    ]) {
      const { graph: laid } = await arrange(editable({ edges: [], ...graph }), "planar");
      expect(crossings(editable(laid))).toBe(0);
      expect(new Set(laid.nodes.map(({ x, y }) => `${x} ${y}`)).size).toBe(laid.nodes.length);
    }
    expect(crossings(editable(namedGraph("Frucht graph")))).toBeGreaterThan(0);
    await expect(arrange(editable(namedGraph("K3,3")), "planar")).rejects.toThrow(/not planar/);
  });

  test("bipartite has two columns, or shows an odd cycle", async () => {
    const document = await arrange(editable(namedGraph("Heawood graph")), "bipartite");
    const { nodes, edges } = figureOf(document);
    expect(edges.map(({ source, target }) => nodes[source].x! + nodes[target].x!)).toEqual(
      edges.map(() => 0),
    );
    const error = await arrange(editable(edgesOf("xa ab bc cd de ea")), "bipartite").catch(
      (thrown) => thrown,
    );
    expect(error.witness.edges.toSorted()).toEqual([1, 2, 3, 4, 5]);
  });

  test("circle runs a cycle along the rim", async () => {
    expect(
      crossings(await arrange(editable({ nodes: [..."abcdef"], ...edgesOf("ad db bf fc ce ea") }), "circle")),
    ).toBe(0);
  });
});

describe("nothing that was set is lost", () => {
  const triangle = toEditable({
    graph: {
      edges: [
        ["a", "b"],
        ["b", "c"],
        ["c", "a"],
      ],
    },
    problem: { kind: "factor", degree: 2, forbid: { triangles: [{ edges: [0, 1, 2] }] } },
    method: "cutting-planes",
  });

  test("a kind's options and method come back with it, less what has been deleted since", () => {
    const setAside = {};
    const matching = setKind(triangle, "matching", setAside);
    expect(matching.method).toBeUndefined();
    expect(setKind(matching, "factor", { ...setAside })).toMatchObject({
      problem: triangle.problem,
      method: "cutting-planes",
    });
    const opened = edits.addEdge(edits.remove(matching, { nodes: [], edges: [0] }), 1, 2);
    expect(setKind(opened, "factor", setAside).problem).not.toHaveProperty("forbid");
  });

  test("a name that is taken is refused", () => {
    expect(() => edits.rename(triangle, 1, "a")).toThrow("Another node is called “a”.");
  });

  test("clearing the unit costs leaves a capacity and a cost", () => {
    const flow = toEditable({
      graph: { edges: [{ source: "s", target: "t", costs: [2, 3] }] },
      problem: { kind: "flow", objective: "min-cost-max-flow", source: "s", sink: "t" },
    });
    const [costs] = fieldsFor(flow, { nodes: [], edges: [0] });
    expect(costs.set(flow, "").graph.edges).toEqual([{ source: "s", target: "t", capacity: 2, weight: 2 }]);
  });

  test.each(["matching", "factor", "shortest-paths", "flow"] as const)(
    "in a %s, a barred edge shows it",
    (kind) => {
      const barred = setKind(changeEdges(triangle, [0], { capacity: 0 }), kind);
      expect(figureOf(barred).edges[0].label).toMatch(/^(barred|0)$/);
      expect(fieldsFor(barred, { nodes: [], edges: [0] })).toContainEqual(
        expect.objectContaining({ label: "Capacity", value: "0" }),
      );
    },
  );

  test("an edge cover is so named only if no capacity lets a node pass its bound", () => {
    const words = (capacity: number) =>
      problemInWords({
        graph: { edges: [{ source: "a", target: "b", capacity }] },
        problem: { kind: "factor", degree: [1, 2] },
      });
    expect([words(2), words(3)]).toEqual(["Maximum-weight edge cover", "Maximum-weight [1, 2]-factor"]);
  });
});
