// Outputs are written as they are made, and a file is replaced only by a whole one.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, it, vi } from "vitest";
import { bin } from "../../../package.json";
import { jsonPieces } from "../../../web/apps/cli/json-pieces.ts";
import { writeOutput } from "../../../web/apps/cli/output.ts";

const PROGRAM = resolve(bin["blossom-lab"]);
const folder = mkdtempSync(join(tmpdir(), "blossom-lab-large-"));
afterAll(() => rmSync(folder, { recursive: true }));
const at = (name: string) => join(folder, name);
const drafts = () => readdirSync(folder).filter((name) => name.endsWith(".part"));
const start = (command: string) => spawn(process.execPath, [PROGRAM, ...command.split(" ")], { cwd: folder });
const run = (command: string, input = "", ...flags: string[]) =>
  spawnSync(process.execPath, [...flags, PROGRAM, ...command.split(" ")], {
    cwd: folder,
    input,
    encoding: "utf8",
  });

const points = Array.from({ length: 1000 }, (_, v) => `${v + 1} ${v % 37} ${v}\n`).join("");
writeFileSync(at("cities.tsp"), `DIMENSION: 1000\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n${points}`);

it("gives JSON in short pieces that add up to its usual text", () => {
  const many = Array.from({ length: 30_000 }, (_, i) => ({ node: `n${i}`, dual: i % 2 ? undefined : i }));
  const value = {
    none: undefined,
    runs: [{ many, empty: [] }, undefined, 1],
    paths: [many.map((_, i) => i)],
  };
  const pieces = [...jsonPieces(value)];
  expect(pieces.join("") === JSON.stringify(value)).toBe(true);
  expect(Math.max(...pieces.map(({ length }) => length))).toBeLessThan(50_000);
});

it("keeps the old file if the new one fails halfway, and else keeps its links and permissions", async () => {
  writeFileSync(at("old.txt"), "old", { mode: 0o600 });
  symlinkSync("old.txt", at("link.txt"));
  function* failing() {
    yield "x".repeat(200_000);
    throw new Error("halfway");
  }
  await expect(writeOutput(at("link.txt"), failing())).rejects.toThrow(/^halfway$/);
  expect([readFileSync(at("old.txt"), "utf8"), drafts()]).toEqual(["old", []]);
  await writeOutput(at("link.txt"), ["n", "ew"]);
  expect(readFileSync(at("old.txt"), "utf8")).toBe("new");
  expect([lstatSync(at("link.txt")).isSymbolicLink(), statSync(at("old.txt")).mode & 0o777]).toEqual([
    true,
    0o600,
  ]);
});

it("keeps the old file when it is interrupted", async () => {
  writeFileSync(at("kept.graphml"), "old");
  const child = start("convert cities.tsp kept.graphml");
  await vi.waitUntil(() => drafts().some((name) => statSync(at(name)).size > 0), {
    timeout: 20_000,
    interval: 5,
  });
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
  expect([readFileSync(at("kept.graphml"), "utf8"), drafts()]).toEqual(["old", []]);
});

it("ends quietly when the pipe is closed", async () => {
  const child = start("convert cities.tsp --to dot");
  const complaints = child.stderr.toArray();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect([await once(child, "exit"), await complaints]).toEqual([[0, null], []]);
});

it("writes a file that is larger than all the memory it may use", () => {
  expect(run("convert cities.tsp all.graphml", "", "--max-old-space-size=30").status).toBe(0);
  const text = readFileSync(at("all.graphml"), "latin1");
  expect(text.length).toBeGreaterThan(35e6);
  expect(text.split("<edge ")).toHaveLength(1 + (1000 * 999) / 2);
});

it("draws every node of a huge graph, and solves it as a whole", () => {
  const graph = "p edge 500001 3\ne 1 2 2\ne 2 3 3\ne 3 500001 2\n";
  expect(run("render - -o huge.svg", graph).stderr).toMatch(/^warning: This graph is so large[^\n]*\n$/);
  const svg = readFileSync(at("huge.svg"), "latin1");
  const items = (colour: string) =>
    [...svg.matchAll(new RegExp(` d="([^"]*)" stroke="${colour}"`, "g"))].flatMap(([, d]) =>
      d.split("M").slice(1),
    );
  expect([new Set(items("#1d2330")).size, items("#1c5fd4").length, items("#9aa3b2").length]).toEqual([
    500_001, 2, 1,
  ]);
  expect(run("render - --perfect -o huge.svg", graph).stderr).toContain("Infeasible");
});
