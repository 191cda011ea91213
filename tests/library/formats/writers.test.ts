import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Rational } from "../../../web/library/base/rational.ts";
import { readEdgeList } from "../../../web/library/formats/edge-list.ts";
import { WRITE_FORMATS, writeGraph } from "../../../web/library/formats/index.ts";
import { csvCell } from "../../../web/library/formats/table/cells.ts";
import { readTable } from "../../../web/library/formats/table/rows.ts";
import { writeEdgeList } from "../../../web/library/formats/writers/edge-list.ts";
import { markGraph } from "../../../web/library/formats/writers/marked.ts";
import type { GraphDocument, ProblemDocument } from "../../../web/library/model/schema.ts";
import { read, runs, SEED, TIMEOUT } from "./support.ts";

const HOSTILE = [
  "</script><img onerror=alert(1)>",
  "=1+1",
  "\\input{x}",
  '"]; x -- y [a="',
  "]]>&amp;",
  "\\N\\",
  "＠x",
  "'=x",
];
const TRICKY = [
  "source",
  "target",
  "node",
  "graph",
  "Total",
  "#",
  "-",
  "--",
  "07",
  "1.0",
  "1e3",
  "-0",
  "n/a",
  "u",
  "v",
  "```",
];

const text = fc.oneof(
  fc.constantFrom(...HOSTILE, ...TRICKY),
  fc.string({ unit: fc.constantFrom(..."ab1 \t\n,;|\"'\\<>&=+-#%/(){}[]“”é😀"), minLength: 1, maxLength: 6 }),
);
const id = fc.oneof(text, fc.integer({ min: -3, max: 20 }));
const count = fc.integer({ min: 0, max: 1e9 });
const weight = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.bigInt().map((digits) => `${digits}.0000000000000000000001`),
);
const capacity = fc.oneof(count, fc.constant("unbounded" as const));
const some = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true });

const graphs: fc.Arbitrary<GraphDocument> = fc
  .uniqueArray(id, { selector: String, minLength: 1, maxLength: 6 })
  .chain((ids) => {
    const position = fc.double({ min: -1e4, max: 1e4, noNaN: true });
    const node = some({
      label: text,
      capacity,
      degree: fc.oneof(count, fc.tuple(count, count)),
      at: fc.record({ x: position, y: position }),
    });
    const ends = fc.constantFrom("in", "out");
    const fields = some({
      weight,
      capacity,
      lower: count,
      label: text,
      costs: fc.array(weight, { minLength: 1, maxLength: 3 }),
      ends: fc.tuple(ends, ends),
    });
    const end = fc.constantFrom(...ids);
    const edge = fc
      .tuple(end, end, fc.oneof(fields, some({ weight })))
      .map(([source, target, rest]) => ({ source, target, ...rest }));
    const nodes = ids.map((name) =>
      fc.oneof(
        fc.constant(name),
        node.map(({ at, ...rest }) => ({ id: name, ...rest, ...at })),
      ),
    );
    return fc.record({
      nodes: fc.tuple(...nodes),
      edges: fc.array(edge, { maxLength: 6 }),
    }) as fc.Arbitrary<GraphDocument>;
  });

/** What a graph means: `1` is `"1"`, a node's label is its id by default, and numbers compare by value. */
function meaning(graph: GraphDocument) {
  const { nodes, edges } = markGraph(graph);
  const exact = (value: unknown) => (value === undefined ? value : String(Rational.parse(value)));
  return {
    nodes: nodes.map((node) => ({
      ...node,
      id: String(node.id),
      label: node.label ?? String(node.id),
      x: exact(node.x),
      y: exact(node.y),
    })),
    edges: edges.map((edge) => ({
      ...edge,
      source: String(edge.source),
      target: String(edge.target),
      weight: exact(edge.weight ?? 1),
      costs: edge.costs?.map(exact),
    })),
  };
}

const documentOf = (graph: GraphDocument): ProblemDocument => ({ graph, problem: { kind: "matching" } });

describe.each(WRITE_FORMATS)("%s", (format) => {
  it("gives back the graph that was written", { timeout: TIMEOUT }, async () => {
    const property = fc.asyncProperty(graphs, fc.boolean(), async (graph, marked) => {
      const written = await writeGraph(documentOf(graph), format, marked ? { edges: [] } : undefined);
      const file = await read(Buffer.from(written));
      expect(file.format, written).toBe(format);
      expect(meaning(file.graph), written).toEqual(meaning(graph));
    });
    await fc.assert(property, { seed: SEED, numRuns: runs(150) });
  });

  it("marks the solution and keeps the direction", async () => {
    const graph: GraphDocument = {
      directed: true,
      edges: [
        ["a", "b", 5],
        ["b", "c", 6],
        ["c", "a", 7],
      ],
    };
    const written = await writeGraph(documentOf(graph), format, {
      edges: [{ index: 1, source: "b", target: "c", count: 2 }],
      cycle: [2],
    });
    expect((await read(written, { weight: "solution" })).graph).toMatchObject({
      directed: true,
      edges: [
        ["a", "b", 0],
        ["b", "c", 2],
        ["c", "a", 1],
      ],
    });
  });
});

it("an edge list gives back its edges and lone nodes", { timeout: TIMEOUT }, () => {
  const property = fc.property(graphs, (graph) => {
    const written = writeEdgeList(graph);
    const [before, after] = [graph, readEdgeList(written, { header: false }).graph].map(meaning);
    const plain = ({ nodes, edges }: typeof before) => [
      nodes.map((node) => node.id).sort(),
      edges.map((edge) => [edge.source, edge.target, edge.weight]),
    ];
    expect(plain(after), written).toEqual(plain(before));
  });
  fc.assert(property, { seed: SEED, numRuns: runs(150) });
});

describe("hostile labels stay text", () => {
  const document = {
    ...documentOf({
      nodes: HOSTILE.map((label, v) => ({ id: v, label })),
      edges: HOSTILE.map((name) => [name, 0, -3]),
    }),
    title: HOSTILE[0],
  };

  it("no CSV cell starts a formula, and negative numbers stay numbers", async () => {
    const cells = readTable(await writeGraph(document, "csv")).rows.flatMap((row) => row.cells);
    expect(cells.filter((cell) => /^[=+\-@\t\r\n＝＋－＠]/.test(cell))).toEqual(HOSTILE.map(() => "-3"));
    expect(["=1+1", "\n=1", 'a"b', -3].map(csvCell)).toEqual(['"\'=1+1"', '"\'\n=1"', '"a""b"', "-3"]);
  });

  it("GraphML and JSON hold no tag of the user's", async () => {
    for (const format of ["graphml", "json"] as const)
      expect(await writeGraph(document, format)).not.toMatch(/<\/script|<img/);
  });

  it("DOT has them only inside strings", async () => {
    const bare = (await writeGraph(document, "dot")).replace(/"(?:[^"\\]|\\.)*"/g, "S");
    expect(bare).toMatch(
      /^graph S \{\n(?: {2}S(?: -- S)?(?: \[(?:label=S|weight=-3, xlabel=S)\])?;\n)+\}\n$/,
    );
  });
});
