// What people are shown of a tour: its steps, its proof, its linear program, why there is none, and its homework.
import { expect, test } from "vitest";
import { range } from "../../../web/library/base/collections.ts";
import { seededRandom } from "../../../web/library/base/random.ts";
import { gradeAnswer } from "../../../web/library/homework/grade.ts";
import { QUESTIONS } from "../../../web/library/homework/questions/index.ts";
import { summaryOf } from "../../../web/library/kinds/drawing.ts";
import { methodsFor } from "../../../web/library/methods/solving.ts";
import type { ProofLine, Step } from "../../../web/library/model/step.ts";
import { lpFile } from "../../../web/library/program/files.ts";
import { roundsOf } from "../../../web/library/program/rounds.ts";
import { answerFrame, subjectOf } from "../../../web/library/replay/answer.ts";
import { proofOf } from "../../../web/library/replay/proof.ts";
import { storyOf } from "../../../web/library/replay/story.ts";
import { solve } from "../../../web/library/solver/index.ts";
import { ask } from "../homework/support.ts";
import { edges } from "../solver/problems.ts";
import { petersen, randomPoints, tourOf } from "./instances.ts";

const DOCUMENTS = [
  ...range(12).map((seed) => {
    const { between } = seededRandom(seed);
    const chords = range(seed % 4).map(() => [between(0, 4), between(5, 9)]);
    const weighed = [...petersen(5), ...chords].map((ends) => [...ends, between(-20, 90) / 10]);
    return tourOf(weighed, { objective: seed % 3 ? "min-weight" : "max-weight" });
  }),
  tourOf(randomPoints(45, 2)),
  { ...tourOf(randomPoints(12, 1)), timeLimit: 0 },
  tourOf(edges("ab ba")),
];

const everyLine = (lines: ProofLine[]): ProofLine[] =>
  lines.flatMap((line) => [line, ...everyLine(line.lines?.() ?? [])]);

/** The left side of the cut on show, from its outlines and the drawn edges alone. */
function drawnSide({ frame }: Step, ends: { source: number; target: number }[]): number {
  const teeth = frame.regions![0].edges ?? [];
  return ends.reduce((side, { source, target }, e) => {
    const x = frame.edges![e]?.count ?? frame.edges![e]?.fraction ?? 0;
    const left = frame.regions!.filter(({ nodes }) => nodes.includes(source) !== nodes.includes(target));
    return side + (teeth.includes(e) ? 1 - x : left.length * x);
  }, 0);
}

