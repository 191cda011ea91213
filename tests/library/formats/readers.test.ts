// biome-ignore-all format: one case a line reads best.
import { gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { readGraphs, toProblem } from "../../../web/library/formats/index.ts";
import { parseJson } from "../../../web/library/formats/json-text.ts";
import { problemOf } from "../../../web/library/formats/statement.ts";
import { codesOf, edgesOf, read, refusalOf, SAMPLES } from "./support.ts";

const PATH = { nodes: [1, 2, 3, 4], edges: [[1, 2, 2.5], [2, 3, -4]] };

describe.each(Object.entries(SAMPLES))("%s", (format, text) => {
  it("is known by its content, whatever its name", async () => {
    for (const name of [undefined, "graph.txt", "graph.lgf"]) {
      const file = await read(text, { name });
      expect([file.format, file.graph]).toEqual([format, PATH]);
    }
  });

  it("reads the same however it was saved", async () => {
    const saved = [
      Buffer.from(`\ufeff${text}`),
      Buffer.from(`\ufeff${text}`, "utf16le"),
      Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
      Buffer.from(text, "utf16le"),
      gzipSync(text),
      text.replaceAll("\n", "\r\n"),
      text.replaceAll("\n", "\r"),
      `\n${text.replaceAll("\n", " \n\n")}\x1a`,
      text.trimEnd(),
      text.replaceAll("-4", "−4"),
    ];
    for (const input of saved) expect((await read(input)).graph).toEqual(PATH);
  });

  it.skipIf(format === "json")("keeps a weight's every digit", async () => {
    const exact = "2.50000000000000000000001";
    expect((await edgesOf(text.replaceAll("2.5", exact)))![0]).toEqual([1, 2, exact]);
  });
});

const LINE = "Zoë Škoda –3\n";
const wide = (text: string) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)!).buffer);
it.each(
  Object.entries({
    "Windows-1252": Buffer.from("Zo\xeb \x8akoda \x963", "latin1"),
    "Windows-1252, after much ASCII": Buffer.from(`${"# remark\n".repeat(9000)}Zo\xeb \x8akoda \x963`, "latin1"),
    "UTF-8, after much ASCII": Buffer.from("# remark\n".repeat(9000) + LINE),
    "UTF-16BE without a mark": Buffer.from(LINE, "utf16le").swap16(),
    "UTF-32LE": wide(`\ufeff${LINE}`),
    "UTF-32BE": wide(`\ufeff${LINE}`).swap32(),
  }),
)("reads %s", async (_, bytes) => {
  expect(await edgesOf(bytes)).toEqual([["Zoë", "Škoda", -3]]);
});

it.each([
  ['{"nodes": [],\n"edges": [[1, 2] [2, 3]]}', "line 2", /column 18: expected "," or "]"/],
  ["{“edges”: []}", "line 1", /double quotes/],
  ['{"edges": [\n[1, 2]', "line 2", /ends before/],
  ['{"edges": [{"source": 1}]}', "edges[0].target", /missing/],
  ["p edge 2 1\ne 1 3", "line 2", /no node 3/],
  ["p max 2 1\nn 1 s\na 1 2 5", "", /"n NODE t"/],
  ["graph {\na -> b }", "line 2", /written --/],
  ["graph {\na -- b [weight=heavy] }", "line 2", /"heavy"/],
  ["graph {\n{ a -- b }", "line 1", /never closes/],
  ["<graphml>\n<graph>\n</graphml>", "line 3", /not well-formed/],
  ['<graphml><graph>\n<edge source="a" target="b"/></graph></graphml>', "line 2", /no node has the id "a"/],
  ['<!DOCTYPE g [<!ENTITY e SYSTEM "other.txt">]><graphml>&e;</graphml>', "line 1", /another file/],
  ["graph [ node [ id 1 ]\nnode [ id 1 ] ]", "line 2", /two nodes/],
  ["graph [\nnode [ id 1", "line 2", /never closes/],
  ["E???\nE??", "line 2", /3 characters/],
  ["@nodes\nlabel\n1\n2\n@arcs\n1 2", "line 6", /names its columns/],
  ["%%MatrixMarket matrix coordinate real general\n2 2 2\n1 2 5", "line 2", /ends after 1/],
  ["DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 1 1", "line 3", /has 2 nodes/],
  ["DIMENSION: 3\nEDGE_WEIGHT_TYPE: XRAY1", "line 2", /not one of/],
  [Buffer.from("PK\x03\x04"), "", /damaged or cut short/],
  [gzipSync("a b 1\n".repeat(99)).subarray(0, 25), "", /cut short/],
  [" \n", "", /empty/],
])("refuses %j with its place and cause", async (input, path, cause) => {
  expect(await refusalOf(input)).toMatchObject({ code: "invalid-input", path, message: expect.stringMatching(cause) });
});

