import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../web/library/base/random.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { perturbedWeights, solve } from "../../../web/library/solver/index.ts";

type Problem = ProblemDocument["problem"];
type Edges = NonNullable<ProblemDocument["graph"]["edges"]>;

const PROBLEMS: Problem[] = [
  { kind: "matching", objective: "max-weight" },
  { kind: "matching", objective: "max-cardinality" },
  { kind: "matching", objective: "min-weight", perfect: true },
  { kind: "matching", objective: "min-weight", maxCardinalityFirst: true },
  { kind: "factor", degree: 2 },
  { kind: "factor", degree: [1, 3], objective: "min-weight" },
  { kind: "shortest-paths", source: 0, targets: "all" },
  { kind: "flow", source: 0, sink: 1, objective: "min-cost-max-flow" },
];

function randomDocument(problem: Problem, seed: number): ProblemDocument {
  const random = seededRandom(seed);
  const below = (bound: number) => random.between(0, bound - 1);
  const nodes = Array.from({ length: 4 + below(4) }, (_, v) => v);
  const end = () => (below(2) ? ("in" as const) : ("out" as const));
  const edges = Array.from({ length: 2 * nodes.length }, () => ({
    source: below(nodes.length),
    target: below(nodes.length),
    weight: (below(12) - (problem.kind === "shortest-paths" ? 1 : 3)) / 4,
    ...((problem.kind === "factor" || problem.kind === "flow") && { capacity: 1 + below(2) }),
    ...(problem.kind === "flow" && below(8) === 0 && { lower: 1 }),
    ...(problem.kind === "flow" &&
      seed % 2 === 0 && { ends: [end(), end()] as ["in" | "out", "in" | "out"] }),
  }));
  return { graph: { nodes, edges }, problem, method: "algebraic", seed };
}

const algebraic = (edges: Edges, problem: Problem): ProblemDocument => ({
  graph: { edges },
  problem,
  method: "algebraic",
});

async function stepsOf(document: ProblemDocument) {
  const story = storyOf(document, await solve(document, { trace: true }));
  return Array.from({ length: story.length }, (_, position) => story.step(position));
}

const ring = (size: number, weight: (v: number) => number): Edges =>
  Array.from({ length: size }, (_, v): [number, number, number] => [v, (v + 1) % size, weight(v)]);

describe.each(PROBLEMS)("%j", (problem) => {
  test("both engines agree", async () => {
    for (let seed = 0; seed < 25; seed++) {
      const document = randomDocument(problem, seed);
      const [ours, theirs] = [await solve(document), await solve({ ...document, method: "blossom" })];
      const gist = ({ status, exactValue, flow, paths }: typeof ours) => ({
        status,
        exactValue: status === "optimal" ? exactValue : undefined,
        flow: status === "optimal" ? flow : undefined,
        distances: paths?.map(({ exactDistance }) => exactDistance),
      });
      expect(gist(ours), `seed ${seed}`).toEqual(gist(theirs));
      expect(ours.method).toBe("algebraic");
    }
  });

  test("every step of the trace has a sentence, a line of code and a sound picture", async () => {
    for (let seed = 0; seed < 6; seed++) {
      for (const { sentence, line, chapter, frame } of (await stepsOf(randomDocument(problem, seed))).slice(
        0,
        -1,
      )) {
        expect(sentence).not.toMatch(/undefined|NaN|null| {2}| \./);
        expect(chapter.code.map(({ id }) => id)).toContain(line);
        const { rows = [], columns = [], cells = [] } = frame.matrix ?? {};
        expect(cells.filter(({ row, column }) => !(rows[row] && columns[column]))).toEqual([]);
      }
    }
  });
});

test("both engines agree on perturbed weights", async () => {
  let feasible = 0;
  for (let seed = 0; seed < 30; seed++) {
    const document = randomDocument(
      { kind: "factor", degree: 2, objective: seed % 2 ? "min-weight" : "max-weight" },
      seed,
    );
    if ((await solve(document)).status !== "optimal") continue;
    feasible++;
    expect(await perturbedWeights(document)).toEqual(
      await perturbedWeights({ ...document, method: "blossom" }),
    );
  }
  expect(feasible).toBeGreaterThan(10);
});

test("the prism's triangles appear as blossoms at ζ = 6, each with the rungs as I", async () => {
  const triangles = ["ab", "bc", "ac", "de", "ef", "df"].map(([u, v]): [string, string, number] => [u, v, 0]);
  const rungs = ["ad", "be", "cf"].map(([u, v]): [string, string, number] => [u, v, 1]);
  const steps = await stepsOf(algebraic([...triangles, ...rungs], { kind: "factor", degree: 2 }));

  const cells = steps[0].frame.matrix?.cells ?? [];
  expect(cells).toHaveLength(9 * 8);
  expect(cells.filter(({ edge }) => edge === 8)).toHaveLength(8);
  expect(steps.find(({ title }) => title === "Perturb")?.frame.nodes?.map((node) => node?.value)).toEqual(
    Array(6).fill("3 / 3"),
  );
  expect(steps.find(({ title }) => title === "Shrink")?.frame.regions).toMatchObject([
    { nodes: expect.arrayContaining([expect.any(Number)]), value: "ζ = 6", edges: [6, 7, 8] },
    { value: "ζ = 6", edges: [6, 7, 8] },
  ]);
  const last = steps[steps.length - 2].frame;
  expect(last.regions?.map(({ dual }) => dual)).toEqual(["1", "1"]);
  expect(last.edges?.filter((edge) => edge?.count)).toHaveLength(6);
});

test.each([
  [
    "degrees",
    algebraic([{ source: "a", target: "b", capacity: "unbounded" }], { kind: "factor", degree: 1e8 }),
  ],
  [
    "weights",
    algebraic(
      ring(3, (v) => 1000 ** (2 * v) + v),
      { kind: "matching" },
    ),
  ],
  [
    "the two together",
    algebraic(
      ring(601, (v) => v * v),
      { kind: "matching" },
    ),
  ],
])("large %s are refused, with the method to use", async (_, document) => {
  await expect(solve(document)).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringContaining('"blossom"'),
  });
});

test("a long run reports progress and can be cancelled", async () => {
  const controller = new AbortController();
  const running = solve(
    algebraic(
      ring(501, (v) => 1 + ((v * 37) % 100)),
      { kind: "matching" },
    ),
    {
      signal: controller.signal,
      onProgress: ({ stage, done }) => {
        if (stage === "lifting" && done > 0) controller.abort();
      },
    },
  );
  await expect(running).rejects.toMatchObject({ code: "cancelled" });
});