test("each cut is shown with the point that violates it, and the steps end at the answer", async () => {
  const titles = new Set<string>();
  for (const document of DOCUMENTS) {
    const result = await solve(document, { trace: true });
    const story = storyOf(document, result);
    const steps = range(story.length).map((i) => story.step(i));
    const { figure } = subjectOf(document, result);
    for (const step of steps) {
      titles.add(step.title.replace(/ \(.*/, ""));
      expect(step.sentence + JSON.stringify(step.facts ?? [])).not.toMatch(/undefined|NaN| {2}/);
      if (step.line !== "cut") continue;
      const [has, least] = step.frame.regions![0].value!.split(" < ");
      expect(drawnSide(step, figure.edges)).toBeLessThan(Number(least));
      expect(drawnSide(step, figure.edges)).toBeCloseTo(Number(has), 2);
    }
    const added = (result.trace!.runs[0] as any).events.flatMap(({ cuts }: any) => cuts);
    expect(steps.filter(({ line }) => line === "cut").length).toBe(added.length);
    const chosen = steps.at(-1)!.frame.edges?.flatMap((mark, e) => (mark?.count ? e : []));
    expect(chosen ?? []).toEqual(result.edges.map(({ index }) => index));
  }
  const wanted = [
    "Subtour cut",
    "Blossom",
    "Comb",
    "Price",
    "Branch",
    "Close",
    "Optimal",
    "Stopped",
    "No tour",
  ];
  expect([...titles]).toEqual(expect.arrayContaining(wanted));
});

test("the Proof panel works out bounds that hold, and that fail for a worse tour", async () => {
  for (const document of DOCUMENTS) {
    const result = await solve(document);
    const lines = everyLine(proofOf(document, result).lines);
    expect(lines.filter(({ holds }) => holds === false)).toEqual([]);
    expect(answerFrame(document, result).tree?.nodes.length ?? 3).toBeGreaterThan(2);
    if (result.status !== "optimal") continue;
    const worse = {
      ...result,
      exactValue: String(result.value! + (document.problem.objective === "max-weight" ? -1 : 1)),
    };
    expect(proofOf(document, worse).lines.at(-1)!.holds).toBe(false);
  }
});

test.each([
  ["ab ba", "A tour needs at least 3 nodes."],
  ["ab bc ca cd cd dd", "A tour enters and leaves each node, but d has only one neighbour."],
  ["ab bc cd da ef fg ge", "No edge joins e, f and g to the other nodes."],
  ["ab bc ca cd de ef fc", "The only way to and from a and b is through c, which a tour visits only once."],
  ["ax ay az bx by bz", "No cycle passes through every node exactly once."],
])("why %s has no tour", async (text, sentence) => {
  const document = tourOf(edges(text));
  expect(summaryOf(subjectOf(document, await solve(document))).sentence).toBe(sentence);
});

const CLUSTERS = edges("ab:1 bc:1 ca:1 de:1 ef:1 fd:1 ad:5 be:6 cf:8");

test("the Model tab adds subtour rows, and a file that needs whole variables has them all", async () => {
  const document = tourOf(CLUSTERS);
  const { rounds, cuts } = await roundsOf(document, await solve(document));
  expect([rounds.map(({ value }) => String(value)), cuts[0].subject]).toEqual([["6", "15"], "subtour"]);
  const hard = tourOf(petersen(5));
  const all = await roundsOf(hard, await solve(hard));
  const fiveCycles = all.program.everyForbidden!().filter(({ nodes }) => nodes.length === 5);
  expect([all.unsettled, fiveCycles.length]).toEqual(["no-cut", 6]);
  expect(lpFile(all)).toContain("declared to be");
});

test("only its own method is offered", () => expect(methodsFor("tour")).toEqual(["branch-and-cut"]));

test("homework takes a tour or its length, and says what is wrong", async () => {
  const solution = ask(CLUSTERS, { kind: "tour" });
  expect(await gradeAnswer(solution, { edges: [1, 2, 4, 5, 6, 7] })).toMatchObject({ verdict: "correct" });
  expect(await gradeAnswer(solution, { edges: [0, 1, 3, 4, 6, 8] })).toMatchObject({
    verdict: "suboptimal",
    witness: { add: expect.arrayContaining([7]), remove: expect.arrayContaining([8]) },
  });
  expect(await gradeAnswer(solution, { edges: [0, 1, 2, 3, 4, 5] })).toMatchObject({
    reason: "tour-subtour",
  });
  const value = ask(CLUSTERS, { kind: "tour" }, { ask: "value" });
  expect([
    (await gradeAnswer(value, { value: "15" })).score,
    (await gradeAnswer(value, { value: "6" })).score,
  ]).toEqual([1, 0]);
  expect((await gradeAnswer(ask(petersen(5), { kind: "tour" }), { infeasible: true })).verdict).toBe(
    "correct",
  );
  const { "needs-cuts": filter } = solution.kind.filters!(solution.problem);
  const ring = ask(edges("ab bc cd da"), { kind: "tour" });
  expect([await filter.passes(solution), await filter.passes(ring)]).toEqual([true, false]);
});

test.each(["solution", "value", "proof"] as const)(
  "the key to a question for a %s is marked right",
  async (name) => {
    for (const { graph, problem } of DOCUMENTS.slice(0, 4)) {
      const question = ask(graph.edges!, problem, { ask: name });
      expect(await gradeAnswer(question, await QUESTIONS[name].solve(question))).toMatchObject({
        verdict: "correct",
      });
    }
  },
);
