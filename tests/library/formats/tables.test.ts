// biome-ignore-all format: one case a line reads best.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readEdgeList } from "../../../web/library/formats/edge-list.ts";
import { codesOf, edgesOf, read, refusalOf, runs, SEED } from "./support.ts";

describe("edge tables as people save them", () => {
  const EDGES = [["Zoë", "Bob", 2.5], ["Bob", "New York", -1200]];
  it.each([
    ["spaces", 'Zoë Bob 2.5\nBob "New York" -1200', []],
    ["commas", "Zoë, Bob, 2.5\nBob, New York, -1200", []],
    ["tabs", "Zoë\tBob\t2.5\nBob\tNew York\t-1200\n", []],
    ["arrows", 'Zoë -- Bob 2.5;\nBob - "New York" -1200', []],
    ["tight arrows", 'Zoë--Bob 2.5\nBob -- "New York" -1200', []],
    ["a title of two words", 'Our team\n\nZoë Bob 2.5\nBob "New York" -1200', ["title-skipped"]],
    ["a row of units", "from,to,weight\n,,kg\nZoë,Bob,2.5\nBob,New York,-1200", ["title-skipped"]],
    ["comments", '# who\n% knows\nZoë Bob 2.5 # well\n\n// whom\nBob "New York" -1200 # not', []],
    ["decimal commas and spaces", 'Zoë Bob 2,5\nBob "New York" −1200', []],
    ["semicolons", "Source;Target;Weight\nZoë;Bob;2,5\nBob;New York;-1.200", []],
    ["Excel's sep line", "sep=;\nsource;target;weight\nZoë;Bob;2,50\nBob;New York;-1 200,00", []],
    ["thousands and money", 'from,to,weight (USD)\nZoë,Bob,$2.50\nBob,New York,"($1,200.00)"', []],
    ["any order and case", "WEIGHT,Note,To,From\n2.5,x,Bob,Zoë\n-1200,,New York,Bob", []],
    ["a title and blank rows", "Pairs, spring 2024,,\n,,\nsource,target,weight\nZoë,Bob,2.5\n,,\nBob,New York,-1200", ["title-skipped"]],
    ["an empty first column", ",source,target,weight\n,Zoë,Bob,2.5\n,Bob,New York,-1200", []],
    ["row numbers", ",source,target,weight\n0,Zoë,Bob,2.5\n1,Bob,New York,-1200", []],
    ["a repeated header", "source,target,weight\nZoë,Bob,2.5\nsource,target,weight\nBob,New York,-1200", []],
    ["a row of totals", "source,target,weight\nZoë,Bob,2.5\nBob,New York,-1200\nTotal,,-1197.5", ["footer-skipped"]],
    ["other names", "Wert;Wer;Wen\n2,5;Zoë;Bob\n-1200;Bob;New York", ["header", "shared-names", "weight-attribute"]],
    ["Markdown", "| u | v | w |\n|---|---|---|\n| Zoë | Bob | 2.5 |\n| Bob | New York | -1200 |", []],
    ["percentages", "from,to,score\nZoë,Bob,250%\nBob,New York,-120000 %", ["weight-attribute"]],
    ["named weights", 'Zoë Bob weight=2.5\nBob "New York" cost=-1200', []],
    ["a code fence", "```csv\nZoë,Bob,2.5\nBob,New York,-1200\n```\n", []],
    ["NetworkX", `Zoë Bob {'weight': 2.5, 'color': 'red'}\nBob "New York" {'weight': np.float64(-1200.0)}`, []],
  ])("%s", async (_, text, codes) => {
    const file = await read(text);
    expect(file.graph.edges).toEqual(EDGES);
    expect(codesOf(file)).toEqual(codes);
    expect(readEdgeList(text).graph).toEqual(file.graph);
  });

  it("keeps every digit of a weight, and names that only look like numbers", async () => {
    expect(await edgesOf("07 7 0.1000000000000000000001\n7 a 9007199254740993\na b 1e3")).toEqual([
      ["07", 7, "0.1000000000000000000001"], [7, "a", "9007199254740993"], ["a", "b", 1000],
    ]);
  });

  it("takes NumPy's 1.0e+00 for node 1", async () => {
    expect(await edgesOf("1.0e+00 2.0e+00 2.5e-01\n2.0e+00 1.0e+01 3.0e+00")).toEqual([[1, 2, 0.25], [2, 10, 3]]);
  });

  it("takes u, v, source and target for nodes where they are", async () => {
    expect(await edgesOf("u v\nv w")).toHaveLength(2);
    expect(await edgesOf("source target 3\na b 1")).toHaveLength(2);
    expect(await edgesOf("source target\nsource a")).toHaveLength(2);
  });

  it("picks columns by name or number", async () => {
    expect(await edgesOf("from,to,km,min\na,b,3,40", { weight: "MIN" })).toEqual([["a", "b", 40]]);
    expect(await edgesOf("1 2 3 4\n2 3 5 6", { weight: "4", capacity: "3" })).toEqual([
      { source: 1, target: 2, weight: 4, capacity: 3 }, { source: 2, target: 3, weight: 6, capacity: 5 },
    ]);
    expect(await edgesOf("s t 3", { capacity: "weight" })).toEqual([{ source: "s", target: "t", capacity: 3 }]);
    expect((await refusalOf("from,to,km\na,b,3", { weight: "miles" })).message).toMatch(/"miles".*"km"/);
  });

  it.each([
    ["a b 2\nb c\nc d", "missing-weight", "line 2"],
    ["source,target,weight\na,b,\nb,c,", "missing-weight", "line 2"],
    ["Edges\na b 3", "lone-node", "line 1"],
    ["source,target\n#1,b\nc,d", "comment-skipped", "line 2"],
    ["u,v\na,b", "header", "line 1"],
    ["4 5\n0 1\n1 2\n2 3", "not-a-header", "line 1"],
    ["a-b 3\nb-c 4", "joined-ends", "line 1"],
    ["Alice Bob\nalice Carl", "similar-names", "line 2"],
    ["Guest,Table\nAnn,P1\nBob,P1", "not-a-header", "line 1"],
    ["0 1 5\n1 2 3\n0 2 4", "table-shape", "line 1"],
    ["a;b;1,234", "ambiguous-number", "line 1"],
    ["a b\nb a\nb c\nc b", "both-directions", ""],
  ])("warns of a guess in %j", async (text, code, path) => {
    expect((await read(text)).warnings).toMatchObject([{ code, path }]);
  });

  it.each([
    ["a b 1\nb c heavy", 2, /"heavy" is not a number/],
    ["a b heavy\nb c 1", 1, /"heavy" is not a number/],
    ["from,to,cost\na,b,1\nb,c,#DIV/0!\nc,d,2", 3, /#DIV\/0!/],
    ["a b 1\nb c 1,234", 2, /decimals or thousands.*--decimal/],
    ["a;b;1,5\nb;c;2.5", 2, /decimal comma.*decimal point/],
    ["source,target,weight\na,b,2,5", 2, /4 fields, but the header has 3/],
    ["a b 1\nNew York b 2", 2, /quotes around a name/],
    ["source,target,weight\na,,2\nb,c,1", 2, /no second end/],
    ['source,target\n"two\nlines",b\n"c,d', 4, /never closes/],
    ["target,weight\na,1", 1, /two columns for the ends/],
  ])("refuses %j with its line and cause", async (text, line, cause) => {
    const { code, path, message } = await refusalOf(text);
    expect([code, path]).toEqual(["invalid-input", `line ${line}`]);
    expect(message).toMatch(cause);
  });

  it("reads 1,234 as it is told to", async () => {
    expect(await edgesOf("a b 1,234", { decimal: "," })).toEqual([["a", "b", 1.234]]);
    expect(await edgesOf("a b 1,234", { decimal: "." })).toEqual([["a", "b", 1234]]);
  });
});

describe("a first line n m", () => {
  it.each([
    ["4 2\n0 1\n1 2", [0, 1, 2, 3], 2],
    ["3 2\n1 2 7\n2 3 8", [1, 2, 3], 2],
    ["3 3\n0 1 1\n1 2 1\n0 2 1", [0, 1, 2], 3],
    ["1 0", [0], 0],
  ])("is a header in %j", async (text, nodes, edges) => {
    const file = await read(text);
    expect(file.graph.nodes).toEqual(nodes);
    expect(file.graph.edges).toHaveLength(edges);
    expect(file.warnings).toMatchObject([{ code: "header", message: expect.stringContaining("--no-header") }]);
    expect(await edgesOf(text, { header: false })).toHaveLength(edges + 1);
  });

  it("may stand under a title", async () => {
    expect((await read("My graph\n4 2\n0 1 5\n1 2 6")).graph).toEqual({ nodes: [0, 1, 2, 3], edges: [[0, 1, 5], [1, 2, 6]] });
  });

  it.each(["4 3\n0 1\n1 2", "2 2\n0 1\n1 2", "4 1\na b"])("is an edge in %j", async (text) => {
    expect(await edgesOf(text)).toHaveLength(text.split("\n").length);
    expect((await refusalOf(text, { header: true })).message).toMatch(/header announces/);
  });
});

describe("adjacency matrices", () => {
  it.each([
    ",A,B,C\nA,0,2,0\nB,2,0,3\nC,0,3,0",
    "A B C\nA 0 2 0\nB 2 0 3\nC 0 3 0",
    "A,B,C\n0,2,0\n2,0,3\n0,3,0",
    "Roads, 2024\n\nTown;A;B;C\nA;-;2,0;\nB;2;-;3\nC;;3;-",
    ",A,B,C\nA,,2,\nB,,,3\nC,,,",
    ",A,B,C\nA\nB,2\nC,0,3",
    ",C,A,B\nA,0,0,2\nB,3,2,0\nC,0,0,3",
    ",A,B,C,Note\nA,0,2,0,ok\nB,2,0,3,ok\nC,0,3,0,new\nTotal,2,5,3,",
  ])("%j", async (text) => {
    const { format, graph } = await read(text);
    expect([format, graph.nodes]).toEqual(["adjacency-matrix", ["A", "B", "C"]]);
    expect(graph.edges!.map((edge) => [...(edge as unknown[])].sort().join(""))).toEqual(["2AB", "3BC"]);
  });

  it("numbers the nodes of a bare one from 1", async () => {
    expect(await edgesOf("0 1 1\n1 0 0\n1 0 0")).toEqual([[1, 2], [1, 3]]);
    expect(await edgesOf("2\n0 7\n7 0")).toEqual([[1, 2, 7]]);
  });

  it("counts 0 as a weight once ∞ marks the missing edges", async () => {
    expect(await edgesOf(",a,b,c\na,0,0,inf\nb,0,0,4\nc,inf,4,0")).toEqual([["a", "b", 0], ["b", "c", 4]]);
  });

  it("says where one is not symmetric", async () => {
    const file = await read(",a,b,c\na,0,1,0\nb,1,0,4\nc,0,5,0");
    expect(file.graph).toMatchObject({ directed: true, edges: { length: 4 } });
    expect(file.warnings).toContainEqual(expect.objectContaining({ code: "not-symmetric", path: "line 3" }));
  });
});

describe("cost tables", () => {
  it.each([
    ",Paint,Weld,Drive\nAnn,4,0,3\nBob,2,,5",
    "Costs\nWorker;Paint;Weld;Drive;Total\nAnn;4,0;0;3;7\nBob;2;x;5;7",
    "Paint Weld Drive\nAnn 4 0 3\nBob 2 - 5",
    "Paint,Weld,Worker,Drive\n4,0,Ann,3\n2,inf,Bob,5",
  ])("%j", async (text) => {
    const file = await read(text);
    expect(file.graph.edges).toEqual([["Ann", "Paint", 4], ["Ann", "Weld", 0], ["Ann", "Drive", 3], ["Bob", "Paint", 2], ["Bob", "Drive", 5]]);
    expect(file.problem).toEqual({ kind: "matching", objective: "min-weight", maxCardinalityFirst: true });
    expect(codesOf(file)).toContain("forbidden-pairs");
  });

  it("keeps rows and columns apart when they share names", async () => {
    expect((await edgesOf(",1,2\n1,5,6\n2,7,8"))![1]).toEqual(["row 1", "column 2", 6]);
    expect(await edgesOf("worker,job1,job2\nAnn,4,1\nBob,2,0")).toHaveLength(4);
    expect((await edgesOf("Worker,1,2,3\nAnn,5,6,7\nBob,7,8,9"))![1]).toEqual(["Ann", 2, 6]);
    expect((await edgesOf("4 1 3\n2 0 5\n3 2 2", { format: "cost-table" }))![5]).toEqual(["r2", "c3", 5]);
    expect(await edgesOf("9 2 7 8\n6 4 3 7\n5 8 1 8\n7 6 9 4")).toHaveLength(16);
  });

  it("reports a slip in the first row, and does not skip that row as a title", async () => {
    expect((await refusalOf("Worker,A,B,C\nAnn,about 4,1,3\nBob,2,0,5")).message).toMatch(/^Line 2.*"about 4"/);
  });

  it.each(["1 2 5 1999\n2 3 7 2004", "0 1 2 3\n4 0 5 6\n7 8 0 9\n1 2 3 0", "person,room,floor\nAnn,101,1\nBob,205,2"])(
    "asks what %j is",
    async (text) => {
      expect(await refusalOf(text)).toMatchObject({ reason: "ambiguous-table", path: "line 1", message: expect.stringContaining("--format") });
    },
  );
});

describe("a column of weights is never dropped without a word", () => {
  it("refuses numbers with units", async () => {
    expect((await refusalOf("from,to,length\na,b,5km\nb,c,7km")).message).toBe('Line 2: the weight "5km" is not a number.');
  });
  it("warns of words", async () => {
    expect((await read("from,to,score\na,b,high\nb,c,low")).warnings[0].message).toContain('"score" holds words such as "high"');
  });
});

it("reads a plain list the same with and without the reader of tables", async () => {
  const ends = fc.constantFrom(["a", "b", "u", "v", "n1"], ["Ann", "ann", "Bob", "source", "target"], ["0", "1", "2", "3"]);
  const lists = ends.chain((names) => {
    const end = fc.constantFrom(...names);
    return fc.array(fc.tuple(end, end, fc.constantFrom("1", "0", "-2.5", "7", "")), { minLength: 1, maxLength: 5 });
  });
  await fc.assert(fc.asyncProperty(lists, async (edges) => {
    const text = edges.map((edge) => edge.join(" ")).join("\n");
    // Any option at all takes the long way.
    const [short, long] = await Promise.all([{}, { decimal: "." as const }].map((options) =>
      read(text, options).then(({ reading: _, ...file }) => file, ({ message }) => message)));
    expect(short).toEqual(long);
  }), { seed: SEED, numRuns: runs(500) });
});
