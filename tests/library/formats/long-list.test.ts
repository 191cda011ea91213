// The quick way through a long list of edges must give exactly what the usual reader gives, or else give up.
import { expect, it } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import { graphPieces, toProblem, WRITE_FORMATS } from "../../../web/library/formats/index.ts";
import { toWeight } from "../../../web/library/formats/numbers.ts";
import { readLongList } from "../../../web/library/formats/table/long-list.ts";
import { readCells, tableOfText } from "../../../web/library/formats/table/open.ts";
import { scanRows } from "../../../web/library/formats/table/plain-rows.ts";
import { packedGraph, packOf } from "../../../web/library/model/packed.ts";
import type { GraphDocument } from "../../../web/library/model/schema.ts";
import { readPackedProblem, readProblem } from "../../../web/library/solver/internal.ts";

const ROWS = 44_000;
const random = seededRandom(1);
const node = () => random.between(0, 4999);
const weight = () => random.between(1, 999);
const named = () => `n${node()},n${node()},${weight()}`;

/** `odd` stands where the sample does not look. */
function list(header: string, row: () => string, odd?: string): string {
  const rows = Array.from({ length: ROWS }, row);
  if (odd !== undefined) rows[30_000] = odd;
  return `${header}${rows.join("\n")}\n`;
}

it.each([
  [
    "costs under a header",
    list("source,target,cost\n", named, '"Zoë Müller-Łukasz",007,-0.30000000000000004'),
  ],
  ["numbers between spaces", list("# a comment\n", () => `${node()} ${node()} ${weight() / 8}`)],
  ["two sides", list("Worker;Task;Score\n", () => `w${node()};task number ${node()};${weight()}`)],
  ["no weights", list("from\tto\n", () => `${node()}\t${node()}`).trimEnd()],
])("reads %s as the usual reader does", (_, text) => {
  const file = readLongList(text, {});
  if (!file) throw new Error("The quick way gave up.");
  const usual = readCells(tableOfText(text, {}), {});
  const [model, expected] = [
    readPackedProblem(toProblem(file).document),
    readProblem(toProblem(usual).document),
  ];
  expect(packOf(file.graph)).toBeDefined();
  for (const key of ["ids", "source", "target", "weight"] as const)
    expect(model[key].join() === expected[key].join(), key).toBe(true);
  expect({ ...file, graph: 0 }).toEqual({ ...usual, graph: 0 });
  expect(JSON.stringify(file.graph) === JSON.stringify(usual.graph)).toBe(true);
});

it.each([
  ["a header that comes again", list("source,target\n", () => `${node()},${node()}`, "source,target")],
  ["a name on both sides", list("Worker,Task,Score\n", () => `w${node()},t${node()},1`, "w1,w2,3")],
  ["ends that may be listed both ways", `${list("u,v,w\na,b,1\n", named, "b,a,1")}a,b,1`],
])("leaves %s to the usual reader", (_, text) => {
  expect(readLongList(text, {})).toBeUndefined();
});

it("scans no row that needs more than splitting", () => {
  const rows = [
    "",
    "a",
    "a,b",
    "a,b,",
    "a,,1",
    "a,b,1,2",
    "#a,b,1",
    " a,b,1",
    "a ,b,1",
    "'=a,b,1",
    '"a""",b,1',
    '"a"b,c,1',
  ];
  const numbers = [
    "1.",
    ".5",
    "-",
    "1.2.3",
    "1 # x",
    "1O",
    "0.1234567890123456789",
    "9007199254740993",
    "1e999",
  ];
  for (const row of [...rows, ...numbers.map((number) => `a,b,${number}`)])
    expect(scanRows(`x,y,1\n${row}\nx,y,1`, 0, ",", true), row).toBeUndefined();
  expect(scanRows("a;b;1.234", 0, ";", true)).toBeUndefined();
});

it("scans each number to the double that the usual reader gives", () => {
  const digits = () => Array.from({ length: random.between(1, 7) }, () => random.between(0, 9)).join("");
  const cells = Array.from(
    { length: 3000 },
    (_, i) => `${i % 2 ? "-" : ""}${digits()}${i % 3 ? `.${digits()}` : ""}`,
  );
  cells.push("-0", "-0.0", "1e3", "0.1", "0.10000000000000002");
  const { edges } = scanRows(cells.map((cell) => `a,b,${cell}`).join("\n"), 0, ",", true) ?? {};
  expect([...(edges?.weight ?? [])]).toEqual(cells.map((cell) => toWeight(cell, 0)));
});

it("writes a packed graph as any other, and lets its edges be changed", async () => {
  const [source, target] = [Int32Array.of(1, 2), Int32Array.of(2, 1)];
  const packed = () =>
    packedGraph(
      { nodes: [{ id: "z", x: 1, y: 2 }] },
      { ids: ["z", 7, "<b>"], source, target, weight: Float64Array.of(0.5, -2) },
    );
  const written = async (graph: GraphDocument, format: (typeof WRITE_FORMATS)[number]) =>
    [...(await graphPieces({ graph, problem: { kind: "matching" } }, format))].join("");
  const graph = packed();
  for (const format of WRITE_FORMATS)
    expect(await written(graph, format)).toBe(await written({ ...packed() }, format));
  expect(packOf(graph)).toBeDefined();
  graph.edges?.pop();
  expect(readPackedProblem({ graph, problem: { kind: "matching" } }).source).toHaveLength(1);
});
