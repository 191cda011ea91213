// biome-ignore-all format: one case a line reads best.
import { describe, expect, it } from "vitest";
import { type ReadOptions, readGraphs, writeGraph } from "../../../web/library/formats/index.ts";
import { problemOf, type Statement } from "../../../web/library/formats/statement.ts";
import { markGraph } from "../../../web/library/formats/writers/marked.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { codesOf, read, refusalOf } from "./support.ts";

/** The edges by the names that are shown, with > in a directed graph. */
async function shown(text: string, options?: ReadOptions): Promise<string> {
  const { graph } = await read(text, options);
  const { nodes, edges } = markGraph(graph);
  const name = (id: unknown) => nodes.find((node) => node.id === id)!.label ?? id;
  return edges.map(({ source, target, weight }) => `${name(source)}${graph.directed ? ">" : "-"}${name(target)}${weight === undefined ? "" : `=${weight}`}`).join("; ");
}

type Case = [text: string, edges: string, options?: ReadOptions];
const CASES: Record<string, Case[]> = {
  konect: [
    ["% bip unweighted\n% 2 2 1\n1 1\n2\t1", "r1-c1; r2-c1"],
    ["% asym positive\n1 2 3 999\n", "1>2=3"],
    ["% sym weighted\n1 2 3 999\n", "1-2=999", { weight: "4" }],
  ],
  "adjacency-list": [
    ["A -> B, C\nB -> C\n", "A-B; A-C; B-C"],
    ["#-c\n# GMT Sat\n# \n0 1 2 3\n1 2\n2\n3", "0-1; 0-2; 0-3; 1-2"],
    ["#\n# GMT Sat\n# \na 2\nb {'weight': np.float64(1.5), 'x': 'y'}\nc {'weight': 2}\nb 0\nc 0", "a-b=1.5; a-c=2"],
    ["Ann Lee: Bo (3), Cy T:4 # two\nBo: [(Ann Lee, 3)]\nCy T: Ann Lee=4", "Ann Lee-Bo=3; Ann Lee-Cy T=4"],
    ["1: 2 3\n2: 1\n3: -", "1>2; 1>3; 2>1"],
    ["a -> b -> c\nb -> d", "a-b; a-c; b-d", { name: "g.adjlist" }],
    ["1: 1 2\n2: 1", "r1-c1; r1-c2; r2-c1", { twoSided: true }],
  ],
  pajek: [
    ['*Network n\n*vertices 3\n1 "Ann Lee" 0.1 0.2 0.5 ic Red\n2 Bo\n*Arcs :1 "likes"\n1 2 4 c Blue w 9\n*Edges\n2 3 1.5 % why', "Ann Lee>Bo=4; Bo>3=1.5"],
    ["*Vertices 3\n*Edgeslist\n1 2 3\n*Partition p\n*Vertices 3\n1\n1\n2", "1-2; 1-3"],
    ["*Vertices 2\n*Matrix\n0 7\n7 0", "1-2=7"],
    ["*Vertices 3 1\n*Matrix\n5 6", "1-2=5; 1-3=6"],
  ],
  ucinet: [
    ['DL N = 3\nlabels:\n"Ann Lee",n\ncy\ndata:\n0 2 0\n2 0 1 0 1 0', "Ann Lee-n=2; n-cy=1"],
    ["dl n=3 format=edgelist1\nlabels embedded:\ndata:\nAnn Bo 2\nBO Cy 3", "Ann-Bo=2; Bo-Cy=3"],
    ["dl n 3, format = lowerhalf diagonal absent data:\n4\n0 5", "2-1=4; 3-2=5"],
    ["dl nr=2, nc=2 format=nodelist2\ndata:\n1 1 2\n2 2", "r1-c1; r1-c2; r2-c2"],
    ["dl nr=1 nc=2\nrow labels:\na\ncolumn labels:\nx y\ndata:\n0 3", "a-x=0; a-y=3", { zeros: "edges" }],
    ["dl n=2 labels embedded\ndata:\na b\nb 1 0\na 0 2", "b>a=1; a>b=2"],
  ],
  gexf: [
    ['<gexf><graph defaultedgetype="directed"><nodes><node id="a" label="A &amp; B"><nodes><node id="b"/></nodes></node></nodes><edges><edge source="a" target="b"/><edge source="b" target="a" weight="2.0"/></edges></graph></gexf>', "A & B>b=1; b>A & B=2"],
    ['<gexf><graph><attributes class="edge"><attribute id="0" title="cost"><default>9</default></attribute></attributes><nodes><node id="a"/></nodes><edges><edge source="a" target="a"/><edge source="a" target="a"><attvalues><attvalue for="0" value="4"/></attvalues></edge></edges></graph></gexf>', "a-a=9; a-a=4"],
  ],
  tgf: [["1 Ann Lee\n2 Bo\n#\n1 2 is fond of", "Ann Lee-Bo"], ["#\na b 3", "a-b=3", { name: "g.tgf" }]],
  mermaid: [
    ["graph TD;A-->B;B-.->C;C==>A", "A>B; B>C; C>A"],
    ['```mermaid\n---\ntitle: T\n---\n%%{init: {"a": 1}}%%\nflowchart LR\nsubgraph one [The first]\ndirection TB\na["x (1) #amp; y"] & b((Bo)):::big -- 3 --- c{Cy}\nend\nstyle a fill:#f9f,stroke:#333\nc ~~~ d\n```', "x (1) & y-Cy=3; Bo-Cy=3"],
    ['graph\nnode-1 <-->|"2"| é_2[(Db)] -. 4 .- ending>Flag] == 5 === o@{ shape: rect, label: "O" } %% end', "node-1-Db=2; Db-Flag=4; Flag-O=5"],
    ["graph LR\na e1@--> b\ne1@{ animate: true }\nb -- -2 --x c", "a>b; b>c"],
  ],
  json: [
    ['{"a": {"b": 3}, "b": {"a": 3, "c": 4}, "c": {"b": 4}}', "a-b=3; b-c=4"],
    ["{0: {1: {'weight': 2, 'on': True}}, 1: {0: {'weight': 5}}}", "0>1=2; 1>0=5"],
    ["{(0, 0): [(0, 1)], (0, 1): [(0, 0)]}", "(0, 0)-(0, 1)"],
    ['{"a": [["b", 2], {"to": "c", "weight": 3}], "b": []}', "a-b=2; a-c=3"],
    ['{"nodes": [{"id": [[0, 1], 2]}], "edges": [{"source": [[0, 1], 2], "target": "NaN", "weight": NaN}]}', "((0, 1), 2)-NaN"],
    ['{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}', "1-2"],
    ['{"nodes": [{"id": 1}, {"id": 0}], "links": [{"source": 0, "target": 1}]}', "0-1"],
    ['{"nodes": [{"id": "a"}, {"id": "b"}], "adjacency": [[{"id": "b", "weight": 2}], [{"id": "a", "weight": 2}]]}', "a-b=2"],
  ],
  "cost-table": [['{"Ann": {"x": 0, "y": null, "z": "n/a"}, "Bo": {"x": Infinity, "y": 2}}', "Ann-x=0; Bo-y=2"]],
  dot: [["strict graph { edge [weight=2] a -- b [weight=6]; edge [weight=3] b -- a; b -- c }", "a-b=6; b-c=3"]],
  lgf: [
    ['@nodes\nlabel\n"Zo\\303\\253"\n"\\xe9\\t"\n@edges\n-\n"Zo\\303\\253" "\\xe9\\t"', "Zoë-é\t"],
    ["@red_nodes\nlabel\n1\n@blue_nodes\nlabel\n1\n@edges\n-\n1 1", "red 1-blue 1"],
  ],
  "matrix-market": [
    ["%%MatrixMarket matrix array unsigned-integer general\n1 2\n0\n4", "r1-c2=4"],
    ["%%MatrixMarket matrix array real general\n1 2\n0\ninf", "r1-c1=0"],
    ["%%MatrixMarket matrix array real symmetric\n2 2\n0\n0\n0", "2-1=0", { zeros: "edges" }],
    ["%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 1 3\n2 1 4", "r1-c1=3; r2-c1=4; r1-c2=4", { twoSided: true }],
  ],
};

