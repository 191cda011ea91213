// Reading a table ten times as large takes about ten times the time and memory.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { seededRandom } from "../../web/library/base/random.ts";
import { workbook } from "../library/formats/workbooks.ts";
import { type Bench, root, rounded, scratch } from "./harness.ts";

type Cells = (string | number)[][];

const random = seededRandom(1);
const times = <T>(count: number, make: (i: number) => T) => Array.from({ length: count }, (_, i) => make(i));
const csv = (rows: Cells) => rows.map((cells) => cells.join(",")).join("\n");

const costs = (rows: number): Cells => [
  ["ID", "Name", ...times(200, (c) => `Task ${c}`)],
  ...times(rows, (r) => [r + 1, `Worker ${r}`, ...times(200, () => random.between(1, 999))]),
];
const choices = (rows: number): Cells => [
  ["Email", "Name", ...times(5, (c) => `Choice ${c + 1}`)],
  ...times(rows, (r) => [
    `s${r}@example.org`,
    `Student ${r}`,
    ...times(5, (c) => `Project ${5 * random.between(0, 99) + c}`),
  ]),
];
const pairs = (rows: number): Cells => [
  ["Worker", "Task", "Score"],
  ...times(rows, (r) => [`w${r >> 3}`, `t${random.between(0, 999)}`, random.between(1, 999)]),
];
const printed = (rows: number) =>
  `[${times(rows, () => `[${times(200, () => random.between(1, 999)).join(" ")}]`).join("\n ")}]`;

const TABLES: [name: string, rows: number, make: (rows: number) => string | Uint8Array][] = [
  ["costs in CSV", 500, (rows) => csv(costs(rows))],
  ["costs in XLSX", 200, (rows) => workbook({ Costs: costs(rows) })],
  ["a printed array", 500, printed],
  ["ranked choices", 10_000, (rows) => csv(choices(rows))],
  ["a list of pairs", 50_000, (rows) => csv(pairs(rows))],
];

/** Each in a process of its own, because a process never forgets its peak of memory. */
function measure(content: string | Uint8Array): { milliseconds: number; megabytes: number } {
  const file = `${scratch}/table`;
  writeFileSync(file, content);
  const args = ["--import", "./scripts/typescript.mjs", "tests/bench/read-table.ts", file];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: root, encoding: "utf8" }));
}

export default async function (bench: Bench) {
  for (const [name, rows, make] of TABLES) {
    const [small, large] = [rows, 10 * rows].map((count) => measure(make(count)));
    for (const [what, key, unit] of [
      ["time", "milliseconds", "ms"],
      ["memory", "megabytes", "MB"],
    ] as const) {
      bench.report({
        name: `${name}, ${10 * rows} rows against ${rows}: ${what}`,
        value: large[key] / small[key],
        unit: "×",
        target: { atMost: 12 },
        detail: `${rounded(large[key])} ${unit} against ${rounded(small[key])} ${unit}`,
      });
    }
  }
}
