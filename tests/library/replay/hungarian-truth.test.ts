import { describe, expect, it } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { range } from "../../../web/library/base/collections.ts";
import { drawSvg, drawTikz } from "../../../web/library/drawing/export.ts";
import { toEditable } from "../../../web/library/editing/document.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import type { ProofLine } from "../../../web/library/model/step.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { assignment } from "../classical/problems.ts";
import { disagreements, HUNGARIAN } from "./hungarian-claims.ts";
import { evaluate, same } from "./numbers.ts";
import { slips } from "./slips.ts";
import { total, untruths } from "./truth.ts";

const failing = (lines: ProofLine[]) => lines.filter(({ holds }) => holds === false).map(({ text }) => text);

const table = (matrix: number[][], problem = {}): ProblemDocument => ({
  graph: { matrix },
  problem: { kind: "matching", objective: "min-weight", ...problem },
  method: "hungarian",
});

describe("each sentence of the Hungarian method is true of its table and its graph, and its proof adds up", () => {
  const told = new Set<string>();

  async function untruthsOf(document: ProblemDocument, spacing?: number) {
    const result = await solve(document, { trace: true });
    const story = storyOf(document, result);
    const steps = range(story.length).map((position) => story.step(position));
    for (const { title } of steps) told.add(title);
    const { lines, table, sides } = proofOf(document, result);
    const margins = [...(table?.margins?.rows ?? []), ...(table?.margins?.columns ?? [])];
    const chosen = table?.cells.filter(({ tone }) => tone === "chosen") ?? [];
    const sums = [margins.map(({ value }) => value!), chosen.map(({ text }) => text!)];
    return [
      ...untruths(document, result, { claims: HUNGARIAN, check: disagreements, spacing }),
      ...steps.flatMap(({ line, chapter }) =>
        !line || chapter.code.some(({ id }) => id === line) ? [] : `no line ${line}`,
      ),
      ...slips(lines),
      ...failing(lines),
      ...(sides?.left.value === sides?.right.value || result.status === "infeasible"
        ? []
        : ["the sides differ"]),
      ...sums.flatMap((terms) =>
        !table || same(total(terms.map(evaluate)), evaluate(table.total))
          ? []
          : `${terms} is not ${table.total}`,
      ),
    ];
  }

  it.each(EXAMPLES.filter(({ document }) => document.method === "hungarian"))(
    "in the example $id",
    async ({ document }) => {
      expect(await untruthsOf(toEditable(document), 200)).toEqual([]);
    },
  );

  it("in random problems, which between them take every kind of step", async () => {
    const faults = [];
    for (const seed of range(Number(process.env.RUNS ?? 40)))
      faults.push(...(await untruthsOf(assignment(seed), 260)).map((fault) => `Seed ${seed}. ${fault}`));
    expect(faults).toEqual([]);
    expect([...told]).toEqual(
      expect.arrayContaining([
        "Reduce the columns",
        "Shift",
        "Way to the floor",
        "Floor",
        "Swap",
        "Rest",
        "Hall set",
      ]),
    );
  });
});

it("proves a rectangular assignment with the costs as they were given", async () => {
  const document = table(
    [
      [7, 3],
      [4, 2],
      [9, 8],
    ],
    { maxCardinalityFirst: true },
  );
  const result = await solve(document);
  const { idea, table: shown } = proofOf(document, result);
  expect(shown).toMatchObject({ title: "Costs", total: "7" });
  expect(idea).toContain("no assignment of every column costs less");
});

it("draws the lines and the potentials of a step in SVG and TikZ", async () => {
  const document = table(
    [
      [1, 2, 3],
      [2, 4, 6],
      [3, 6, 9],
    ],
    { perfect: true },
  );
  const story = storyOf(document, await solve(document, { trace: true }));
  const { frame } = range(story.length)
    .map((i) => story.step(i))
    .find(({ title }) => title === "Smallest entry")!;
  expect(drawSvg(document, frame)).toContain("Reduced costs");
  expect(drawTikz(document, frame).match(/draw=blossom-blossom,line width=1\.\d+pt/g)).toHaveLength(2);
});

it("shows only the zeros of a table that is too large to read", async () => {
  const document = table(
    range(30).map((i) => range(30).map((j) => ((i + 1) * (j + 3)) % 41)),
    { perfect: true },
  );
  const story = storyOf(document, await solve(document, { trace: true }));
  const { matrix } = story.step(story.length - 3).frame;
  expect(matrix).toMatchObject({ title: "Zeros" });
  expect(matrix?.cells.filter(({ tone }) => tone === "chosen")).toHaveLength(30);
});