describe.each(Object.entries(CASES))("%s", (format, cases) => {
  it.each(cases.map(([text, edges, options]) => ({ text, edges, options })))("reads $text", async ({ text, edges, options }) => {
    expect([(await read(text, options)).format, await shown(text, options)]).toEqual([format, edges]);
  });
});

it.each(["a b\nb c\n#\nc d", "graph x\nx y", "dl n 3\nn x 4", "a:1 b:2 3\nb:2 c:1 4", "% symbols\n1 2 3"])("leaves %j to the tables", async (text) => {
  expect((await read(text)).format).toBe("edge-list");
});

it.each([
  ["% sym dynamic\n1 2 -1 5", "line 1", /come and go/],
  ["*Vertices 2\n*Edges\n1 3", "line 3", /no vertex 3/],
  ["*Vertices 2\n*Edges\n1 2 1O", "line 3", /"1O"/],
  ["*Vertices 2\n*Matrix\n0 1\n1", "line 3", /3 entries/],
  ["dl n=2\ndata:\n0 1\n1", "line 4", /end before/],
  ["dl n=2 format=el1 labels embedded\ndata:\na b\na c", "line 4", /one more/],
  ["graph LR\na -> b", "line 2", /expected a link/],
  ["graph LR\nsubgraph s\na\nend\nb --- s", "line 5", /subgraph/],
  ['<gexf><graph>\n<edges><edge source="a" target="b"/></edges></graph></gexf>', "line 2", /no node/],
  ["p min 2 1\nn 1 2\nn 1 -2\na 1 2 0 1 1", "line 3", /already/],
])("refuses %j with its place and cause", async (input, path, cause) => {
  expect(await refusalOf(input)).toMatchObject({ path, message: expect.stringMatching(cause) });
});

