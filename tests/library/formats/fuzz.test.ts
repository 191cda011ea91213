// Damages good files at random. A reader may accept or refuse, but never crash, hang or give a malformed graph.
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import * as v from "valibot";
import { expect, it } from "vitest";
import { BlossomLabError } from "../../../web/library/base/error.ts";
import { parseDecimal } from "../../../web/library/base/rational.ts";
import { type FormatName, readGraphs, toProblem } from "../../../web/library/formats/index.ts";
import { parseJson } from "../../../web/library/formats/json-text.ts";
import { documentSchema, edgeObject } from "../../../web/library/model/schema.ts";
import { runs, SAMPLES, SEED, TIMEOUT } from "./support.ts";

const SEEDS: [string, string][] = [
  ...Object.entries(SAMPLES),
  ["edge-list", "3 2\n0 1 {'weight': 2}\n1 -> 2 1,5"],
  ["csv", 'Title;;\nFrom;To;Cost;Capacity;x\n"a;""b";c;1.234,5;2\nd;;;;7\nTotal;;3'],
  ["cost-table", "Costs\nWorker,A,B,C,Total\nAnn,4,,3,7\nBob,2,inf,5,7"],
  ["adjacency-matrix", ",a,b,c\na,-,1,0\nb,1,-,2\nc,0,2,-"],
  ["dimacs", "p min 3 2\nn 1 2\nn 3 -2\nv 1 5 6\na 1 2 0 4 7\na 2 3 1 4 -1"],
  [
    "dot",
    'strict digraph "g" { node [label="\\N"] a:p:n, b -> { c [pos="1,2"] } -> <<b>d</b>> [label="x" + "y"]; k=v }',
  ],
  [
    "graphml",
    '<!DOCTYPE g [<!ENTITY e "x">]><graphml><graph><node id="&e;"><data key="k"><y:Geometry x="1" y="2"/></data><graph><node id="b"/></graph></node></graph></graphml>',
  ],
  ["konect", "% bip posweighted\n% 2 2 2\n1 1 5 99\n2 1 3 100"],
  ["json", "{'a': {'b': {'weight': 2}, (0, 1): inf}, 'b': [('a', 2), 'c']}"],
  [
    "pajek",
    '*Network t\n*Vertices 3 1\n1 "a b" 0.1 0.2 box\n*Arcs\n1 2 3 l "x"\n*Edgeslist\n1 2 3\n*Matrix\n1 0',
  ],
  ["ucinet", "dl nr=2 nc=2 nm=1\nrow labels embedded\ncol labels: x,y\ndata:\na 1 0\nb 2 3"],
  [
    "mermaid",
    'flowchart TD\nsubgraph s [T]\na["x"] & b((y)) -- 3 --> c:::k\nend\nc e1@-.-> d@{ label: "z" }',
  ],
  ["adjacency-list", "#\n# GMT x\n#\na 1\nb {'weight': 2}\nb 0"],
  ["graph6", ">>graph6<<DQc\n:Fa@x^\n&DI?AO?\n"],
  ["lgf", '@nodes\nlabel coordinates\n"a\\x41" (1,2)\nb (3,4)\n@arcs\n-\nb b\n@attributes\nsource b'],
  ["matrix-market", "%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n0\n2"],
  ["tsplib", "NAME: t\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 1.5 2\n3 -4 5\nEOF"],
];

const PIECES = [
  ..."\n\t \"'\\,;:|=+-.#%@&~<>()[]{}/*019e−é\0\r",
  ...[
    "",
    "--",
    "->",
    "1e999",
    "1e999999999",
    "99999999999999999999",
    "-1",
    "NaN",
    "null",
    "inf",
    "__proto__",
    "constructor",
    "weight",
    "graph",
    "node",
    "edge",
    "source",
    "<!--",
    "/*",
    "EOF",
  ],
];

const edits = fc.array(
  fc.record({ at: fc.nat(), length: fc.nat(12), piece: fc.oneof(fc.constantFrom(...PIECES), fc.nat()) }),
  { minLength: 1, maxLength: 5 },
);

/** Each edit replaces a few characters with a piece, or with a copy of another part of the text. */
function damage(good: string, changes: { at: number; length: number; piece: string | number }[]): string {
  return changes.reduce((text, { at, length, piece }) => {
    const start = at % (text.length + 1);
    const copy = typeof piece === "string" ? piece : text.slice(piece % (text.length + 1)).slice(0, 20);
    return text.slice(0, start) + copy + text.slice(start + (length > 6 ? 0 : length));
  }, good);
}

async function check(input: string | Uint8Array, format?: FormatName): Promise<void> {
  const files = await readGraphs(input, { format }).catch((error) => {
    if (!(error instanceof BlossomLabError)) throw error;
    expect(["invalid-input", "too-large"]).toContain(error.code);
    expect(error.message).not.toMatch(/undefined|\[object/);
    return [];
  });
  for (const file of files.filter(({ document }) => !document)) {
    const { document } = toProblem(file, { kind: "matching" });
    // A count past the limit is left for the solver to refuse.
    const issues = v.safeParse(documentSchema, document).issues ?? [];
    if (!/\d{10}|e\+/.test(JSON.stringify(document))) expect(issues).toEqual([]);
    for (const { weight = 1 } of file.graph.edges!.map(edgeObject))
      expect(parseDecimal(weight)).toBeTypeOf("object");
    const ids = (file.graph.nodes ?? []).map((node) => String(typeof node === "object" ? node.id : node));
    expect(new Set(ids).size).toBe(ids.length);
  }
}

it.each(SEEDS)("survives damaged %s", { timeout: TIMEOUT }, async (format, good) => {
  const property = fc.asyncProperty(edits, fc.boolean(), async (changes, named) => {
    const text = damage(good, changes);
    await check(text, named ? (format as FormatName) : undefined).catch((cause) => {
      throw new Error(`On ${JSON.stringify(text)}`, { cause });
    });
  });
  await fc.assert(property, { seed: SEED, numRuns: runs(120) });
});

it("survives any bytes, and damaged gzip", { timeout: TIMEOUT }, async () => {
  const packed = gzipSync(SAMPLES.dot);
  const flipped = fc
    .tuple(fc.nat(packed.length - 1), fc.nat(255))
    .map(([at, byte]) => packed.map((old, i) => (i === at ? byte : old)));
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array({ maxLength: 60 }), flipped), (bytes) => check(bytes)),
    { seed: SEED, numRuns: runs(200) },
  );
});

it("the forgiving JSON reader agrees with JSON.parse on all that is JSON", { timeout: TIMEOUT }, () => {
  const property = fc.property(fc.json({ maxDepth: 4 }), (json) => {
    expect(parseJson(`// the comment forces the slow path\n${json}`)).toEqual(JSON.parse(json));
  });
  fc.assert(property, { seed: SEED, numRuns: runs(200) });
});