describe("JSON", () => {
  it("hands a problem document on untouched", async () => {
    const document = { graph: { edges: [{ source: "a", target: "b", wieght: 2 }] }, problem: { kind: "matchng" }, extra: 1 };
    expect(toProblem(await read(JSON.stringify(document))).document).toEqual(document);
  });

  it("forgives comments and trailing commas, and leaves strings alone", () => {
    expect(parseJson('// a\n{"a": [1, −2,], /* b */ "c": "// −,]",}')).toEqual({ a: [1, -2], c: "// −,]" });
  });

  it.each([
    { nodes: [{ name: "A" }, { name: "B" }], links: [{ source: 0, target: 1, value: 3 }] },
    { nodes: [{ id: 0, label: "A" }, { id: 1, label: "B" }], edges: [{ from: 0, to: 1, weight: "3" }] },
    { elements: [{ data: { id: "0", name: "A" } }, { data: { id: "1", name: "B" } }, { data: { source: "0", target: "1", weight: 3 } }] },
    { nodes: [{ key: "0", attributes: { label: "A" } }, { key: "1", attributes: { label: "B" } }], edges: [[0, 1, { weight: 3 }]] },
  ])("reads %j", async (value) => {
    expect((await read(JSON.stringify(value))).graph).toEqual({ nodes: [{ id: 0, label: "A" }, { id: 1, label: "B" }], edges: [[0, 1, 3]] });
  });

  it("reads a list of edges as Python prints it", async () => {
    expect(await edgesOf("[(0, 'a (b)', 3), (1, 2, {'weight': 4})]")).toEqual([[0, "a (b)", 3], [1, 2, 4]]);
  });

  it("reads a graph from each line, but an edge from each line as one graph", async () => {
    expect(await readGraphs('{"edges": [[1, 2]]}\n{"edges": []}\n')).toHaveLength(2);
    expect(await edgesOf('{"source": 1, "target": 2}\n{"source": 2, "target": 3}\n')).toEqual([[1, 2], [2, 3]]);
  });
});

describe("DOT", () => {
  it("joins chains, lists and subgraphs", async () => {
    const edges = await edgesOf('graph { a:n -- "b" + "c" -- subgraph s { d; e } f, g -- subgraph s {} }');
    expect(edges!.map((edge) => (edge as string[]).join("-"))).toEqual(["a-bc", "bc-d", "bc-e", "f-d", "f-e", "g-d", "g-e"]);
  });

  it("ends a default with its subgraph, and merges the edges of a strict graph", async () => {
    expect(await edgesOf("strict graph { edge [weight=2] { edge [weight=5] a -- b } b -- c; c -- b [weight=7]; c -- d }")).toEqual([["a", "b", 5], ["b", "c", 7], ["c", "d", 2]]);
  });

  it("keeps labels, positions and direction, and takes numeric labels for weights", async () => {
    const file = await read('DiGraph "T" { node [label="\\N"] a [label=<<b>x</b> &amp; y>, pos="10,20!"]; a -> b [label=4] }');
    expect(file.graph).toEqual({ directed: true, nodes: [{ id: "a", label: "x & y", x: 10, y: -20 }, "b"], edges: [["a", "b", 4]] });
    expect([file.title, codesOf(file)]).toEqual(["T", ["weight-attribute"]]);
  });
});

it("reads yEd's labels and positions, in GraphML and in GML", async () => {
  const nodes = [{ id: 1, label: "Café", x: 20, y: 35 }];
  const shape = '<y:ShapeNode><y:Geometry x="10" y="20" width="20" height="30"/><y:NodeLabel>Caf&e;</y:NodeLabel></y:ShapeNode>';
  const graphml = `<!DOCTYPE graphml [<!ENTITY e "é">]><graphml><graph><node id="1"><data key="d">${shape}</data></node></graph></graphml>`;
  expect((await read(graphml)).graph.nodes).toEqual(nodes);
  expect((await read('graph [ node [ id 1 label "Caf&eacute;" graphics [ x 20.0 y 35 w 30 ] ] ]')).graph.nodes).toEqual(nodes);
});

it("reads graph6, sparse6 and digraph6 as nauty's listg does", async () => {
  const graphs = (await readGraphs(">>graph6<<DQc\n:Fa@x^\n&DI?AO?\n")).map(({ graph }) => [graph.nodes!.length, graph.edges!.join(" ")]);
  expect(graphs).toEqual([[5, "0,2 1,3 0,4 3,4"], [7, "0,1 0,2 1,2 5,6"], [5, "0,2 0,4 3,1 3,4"]]);
  expect((await read(`~?@?${"?".repeat(335)}@`)).graph.edges).toEqual([[62, 63]]);
});

describe("DIMACS and LGF networks", () => {
  it("state their flow problem", async () => {
    for (const text of ["p max 2 1\nn 1 s\nn 2 t\na 1 2 5", "@nodes\nlabel\n1\n2\n@arcs\ncapacity\n1 2 5\n@attributes\nsource 1\ntarget 2"]) {
      const { graph, problem } = await read(text);
      expect([graph.edges, problem]).toEqual([[{ source: 1, target: 2, capacity: 5 }], { kind: "flow", source: 1, sink: 2 }]);
    }
  });

  it("turn supplies into edges that must be full", async () => {
    expect(await edgesOf("p min 2 1\nn 1 3\nn 2 -3\na 1 2 1 4 7")).toEqual([
      { source: 1, target: 2, lower: 1, capacity: 4, weight: 7 },
      { source: "source", target: 1, lower: 3, capacity: 3, weight: 0 },
      { source: 2, target: "sink", lower: 3, capacity: 3, weight: 0 },
    ]);
  });

  it("say when edges are missing", async () => {
    expect(codesOf(await read("p edge 3 2\ne 1 2"))).toEqual(["edge-count"]);
  });
});