it("gives a graph for each network or matrix", async () => {
  for (const text of ["*Network a\n*Vertices 1\n*Network b\n*Vertices 2", "dl n=1 nm=2\nmatrix labels:\na,b\ndata:\n0\n0"])
    expect((await readGraphs(text)).map(({ title }) => title)).toEqual(["a", "b"]);
});

it("does not confuse ids with labels that are numbers", async () => {
  for (const text of ['graph [ node [ id 0 label "1" ] node [ id 1 label "2" ] edge [ source 0 target 1 ] ]', "0 1\n1 2\n#\n0 1"])
    expect((await read(text)).graph).toEqual({ nodes: [1, 2], edges: [[1, 2]] });
  expect(codesOf(problemOf(await read("graph { 0 [label=1]; 0 -- 1 }"), { source: "1" }))).toEqual(["id-or-label"]);
});

describe("a flow", () => {
  const ST = { source: "s", sink: "t" };
  async function flow(text: string, options?: ReadOptions, statement: Statement = ST) {
    const { document, warnings } = problemOf(await read(text, options), statement);
    const { status, exactValue } = await solve(document);
    return [status === "optimal" ? exactValue : status, ...codesOf({ warnings })].join(" ");
  }
  const networkx = (nodes: object[], links: object[]) => JSON.stringify({ directed: true, multigraph: false, nodes, links });

  it.each([
    "graph { t -- s [capacity=3]; s -- t [capacity=1] }",
    "digraph { t -> s [capacity=3, dir=none]; t -> s [capacity=9]; s -> t [capacity=1] }",
    '{"directed": false, "links": [{"source": "t", "target": "s", "capacity": 3}, {"source": "s", "target": "t", "capacity": 1}]}',
    '*Vertices 2\n1 s\n2 t\n*Edges\n2 1 1 capacity 3\n*Arcs\n2 1 1 capacity 9\n1 2 1 capacity 1',
    '<graphml><key id="capacity"/><graph edgedefault="directed"><node id="s"/><node id="t"/><edge source="t" target="s" directed="false"><data key="capacity">3</data></edge><edge source="s" target="t"><data key="capacity">1</data></edge></graph></graphml>',
  ])("runs either way along an undirected edge, unless told not to (%#)", async (text) => {
    expect([await flow(text), await flow(text, { directed: true })]).toEqual(["4 undirected-flow", "1"]);
  });

  it("keeps to the order of the ends where the file does not say, or lists both ways", async () => {
    expect([await flow("t s"), await flow("t s", { directed: false })]).toEqual(["0", "1 undirected-flow"]);
    expect(await flow("graph { s -- a -- t -- a -- s }")).toMatch(/^1/);
    await expect(flow("graph { s -- t [weight=-1] }", {}, { ...ST, objective: "min-cost-max-flow" })).rejects.toThrow("--directed");
  });

  it("never takes a missing capacity for 1 in silence", async () => {
    const dot = "digraph { s -> a [capacity=5]; a -> t }";
    expect([await flow(dot), await flow(dot, { missingCapacity: "unbounded" })]).toEqual(["1 missing-capacity", "5"]);
    const json = networkx([], [{ source: "s", target: "a", capacity: 5 }, { source: "a", target: "t" }]);
    expect([await flow(json), await flow(json, { missingCapacity: "1" })]).toEqual(["5 missing-capacity", "1"]);
    expect(await flow("p max 3 2\nn 1 s\nn 3 t\na 1 2 -1\na 2 3 6 c last", {}, {})).toBe("6");
  });

  it("meets the demands at the least cost, unless a source is named", async () => {
    const links = [{ source: "s", target: "sink", weight: 2, capacity: 2 }, { source: "s", target: "t", weight: 7 }, { source: "sink", target: "t" }];
    const asking = (gives: number, takes: number) => networkx([{ id: "s", supply: gives }, { id: "t", demand: takes }], links);
    const values = await Promise.all([[3, 3], [9, 3], [2, 3]].map(([gives, takes]) => flow(asking(gives, takes), {}, {})));
    expect(values.map((value) => value.split(" ")[0])).toEqual(["11", "11", "infeasible"]);
    expect(await flow(asking(3, 3), { missingCapacity: "1" })).toBe("2");
    expect(await flow(asking(1.5, 1.5), {}, { kind: "matching" })).toMatch(/^7/);
    await expect(flow(asking(1.5, 1.5), {}, {})).rejects.toThrow("whole number");
  });

  it("is written to GraphML with a number for every capacity", async () => {
    const graph = { edges: [{ source: "s", target: "a", capacity: "unbounded" as const }, { source: "a", target: "t" }] };
    const text = await writeGraph({ graph, problem: { kind: "flow", ...ST } }, "graphml");
    expect(text).toMatch(/"capacity" attr.type="double".*>Infinity<.*>1</s);
  });
});

it("counts disjoint paths in a NetworkX graph that has no capacities at all", async () => {
  const links = ["sa", "at", "st"].map(([source, target]) => ({ source, target }));
  const file = await read(JSON.stringify({ directed: true, multigraph: false, nodes: [], links }));
  expect((await solve(problemOf(file, { source: "s", sink: "t" }).document)).flow).toBe(2);
});

it.each(["graph = {'A': ['B'], 'B': ['A']}", "edges = [('A', 'B')]"])("reads what is assigned in %j", async (text) => {
  expect(await shown(text)).toBe("A-B");
});
