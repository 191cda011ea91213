import { execFileSync } from "node:child_process";
import { beforeAll, expect, it } from "vitest";

type Fate = { name: string; outcome: string; seconds: number };
let fates: { tooLarge: Fate[]; monotonous: Fate[] };

beforeAll(() => {
  const args = [
    "--max-old-space-size=128",
    "--import",
    "./scripts/typescript.mjs",
    "tests/library/formats/oversized.ts",
  ];
  fates = JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8", timeout: 100_000 }));
});

it("refuses input past a limit as too large, within a second of CPU and 128 MB of heap", () => {
  expect(fates.tooLarge.length).toBeGreaterThan(20);
  expect(fates.tooLarge.filter(({ outcome, seconds }) => outcome !== "too-large" || seconds > 1)).toEqual([]);
});

it("reads or refuses a long run of any one character in no more", () => {
  const settled = ["read", "invalid-input", "too-large"];
  expect(fates.monotonous.length).toBeGreaterThan(100);
  expect(
    fates.monotonous.filter(({ outcome, seconds }) => !settled.includes(outcome) || seconds > 1),
  ).toEqual([]);
});