it("reads Matrix Market's arrays and rectangles", async () => {
  expect(await edgesOf("%%MatrixMarket matrix array real symmetric\n3 3\n0\n1.5D1\n0\n0\n2\n0")).toEqual([[2, 1, 15], [3, 2, 2]]);
  expect(await edgesOf("%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2")).toEqual([["r1", "c2"]]);
});

describe("TSPLIB", () => {
  it.each([
    ["EUC_2D", "3 4.9", 6], ["EUC_2D", "3 4.1", 5], ["CEIL_2D", "3 4.1", 6], ["MAN_2D", "3 -4.6", 8], ["MAX_2D", "3 -4.6", 5],
    ["EUC_3D", "1 2 2", 3], ["ATT", "10 0", 4], ["ATT", "3 1", 1],
    // A degree and a half along the equator, at 111.32 km a degree, plus the rule's 1.
    ["GEO", "0 1.30", 167], ["GEO", "0 -1.30", 167],
  ])("measures %s to %s as %d", async (type, point, distance) => {
    const text = `DIMENSION : 2\nEDGE_WEIGHT_TYPE : ${type}\nNODE_COORD_SECTION\n1 ${point.replace(/\S+/g, "0")}\n2 ${point}\nEOF`;
    expect(await edgesOf(text)).toEqual([[1, 2, distance]]);
  });

  it.each([
    ["FULL_MATRIX", "0 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0"],
    ["UPPER_ROW", "12 13 14 23 24 34"], ["LOWER_COL", "12 13 14 23 24 34"],
    ["LOWER_ROW", "12 13 23 14 24 34"], ["UPPER_COL", "12 13 23 14 24 34"],
    ["UPPER_DIAG_ROW", "0 12 13 14 0 23 24 0 34 0"], ["LOWER_DIAG_COL", "0 12 13 14 0 23 24 0 34 0"],
    ["LOWER_DIAG_ROW", "0 12 0 13 23 0 14 24 34 0"], ["UPPER_DIAG_COL", "0 12 0 13 23 0 14 24 34 0"],
  ])("lays out %s", async (layout, numbers) => {
    const edges = await edgesOf(`DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${layout}\nEDGE_WEIGHT_SECTION\n${numbers}`);
    expect(edges).toEqual([[1, 2, 12], [1, 3, 13], [1, 4, 14], [2, 3, 23], [2, 4, 24], [3, 4, 34]]);
  });
});

describe("stating the problem", () => {
  it.each([
    [{}, { kind: "matching" }],
    [{ degree: "0..2", forbid: "triangles,bicliques=3" }, { kind: "factor", degree: [0, 2], forbid: { triangles: "all", bicliques: 3 } }],
    [{ source: "depot", targets: "2,x" }, { kind: "shortest-paths", source: 1, targets: [2, "x"] }],
    [{ source: "1", sink: "2", objective: "min-cost-max-flow" }, { kind: "flow", source: 1, sink: 2, objective: "min-cost-max-flow" }],
  ])("infers the kind from %j", async (statement, problem) => {
    const file = await read("graph { 1 [label=depot]; 1 -- 2 }");
    expect(problemOf(file, statement).document.problem).toEqual(problem);
  });

  it("lays it over the file's own, keeping what still applies", async () => {
    const file = await read('{"graph": {"edges": []}, "problem": {"kind": "matching", "perfect": true, "objective": "min-weight"}}');
    expect(problemOf(file, { degree: "2", seed: "3" }).document).toMatchObject({ problem: { kind: "factor", objective: "min-weight", degree: 2 }, seed: 3 });
    expect(problemOf(file, { degree: "2" }).document.problem).not.toHaveProperty("perfect");
    expect(() => problemOf(file, { kind: "matching", degree: "2" })).toThrow(/--degree belongs to a factor problem/);
    expect(() => problemOf(file, { sink: "a" })).toThrow(/--source is needed/);
  });

  it("minds an attribute only where the problem uses it", async () => {
    const file = await read("source,target,weight,capacity\na,b,,2.5");
    expect(codesOf(toProblem(file))).toEqual(["missing-weight"]);
    expect(codesOf(toProblem(file, { kind: "matching", objective: "max-cardinality" }))).toEqual([]);
    expect(() => toProblem(file, { kind: "flow", source: "a", sink: "b" })).toThrow(/Line 2: capacity is "2.5"/);
    expect(codesOf(toProblem(await read("s t 5"), { kind: "flow", source: "s", sink: "t" }))).toEqual(["weights-not-capacities"]);
  });
});
