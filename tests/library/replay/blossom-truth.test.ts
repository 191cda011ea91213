import { describe, expect, it, onTestFinished, vi } from "vitest";
import { EXAMPLES } from "../../../web/apps/playground/gallery.ts";
import { provingOf } from "../../../web/library/kinds/proving.ts";
import type { ProblemDocument } from "../../../web/library/model/schema.ts";
import { BLOSSOM_VIEWS } from "../../../web/library/model/step.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { BLOSSOM_CLAIMS, falseFacts } from "./blossom-claims.ts";
import { legibleProblem, widened } from "./problems.ts";
import { untruths } from "./truth.ts";

async function untruthsOf(document: ProblemDocument, spacing?: number, initial?: number[]) {
  const result = await solve(document, { trace: true, initial });
  expect(result.method).toBe("blossom");
  const shrinks = result.trace?.runs.some(
    (run) => "events" in run && JSON.stringify(run.events).includes('"shrink"'),
  );
  return BLOSSOM_VIEWS.slice(shrinks ? 0 : 1).flatMap((view) =>
    untruths(document, result, { claims: BLOSSOM_CLAIMS, check: falseFacts, spacing, view }).map(
      (fault) => `${view}: ${fault}`,
    ),
  );
}

async function stepsOf(document: ProblemDocument) {
  const story = storyOf(document, await solve(document, { trace: true }));
  return story.positions("edge").map((position) => story.step(position));
}

const seeds = (from: number, count: number) => Array.from({ length: count }, (_, i) => from + i);
const BY_BLOSSOM = EXAMPLES.filter(
  ({ document: { method = "blossom", problem } }) =>
    method === "blossom" && !("forbid" in problem) && problem.kind !== "tour",
);

describe("each sentence of a blossom search is true of its picture, shrunk or outlined", () => {
  it.each(BY_BLOSSOM)("in the example $id", async ({ document, steps }) => {
    expect(await untruthsOf(document, undefined, steps?.initial)).toEqual([]);
  });

  it.each(seeds(0, 96))("in random problem %i", async (seed) => {
    expect(await untruthsOf(legibleProblem(seed), 200)).toEqual([]);
  });

  it.each(seeds(1000, 18))("with weights of very different sizes, in problem %i", async (seed) => {
    expect(await untruthsOf(widened(legibleProblem(seed)), 400)).toEqual([]);
  });

  it.each(seeds(2000, 24).filter((seed) => seed % 6 < 4))(
    "from a given start, in problem %i",
    async (seed) => {
      const document = legibleProblem(seed);
      const problem = { ...document.problem, objective: "max-cardinality" };
      const { edges } = await solve({ ...document, problem } as ProblemDocument);
      const initial = edges.map(({ index }) => index).slice(seed % 2);
      expect(await untruthsOf(document, 200, initial)).toEqual([]);
    },
  );
});

it("says so where network simplex gave the search its start", async () => {
  const edges = ["ab", "bc", "cd", "de", "ea", "ac"].map(([source, target], e) => ({
    source,
    target,
    weight: 3 + e,
    capacity: "unbounded" as const,
  }));
  const withDegree = (degree: number): ProblemDocument => ({
    graph: { edges },
    problem: { kind: "factor", degree },
    method: "blossom",
  });
  expect((await stepsOf(withDegree(1_000_000)))[0].sentence).toContain("network simplex");
  expect(await untruthsOf(withDegree(1_000_000), 300)).toEqual([]);
  expect((await stepsOf(withDegree(2)))[0].sentence).not.toContain("network simplex");
});

it("shows the search on the reduced graph for a kind that tells no steps of its own", async () => {
  const own = vi.spyOn(provingOf("flow") as { chapters(): unknown }, "chapters").mockReturnValue(undefined);
  onTestFinished(() => own.mockRestore());
  const steps = await stepsOf(BY_BLOSSOM.find(({ id }) => id === "bidirected")!.document);
  expect(steps[0].sentence).toMatch(/^The search runs on the reduced graph/);
  expect(steps.slice(0, -1).every(({ frame }) => frame.derived)).toBe(true);
  expect(steps.map(({ title }) => title)).toContain("Augment");
});

describe("a run is told on the user's own graph", () => {
  it.each(BY_BLOSSOM.filter(({ document }) => "source" in document.problem))(
    "in $id",
    async ({ document }) => {
      const steps = await stepsOf(document);
      expect(steps.length).toBeGreaterThan(3);
      expect(steps.filter(({ frame }) => frame.derived)).toEqual([]);
    },
  );

  it("with the weights ignored at first, and then raised, for most edges first", async () => {
    const steps = await stepsOf({
      graph: {
        edges: [
          ["a", "b", 1],
          ["b", "c", 5],
          ["c", "d", 1],
        ],
      },
      problem: { kind: "matching", maxCardinalityFirst: true },
    });
    const [first, second] = steps.filter(({ title }) => title === "Start");
    expect(first.sentence).toMatch(/^Weights are ignored at first/);
    expect(second.sentence).toMatch(/^Now every weight is raised by \d+/);
    expect(steps.at(-1)?.sentence).toMatch(/duals are for weights raised by \d+/);
  });

  it("and claims no largest matching where the weights are all 0", async () => {
    const steps = await stepsOf({ graph: { edges: [["a", "b", 0]] }, problem: { kind: "matching" } });
    expect(steps.at(-2)?.sentence).toContain("with y = 0");
  });
});
