import { strFromU8, unzipSync } from "fflate";
import { readSheet } from "read-excel-file/universal";
import { expect, test } from "vitest";
import { answerClipboard, answerCsv, answerXlsx } from "../../../web/library/answers/export.ts";
import { plainAnswer } from "../../../web/library/answers/plain.ts";
import { sidesOf } from "../../../web/library/answers/sides.ts";
import { type AnswerTable, answerTable } from "../../../web/library/answers/table.ts";
import { type ProblemDocument, solve } from "../../../web/library/solver/index.ts";

async function linesOf(document: ProblemDocument): Promise<string[]> {
  const { columns, rows } = answerTable(document, await solve(document));
  return [columns.map(({ name }) => name), ...rows.map(({ cells }) => cells)].map((cells) => cells.join("|"));
}

const ranking: ProblemDocument = {
  graph: {
    table: { rows: "Student", columns: "Project", ranks: true },
    matrix: [
      [1, 2, null, null],
      [null, null, null, null],
      [1, 3, null, null],
      [null, null, 1, 2],
    ],
    rows: ["Ana", "Bo", "Cy", "Di"],
    columns: ["Maps", "Bees", "Kites", "Moss"],
  },
  problem: { kind: "matching", objective: "min-weight", maxCardinalityFirst: true },
};

test("a ranking gives a line for each student, and counts the choices", async () => {
  expect(await linesOf(ranking)).toEqual([
    "Student|Project|Choice",
    "Ana|Bees|2",
    "Bo||",
    "Cy|Maps|1",
    "Di|Kites|1",
  ]);
  expect(plainAnswer(ranking, await solve(ranking)).sentences).toEqual([
    "2 got their first choice and 1 their second.",
    "Bo is left out.",
    "Nobody takes Moss.",
  ]);
  const perfect: ProblemDocument = { ...ranking, problem: { kind: "matching", perfect: true } };
  expect(await linesOf(perfect)).toHaveLength(1);
  expect(plainAnswer(perfect, await solve(perfect)).sentences).toEqual([]);
});

test("a shift that is one person short is named, and one without a limit is not", async () => {
  const rota: ProblemDocument = {
    graph: {
      nodes: [
        ...["Ana", "Bo", "Cy", "Di"].map((id) => ({ id, side: "row" as const })),
        { id: "Mon", side: "column", degree: [0, 2] },
        { id: "Tue", side: "column", degree: [0, 2] },
        { id: "Wed", side: "column", degree: [0, "unbounded"] },
      ],
      edges: [
        ["Ana", "Mon"],
        ["Bo", "Mon"],
        ["Cy", "Tue"],
        ["Di", "Wed"],
      ],
    },
    problem: { kind: "factor", degree: [0, 1], objective: "max-cardinality" },
  };
  expect(plainAnswer(rota, await solve(rota)).sentences).toEqual([
    "Nobody is left out.",
    "Tue has room for more.",
  ]);
});

test("sides that editing has broken are not trusted", () => {
  const sides = (...edges: [string, string][]) =>
    sidesOf({
      graph: {
        nodes: [
          { id: "a", side: "row" },
          { id: "b", side: "row" },
        ],
        edges,
      },
      problem: { kind: "matching" },
    });
  expect(sides(["x", "a"], ["b", "x"])).toMatchObject({ rows: [0, 1], columns: [2], stated: true });
  expect(sides(["a", "b"])?.stated).toBe(false);
  expect(sides(["a", "b"], ["b", "x"], ["x", "a"])).toBeUndefined();
});

test("paths, cycles and flows have tables of their own, and namesakes are told apart", async () => {
  const nodes = [
    { id: 1, label: "Ana" },
    { id: 2, label: "Ana" },
  ];
  const graph = {
    nodes,
    edges: [
      [1, 2, 2],
      ["t", 2, 0.5],
      [1, "t", 9],
    ],
  } as ProblemDocument["graph"];
  expect(await linesOf({ graph, problem: { kind: "shortest-paths", source: 1, targets: ["t"] } })).toEqual([
    "Node|Distance|Path",
    "t|2.5|Ana (1) – Ana (2) – t",
  ]);
  expect(await linesOf({ graph, problem: { kind: "flow", source: 1, sink: "t" } })).toEqual([
    "From|To|Flow|Capacity",
    "Ana (1)|t|1|1",
  ]);
  const edges: [string, string, number][] = [
    ["a", "b", -1],
    ["c", "b", -1],
    ["a", "c", 1],
  ];
  const legs = (await linesOf({ graph: { edges }, problem: { kind: "shortest-paths", source: "a" } })).slice(
    1,
  );
  expect(legs.map((leg) => leg[2])).toEqual([...legs.slice(1), legs[0]].map((leg) => leg[0]));
});

const tableOf = (names: string[], number = "-2.5"): AnswerTable => ({
  columns: [
    { name: "Name", numeric: false },
    { name: "Cost", numeric: true },
  ],
  rows: names.map((name) => ({ cells: [name, number], edges: [] })),
});
const CONVERTED = [
  "007",
  "1-2",
  "3/4",
  "1.10",
  "1E5",
  "12:30",
  "50%",
  "SEPT2",
  "1 May",
  "TRUE",
  "123456789012",
];
const FORMULAS = ["=1+1", "+49 30", "-x", "@home"];
const HARMLESS = ["Zoë", "李明", "42", "Room 7", "May", "P12"];

test("in CSV and as plain text, a spreadsheet is kept from changing names", () => {
  const csv = (name: string) => answerCsv(tableOf([name])).replace("\ufeffName,Cost\r\n", "");
  const pasted = (name: string) => answerClipboard(tableOf([name])).text.replace("Name\tCost\n", "");
  for (const name of CONVERTED)
    expect([csv(name), pasted(name)]).toEqual([`"\t${name}",-2.5\r\n`, `'${name}\t-2.5\n`]);
  for (const name of FORMULAS)
    expect([csv(name), pasted(name)]).toEqual([`"'${name}",-2.5\r\n`, `'${name}\t-2.5\n`]);
  for (const name of HARMLESS)
    expect([csv(name), pasted(name)]).toEqual([`${name},-2.5\r\n`, `${name}\t-2.5\n`]);
  expect([csv('a,"b"'), pasted("a\tb")]).toEqual(['"a,""b""",-2.5\r\n', '"a\tb"\t-2.5\n']);
  expect(answerClipboard(tableOf(['<img src="x">'])).html).not.toContain("<img");
});

test("XLSX holds names as text, numbers as numbers, and no formula", async () => {
  const names = [...CONVERTED, ...FORMULAS, ...HARMLESS, "<b> & co"];
  const file = await answerXlsx(tableOf(names));
  expect(await readSheet(file.buffer)).toEqual([["Name", "Cost"], ...names.map((name) => [name, -2.5])]);
  expect(strFromU8(unzipSync(file)["xl/worksheets/sheet1.xml"])).not.toContain("<f>");
  const long = "1152921504606846977.1";
  expect((await readSheet((await answerXlsx(tableOf(["a"], long))).buffer))[1]).toEqual(["a", long]);
});
